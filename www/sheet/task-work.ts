// One student's work on one exercise of a sheet, with what it earns. It is never changed: new work makes a new one.

import type { Terms } from "../engine/types.ts";
import { type Attempt, type Effort, isBegun, merge } from "../work/attempt.ts";
import type { AttemptRecord } from "../work/events.ts";
import { newRecord, replay, wayBack, withEvents } from "../work/record.ts";
import type { Place } from "./placing.ts";
import { Ranking } from "./ranking.ts";
import { rounded } from "./sheet.ts";

export class TaskWork {
  readonly place: Omit<Place, "own">;
  readonly attempts: readonly Attempt[];
  readonly ranking: Ranking;
  readonly #start: AttemptRecord["start"];

  /** The marks that `before` has worked out are kept, if it is of the same exercise. */
  constructor({ own, ...place }: Place, terms: Terms, before: TaskWork | undefined) {
    this.place = place;
    this.#start = newRecord(terms.setup?.choices ?? [], terms.start ?? 0).start;
    const isSame = before?.place.exercise === place.exercise && before.place.problem === place.problem;
    this.ranking = isSame ? before.ranking : new Ranking(place.problem ?? "", terms);
    const checked = own.map((attempt) => this.#checked(attempt));
    // What a course system has abridged adds nothing to an attempt that is whole and as good.
    const whole = checked.filter(({ isAbridged }) => !isAbridged);
    const isNeeded = (attempt: Attempt): boolean =>
      !attempt.isAbridged ||
      !whole.some((other) => other.round >= attempt.round && this.ranking.compare(other, attempt) >= 0);
    this.attempts = merge(checked.filter(isNeeded));
  }

  /** Neither where an attempt starts nor whether it is finished is taken on trust. */
  #checked(attempt: Attempt): Attempt {
    const hasStart = JSON.stringify(attempt.record.start) === JSON.stringify(this.#start);
    const own = hasStart ? attempt : { ...attempt, record: { ...attempt.record, start: this.#start } };
    return { ...own, isFinished: this.ranking.isFinished(own) };
  }

  get best(): Attempt | undefined {
    return this.ranking.best(this.attempts);
  }

  /** The best of which the moves are here, and can be marked. */
  get bestWhole(): Attempt | undefined {
    const isMarkable = (attempt: Attempt): boolean =>
      attempt.share === undefined && this.ranking.markOf(attempt).ending !== "too-long";
    return this.ranking.best(this.attempts.filter(isMarkable));
  }

  pointsOf(attempt: Attempt | undefined): number {
    return attempt ? rounded(this.place.exercise.exercise.points * this.ranking.shareOf(attempt)) : 0;
  }

  get isBegun(): boolean {
    return this.attempts.some(isBegun);
  }

  #inRound(round: number): Attempt[] {
    return this.attempts.filter((attempt) => attempt.round === round);
  }

  isFinishedIn(round: number): boolean {
    return this.#inRound(round).some(({ isFinished }) => isFinished);
  }

  current(round: number): Attempt | undefined {
    return this.ranking.current(this.#inRound(round));
  }

  /** What the exercise shows. Moves that do not hold, as in an edited file, are undone. */
  onShow(round: number): Effort {
    const current = this.current(round);
    if (!current)
      return { round, record: newRecord(this.#start.choices, this.#start.step), isFinished: false, changedAt: 0 };
    const { ending, accepted } = this.ranking.markOf(current);
    if (ending !== "refused") return current;
    const standing = replay(current.record);
    const entries = standing.done.flatMap(({ kind }, at) => (kind === "implied" || kind === "aside" ? [] : [at]));
    const undos = wayBack(standing, entries[accepted] ?? standing.done.length);
    return { ...current, step: undefined, record: withEvents(current.record, undos) };
  }

  attemptOf(effort: Effort): Attempt {
    const { key, problem = "", setting } = this.place;
    return { ...effort, key, problem, setting };
  }
}
