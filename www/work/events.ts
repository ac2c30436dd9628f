// The record of an attempt. It is public: docs/practice.md describes it.

/** `step` is the step after which it happened, `text` what was written, and `id` the move as links name it. */
export type AttemptEvent =
  | { kind: "move" | "implied" | "shown"; step: number; text?: string; id?: string }
  | { kind: "mistake"; step: number; text?: string; id?: string }
  | { kind: "part"; step: number; text?: string; selection: string }
  | { kind: "aside"; step: number; text: string; id?: "inferred" }
  | { kind: "hint"; step: number }
  | { kind: "undo" | "redo" };

/** All that a student did in an exercise, in order. */
export interface AttemptRecord {
  version: 1;
  start: { choices: { step: number; id: string }[]; step: number };
  events: AttemptEvent[];
}
