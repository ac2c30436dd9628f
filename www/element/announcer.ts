import type { SatScopeEvents } from "./public.ts";
import { showsOneRun } from "./request.ts";
import type { Run } from "./run.ts";

/** Tells the host page what has changed, by events and by the attribute `verdict`. */
export class Announcer {
  readonly #host: HTMLElement;
  #step: [run: unknown, step: number] = [undefined, 0];
  #trouble: unknown;

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  send<Name extends keyof SatScopeEvents>(name: Name, detail: SatScopeEvents[Name]): void {
    // The sides of a comparison are no concern of the host page.
    const composed = !this.#host.closest("satscope-compare");
    this.#host.dispatchEvent(new CustomEvent(name, { detail, bubbles: true, composed }));
  }

  update(run: Run): void {
    const showsStep = run.isCurrent && showsOneRun(run.request);
    const verdict = showsStep && run.isAtEnd ? run.progress?.answer?.verdict : undefined;
    const isNewVerdict = verdict && verdict !== this.#host.getAttribute("verdict");
    if (!verdict) this.#host.removeAttribute("verdict");
    if (isNewVerdict) this.#host.setAttribute("verdict", verdict);

    if (showsStep && (this.#step[0] !== run.opening || this.#step[1] !== run.step)) {
      this.#step = [run.opening, run.step];
      this.send("satscope-step", {
        step: run.step,
        sentence: run.shown?.scene.sentence.map((span) => span.text).join("") ?? "",
      });
    }
    if (isNewVerdict) this.send("satscope-verdict", { verdict });

    const { failure, crash } = run;
    const trouble = crash ?? failure;
    if (trouble && trouble !== this.#trouble) {
      const place =
        crash === undefined && failure?.kind === "input" ? { line: failure.line, column: failure.column } : {};
      this.send("satscope-error", { message: crash ?? failure?.message ?? "", ...place });
    }
    this.#trouble = trouble;
  }
}
