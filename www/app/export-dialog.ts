import { html, nothing, type TemplateResult } from "lit";
import { exported, type Finish, FORMATS, type Format, type Group } from "../export/formats.ts";
import { save } from "../export/save.ts";
import type { Viewer } from "../run/viewer.ts";
import type { Workspace } from "../run/workspace.ts";
import { loadFont } from "../worker/client.ts";
import { show } from "./dialog.ts";

const finish: Finish = {};
const HEADINGS: Record<Group, string> = {
  picture: "This picture",
  solution: "The run as a worked solution",
  problem: "The problem",
};
const SWITCHES: Partial<Record<Group, [keyof Finish, string]>> = {
  picture: ["isPlain", "Without the halo"],
  solution: ["isFullLog", "With every step"],
};

function switchOf(group: Group): TemplateResult | typeof nothing {
  const [name, label] = SWITCHES[group] ?? [];
  if (!name) return nothing;
  const set = (event: Event): void => {
    finish[name] = (event.target as HTMLInputElement).checked;
  };
  return html`<label class="check"><input type="checkbox" .checked=${finish[name] ?? false} @change=${set} />${label}</label>`;
}

/** Of a comparison, one side is exported at a time. */
export function exportDialog(workspace: Workspace, message?: string, viewer = workspace.viewer): void {
  const { trouble, method, cursor } = viewer;
  if (trouble) {
    show("Export", html`<p>There is nothing to export until this is mended: ${trouble.message}</p>`);
    return;
  }
  const write = async (format: Format): Promise<void> => {
    if (!viewer.current) return;
    const {
      run: { progress },
      step,
      view,
    } = viewer.current;
    exportDialog(workspace, `Writing ${FORMATS[format].file}…`, viewer);
    const font = await loadFont();
    const result = await viewer.ask((host, id) =>
      exported(format, { host, id, title: method?.title ?? "", progress, step, view, font }, finish),
    );
    if (result && "content" in result) save(FORMATS[format].file, result.content);
    if (!document.querySelector("dialog[open] .formats")) return;
    exportDialog(
      workspace,
      result && "refusal" in result
        ? result.refusal
        : result
          ? `Saved as ${FORMATS[format].file}.`
          : "The run has changed or stopped, so nothing was saved.",
      viewer,
    );
  };
  const all = Object.entries(FORMATS) as [Format, (typeof FORMATS)[Format]][];
  const formats = all.filter(
    ([format]) =>
      (format !== "drat" || cursor?.run.progress.answer?.has_proof) &&
      (format !== "nnf" || (viewer.method?.abilities.makes_nnf && cursor?.run.progress.answer?.check)) &&
      (format !== "dot" || cursor?.shown.figure),
  );
  const group = (name: Group): TemplateResult => html`
    <h3>${HEADINGS[name]}</h3>
    <div class="formats">${formats.filter(([, { group }]) => group === name).map(([format, { label }]) => html`<button type="button" @click=${() => write(format)}>${label}</button>`)}${switchOf(name)}</div>`;
  const side = (each: Viewer, index: number): TemplateResult =>
    html`<button type="button" aria-pressed=${each === viewer} @click=${() => exportDialog(workspace, undefined, each)}>${index === 0 ? "First" : "Second"}: ${each.method?.title}</button>`;
  show(
    "Export",
    html`${workspace.comparison ? html`<h3>Side</h3><div class="formats">${workspace.viewers.map(side)}</div>` : nothing}${[...new Set(formats.map(([, { group }]) => group))].map(group)}<p role="status" class="hint">${message}</p>`,
  );
}
