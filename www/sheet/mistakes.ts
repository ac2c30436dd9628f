// What went wrong in a class's attempts, and each attempt as a run to watch. The engine must have been loaded.

import { TracedRun } from "../../pkg/satscope.js";
import type { Span } from "../engine/types.ts";
import { plainText } from "../engine/words.ts";
import { printChoices, printRemarks, type Remark } from "../link/fields.ts";
import { END } from "../link/request.ts";
import type { Attempt } from "../work/attempt.ts";
import type { AttemptEvent } from "../work/events.ts";
import { isInferred, replay } from "../work/record.ts";
import type { Exercise } from "./sheet.ts";
import { termsOf } from "./terms.ts";

/** Of one attempt, so many mistakes are looked at. */
const MOST_MISTAKES = 50;

type Work = Pick<Attempt, "problem" | "record">;

export interface Mistake {
  step: number;
  text: string | undefined;
  /** The engine's id for what is wrong, which is the same on every variant. */
  kind: string;
  /** What the page said to it. */
  reason: Span[];
}

export interface CommonMistake {
  exercise: number;
  students: number;
  example: string;
}

/** Each is judged again where it was made, since the record holds only what was given. */
export function mistakesIn(exercise: Exercise, { problem, record }: Work): Mistake[] {
  const { setup, is_strict, skips_units } = termsOf(exercise.fields, 1);
  const rules = { is_strict, skips_units };
  const judged = (event: AttemptEvent, at: number): Mistake[] => {
    if (event.kind !== "mistake") return [];
    const { choices, selection, done } = replay({ ...record, events: record.events.slice(0, at) });
    const run = new TracedRun(problem, { ...setup, choices: [...choices], confirmation: "none" });
    const { id, text, step } = event;
    const { kind, remark } = run.judge(step, { ...rules, selection, earlier: done, id, text });
    run.free();
    return kind ? [{ step, text, kind, reason: remark }] : [];
  };
  const places = record.events.flatMap(({ kind }, at) => (kind === "mistake" ? [at] : [])).slice(0, MOST_MISTAKES);
  return places.flatMap((at) => judged(record.events[at] as AttemptEvent, at));
}

/** `attempts` are those at one exercise, one for each student. */
export function commonMistakes(exercise: Exercise, attempts: Mistake[][]): CommonMistake[] {
  const kinds = new Map<string, CommonMistake>();
  for (const mistakes of attempts) {
    for (const [kind, { reason }] of new Map(mistakes.map((mistake) => [mistake.kind, mistake]))) {
      const known = kinds.get(kind) ?? { exercise: exercise.exercise.number, students: 0, example: plainText(reason) };
      kinds.set(kind, { ...known, students: known.students + 1 });
    }
  }
  return [...kinds.values()];
}

/** The fields of a link that plays the student's moves, with what they wrote and where they had help as its remarks. */
export function replayFields(
  exercise: Exercise,
  work: Work,
  practised: Record<string, string>,
): Record<string, string> {
  const { done, choices, step: last } = replay(work.record);
  const said = (step: number, text: string): Remark => ({ step, text: text.replace(/\s+/g, " "), isQuestion: false });
  const remarks = [
    ...done.flatMap((event) => {
      const { kind, step, text } = event;
      if (kind === "shown") return [said(step + 1, "This step was shown.")];
      return text === undefined || kind === "implied" || isInferred(event)
        ? []
        : [said(step + (kind === "move" ? 1 : 0), `Wrote “${text}”.`)];
    }),
    ...work.record.events.flatMap((event) => (event.kind === "hint" ? [said(event.step, "Took a hint.")] : [])),
    ...mistakesIn(exercise, work).map(({ step, text, reason }) =>
      said(step, `Mistake${text ? ` “${text}”` : ""}: ${plainText(reason)}`),
    ),
    said(last, "The student's own moves end here."),
  ];
  return {
    ...practised,
    ...exercise.fields,
    mode: "watch",
    choices: printChoices(choices),
    scripted: String(END),
    remarks: printRemarks(remarks),
  };
}
