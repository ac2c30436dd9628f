import { html, nothing, type TemplateResult } from "lit";
import type { Run } from "../element/run.ts";
import { loadFont } from "../engine/client.ts";
import { exported, FORMATS, type Format } from "../export/formats.ts";
import { save } from "../export/save.ts";
import { show } from "./dialog.ts";

/** Of a comparison, one side is exported at a time. */
export function exportDialog(outer: Run, message = "", run = outer.sides[0] ?? outer): void {
  const failure = outer.failure ?? run.failure;
  if (failure) {
    show("Export", html`<p>There is nothing to export until this is mended: ${failure.message}</p>`);
    return;
  }
  const write = async (format: Format): Promise<void> => {
    const { opening, progress, step, view } = run;
    if (!opening || !progress) return;
    exportDialog(outer, `Writing ${FORMATS[format].file}…`, run);
    const font = await loadFont();
    const result = await run.ask((host, id) =>
      exported(format, { host, id, title: run.method?.title ?? "", opening, progress, step, view, font }),
    );
    if (result && "content" in result) save(FORMATS[format].file, result.content);
    if (!document.querySelector("dialog[open] .formats")) return;
    exportDialog(
      outer,
      result && "refusal" in result
        ? result.refusal
        : result
          ? `Saved as ${FORMATS[format].file}.`
          : "The engine stopped.",
      run,
    );
  };
  const all = Object.entries(FORMATS) as [Format, (typeof FORMATS)[Format]][];
  const formats = all.filter(
    ([format]) => (format !== "drat" || run.progress?.answer?.has_proof) && (format !== "dot" || run.shown?.figure),
  );
  const group = (name: string): TemplateResult => html`
    <h3>${name}</h3>
    <div class="formats">${formats.filter(([, { group }]) => group === name).map(([format, { label }]) => html`<button type="button" @click=${() => write(format)}>${label}</button>`)}</div>`;
  const side = (each: Run, index: number): TemplateResult =>
    html`<button type="button" aria-pressed=${each === run} @click=${() => exportDialog(outer, "", each)}>${index === 0 ? "First" : "Second"}: ${each.method?.title}</button>`;
  show(
    "Export",
    html`${outer.sides.length > 0 ? html`<h3>Side</h3><div class="formats">${outer.sides.map(side)}</div>` : nothing}${[...new Set(formats.map(([, { group }]) => group))].map(group)}<p role="status" class="hint">${message}</p>`,
  );
}
