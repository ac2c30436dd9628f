import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import "../editor/input-box.ts";
import { syntaxHelp } from "../editor/syntax-help.ts";
import type { ReadError } from "../engine/types.ts";
import { fieldValue } from "./method-panel.ts";
import type { Quick } from "./quick.ts";
import type { Run } from "./run.ts";

const NO_NOTES: ReadError[] = [];
const QUESTIONS = [
  ["satisfiable", "Is it satisfiable?"],
  ["valid", "Is it valid?"],
  ["follows", "Does the goal follow?"],
  ["equivalent", "Are the two equivalent?"],
  ["models", "What are all the models?"],
];

function reading(run: Run): TemplateResult | typeof nothing {
  const { opening } = run;
  if (!opening || run.failure) return nothing;
  const labelWidth = Math.min(8, Math.max(0, ...opening.lines.map(([label]) => label?.length ?? 0)));
  return html`
    ${opening.notes.map((note) => html`<p class="input-note">${note}</p>`)}
    <h3>Read as <small>${opening.summary}</small></h3>
    <div class="reading" tabindex="0" role="group" aria-label="Read as" .style=${`--label:${labelWidth}ch`}>
      ${opening.lines.map(([label, text]) => html`<div><span class="label">${label}</span><span>${text}</span></div>`)}
    </div>
    ${opening.reduction.length > 0 ? html`<p class="reduction">${opening.reduction.join(" ")}</p>` : nothing}`;
}

export function problemPanel(run: Run, quick: Quick | undefined, isReadOnly: boolean): TemplateResult {
  const question = run.request.question || run.opening?.question;
  const pickFile = (event: Event): void => {
    const picker = event.target as HTMLInputElement;
    const file = picker.files?.[0];
    if (file) void run.loadFile(file);
    picker.value = "";
  };
  return html`
    <div class="heading">
      <h2>Problem</h2>
      ${isReadOnly ? nothing : html`<label class="file">Open a file<input type="file" class="unseen" @change=${pickFile} /></label>`}
    </div>
    <satscope-input .text=${run.request.input} .error=${run.failure?.kind === "input" && run.request.input.trim() ? run.failure : undefined}
      .notes=${run.isCurrent ? run.opening?.placed_notes : NO_NOTES} .isSettled=${run.isSettled} .isReadOnly=${isReadOnly}
      .edited=${(input: string) => run.edit(input)}></satscope-input>
    <select aria-label="Question" @change=${(event: Event) => run.load({ question: fieldValue(event) })}>
      ${QUESTIONS.map(([name, text]) => html`<option value=${name} .selected=${live(name === question)}>${text}</option>`)}
    </select>
    ${quick?.render()}
    ${reading(run)}
    ${isReadOnly ? nothing : syntaxHelp(run.request.notation, (notation) => run.load({ notation }))}`;
}
