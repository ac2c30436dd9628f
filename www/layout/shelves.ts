// Rows that the method has filled itself: buckets, a wall of clauses, the levels of a cube.

import { type Box, reach } from "./figure.ts";

const GAP = 10;
const LATTICE_GAP = 26;

/** Each box goes after the one before it in its row. Rows start at 0, or are centred on the longest. */
export function placeShelves(boxes: Box[], rowHeight: number, isCentred: boolean): void {
  const ends = new Map<number, number>();
  for (const box of boxes) {
    const [{ left, right }, { row }] = [reach(box), box.item];
    Object.assign(box, { x: (ends.get(row) ?? 0) + left, y: row * rowHeight });
    ends.set(row, box.x + right + (isCentred ? LATTICE_GAP : GAP));
  }
  const longest = Math.max(0, ...ends.values());
  for (const box of isCentred ? boxes : []) box.x += (longest - (ends.get(box.item.row) ?? 0)) / 2;
}
