import { TracedRun } from "../../pkg/satscope.js";
import { expectAllMade, Held, inSlices, ready, setupFrom, withText } from "./calls.ts";
import type { SolveResult } from "./results.ts";
import type { SolveOptions } from "./solve.ts";
import { plainText, ruleName } from "./words.ts";

export interface TraceOptions extends Pick<SolveOptions, "question" | "notation" | "reading" | "options" | "signal"> {
  /** A method's name; `dpll` by default. */
  method?: string;
  /** The move `id`, from `Step.moves`, makes the step with that number. */
  choices?: { step: number; id: string }[];
}

export interface Step {
  /** The name of the rule that the step applied; empty at the start. */
  rule: string;
  sentence: string;
  /** The legal moves for the next step, if that is a choice; the first 120 of them. */
  moves: { id: string; label: string }[];
}

export interface Trace {
  /** The number of the last step. Step 0 is the start. */
  readonly steps: number;
  readonly verdict: SolveResult["verdict"];
  at(step: number): Step;
  /** Releases the trace's memory at once, without waiting for garbage collection. */
  close(): void;
}

/** Runs a method to its end, and lets you look at any step. */
export async function trace(input: string | Uint8Array | ArrayBuffer, settings: TraceOptions = {}): Promise<Trace> {
  const { method = "dpll", choices = [], signal } = settings;
  await ready();
  const setup = { ...setupFrom({ ...settings, method }), choices };
  const held = new Held(withText(input, (text) => new TracedRun(text, setup)));
  try {
    const { steps, answer, refused } = await inSlices(
      (milliseconds) => [held.use((run) => run.work(milliseconds))].find(({ done }) => done),
      signal,
    );
    expectAllMade(refused);
    let isClosed = false;
    const close = (): void => {
      if (!isClosed) held.free();
      isClosed = true;
    };
    const at = (step: number): Step => {
      if (isClosed) throw new Error("The trace is closed.");
      if (!Number.isInteger(step) || step < 0 || step > steps) throw new RangeError(`The steps go from 0 to ${steps}.`);
      const { scene, next } = held.use((run) => run.frame(step, {}));
      return {
        rule: scene.rule ? ruleName(scene.rule) : "",
        sentence: plainText(scene.sentence),
        moves: next.map(({ id, label }) => ({ id, label })),
      };
    };
    return { steps, verdict: answer?.verdict ?? "unknown", at, close };
  } catch (error) {
    held.free();
    throw error;
  }
}
