// The player's buttons. It outlasts the runs that it plays.
//
// Invariant: no press is lost. One that comes while a run is on its way is held, and made once the run is there.

import type { Query } from "../engine/types.ts";
import type { Cursor } from "./cursor.ts";
import { sleep } from "./handle.ts";

/** Steps a second. */
export const SPEEDS: [label: string, rate: number][] = [
  ["½×", 0.4],
  ["1×", 0.8],
  ["2×", 1.6],
  ["5×", 4],
  ["25×", 20],
  ["500×", 400],
  ["Top", Number.POSITIVE_INFINITY],
];

/** At top speed, a run of any length takes about this long. */
const TOP_SPEED_SECONDS = 4;
const SHORTEST_FRAME_MS = 50;
const PAUSE_BEFORE_REPLAY_MS = 400;

type Press = (cursor: Cursor) => Promise<void> | void;

export interface PlayerListener {
  changed(): void;
  /** A passing message, or none. */
  tell(notice: string | undefined): void;
  /** Deals with whatever the work rejects with. */
  guard(work: Promise<void>): Promise<unknown>;
  /** The next step at which playing stops for a remark, or infinity. */
  stopAfter(step: number): number;
}

export class Player {
  readonly #listener: PlayerListener;
  #cursor: Cursor | undefined;
  /** The presses that wait for a run. Undefined while they are made at once. */
  #held: Press[] | undefined = [];
  /** The presses so far were meant for the run that is about to be loaded. */
  #keepsPresses = true;
  #isPlaying = false;
  #playback: AbortController | undefined;
  #rate: number;

  constructor(listener: PlayerListener, rate = 0.8) {
    this.#listener = listener;
    this.#rate = rate;
  }

  /** That of the latest run that was shown. It stays while the next one loads, or if that fails. */
  get cursor(): Cursor | undefined {
    return this.#cursor;
  }

  get isPlaying(): boolean {
    return this.#isPlaying;
  }

  get rate(): number {
    return this.#rate;
  }

  /** How long a movement may take, so that it ends before the next step. */
  get paceMs(): number {
    if (this.#cursor?.isJumping || (this.#isPlaying && this.#stepsPerSecond > 10)) return 0;
    return this.#isPlaying ? Math.min(420, 600 / this.#stepsPerSecond) : 350;
  }

  get #stepsPerSecond(): number {
    return Number.isFinite(this.#rate) ? this.#rate : Math.max(20, (this.#cursor?.steps ?? 0) / TOP_SPEED_SECONDS);
  }

  /** Another run is on its way. Earlier presses were for the one before it; later ones wait for `release`. */
  hold(): void {
    this.#playback?.abort();
    this.#held = this.#keepsPresses ? [...(this.#held ?? [])] : [];
    this.#isPlaying &&= this.#keepsPresses;
    this.#keepsPresses = false;
  }

  /** The same run will be loaded again, so what has been pressed outlasts the next `hold`. */
  suspend(): void {
    this.#playback?.abort();
    this.#held = [...(this.#held ?? [])];
    this.#keepsPresses = true;
  }

  attach(cursor: Cursor): void {
    this.#cursor = cursor;
  }

  /** Makes the held presses in their order, unless `hold` is called meanwhile. */
  async release(): Promise<void> {
    const [held, cursor] = [this.#held, this.#cursor];
    if (!held || !cursor) return;
    for (let press = held.shift(); press; press = held.shift()) {
      await press(cursor);
      if (this.#held !== held) return;
    }
    this.#held = undefined;
    if (this.#isPlaying) this.play();
  }

  goTo(step: number): void {
    this.#press((cursor) => cursor.goTo(step));
  }

  move(by: number): void {
    this.#press((cursor) => cursor.move(by));
  }

  goToNearest(query: Query): void {
    this.#press(async (cursor) => {
      if (await cursor.goToNearest(query)) return;
      const where = cursor.run.progress.answer ? "the rest of this run" : "the steps so far";
      this.#listener.tell(`Nothing in ${where} matches that.`);
    });
  }

  showPicture(picture: number): void {
    this.#press((cursor) => cursor.showPicture(picture));
  }

  /** Stops the engine from running ahead. */
  cancel(): void {
    this.#press((cursor) => cursor.stop());
  }

  /** Lets it run ahead again. */
  explore(): void {
    this.#press((cursor) => void this.#listener.guard(cursor.explore()));
  }

  #press(press: Press): void {
    this.#listener.tell(undefined);
    if (this.#held) this.#held.push(press);
    else if (this.#cursor) void this.#listener.guard(Promise.resolve(press(this.#cursor)));
  }

  setRate(rate: number): void {
    this.#rate = rate;
    if (this.#isPlaying) this.play();
    this.#listener.changed();
  }

  play(): void {
    this.#playback?.abort();
    this.#isPlaying = true;
    if (!this.#held && this.#cursor) {
      this.#playback = new AbortController();
      void this.#listener.guard(this.#playOn(this.#cursor, this.#playback.signal));
    }
    this.#listener.changed();
  }

  pause(): void {
    this.#playback?.abort();
    this.#isPlaying = false;
    this.#listener.changed();
  }

  toggle(): void {
    if (this.#isPlaying) this.pause();
    else this.play();
  }

  async #playOn(cursor: Cursor, signal: AbortSignal): Promise<void> {
    // The moves of an exercise are the student's.
    if (cursor.run.request.isPractice) return this.pause();
    if (cursor.isAtEnd) {
      await cursor.goTo(0);
      await sleep(PAUSE_BEFORE_REPLAY_MS, signal);
    }
    let stride = 1;
    while (!cursor.isAtEnd && (cursor.step < cursor.steps || cursor.run.isExploring)) {
      const started = performance.now();
      const stop = this.#listener.stopAfter(cursor.step);
      await cursor.move(Math.min(stride, stop - cursor.step));
      signal.throwIfAborted();
      if (cursor.isAtEnd || cursor.step === stop) break;
      await sleep(Math.max(SHORTEST_FRAME_MS, 1000 / this.#stepsPerSecond) - (performance.now() - started), signal);
      // Fast playing skips steps to keep its rate; at reading speeds every step is shown.
      const due = Math.round(((performance.now() - started) * this.#stepsPerSecond) / 1000);
      stride = this.#stepsPerSecond > 20 ? Math.max(1, due) : 1;
    }
    this.pause();
  }
}
