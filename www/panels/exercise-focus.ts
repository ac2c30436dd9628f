// Where the focus goes once an entry has been dealt with, and which clicks count as entries.

import type { Practice } from "../run/practice.ts";

const ENTRIES = ".exercise :is(.offers, .answers) button, .enters, [data-pick]";
/** Clicks that are further apart are both meant, even if the system takes them for a double one. */
const DOUBLE_CLICK_MS = 350;

type Origin = "picture" | "button" | "lines";

/** The exercises in which something has been entered, and where. */
const entered = new WeakMap<Practice, Origin>();
let isMouse = false;
let lastEntryAt = Number.NEGATIVE_INFINITY;

export function noteEntry(practice: Practice, origin: Origin): void {
  entered.set(practice, origin);
}

/** For `pointerdown` and `click`. A double click of the mouse is one entry, but each tap of a finger counts. */
export function watchEntries(event: PointerEvent, practice: Practice): void {
  const target = event.target as Element;
  if (event.type === "pointerdown") {
    // Safari's clicks do not tell.
    isMouse = event.pointerType === "mouse";
  } else if (isMouse && event.detail > 1 && event.timeStamp - lastEntryAt < DOUBLE_CLICK_MS) {
    event.stopPropagation();
    event.preventDefault();
  } else if (target.closest(ENTRIES)) {
    lastEntryAt = event.timeStamp;
    const isOfLines = target.closest(".step-box, .checking, satscope-lines");
    noteEntry(practice, isOfLines ? "lines" : target.closest(".exercise") ? "button" : "picture");
  }
}

/** To be called after each update. A keyboard user whose control is gone must not be thrown back to the top. */
export function keepFocusInExercise(root: ParentNode, practice: Practice): void {
  const origin = entered.get(practice);
  if (!practice.isIdle || !entered.delete(practice)) return;
  const focus = (selector: string): void =>
    root.querySelector<HTMLElement>(`.exercise ${selector}`)?.focus({ preventScroll: true });
  if (practice.isFinished) {
    focus(practice.lines.refused ? "textarea" : ".question");
    root.querySelector(".turn")?.scrollIntoView({ block: "nearest" });
  } else if (origin === "lines" && practice.draft) {
    focus("textarea");
  } else if (origin !== "picture" && !root.querySelector(".exercise:focus-within")) {
    focus(":is(.offers, .tools) button");
  }
}
