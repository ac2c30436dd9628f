// The one model of a student's work, and the one merge. A browser's storage, a course system and a hand-in each hold
// some attempts, and whoever has two such copies merges them.
//
// Invariant: `merge` is commutative, associative and idempotent, and it drops an attempt only for one that has all its
// events and earns no less. So copies come to the same state in any order, and no accepted step is ever lost.

import type { AttemptEvent, AttemptRecord } from "./events.ts";
import { isProgress } from "./record.ts";

export const LINE_MARKS = ["known", "prose", "unreadable", "mistake"] as const;

/** What the record does not tell of a line that was written. No mark rests on it. */
export interface LineNote {
  /** The place in the record of the line's own event. With a `mark` it has none, and follows this one, or -1. */
  readonly at: number;
  readonly mark?: (typeof LINE_MARKS)[number];
  /** Where that is not the event's text. It is empty for a text that a button has given. */
  readonly written?: string;
  readonly remark?: string;
  readonly passedOver?: readonly string[];
}

/** What is kept of one go at an exercise. */
export interface Effort {
  /** Starting afresh begins a new round. Within one, the record only grows. */
  readonly round: number;
  readonly record: AttemptRecord;
  readonly isFinished: boolean;
  /** When the student last did something to it, in milliseconds since 1970; 0 if that is not known. */
  readonly changedAt: number;
  /** What is in the box “Your step”, after any lines that are still to be checked. */
  readonly draft?: string;
  readonly notes?: readonly LineNote[];
  /** The step that was on show, after any that the method took by itself. */
  readonly step?: number;
}

/** How a sheet had set an exercise, by which it is found again after the sheet has been edited. */
export interface Setting {
  /** That of its block. */
  readonly task: string;
  readonly number?: number;
  readonly fields?: Record<string, string>;
  readonly points?: number;
  /** A hash of the text above it. */
  readonly lead?: string;
  /** Of blocks that set the same task: which of them has the attempt's key, and the points of them all. */
  readonly slot?: number;
  readonly allPoints?: string;
}

export interface Attempt extends Effort {
  /** With the problem, it names the exercise. */
  readonly key: string;
  readonly problem: string;
  readonly setting?: Setting;
  /** A course system had no room for all of its events. */
  readonly isAbridged?: boolean;
  /** Of a finished attempt of which it had room for no event: the share of the points that it earned. */
  readonly share?: number;
  /** It was last worked on where a course system gave no credit. */
  readonly isUncredited?: boolean;
}

type Texts = Partial<Record<"step" | "text" | "id" | "selection", unknown>>;

function isSameEvent(one: AttemptEvent & Texts, other: (AttemptEvent & Texts) | undefined): boolean {
  if (one === other) return true;
  return (
    one.kind === other?.kind &&
    one.step === other.step &&
    one.text === other.text &&
    one.id === other.id &&
    one.selection === other.selection
  );
}

/** Whether `later` has all the events of `earlier`, and perhaps more after them. */
export function continues(later: Effort, earlier: Effort): boolean {
  const [long, short] = [later.record, earlier.record];
  const startOf = ({ start }: AttemptRecord): string =>
    [start.step, ...start.choices.map(({ step, id }) => `${step}:${id}`)].join();
  return (
    later.round === earlier.round &&
    long.events.length >= short.events.length &&
    startOf(long) === startOf(short) &&
    short.events.every((event, at) => isSameEvent(event, long.events[at]))
  );
}

/** A partial order. What was finished stays beside whatever went on from it, unless that has come back to the same end. */
function covers(later: Attempt, earlier: Attempt): boolean {
  const isAlike = later.key === earlier.key && later.problem === earlier.problem && later.share === earlier.share;
  if (!isAlike || !continues(later, earlier)) return false;
  return (
    !earlier.isFinished ||
    (later.isFinished && !later.record.events.slice(earlier.record.events.length).some(isProgress))
  );
}

function compareTexts(one: string, other: string): number {
  return one < other ? -1 : Number(one > other);
}

/** All but the record and the step, as a text that is the same whatever the order of the fields. */
function detailsOf({ draft, notes, setting, isAbridged, isUncredited }: Attempt): string {
  return JSON.stringify([!isAbridged, !isUncredited, setting ?? 0, draft ?? "", notes ?? 0]);
}

/** Of two copies of one attempt, the details of the later. */
function joined(one: Attempt, other: Attempt): Attempt {
  const order =
    one.changedAt - other.changedAt ||
    (one.draft?.length ?? 0) - (other.draft?.length ?? 0) ||
    compareTexts(detailsOf(one), detailsOf(other));
  const later = order >= 0 ? one : other;
  const step = Math.max(one.step ?? -1, other.step ?? -1);
  return step === (later.step ?? -1) ? later : { ...later, step };
}

/** Any fixed order will do. Records are looked into only where all else is equal. */
function compareAttempts(one: Attempt, other: Attempt): number {
  const eventsOf = ({ record: { start, events } }: Attempt): string =>
    JSON.stringify([
      start,
      events.map((event: AttemptEvent & Texts) => [event.kind, event.step, event.text, event.id, event.selection]),
    ]);
  return (
    compareTexts(one.key, other.key) ||
    compareTexts(one.problem, other.problem) ||
    one.round - other.round ||
    (one.share ?? -1) - (other.share ?? -1) ||
    one.record.events.length - other.record.events.length ||
    Number(one.isFinished) - Number(other.isFinished) ||
    compareTexts(eventsOf(one), eventsOf(other))
  );
}

export function merge(...copies: (readonly Attempt[])[]): Attempt[] {
  let kept: Attempt[] = [];
  for (const attempt of copies.flat()) {
    const cover = kept.find((own) => covers(own, attempt));
    if (!cover) kept = [...kept.filter((own) => !covers(attempt, own)), attempt];
    else if (covers(attempt, cover)) kept = kept.map((own) => (own === cover ? joined(own, attempt) : own));
  }
  return kept.sort(compareAttempts);
}

/** Whether merging it in would add no event. */
export function isAmong(attempt: Attempt, attempts: readonly Attempt[]): boolean {
  return attempts.some((own) => covers(own, attempt));
}

export function isBegun({ record, isFinished }: Effort): boolean {
  return record.events.length > 0 || isFinished;
}
