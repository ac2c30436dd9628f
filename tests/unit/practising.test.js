// Practice outside a sheet, against the real engine: nothing that was written is lost, whatever happens and whenever.

import { readFileSync } from "node:fs";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { range, seeded } from "../../www/problems/random.ts";
import { recentWork } from "../../www/work/recent.ts";
import { Host } from "../../www/worker/host.ts";
import { oneRowAtATime, Tab, useFakeTimers } from "./tabs.js";

beforeEach(useFakeTimers);
afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

const ATOMS = range(12).map((at) => `x${at}`);
const chain = (atoms) => [`{${atoms[0]}}`, ...atoms.slice(1).map((atom, at) => `{¬${atoms[at]}, ${atom}}`)].join(", ");
const FIELDS = { mode: "practice", input: chain(ATOMS) };
const written = ({ standing }) => standing.done.map(({ text }) => text);

async function opened(texts = new Map(), settings = { resumes: true }, fields = FIELDS) {
  const tab = new Tab(texts);
  const element = tab.element(fields, settings);
  await tab.settle();
  return { tab, ...element };
}

test("a paste is judged line by line, however slowly the run is rebuilt", async () => {
  const { work } = Host.prototype;
  vi.spyOn(Host.prototype, "work").mockImplementation(function (id) {
    return work.call(this, id, 0);
  });
  const atoms = range(60).map((at) => `x${at}`);
  // Long clauses make each step so costly that one portion of work does not reach the next.
  const ballast = range(40)
    .map((at) => `{${atoms.map((atom) => `¬${atom}`)}, y${at}}`)
    .flatMap((clause) => Array(15).fill(clause));
  const { practice, write } = await opened(new Map(), {}, { ...FIELDS, input: [chain(atoms), ...ballast].join(", ") });
  await write(atoms.join("\n"));
  expect([written(practice), practice.standing.score.mistakes, practice.draft]).toEqual([atoms, 0, ""]);
});

test.each(["a reload", "a crash"])("%s at any point of a paste loses no line, and repeats none", async (what) => {
  oneRowAtATime();
  const lines = ATOMS.slice(0, 4);
  for (let [calls, isCut] = [0, true]; isCut; calls++) {
    const texts = new Map();
    const first = await opened(texts);
    first.practice.draft = lines.join("\n");
    void first.practice.submit();
    isCut = await first.tab.engine.allow(calls);
    if (what === "a crash") first.tab.engine.engines.at(-1).stop("Died.");
    const { tab, practice, write } = what === "a crash" ? first : await opened(new Map(texts));
    await tab.settle();
    expect([...written(practice), ...practice.draft.split("\n").filter(Boolean)], `after ${calls} calls`).toEqual(
      lines,
    );
    if (what === "a crash" && practice.draft) expect(practice.feedback.spans[0].text).toContain("engine has stopped");
    await write(practice.draft);
    expect([written(practice), practice.standing.score.mistakes]).toEqual([lines, 0]);
  }
});

test("what is typed while the exercise loads goes after the lines that were kept", async () => {
  const texts = new Map();
  (await opened(texts)).practice.draft = "x0\nx1";
  const tab = new Tab(texts);
  const { practice } = tab.element(FIELDS, { resumes: true });
  practice.draft = "x2";
  await tab.settle();
  expect(practice.draft).toBe("x0\nx1\nx2");
});

test("an attempt that the browser refuses to keep is known as such", async () => {
  const deny = () => false;
  for (const [texts, isKept] of [
    [new Map(), true],
    [Object.assign(new Map(), { set: deny }), false],
  ]) {
    const { practice, write } = await opened(texts);
    await write("x0");
    expect(practice.isKept).toBe(isKept);
  }
});

test("a worker that dies without a word is noticed, and the line comes back", async () => {
  const { tab, practice, workspace, write } = await opened();
  vi.spyOn(Host.prototype, "check").mockReturnValueOnce(new Promise(() => {}));
  await write("x1");
  expect([practice.draft, workspace.viewer.trouble.message]).toEqual(["x1", "It no longer answers."]);
  await write(practice.draft);
  expect([written(practice), workspace.viewer.trouble, tab.engine.engines.length]).toEqual([["x1"], undefined, 2]);
});

test("work outlasts the tab and the spelling of its problem, and a link offers it", async () => {
  const texts = new Map();
  await (await opened(texts)).write("x1\nx2");
  const { tab, practice } = await opened(texts, {}, { ...FIELDS, input: FIELDS.input.replaceAll("¬", " ~") });
  expect([written(practice), practice.hasEarlierWork]).toEqual([[], true]);
  void practice.goOnWithEarlierWork();
  await tab.settle();
  expect([written(practice), practice.hasEarlierWork, recentWork(tab.store).length]).toEqual([["x1", "x2"], false, 1]);
});

