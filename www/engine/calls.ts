// What the package's functions share: loading the wasm, errors, and working in slices.

import { decode, __wbg_reset_state as resetEngine } from "../../pkg/satscope.js";
import { wasmBytes } from "./assets.ts";
import { yieldToEventLoop } from "./event-loop.ts";
import { faultIn, isFatal, isOutOfMemory } from "./faults.ts";
import { InputError, type SolveResult } from "./results.ts";
import type { Failure, RefusedChoice, Setup, Solved } from "./types.ts";
import { isFailure, loadWasm } from "./wasm.ts";

interface NamedSettings {
  method?: string;
  question?: string;
  notation?: string;
  reading?: string;
  options?: Record<string, string>;
}

const SLICE_MS = 12;
let loading: Promise<void> | undefined;

export function ready(): Promise<void> {
  loading ??= wasmBytes().then(loadWasm);
  return loading;
}

export function toError(failure: Failure): Error {
  return failure.kind === "input"
    ? new InputError(failure.message, failure.line, failure.column)
    : new RangeError(failure.message);
}

/** Counts the engines that a fault has ended. The runs of one are lost with it. */
let generation = 0;

/** Runs `action`, and turns the engine's failures into errors. After a fault, a fresh engine takes the next call. */
export function withErrors<T>(action: () => T): T {
  try {
    return action();
  } catch (thrown) {
    if (!isFatal(thrown)) throw isFailure(thrown) ? toError(thrown) : thrown;
    generation++;
    resetEngine();
    throw new (isOutOfMemory(thrown) ? RangeError : Error)(faultIn(thrown), { cause: thrown });
  }
}

/** A run in the engine, which is used and freed only while that engine lives. */
export class Held<Run extends { free(): void }> {
  readonly #run: Run;
  readonly #generation = generation;

  constructor(run: Run) {
    this.#run = run;
  }

  use<T>(action: (run: Run) => T): T {
    if (this.#generation !== generation)
      throw new Error("This run was lost when the engine ran out of memory, or failed. Start it again.");
    return withErrors(() => action(this.#run));
  }

  free(): void {
    if (this.#generation === generation) this.#run.free();
  }
}

/** As `withErrors`, with the input's text. */
export function withText<T>(input: string | Uint8Array | ArrayBuffer, action: (text: string) => T): T {
  if (typeof input !== "string" && !ArrayBuffer.isView(input) && !(input instanceof ArrayBuffer)) {
    throw new TypeError("The input must be a string or bytes.");
  }
  return withErrors(() => action(typeof input === "string" ? input : decode(new Uint8Array(input))));
}

/** Throws for the first choice that a run has not made, if there is one. */
export function expectAllMade([first]: RefusedChoice[]): void {
  if (first)
    throw new RangeError(`“${first.choice.id}” is no legal move for step ${first.choice.step}. ${first.reason}`);
}

/** Calls `work` until it has a result, letting the event loop run in between. */
export async function inSlices<T>(work: (milliseconds: number) => T | undefined, signal?: AbortSignal): Promise<T> {
  for (;;) {
    signal?.throwIfAborted();
    const result = work(SLICE_MS);
    if (result !== undefined) return result;
    await yieldToEventLoop();
  }
}

export function toResult({ verdict, checked, holds, atoms, model, models, obddNodes, notes }: Solved): SolveResult {
  const values = (bits: string): [string, boolean][] =>
    atoms.split(" ", bits.length).map((name, at) => [name, bits[at] === "1"]);
  return {
    verdict,
    checked,
    ...(holds !== undefined && { holds }),
    ...(model !== undefined && { model: Object.fromEntries(values(model)) }),
    ...(models !== undefined && { models }),
    ...(obddNodes !== undefined && { obddNodes }),
    notes,
  };
}

/** The public functions take an empty name for none, and any value for an option, so that the engine can refuse it. */
export function setupFrom({ method, question, notation, reading, options = {} }: NamedSettings): Setup {
  return {
    method: method || undefined,
    question: question || undefined,
    notation: notation || undefined,
    reading: reading || undefined,
    options: Object.entries(options).map(([name, value]) => [name, String(value)]),
  };
}
