// The course of an edge: straight where nothing is in its way, and otherwise around it.

import { curveBasis, line } from "d3-shape";
import { type Bounds, type Box, extentOf, type Point } from "./figure.ts";

const CLEARANCE = 3;
const BOWS = [36, -36, 64, -64, 100, -100, 140, -140];
/** A curve passes this far out towards its one bend. */
const PULL = 2 / 3;

/** Whether a straight line touches the bounds, by clipping it to them. */
export function crosses(start: Point, end: Point, { left, top, right, bottom }: Bounds): boolean {
  const within = (from: number, to: number, low: number, high: number): [number, number] => {
    const [one, other] = [(low - CLEARANCE - from) / (to - from), (high + CLEARANCE - from) / (to - from)];
    return [Math.min(one, other), Math.max(one, other)];
  };
  const [across, down] = [within(start.x, end.x, left, right), within(start.y, end.y, top, bottom)];
  return Math.max(0, across[0], down[0]) < Math.min(1, across[1], down[1]);
}

function beside(start: Point, end: Point, offset: number): Point {
  const [dx, dy] = [end.x - start.x, end.y - start.y];
  const share = offset / (Math.hypot(dx, dy) || 1);
  return { x: (start.x + end.x) / 2 - dy * share, y: (start.y + end.y) / 2 + dx * share };
}

/** The bends of an edge, if it needs any. `known` are bends that are sure to miss all boxes. */
export function bendsOf(start: Box, end: Box, boxes: Box[], known?: Point[]): Point[] {
  const obstacles = boxes.filter((box) => box !== start && box !== end).map(extentOf);
  if (!obstacles.some((obstacle) => crosses(start, end, obstacle))) return [];
  if (known) return known;
  const hits = (bow: number): number => {
    const middle = beside(start, end, bow * PULL);
    return obstacles.filter((obstacle) => crosses(start, middle, obstacle) || crosses(middle, end, obstacle)).length;
  };
  let best = { bow: 0, hits: hits(0) };
  for (const bow of BOWS) {
    const count = best.hits > 0 ? hits(bow) : 0;
    if (count < best.hits) best = { bow, hits: count };
  }
  return [beside(start, end, best.bow)];
}

/** For one of two edges between the same nodes. The dashed one goes on the left. */
export function twinBends(start: Box, end: Box, dashed: boolean): Point[] {
  return [beside(start, end, dashed ? 26 : -26)];
}

/** Where the line from `outside` to the middle of `box` meets its outline, roughly. */
function rim(box: Box, outside: Point): Point {
  const [dx, dy] = [outside.x - box.x, outside.y - box.y];
  const share = Math.min((box.width / 2 + 2) / Math.abs(dx), (box.height / 2 + 2) / Math.abs(dy), 1);
  return { x: box.x + dx * share, y: box.y + dy * share };
}

const smooth = line<Point>(
  (point) => point.x,
  (point) => point.y,
)
  .curve(curveBasis)
  .digits(1);

/** An arrow stops at the outline, so that its head shows. */
export function pathOf(start: Box, bends: Point[], end: Box, isArrow: boolean): string {
  return smooth([start, ...bends, isArrow ? rim(end, bends.at(-1) ?? start) : end]) ?? "";
}

/** So far from the middle of its node, a complement dot is clear of the outline and of other nodes' edges. */
const DOT_DISTANCE = 31;

/** A point of the edge near its start. */
export function dotOn(start: Box, bends: Point[], end: Box): Point {
  const numbers = (pathOf(start, bends, end, false).match(/-?[\d.]+/g) ?? []).map(Number);
  const points = numbers.flatMap((x, at) => (at % 2 === 0 ? [{ x, y: numbers[at + 1] ?? 0 }] : []));
  // The curve starts with a straight piece. Beyond that, the end of its first arc is a point of it too.
  const distance = ({ x, y }: Point): number => Math.hypot(x - start.x, y - start.y);
  const [straight = end, arc = straight] = [points[1], points[4]];
  const towards = distance(straight) >= DOT_DISTANCE ? straight : arc;
  const share = DOT_DISTANCE / (distance(towards) || 1);
  return { x: start.x + (towards.x - start.x) * share, y: start.y + (towards.y - start.y) * share };
}
