// The gallery, in the order of a course.

import type { Request } from "../element/run.ts";

export interface Example extends Partial<Request> {
  title: string;
  /** What to look for. */
  description: string;
  input: string;
  method: string;
}

export interface Chapter {
  title: string;
  examples: Example[];
}

const FIVE_CLAUSES = "{L, K}, {¬L, ¬K}, {¬L, M}, {¬M, K}, {M, R}";
const PAIRS = "(a1 ∧ b1) ∨ (a2 ∧ b2) ∨ (a3 ∧ b3)";
const PIGEONS = [
  "# Each pigeon a, b, c sits in hole 1 or 2",
  "a1 ∨ a2\nb1 ∨ b2\nc1 ∨ c2",
  "# No two share a hole",
  "¬a1 ∨ ¬b1\n¬a1 ∨ ¬c1\n¬b1 ∨ ¬c1\n¬a2 ∨ ¬b2\n¬a2 ∨ ¬c2\n¬b2 ∨ ¬c2",
].join("\n");

export const FIRST_EXAMPLE: Example = {
  title: "Two wrong turns",
  description: "Guess, follow what is forced, and turn back at a conflict. The third branch finds a model.",
  input: "¬A ∨ ¬B ∨ C\n¬A ∨ ¬B ∨ ¬C\n¬A ∨ B ∨ D\n¬A ∨ B ∨ ¬D\nA ∨ C\n¬C ∨ D",
  method: "dpll",
};

export const CHAPTERS: Chapter[] = [
  {
    title: "Searching for a model",
    examples: [
      FIRST_EXAMPLE,
      {
        title: "Five clauses",
        description: "Finds a model without turning back. Decide L first instead, and see it fail.",
        input: FIVE_CLAUSES,
        method: "dpll",
      },
      {
        title: "Three pigeons, two holes",
        description: "There is no model, so every branch must end in a conflict.",
        input: PIGEONS,
        method: "dpll",
      },
    ],
  },
  {
    title: "Searching faster",
    examples: [
      {
        title: "One long clause",
        description: "Two decisions cost nothing, the third moves a watch, and the fourth forces the last literal.",
        input: "a ∨ g ∨ ¬b ∨ e ∨ ¬h",
        method: "watched",
        choices: [
          { step: 1, id: "-3" },
          { step: 2, id: "5" },
          { step: 3, id: "-4" },
          { step: 5, id: "-1" },
        ],
      },
      {
        title: "Watches stay put",
        description: "After each conflict the values are taken back, but no marker moves.",
        input: FIRST_EXAMPLE.input,
        method: "watched",
      },
    ],
  },
  {
    title: "Decision diagrams",
    examples: [
      {
        title: "A first diagram",
        description: "Three atoms, one negation and two calls of APPLY.",
        input: "X ∧ (Y ∨ ¬Z)",
        method: "obdd",
      },
      {
        title: "Five clauses as a diagram",
        description: "Four nodes hold all three models.",
        input: FIVE_CLAUSES,
        method: "obdd",
      },
      {
        title: "The order matters",
        description: "Fourteen nodes with the a's first. At the end, drag each b under its a to get six.",
        input: PAIRS,
        method: "obdd",
      },
    ],
  },
];
