// "Another one": random problems of the same size are tried until one makes the method work.

import type { ExerciseSummary } from "../engine/host.ts";
import type { Drill, Lesson, ProblemShape } from "../engine/types.ts";
import { freshProblem, setupOf } from "../run/request.ts";
import type { Workspace } from "../run/workspace.ts";
import { type Below, range, sample, seeded } from "./random.ts";

const TRIES = 400;

const negated = (text: string, below: Below, odds: number): string => (below(odds) === 0 ? `¬${text}` : text);

function formula(atoms: string[], connectives: number, below: Below): string {
  const parts = range(connectives + 1, 0).map((at) => negated(atoms[at] ?? atoms[below(atoms.length)] ?? "", below, 4));
  while (parts.length > 1) {
    const [left, right] = [0, 1].flatMap(() => parts.splice(below(parts.length), 1));
    parts.push(negated(`(${left} ${"∧∨∧∨→→↔"[below(7)]} ${right})`, below, 4));
  }
  return parts.join("").replace(/^\((.*)\)$/, "$1");
}

function clauses(atoms: string[], count: number, shape: ProblemShape, below: Below): string {
  const clause = (at: number): string => {
    const isHorn = shape === "horn-clauses";
    const isUnit = isHorn
      ? at <= Math.ceil(count / 4)
      : shape === "clauses-with-units" && count < 2 * atoms.length && below(3) === 0;
    const width = isUnit ? 1 : count > 3.5 * atoms.length || below(3) === 0 ? 3 : 2;
    const hasHead = width === 1 || below(5) > 0;
    const literals = sample(atoms, width, below).map((atom, place) =>
      isHorn ? (place === 0 && hasHead ? atom : `¬${atom}`) : negated(atom, below, 2),
    );
    return `{${literals.join(", ")}}`;
  };
  return sample([...new Set(range(count).map(clause))], count, below).join(", ");
}

function isWorthDoing({ must_show }: Drill, { exercises, hasConflict, hasLearned, verdict }: ExerciseSummary): boolean {
  const shows: Record<Lesson, boolean> = {
    conflict: hasConflict,
    "learned-clause": hasLearned,
    refutation: verdict === "unsat",
    model: verdict === "sat",
  };
  return exercises >= 3 && verdict !== "unknown" && (!must_show || shows[must_show]);
}

export async function loadAnother(workspace: Workspace): Promise<void> {
  const { viewer } = workspace;
  const opening = (await viewer.loaded())?.run.opening;
  const { request } = viewer;
  const drill = viewer.method?.abilities.drill;
  if (!opening || !drill) return;
  const isFormula = drill.shape === "formula";
  const count = Math.max(2, Math.min(opening.atoms.length, drill.most_atoms ?? 26));
  const atoms = [..."ABCDEGHJKLMNPQRSUWXYZabcde"].slice(0, count);
  const typedConnectives = opening.lines.flatMap(([, text]) => text.match(/[∧∨→↔⊕,]/g) ?? []).length;
  const size = Math.min(
    120,
    isFormula ? Math.max(count - 1, Math.min(8, typedConnectives)) : Math.max(opening.premises, count + 1),
  );
  viewer.tell("Looking for a problem that makes the method work…");
  const first = Number(/^# exercise (\d+)/.exec(request.input)?.[1] ?? 0) + 1;

  for (let seed = first; seed < first + TRIES; seed++) {
    // A size that is too small to show anything grows a little.
    const [grown, below] = [size + Math.floor((seed - first) / 60), seeded(seed)];
    const problem = isFormula ? formula(atoms, grown, below) : clauses(atoms, grown, drill.shape, below);
    const input = `# exercise ${seed}\n${problem}`;
    const change = { ...freshProblem(input), options: workspace.portableOptions, choices: [] };
    const summary = await viewer.ask((host) => host.summariseExercise(input, setupOf({ ...request, ...change })));
    // The user has moved on, and their work must not be overwritten.
    if (!summary) return;
    if (summary.atoms === count && isWorthDoing(drill, summary)) return workspace.replaceProblem(change);
  }
  viewer.tell("No problem of this size was found that makes the method work. Try a larger one.");
}
