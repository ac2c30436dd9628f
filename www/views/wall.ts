// A cell for each clause. Some are lit, and the one that the step is about flashes.

import { html, nothing, svg, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { keyed } from "lit/directives/keyed.js";
import type { Wall } from "../engine/types.ts";

/** With more clauses, a cell stands for several. */
const MOST_CELLS = 2400;

export function wall({ clauses, lit, meaning, tone, current }: Wall): TemplateResult {
  const perCell = Math.ceil(clauses / MOST_CELLS) || 1;
  const cells = Math.ceil(clauses / perCell);
  const columns = Math.max(14, Math.ceil(Math.sqrt(cells * 2.4)));
  const square = (cell: number): string => `M${cell % columns},${Math.floor(cell / columns)}h0.82v0.82h-0.82z`;
  const cellOf = (clause: number): number => Math.floor(clause / perCell);
  const distinct = [...new Set(lit)];
  const words = `${distinct.length.toLocaleString("en")} of ${clauses.toLocaleString("en")} clauses ${meaning}`;
  return html`
    <figure class="wall">
      <svg viewBox="0 0 ${columns} ${Math.ceil(cells / columns)}" aria-hidden="true">
        <path d=${guard([clauses], () => Array.from({ length: cells }, (_, cell) => square(cell)).join(""))}></path>
        <path class="visited ${tone}" d=${distinct.map(cellOf).map(square).join("")}></path>
        ${current === undefined ? nothing : keyed(`${lit.length} ${current}`, svg`<path class="flash" d=${square(cellOf(current))}></path>`)}
      </svg>
      <figcaption>${words}</figcaption>
    </figure>`;
}
