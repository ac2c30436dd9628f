// A lecturer's remarks and questions over a run that is watched, and the choices that belong to them.
//
// Invariant: a remark is shown only while it fits the run, and is otherwise set aside until it fits again. Only its
// author, or another link, takes it away.

import type { Action, Entry } from "../engine/types.ts";
import type { Remark } from "../link/fields.ts";
import type { Script } from "../link/link.ts";
import type { RunRequest } from "../link/request.ts";
import type { Cursor } from "./cursor.ts";
import { type Feedback, feedbackOn, note } from "./feedback.ts";
import type { Question } from "./handle.ts";
import type { Player } from "./player.ts";
import { type Anchored, fits, isSameProblemAndMethod, isWrittenFor, surroundingsOf } from "./remarks.ts";
import type { Run } from "./run.ts";

/** What a lesson needs of the viewer that it belongs to. */
interface Stage {
  readonly request: RunRequest;
  readonly player: Player;
  readonly cursor: Cursor | undefined;
  readonly current: Cursor | undefined;
  act(action: Action): Promise<void>;
  guard<T>(work: Promise<T>): Promise<T | undefined>;
  ask<T>(question: Question<T>): Promise<T | undefined>;
}

export class Lesson {
  readonly #viewer: Stage;
  readonly #changed: () => void;
  #remarks: readonly Anchored[] = [];
  /** Those that were found to fit the latest run, though they were written for another. */
  #fitting = new Set<Anchored>();
  /** So many of this request's choices are the lecturer's. */
  #scripted: { request: RunRequest; count: number } | undefined;
  #hasWritten = false;
  readonly #answered = new Set<number>();
  #feedback: (Feedback & { step: number }) | undefined;

  constructor(viewer: Stage, changed: () => void) {
    this.#viewer = viewer;
    this.#changed = changed;
  }

  begin(script: Script | undefined, request: RunRequest, aside: readonly Anchored[] = []): void {
    this.#remarks = [...(script?.remarks ?? []).map((remark) => ({ ...remark, request })), ...aside];
    this.#scripted = script && { request, count: script.scripted };
    [this.#feedback, this.#hasWritten] = [undefined, false];
    this.#answered.clear();
  }

  /** To be called with each run, before it is shown. */
  async fitTo(run: Run): Promise<void> {
    const [before, fitting] = [this.#remarks, new Set<Anchored>()];
    const remarks: Anchored[] = [];
    for (const remark of run.request.isPractice ? [] : before) {
      const isOwn = isWrittenFor(remark, run.request);
      const surroundings = isOwn && remark.surroundings ? remark.surroundings : await surroundingsOf(run, remark);
      const kept = isOwn ? { ...remark, surroundings } : remark;
      remarks.push(kept);
      if (fits(kept, surroundings)) fitting.add(kept);
    }
    if (this.#remarks === before && !run.request.isPractice) [this.#remarks, this.#fitting] = [remarks, fitting];
  }

  get hasRemarks(): boolean {
    return this.#remarks.length > 0 && !this.#viewer.request.isPractice;
  }

  #isFitting(remark: Anchored): boolean {
    return this.#fitting.has(remark) || isWrittenFor(remark, this.#viewer.request);
  }

  /** What holds of it for the run on show. */
  get script(): Script | undefined {
    const [own, { request }] = [this.#scripted, this.#viewer];
    const isOwnRun = own && isSameProblemAndMethod(own.request, request);
    const remarks = this.#remarks.filter((remark) => this.#isFitting(remark));
    if (request.isPractice || (!isOwnRun && remarks.length === 0)) return undefined;
    return {
      remarks: remarks
        .map(({ step, text, isQuestion }) => ({ step, text, isQuestion }))
        .sort((one, other) => one.step - other.step),
      scripted: isOwnRun ? Math.min(own.count, request.choices.length) : 0,
    };
  }

  /** The remarks that do not fit the run on show. */
  get aside(): readonly Anchored[] {
    return this.#remarks.filter((remark) => !this.#isFitting(remark));
  }

  /** The run that the last of those was written for. */
  get wayBack(): RunRequest | undefined {
    return this.hasRemarks ? this.aside.at(-1)?.request : undefined;
  }

  /** Up to this step, the run is not the student's to change. */
  get fixedUntil(): number {
    return this.#viewer.request.choices[(this.script?.scripted ?? 0) - 1]?.step ?? 0;
  }

  get remarksOnShow(): Remark[] {
    return this.script?.remarks.filter(({ step }) => step === this.#viewer.cursor?.step) ?? [];
  }

  /** The steps whose questions have not been answered. */
  get asksAt(): number[] {
    const questions = this.script?.remarks.filter(({ isQuestion }) => isQuestion) ?? [];
    return questions.map(({ step }) => step).filter((step) => !this.#answered.has(step));
  }

  get feedback(): Feedback | undefined {
    return this.#feedback?.step === this.#viewer.cursor?.step ? this.#feedback : undefined;
  }

  /** The next step at which Play stops. */
  stopAfter(from: number): number {
    return Math.min(...(this.script?.remarks ?? []).map(({ step }) => step).filter((step) => step > from));
  }

  /** Puts these in place of the remarks at the step on show. Their author may still change the choices. */
  async write(remarks: Omit<Remark, "step">[]): Promise<void> {
    const { request, player, cursor } = this.#viewer;
    const step = cursor?.step ?? 0;
    const others = this.#remarks.filter((remark) => remark.step !== step || !this.#isFitting(remark));
    this.#remarks = [...others, ...remarks.map((remark) => ({ ...remark, step, request }))];
    this.#scripted = { request, count: 0 };
    this.#hasWritten = true;
    this.#answered.delete(step);
    player.goTo(step);
    if (cursor) await this.#viewer.guard(this.fitTo(cursor.run));
  }

  /** The user has written a remark since the latest link. */
  get hasWritten(): boolean {
    return this.#hasWritten;
  }

  /** Any legal step answers a question, though the run then takes its own. */
  async answer(action: Action): Promise<void> {
    const cursor = this.#viewer.current;
    if (!cursor?.shown.exercise) return;
    if (action.kind !== "move" && action.kind !== "write") return this.#viewer.act(action);
    const { step } = cursor;
    const entry: Entry = {
      ...(action.kind === "move" ? { id: action.id } : { text: action.text }),
      selection: cursor.view.selection,
    };
    const judge = (is_strict: boolean) => this.#viewer.ask((host, id) => host.judge(id, step, { ...entry, is_strict }));
    const [judgement, strictly] = [await judge(false), await judge(true)];
    if (!judgement || cursor.step !== step) return;
    const { ruling, implied, selection } = judgement;
    const { id } = implied[0] ?? judgement;
    if (ruling === "move" || implied.length > 0) {
      const chosen = cursor.run.request.choices.find((choice) => choice.step === step + 1);
      const isTheSame = chosen ? chosen.id === id : strictly?.ruling === ruling;
      // Even the strict order may allow several moves, of which the run takes its own.
      const right = chosen || id === undefined ? "Right." : "Right. The run goes on in its own order.";
      const text = isTheSame ? right : "That is possible too. This run takes the step on show.";
      this.#answered.add(step);
      this.#feedback = { ...note(text), step: step + 1 };
      this.#viewer.player.goTo(step + 1);
    } else {
      const feedback = feedbackOn(judgement);
      this.#feedback = feedback && { ...feedback, step };
      if (selection) await this.#viewer.act({ kind: "select", selection });
    }
    this.#changed();
  }
}
