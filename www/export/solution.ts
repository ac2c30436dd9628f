// A run as a worked solution.

import type { Answer, List, Opening, Picture, Span } from "../engine/types.ts";
import type { Figure } from "../layout/figure.ts";
import { describe } from "../views/describe.ts";
import { latex, markdown } from "./escape.ts";
import { listTitle } from "./list-figure.ts";
import { figureSize } from "./svg.ts";
import { PACKAGES, tikzPicture } from "./tikz.ts";

export interface Solution {
  title: string;
  opening: Opening;
  steps: [rule: string | undefined, sentence: string][];
  /** Steps of the run that are not among those. */
  omitted: number;
  answer: Answer | undefined;
}

/** How the problem was read, asked and converted. */
function remarksOn({ doubts, notes, reduction }: Opening): string[] {
  return [...doubts.map(({ note }) => note.message), ...notes, ...reduction];
}

function conclusion({ answer, omitted }: Solution): string[] {
  const model = answer?.model.map((span) => span.text).join(", ");
  const answerText =
    answer && [`${answer.headline}.`, answer.detail, model && `${model}.`, ...answer.remarks].filter(Boolean).join(" ");
  return [
    ...(omitted > 0 ? [`The ${omitted.toLocaleString("en")} further steps are left out.`] : []),
    answerText ?? "The run was not finished.",
  ];
}

function listInMarkdown(list: List): string[] {
  const { headings, rows } = list;
  const texts = (spans: Span[]): string[] => spans.map((span) => markdown(span.text));
  const cells = (row: string[]): string => `| ${row.join(" | ")} |`;
  const lines =
    headings.length > 0
      ? [texts(headings), headings.map(() => "---"), ...rows.map((row) => texts(row.spans))].map(cells)
      : rows.map(({ label, spans, note, watches }) => {
          const parts = texts(spans).map((text, at) => (watches.includes(at) ? `**${text}**` : text));
          return `- ${label ? `(${markdown(label)}) ` : ""}${parts.join(" ")}${note ? `; ${markdown(note)}` : ""}`;
        });
  return [`### ${markdown(listTitle(list))}`, lines.join("\n")];
}

function pictureInMarkdown(picture: Picture): string[] {
  if (picture.kind === "lists") return picture.lists.flatMap(listInMarkdown);
  return [
    describe(picture)
      .map(({ depth, text }) => `${"  ".repeat(depth)}- ${markdown(text)}`)
      .join("\n"),
  ];
}

export function toMarkdown(solution: Solution, picture: Picture): string {
  const { title, opening, steps } = solution;
  const blocks = [
    `# ${markdown(title)}`,
    "## Problem",
    opening.lines
      .map(([label, text]) => `- ${markdown(label === "⊨" ? `Goal: ${text}` : label ? `(${label}) ${text}` : text)}`)
      .join("\n"),
    ...remarksOn(opening).map(markdown),
    "## Steps",
    steps
      .map(([rule, sentence], at) => `${at + 1}. ${rule ? `**${markdown(rule)}.** ` : ""}${markdown(sentence)}`)
      .join("\n"),
    "## Answer",
    ...conclusion(solution).map(markdown),
    "## The last picture",
    ...pictureInMarkdown(picture),
  ];
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}

export function toLatex(solution: Solution, figure: Figure): string {
  const { title, opening, steps } = solution;
  const list = (kind: string, items: string[]): string =>
    items.length > 0 ? `\\begin{${kind}}\\setlength{\\itemsep}{0pt}\n${items.join("\n")}\n\\end{${kind}}` : "";
  const { width, height } = figureSize(figure);
  const blocks = [
    `\\documentclass{article}\n\\usepackage[margin=2.5cm]{geometry}\n${PACKAGES}\n\\setlength{\\parindent}{0pt}\n\\begin{document}\n\\raggedright`,
    `\\section*{${latex(title)}}\n\\subsection*{Problem}`,
    list(
      "itemize",
      opening.lines.map(([label, text]) => `\\item[{${latex(label ?? "")}}] ${latex(text)}`),
    ),
    ...remarksOn(opening).map(latex),
    "\\subsection*{Steps}",
    list(
      "enumerate",
      steps.map(([rule, sentence]) => `\\item ${rule ? `\\textbf{${latex(rule)}.} ` : ""}${latex(sentence)}`),
    ),
    "\\subsection*{Answer}",
    ...conclusion(solution).map(latex),
    `\\begin{center}\\scalebox{${Math.min(1, 630 / width, 860 / height).toFixed(3)}}{%\n${tikzPicture(figure)}}\\end{center}`,
    "\\end{document}",
  ];
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}
