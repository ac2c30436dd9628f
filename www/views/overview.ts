// The entire search tree as an icicle: a row for each decision level, and a column for each leaf. A node is as wide
// as the leaves under it. It fills in as the run goes.

import { html, nothing, svg, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { TreeShape } from "../engine/types.ts";

/** About one for each pixel. Of a deeper tree, every so many levels are drawn. */
const MOST_ROWS = 54;

/** The nodes as two paths. Neighbours in a row are in different ones, and so in different shades. */
function nodePaths({ shared, depths }: TreeShape, widthOf: (column: number) => number): [string, string] {
  const paths: [string, string] = ["", ""];
  const deepest = Math.max(...depths);
  const levelsPerRow = Math.ceil((deepest + 1) / MOST_ROWS);
  for (let level = 0; level <= deepest; level += levelsPerRow) {
    let [shade, start] = [(level / levelsPerRow) % 2, 0];
    for (let column = 1; column <= depths.length; column++) {
      const reaches = (at: number): boolean => Math.round(depths[at] ?? -1) >= level;
      if (column < depths.length && (shared[column] ?? 0) >= level && reaches(column) === reaches(start)) continue;
      if (reaches(start)) {
        paths[shade as 0 | 1] +=
          `M${widthOf(start)},${level}H${widthOf(column)}v${0.9 * levelsPerRow}H${widthOf(start)}z`;
        shade = 1 - shade;
      }
      start = column;
    }
  }
  return paths;
}

export interface OverviewSettings {
  shape: TreeShape;
  /** The trees whose size sets the scale: this one, and any that it is compared with. */
  scale: TreeShape[];
  step: number;
  isAtEnd: boolean;
  /** The first step whose leaf the picture shows. */
  firstOnShow: number;
  goTo(step: number): void;
}

export function overview({ shape, scale, step, isAtEnd, firstOnShow, goTo }: OverviewSettings): TemplateResult {
  const { leaves, leaves_per_column, first_steps, has_model } = shape;
  const [width, height] = [
    Math.max(...scale.map((tree) => tree.leaves)),
    Math.round(Math.max(...scale.flatMap((tree) => tree.depths))) + 1,
  ];
  const leavesBefore = (column: number): number => Math.min(leaves, column * leaves_per_column);
  const columnAt = (at: number): number =>
    Math.max(
      0,
      first_steps.findLastIndex((first) => first <= at),
    );
  const [from, to] = [leavesBefore(columnAt(firstOnShow)), leavesBefore(columnAt(step) + 1)];
  const pick = (event: MouseEvent): void => {
    const { left, width: pixels } = (event.currentTarget as Element).getBoundingClientRect();
    const column = Math.floor((((event.clientX - left) / pixels) * width) / leaves_per_column);
    goTo(first_steps[Math.max(0, Math.min(column, first_steps.length - 1))] ?? 0);
  };
  const nodes = (): unknown =>
    nodePaths(shape, leavesBefore).map((path, shade) => svg`<path class="shade${shade}" d=${path}></path>`);
  const models = has_model.flatMap((is, column) => (is && (isAtEnd || column < columnAt(step)) ? [column] : []));
  const count = (number: number): string => number.toLocaleString("en");
  const words = `${leaves_per_column > 1 && to < leaves ? "about " : ""}${count(to)} of ${count(leaves)} ${leaves === 1 ? "branch" : "branches"}`;
  return html`
    <div class="overview">
      <div class="icicle" role="img" aria-label="The whole search tree: ${words}" @click=${pick}>
      <svg class="nodes" viewBox="0 0 ${width} ${height}" preserveAspectRatio="none">${guard([shape], nodes)}</svg>
      <svg viewBox="0 0 ${width} ${height}" preserveAspectRatio="none">
        <rect class="future" x=${to} width=${Math.max(0, width - to)} height=${height}></rect>
        ${models.length > 0 ? svg`<path class="models" d=${models.map((column) => `M${leavesBefore(column + 0.5)},${height}v${-height / 5}`).join("")}></path>` : nothing}
        <rect class="on-show" x=${from} width=${to - from} height=${height}></rect>
      </svg>
      </div>
      <span aria-hidden="true">Whole search<br />${words}</span>
    </div>`;
}
