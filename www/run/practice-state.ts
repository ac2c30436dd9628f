// Where a practising student stands, as a pure function of what has happened. `Practice` does all that takes time.
//
// Invariant: a line that was entered is in `waiting`, in the record or in the box, and one event moves it on. So whenever
// the state is saved, no line is lost or entered twice.

import type { Judgement, Span } from "../engine/types.ts";
import type { Effort, LineNote } from "../work/attempt.ts";
import type { AttemptEvent, AttemptRecord } from "../work/events.ts";
import {
  isInferred,
  isProgress,
  newRecord,
  repeated,
  replay,
  type Standing,
  wayBack,
  wayToFurthest,
  withEvents,
} from "../work/record.ts";
import { type Feedback, feedbackOn, feedbackOnAll, isRefusal, note, unchecked } from "./feedback.ts";
import type { OwnLine } from "./own-lines.ts";
import { eventsOf, type Given, recorded } from "./recording.ts";
import type { CheckedText } from "./run.ts";

/** Lines that were entered together. */
export interface Paste {
  readonly text: string;
}

export interface PracticeState {
  readonly round: number;
  readonly record: AttemptRecord;
  readonly standing: Standing;
  readonly notes: readonly LineNote[];
  /** The step that belongs on show: that of the standing, or a later one if the method has taken steps by itself. */
  readonly reached: number;
  /** So many steps in a row has the method taken by itself. */
  readonly unasked: number;
  /** The end has been seen, and told. */
  readonly isFinished: boolean;
  readonly draft: string;
  readonly waiting: readonly Paste[];
  /** What the last check has put back into the box. */
  readonly unaccepted?: string;
  readonly feedback: Feedback | undefined;
  /** What Undo brings back straight after Start again: another attempt, or so many entries of this one. */
  readonly beforeRestart: Effort | number | undefined;
  /** Where it was mending that took those entries back: what else Undo restores, and what was put into the box. */
  readonly beforeMending?: Pick<PracticeState, "notes" | "draft"> & { readonly filled: string };
}

export type PracticeEvent =
  /** Another run is on its way. `wasSaved` says that the box and the waiting lines are kept with the exercise. */
  | { kind: "left"; wasSaved: boolean }
  /** An attempt is taken up. What has been typed since the last one was left belongs to it. */
  | { kind: "took up"; effort: Effort }
  /** The student has gone over to another attempt of theirs. */
  | { kind: "switched"; effort: Effort }
  /** Another tab or a hand-in has gone further. */
  | { kind: "overtaken"; effort: Effort }
  | { kind: "typed"; text: string }
  | { kind: "submitted" }
  | { kind: "judged"; given: Given; judgement: Judgement }
  /** The same for the first paste, less the lines that were `skipped` at its start. */
  | ({ kind: "checked"; skipped: number } & CheckedText)
  | { kind: "check is slow" }
  /** The pastes after the first go back into the box. */
  | { kind: "cancelled" }
  /** These last lines are taken back. They go into the box, unless a paste has others in their place. */
  | { kind: "mending" | "replaced"; lines: readonly OwnLine[] }
  /** The first paste cannot be checked any further. */
  | { kind: "interrupted" }
  | { kind: "selected" }
  | { kind: "hinted"; step: number; hint: Span[] }
  | { kind: "undo" | "redo" }
  | { kind: "went to the furthest" }
  /** With a round, a new attempt begins. Without, all entries are taken back. */
  | { kind: "started again"; round?: number }
  | { kind: "method stepped"; step: number }
  | { kind: "finished" };

const EMPTY = newRecord([], 0);

export const NOT_PRACTISING: PracticeState = {
  round: 0,
  record: EMPTY,
  standing: replay(EMPTY),
  notes: [],
  reached: 0,
  unasked: 0,
  isFinished: false,
  draft: "",
  waiting: [],
  feedback: undefined,
  beforeRestart: undefined,
};

const joined = (...texts: string[]): string => texts.filter(Boolean).join("\n");

/** All that has been written and not judged. */
export function unjudged({ waiting, draft }: PracticeState): string {
  return joined(...waiting.map(({ text }) => text), draft);
}

