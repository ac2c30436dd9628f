// A figure in TikZ, at the places that the page gives it.

import type { Box, Figure } from "../layout/figure.ts";
import { SMALL_SIZE } from "../layout/font.ts";
import { cornerRadius, DOT_RADIUS, HALO, notePlace, shadePaths, textLines } from "../layout/shapes.ts";
import { PALETTE } from "../views/palette.ts";
import { latex } from "./escape.ts";
import { figureSize } from "./svg.ts";
import { coloursOf } from "./tones.ts";

export const PACKAGES = "\\usepackage{amssymb}\n\\usepackage{tikz}";
/** TeX cannot hold a length of more than 16,383 points. */
const LARGEST_SIDE = 8000;

const colour = (name: string): string => `satscope-${name}`;
const number = (value: number): string => String(Math.round(value * 100) / 100);

/** Points for each unit of the figure. */
function unitOf(figure: Figure): number {
  const { width, height } = figureSize(figure);
  return Math.min(0.7, LARGEST_SIDE / Math.max(width, height));
}

export function tikzPicture(figure: Figure): string {
  const unit = unitOf(figure);
  const length = (value: number): string => `${number(value * unit)}pt`;
  const point = (x: number, y: number): string =>
    `(${length(x - figure.bounds.left)},${length(figure.bounds.top - y)})`;
  const path = (data: string): string =>
    [...data.matchAll(/([MLC])([^MLC]+)/g)]
      .map(([, command, numbers = ""]) => {
        const [a = 0, b = 0, c = 0, d = 0, e = 0, f = 0] = numbers.split(/[ ,]/).map(Number);
        return command === "C"
          ? `.. controls ${point(a, b)} and ${point(c, d)} .. ${point(e, f)}`
          : `${command === "L" ? "-- " : ""}${point(a, b)}`;
      })
      .join(" ");
  const text = (x: number, y: number, content: string, size: number, ink: string, anchor: string): string =>
    `\\node[anchor=${anchor}, inner sep=0, text=${colour(ink)}, font=\\sffamily\\fontsize{${number(size * unit * 0.95)}}{0}\\selectfont] at ${point(x, y)} {${latex(content)}};`;
  const boxLines = (box: Box): string[] => {
    const { item, x, y, width, height, fontSize } = box;
    const [fill, outline, ink] = coloursOf(item.tone);
    const note = notePlace(box);
    const rectangle = (margin: number, style: string): string =>
      `\\path[${style}, rounded corners=${length((cornerRadius(box) + margin) * 0.98)}] ${point(x - width / 2 - margin, y - height / 2 - margin)} rectangle ${point(x + width / 2 + margin, y + height / 2 + margin)};`;
    return [
      ...(item.current ? [rectangle(HALO, `fill=${colour("highlight")}`)] : []),
      ...(item.shape === "bare"
        ? []
        : [rectangle(0, `fill=${colour(fill)}, draw=${colour(outline)}${item.tone === "pending" ? ", dashed" : ""}`)]),
      ...textLines(box).map((line) =>
        text(
          x + line.x + (line.text.length - line.text.trimStart().length) * 4,
          y + line.y,
          line.text,
          fontSize,
          ink,
          item.shape === "card" ? "west" : "center",
        ),
      ),
      // Strikes are left out: in TeX's font the letters fall elsewhere, and a line would hit the wrong clause.
      ...(item.note
        ? [text(x + note.x, y + note.y, item.note, SMALL_SIZE, "muted", box.hasNoteBelow ? "center" : "west")]
        : []),
    ];
  };
  const shade = (name: string, width: number): string[] =>
    shadePaths(figure).map(
      (each) => `\\draw[${colour(name)}, line width=${length(width)}, line cap=round] ${path(each.path)};`,
    );
  return [
    "\\begin{tikzpicture}[line width=0.7pt, >=stealth]",
    ...Object.entries(PALETTE).map(
      ([name, [light]]) => `\\definecolor{${colour(name)}}{HTML}{${light.slice(1).toUpperCase()}}`,
    ),
    ...shade("false", 49),
    ...shade("false-soft", 46),
    ...figure.guides.map(
      ({ from, to }) => `\\draw[${colour("line")}] ${point(from.x, from.y)} -- ${point(to.x, to.y)};`,
    ),
    ...figure.strokes.map(
      (stroke) =>
        `\\draw[${colour(stroke.lit ? "accent" : "edge")}${stroke.dashed ? ", dashed" : ""}${stroke.arrow ? ", ->" : ""}] ${path(stroke.path)};`,
    ),
    ...figure.strokes.flatMap(({ dot }) =>
      dot ? `\\fill ${point(dot.x, dot.y)} circle (${length(DOT_RADIUS)});` : [],
    ),
    ...figure.boxes.flatMap(boxLines),
    "\\end{tikzpicture}",
  ].join("\n");
}

/** A whole document, one page of the figure's size. The picture alone can be copied into another. */
export function toTikz(figure: Figure): string {
  const [{ width, height }, unit] = [figureSize(figure), unitOf(figure)];
  const paper = `paperwidth=${number(width * unit + 30)}pt, paperheight=${number(height * unit + 30)}pt, margin=10pt`;
  return `\\documentclass{article}\n\\usepackage[${paper}]{geometry}\n${PACKAGES}\n\\pagestyle{empty}\n\\begin{document}\n\\noindent\n${tikzPicture(figure)}\n\\end{document}\n`;
}
