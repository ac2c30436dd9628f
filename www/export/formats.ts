// Every export, for the page and the command alike.

import type { Remote } from "comlink";
import type { Progress, TextFormat, View } from "../engine/types.ts";
import { plainText } from "../engine/words.ts";
import type { Figure } from "../layout/figure.ts";
import { END } from "../link/request.ts";
import type { Host } from "../worker/host.ts";
import type { Shown } from "../worker/planned-run.ts";
import { toDot } from "./dot.ts";
import { listFigure } from "./list-figure.ts";
import { toPng } from "./png.ts";
import { type Handout, toLatex, toMarkdown } from "./solution.ts";
import { toSvg } from "./svg.ts";
import { toTikz } from "./tikz.ts";

export type Group = "picture" | "solution" | "problem";

export const FORMATS = {
  svg: { group: "picture", label: "SVG", file: "picture.svg" },
  png: { group: "picture", label: "PNG", file: "picture.png" },
  dot: { group: "picture", label: "DOT", file: "picture.dot" },
  tikz: { group: "picture", label: "TikZ", file: "picture.tex" },
  latex: { group: "solution", label: "LaTeX", file: "solution.tex" },
  markdown: { group: "solution", label: "Markdown", file: "solution.md" },
  drat: { group: "solution", label: "DRAT proof", file: "refutation.drat" },
  nnf: { group: "solution", label: "The graph as .nnf", file: "graph.nnf" },
  dimacs: { group: "problem", label: "Clauses as DIMACS", file: "clauses.cnf" },
  csv: { group: "problem", label: "Truth table as CSV", file: "table.csv" },
  "formulas-unicode": { group: "problem", label: "Formulas", file: "formulas.txt" },
  "formulas-ascii": { group: "problem", label: "Formulas in ASCII", file: "formulas.txt" },
  "formulas-latex": { group: "problem", label: "Formulas in LaTeX", file: "formulas.tex" },
} satisfies Record<string, { group: Group; label: string; file: string }>;

export type Format = keyof typeof FORMATS;

function isText(format: Format): format is TextFormat {
  return FORMATS[format].group === "problem" || format === "drat" || format === "nnf";
}

export interface Finish {
  /** A solution has every step as the page tells it, and not only what a tutor would write. */
  isFullLog?: boolean;
  /** Nothing in a picture is marked as what the step is about. */
  isPlain?: boolean;
}

export interface Source {
  host: Host | Remote<Host>;
  id: number;
  title: string;
  progress: Progress;
  step: number;
  view: View;
  font: Uint8Array | undefined;
}

function withoutHalo(figure: Figure): Figure {
  return {
    ...figure,
    boxes: figure.boxes.map((box) => ({ ...box, item: { ...box.item, current: false } })),
    strokes: figure.strokes.map((stroke) => ({ ...stroke, lit: false })),
  };
}

function figureOf({ figure, scene: { picture } }: Shown): Figure {
  return figure ?? listFigure(picture.kind === "lists" ? picture.lists : []);
}

export async function handoutOf({ host, id, title, progress, view }: Source, isFullLog = false): Promise<Handout> {
  const [solution, last] = [await host.solution(id, isFullLog), await host.frame(id, END, view)];
  const isNeeded = last.figure !== undefined || solution.products.length === 0;
  const picture = isNeeded ? { picture: last.scene.picture, figure: withoutHalo(figureOf(last)) } : undefined;
  return { ...solution, title, omitted: progress.steps - solution.steps, answer: progress.answer, picture };
}

/** The file's content, or why there is none. */
export async function exported(
  format: Format,
  source: Source,
  { isFullLog, isPlain }: Finish = {},
): Promise<{ content: string | Blob } | { refusal: string }> {
  const { host, id, title } = source;
  if (isText(format)) {
    const text = await host.export(id, format);
    return "failure" in text ? { refusal: text.failure.message } : { content: text.value };
  }
  if (format === "latex") return { content: toLatex([await handoutOf(source, isFullLog)]) };
  if (format === "markdown") return { content: toMarkdown(await handoutOf(source, isFullLog)) };
  const shown = await host.frame(id, source.step, source.view);
  const { picture, sentence } = shown.scene;
  const figure = isPlain ? withoutHalo(figureOf(shown)) : figureOf(shown);
  if (format === "tikz") return { content: toTikz(figure) };
  if (format === "dot")
    return picture.kind === "figure"
      ? { content: toDot(picture) }
      : { refusal: "DOT is for trees and graphs, and this picture is a list." };
  const svg = toSvg(figure, `${title}, step ${shown.step}: ${plainText(sentence)}`, source.font);
  return { content: format === "png" ? await toPng(svg, figure) : svg };
}
