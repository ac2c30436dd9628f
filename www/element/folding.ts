// On a wide screen the problem's panel folds to one line once a run is being watched, so that the picture gets its
// room. It never folds under a user who is working in it.

import type { Workspace } from "../run/workspace.ts";

export class Folding {
  #isFolded = false;
  #last: { input: string; step: number } | undefined;

  get isFolded(): boolean {
    return this.#isFolded;
  }

  unfold(): void {
    this.#isFolded = false;
  }

  /** To be called before each drawing. */
  update({ viewer, mode, wasTyped }: Workspace, isInUse: boolean): void {
    const [cursor, last] = [viewer.current, this.#last];
    // An experiment's controls are in the panel, and so is the place where bad input is mended.
    if (viewer.trouble || (mode.kind !== "watch" && mode.kind !== "practice")) this.#isFolded = false;
    else if (cursor && cursor.run.request.input !== last?.input) this.#isFolded = cursor.wanted > 0 && !wasTyped;
    else if (cursor && cursor.step > 0 && cursor.step !== last?.step && !isInUse) this.#isFolded = true;
    if (cursor) this.#last = { input: cursor.run.request.input, step: cursor.step };
  }
}
