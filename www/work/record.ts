// The record of one attempt at an exercise. Where it stands, and its score, follow from replaying its events.

import type { Choice } from "../engine/types.ts";
import { counted } from "../engine/words.ts";
import type { AttemptEvent, AttemptRecord } from "./events.ts";

/** An event that Undo takes back. */
export type Progress = Extract<AttemptEvent, { kind: "move" | "part" | "implied" | "shown" | "aside" }>;

export interface Score {
  readonly moves: number;
  readonly mistakes: number;
  readonly hints: number;
  readonly shown: number;
}

export interface Position {
  readonly choices: readonly Choice[];
  readonly step: number;
  /** The parts of the next step that have been given. */
  readonly selection?: string;
}

export interface Standing extends Position {
  readonly score: Score;
  /** What has not been taken back, in order. */
  readonly done: readonly Progress[];
  /** How often Undo can be pressed. */
  readonly undoable: number;
  readonly canRedo: boolean;
}

export function newRecord(choices: readonly Choice[], step: number): AttemptRecord {
  return { version: 1, start: { choices: [...choices], step }, events: [] };
}

export function isProgress(event: AttemptEvent): event is Progress {
  return ["move", "part", "implied", "shown", "aside"].includes(event.kind);
}

/** A table's heading that the engine has worked out, and the student did not write. */
export function isInferred(event: AttemptEvent | undefined): boolean {
  return event?.kind === "aside" && event.id === "inferred";
}

/** In the order of the choices' steps, so that the later ones come off the end. */
function positionAfter(start: Position, done: readonly Progress[]): Position {
  const choices = [...start.choices].sort((one, other) => one.step - other.step);
  let { step, selection } = start;
  for (const event of done) {
    if (event.kind === "aside") continue;
    if (event.kind === "part") {
      ({ step, selection } = event);
      continue;
    }
    while ((choices.at(-1)?.step ?? 0) > event.step) choices.pop();
    step = event.step + 1;
    if (event.id !== undefined) choices.push({ step, id: event.id });
    if (event.kind !== "implied") selection = undefined;
  }
  return { choices, step, selection };
}

/** Each entry with the moves that it implied, which come and go with it. Those from `made` on are undone. */
function entriesOf(
  events: readonly AttemptEvent[],
  beforeDropping?: (entries: readonly Progress[][]) => void,
): { entries: Progress[][]; made: number } {
  const entries: Progress[][] = [];
  let made = 0;
  for (const event of events) {
    if (event.kind === "undo") made = Math.max(0, made - 1);
    else if (event.kind === "redo") made = Math.min(entries.length, made + 1);
    else if (isProgress(event)) {
      if (made < entries.length) beforeDropping?.(entries);
      entries.length = made;
      const last = entries.at(-1);
      if (last?.at(-1)?.kind === "implied") last.push(event);
      else entries.push([event]);
      made = entries.length;
    }
  }
  return { entries, made };
}

/** It takes time in proportion to the record. src/session/marking/record.rs has the same rules for the mark. */
export function replay({ start, events }: AttemptRecord): Standing {
  const { entries, made } = entriesOf(events);
  const count = (among: readonly AttemptEvent[], ...kinds: AttemptEvent["kind"][]): number =>
    among.filter(({ kind }) => kinds.includes(kind)).length;
  const done = entries.slice(0, made).flat();
  const position = positionAfter(start, done);
  return {
    ...position,
    // An undone move goes back to its own question, past any steps that the method took before it.
    step: entries[made]?.[0]?.step ?? position.step,
    done,
    undoable: made,
    canRedo: made < entries.length,
    score: {
      moves: count(done, "move", "part"),
      mistakes: count(events, "mistake"),
      hints: count(events, "hint"),
      shown: count(events, "shown"),
    },
  };
}

/** The events that go to the furthest that the record has been, if that is further than it stands by more than a step. */
export function wayToFurthest({ events }: AttemptRecord): AttemptEvent[] {
  let dropped: readonly Progress[][] = [];
  const { entries, made } = entriesOf(events, (line) => {
    // What Redo cannot reach is made again, and a shown step would then count twice.
    const firstShown = line.findIndex((entry) => entry.some(({ kind }) => kind === "shown"));
    const own = line.slice(0, firstShown < 0 ? undefined : firstShown);
    if (own.length > dropped.length) dropped = own;
  });
  if (Math.max(entries.length, dropped.length) < made + 2) return [];
  return entries.length >= dropped.length
    ? repeated(entries.length - made, { kind: "redo" })
    : [...repeated(made, { kind: "undo" }), ...dropped.flat()];
}

/** The events that take back `done[from]` and all after it. */
export function wayBack({ done, undoable }: Standing, from: number): AttemptEvent[] {
  return repeated(undoable - done.slice(0, from).filter(({ kind }) => kind !== "implied").length, { kind: "undo" });
}

export function withEvents(record: AttemptRecord, added: readonly AttemptEvent[]): AttemptRecord {
  return { ...record, events: record.events.concat(added) };
}

export function repeated(count: number, ...events: AttemptEvent[]): AttemptEvent[] {
  return Array.from({ length: count }, () => events).flat();
}

export function scoreInWords({ moves, mistakes, hints, shown }: Score): string {
  const always = [counted(moves, "move"), counted(mistakes, "mistake"), counted(hints, "hint")];
  return [...always, ...(shown > 0 ? [`${shown} shown`] : [])].join(", ");
}
