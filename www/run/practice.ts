// The student runs the method. This has entries judged, takes the steps that ask nothing, and saves each change; what
// any of that comes to is in practice-state.ts.
//
// Invariant: the state is the truth, and the viewer follows it. Each turn begins and ends with the state's position on show.

import type { Action, Entry, Verdict } from "../engine/types.ts";
import { printChoices } from "../link/fields.ts";
import { practiceRules } from "../link/request.ts";
import { type Effort, isBegun } from "../work/attempt.ts";
import type { AttemptRecord } from "../work/events.ts";
import { practiceShelf } from "../work/practice-shelf.ts";
import { type Score, type Standing, wayToFurthest } from "../work/record.ts";
import type { Shelf } from "../work/shelf.ts";
import { browserStore } from "../work/store.ts";
import { attemptOnArrival, earlierAttempt, nextRound } from "./arrival.ts";
import type { Cursor } from "./cursor.ts";
import { type Feedback, isRefusal } from "./feedback.ts";
import { alreadyMarked, type OwnLine, ownLines } from "./own-lines.ts";
import {
  effortOf,
  NOT_PRACTISING,
  type PracticeEvent,
  type PracticeState,
  reduce,
  unjudged,
} from "./practice-state.ts";
import type { Given } from "./recording.ts";
import type { Run } from "./run.ts";
import { Turns } from "./turns.ts";
import type { Cause, Viewer } from "./viewer.ts";

/** Steps that ask nothing go faster and faster, and after so many the rest of them are skipped. */
const FIRST_PAUSE_MS = 900;
const SPEED_UP = 0.8;
const MOST_UNASKED = 7;
/** A check that takes longer shows how far it is, and can be cancelled. */
const SLOW_CHECK_MS = 400;

/** How far the check of a paste has come, in rows. */
export interface Check {
  done: number;
  left: number;
  isSlow: boolean;
  isCancelled: boolean;
}

export interface Completion extends Score {
  method: string;
  input: string;
  verdict: Verdict;
  record: AttemptRecord;
}

export class Practice {
  readonly #viewer: Viewer;
  readonly #changed: () => void;
  readonly #completed: (completion: Completion) => void;
  readonly #turns: Turns;
  #shelfFor: (run: Run) => Shelf;
  #state = NOT_PRACTISING;
  #check: Check | undefined;
  /** The lines, and the state that they were last worked out for. */
  #listed: { state: PracticeState; accepted: OwnLine[]; refused?: OwnLine } = { state: NOT_PRACTISING, accepted: [] };
  /** The exercise on show: where its attempts are kept, and what ends the watch on them. */
  #exercise: { shelf: Shelf; watch: AbortController } | undefined;

