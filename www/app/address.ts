// The address bar always holds a link to what is shown. A new problem, method or choice is a new place in the
// history; stepping and typing change the current one.

import { openLink } from "../element/open-link.ts";
import type { Request } from "../element/request.ts";
import type { Run } from "../element/run.ts";
import { printChoices, printStep } from "../link/fields.ts";
import { type Link, writeLink } from "../link/link.ts";

/** A longer input stays out of the address, and is kept with the history's entry instead. */
export const LINKED_LENGTH = 200_000;
/** Safari allows a hundred changes of the history in ten seconds. */
const INTERVAL_MS = 300;

function pause(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, INTERVAL_MS));
}

/** A comparison's link holds the place of its first side as its own, and that of the second among its options. */
export function linkOf(run: Run): Link {
  const [first, second] = run.request.mode === "compare" ? run.sides.map(linkOf) : [];
  if (first && second) {
    const options = {
      ...run.request.options,
      "versus-choices": printChoices(second.request.choices),
      "versus-picture": second.picture > 0 ? String(second.picture) : "",
      "versus-step": printStep(second.step),
    };
    return { ...first, request: { ...run.request, options, choices: first.request.choices } };
  }
  return {
    request: run.request,
    step: run.isAtEnd ? run.wanted : Math.min(run.wanted, run.progress?.answer ? run.steps : run.wanted),
    picture: run.view.picture,
    display: {},
  };
}

export class Address {
  readonly #run: Run;
  readonly #fallback: Request;
  #written: { request: Request; place: string; wasTyped: boolean } | undefined;
  #opening = 0;
  #isWriting = false;

  constructor(run: Run, fallback: Request) {
    this.#run = run;
    this.#fallback = fallback;
    addEventListener("popstate", () => this.open());
  }

  async open(): Promise<void> {
    const run = this.#run;
    this.#opening++;
    const link = await openLink(run, location.hash, { input: history.state?.input, standIn: this.#fallback.input });
    if (!link && run.crash === undefined) await run.load(this.#fallback);
    this.#written = { request: run.request, place: run.place, wasTyped: false };
    this.#opening--;
  }

  async keep(): Promise<void> {
    const [run, written] = [this.#run, this.#written];
    if (
      this.#opening > 0 ||
      this.#isWriting ||
      !written ||
      (written.request === run.request && written.place === run.place)
    )
      return;
    this.#isWriting = true;
    // Each change of the address keeps the browser busy, so a step is written once the player rests on it.
    for (let seen = ""; run.request === written.request && seen !== run.place; await pause()) seen = run.place;
    const { request } = run;
    const [isLong, place, wasTyped] = [request.input.length > LINKED_LENGTH, run.place, run.wasTyped];
    const link = linkOf(run);
    const fragment = await writeLink(isLong ? { ...link, request: { ...link.request, input: "" } } : link);
    const isSame = (["input", "method", "question", "notation", "mode"] as const).every(
      (field) => request[field] === written.request[field],
    );
    const isMinor =
      isSame &&
      (request.mode !== "watch" ||
        JSON.stringify([request.options, request.choices]) ===
          JSON.stringify([written.request.options, written.request.choices]));
    try {
      const isExperiment = request.mode === "experiment" && written.request.mode === "experiment";
      const isSameView = ["plot", "versus"].every(
        (name) => (request.options[name] ?? "") === (written.request.options[name] ?? ""),
      );
      const replaces = isSameView && (isMinor || isExperiment || (wasTyped && written.wasTyped));
      if (this.#opening === 0 && this.#written === written)
        history[replaces ? "replaceState" : "pushState"](isLong ? { input: request.input } : null, "", fragment);
    } catch {
      // A sandboxed frame may not touch its history, and a very long text may not fit in it.
    }
    if (this.#written === written) this.#written = { request, place, wasTyped };
    await pause();
    this.#isWriting = false;
    return this.keep();
  }
}
