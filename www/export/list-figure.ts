// A picture made of lists, as a figure, so that it is exported like any other.

import type { List, Row, Span } from "../engine/types.ts";
import { type Box, boundsOf, type Figure, label, sized } from "../layout/figure.ts";
import { SMALL_SIZE, TEXT_SIZE } from "../layout/font.ts";

const ROW_HEIGHT = 44;
const GAP = 6;

function cell({ text, tone }: Span, id: string): Box {
  // On paper, true and false must not differ by colour alone.
  const bare = label(id, `${text}${tone === "true" ? " ✓" : tone === "false" ? " ✗" : ""}`, TEXT_SIZE, tone);
  return tone === "plain" ? bare : sized({ ...bare.item, shape: tone === "forced" ? "round" : "square" });
}

export function listTitle({ title, total, start, rows }: List): string {
  return rows.length < total ? `${title} (${start + 1} to ${start + rows.length} of ${total})` : title;
}

function listBoxes(list: List, left: number): Box[] {
  const { id, rows, headings } = list;
  const heading = label(id, listTitle(list), TEXT_SIZE, "plain");
  const lines: Pick<Row, "label" | "spans" | "note" | "watches">[] =
    headings.length > 0 ? [{ label: undefined, spans: headings, note: undefined, watches: [] }, ...rows] : rows;
  const cells = lines.map((line, row) => line.spans.map((span, at) => cell(span, `${id}.${row}.${at}`)));
  const labels = lines.map((line, row) => label(`${id}.${row}`, line.label ?? "", SMALL_SIZE));
  const indent = Math.max(0, ...labels.map((box) => box.width)) + GAP;
  const columnWidths = headings.map((_, at) => Math.max(...cells.map((row) => row[at]?.width ?? 0)) + GAP);
  const boxes = lines.flatMap(({ note, watches }, row) => {
    const y = (row + 1) * ROW_HEIGHT;
    let x = left + indent;
    const placed = [...(cells[row] ?? []), label(`${id}.${row}.note`, note ?? "", SMALL_SIZE)].map((box, at) => {
      const width = columnWidths[at] ?? box.width;
      x += width + GAP;
      return { ...box, x: x - GAP - width / 2, y };
    });
    const markers = watches.map((at) => ({
      ...label(`${id}.${row}.watch${at}`, "▲", SMALL_SIZE, "pending"),
      x: placed[at]?.x ?? x,
      y: y + 21,
    }));
    return [...labels.slice(row, row + 1).map((box) => ({ ...box, x: left + indent / 2, y })), ...placed, ...markers];
  });
  return [{ ...heading, x: left + heading.width / 2 }, ...boxes].filter((box) => box.item.text);
}

export function listFigure(lists: List[]): Figure {
  const boxes: Box[] = [];
  for (const list of lists) boxes.push(...listBoxes(list, boxes.length > 0 ? boundsOf(boxes).right + 48 : 0));
  return { boxes, strokes: [], guides: [], merges: [], bounds: boundsOf(boxes), hangs: false };
}
