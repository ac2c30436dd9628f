// A run as a worked solution: the problem, the steps, and what was asked for.

import type { Answer, List, Picture, Product, Rule, Solution, Span } from "../engine/types.ts";
import { isGoal } from "../engine/words.ts";
import type { Figure } from "../layout/figure.ts";
import { describe } from "../views/describe.ts";
import { latex, markdown } from "./escape.ts";
import { listTitle } from "./list-figure.ts";
import { figureSize } from "./svg.ts";
import { PACKAGES, tikzPicture } from "./tikz.ts";

export interface Handout extends Solution {
  title: string;
  /** Steps of the run that the items do not reach. */
  omitted: number;
  answer: Answer | undefined;
  /** The last one, unless the products say all that it would. */
  picture: { picture: Picture; figure: Figure } | undefined;
}

function conclusion({ answer, omitted, is_conversion, opening: { question } }: Handout): string[] {
  if (!answer) return ["The run was not finished."];
  if (is_conversion && question === "satisfiable") return [];
  const model = answer.model.map((span) => span.text).join(", ");
  // Where all models were asked for, a remark advises on which method to pick.
  const remarks = question === "models" ? [] : answer.remarks;
  return [
    ...(omitted > 0 ? [`The ${omitted.toLocaleString("en")} further steps are left out.`] : []),
    [`${answer.headline}.`, answer.detail, model && `${model}.`, ...remarks].filter(Boolean).join(" "),
  ];
}

/** A rule's own number would run into the step's. */
function ruleHeading({ number, title }: Rule): string {
  return number ? `Rule ${number}: ${title}` : title;
}

function tableInMarkdown(headings: string[], rows: string[][]): string {
  return [headings, headings.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n");
}

function listInMarkdown(list: List): string[] {
  const texts = (spans: Span[]): string[] => spans.map((span) => markdown(span.text));
  const lines = list.rows.map(({ label, spans, note, watches }) => {
    const parts = texts(spans).map((text, at) => (watches.includes(at) ? `**${text}**` : text));
    return `- ${label ? `(${markdown(label)}) ` : ""}${parts.join(" ")}${note ? `; ${markdown(note)}` : ""}`;
  });
  return [`**${markdown(listTitle(list))}**`, lines.join("\n")];
}

function pictureInMarkdown(picture: Picture): string[] {
  if (picture.kind === "lists") return picture.lists.flatMap(listInMarkdown);
  return [
    describe(picture)
      .map(({ depth, text }) => `${"  ".repeat(depth)}- ${markdown(text)}`)
      .join("\n"),
  ];
}

function productInMarkdown({ title, headings, rows }: Product): string[] {
  const cells = rows.map((row) => row.map(markdown));
  return [`${title}:`, ...(headings.length > 0 ? [tableInMarkdown(headings.map(markdown), cells)] : cells.flat())];
}

/** Without `hasPicture` it ends at the answer, for a caller that draws the picture itself. */
export function toMarkdown(handout: Handout, hasPicture = true): string {
  const { title, opening, items, products, picture } = handout;
  const blocks = [
    `# ${markdown(title)}`,
    "## Problem",
    opening.lines
      .map(
        ([label, text], at) =>
          `- ${markdown(isGoal(opening, at) ? `Goal: ${text}` : label ? `(${label}) ${text}` : text)}`,
      )
      .join("\n"),
    ...opening.reduction.map(markdown),
    items.length > 0 && "## Steps",
    items
      .map(([rule, text], at) => `${at + 1}. ${rule ? `**${markdown(ruleHeading(rule))}.** ` : ""}${markdown(text)}`)
      .join("\n"),
    "## Answer",
    ...products.flatMap(productInMarkdown),
    ...conclusion(handout).map(markdown),
    ...(picture && hasPicture ? ["## The last picture", ...pictureInMarkdown(picture.picture)] : []),
  ];
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}

/** A table is split, since one tabular cannot run over two pages. */
const ROWS_A_TABLE = 32;

function productInLatex({ title, headings, rows }: Product): string[] {
  if (headings.length === 0) return [`${title}:`, ...rows.flat().map(latex)];
  const line = (cells: string[]): string => `${cells.map(latex).join(" & ")} \\\\`;
  const table = (first: number): string =>
    `\\fitted{\\begin{tabular}{${"c".repeat(headings.length)}}\n${line(headings)} \\hline\n${rows
      .slice(first, first + ROWS_A_TABLE)
      .map(line)
      .join("\n")}\n\\end{tabular}}`;
  return [
    `${title}:`,
    ...Array.from({ length: Math.ceil(rows.length / ROWS_A_TABLE) }, (_, at) => table(at * ROWS_A_TABLE)),
  ];
}

function pictureInLatex(figure: Figure): string {
  const { width, height } = figureSize(figure);
  return `\\begin{center}\\scalebox{${Math.min(1, 630 / width, 860 / height).toFixed(3)}}{%\n${tikzPicture(figure)}}\\end{center}`;
}

function sectionInLatex(handout: Handout): (string | false | undefined)[] {
  const { title, opening, items, products, picture } = handout;
  const list = (kind: string, entries: string[]): string | false =>
    entries.length > 0 && `\\begin{${kind}}\\setlength{\\itemsep}{0pt}\n${entries.join("\n")}\n\\end{${kind}}`;
  return [
    `\\section*{${latex(title)}}\n\\subsection*{Problem}`,
    list(
      "itemize",
      opening.lines.map(([label, text]) => `\\item[{${latex(label ?? "")}}] ${latex(text)}`),
    ),
    ...opening.reduction.map(latex),
    items.length > 0 && "\\subsection*{Steps}",
    list(
      "enumerate",
      items.map(([rule, text]) => `\\item ${rule ? `\\textbf{${latex(ruleHeading(rule))}.} ` : ""}${latex(text)}`),
    ),
    "\\subsection*{Answer}",
    ...products.flatMap(productInLatex),
    ...conclusion(handout).map(latex),
    picture && pictureInLatex(picture.figure),
  ];
}

const PREAMBLE = String.raw`\documentclass{article}
\usepackage[margin=2.5cm]{geometry}
${PACKAGES}
\setlength{\parindent}{0pt}
\setlength{\parskip}{4pt}
\newcommand{\fitted}[1]{\resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}{#1}}
\begin{document}
\raggedright`;

export function toLatex(handouts: Handout[]): string {
  return `${[PREAMBLE, ...handouts.flatMap(sectionInLatex), "\\end{document}"].filter(Boolean).join("\n\n")}\n`;
}
