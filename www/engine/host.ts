// The engine's side of the conversation with the page. It lives in the worker.

import { catalog, decode, QuickRun, TracedRun } from "../../pkg/satscope.js";
import type { Figure } from "../layout/figure.ts";
import { addFont } from "../layout/font.ts";
import { layOut } from "../layout/lay-out.ts";
import type { Failure, Frame, Headway, Method, Opening, Progress, Setup, View } from "./types.ts";
import { isFailure, loadWasm } from "./wasm.ts";

export interface Attempt<T> {
  value?: T;
  failure?: Failure;
}

/** A frame with its figure laid out, so that the page only has to draw. */
export interface Shown extends Frame {
  figure?: Figure;
}

function attempt<T>(action: () => T): Attempt<T> {
  try {
    return { value: action() };
  } catch (thrown) {
    if (isFailure(thrown)) return { failure: thrown };
    throw thrown;
  }
}

/** Holds the runs of all elements on a page, each under its own number. */
export class Host {
  readonly #runs = new Map<number, TracedRun>();
  readonly #quickRuns = new Map<number, QuickRun>();

  async start(wasm: Uint8Array<ArrayBuffer>, font: Uint8Array<ArrayBuffer> | undefined): Promise<Method[]> {
    await Promise.all([loadWasm(wasm), addFont(font)]);
    return catalog();
  }

  decode(bytes: Uint8Array): Attempt<string> {
    return attempt(() => decode(bytes));
  }

  /** On a failure the earlier run stays, so that its picture can still be shown. */
  open(id: number, text: string, setup: Setup): Attempt<Opening> {
    return attempt(() => {
      const run = new TracedRun(text, setup);
      this.#runs.get(id)?.free();
      this.#runs.set(id, run);
      return run.opening();
    });
  }

  close(id: number): void {
    for (const runs of [this.#runs, this.#quickRuns]) {
      runs.get(id)?.free();
      runs.delete(id);
    }
  }

  /** The input must have been opened without a failure. */
  openQuick(id: number, text: string, setup: Setup): void {
    this.#quickRuns.get(id)?.free();
    this.#quickRuns.set(id, new QuickRun(text, setup, true));
  }

  workQuick(id: number, milliseconds: number): Headway {
    return this.#quickRuns.get(id)?.work(milliseconds) ?? { conflicts: 0, answer: undefined, done: true };
  }

  proof(id: number, isQuick: boolean): string | undefined {
    return (isQuick ? this.#quickRuns : this.#runs).get(id)?.proof();
  }

  work(id: number, milliseconds: number): Progress {
    return this.#run(id).work(milliseconds);
  }

  frame(id: number, step: number, view: View): Shown {
    const frame = this.#run(id).frame(step, view);
    const { picture } = frame.scene;
    return picture.kind === "figure" ? { ...frame, figure: layOut(picture) } : frame;
  }

  find(id: number, from: number, mark: string, forwards: boolean): number | undefined {
    return this.#run(id).find(from, mark, forwards);
  }

  stepForMove(id: number, shown: number, move: string): number | undefined {
    return this.#run(id).stepForMove(shown, move);
  }

  #run(id: number): TracedRun {
    const run = this.#runs.get(id);
    if (!run) throw new Error(`There is no run ${id}.`);
    return run;
  }
}
