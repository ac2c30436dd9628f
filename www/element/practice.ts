// The student runs the method. The engine judges each move; steps that ask nothing are taken after a short pause.

import type { Action, Span } from "../engine/types.ts";
import type { Announcer } from "./announcer.ts";
import type { Run } from "./run.ts";

const FIRST_PAUSE_MS = 900;

export class Practice {
  score = { moves: 0, mistakes: 0, hints: 0, shown: 0 };
  /** A link or a reload may join an exercise part-way, and the score knows nothing of what came before. */
  countedFrom = 0;
  feedback: { kind: "mistake" | "hint"; spans: Span[]; step: number } | undefined;

  readonly #run: Run;
  readonly #announcer: Announcer;
  readonly #changed: () => void;
  /** What the score is for. */
  #exercise = "";
  #isReported = false;
  #isBusy = false;
  #pause = FIRST_PAUSE_MS;
  #wantsFocus = false;

  constructor(run: Run, announcer: Announcer, changed: () => void) {
    this.#run = run;
    this.#announcer = announcer;
    this.#changed = changed;
  }

  update(root: ParentNode): void {
    const run = this.#run;
    const { input, method, question, mode, options } = run.request;
    const exercise = mode === "practice" ? JSON.stringify([input, method, question, options]) : "";
    if (exercise !== this.#exercise) this.#reset(exercise, run.wanted);
    if (!exercise || !run.isCurrent || this.#isBusy) return;
    const verdict = run.isAtEnd ? run.progress?.answer?.verdict : undefined;
    if (verdict && !this.#isReported && run.method?.choice) {
      this.#isReported = true;
      this.#announcer.send("satscope-complete", { method, input, verdict, ...this.score });
    }
    if (!run.shown?.exercise && run.step < run.steps && run.method?.choice) {
      void this.#takeUnaskedStep();
    } else if (this.#wantsFocus) {
      // The button that was pressed is gone, and a keyboard user must not be thrown back to the top.
      this.#wantsFocus = false;
      if (!root.querySelector(".exercise:focus-within"))
        root.querySelector<HTMLElement>(".exercise button")?.focus({ preventScroll: true });
    }
  }

  #reset(exercise: string, step: number): void {
    this.countedFrom = step;
    const hadScore = Object.values(this.score).some(Boolean);
    this.score = { moves: 0, mistakes: 0, hints: 0, shown: 0 };
    [this.#exercise, this.#isReported, this.feedback] = [exercise, false, undefined];
    if (hadScore) this.#changed();
  }

  /** A stretch of such steps goes faster and faster, and the rest of a long one is skipped. */
  #takeUnaskedStep(): Promise<void> {
    return this.#busy(async () => {
      const [opening, step] = [this.#run.opening, this.#run.step];
      await new Promise((resolve) => setTimeout(resolve, this.#pause));
      this.#pause *= 0.8;
      if (this.#run.opening !== opening) return;
      const next =
        this.#pause < FIRST_PAUSE_MS / 5
          ? await this.#run.ask((host, id) => host.find(id, step, { kind: "exercise" }))
          : undefined;
      await this.#run.goTo(next ?? step + 1);
    });
  }

  async #busy(action: () => Promise<void>): Promise<void> {
    this.#isBusy = true;
    await action();
    this.#isBusy = false;
    this.#changed();
  }

  attempt(action: Action, keepsFocus = false): Promise<void> {
    const run = this.#run;
    if (!run.isCurrent || !run.shown?.exercise || this.#isBusy) return Promise.resolve();
    this.#wantsFocus = keepsFocus;
    return this.#busy(async () => {
      if (this.feedback?.kind === "mistake") this.feedback = undefined;
      if (action.kind !== "move") return run.choose(action);
      const { id } = action;
      const { step } = run;
      const refusal = await run.ask((host, number) => host.refusal(number, step, id));
      this.feedback = refusal && { kind: "mistake", spans: refusal, step };
      this.score[refusal ? "mistakes" : "moves"]++;
      this.#pause = FIRST_PAUSE_MS;
      if (!refusal)
        await run.load(
          { choices: [...run.request.choices.filter((choice) => choice.step <= step), { step: step + 1, id }] },
          step + 1,
        );
    });
  }

  hint(): void {
    const { shown, step } = this.#run;
    if (!shown?.exercise) return;
    this.score.hints += Number(this.feedback?.kind !== "hint" || this.feedback.step !== step);
    this.feedback = { kind: "hint", spans: shown.exercise.hint, step };
    this.#changed();
  }

  showMe(): void {
    if (!this.#run.shown?.exercise || this.#isBusy) return;
    this.score.shown++;
    [this.#pause, this.#wantsFocus] = [FIRST_PAUSE_MS, true];
    void this.#busy(() => this.#run.goTo(this.#run.step + 1));
  }

  startAgain(): Promise<void> {
    this.#reset(this.#exercise, 0);
    return this.#run.load({});
  }

  async another(): Promise<void> {
    await (await import("../lab/another.ts")).loadAnother(this.#run);
  }
}
