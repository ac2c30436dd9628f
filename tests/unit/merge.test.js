// The one merge, and the store that is built on it.

import { expect, test } from "vitest";
import { range, sample, seeded } from "../../www/problems/random.ts";
import { continues, merge } from "../../www/work/attempt.ts";
import { addRecent, MOST_ATTEMPTS, MOST_CHARACTERS, MOST_ITEMS, recentWork } from "../../www/work/recent.ts";
import { newRecord } from "../../www/work/record.ts";
import { memoryDisk } from "../../www/work/storage.ts";
import { Store } from "../../www/work/store.ts";
import { Tab } from "./tabs.js";

const EVENTS = [
  { kind: "move", step: 0, text: "a" },
  { kind: "move", step: 0, text: "b" },
  { kind: "aside", step: 0, text: "a" },
  { kind: "undo" },
  { kind: "redo" },
];

/** From so few values that many attempts continue or repeat each other. */
function randomAttempt(below) {
  const events = range(below(4)).map(() => EVENTS[below(EVENTS.length)]);
  const details = {
    round: Number(below(4) === 0),
    isFinished: below(3) === 0,
    changedAt: below(3),
    draft: ["", "x", "y"][below(3)],
    notes: [[], [{ at: -1, mark: "prose", written: "So" }]][below(2)],
    step: below(3),
  };
  return { key: "k", problem: "p", record: { ...newRecord([], 0), events }, ...details };
}

test("copies come to the same state in any order and any number of times, and nothing is lost", () => {
  for (const seed of range(1500)) {
    const below = seeded(seed);
    const copies = range(4).map(() => range(below(5)).map(() => randomAttempt(below)));
    const all = merge(...copies);
    const [a, b, c, d] = sample(copies, 4, below);
    expect(merge(merge(a, b), merge(c, merge(d, a)), b), `seed ${seed}`).toEqual(all);
    for (const attempt of copies.flat()) {
      const keeps = (own) => continues(own, attempt) && (own.isFinished || !attempt.isFinished);
      expect(all.some(keeps), `seed ${seed}`).toBe(true);
    }
  }
});

const LABEL = { kind: "practice", link: "#", method: "dpll", excerpt: "a" };
const attemptOf = (text, more) => ({
  key: "",
  problem: "",
  round: 0,
  isFinished: false,
  changedAt: 1,
  record: { ...newRecord([], 0), events: [{ kind: "move", step: 0, text }] },
  ...more,
});
const folderOf = (text, changedAt = 1, more = {}) => ({ label: LABEL, changedAt, attempts: [attemptOf(text, more)] });
const textsIn = (folder) => folder?.attempts.map(({ record }) => record.events[0].text);

test("where two tabs write at once, the one whose work was overwritten writes it again", async () => {
  const [texts, apart] = [new Map(), new Map()];
  const first = new Tab(texts);
  first.store.add("one", folderOf("a"));
  new Tab(apart).store.add("one", folderOf("b"));
  for (const [name, text] of apart) texts.set(name, text);
  await first.hear();
  expect(textsIn(new Tab(texts).store.read("one"))).toEqual(["a", "b"]);
});

test("what one tab has cleared, another does not bring back", async () => {
  const texts = new Map();
  const [first, second] = [new Tab(texts), new Tab(texts)];
  first.store.add("one", folderOf("a"));
  second.store.remove("one");
  await first.hear();
  expect([texts.size, first.store.read("one")]).toEqual([0, undefined]);
});

test("a full or damaged disk loses nothing while the page lasts, and is written once there is room", () => {
  const texts = new Map([["satscope.work one", "{ cut sho"]]);
  let isFull = true;
  const store = new Store({ ...memoryDisk(texts), set: (name, text) => !isFull && Boolean(texts.set(name, text)) });
  expect(store.add("one", folderOf("a"))).toBe(false);
  isFull = false;
  expect(store.add("one", folderOf("b"))).toBe(true);
  expect(textsIn(new Store(memoryDisk(texts)).read("one"))).toEqual(["a", "b"]);
});

test("recent work is bounded: the oldest goes, the best attempt stays, and sheets are left alone", () => {
  const texts = new Map();
  const store = new Store(memoryDisk(texts));
  store.add("sheet 1", { ...folderOf("homework", 0), label: { kind: "sheet", title: "", student: "", tasks: [] } });
  for (const at of range(MOST_ITEMS + 5)) addRecent(store, `practice ${at}`, folderOf("a", at));
  expect(recentWork(store).map(({ changedAt }) => changedAt)).toEqual(range(MOST_ITEMS, 6).reverse());
  for (const at of range(8, 1000)) addRecent(store, `practice ${at}`, folderOf("x".repeat(400_000), at));
  expect([...texts.values()].join("").length).toBeLessThan(MOST_CHARACTERS + 1000);
  for (const round of range(30))
    addRecent(
      store,
      "practice again",
      folderOf(`${round}`, 2000, { round, changedAt: round, isFinished: round === 2 }),
    );
  expect(textsIn(store.read("practice again"))).toEqual(
    [2, ...range(MOST_ATTEMPTS - 1, 32 - MOST_ATTEMPTS)].map(String),
  );
  expect(textsIn(store.read("sheet 1"))).toEqual(["homework"]);
});
