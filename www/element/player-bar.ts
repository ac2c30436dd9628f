import { html, nothing, svg, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { END } from "../link/fields.ts";
import { type Playback, SPEEDS } from "./playback.ts";
import { showsOneRun } from "./request.ts";
import type { Run } from "./run.ts";

type Action = (run: Run) => Promise<void>;

const toStart: Action = (run) => run.goTo(0);
const bigBack: Action = (run) => run.goToNearest({ kind: "previous-big" });
const back: Action = (run) => run.move(-1);
const forward: Action = (run) => run.move(1);
const bigForward: Action = (run) => run.goToNearest({ kind: "next-big" });
const nextConflict: Action = (run) => run.goToNearest({ kind: "conflict" });
const toEnd: Action = (run) => run.goTo(END);

/** Page Up and Page Down are what a presenter's clicker sends. */
const KEYS: Record<string, Action> = {
  Home: toStart,
  "Shift+ArrowLeft": bigBack,
  ArrowLeft: back,
  PageUp: back,
  ArrowRight: forward,
  PageDown: forward,
  "Shift+ArrowRight": bigForward,
  c: nextConflict,
  End: toEnd,
};

export function handlePlayerKey(event: KeyboardEvent, run: Run, playback: Playback): void {
  const path = event.composedPath().filter((node) => node instanceof HTMLElement);
  const takesKeys = (node: HTMLElement): boolean =>
    node.isContentEditable || node.matches("textarea, select, input:not(.scrub), dialog, .scroller, .offers, .reading");
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey || path.some(takesKeys)) return;
  if (run.request.mode === "practice" || !showsOneRun(run.request)) return;
  const action = KEYS[`${event.shiftKey ? "Shift+" : ""}${event.key}`];
  if (action) {
    playback.pause();
    void action(run);
  } else if (event.key === " " && !path[0]?.matches("button, summary, a")) {
    playback.toggle();
  } else {
    return;
  }
  event.preventDefault();
  // A slide deck around the element must not turn its page on the same key.
  event.stopPropagation();
}

const ICONS = {
  start: "M3 3h2v10H3zM13 3v10L6 8z",
  bigBack: "M8 3v10L1 8zM15 3v10L8 8z",
  back: "M11 3v10L4 8z",
  play: "M4 2v12l10-6z",
  pause: "M3 2h4v12H3zM9 2h4v12H9z",
  forward: "M5 3v10l7-5z",
  bigForward: "M1 3v10l7-5zM8 3v10l7-5z",
  conflict: "M4 2.5l4 4 4-4L13.5 4l-4 4 4 4-1.5 1.5-4-4-4 4L2.5 12l4-4-4-4z",
  end: "M11 3h2v10h-2zM3 3v10l7-5z",
};

export function icon(name: keyof typeof ICONS): TemplateResult {
  return html`<svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d=${ICONS[name]}></path></svg>`;
}

function scrubber(run: Run, playback: Playback): TemplateResult {
  const total = Math.max(1, run.steps);
  const ticks = (steps: number[] = [], kind: string, top: number): unknown =>
    svg`<path class=${kind} d=${steps.map((step) => `M${((step / total) * 1000).toFixed(1)},${top}v7`).join("")}></path>`;
  const scrub = (event: Event): void => {
    playback.pause();
    void run.goTo((event.target as HTMLInputElement).valueAsNumber);
  };
  const marks = run.progress?.ticks;
  return html`
    <div class="scrubber">
      <svg viewBox="0 0 1000 26" preserveAspectRatio="none" aria-hidden="true">
        ${ticks(marks?.big, "big", 1)}${ticks(marks?.conflict, "conflict", 18)}${ticks(marks?.model, "model", 18)}
      </svg>
      <input class="scrub" type="range" min="0" max=${run.steps} .value=${live(String(Math.min(run.wanted, run.steps)))} aria-label="Step"
        .style=${`--done:${(run.step / total) * 100}%`} @input=${scrub} />
    </div>`;
}

function position(run: Run): TemplateResult {
  const [step, steps] = [run.step, run.steps].map((number) => number.toLocaleString("en"));
  const isUnfinished = run.isCurrent && !run.progress?.done;
  const doing = run.progress?.answer ? ", checking the proof…" : " so far…";
  const button = run.isExploring
    ? html`<button type="button" @click=${() => run.stop()}>Cancel</button>`
    : html`<button type="button" @click=${() => run.explore()}>Continue</button>`;
  const outOf = `of ${steps}${isUnfinished ? (run.isExploring ? doing : ", cancelled") : ""}`;
  return html`
    <span class="position" data-widest="Step ${steps} ${outOf}">Step ${step} ${outOf}</span>
    ${isUnfinished ? button : nothing}`;
}

export function playerBar(run: Run, playback: Playback): TemplateResult {
  const [isFirst, isLast] = [run.step === 0, run.step === run.steps];
  const button = (
    name: keyof typeof ICONS,
    label: string,
    keys: string,
    action: Action,
    isOff: boolean,
  ): TemplateResult => {
    const act = (): void => {
      playback.pause();
      void action(run);
    };
    return html`<button type="button" class=${name} title="Key: ${keys}" aria-disabled=${isOff} @click=${act}>${icon(name)}${label}</button>`;
  };
  const playLabel = playback.isPlaying ? "Pause" : run.isAtEnd ? "Replay" : "Play";
  const hasConflicts = (run.progress?.ticks.conflict.length ?? 0) > 0;
  return html`
    <div class="player" role="group" aria-label="Player">
      <div class="track">${scrubber(run, playback)}${position(run)}
        <select aria-label="Speed" title="Speed" @change=${(event: Event) => playback.setRate(Number((event.target as HTMLSelectElement).value))}>
          ${SPEEDS.map(([label, rate]) => html`<option value=${rate} .selected=${rate === playback.rate}>${label}</option>`)}
        </select>
      </div>
      <div class="buttons">
        <button type="button" class="primary play" title="Key: space" @click=${() => playback.toggle()}>
          ${icon(playback.isPlaying ? "pause" : "play")}${playLabel}
        </button>
        ${button("start", "Start", "Home", toStart, isFirst)}
        ${button("bigBack", "Big back", "Shift and ←", bigBack, isFirst)}
        ${button("back", "Back", "←", back, isFirst)}
        ${button("forward", "Step", "→", forward, isLast)}
        ${button("bigForward", "Big step", "Shift and →", bigForward, isLast)}
        ${hasConflicts ? button("conflict", "Next conflict", "C", nextConflict, isLast) : nothing}
        ${button("end", "End", "End", toEnd, run.isAtEnd)}
      </div>
    </div>`;
}
