// Seeded sequences of all that can happen to work on a sheet, against a simple model: every record that a student has
// seen is still there, and an exercise earns the most that any of its completions did.

import { beforeEach, expect, test, vi } from "vitest";
import { range, seeded } from "../../www/problems/random.ts";
import { compileSheet } from "../../www/sheet/compile.ts";
import { handInText } from "../../www/sheet/hand-in.ts";
import { Marker } from "../../www/sheet/marking.ts";
import { rounded } from "../../www/sheet/sheet.ts";
import { Gradebook } from "../course-system.js";
import { block } from "../hand-ins.js";
import { Tab, useFakeTimers } from "./tabs.js";

beforeEach(useFakeTimers);

/** The model knows an exercise by its points, which differ and are never edited. */
const POINTS = [3, 1, 2];

function edition(edits, version) {
  const [isRetitled, isRespelt, isSwapped, isReordered] = [1, 2, 4, 8].map((bit) => (edits & bit) > 0);
  const fixed = block(
    `mode: practice\npoints: 3${isRespelt ? "\nmethod: dpll" : ""}`,
    isRespelt ? "a, ~a  | b" : "{a}, {¬a, b}",
  );
  const twins = (isSwapped ? [2, 1] : [1, 2]).map((points) =>
    block(`method: horn\nmode: practice\npoints: ${points}\ngenerate: easy`),
  );
  const blocks = isReordered ? [...twins, fixed] : [fixed, ...twins];
  return compileSheet(`---\nsatscope: ${version}\n---\n# ${isRetitled ? "Week 4" : "Weak 4"}\n\n${blocks.join("\n")}`);
}

const pointsOf = (task) => task.place.exercise.exercise.points;

class World {
  texts = new Map();
  tabs = [];
  handIns = [];
  launches = [];
  /** Those in which the twins have been on show. */
  orders = new Set();
  round = 0;
  /** For each student and exercise: the lists of events that were on show, and the most points. */
  model = new Map();

  constructor(seed, isInCourse) {
    this.below = seeded(seed);
    this.version = 1 + (seed % 2);
    this.sheet = edition(0, this.version);
    this.gradebook = isInCourse ? new Gradebook(17) : undefined;
  }

  pick(items) {
    return items[this.below(items.length)];
  }

  entry(student, points) {
    const key = `${student} ${points}`;
    if (!this.model.has(key)) this.model.set(key, { records: new Set(), points: 0 });
    return this.model.get(key);
  }

  open(isStale = false) {
    const { gradebook } = this;
    const data = gradebook && ((isStale && this.pick(this.launches)) || gradebook.launchData("normal"));
    this.launches.push(data);
    const tab = new Tab(this.texts);
    tab.openBook(this.sheet, gradebook && { gradebook, data, cameBack: isStale });
    if (!tab.book.student) tab.book.rename("Ada");
    this.tabs.push(tab);
    this.orders.add(
      tab.book.tasks
        .map(pointsOf)
        .filter((points) => points < 3)
        .join(),
    );
  }

  close(tab) {
    tab.close();
    this.tabs = this.tabs.filter((other) => other !== tab);
  }

  async work(tab, act) {
    // The model has no answer where a tab that is out of date shows a variant as the other twin, or finishes a past round.
    if (this.orders.size > 1 || this.round > tab.book.round) await tab.hear();
    const at = this.below(POINTS.length);
    const { practice, workspace, completions, write } = await tab.exercise(at);
    const { buttons = [], answers = [] } = workspace.viewer.current.shown.exercise ?? {};
    await act({ practice, write, offers: [...buttons, ...answers] });
    await tab.settle();
    const points = pointsOf(tab.book.tasks[at]);
    const entry = this.entry(tab.book.student, points);
    entry.records.add(JSON.stringify(practice.record.events));
    for (const { moves, shown } of completions.splice(0))
      entry.points = Math.max(entry.points, rounded((points * moves) / (moves + shown)));
  }

  async click(tab) {
    await this.work(tab, async ({ practice, offers }) => {
      const before = practice.standing.done.length;
      const first = this.below(offers.length);
      for (const { pick } of [...offers.slice(first), ...offers.slice(0, first)]) {
        if (practice.standing.done.length === before) void practice.attempt(pick);
        await tab.settle();
      }
    });
  }

