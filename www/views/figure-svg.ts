// A figure as SVG. Things are keyed by their ids, so that CSS moves them from one step to the next.

import { nothing, type SVGTemplateResult, svg } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { type Box, type Figure, NOTE_GAP, type Point, type Stroke } from "../layout/figure.ts";
import { cornerRadius, HALO, shadePaths, textLines } from "../layout/shapes.ts";

import { pickAttribute } from "./spans.ts";

/** How the boxes of one step come from those of the step before. */
export interface Motion {
  /** The ids of the new boxes. */
  fresh: Set<string>;
  /** So much has changed that movement would explain nothing, and would only be slow. */
  isJump: boolean;
  /** For a new box, where it starts. */
  origins: Map<string, Point>;
  /** Boxes that are gone, each sliding from its place into another. */
  merging: { box: Box; into: Point }[];
}

const MOST_FRESH_BOXES = 24;

export function still(): Motion {
  return { fresh: new Set(), isJump: true, origins: new Map(), merging: [] };
}

export function motionBetween(before: Figure | undefined, after: Figure): Motion {
  const earlier = new Map(before?.boxes.map((box) => [box.item.id, box]));
  const fresh = new Set(after.boxes.map((box) => box.item.id).filter((id) => !earlier.has(id)));
  if (fresh.size > MOST_FRESH_BOXES) return still();
  const motion: Motion = { ...still(), fresh, isJump: false };
  for (const box of after.boxes) {
    const merged = earlier.get(after.merges.find((merge) => merge.into === box.item.id)?.from ?? "");
    const origin = merged ?? earlier.get(box.origin ?? "");
    if (origin && !earlier.has(box.item.id)) motion.origins.set(box.item.id, origin);
    else if (merged) motion.merging.push({ box: merged, into: box });
  }
  return motion;
}

function outline(box: Box, margin: number, kind: string): SVGTemplateResult {
  const [{ width, height }, radius] = [box, cornerRadius(box)];
  const [wide, tall] = [width + 2 * margin, height + 2 * margin];
  return svg`<rect class=${kind} x=${-wide / 2} y=${-tall / 2} width=${wide} height=${tall} rx=${radius + margin}></rect>`;
}

function face(box: Box): SVGTemplateResult {
  const { item, width, fontSize } = box;
  return svg`
    <g data-link=${item.link || nothing}>
      ${outline(box, HALO, "halo")}
      ${item.shape === "fold" ? svg`<g transform="translate(3 3)">${outline(box, 0, "outline")}</g>` : nothing}
      ${item.shape === "bare" ? nothing : outline(box, 0, "outline")}
      ${textLines(box).map(({ text, x, y }) => svg`<text x=${x} y=${y} dy="0.36em" font-size=${fontSize}>${text}</text>`)}
    </g>
    ${item.note ? svg`<text class="note" x=${width / 2 + NOTE_GAP} dy="0.36em" data-link=${item.note_link || nothing}>${item.note}</text>` : nothing}`;
}

function boxSvg(box: Box, { origins, fresh }: Motion): SVGTemplateResult {
  const { item, x, y } = box;
  const origin = origins.get(item.id);
  const start = origin ? `--dx:${origin.x - x}px;--dy:${origin.y - y}px` : "";
  return svg`
    <g class="box ${item.shape} ${item.tone} ${item.current ? "current" : ""}" .style=${`transform:translate(${x}px,${y}px);${start}`}
      data-step=${item.step ?? nothing} data-pick=${pickAttribute(item.pick)}><g class=${fresh.has(item.id) ? "entering" : nothing}>${face(box)}</g></g>`;
}

function mergingSvg({ box, into }: Motion["merging"][number]): SVGTemplateResult {
  const style = `transform:translate(${into.x}px,${into.y}px);--dx:${box.x - into.x}px;--dy:${box.y - into.y}px`;
  return svg`<g class="box ghost ${box.item.shape} ${box.item.tone}" .style=${style}><g class="merging">${face(box)}</g></g>`;
}

function strokeSvg({ from, to, path, dashed, lit, arrow }: Stroke, { fresh }: Motion): SVGTemplateResult {
  const isFresh = fresh.has(from) || fresh.has(to);
  return svg`<path class="stroke ${dashed ? "dashed" : ""} ${lit ? "lit" : ""} ${isFresh ? "fresh" : ""}" d=${path} .style=${`d:path("${path}")`}
    marker-end=${arrow ? "url(#arrow)" : nothing}></path>`;
}

function shadeSvg(figure: Figure): SVGTemplateResult {
  const layer = (kind: string): SVGTemplateResult =>
    svg`<g class=${kind}>${repeat(
      shadePaths(figure),
      ({ id }) => id,
      ({ path }) => svg`<path d=${path}></path>`,
    )}</g>`;
  return svg`${layer("shade cut")}${layer("shade")}`;
}

function strokeId({ from, to, dashed }: Stroke): string {
  return `${from} ${to} ${dashed}`;
}

/** For the id of each box and stroke, which element draws it. */
export type Keys = Map<string, unknown>;

/** A thing keeps its element from step to step. After a jump the elements are dealt out anew, to save making them. */
export function keysFor(figure: Figure, { isJump }: Motion, earlier: Keys): Keys {
  const kinds = [figure.boxes.map((box) => box.item.id), figure.strokes.map(strokeId)];
  return new Map(kinds.flatMap((ids) => ids.map((id, at) => [id, isJump ? at : (earlier.get(id) ?? id)] as const)));
}

export function figureSvg(figure: Figure, motion: Motion, keys: Keys): SVGTemplateResult {
  return svg`
    <marker id="arrow" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="9" markerHeight="9" markerUnits="userSpaceOnUse" orient="auto">
      <path class="arrowhead" d="M0,1L10,5L0,9z"></path>
    </marker>
    ${shadeSvg(figure)}
    ${figure.guides.map(({ y, left, right }) => svg`<line class="guide" x1=${left} x2=${right} y1=${y} y2=${y}></line>`)}
    ${repeat(
      figure.strokes,
      (stroke) => keys.get(strokeId(stroke)),
      (stroke) => strokeSvg(stroke, motion),
    )}
    ${repeat(motion.merging, ({ box }) => box, mergingSvg)}
    ${repeat(
      figure.boxes,
      (box) => keys.get(box.item.id),
      (box) => boxSvg(box, motion),
    )}`;
}
