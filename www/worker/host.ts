// The engine's side of the conversation with the page. It lives in the worker.

import { catalog, decode, highlight, readLink, solution, TracedRun, UntracedRun } from "../../pkg/satscope.js";
import { fitsLevel } from "../engine/levels.ts";
import type {
  Checked,
  Entry,
  Failure,
  Judgement,
  Level,
  Method,
  Opening,
  Progress,
  Query,
  Setup,
  Solution,
  TextFormat,
  Trial,
  UntracedProgress,
  Verdict,
  View,
} from "../engine/types.ts";
import { isFailure, loadWasm } from "../engine/wasm.ts";
import { plainText } from "../engine/words.ts";
import { addFont } from "../layout/font.ts";
import { fromVersion1 } from "../link/migrations.ts";
import { PlannedRun, type Shown } from "./planned-run.ts";

export type Attempt<T> = { value: T } | { failure: Failure };

export interface Measured {
  verdict: Verdict;
  effort: number;
}

function using<R extends { free(): void }, T>(run: R, action: (run: R) => T): T {
  const result = action(run);
  run.free();
  return result;
}

function attempt<T>(action: () => T): Attempt<T> {
  try {
    return { value: action() };
  } catch (thrown) {
    if (isFailure(thrown)) return { failure: thrown };
    throw thrown;
  }
}

function opened<R>(runs: Map<number, R>, id: number): R {
  const run = runs.get(id);
  if (!run) throw Object.assign(new Error(`There is no run ${id}.`), { name: "RunClosed" });
  return run;
}

/** Holds the runs of all elements on a page. Each has a number, which is never used again. */
export class Host {
  readonly #runs = new Map<number, PlannedRun>();
  readonly #untracedRuns = new Map<number, UntracedRun>();

  async start(wasm: Uint8Array<ArrayBuffer>, font: Uint8Array<ArrayBuffer> | undefined): Promise<Method[]> {
    await Promise.all([loadWasm(wasm), addFont(font)]);
    return catalog();
  }

  decode(bytes: Uint8Array): Attempt<string> {
    return attempt(() => decode(bytes));
  }

  highlight(text: string): Uint32Array {
    return highlight(text);
  }

  readLink(fragment: string): { complaint: string | undefined; fields: Record<string, string> } {
    const { complaint, fields, version } = readLink(fragment);
    const given = Object.fromEntries(fields);
    return { complaint, fields: version === "1" ? fromVersion1(given) : given };
  }

  open(id: number, text: string, setup: Setup): Attempt<Opening> {
    return attempt(() => {
      const planned = new PlannedRun(text, setup);
      this.#runs.set(id, planned);
      return planned.run.opening();
    });
  }

  close(id: number): void {
    for (const runs of [this.#runs, this.#untracedRuns]) {
      runs.get(id)?.free();
      runs.delete(id);
    }
  }

  /** The input must have been opened without a failure. */
  openUntraced(id: number, text: string, setup: Setup): void {
    this.#untracedRuns.set(id, new UntracedRun(text, setup, true));
  }

  workUntraced(id: number, milliseconds: number): UntracedProgress {
    return opened(this.#untracedRuns, id).work(milliseconds);
  }

  untracedProof(id: number): string | undefined {
    return opened(this.#untracedRuns, id).proof();
  }

  export(id: number, format: TextFormat): Attempt<string> {
    return attempt(() => this.#run(id).export(format));
  }

  /** The rule's id and the sentence of each step from `first` to `last`. */
  story(id: number, last: number, first = 1): [rule: string | undefined, sentence: string][] {
    return Array.from({ length: last - first + 1 }, (_, at) => {
      const { rule, sentence } = this.#run(id).frame(first + at, {}).scene;
      return [rule?.id, plainText(sentence)];
    });
  }

  trial(id: number, values: string): Trial {
    return this.#run(id).trial(values);
  }

  judge(id: number, from: number, entry: Entry): Judgement {
    return this.#run(id).judge(from, entry);
  }

  /** Judges the rows of a text, for about this long. */
  check(id: number, from: number, entry: Entry, milliseconds: number): Checked {
    const first = this.judge(id, from, entry);
    const checked = this.checkOn(id, milliseconds);
    return { ...checked, lines: [first, ...checked.lines] };
  }

  checkOn(id: number, milliseconds: number): Checked {
    return this.#run(id).checkOn(milliseconds);
  }

  /** The rows that have not been accepted. */
  stopChecking(id: number): string {
    return this.#run(id).stopChecking() ?? "";
  }

  /** Undefined for an input that takes longer than `milliseconds`. Only `cdcl` counts conflicts. */
  measure(
    inputs: string[],
    setup: Setup,
    counts: "conflicts" | "steps",
    milliseconds: number,
  ): (Measured | undefined)[] {
    const unconfirmed: Setup = { ...setup, confirmation: "none" };
    return inputs.map((input) => {
      const run = counts === "steps" ? new TracedRun(input, unconfirmed) : new UntracedRun(input, unconfirmed, false);
      const result = using(run, () => run.work(milliseconds));
      return (
        result.answer && { verdict: result.answer.verdict, effort: "steps" in result ? result.steps : result.conflicts }
      );
    });
  }

  fitsLevel(input: string, setup: Setup, level: Level): boolean {
    return fitsLevel(input, setup, level) !== undefined;
  }

  solution(id: number, isFull: boolean): Solution {
    const { text, setup } = opened(this.#runs, id);
    return solution(text, setup, isFull);
  }

  work(id: number, milliseconds: number): Progress {
    return opened(this.#runs, id).work(milliseconds);
  }

  frame(id: number, step: number, view: View): Shown {
    return opened(this.#runs, id).frame(step, view);
  }

  find(id: number, from: number, query: Query): number | undefined {
    return this.#run(id).find(from, query);
  }

  stepForMove(id: number, shown: number, move: string): number | undefined {
    return this.#run(id).stepForMove(shown, move);
  }

  #run(id: number): TracedRun {
    return opened(this.#runs, id).run;
  }
}
