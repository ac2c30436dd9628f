// Comparisons and experiments. The element fetches this part when it first needs it.

import { html, type TemplateResult } from "lit";
import type { Run } from "../element/run.ts";
import "./compare-view.ts";
import "./plot-view.ts";

export { board } from "./boards.ts";
export { experimentTabs, generatorPanel } from "./experiment.ts";

export function comparison(run: Run): TemplateResult {
  return html`<satscope-compare .run=${run}></satscope-compare>`;
}

export function plot(run: Run): TemplateResult {
  return html`<satscope-plot .run=${run}></satscope-plot>`;
}
