// The student runs the method. The engine judges each move; steps that ask nothing are taken after a short pause.

import type { Action, Span, Verdict } from "../engine/types.ts";
import type { Cursor } from "./cursor.ts";
import { sleep } from "./handle.ts";
import type { Viewer } from "./viewer.ts";

const FIRST_PAUSE_MS = 900;

export interface Score {
  readonly moves: number;
  readonly mistakes: number;
  readonly hints: number;
  readonly shown: number;
}

export interface Completion extends Score {
  method: string;
  input: string;
  verdict: Verdict;
}

export interface Feedback {
  readonly kind: "mistake" | "hint";
  readonly spans: Span[];
  readonly step: number;
}

const NO_SCORE: Score = { moves: 0, mistakes: 0, hints: 0, shown: 0 };

export class Practice {
  readonly #viewer: Viewer;
  readonly #changed: () => void;
  readonly #completed: (completion: Completion) => void;
  /** What the score is for. */
  #exercise: string | undefined;
  #score = NO_SCORE;
  #countedFrom = 0;
  #feedback: Feedback | undefined;
  #isReported = false;
  /** A move that is being judged, or a step that is being taken. */
  #work: Promise<void> | undefined;
  #pause = FIRST_PAUSE_MS;

  constructor(viewer: Viewer, changed: () => void, completed: (completion: Completion) => void) {
    this.#viewer = viewer;
    this.#changed = changed;
    this.#completed = completed;
  }

  get score(): Score {
    return this.#score;
  }

  /** A link or a reload may join an exercise part-way, and the score knows nothing of what came before. */
  get countedFrom(): number {
    return this.#countedFrom;
  }

  /** About the step on show. */
  get feedback(): Feedback | undefined {
    return this.#feedback?.step === this.#viewer.cursor?.step ? this.#feedback : undefined;
  }

  /** Nothing more happens until the student acts. */
  get isIdle(): boolean {
    return !this.#work && this.#viewer.current !== undefined;
  }

  /** To be called after each change of the viewer. */
  update(isPractising: boolean): void {
    const { request, place, current, answer, method: entry } = this.#viewer;
    const { input, method, question, options } = request;
    const exercise = isPractising ? JSON.stringify([input, method, question, options]) : undefined;
    if (exercise !== this.#exercise) this.#reset(exercise, place.step);
    if (!exercise || !current || this.#work || !entry?.choice) return;
    if (answer && !this.#isReported) {
      this.#isReported = true;
      this.#completed({ method, input, verdict: answer.verdict, ...this.#score });
    }
    if (!current.shown.exercise && current.step < current.steps) void this.#busy(this.#takeUnaskedStep(current));
  }

  #reset(exercise: string | undefined, step: number): void {
    this.#exercise = exercise;
    this.#score = NO_SCORE;
    this.#countedFrom = step;
    this.#feedback = undefined;
    this.#isReported = false;
    this.#changed();
  }

  #count(what: keyof Score): void {
    this.#score = { ...this.#score, [what]: this.#score[what] + 1 };
  }

  /** A stretch of such steps goes faster and faster, and the rest of a long one is skipped. */
  async #takeUnaskedStep(cursor: Cursor): Promise<void> {
    await sleep(this.#pause, cursor.run.signal);
    this.#pause *= 0.8;
    const hasSkipped = this.#pause < FIRST_PAUSE_MS / 5 && (await cursor.goToNearest({ kind: "exercise" }));
    if (!hasSkipped) await cursor.move(1);
  }

  #busy(work: Promise<void>): Promise<void> {
    this.#work = this.#viewer.guard(work).then(() => {
      this.#work = undefined;
      this.#changed();
    });
    return this.#work;
  }

  /** The cursor, while it stands at a question. */
  get #asking(): Cursor | undefined {
    const { current } = this.#viewer;
    return current?.shown.exercise && !this.#work ? current : undefined;
  }

  async attempt(action: Action): Promise<void> {
    const cursor = this.#asking;
    if (!cursor) return;
    if (this.#feedback?.kind === "mistake") this.#feedback = undefined;
    await this.#busy(action.kind === "move" ? this.#judge(cursor, action.id) : this.#viewer.act(action));
  }

  async #judge({ run, step }: Cursor, move: string): Promise<void> {
    const refusal = await run.ask((host, id) => host.refusal(id, step, move));
    this.#feedback = refusal && { kind: "mistake", spans: refusal, step };
    this.#count(refusal ? "mistakes" : "moves");
    this.#pause = FIRST_PAUSE_MS;
    if (!refusal) await this.#viewer.makeMove(step, move);
  }

  /** A move is about the picture that was clicked, but help is for whichever question is on its way. False if none is on show. */
  async #waitForQuestion(): Promise<boolean> {
    if (!this.#viewer.cursor?.shown.exercise) return false;
    await this.#work;
    await this.#viewer.loaded();
    return true;
  }

  async hint(): Promise<void> {
    if (!(await this.#waitForQuestion())) return;
    const cursor = this.#viewer.current;
    if (!cursor?.shown.exercise) return;
    if (this.feedback?.kind !== "hint") this.#count("hints");
    this.#feedback = { kind: "hint", spans: cursor.shown.exercise.hint, step: cursor.step };
    this.#changed();
  }

  async showMe(): Promise<void> {
    if (!(await this.#waitForQuestion())) return;
    const cursor = this.#asking;
    if (!cursor) return;
    this.#count("shown");
    this.#pause = FIRST_PAUSE_MS;
    await this.#busy(cursor.move(1));
  }

  startAgain(): Promise<void> {
    this.#reset(this.#exercise, 0);
    return this.#viewer.change({});
  }
}
