// Each node is a column of items on a string. d3 lays out trees whose levels are equally tall, so every item and
// edge is cut into slices of one height, and the slices are the nodes that d3 sees.

import { hierarchy, tree } from "d3-hierarchy";
import type { TreeNode } from "../engine/types.ts";
import { type Box, label, type Stroke, sized } from "./figure.ts";
import { SMALL_SIZE } from "./font.ts";

const SLICE = 7;
const ITEM_GAP = 12;
const BRANCH_GAP = 35;
const COLUMN_GAP = 18;

interface Slice {
  /** In preorder, which among slices of one depth is from left to right. */
  number: number;
  left: number;
  right: number;
  /** The box whose top edge is here. */
  starts?: Box;
  children: Slice[];
}

/** Hangs `height` of slices under `above`, and returns the last. */
function hang(above: Slice, height: number, shape: Omit<Slice, "children" | "number">): Slice {
  let last = above;
  for (let done = 0; done < height; done += SLICE) {
    const slice: Slice = { ...shape, number: 0, starts: done === 0 ? shape.starts : undefined, children: [] };
    last.children.push(slice);
    last = slice;
  }
  return last;
}

function connect(from: Box, to: Box, dashed: boolean, lit: boolean): Stroke {
  const [start, end] = [from.y + from.height / 2, to.y - to.height / 2];
  const middle = (start + end) / 2;
  to.origin = from.item.id;
  return {
    from: from.item.id,
    to: to.item.id,
    path: `M${from.x},${start}C${from.x},${middle} ${to.x},${middle} ${to.x},${end}`,
    dashed,
    lit,
  };
}

/** The root's column is at x = 0. */
export function layOutTree(nodes: TreeNode[]): { boxes: Box[]; strokes: Stroke[] } {
  const top: Slice = { number: 0, left: 0, right: 0, children: [] };
  const ends: Slice[] = [];
  const columns = nodes.map((node) => {
    const boxes = node.items.map((item) => sized(item));
    if (node.edge) boxes.unshift(label(`edge:${node.items[0]?.id}`, node.edge, SMALL_SIZE + 1));
    const hasSiblings = nodes.some((other) => other !== node && other.parent === node.parent);
    const gap = node.parent === undefined ? 0 : hasSiblings ? BRANCH_GAP : ITEM_GAP;
    let end = hang(ends[node.parent ?? -1] ?? top, gap, { left: 0, right: 0 });
    for (const [index, box] of boxes.entries()) {
      const below = index + 1 < boxes.length && box.item.shape !== "bare" ? ITEM_GAP : 5;
      end = hang(end, box.height + below, { left: box.width / 2, right: box.width / 2 + box.noteWidth, starts: box });
    }
    ends.push(end);
    return boxes;
  });

  const distance = (a: Slice, b: Slice): number => (a.number < b.number ? a.right + b.left : b.right + a.left);
  const layout = tree<Slice>()
    .nodeSize([1, SLICE])
    .separation((a, b) => distance(a.data, b.data) + COLUMN_GAP);
  const root = hierarchy(top).eachBefore((slice, number) => {
    slice.data.number = number;
  });
  for (const { x, y, data } of layout(root)) {
    if (data.starts) Object.assign(data.starts, { x, y: y - SLICE - 15 + data.starts.height / 2 });
  }

  const strokes = nodes.flatMap(({ parent, dashed, live }, number) =>
    (columns[number] ?? []).flatMap((box, index, column) => {
      const above = column[index - 1] ?? columns[parent ?? -1]?.at(-1);
      return above ? [connect(above, box, index === 0 && dashed, live)] : [];
    }),
  );
  return { boxes: columns.flat(), strokes };
}
