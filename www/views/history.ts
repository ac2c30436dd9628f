// A number over the latest steps, as bars.

import { html, type TemplateResult } from "lit";
import type { Plot } from "../engine/types.ts";

/** So many bars fit from the start, so that the first ones do not shrink at each step. */
const LEAST_BARS = 30;

export function history({ title, values }: Plot): TemplateResult {
  const most = Math.max(1, ...values);
  const bars = values.map((value, at) => `M${at},${most}v${-Math.max(value, most / 50)}h0.8V${most}z`);
  return html`
    <figure class="wall history">
      <svg viewBox="0 0 ${Math.max(LEAST_BARS, values.length)} ${most}" preserveAspectRatio="none" aria-hidden="true"><path d=${bars.join("")}></path></svg>
      <figcaption>${title} over time: now ${values.at(-1)?.toLocaleString("en")}, at most ${most.toLocaleString("en")}</figcaption>
    </figure>`;
}
