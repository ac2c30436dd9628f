// The lines that a student has written and that stand, each with its mark. They follow from the record and its notes.

import type { LineNote } from "../work/attempt.ts";
import type { AttemptEvent } from "../work/events.ts";
import { isInferred, type Progress } from "../work/record.ts";

export interface OwnLine extends Omit<LineNote, "at"> {
  readonly written: string;
  /** So many of the events that stand come before it. */
  readonly after: number;
  readonly note?: LineNote;
}

export function ownLines(
  events: readonly AttemptEvent[],
  done: readonly Progress[],
  notes: readonly LineNote[],
): OwnLine[] {
  const notesAt = new Map<AttemptEvent | undefined, LineNote[]>();
  for (const note of notes) {
    const others = notesAt.get(events[note.at]) ?? [];
    others.push(note);
    notesAt.set(events[note.at], others);
  }
  return [undefined, ...done].flatMap((event, count) => {
    const near = notesAt.get(event) ?? [];
    const text = event?.kind === "implied" || isInferred(event) ? "" : event?.text;
    // A heading that was inferred goes with the row after it.
    const after = count - (isInferred(done[count - 2]) ? 2 : 1);
    return [
      { written: text ?? "", ...near.find(({ mark }) => !mark), after },
      ...near.filter(({ mark }) => mark).map((note) => ({ written: "", ...note, after: count, note })),
    ].filter(({ written }) => written);
  });
}

export const isNumbered = (text: string): boolean => /^\s*\(?\d+[.)] /.test(text);

const lineCount = (text: string): number => text.match(/\S.*/g)?.length ?? 0;

/**
 * How many of the accepted lines the text begins with, if it is the whole solution again, and what it has after them.
 * `unaccepted` is what last went back into the box.
 */
export function alreadyMarked(
  text: string,
  lines: readonly OwnLine[],
  unaccepted: string | undefined,
): { count: number; rest: string } {
  let [count, rest] = [0, text.trim()];
  for (const { written } of lines) {
    const own = written.trim();
    const after = rest.slice(own.length);
    // LaTeX may have several rows on a line.
    if (!rest.startsWith(own) || !(/^[ \t]*(\r|\n|$)/.test(after) || own.endsWith("\\\\"))) break;
    [count, rest] = [count + 1, after.trimStart()];
  }
  const [same, size] = [lines.slice(0, count), lineCount(text)];
  // Truth values alone may well be the next cells, which happen to be like the first.
  const areValues = same.every(({ written }) => /^[\s,|TFVW01⊤⊥]*$/i.test(written));
  // One step may come twice in a solution, but hardly under the same number.
  const isSameStart = same.filter(({ mark }) => !mark).length > 1 || same.some(({ written }) => isNumbered(written));
  const isWhole = areValues
    ? count === lines.length && unaccepted !== undefined && size >= lineCount(unaccepted) + count
    : count === lines.length || (size >= lines.length && isSameStart);
  return isWhole && (rest || count > 1) ? { count, rest } : { count: 0, rest: text };
}
