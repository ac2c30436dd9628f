// A figure as SVG, at one moment of its motion. Things are keyed by their ids, so each keeps its element.

import { nothing, type SVGTemplateResult, svg } from "lit";
import { guard } from "lit/directives/guard.js";
import { repeat } from "lit/directives/repeat.js";
import type { Box, Figure, Point, Stroke } from "../layout/figure.ts";
import { cornerRadius, DOT_RADIUS, HALO, notePlace, shadePaths, strikes, textLines } from "../layout/shapes.ts";
import { displaced, type Motion, passed, strokeId } from "./motion.ts";
import { pickAttribute } from "./spans.ts";

function outline(box: Box, margin: number, kind: string): SVGTemplateResult {
  const [{ width, height }, radius] = [box, cornerRadius(box)];
  const [wide, tall] = [width + 2 * margin, height + 2 * margin];
  return svg`<rect class=${kind} x=${-wide / 2} y=${-tall / 2} width=${wide} height=${tall} rx=${radius + margin}></rect>`;
}

function lineSvg(kind: string, { from, to }: { from: Point; to: Point }): SVGTemplateResult {
  return svg`<line class=${kind} x1=${from.x} y1=${from.y} x2=${to.x} y2=${to.y}></line>`;
}

function face(box: Box): SVGTemplateResult {
  const [{ item, fontSize, fullText }, note] = [box, notePlace(box)];
  return svg`
    ${fullText ? svg`<title>${fullText}</title>` : nothing}
    <g data-link=${item.link || nothing}>
      ${outline(box, HALO, "halo")}
      ${item.shape === "fold" ? svg`<g transform="translate(3 3)">${outline(box, 0, "outline")}</g>` : nothing}
      ${item.shape === "bare" ? nothing : outline(box, 0, "outline")}
      ${textLines(box).map(({ text, x, y }) => svg`<text x=${x} y=${y} dy="0.36em" font-size=${fontSize}>${text}</text>`)}
      ${item.struck.length > 0 ? strikes(box).map((line) => lineSvg("strike", line)) : nothing}
    </g>
    ${item.note ? svg`<text class="note ${box.hasNoteBelow ? "below" : ""}" x=${note.x} y=${note.y} dy="0.36em" data-link=${item.note_link || nothing}>${item.note}</text>` : nothing}`;
}

/** How one thing stands at this moment. */
interface Pose {
  offset: Point;
  opacity: number;
}

const AT_REST: Pose = { offset: { x: 0, y: 0 }, opacity: 1 };

function boxSvg(box: Box, { offset, opacity }: Pose, kind = ""): SVGTemplateResult {
  const { item, x, y } = box;
  return svg`
    <g class="box ${kind} ${item.shape} ${item.tone} ${item.current ? "current" : ""}" transform="translate(${x + offset.x} ${y + offset.y})"
      opacity=${opacity < 1 ? opacity : nothing} data-step=${item.step ?? nothing} data-pick=${pickAttribute(item.pick)}>${guard([box], () => face(box))}</g>`;
}