export function effortOf(state: PracticeState, changedAt: number): Effort {
  const { round, record, isFinished, reached, notes } = state;
  return {
    round,
    record,
    isFinished,
    changedAt,
    draft: unjudged(state),
    step: reached,
    ...(notes.length > 0 && { notes }),
  };
}

function at({ round, record, isFinished, step = 0, notes = [] }: Effort): PracticeState {
  const standing = replay(record);
  return { ...NOT_PRACTISING, round, record, standing, notes, isFinished, reached: Math.max(step, standing.step) };
}

/** Events that move nothing, such as a mistake. */
function noted(state: PracticeState, events: AttemptEvent[]): PracticeState {
  if (events.length === 0) return state;
  const record = withEvents(state.record, events);
  return { ...state, record, standing: replay(record) };
}

function unrefused(notes: readonly LineNote[]): readonly LineNote[] {
  return isRefusal(notes.at(-1)?.mark) ? notes.slice(0, -1) : notes;
}

function moved(state: PracticeState, events: AttemptEvent[]): PracticeState {
  const record = withEvents(state.record, events);
  const standing = replay(record);
  const fresh = { unasked: 0, isFinished: false, beforeRestart: undefined, beforeMending: undefined };
  return { ...state, ...fresh, record, standing, notes: unrefused(state.notes), reached: standing.step };
}

/** `last` is the latest of the judgements that the events come from. */
function entered(state: PracticeState, events: AttemptEvent[], last: Judgement): PracticeState {
  const reached = last.step + Number(last.ruling === "move");
  return { ...(events.some(isProgress) ? moved : noted)(state, events), reached };
}

function judged(before: PracticeState, given: Given, judgement: Judgement): PracticeState {
  const events = eventsOf(judgement, given, before.record.events.at(-1));
  const state = { ...entered(before, events, judgement), feedback: feedbackOn(judgement) };
  if (given.text === undefined || !events.some(isProgress)) return state;
  return { ...state, notes: [...state.notes, { at: state.record.events.length - 1, written: "" }] };
}

function checked(before: PracticeState, { lines, rest, left }: CheckedText, skipped: number): PracticeState {
  const { record, standing, draft } = before;
  const [[paste, ...waiting], last] = [before.waiting, lines.at(-1)];
  const state = { ...before, waiting, notes: unrefused(before.notes) };
  if (!last) return { ...state, feedback: note("These lines are marked already.") };
  if (skipped + left === 0 && lines.every(({ ruling, is_aside }) => ruling === "prose" && !is_aside))
    return { ...state, draft: joined(paste?.text ?? "", draft), feedback: feedbackOn(last) };
  const anchor = record.events.lastIndexOf(standing.done.at(-1) as AttemptEvent);
  const { events, notes } = recorded(lines, record.events, anchor);
  return {
    ...entered(state, events, last),
    notes: state.notes.concat(notes),
    // One refused line does not get in the way of the next one that is being typed. The list still has it.
    draft: draft && left === 1 && isRefusal(last.ruling) ? draft : joined(rest, draft),
    unaccepted: rest || undefined,
    feedback: feedbackOnAll(lines, left, skipped),
  };
}

function takenBack(state: PracticeState, lines: readonly OwnLine[]): PracticeState {
  const undos = wayBack(state.standing, lines[0]?.after ?? state.standing.done.length);
  // The other lines without an event go with the entry that they follow.
  const gone = new Set(lines.flatMap(({ after, note }) => (after === lines[0]?.after ? [note] : [])));
  const back = undos.length > 0 ? moved(state, undos) : state;
  return { ...back, notes: unrefused(back.notes).filter((note) => !gone.has(note)), unaccepted: undefined };
}

function mending(state: PracticeState, lines: readonly OwnLine[]): PracticeState {
  const { notes, draft, standing } = state;
  const [back, filled] = [takenBack(state, lines), joined(...lines.map(({ written }) => written), draft)];
  return {
    ...back,
    draft: filled,
    beforeRestart: standing.undoable - back.standing.undoable,
    beforeMending: { notes, draft, filled },
    feedback: note("Your lines from there on are in the box. Undo puts them back."),
  };
}

