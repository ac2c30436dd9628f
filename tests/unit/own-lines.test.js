// Pastes and the list of a student's lines, against the real engine.

import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { TracedRun } from "../../pkg/satscope.js";
import { ownSteps } from "../../www/export/own-work.ts";
import { compileSheet } from "../../www/sheet/compile.ts";
import { resume, suspend } from "../../www/sheet/suspend-data.ts";
import { Host } from "../../www/worker/host.ts";
import { block } from "../hand-ins.js";
import { longSearch } from "../long-solutions.js";
import { oneRowAtATime, Tab, useFakeTimers } from "./tabs.js";

beforeEach(useFakeTimers);
afterEach(() => vi.restoreAllMocks());

const FOUR = "{p, q}, {¬p, q}, {p, ¬q}, {¬p, ¬q}";
const listed = ({ lines }) => lines.accepted.map(({ written }) => written);
const kinds = ({ record }) => record.events.map(({ kind }) => kind);

async function opened(input, method, texts = new Map()) {
  const tab = new Tab(texts);
  const element = tab.element({ mode: "practice", input, method }, { resumes: true });
  await tab.settle();
  const after = async (action) => {
    void action;
    await tab.settle();
  };
  return { tab, after, ...element };
}

test("a paste opens the run once, draws it once and is saved once", async () => {
  const { input, lines } = longSearch(4);
  const { tab, practice, after } = await opened(input, "dpll");
  practice.draft = lines.slice(0, 100).join("\n");
  const spies = [vi.spyOn(Host.prototype, "open"), vi.spyOn(TracedRun.prototype, "frame"), vi.spyOn(tab.disk, "set")];
  await after(practice.submit());
  expect([practice.standing.score.moves, ...spies.map(({ mock }) => mock.calls.length)]).toEqual([100, 1, 1, 1]);
});

test("a cancel keeps what was accepted, and puts the rest back in its order", async () => {
  oneRowAtATime();
  const { tab, practice } = await opened(FOUR, "dpll");
  for (const text of ["p\nq\nconflict\nflip p", "q"]) {
    practice.draft = text;
    void practice.submit();
  }
  practice.draft = "conf";
  await tab.engine.allow(1);
  practice.cancel();
  await tab.settle();
  expect([listed(practice), practice.draft]).toEqual([["p", "q", "conflict"], "flip p\nq\nconf"]);
});

test("a student's own labels are kept as asides, which later lines and another visit rest on", async () => {
  const texts = new Map();
  const first = await opened("u → w, u ⊨ w", "resolution", texts);
  await first.write("1. u  premise\n2. ¬w  negated goal\n3. ¬u ∨ w  premise");
  expect([kinds(first.practice), first.practice.standing.score.moves]).toEqual([["aside", "aside", "aside"], 0]);
  const { practice, write, completions } = await opened("u → w, u ⊨ w", "resolution", texts);
  await write("4. w  from 1, 3");
  await write("5. □  from 2, 4");
  expect(completions).toMatchObject([{ moves: 2, mistakes: 0 }]);
  const attempt = { key: "k", problem: "", round: 0, record: practice.record };
  expect(resume(suspend([{ attempt }]).data)[0].record).toEqual(practice.record);
  expect(ownSteps(practice.record, ["first", "second"]).slice(2, 4)).toEqual([
    "- 3. ¬u ∨ w  premise",
    "- 4. w  from 1, 3\n   first",
  ]);
});

test("a heading that was inferred is recorded and not shown, and goes with its first row", async () => {
  const { practice, write, after } = await opened("(p ∧ ¬q) ∨ q", "truth-table");
  await write("F F F\nF T T\nT F T\nT T T");
  expect(practice.record.events[0]).toMatchObject({ kind: "aside", id: "inferred" });
  expect([listed(practice).length, ownSteps(practice.record, []).length]).toEqual([4, 4]);
  await after(practice.mendFrom(practice.lines.accepted[0]));
  expect(practice.canUndo && practice.standing.done).toEqual([]);
  await after(practice.redo());
  expect(listed(practice)).toEqual(["F F F"]);
  await after(practice.undo());
  expect(practice.standing.done).toEqual([]);
});

test.each([
  ["the whole again", "p\nq\n¬q", "p\n\nq\nconflict", ["p", "q", "conflict"]],
  ["another way after the first numbered line", "1. p\n2. q", "1. p\n2. ¬q\n3. conflict", null],
  ["nothing new", "p\nq", "p\r\nq", ["p", "q"]],
  ["another way from a later line on", "p\nq\nconflict\nflip p\nq", "p\nq\nconflict\nflip p\n¬q\nconflict", null],
])("a second paste may be %s", async (_, first, second, lines) => {
  const { practice, write } = await opened(FOUR, "dpll");
  await write(first);
  await write(second);
  expect([listed(practice), practice.draft]).toEqual([lines ?? second.split("\n"), ""]);
});

test.each([
  ["the rest", "T\nT\nF"],
  ["the whole", "T\nT\nT\nF"],
])("truth values that are mended as %s are told apart by their number", async (_, mended) => {
  const { practice, write } = await opened("p ∨ q", "truth-table");
  await write("T\nF\nT\nF");
  await write(mended);
  expect([listed(practice), practice.standing.score.mistakes]).toEqual([["T", "T", "T", "F"], 1]);
});

test("buttons that write are not lost while the engine is busy, and are not listed", async () => {
  const { practice, after } = await opened("p ∨ q", "truth-table");
  await after([1, 2].map(() => practice.attempt({ kind: "write", text: "T" })));
  expect([kinds(practice), listed(practice)]).toEqual([["move", "move"], []]);
});

test("a move that does not hold is undone in a sheet, and the asides before it stay", async () => {
  const tab = new Tab(new Map());
  const book = tab.openBook(compileSheet(block("method: resolution\nmode: practice", FOUR)));
  const shelf = book.shelfFor(book.tasks[0].place.key);
  const [effort] = shelf.attempts();
  const events = [
    { kind: "aside", step: 0, text: "1. {p, q}" },
    { kind: "move", step: 0, text: "{q}" },
    { kind: "move", step: 1, text: "{} (1, 4)" },
  ];
  shelf.put({ ...effort, record: { ...effort.record, events } });
  expect(shelf.attempts()[0].record.events).toEqual([...events, { kind: "undo" }]);
});
