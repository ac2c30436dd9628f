import type { Choice, Setup } from "../engine/types.ts";

export const MODES = ["watch", "practice", "compare", "experiment", "present"] as const;
export type Mode = (typeof MODES)[number];

/** All that determines a run, and what the user is doing with it. */
export interface Request {
  input: string;
  method: string;
  question: string;
  notation: string;
  mode: Mode;
  options: Record<string, string>;
  choices: Choice[];
}

export const BLANK_REQUEST: Request = {
  input: "",
  method: "dpll",
  question: "",
  notation: "",
  mode: "watch",
  options: {},
  choices: [],
};

/** A comparison and a plot have no one step on show. */
export function showsOneRun({ mode, options }: Request): boolean {
  return mode !== "compare" && !options.plot;
}

export function setupOf({ method, question, notation, mode, options, choices }: Request): Setup {
  return {
    method: method || undefined,
    question: question || undefined,
    notation: notation || undefined,
    confirmation: "thorough",
    practice: mode === "practice",
    options: Object.entries(options),
    choices,
  };
}
