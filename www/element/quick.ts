// "Just the answer": the fastest method with nobody watching, and its progress.

import { html, nothing, type TemplateResult } from "lit";
import { Engine, EngineStopped } from "../engine/client.ts";
import type { UntracedProgress } from "../engine/types.ts";
import { save } from "../export/save.ts";
import { answerCard } from "./prompt.ts";
import { type Request, setupOf } from "./request.ts";
import type { Run } from "./run.ts";

const SLICE_MS = 50;

interface Attempt {
  request: Request;
  state: "working" | "done" | "cancelled";
  progress?: UntracedProgress;
  /** Until the verdict. */
  seconds: number;
  crash?: string;
}

export class Quick {
  readonly #run: Run;
  readonly #changed: () => void;
  #attempt: Attempt | undefined;

  constructor(run: Run, changed: () => void) {
    this.#run = run;
    this.#changed = changed;
  }

  /** An attempt lasts as long as the problem and the question stay the same. */
  get #current(): Attempt | undefined {
    const [own, { input, question, notation }] = [this.#attempt?.request, this.#run.request];
    return own?.input === input && own.question === question && own.notation === notation ? this.#attempt : undefined;
  }

  async start(): Promise<void> {
    const { id, request } = this.#run;
    const attempt: Attempt = { request, state: "working", seconds: 0 };
    this.#attempt = attempt;
    this.#run.cancel();
    try {
      const engine = await Engine.get();
      const started = performance.now();
      await engine.call((host) =>
        host.openQuick(id, request.input, setupOf({ ...request, method: "", options: {}, choices: [] })),
      );
      while (this.#current === attempt && attempt.state === "working") {
        const progress = await engine.call((host) => host.workQuick(id, SLICE_MS));
        if (!attempt.progress?.answer) attempt.seconds = (performance.now() - started) / 1000;
        attempt.progress = progress;
        if (progress.done) attempt.state = "done";
        this.#changed();
      }
    } catch (error) {
      if (!(error instanceof EngineStopped)) throw error;
      attempt.crash = error.message;
    }
    if (attempt.state === "working") this.cancel(attempt);
  }

  cancel(attempt = this.#attempt): void {
    if (attempt?.state === "working") attempt.state = "cancelled";
    this.#changed();
  }

  async #saveProof(): Promise<void> {
    const engine = await Engine.get();
    save("refutation.drat", (await engine.call((host) => host.quickProof(this.#run.id))) ?? "");
  }

  render(): TemplateResult {
    const attempt = this.#current;
    const start = html`<button type="button" ?disabled=${!this.#run.isCurrent} @click=${() => this.start()}>Just give me the answer</button>`;
    if (!attempt) return start;
    const { state, progress, seconds, crash } = attempt;
    const [conflicts, answer] = [progress?.conflicts ?? 0, progress?.answer];
    const rate = seconds > 0.1 ? `, ${Math.round(conflicts / seconds).toLocaleString("en")} a second` : "";
    const doing =
      state === "working"
        ? answer
          ? "Checking the proof… "
          : "Solving… "
        : state === "cancelled"
          ? "Cancelled. "
          : "";
    return html`
      <div class="quick">
        ${answer ? answerCard(answer) : nothing}
        <p class="reduction">${crash ? `The engine stopped: ${crash}` : `${doing}${conflicts.toLocaleString("en")} conflicts${rate}, ${seconds.toFixed(2)} s`}</p>
        ${state === "working" ? html`<button type="button" @click=${() => this.cancel()}>Cancel solving</button>` : nothing}
        ${state === "cancelled" ? start : nothing}
        ${answer?.has_proof ? html`<button type="button" @click=${() => this.#saveProof()}>Save the proof (DRAT)</button>` : nothing}
      </div>`;
  }
}