function undone(state: PracticeState): PracticeState {
  const { beforeRestart, beforeMending, standing, draft, waiting } = state;
  if (typeof beforeRestart === "object")
    return { ...at(beforeRestart), draft: draft || (beforeRestart.draft ?? ""), waiting };
  if (beforeRestart !== undefined) {
    const { filled, ...restored } = beforeMending ?? {};
    const again = beforeRestart > 0 ? moved(state, repeated(beforeRestart, { kind: "redo" })) : state;
    return { ...again, ...restored, ...(draft !== filled && { draft }), beforeRestart: undefined, feedback: undefined };
  }
  if (standing.undoable === 0) return state;
  const back = { ...moved(state, [{ kind: "undo" }]), feedback: undefined };
  // A heading that was inferred is not on show, so it comes and goes with its first row.
  return isInferred(back.standing.done.at(-1)) ? undone(back) : back;
}

function redone(state: PracticeState): PracticeState {
  if (!state.standing.canRedo) return state;
  const on = { ...moved(state, [{ kind: "redo" }]), feedback: undefined };
  return isInferred(on.standing.done.at(-1)) ? redone(on) : on;
}

function startedAgain(state: PracticeState, round: number | undefined): PracticeState {
  const { record, standing, waiting } = state;
  const feedback = note("You have started again. Undo brings your work back.");
  if (round === undefined) {
    const { undoable } = standing;
    return undoable === 0
      ? state
      : {
          ...moved(state, repeated(undoable, { kind: "undo" })),
          beforeRestart: undoable,
          feedback,
          notes: unrefused(state.notes).filter(({ at }) => at >= 0),
        };
  }
  const fresh = { ...NOT_PRACTISING, round, waiting };
  if (record.events.length > 0) return { ...fresh, beforeRestart: effortOf({ ...state, waiting: [] }, 0), feedback };
  return record.start.step > 0 || record.start.choices.length > 0 ? fresh : state;
}

export function reduce(state: PracticeState, event: PracticeEvent): PracticeState {
  const { draft, waiting } = state;
  switch (event.kind) {
    case "left":
      return { ...NOT_PRACTISING, draft: event.wasSaved ? "" : unjudged(state) };
    case "took up": {
      const kept = event.effort.draft ?? "";
      const feedback = kept.includes("\n") ? note("The lines in the box are still to be checked.") : undefined;
      const unaccepted = isRefusal(event.effort.notes?.at(-1)?.mark) ? kept : undefined;
      return { ...at(event.effort), waiting, feedback, unaccepted, draft: joined(...new Set([kept, draft])) };
    }
    case "switched":
      return { ...at(event.effort), waiting, draft: event.effort.draft || draft };
    case "overtaken":
      return { ...at(event.effort), waiting, draft };
    case "typed":
      return { ...state, draft: event.text };
    case "submitted":
      return { ...state, draft: "", waiting: [...waiting, { text: draft.trim() }] };
    case "judged":
      return judged(state, event.given, event.judgement);
    case "checked":
      return checked(state, event, event.skipped);
    case "check is slow":
      return { ...state, feedback: note("Checking your lines…") };
    case "cancelled":
      return { ...state, waiting: waiting.slice(0, 1), draft: unjudged({ ...state, waiting: waiting.slice(1) }) };
    case "interrupted":
      return {
        ...state,
        waiting: waiting.slice(1),
        draft: joined(waiting[0]?.text ?? "", draft),
        feedback: unchecked("the engine has stopped. What you wrote is back in the box: press Check to go on."),
      };
    case "mending":
      return mending(state, event.lines);
    case "replaced":
      return takenBack(state, event.lines);
    case "selected":
      return state.feedback?.kind === "hint" ? state : { ...state, feedback: undefined };
    case "hinted": {
      const asked = state.feedback?.kind === "hint" ? state : noted(state, [{ kind: "hint", step: event.step }]);
      return { ...asked, feedback: { kind: "hint", spans: event.hint } };
    }
    case "undo":
      return undone(state);
    case "redo":
      return redone(state);
    case "went to the furthest":
      return { ...moved(state, wayToFurthest(state.record)), feedback: undefined };
    case "started again":
      return startedAgain(state, event.round);
    case "method stepped":
      return { ...state, reached: event.step, unasked: state.unasked + 1 };
    case "finished":
      return { ...state, isFinished: true };
  }
}
