import { html, nothing, type TemplateResult } from "lit";
import type { Request, Run } from "../element/run.ts";
import { dialog, openDialog } from "./dialog.ts";
import { CHAPTERS, type Example } from "./examples.ts";

export function requestFor({ input, method, question = "", options = {}, choices = [] }: Example): Request {
  return { input, method, question, options, choices };
}

/** The example that is on show, if the user has not changed it. */
function current({ request }: Run): Example | undefined {
  const all = CHAPTERS.flatMap((chapter) => chapter.examples);
  const same = all.filter(({ input, method }) => input === request.input && method === request.method);
  const settings = ({ question = "", options = {} }: Partial<Request>): string => JSON.stringify([question, options]);
  return same.find((example) => settings(example) === settings(request));
}

export function exampleCard(run: Run): TemplateResult {
  const example = current(run);
  return html`
    <button type="button" class="browse" @click=${() => openDialog("gallery")}>Browse the examples</button>
    ${example ? html`<p class="example"><strong>${example.title}.</strong> ${example.description}</p>` : nothing}`;
}

export function gallery(run: Run, open: (example: Example) => void): TemplateResult {
  const card = (example: Example): TemplateResult => html`
    <button type="submit" class="example-card" @click=${() => open(example)}>
      <strong>${example.title}</strong>
      <span>${example.description}</span>
      <small>${run.catalog.find(({ name }) => name === example.method)?.title}</small>
    </button>`;
  const chapters = CHAPTERS.map(
    ({ title, examples }, index) => html`<h3>${index + 1}. ${title}</h3><div class="cards">${examples.map(card)}</div>`,
  );
  return dialog("gallery", "Examples", html`<form method="dialog">${chapters}</form>`);
}