  constructor(
    viewer: Viewer,
    changed: () => void,
    completed: (completion: Completion) => void,
    store = browserStore(),
  ) {
    this.#shelfFor = ({ request, opening }) => practiceShelf(store, request, opening);
    this.#viewer = viewer;
    this.#changed = changed;
    this.#completed = completed;
    this.#turns = new Turns(() => {
      this.#goOn();
      changed();
    });
    viewer.listener = {
      left: () => this.#leave(),
      arrived: (cursor, cause) => this.#arrive(cursor, cause),
      closed: () => this.#exercise?.watch.abort(),
      changed: () => this.#goOn(),
    };
  }

  /** Makes it an exercise that is marked, and is kept with its sheet. */
  setForMarks(shelf: Shelf): void {
    this.#shelfFor = () => shelf;
    this.#viewer.isSet = true;
  }

  get record(): AttemptRecord {
    return this.#state.record;
  }

  get standing(): Standing {
    return this.#state.standing;
  }

  get feedback(): Feedback | undefined {
    return this.#state.feedback;
  }

  /** What the student has written. `accepted` is the same list for as long as nothing in it changes. */
  get lines(): { accepted: readonly OwnLine[]; refused?: OwnLine } {
    const [state, before] = [this.#state, this.#listed.state];
    if (state.record !== before.record || state.notes !== before.notes) {
      const accepted = ownLines(state.record.events, state.standing.done, state.notes);
      this.#listed = { state, accepted, refused: isRefusal(accepted.at(-1)?.mark) ? accepted.pop() : undefined };
    }
    return this.#listed;
  }

  get slowCheck(): Readonly<Check> | undefined {
    return this.#check?.isSlow ? this.#check : undefined;
  }

  /** What is in the box. */
  get draft(): string {
    return this.#state.draft;
  }

  set draft(text: string) {
    this.#dispatch({ kind: "typed", text });
  }

  get canUndo(): boolean {
    return this.standing.undoable > 0 || this.#state.beforeRestart !== undefined;
  }

  get #earlier(): Effort | undefined {
    return this.#exercise && earlierAttempt(this.#exercise.shelf, effortOf(this.#state, 0));
  }

  get hasEarlierWork(): boolean {
    // An exercise that is set has one record, in which the earlier work is what was taken back.
    if (!this.#exercise?.shelf.isSet) return this.#earlier !== undefined;
    return !this.#state.isFinished && wayToFurthest(this.record).length > 0;
  }

  /** False once the browser has refused to keep the attempt. */
  get isKept(): boolean {
    return this.#exercise?.shelf.isKept?.() ?? true;
  }

  /** A link to the last step is not the end of any work. */
  get isFinished(): boolean {
    const hasWorked = this.record.start.step === 0 || this.standing.done.length > 0;
    return this.#viewer.answer !== undefined && hasWorked && this.#isOnShow;
  }

  /** A question is on show, and it is not one that the student has left to the method. */
  get isAsking(): boolean {
    const exercise = this.#viewer.cursor?.shown.exercise;
    return exercise !== undefined && !(exercise.is_unit && practiceRules(this.#viewer.request).skipsUnits);
  }

  /** Nothing more happens until the student acts. */
  get isIdle(): boolean {
    return this.#turns.isIdle && this.#viewer.current !== undefined;
  }

  /** With or without any that the run has refused. */
  #hasChoices({ run }: Cursor): boolean {
    const own = printChoices(this.standing.choices);
    return [run.request, this.#viewer.request].some(({ choices }) => printChoices(choices) === own);
  }

  get #isOnShow(): boolean {
    const { current } = this.#viewer;
    return this.#exercise !== undefined && current?.wanted === this.#state.reached && this.#hasChoices(current);
  }

  #dispatch(event: PracticeEvent): void {
    const [before, state] = [this.#state, reduce(this.#state, event)];
    this.#state = state;
    const isOwnDoing = !["left", "took up", "overtaken"].includes(event.kind);
    const hasChanged =
      state.record !== before.record ||
      state.notes !== before.notes ||
      state.round !== before.round ||
      state.isFinished !== before.isFinished ||
      unjudged(state) !== unjudged(before);
    // A step that the method takes is no change of the student's, so it makes this no later than another tab's work.
    const effort = effortOf(state, hasChanged ? Date.now() : 0);
    const isWorthKeeping = hasChanged || (state.reached !== before.reached && isBegun(effort));
    if (isOwnDoing && isWorthKeeping) this.#exercise?.shelf.put(effort);
    this.#changed();
  }

  #leave(): void {
    const exercise = this.#exercise;
    this.#exercise = undefined;
    exercise?.watch.abort();
    this.#turns.cancel();
    this.#dispatch({ kind: "left", wasSaved: exercise !== undefined });
  }

  #arrive({ run, wanted }: Cursor, cause: Cause): void {
    if (!run.request.isPractice || cause === "move") return;
    const shelf = this.#exercise?.shelf ?? this.#shelfFor(run);
    if (!this.#exercise) {
      const step = Math.min(wanted, run.progress.answer ? run.progress.steps : wanted);
      this.#dispatch({
        kind: "took up",
        effort: attemptOnArrival(shelf, this.#viewer.request.choices, step, cause === "link"),
      });
    } else {
      this.#exercise.watch.abort();
      this.#catchUp(shelf);
    }
    this.#exercise = { shelf, watch: new AbortController() };
    shelf.watch(() => this.#catchUp(shelf), this.#exercise.watch.signal);
    if (!this.#isOnShow || this.standing.selection) void this.#takeTurn(() => this.#showPosition());
  }

  #catchUp(shelf: Shelf): void {
    const successor = (): Effort | undefined => shelf.successor(effortOf(this.#state, 0));
    if (!successor()) return;
    void this.#takeTurn(async () => {
      const effort = successor();
      if (effort) await this.#move({ kind: "overtaken", effort });
    });
  }

  /** What happens by itself once no turn is under way: the end is told, or the method takes its step. */
  #goOn(): void {
    const { current, answer, request } = this.#viewer;
    if (!current || !this.#turns.isIdle || !this.#isOnShow) return;
    if (answer && this.isFinished && !this.#state.isFinished) {
      this.#dispatch({ kind: "finished" });
      const { method, input } = request;
      this.#completed({
        method,
        input,
        verdict: answer.verdict,
        ...this.standing.score,
        record: structuredClone(this.record),
      });
    }
    if (!this.isAsking && current.step < current.steps) {
      const pause = FIRST_PAUSE_MS * SPEED_UP ** this.#state.unasked;
      this.#turns.after(pause, () => this.#takeTurn((cursor) => this.#takeUnaskedStep(cursor)));
    }
  }

  /** Does the work after all that came before it, once the run is there. It is dropped if the exercise is left. */
  #takeTurn(work: (cursor: Cursor) => Promise<unknown>, atLast?: () => void): Promise<void> {
    const viewer = this.#viewer;
    return this.#turns.take(async (signal) => {
      const inPlace = async (): Promise<void> => {
        await viewer.revived();
        if (!signal.aborted && !this.#isOnShow) await this.#showPosition();
        if (!signal.aborted && this.#isOnShow && viewer.current) await work(viewer.current);
      };
      await viewer.guard(viewer.insistingOn(inPlace()));
      if (!signal.aborted) atLast?.();
    });
  }

  async #showPosition(): Promise<void> {
    const [cursor, exercise] = [this.#viewer.current, this.#exercise];
    const { standing, reached } = this.#state;
    if (!cursor || !exercise) return;
    if (!this.#hasChoices(cursor)) await this.#viewer.follow({ choices: standing.choices }, reached);
    else if (cursor.wanted !== reached || !standing.selection) await cursor.reach(reached);
    if (standing.selection && standing === this.standing) await this.#viewer.current?.select(standing.selection);
  }

  /** A mistake leaves the picture as it is, with whatever has been selected in it. */
  async #move(event: PracticeEvent): Promise<void> {
    const before = this.#state;
    this.#dispatch(event);
    const { standing, reached } = this.#state;
    const isEntry = event.kind === "judged" || event.kind === "checked";
    if (!isEntry || standing.done.length > before.standing.done.length || reached !== before.reached)
      await this.#showPosition();
  }

  async #takeUnaskedStep(cursor: Cursor): Promise<void> {
    if (this.isAsking) return;
    const query = { kind: "exercise", skips_units: practiceRules(cursor.run.request).skipsUnits } as const;
    const hasSkipped = this.#state.unasked >= MOST_UNASKED && (await cursor.goToNearest(query));
    if (!hasSkipped) await cursor.move(1);
    this.#dispatch({ kind: "method stepped", step: cursor.wanted });
  }

  /** With the parts that the record has, and not what has only been clicked, so that the mark sees the same. */
  #entry({ run }: Cursor, given: Given): Entry {
    const [{ isStrict, skipsUnits }, { selection, done }] = [practiceRules(run.request), this.standing];
    const earlier = given.text === undefined ? [] : done;
    return { ...given, selection, earlier, is_strict: isStrict, skips_units: skipsUnits };
  }

  async #enter(cursor: Cursor, given: Given): Promise<void> {
    const [entry, { reached }] = [this.#entry(cursor, given), this.#state];
    const judgement = await cursor.run.ask((host, id) => host.judge(id, reached, entry));
    await this.#move({ kind: "judged", given, judgement });
  }

  /**
   * A click is about the picture that was clicked, so it is not kept for a later one. But a button that writes, such as T,
   * waits its turn as a key does.
   */
  async attempt(action: Action): Promise<void> {
    const mayWait = action.kind === "write" && this.#turns.isBusy && this.#state.waiting.length === 0;
    if (!this.isAsking || (!mayWait && (this.#turns.isBusy || !this.#viewer.current))) return;
    await this.#takeTurn(async (cursor) => {
      if (action.kind === "move") return this.#enter(cursor, { id: action.id });
      if (action.kind === "write") return this.#enter(cursor, { text: action.text });
      this.#dispatch({ kind: "selected" });
      return this.#viewer.act(action);
    });
  }

  /** Checks the lines in the box. Those from the first that is refused on go back into it. */
  async submit(): Promise<void> {
    if (!this.draft.trim()) return;
    this.#dispatch({ kind: "submitted" });
    const paste = this.#state.waiting.at(-1);
    const isWaiting = (): boolean => this.#state.waiting[0] === paste;
    await this.#takeTurn(
      async () => paste && isWaiting() && this.#checkText(paste.text),
      () => isWaiting() && this.#dispatch({ kind: "interrupted" }),
    );
  }

  /** Nothing changes until the check is over, and then all at once. */
  async #checkText(whole: string): Promise<void> {
    const [{ accepted }, { signal }] = [this.lines, this.#turns];
    const { count: skipped, rest: text } = alreadyMarked(whole, accepted, this.#state.unaccepted);
    if (text && skipped > 0 && skipped < accepted.length)
      await this.#move({ kind: "replaced", lines: accepted.slice(skipped) });
    const cursor = this.#viewer.current;
    if (!cursor || signal.aborted) return;
    if (!text) return this.#dispatch({ kind: "checked", skipped, lines: [], rest: "", left: 0 });

    const check = { done: 0, left: 0, isSlow: false, isCancelled: false };
    const slow = setTimeout(() => {
      check.isSlow = true;
      if (!signal.aborted) this.#dispatch({ kind: "check is slow" });
    }, SLOW_CHECK_MS);
    const goesOn = (done: number, left: number): boolean => {
      Object.assign(check, { done, left });
      if (check.isSlow) this.#changed();
      return !check.isCancelled;
    };
    this.#check = check;
    const checked = await cursor.run.check(this.#state.reached, this.#entry(cursor, { text }), goesOn).finally(() => {
      clearTimeout(slow);
      if (this.#check === check) this.#check = undefined;
    });
    await this.#move({ kind: "checked", skipped, ...checked });
  }

  /** What has been accepted stays, and the rest goes back into the box. */
  cancel(): void {
    if (!this.#check) return;
    this.#check.isCancelled = true;
    this.#dispatch({ kind: "cancelled" });
  }

  /** Takes back this line and all after it, and puts them into the box. */
  mendFrom(line: OwnLine): Promise<void> {
    return this.#takeTurn(async () => {
      const { accepted } = this.lines;
      const at = accepted.indexOf(line);
      if (at >= 0) await this.#move({ kind: "mending", lines: accepted.slice(at) });
    });
  }

  /** Help is for whichever question is on its way. */
  async hint(): Promise<void> {
    if (!this.isAsking || !practiceRules(this.#viewer.request).hasHelp) return;
    await this.#takeTurn(async ({ step, shown: { exercise } }) => {
      if (exercise) this.#dispatch({ kind: "hinted", step, hint: exercise.hint });
    });
  }

  async showMe(): Promise<void> {
    if (this.isAsking && practiceRules(this.#viewer.request).hasHelp)
      await this.#takeTurn((cursor) => this.#enter(cursor, {}));
  }

  undo(): Promise<void> {
    return this.#takeTurn(() => this.#move({ kind: "undo" }));
  }

  redo(): Promise<void> {
    return this.#takeTurn(() => this.#move({ kind: "redo" }));
  }

  startAgain(): Promise<void> {
    return this.#takeTurn(() => {
      const shelf = this.#exercise?.shelf;
      return this.#move({ kind: "started again", round: shelf && !shelf.isSet ? nextRound(shelf) : undefined });
    });
  }

  goOnWithEarlierWork(): Promise<void> {
    return this.#takeTurn(async () => {
      const effort = this.#earlier;
      if (effort) await this.#move({ kind: "switched", effort });
      else if (this.hasEarlierWork) await this.#move({ kind: "went to the furthest" });
    });
  }

  /** The switch is an option, so that links carry it, but the attempt goes on. */
  leaveUnitsToMethod(isOn: boolean): Promise<void> {
    return this.#takeTurn(async ({ view: { selection }, run: { request } }) => {
      const options = { ...request.options, "do-units": isOn ? "on" : "" };
      await this.#viewer.follow({ options, choices: request.choices }, this.#state.reached);
      if (selection) await this.#viewer.current?.select(selection);
    });
  }
}
