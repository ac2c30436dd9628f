// Whether the default run on a problem needs what a level teaches.

import { TracedRun } from "../../pkg/satscope.js";
import type { Level, Occurrence, Picture, Setup } from "./types.ts";

/** A longer run is no exercise. */
const MOST_STEPS = 400;
/** Far more than so many steps take, so that the outcome does not depend on the computer. */
const PATIENCE_MS = 2000;

function hasSharedNode(picture: Picture | undefined): boolean {
  const edges = picture && "graphs" in picture ? (picture.graphs[0]?.edges ?? []) : [];
  return edges.some(({ from }) => edges.filter(({ to }) => to === from).length > 1);
}

function stepsIfItFits(run: TracedRun, { atoms, rules, occurrence }: Level, mustRefute: boolean): number | undefined {
  let progress = run.work(1);
  for (let spent = 0; !progress.answer && progress.steps <= MOST_STEPS && spent < PATIENCE_MS; spent++)
    progress = run.work(1);
  const { steps, answer } = progress;
  if (!answer || answer.verdict === "unknown" || steps < Math.max(3, rules.length) || steps > MOST_STEPS)
    return undefined;
  if (mustRefute && answer.verdict !== "unsat") return undefined;
  const shows: Record<Occurrence, () => boolean> = {
    conflict: () => run.find(0, { kind: "conflict" }) !== undefined,
    "learned-clause": () => run.find(0, { kind: "learned" }) !== undefined,
    refutation: () => answer.verdict === "unsat",
    model: () => answer.verdict === "sat",
    "long-jump": () => run.find(0, { kind: "long-jump" }) !== undefined,
    "shared-node": () => hasSharedNode(run.figure(steps, {})),
  };
  if ((occurrence && !shows[occurrence]()) || run.opening().atoms.length !== atoms) return undefined;
  const [used, needed] = [run.rules(), rules.map(({ id }) => id)];
  const count = (among: readonly string[], id: string): number => among.filter((each) => each === id).length;
  return needed.every((id) => count(used, id) >= count(needed, id)) ? steps : undefined;
}

/** The length of the run, if the problem is one for the level. */
export function fitsLevel(input: string, setup: Setup, level: Level, mustRefute = false): number | undefined {
  const run = new TracedRun(input, { ...setup, practice: false, choices: [], confirmation: "none" });
  const steps = stepsIfItFits(run, level, mustRefute);
  run.free();
  return steps;
}
