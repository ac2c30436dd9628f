import { html, nothing, type TemplateResult } from "lit";
import type { Mode } from "../element/request.ts";
import type { Run } from "../element/run.ts";
import { openDialog } from "./dialog.ts";
import { currentTheme, switchTheme } from "./theme.ts";

const TABS: [Mode, string][] = [
  ["watch", "Watch"],
  ["practice", "Practise"],
  ["compare", "Compare"],
  ["experiment", "Experiment"],
];

/** Options that belong to a mode, and not to a method. */
const MODE_OPTIONS = /^(versus|plot$|variables$|samples$|family$|methods$)/;

async function switchMode(run: Run, mode: Mode): Promise<void> {
  const { options, choices, input } = run.request;
  if ([mode, run.request.mode].every((each) => each === "watch" || each === "present"))
    return run.load({ mode, choices }, run.wanted, run.view.picture);
  const kept = Object.fromEntries(Object.entries(options).filter(([name]) => !MODE_OPTIONS.test(name)));
  const needsProblem = mode === "experiment" && !input.startsWith("# generated");
  const problem = needsProblem
    ? {
        input: (await import("../lab/generators.ts")).generated("queens"),
        question: "",
        notation: "",
        method: "dpll",
        options: {},
      }
    : {};
  return run.load({ mode, options: kept, ...problem });
}

export async function leavePresentation(run: Run): Promise<void> {
  await switchMode(run, "watch");
  document.querySelector<HTMLElement>("[name=Present]")?.focus();
}

export function header(run: Run, redraw: () => void): TemplateResult {
  const sharing = (): Promise<typeof import("./sharing.ts")> => import("./sharing.ts");
  const action = (label: string, act: () => unknown): TemplateResult =>
    html`<button type="button" name=${label} popovertarget="more" popovertargetaction="hide" @click=${act}>${label}</button>`;
  const tab = ([mode, label]: [Mode, string]): TemplateResult =>
    html`<button type="button" aria-pressed=${mode === run.request.mode} @click=${() => switchMode(run, mode)}>${label}</button>`;
  const toggleTheme = (): void => {
    switchTheme();
    redraw();
  };
  if (run.request.mode === "present")
    return html`<button type="button" class="leave" @click=${() => leavePresentation(run)}>Leave (Esc)</button>`;
  return html`
    <nav aria-label="Mode">${TABS.map(tab)}</nav>
    <button type="button" class="narrow" @click=${() => openDialog("gallery")}>Examples</button>
    <button type="button" class="narrow" popovertarget="more">More</button>
    <div id="more" popover>
      ${action("Share", async () => (await sharing()).share(run))}
      ${action("Embed", async () => (await sharing()).embed(run))}
      ${run.request.options.plot ? nothing : action("Export", async () => (await import("./export-dialog.ts")).exportDialog(run))}
      ${run.request.mode === "watch" ? action("Present", () => switchMode(run, "present")) : nothing}
      ${action(currentTheme() === "dark" ? "Light" : "Dark", toggleTheme)}
    </div>`;
}
