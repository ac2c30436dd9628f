// Whether what has been read from storage or from a file has the shape that it should.

import { type Attempt, LINE_MARKS, type Setting } from "./attempt.ts";
import type { AttemptEvent, AttemptRecord } from "./events.ts";

export type Unknown = Record<string, unknown> | null | undefined;

export const isText = (value: unknown): value is string => typeof value === "string";
const isCount = (value: unknown): boolean =>
  Number.isInteger(value) && (value as number) >= 0 && (value as number) < 2 ** 32;
const isOptional = (value: unknown, test: (value: unknown) => boolean): boolean => value === undefined || test(value);

export function isListOf(value: unknown, test: (each: Unknown) => boolean): boolean {
  return Array.isArray(value) && value.every(test);
}

/** Undefined if the text is not whole JSON. */
export function parsed(text: string | undefined): Unknown {
  try {
    return JSON.parse(text ?? "");
  } catch {
    return undefined;
  }
}

/** Suspend data names a kind by its place here, so a new one goes on the end. */
export const KINDS: AttemptEvent["kind"][] = [
  "move",
  "implied",
  "shown",
  "part",
  "mistake",
  "hint",
  "undo",
  "redo",
  "aside",
];

function isEvent(event: Unknown): boolean {
  const kind = event?.kind as AttemptEvent["kind"];
  const hasTexts =
    isOptional(event?.text, isText) && isOptional(event?.id, isText) && isOptional(event?.selection, isText);
  const hasStep = kind === "undo" || kind === "redo" ? isOptional(event?.step, isCount) : isCount(event?.step);
  return KINDS.includes(kind) && hasTexts && hasStep;
}

export function isRecord(value: unknown): value is AttemptRecord {
  const record = value as Unknown;
  const start = record?.start as Unknown;
  const isChoice = (choice: Unknown): boolean => isCount(choice?.step) && isText(choice?.id);
  return (
    record?.version === 1 &&
    isCount(start?.step) &&
    isListOf(start?.choices, isChoice) &&
    isListOf(record.events, isEvent)
  );
}

export function isSetting(value: unknown): value is Setting {
  const setting = value as Unknown;
  const areFields = (fields: unknown): boolean => Boolean(fields) && Object.values(fields as object).every(isText);
  return isText(setting?.task) && isOptional(setting.fields, areFields) && isOptional(setting.slot, isCount);
}

function isLineNote(note: Unknown): boolean {
  return (
    Number.isInteger(note?.at) &&
    [note?.written, note?.remark].every((text) => isOptional(text, isText)) &&
    isOptional(note?.mark, (mark) => LINE_MARKS.some((known) => known === mark)) &&
    isOptional(note?.passedOver, (words) => isListOf(words, isText))
  );
}

export function isAttempt(value: unknown): value is Attempt {
  const attempt = value as Unknown;
  return (
    isText(attempt?.key) &&
    isText(attempt.problem) &&
    [attempt.round, attempt.changedAt].every(Number.isFinite) &&
    isRecord(attempt.record) &&
    isOptional(attempt.draft, isText) &&
    isOptional(attempt.notes, (notes) => isListOf(notes, isLineNote)) &&
    isOptional(attempt.step, isCount) &&
    isOptional(attempt.share, (share) => typeof share === "number" && share >= 0 && share <= 1) &&
    isOptional(attempt.setting, isSetting)
  );
}