  actions(tab) {
    const { gradebook } = this;
    const reopen = (isStale) => () => {
      this.close(tab);
      this.open(isStale);
    };
    return {
      ...Object.fromEntries(range(8).map((at) => [`click ${at}`, () => this.click(tab)])),
      write: () => this.work(tab, ({ write }) => write(this.pick(["a", "b", "sat", "a\nb\nsat", "(("]))),
      paste: () =>
        this.work(tab, ({ write }) => write(this.pick(["7. {a}", "My solution\n8. {¬a, b}\na\nb\nsat\nunsat"]))),
      mend: () => this.work(tab, ({ practice }) => void practice.mendFrom(practice.lines.accepted.at(-1))),
      show: () => this.work(tab, ({ practice }) => void practice.showMe()),
      undo: () => this.work(tab, ({ practice }) => void practice.undo()),
      redo: () => this.work(tab, ({ practice }) => void practice.redo()),
      "start again": () => this.work(tab, ({ practice }) => void practice.startAgain()),
      "earlier work": () => this.work(tab, ({ practice }) => void practice.goOnWithEarlierWork()),
      reload: reopen(false),
      back: reopen(true),
      "second tab": () => this.tabs.length < 3 && this.open(),
      close: () => this.tabs.length > 1 && this.close(tab),
      hear: () => tab.hear(),
      "hand in": () => this.handIns.push(handInText(tab.book.handIn)),
      "open a hand-in": () => this.handIns.length > 0 && tab.book.open(this.pick(this.handIns)),
      edit: () => Object.assign(this, { sheet: edition(this.below(16), this.version) }),
      ...(gradebook
        ? {
            line: () => Object.assign(gradebook, { line: this.pick(["up", "up", "expired", "silent"]) }),
            wait: () => vi.advanceTimersByTime(this.pick([600, 40_000])),
            afresh: () => {
              if (tab.book.mayBeNewAttempt) tab.book.beginRound(this.below(2) === 0);
              this.round = Math.max(this.round, tab.book.round);
            },
          }
        : { rename: () => tab.book.rename(this.pick(["Ada", "Bo"])) }),
    };
  }

  /** As a tab would find it that opened now. It works on copies, so that looking changes nothing. */
  check() {
    for (const student of this.gradebook ? ["17"] : ["Ada", "Bo"]) {
      const gradebook = this.gradebook && Object.assign(new Gradebook(17), { values: { ...this.gradebook.values } });
      const probe = new Tab(new Map(this.texts));
      const book = probe.openBook(this.sheet, gradebook && { gradebook, data: gradebook.launchData("normal") });
      book.rename(student);
      const row = new Marker(this.sheet).mark({ name: "own", text: handInText(book.handIn) });
      for (const [at, task] of book.tasks.entries()) {
        const { records, points } = this.entry(student, pointsOf(task));
        const kept = task.attempts.map(({ record }) => JSON.stringify(record.events));
        for (const seen of [...records].filter((events) => events !== "[]"))
          expect(
            kept.some((events) => events.startsWith(seen.slice(0, -1))),
            `${student} has lost ${seen}`,
          ).toBe(true);
        expect([task.pointsOf(task.best), row.marks[at].points], `${student}, exercise ${at + 1}`).toEqual([
          points,
          points,
        ]);
      }
      probe.close();
      if (gradebook) expect(gradebook.score ?? 0).toBe(rounded((100 * row.total) / 6));
    }
  }
}

test.each([
  ["in a browser", false],
  ["in a course system", true],
])(
  "%s no accepted step is lost, and the page, the score and the marker agree",
  async (_, isInCourse) => {
    let finished = 0;
    for (const seed of range(Number(process.env.SATSCOPE_SEEDS ?? 12))) {
      const [world, story] = [new World(seed, isInCourse), []];
      world.open();
      for (const _ of range(70)) {
        const [name, action] = world.pick(Object.entries(world.actions(world.pick(world.tabs))));
        story.push(name);
        try {
          await action();
          world.check();
          const scores = world.gradebook?.scores ?? [];
          expect(scores).toEqual(scores.toSorted((one, other) => one - other));
        } catch (error) {
          throw new Error(`Seed ${seed}, after: ${story.join(", ")}`, { cause: error });
        }
      }
      finished += [...world.model.values()].filter(({ points }) => points > 0).length;
      for (const tab of world.tabs) tab.close();
    }
    expect(finished).toBeGreaterThan(10);
  },
  1_200_000,
);
