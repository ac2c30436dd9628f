// What the default run on a problem comes to, for picking problems that teach something.

import type { Lesson, Picture, TracedRun } from "./types.ts";

/** A longer run is no exercise. */
const MOST_STEPS = 400;

export interface ExerciseSummary {
  atoms: number;
  /** The rule of each step. None if the run is too long, or gives no answer. */
  rules: (string | undefined)[];
  lessons: Record<Lesson, boolean>;
}

function hasSharedNode(picture: Picture): boolean {
  const edges = "graphs" in picture ? (picture.graphs[0]?.edges ?? []) : [];
  return edges.some(({ from }) => edges.filter(({ to }) => to === from).length > 1);
}

export function summarise(run: TracedRun): ExerciseSummary {
  const { steps, answer } = run.work(200);
  const isUsable = steps <= MOST_STEPS && answer !== undefined && answer.verdict !== "unknown";
  const frames = Array.from({ length: isUsable ? steps : 0 }, (_, step) => run.frame(step + 1, {}));
  const has = (kind: "conflict" | "learned"): boolean => run.find(0, { kind }) !== undefined;
  const last = frames.at(-1);
  return {
    atoms: run.opening().atoms.length,
    rules: frames.map(({ scene }) => scene.rule),
    lessons: {
      conflict: has("conflict"),
      "learned-clause": has("learned"),
      refutation: answer?.verdict === "unsat",
      model: answer?.verdict === "sat",
      "long-jump": frames.some(({ height }, at) => height + 1 < (frames[at - 1]?.height ?? 0)),
      "shared-node": last !== undefined && hasSharedNode(last.scene.picture),
    },
  };
}
