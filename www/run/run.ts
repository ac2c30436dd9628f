// One run in the engine: how its problem was read, and the steps that have been found so far.

import type { Entry, Failure, Judgement, Method, Opening, Progress } from "../engine/types.ts";
import { type RunRequest, setupOf } from "../link/request.ts";
import type { Engine } from "../worker/engine.ts";
import { Handle, type Question } from "./handle.ts";

const SLICE_MS = 15;
/** A run that ends within its first slice is drawn once, with its whole trace known. */
const FIRST_SLICE_MS = 60;
const FARTHEST_AWAITED = 100_000;

/** A text that has been judged, to its end or until that was called off. */
export interface CheckedText {
  readonly lines: readonly Judgement[];
  /** The rows that were not accepted, as they were written. */
  readonly rest: string;
  /** Their number. */
  readonly left: number;
}

export class Run {
  readonly request: RunRequest;
  readonly opening: Opening;
  readonly #handle: Handle;
  #progress: Progress;
  #exploration: AbortController | undefined;

  /** The run lasts until `signal` is aborted. Whatever is being asked of it then rejects with an `AbortError`. */
  static async open(engine: Engine, request: RunRequest, signal: AbortSignal): Promise<Run | Failure> {
    const handle = new Handle(engine, signal);
    const setup = { ...setupOf(request), confirmation: "thorough" } as const;
    const opened = await handle.ask(async (host, id) => host.open(id, request.input, setup));
    if ("failure" in opened) return opened.failure;
    const progress = await handle.ask((host, id) => host.work(id, engine.hasWorker ? FIRST_SLICE_MS : SLICE_MS));
    return new Run(handle, request, opened.value, progress);
  }

  private constructor(handle: Handle, request: RunRequest, opening: Opening, progress: Progress) {
    this.#handle = handle;
    this.request = request;
    this.opening = opening;
    this.#progress = progress;
  }

  get signal(): AbortSignal {
    return this.#handle.signal;
  }

  get method(): Method | undefined {
    return this.#handle.engine.catalog.find(({ name }) => name === this.opening.method);
  }

  get progress(): Progress {
    return this.#progress;
  }

  get isExploring(): boolean {
    return this.#exploration !== undefined && !this.signal.aborted;
  }

  ask<T>(question: Question<T>): Promise<T> {
    return this.#handle.ask(question);
  }

  /** Works until the step is known. The end of a run, and a step too far to wait for, are left to `explore`. */
  async reach(step: number): Promise<void> {
    while (step <= FARTHEST_AWAITED && this.#progress.steps < step && !this.#progress.answer && !this.#progress.done)
      this.#progress = await this.ask((host, id) => host.work(id, SLICE_MS));
  }

  /** Judges a text that follows step `from`, up to its first wrong row, and for as long as `goesOn` says so. */
  async check(from: number, entry: Entry, goesOn: (done: number, left: number) => boolean): Promise<CheckedText> {
    const slice = this.#handle.engine.hasWorker ? FIRST_SLICE_MS : SLICE_MS;
    let checked = await this.ask((host, id) => host.check(id, from, entry, slice));
    let { lines } = checked;
    while (!checked.is_over && goesOn(lines.length, checked.left)) {
      checked = await this.ask((host, id) => host.checkOn(id, slice));
      lines = lines.concat(checked.lines);
    }
    const { left } = checked;
    return { lines, left, rest: left > 0 ? await this.ask((host, id) => host.stopChecking(id)) : "" };
  }

  /** Lets the engine run ahead, until the end or `stopExploring`. `afterSlice` may call that. */
  async explore(afterSlice: () => void): Promise<void> {
    this.stopExploring();
    if (this.#progress.done) return;
    const exploration = new AbortController();
    this.#exploration = exploration;
    try {
      while (!exploration.signal.aborted && !this.#progress.done) {
        // Even after a stop, the engine knows these steps and may show them.
        this.#progress = await this.ask((host, id) => host.work(id, SLICE_MS));
        afterSlice();
      }
    } finally {
      if (!exploration.signal.aborted) this.stopExploring();
    }
  }

  stopExploring(): void {
    this.#exploration?.abort();
    this.#exploration = undefined;
  }
}
