import { decode, QuickRun } from "../../pkg/satscope.js";
import { wasmUrl } from "./assets.ts";
import type { Solved } from "./types.ts";
import { breathe, bytesAt, isFailure, loadWasm } from "./wasm.ts";

export interface SolveOptions {
  /** A method's name. Without one, the fastest is used. */
  method?: string;
  /** `satisfiable`, `valid`, `follows`, `equivalent` or `models`. Without one, the input decides. */
  question?: string;
  /** The method's own options, such as `{ heuristic: "moms" }`. */
  options?: Record<string, string>;
  /** Stops the run; the promise then rejects with the signal's reason. */
  signal?: AbortSignal;
}

export interface SolveResult {
  /** Of the premises and the negated goal. */
  verdict: "sat" | "unsat" | "unknown";
  /** With a goal: whether it follows. */
  holds?: boolean;
  /** When "sat": every atom of the input, by name. It has been checked against the input. */
  model?: Record<string, boolean>;
  /** From methods that count: the exact number of models, in decimal. */
  models?: string;
  /** From `obdd`: the number of inner nodes. */
  obddNodes?: number;
  /** How the text was read, and why the verdict is unknown. */
  notes: string[];
}

/** Input that could not be read. Line and column count from 1. */
export class InputError extends Error {
  override readonly name = "InputError";
  readonly line: number;
  readonly column: number;

  constructor(message: string, line: number, column: number) {
    super(message);
    this.line = line;
    this.column = column;
  }
}

const SLICE_MS = 12;
let loading: Promise<void> | undefined;

function open(input: string | Uint8Array | ArrayBuffer, { method, question, options }: SolveOptions): QuickRun {
  try {
    const text = typeof input === "string" ? input : decode(new Uint8Array(input));
    const setup = { method: method ?? "", question: question ?? "", options: Object.entries(options ?? {}) };
    return new QuickRun(text, { ...setup, choices: [] });
  } catch (thrown) {
    if (!isFailure(thrown)) throw thrown;
    throw thrown.kind === "input"
      ? new InputError(thrown.message, thrown.line, thrown.column)
      : new RangeError(thrown.message);
  }
}

function toResult({ verdict, holds, model, models, obddNodes, notes }: Solved): SolveResult {
  return {
    verdict,
    ...(holds !== undefined && { holds }),
    ...(model && { model: Object.fromEntries(model) }),
    ...(models !== undefined && { models }),
    ...(obddNodes !== undefined && { obddNodes }),
    notes,
  };
}

/** Solves a problem given as text or as a file's bytes. It works in slices, so the event loop keeps running. */
export async function solve(
  input: string | Uint8Array | ArrayBuffer,
  options: SolveOptions = {},
): Promise<SolveResult> {
  loading ??= bytesAt(wasmUrl).then(loadWasm);
  await loading;
  const run = open(input, options);
  try {
    for (;;) {
      options.signal?.throwIfAborted();
      const solved = run.work(SLICE_MS);
      if (solved) return toResult(solved);
      await breathe();
    }
  } finally {
    run.free();
  }
}
