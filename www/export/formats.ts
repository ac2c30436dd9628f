// Every export, for the page and the command alike.

import type { Remote } from "comlink";
import type { Host } from "../engine/host.ts";
import type { Opening, Progress, TextFormat, View } from "../engine/types.ts";
import { END } from "../run/request.ts";
import { toDot } from "./dot.ts";
import { listFigure } from "./list-figure.ts";
import { toPng } from "./png.ts";
import { type Solution, toLatex, toMarkdown } from "./solution.ts";
import { toSvg } from "./svg.ts";
import { toTikz } from "./tikz.ts";

export const FORMATS = {
  svg: { group: "This picture", label: "SVG", file: "picture.svg" },
  png: { group: "This picture", label: "PNG", file: "picture.png" },
  dot: { group: "This picture", label: "DOT", file: "picture.dot" },
  tikz: { group: "This picture", label: "TikZ", file: "picture.tex" },
  latex: { group: "The run as a worked solution", label: "LaTeX", file: "solution.tex" },
  markdown: { group: "The run as a worked solution", label: "Markdown", file: "solution.md" },
  drat: { group: "The run as a worked solution", label: "DRAT proof", file: "refutation.drat" },
  dimacs: { group: "The problem", label: "Clauses as DIMACS", file: "clauses.cnf" },
  csv: { group: "The problem", label: "Truth table as CSV", file: "table.csv" },
  "formulas-unicode": { group: "The problem", label: "Formulas", file: "formulas.txt" },
  "formulas-ascii": { group: "The problem", label: "Formulas in ASCII", file: "formulas.txt" },
  "formulas-latex": { group: "The problem", label: "Formulas in LaTeX", file: "formulas.tex" },
};

export type Format = keyof typeof FORMATS;

function isText(format: Format): format is TextFormat {
  return FORMATS[format].group === "The problem" || format === "drat";
}

const MOST_STEPS = 2000;

export interface Source {
  host: Host | Remote<Host>;
  id: number;
  title: string;
  opening: Opening;
  progress: Progress;
  step: number;
  view: View;
  font: Uint8Array | undefined;
}

/** The file's content, or why there is none. */
export async function exported(
  format: Format,
  source: Source,
): Promise<{ content: string | Blob } | { refusal: string }> {
  const { host, id, title, opening, progress } = source;
  if (isText(format)) {
    const text = await host.export(id, format);
    return "failure" in text ? { refusal: text.failure.message } : { content: text.value };
  }
  const isSolution = format === "latex" || format === "markdown";
  const shown = await host.frame(id, isSolution ? END : source.step, source.view);
  const { picture, sentence } = shown.scene;
  const figure = shown.figure ?? listFigure(picture.kind === "lists" ? picture.lists : []);
  if (isSolution) {
    const story = await host.story(id, Math.min(progress.steps, MOST_STEPS));
    // A rule's own number would run into the step's.
    const steps: Solution["steps"] = story.map(([rule, sentence]) => [rule?.replace(/^(\d) /, "Rule $1: "), sentence]);
    const solution = { title, opening, steps, omitted: progress.steps - steps.length, answer: progress.answer };
    return {
      content: format === "latex" ? toLatex(solution, figure) : toMarkdown(solution, picture),
    };
  }
  if (format === "tikz") return { content: toTikz(figure) };
  if (format === "dot")
    return picture.kind === "figure"
      ? { content: toDot(picture) }
      : { refusal: "DOT is for trees and graphs, and this picture is a list." };
  const svg = toSvg(figure, `${title}, step ${shown.step}: ${sentence.map((span) => span.text).join("")}`, source.font);
  return { content: format === "png" ? await toPng(svg, figure) : svg };
}
