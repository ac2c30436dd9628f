// On a wide screen the problem's panel folds to one line once a run is being watched, so that the picture gets its
// room. It never folds under a user who is working in it.

import type { Cursor } from "../run/cursor.ts";
import type { Run } from "../run/run.ts";
import type { Workspace } from "../run/workspace.ts";

/** The widest figure that a laptop shows whole beside the open panel. */
const WIDTH_BESIDE_PANEL = 850;

/** An exercise is worked in its picture from the start. */
function needsAllRoom({ run, shown: { figure } }: Cursor): boolean {
  return (
    run.request.isPractice && figure !== undefined && figure.bounds.right - figure.bounds.left > WIDTH_BESIDE_PANEL
  );
}

export class Folding {
  #isFolded = false;
  #last: { run: Run; step: number } | undefined;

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
    else if (cursor && cursor.run.request.input !== last?.run.request.input)
      this.#isFolded = (cursor.wanted > 0 || needsAllRoom(cursor)) && !wasTyped;
    else if (cursor && cursor.run !== last?.run && needsAllRoom(cursor) && !isInUse) this.#isFolded = true;
    else if (cursor && cursor.step > 0 && cursor.step !== last?.step && !isInUse) this.#isFolded = true;
    if (cursor) this.#last = { run: cursor.run, step: cursor.step };
  }
}