function strokeSvg(
  { path, dashed, lit, arrow, dot }: Stroke,
  start: Pose,
  end: Pose,
  opacity: number,
): SVGTemplateResult {
  return svg`<path class="stroke ${dashed ? "dashed" : ""} ${lit ? "lit" : ""}" d=${displaced(path, start.offset, end.offset)}
    opacity=${opacity < 1 ? opacity : nothing} marker-end=${arrow ? "url(#arrow)" : nothing}></path>
    ${dot ? svg`<circle class="complement" cx=${dot.x + start.offset.x} cy=${dot.y + start.offset.y} r=${DOT_RADIUS} opacity=${opacity}></circle>` : nothing}`;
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

/** The marker's track, which goes under the boxes, and the marker itself. */
function markerSvg(way: Point[], time: number): [SVGTemplateResult, SVGTemplateResult] {
  const points = passed(way, Math.min(1, time / 0.85));
  const [{ x = 0, y = 0 } = {}, opacity] = [points.at(-1), Math.min(1, (1 - time) / 0.1)];
  return [
    svg`<polyline class="way-back" opacity=${opacity} points=${points.map((point) => `${point.x},${point.y}`).join(" ")}></polyline>`,
    svg`<circle class="way-back" opacity=${opacity} cx=${x} cy=${y} r="9"></circle>`,
  ];
}

/** For the id of each box and stroke, which element draws it. */
export type Keys = Map<string, unknown>;

/** A thing keeps its element from step to step. After a jump the elements are dealt out anew, to save making them. */
export function keysFor(figure: Figure, { isJump }: Motion, earlier: Keys): Keys {
  const kinds = [figure.boxes.map((box) => box.item.id), figure.strokes.map(strokeId)];
  return new Map(kinds.flatMap((ids) => ids.map((id, at) => [id, isJump ? at : (earlier.get(id) ?? id)] as const)));
}

const scaled = ({ x, y }: Point, factor: number): Point => ({ x: x * factor, y: y * factor });
/** From 0 to 1 over the given share of the time, which starts at `after`. */
const ramp = (time: number, after: number, length: number): number => Math.max(0, Math.min(1, (time - after) / length));

/** `time` runs from 0 to 1. */
export function figureSvg(figure: Figure, motion: Motion, time: number, keys: Keys): SVGTemplateResult {
  const eased = time * time * (3 - 2 * time);
  const appearing = ramp(time, motion.freshAfter, Math.min(0.6, 1 - motion.freshAfter));
  const opacityOf = (id: string): number => (motion.fresh.has(id) ? appearing : 1);
  const arriving = (id: string): Pose => ({
    offset: scaled(motion.starts.get(id) ?? AT_REST.offset, 1 - eased),
    opacity: opacityOf(id),
  });
  const leaving = new Map<string, Pose>(
    motion.leaving.map(({ box, end, fadesAfter }) => [
      box.item.id,
      { offset: scaled(end, eased), opacity: 1 - ramp(time, fadesAfter, fadesAfter > 0 ? 0.3 : 0.6) },
    ]),
  );
  /** Seen from the old figure, in which a stroke that goes has its path. */
  const departing = (id: string): Pose =>
    leaving.get(id) ?? { offset: scaled(motion.starts.get(id) ?? AT_REST.offset, -eased), opacity: 1 };
  const leavingStroke = (stroke: Stroke): SVGTemplateResult => {
    const [start, end] = [departing(stroke.from), departing(stroke.to)];
    const hasLeavingEnd = leaving.has(stroke.from) || leaving.has(stroke.to);
    return strokeSvg(stroke, start, end, hasLeavingEnd ? Math.min(start.opacity, end.opacity) : 1 - appearing);
  };
  const isMoving = time < 1;
  const [track, marker] = isMoving && motion.trail ? markerSvg(motion.trail, time) : [];
  return svg`
    <marker id="arrow" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="9" markerHeight="9" markerUnits="userSpaceOnUse" orient="auto">
      <path class="arrowhead" d="M0,1L10,5L0,9z"></path>
    </marker>
    ${guard([figure], () => [shadeSvg(figure), figure.guides.map((guide) => lineSvg("guide", guide))])}
    <g class="leaving">${isMoving ? motion.leavingStrokes.map(leavingStroke) : nothing}</g>
    ${repeat(
      figure.strokes,
      (stroke) => keys.get(strokeId(stroke)),
      (stroke) => strokeSvg(stroke, arriving(stroke.from), arriving(stroke.to), opacityOf(strokeId(stroke))),
    )}
    ${track}
    <g class="leaving">${isMoving ? motion.leaving.map(({ box }) => boxSvg(box, departing(box.item.id), "ghost")) : nothing}</g>
    ${repeat(
      figure.boxes,
      (box) => keys.get(box.item.id),
      (box) => boxSvg(box, arriving(box.item.id)),
    )}
    ${marker}`;
}
