// Puts the parts of a picture side by side: the tree, the names of the rows, then the graphs.

import type { Picture } from "../engine/types.ts";
import { type Box, boundsOf, type Figure, label, sized } from "./figure.ts";
import { SMALL_SIZE, TEXT_SIZE } from "./font.ts";
import { layOutGraph } from "./graph.ts";
import { layOutTree } from "./tree.ts";

const GAP = 20;

export function layOut({ tree, rows, graphs }: Extract<Picture, { kind: "figure" }>): Figure {
  const { boxes, strokes } = layOutTree(tree);
  let left = boxes.length > 0 ? boundsOf(boxes).right + 2 * GAP : 0;

  const rowHeight = rows.length === 0 ? 0 : rows.length <= 7 ? 62 : 48;
  const names = rows.map((item, row): Box => ({ ...sized(item), y: row * rowHeight }));
  const namesWidth = Math.max(0, ...names.map((name) => name.width));
  boxes.push(
    ...names.filter((name) => name.item.text).map((name) => ({ ...name, x: left + namesWidth - name.width / 2 })),
  );
  left += namesWidth + GAP / 2;
  const rowsLeft = left;

  for (const [index, graph] of graphs.entries()) {
    const placed = layOutGraph(graph, rowHeight);
    if (graph.joint) {
      const joint = label(`joint${index}`, graph.joint, 22, "plain");
      boxes.push({ ...joint, x: left + joint.width / 2, y: ((rows.length - 1) * rowHeight) / 2 });
      left += joint.width;
    }
    const title = label(`title${index}`, graph.title ?? "", TEXT_SIZE - 1, "plain");
    const caption = label(`caption${index}`, graph.caption ?? "", SMALL_SIZE);
    const width = Math.max(placed.width, title.width, caption.width, 40) + 2 * GAP;
    const part = placed.at(left + (width - placed.width) / 2);
    const bottom = Math.max(boundsOf(part.boxes).bottom, (rows.length - 1) * rowHeight + 15);
    const x = left + width / 2;
    boxes.push(
      ...part.boxes,
      ...[
        { ...title, x, y: -44 },
        { ...caption, x, y: bottom + 20 },
      ].filter((box) => box.item.text),
    );
    strokes.push(...part.strokes);
    left += width;
  }

  // A diagram's nodes sit on their lines; the lines of an implication graph divide its levels.
  const guides = names
    .filter(({ item }) => item.text || !graphs[0]?.arrows)
    .map(({ item, y }) => ({
      id: item.id,
      y: graphs[0]?.arrows ? y - rowHeight / 2 : y,
      left: rowsLeft,
      right: Math.max(left, rowsLeft + 240),
    }));
  const bounds = boundsOf(boxes);
  bounds.right = Math.max(bounds.right, graphs.length > 0 ? left : 0, ...guides.map((guide) => guide.right));
  bounds.bottom = Math.max(bounds.bottom, ...guides.map((guide) => guide.y + 15));
  const merges = graphs.flatMap((graph) => graph.merge ?? []);
  return { boxes, strokes, guides, merges, bounds, hangs: tree.length > 0 };
}
