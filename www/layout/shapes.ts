// The geometry of a box and of the shaded region, shared by the page and the exports.

import { type Box, type Figure, LINE_HEIGHT, NOTE_GAP, NOTE_HEIGHT, type Point } from "./figure.ts";
import { textWidth } from "./font.ts";

export const DOT_RADIUS = 4.5;
export const HALO = 5;

export function cornerRadius({ item, height }: Box): number {
  return item.shape === "round" || item.shape === "fold" ? height / 2 : item.shape === "card" ? 8 : 4;
}

/** Relative to the box's centre. A card's lines start at `x`; others are centred on it. */
export function textLines({ item, width }: Box): { text: string; x: number; y: number }[] {
  const lines = item.text.split("\n");
  return lines.map((text, at) => ({
    text,
    x: item.shape === "card" ? 9 - width / 2 : 0,
    y: (at - (lines.length - 1) / 2) * LINE_HEIGHT,
  }));
}

/** Relative to the box's centre: the middle of a note below it, or the start of one on its right. */
export function notePlace({ width, height, hasNoteBelow }: Box): Point {
  return hasNoteBelow ? { x: 0, y: height / 2 + NOTE_HEIGHT - 6 } : { x: width / 2 + NOTE_GAP, y: 0 };
}

/** The lines through what is struck out of a card, relative to its centre. They slant, so as not to read as ¬. */
export function strikes(box: Box): { from: Point; to: Point }[] {
  let lineStart = 0;
  return textLines(box).flatMap(({ text, x, y }) => {
    const [letters, start] = [[...text], lineStart];
    lineStart += letters.length + 1;
    const xAt = (place: number): number => x + textWidth(letters.slice(0, place - start).join(""), box.fontSize);
    const here = box.item.struck.filter(([from]) => from >= start && from < lineStart);
    return here.map(([from, to]) => ({ from: { x: xAt(from) - 1, y: y + 5 }, to: { x: xAt(to) + 1, y: y - 5 } }));
  });
}

/** Paths through the shaded boxes and along the edges between them. Drawn wide, they merge into one region. */
export function shadePaths({ boxes, strokes }: Figure): { id: string; path: string }[] {
  const inside = boxes.filter((box) => box.item.shaded);
  const isInside = (id: string): boolean => inside.some((box) => box.item.id === id);
  return [
    ...inside.map(({ item, x, y, width }) => ({
      id: item.id,
      path: `M${x - width / 2 + 12},${y}L${x + width / 2 - 12},${y}`,
    })),
    ...strokes
      .filter(({ from, to }) => isInside(from) && isInside(to))
      .map(({ from, to, path }) => ({ id: `${from} ${to}`, path })),
  ];
}
