// A figure as a file of its own, in the light theme.

import type { Box, Figure } from "../layout/figure.ts";
import { FONT_STACK, fontFace, SMALL_SIZE } from "../layout/font.ts";
import { cornerRadius, DOT_RADIUS, HALO, notePlace, shadePaths, strikes, textLines } from "../layout/shapes.ts";
import figureCss from "../views/figure.css?inline";
import { PALETTE } from "../views/palette.ts";
import { xml } from "./escape.ts";

const MARGIN = 16;

function lineSvg(kind: string, { from, to }: Figure["guides"][number]): string {
  return `<path class="${kind}" d="M${from.x},${from.y}L${to.x},${to.y}"/>`;
}

function boxSvg(box: Box): string {
  const { item, x, y, width, height, fontSize } = box;
  const rect = (kind: string, margin: number, shift = 0): string =>
    `<rect class="${kind}" x="${shift - width / 2 - margin}" y="${shift - height / 2 - margin}" width="${width + 2 * margin}" height="${height + 2 * margin}" rx="${cornerRadius(box) + margin}"/>`;
  const baseline = (size: number): number => size * 0.36;
  const note = notePlace(box);
  const parts = [
    item.current ? rect("halo", HALO) : "",
    item.shape === "fold" ? rect("outline", 0, 3) : "",
    item.shape === "bare" ? "" : rect("outline", 0),
    ...textLines(box).map(
      (line) =>
        `<text x="${line.x}" y="${line.y + baseline(fontSize)}" font-size="${fontSize}">${xml(line.text)}</text>`,
    ),
    ...strikes(box).map((line) => lineSvg("strike", line)),
    item.note
      ? `<text class="note${box.hasNoteBelow ? " below" : ""}" x="${note.x}" y="${note.y + baseline(SMALL_SIZE)}">${xml(item.note)}</text>`
      : "",
  ];
  return `<g class="box ${item.shape} ${item.tone}${item.current ? " current" : ""}" transform="translate(${x} ${y})">${parts.join("")}</g>`;
}

export function figureSize({ bounds }: Figure): { width: number; height: number } {
  return {
    width: Math.ceil(bounds.right - bounds.left) + 2 * MARGIN,
    height: Math.ceil(bounds.bottom - bounds.top) + 2 * MARGIN,
  };
}

export function toSvg(figure: Figure, title: string, font: Uint8Array | undefined): string {
  const [{ width, height }, left, top] = [figureSize(figure), figure.bounds.left - MARGIN, figure.bounds.top - MARGIN];
  const css = figureCss
    .replace(/\/\*.*?\*\//gs, "")
    .replace(/var\(--([\w-]+)\)/g, (_, name: string) => PALETTE[name]?.[0] ?? "none");
  const shade = shadePaths(figure)
    .map(({ path }) => `<path d="${path}"/>`)
    .join("");
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" xml:space="preserve" role="img" width="${width}" height="${height}" viewBox="${left} ${top} ${width} ${height}" font-family="${xml(FONT_STACK)}">`,
    `<title>${xml(title)}</title>`,
    `<style>${xml(`${font ? fontFace(font) : ""}${css}`)}</style>`,
    '<marker id="arrow" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="9" markerHeight="9" markerUnits="userSpaceOnUse" orient="auto"><path class="arrowhead" d="M0,1L10,5L0,9z"/></marker>',
    `<rect x="${left}" y="${top}" width="${width}" height="${height}" fill="#fff"/>`,
    `<g class="shade cut">${shade}</g><g class="shade">${shade}</g>`,
    ...figure.guides.map((guide) => lineSvg("guide", guide)),
    ...figure.strokes.map(
      ({ path, dashed, lit, arrow }) =>
        `<path class="stroke${dashed ? " dashed" : ""}${lit ? " lit" : ""}" d="${path}"${arrow ? ' marker-end="url(#arrow)"' : ""}/>`,
    ),
    ...figure.strokes.flatMap(({ dot }) =>
      dot ? `<circle class="complement" cx="${dot.x}" cy="${dot.y}" r="${DOT_RADIUS}"/>` : [],
    ),
    ...figure.boxes.map(boxSvg),
    "</svg>\n",
  ].join("\n");
}
