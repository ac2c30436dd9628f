// Each node is a string of items. d3 lays out trees whose levels are equally deep, so every item and edge is cut
// into slices of one depth, and the slices are the nodes that d3 sees.

import { hierarchy, tree } from "d3-hierarchy";
import type { TreeNode } from "../engine/types.ts";
import { type Box, type Lettering, label, reach, type Stroke, sized } from "./figure.ts";
import { SMALL_SIZE } from "./font.ts";

/** Downwards, to the right, or as an indented outline with a node to a line. */
export type TreeFlow = "down" | "across" | "outline";

const SLICE = 7;
const GAPS = { down: { item: 10, branch: 26, between: 8 }, across: { item: 14, branch: 24, between: 6 } };

/** Room for a row of literals with their notes under them. */
const LANE = { length: 700, sides: [15, 33] as Slice["sides"] };

interface Slice {
  /** In preorder, which among slices of one depth is from the first side to the second. */
  number: number;
  /** How far it reaches to each side. */
  sides: [number, number];
  /** The box that starts here. */
  starts?: Box;
  children: Slice[];
}

/** Hangs `depth` of slices after `before`, and returns the last. */
function hang(before: Slice, depth: number, sides: Slice["sides"], starts?: Box): Slice {
  let last = before;
  for (let done = 0; done < depth; done += SLICE) {
    const slice: Slice = { sides, number: 0, starts: done === 0 ? starts : undefined, children: [] };
    last.children.push(slice);
    last = slice;
  }
  return last;
}

/** For each node its boxes, with the label of its edge first. */
export function treeBoxes(nodes: TreeNode[], lettering: Lettering): Box[][] {
  return nodes.map(({ edge, items }) => [
    ...(edge ? [label(`edge:${items[0]?.id}`, edge, SMALL_SIZE)] : []),
    ...items.map((item) => sized(item, lettering)),
  ]);
}

/** Gives the boxes their places, with the root's first one on an axis. `isGrowing` keeps a lane free for the live tip. */
export function placeTree(nodes: TreeNode[], strings: Box[][], flow: "down" | "across", isGrowing: boolean): void {
  const [gaps, isDown] = [GAPS[flow], flow === "down"];
  const top: Slice = { number: 0, sides: [0, 0], children: [] };
  const ends: Slice[] = [];
  for (const [number, node] of nodes.entries()) {
    const hasSiblings = nodes.some((other) => other !== node && other.parent === node.parent);
    const gap = node.parent === undefined ? 0 : hasSiblings ? gaps.branch : gaps.item - SLICE;
    let end = hang(ends[node.parent ?? -1] ?? top, gap, [0, 0]);
    for (const [index, box] of (strings[number] ?? []).entries()) {
      const { left, top, right, bottom } = reach(box);
      const isLast = index + 1 === strings[number]?.length;
      const after = isLast || box.item.shape === "bare" ? 4 : gaps.item;
      end = isDown
        ? hang(end, top + bottom + after, [left, right], box)
        : hang(end, left + right + after, [top, bottom], box);
    }
    ends.push(end);
  }
  const tip = ends[nodes.findLastIndex(({ live }) => live)];
  if (isGrowing && tip?.children.length === 0) hang(tip, LANE.length, LANE.sides);

  const distance = (a: Slice, b: Slice): number =>
    a.number < b.number ? a.sides[1] + b.sides[0] : b.sides[1] + a.sides[0];
  const layout = tree<Slice>()
    .nodeSize([1, SLICE])
    .separation((a, b) => distance(a.data, b.data) + gaps.between);
  const root = hierarchy(top).eachBefore((slice, number) => {
    slice.data.number = number;
  });
  for (const { x: side, y: depth, data } of layout(root)) {
    const box = data.starts;
    if (box && isDown) Object.assign(box, { x: side, y: depth - SLICE - 15 + reach(box).top });
    else if (box) Object.assign(box, { x: depth - SLICE + reach(box).left, y: side });
  }
}

const INDENT = 26;
const LINE_GAP = 6;

/** Each card on a line of its own, with the rule that led to it in the margin and its end after it. */
export function placeOutline(nodes: TreeNode[], strings: Box[][]): void {
  let top = 0;
  const place = (number: number, indent: number): void => {
    const boxes = strings[number] ?? [];
    const height = Math.max(...boxes.map((box) => box.height));
    let left = indent;
    for (const box of boxes) {
      const isRule = box.item.shape === "bare";
      Object.assign(box, { x: isRule ? -box.width / 2 - 10 : left + box.width / 2, y: top + height / 2 });
      if (!isRule) left += box.width + 14;
    }
    top += height + LINE_GAP;
    for (const [child, { parent, indents }] of nodes.entries()) {
      if (parent === number) place(child, indent + (indents ? INDENT : 0));
    }
  };
  if (nodes.length > 0) place(0, 0);
}

function pathBetween(from: Box, to: Box, flow: TreeFlow): string {
  if (flow === "down") {
    const [start, end] = [from.y + from.height / 2, to.y - to.height / 2];
    return `M${from.x},${start}C${from.x},${(start + end) / 2} ${to.x},${(start + end) / 2} ${to.x},${end}`;
  }
  const [start, end] = [from.x + from.width / 2, to.x - to.width / 2];
  if (flow === "across" || from.y === to.y)
    return `M${start},${from.y}C${(start + end) / 2},${from.y} ${(start + end) / 2},${to.y} ${end},${to.y}`;
  const rail = from.x - from.width / 2 + INDENT / 2;
  const down = `M${rail},${from.y + from.height / 2}`;
  return end > rail ? `${down}L${rail},${to.y}L${end},${to.y}` : `${down}L${rail},${to.y - to.height / 2}`;
}

/** The edges between boxes that have their places. It also tells each box which one it grows out of. */
export function connectTree(nodes: TreeNode[], all: Box[][], flow: TreeFlow): Stroke[] {
  const strings =
    flow === "outline" ? all.map((boxes) => boxes.filter(({ item }) => !item.id.startsWith("edge:"))) : all;
  return nodes.flatMap(({ parent, dashed, live }, number) =>
    (strings[number] ?? []).flatMap((box, index, string) => {
      const before = string[index - 1] ?? strings[parent ?? -1]?.at(-1);
      if (!before) return [];
      box.origin = before.item.id;
      const path = pathBetween(before, box, flow);
      return [{ from: before.item.id, to: box.item.id, path, dashed: index === 0 && dashed, lit: live }];
    }),
  );
}