test("an attempt that 1ae4053 has kept in the tab opens whole", async () => {
  const kept = JSON.parse(
    readFileSync(new URL("../released/kept/browser.json", import.meta.url), "utf8"),
  ).sessionStorage;
  vi.stubGlobal("sessionStorage", { getItem: (name) => kept[name], removeItem: (name) => delete kept[name] });
  const { practice } = await opened(
    new Map(),
    { resumes: true },
    { ...FIELDS, input: "{p, q}, {¬p, q}, {p, ¬q}, {¬p, ¬q}" },
  );
  expect([written(practice), practice.standing.score.mistakes, practice.draft, kept]).toEqual([
    ["p", "q"],
    1,
    "¬q",
    {},
  ]);
});

test("in any sequence of actions the exercise stands where a simple model does", async () => {
  oneRowAtATime();
  const isStep = (line) => ATOMS.includes(line);
  for (const seed of range(25)) {
    const [below, texts, story] = [seeded(seed), new Map(), []];
    let own = await opened(texts);
    const FRESH = { done: [], undone: [], mistakes: 0 };
    let model = FRESH;
    const next = (count) => ATOMS.slice(model.done.filter(isStep).length).slice(0, count);
    const isBegun = () => model.done.length + model.undone.length + model.mistakes > 0;
    const stand = (done, undone = []) => {
      model = { done, undone, mistakes: model.mistakes };
    };
    const add = (lines) => lines.length > 0 && stand([...model.done, ...lines]);
    const wrote = async (lines) => {
      await own.write(lines.join("\n"));
      add(lines);
    };
    // The same wrong line twice in a row is one mistake.
    const erred = () => {
      model = { ...model, mistakes: model.mistakes + Number(!model.hasErred), hasErred: true };
    };
    const actions = {
      write: () => wrote(next(1)),
      paste: () => wrote(next(3)),
      aside: () => next(1).length > 0 && wrote([`${story.length + 20}. {¬x1, x2} premise`, ...next(below(2))]),
      "paste it all again": async () => {
        if (model.done.length === 0 || next(1).length === 0) return;
        await own.write([...model.done, ...next(2)].join("\n"));
        add(next(2));
      },
      async "cancelled paste"() {
        const lines = next(5);
        own.practice.draft = lines.join("\n");
        void own.practice.submit();
        await own.tab.engine.allow(below(4));
        own.practice.cancel();
        await own.tab.settle();
        const left = own.practice.draft.split("\n").filter(Boolean);
        expect(left).toEqual(lines.slice(lines.length - left.length));
        add(lines.slice(0, lines.length - left.length));
      },
      async mistake() {
        await own.write("¬x1");
        erred();
      },
      async "paste with a mistake"() {
        await own.write([...next(2), "¬x1", "x2"].join("\n"));
        expect(own.practice.draft).toBe("¬x1\nx2");
        add(next(2));
        erred();
      },
      async mend() {
        if (model.done.length === 0) return;
        const [at, { done, undone, mistakes }] = [below(model.done.length), model];
        own.practice.draft = "";
        void own.practice.mendFrom(own.practice.lines.accepted[at]);
        await own.tab.settle();
        expect(own.practice.draft).toBe(done.slice(at).join("\n"));
        stand(done.slice(0, at), [...done.slice(at), ...undone]);
        model.beforeRestart = { done, undone, mistakes, isSameRound: true };
      },
      undo() {
        void own.practice.undo();
        const { beforeRestart, done, undone } = model;
        if (beforeRestart?.isSameRound) stand(beforeRestart.done, beforeRestart.undone);
        else if (beforeRestart) model = beforeRestart;
        else if (done.length > 0) stand(done.slice(0, -1), [done.at(-1), ...undone]);
      },
      redo() {
        void own.practice.redo();
        if (model.undone.length > 0) stand([...model.done, model.undone[0]], model.undone.slice(1));
      },
      "start again"() {
        void own.practice.startAgain();
        if (isBegun()) model = { ...FRESH, beforeRestart: { ...model, beforeRestart: undefined } };
      },
      async reload() {
        own.tab.close();
        own = await opened(texts);
        model = { ...model, beforeRestart: undefined };
      },
      async "look at Watch"() {
        void own.workspace.load({ mode: { kind: "watch" } });
        await own.tab.engine.allow(below(5));
        void own.workspace.load({ mode: { kind: "practice" } });
        model = { ...model, beforeRestart: undefined };
      },
      async "paste in a second tab"() {
        const lines = next(1 + below(2));
        if (lines.length === 0 || !isBegun()) return;
        const other = await opened(texts);
        await other.write(lines.join("\n"));
        other.tab.close();
        await own.tab.hear();
        add(lines);
      },
      async crash() {
        own.tab.engine.engines.at(-1).stop("Died.");
        void own.workspace.resume();
      },
    };
    for (const _ of range(40)) {
      story.push(Object.keys(actions)[below(Object.keys(actions).length)]);
      await actions[story.at(-1)]();
      await own.tab.settle();
      const { standing, lines } = own.practice;
      const [listed, { step }] = [lines.accepted.map((line) => line.written), own.workspace.viewer.current];
      expect(
        [written(own.practice), listed, step, standing.score.mistakes, standing.canRedo],
        `seed ${seed}: ${story}`,
      ).toEqual([model.done, model.done, model.done.filter(isStep).length, model.mistakes, model.undone.length > 0]);
    }
  }
});
