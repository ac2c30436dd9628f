// What goes where in the element, for each mode and choice of panels.

import { html, nothing, type TemplateResult } from "lit";
import { lazy } from "./lazy.ts";
import { methodPanel, methodPicker, optionsPanel } from "./method-panel.ts";
import type { Playback } from "./playback.ts";
import { playerBar } from "./player-bar.ts";
import type { Practice } from "./practice.ts";
import { practiceBar } from "./practice-bar.ts";
import { problemPanel } from "./problem-panel.ts";
import { prompt, trouble } from "./prompt.ts";
import type { Quick } from "./quick.ts";
import type { Run } from "./run.ts";
import { narration, picture, pictureTabs, state } from "./stage.ts";

const lab = lazy(() => import("../lab/lab.ts"));
const ALL_PANELS = "problem method state sentence choices player";

export interface Parts {
  run: Run;
  playback: Playback;
  practice: Practice;
  quick: Quick;
  panels: string | undefined;
  isReadOnly: boolean;
  redraw: () => void;
}

function subject({ opening }: Run): string {
  const lines = opening?.lines.slice(0, 12) ?? [];
  return lines.map(([label, text], at) => (label === "⊨" ? ` ⊨ ${text}` : `${at > 0 ? ", " : ""}${text}`)).join("");
}

/** On a narrow screen the input is far below the picture. */
function goToInput(event: Event): void {
  const input = (event.target as Element).closest(".layout")?.querySelector("satscope-input");
  input?.scrollIntoView({ block: "center" });
  input?.querySelector<HTMLElement>("textarea, .cm-content")?.focus({ preventScroll: true });
}

export function frame(parts: Parts): TemplateResult {
  const { run, playback, practice, redraw } = parts;
  const { mode, input, options } = run.request;
  const panels = (mode === "present" ? "sentence player" : (parts.panels ?? ALL_PANELS)).split(/[\s,]+/);
  const has = (panel: string): boolean => panels.includes(panel);
  const isStale = run.failure !== undefined || run.crash !== undefined;
  const isLab = mode === "compare" || mode === "experiment";
  const tools = isLab || input.startsWith("# generated") ? lab(redraw) : undefined;
  const controls = (): unknown =>
    mode === "practice"
      ? practiceBar(run, practice, parts.isReadOnly)
      : [
          prompt(run, playback, has("choices")),
          has("player") && !(run.isAtEnd && run.steps === 0) ? playerBar(run, playback) : nothing,
        ];
  const stage = (): TemplateResult => html`
    <div class="board ${has("state") ? "with-state" : ""}">
      <div class="stage card">
        <div class="toolbar">
          ${has("method") ? methodPicker(run) : html`<h2 class="method">${run.method?.title}</h2>`}${has("problem") && !parts.isReadOnly ? html`<button type="button" class="edit" @click=${goToInput}>Edit</button>` : nothing}${pictureTabs(run)}
          ${mode === "experiment" ? tools?.experimentTabs(run) : nothing}${has("options") ? optionsPanel(run, run.method) : nothing}
        </div>
        <p class="subject">${subject(run)}</p>
        ${mode === "experiment" && !has("problem") ? tools?.generatorPanel(run) : nothing}
        ${trouble(run)}
        <div class="show" ?inert=${isStale}>
          ${picture(run, playback)}${has("sentence") ? narration(run, playback) : nothing}${controls()}
        </div>
      </div>
      ${has("state") ? html`<div class="state card" ?inert=${isStale}>${tools?.board(run)}${state(run)}</div>` : nothing}
    </div>`;
  const wide =
    mode === "compare"
      ? () => tools?.comparison(run, playback, parts.isReadOnly)
      : mode === "experiment" && options.plot
        ? () => tools?.plot(run)
        : undefined;
  const side = (): TemplateResult => html`
    <div class="problem card">
      <slot name="before-problem"></slot>
      ${mode === "experiment" ? tools?.generatorPanel(run) : nothing}
      ${problemPanel(run, mode === "watch" || mode === "experiment" ? parts.quick : undefined, parts.isReadOnly)}
      ${wide ? nothing : methodPanel(run)}
    </div>`;
  return html`
    <div class="layout mode-${mode} ${has("problem") ? "with-problem" : ""}">
      ${wide ? html`<div class="lab card">${trouble(run)}${wide()}</div>` : stage()}${has("problem") ? side() : nothing}
    </div>`;
}
