// Layouts in which a node's place depends only on the nodes before it. What is drawn then stays put as more comes,
// even where the future is unknown, which no general graph layout promises.

import type { Graph } from "../engine/types.ts";
import { type Bounds, type Box, extentOf, type Point, reach } from "./figure.ts";
import { crosses } from "./routes.ts";

const SLOT = 30;
/** Between the centres of two nodes of one column. */
const LEAST_DISTANCE = 2 * SLOT;
/** A node moves this far from its parents to spare one crossing of an edge and a node. */
const CROSSING_COST = 130;

/** The distance between two columns of an implication graph. It goes by steps, so that a longer name rarely changes it. */
export function columnPitch(boxes: Box[]): number {
  const widest = Math.max(0, ...boxes.filter(({ item }) => item.tone !== "conflict").map(({ width }) => width));
  return Math.max(78, Math.ceil((widest + 30) / 13) * 13);
}

/** Each node goes in its column, as near to its parents as it can without lying on an edge. */
export function placeImplications({ edges }: Graph, boxes: Box[], pitch: number): void {
  const extents: Bounds[] = [];
  const lines: [Point, Point][] = [];
  for (const [index, box] of boxes.entries()) {
    const parents = edges.filter(({ to }) => to === index).flatMap(({ from }) => boxes[from] ?? []);
    const wanted = parents.reduce((sum, { y }) => sum + y, 0) / Math.max(1, parents.length);
    const column = boxes.slice(0, index).filter(({ item }) => item.row === box.item.row);
    box.x = box.item.row * pitch + Math.max(0, box.width - pitch + 30) / 2;
    const crossings = (): number => {
      const extent = extentOf(box);
      const hitBy = (parent: Box): number =>
        extents.filter((other, at) => boxes[at] !== parent && crosses(parent, box, other)).length;
      return (
        lines.filter(([start, end]) => crosses(start, end, extent)).length +
        parents.reduce((sum, parent) => sum + hitBy(parent), 0)
      );
    };
    let best = { y: 0, cost: Number.POSITIVE_INFINITY };
    for (let slot = 0; slot <= 12 || best.cost === Number.POSITIVE_INFINITY; slot++) {
      // 0, -1, 1, -2, 2 and so on.
      box.y = (slot % 2 === 0 ? slot / 2 : -(slot + 1) / 2) * SLOT;
      const distance = Math.abs(box.y - wanted) + Math.abs(box.y) / 4;
      if (distance >= best.cost || column.some(({ y }) => Math.abs(y - box.y) < LEAST_DISTANCE)) continue;
      const cost = distance + CROSSING_COST * crossings();
      if (cost < best.cost) best = { y: box.y, cost };
    }
    box.y = best.y;
    extents.push(extentOf(box));
    lines.push(...parents.map((parent): [Point, Point] => [parent, box]));
  }
}

const LINK_GAP = 34;

/** Resolvents in a line, and each side clause above the arrow that it joins. */
export function placeChain(boxes: Box[]): void {
  const tallest = (row: number): number =>
    Math.max(0, ...boxes.filter(({ item }) => item.row === row).map(({ height }) => height));
  const lineY = tallest(0) + 22 + tallest(1) / 2;
  const ends = { side: 0, line: -LINK_GAP };
  for (const box of boxes) {
    const { left, right } = reach(box);
    if (box.item.row === 0) {
      Object.assign(box, {
        x: Math.max(ends.side + left, ends.line + LINK_GAP / 2 - left / 2),
        y: tallest(0) - box.height / 2,
      });
      ends.side = box.x + right + 14;
    } else {
      Object.assign(box, { x: Math.max(ends.line + LINK_GAP + left, ends.side - 14), y: lineY });
      ends.line = box.x + right;
    }
  }
}

const WORD_GAP = 12;
const WORD_LINE = 60;

/** Like words on a page that is about twice as wide as tall. What is only tried comes last. */
export function placeWrapped(boxes: Box[], widest: number): void {
  const length = boxes.reduce((sum, box) => sum + box.width + WORD_GAP, 0);
  const width = Math.min(widest, Math.max(3, Math.ceil(Math.sqrt(2.2 * WORD_LINE * length) / 200)) * 200);
  const isTried = ({ item }: Box): boolean => item.tone === "pending";
  let [x, y] = [0, 0];
  for (const box of [...boxes.filter((each) => !isTried(each)), ...boxes.filter(isTried)]) {
    const { left, right } = reach(box);
    if (x > 0 && x + left + right > width) [x, y] = [0, y + WORD_LINE];
    Object.assign(box, { x: x + left, y });
    x += left + right + WORD_GAP;
  }
}
