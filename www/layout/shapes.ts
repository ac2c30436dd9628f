// The geometry of a box and of the shaded region, shared by the page and the exports.

import { type Box, type Figure, LINE_HEIGHT } from "./figure.ts";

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
