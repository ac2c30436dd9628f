import type { Run } from "./run.ts";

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

export class Playback {
  rate = 0.8;
  readonly #run: Run;
  readonly #changed: () => void;
  #playing: object | undefined;

  constructor(run: Run, changed: () => void) {
    this.#run = run;
    this.#changed = changed;
  }

  get isPlaying(): boolean {
    return this.#playing !== undefined;
  }

  get #stepsPerSecond(): number {
    return Number.isFinite(this.rate) ? this.rate : Math.max(20, this.#run.steps / TOP_SPEED_SECONDS);
  }

  /** How long a movement may take, so that it ends before the next step. */
  get paceMs(): number {
    if (this.#run.isChasing || this.#run.hasJumped || (this.isPlaying && this.#stepsPerSecond > 10)) return 0;
    return this.isPlaying ? Math.min(420, 600 / this.#stepsPerSecond) : 350;
  }

  setRate(rate: number): void {
    this.rate = rate;
    if (this.isPlaying) void this.play();
    this.#changed();
  }

  pause(): void {
    this.#playing = undefined;
    this.#changed();
  }

  toggle(): void {
    if (this.isPlaying) this.pause();
    else void this.play();
  }

  async play(): Promise<void> {
    const [run, playing] = [this.#run, {}];
    // The moves of an exercise are the student's.
    if (run.request.mode === "practice") return;
    this.#playing = playing;
    // A comparison sees this, and plays its sides.
    if (run.request.mode === "compare") return this.#changed();
    const { opening } = run;
    const goesOn = (): boolean => this.#playing === playing && run.isCurrent && run.opening === opening && !run.crash;
    const wait = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));
    if (run.isAtEnd) {
      await run.goTo(0);
      await wait(400);
    }
    let steps = 1;
    while (goesOn() && (run.step < run.steps || run.isExploring)) {
      const started = performance.now();
      await run.move(steps);
      if (run.isAtEnd) break;
      await wait(Math.max(SHORTEST_FRAME_MS, 1000 / this.#stepsPerSecond) - (performance.now() - started));
      // Fast playing skips steps to keep its rate; at reading speeds every step is shown.
      const due = Math.round(((performance.now() - started) * this.#stepsPerSecond) / 1000);
      steps = this.#stepsPerSecond > 20 ? Math.max(1, due) : 1;
    }
    if (this.#playing === playing) this.pause();
  }
}
