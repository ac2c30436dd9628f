// What the user has asked for. All of it is immutable: a change is a new request.

import type { Choice, Setup } from "../engine/types.ts";

export interface Problem {
  readonly input: string;
  /** Without one, the input decides. */
  readonly question?: string;
  /** Without one, it is worked out. */
  readonly notation?: string;
  /** The guesses that are settled. Without it, the reader makes them all. */
  readonly reading?: string;
}

/** A method, and all that steers it. */
export interface Approach {
  readonly method: string;
  /** Options that the method does not have are ignored, so that they can stay when it is changed. */
  readonly options: Readonly<Record<string, string>>;
  readonly choices: readonly Choice[];
}

/** All that determines one run. */
export interface RunRequest extends Problem, Approach {
  readonly isPractice: boolean;
}

export interface PhasePlot {
  readonly kind: "phase-plot";
  readonly variables?: number;
  readonly samples?: number;
}

export interface GrowthPlot {
  readonly kind: "growth-plot";
  readonly family?: string;
  readonly methods?: readonly string[];
}

/** What the user is doing, with the settings that only that needs. */
export type Mode =
  | { readonly kind: "watch" | "present" | "practice" | "experiment" }
  | { readonly kind: "compare"; readonly versus: Approach }
  | PhasePlot
  | GrowthPlot;

export interface Request extends Problem, Approach {
  readonly mode: Mode;
}

/** Where in a run the user is. */
export interface Place {
  readonly step: number;
  /** Which of the method's pictures. */
  readonly picture: number;
}

/** A step number that means the last step, whichever that turns out to be. */
export const END = 0xffff_ffff;
export const START: Place = { step: 0, picture: 0 };

/** What a link that names no method gets, for good. */
export const DEFAULT_METHOD = "dpll";

/** The second side of a comparison that names none, for good. */
export function defaultVersus(method: string): Approach {
  return { method: method === DEFAULT_METHOD ? "cdcl" : DEFAULT_METHOD, options: {}, choices: [] };
}

export const BLANK_REQUEST: Request = {
  input: "",
  question: undefined,
  notation: undefined,
  reading: undefined,
  method: DEFAULT_METHOD,
  options: {},
  choices: [],
  mode: { kind: "watch" },
};

/** Options that no method has, since they change no run. */
export const PRACTICE_SWITCHES = ["strict", "help", "do-units", "name-models"];

export function practiceRules({ options }: Approach): { isStrict: boolean; hasHelp: boolean; skipsUnits: boolean } {
  return {
    isStrict: options.strict === "on",
    hasHelp: options.help !== "off",
    skipsUnits: options["do-units"] === "on",
  };
}

/** A problem that keeps nothing of how the one before it was asked and read. */
export function freshProblem(input: string): Problem {
  return { input, question: undefined, notation: undefined, reading: undefined };
}

export function isPlot(mode: Mode): mode is PhasePlot | GrowthPlot {
  return mode.kind === "phase-plot" || mode.kind === "growth-plot";
}

/** A comparison and a plot have no one step on show. */
export function showsOneRun(mode: Mode): boolean {
  return mode.kind !== "compare" && !isPlot(mode);
}

/** The request's run; of a comparison, the first. */
export function runRequestOf({ mode, ...rest }: Request): RunRequest {
  return { ...rest, isPractice: mode.kind === "practice" };
}

export function setupOf({ method, question, notation, reading, isPractice, options, choices }: RunRequest): Setup {
  return {
    // A link with nothing after `method=` runs the fastest.
    method: method || undefined,
    question,
    notation,
    reading,
    practice: isPractice,
    options: Object.entries(options),
    choices: [...choices],
  };
}
