// Comparisons and experiments. The element fetches this part when it first needs it.

import { html, type TemplateResult } from "lit";
import type { Playback } from "../element/playback.ts";
import type { Run } from "../element/run.ts";
import "./compare-view.ts";
import "./plot-view.ts";

export { board } from "./boards.ts";
export { experimentTabs, generatorPanel } from "./experiment.ts";

export function comparison(run: Run, playback: Playback, isReadOnly: boolean): TemplateResult {
  return html`<satscope-compare .run=${run} .playback=${playback} .isReadOnly=${isReadOnly}></satscope-compare>`;
}

export function plot(run: Run): TemplateResult {
  return html`<satscope-plot .run=${run}></satscope-plot>`;
}
