// The element's public face. docs/embedding.md describes each member.

export interface SatScopeElement extends HTMLElement {
  /** The problem. It starts as the text between the tags, and goes back to that when it is unset. */
  get input(): string;
  set input(text: string | null | undefined);
  method: string | undefined;
  question: string | undefined;
  notation: string | undefined;
  reading: string | undefined;
  mode: string | undefined;
  options: string | undefined;
  choices: string | undefined;
  remarks: string | undefined;
  step: string | undefined;
  picture: string | undefined;
  link: string | undefined;
  theme: string | undefined;
  panels: string | undefined;
  autoplay: boolean;
  readOnly: boolean;
  /** Defined while the last step is shown. */
  readonly verdict: SatScopeEvents["satscope-verdict"]["verdict"] | undefined;
  play(): void;
  pause(): void;
}

/** `step` is the step after which it happened, `text` what was written, and `id` the move as links name it. */
export type AttemptEvent =
  | { kind: "move" | "implied" | "shown"; step: number; text?: string; id?: string }
  | { kind: "mistake"; step: number; text?: string; id?: string }
  | { kind: "part"; step: number; text?: string; selection: string }
  | { kind: "hint"; step: number }
  | { kind: "undo" | "redo" };

/** All that a student did in an exercise, in order. */
export interface AttemptRecord {
  version: 1;
  start: { choices: { step: number; id: string }[]; step: number };
  events: AttemptEvent[];
}

export interface SatScopeEvents {
  "satscope-step": { step: number; sentence: string };
  "satscope-verdict": { verdict: "sat" | "unsat" | "unknown" };
  "satscope-error": { message: string; line?: number; column?: number };
  "satscope-complete": {
    method: string;
    input: string;
    verdict: "sat" | "unsat" | "unknown";
    moves: number;
    mistakes: number;
    hints: number;
    shown: number;
    record: AttemptRecord;
  };
}

type EventMap = { [Name in keyof SatScopeEvents]: CustomEvent<SatScopeEvents[Name]> };

declare global {
  interface HTMLElementTagNameMap {
    "sat-scope": SatScopeElement;
  }
  interface GlobalEventHandlersEventMap extends EventMap {}
}
