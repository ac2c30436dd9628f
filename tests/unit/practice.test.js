// The record of an attempt, and the problems of "Another one".

import { expect, test } from "vitest";
import { candidates } from "../../www/problems/exercises.ts";
import { newRecord, replay } from "../../www/work/record.ts";
import { Host } from "../../www/worker/host.ts";
import { CATALOG } from "../problems.js";

const standing = (...events) => replay({ ...newRecord([], 0), events });
const [UNDO, REDO] = [{ kind: "undo" }, { kind: "redo" }];

test("an undone move goes back to its own question, with the moves that it implied", () => {
  const events = [
    { kind: "move", step: 0, id: "1" },
    { kind: "implied", step: 3, id: "learn.-1" },
    { kind: "move", step: 4, id: "jump.0" },
  ];
  expect(standing(...events)).toMatchObject({ step: 5, score: { moves: 2 } });
  expect(standing(...events, UNDO)).toMatchObject({ step: 3, choices: [{ step: 1, id: "1" }], canRedo: true });
  expect(standing(...events, UNDO, UNDO, UNDO, REDO, REDO)).toEqual(standing(...events));
  expect(standing(...events, UNDO, { kind: "shown", step: 3 }, REDO)).toMatchObject({ step: 4, canRedo: false });
});

test("help and mistakes count even if their step is undone", () => {
  const { score } = standing({ kind: "mistake", step: 0 }, { kind: "hint", step: 0 }, { kind: "shown", step: 0 }, UNDO);
  expect(score).toEqual({ moves: 0, mistakes: 1, hints: 1, shown: 1 });
});

function draw({ name, abilities: { drill } }, level, seed) {
  for (const problem of candidates(drill.shape, drill.levels[level], seed)) {
    if (new Host().fitsLevel(problem, { method: name }, drill.levels[level])) return problem;
  }
}

test.each(CATALOG)("$name has problems of three levels, with no repeats and no tautologies", (method) => {
  for (const level of [0, 1, 2]) {
    const inputs = [draw(method, level, 1), draw(method, level, 2), draw(method, level, 1)];
    expect(inputs[2]).toBe(inputs[0]);
    const problems = inputs.slice(0, 2);
    expect(problems[0]).not.toBe(problems[1]);
    for (const problem of problems) {
      const clauses = problem.match(/\{.*?\}/g) ?? [];
      const atomsOf = (clause) => clause.match(/\w/g);
      expect(new Set(clauses).size).toBe(clauses.length);
      for (const clause of clauses) expect(atomsOf(clause)).toEqual([...new Set(atomsOf(clause))].sort());
      const host = new Host();
      host.open(1, problem, { question: "valid" });
      expect(host.work(1, 1000).answer.headline).toBe("Not valid");
    }
  }
});

test("from the second level on, CDCL jumps over a level", () => {
  const input = draw(
    CATALOG.find(({ name }) => name === "cdcl"),
    1,
    3,
  );
  const host = new Host();
  host.open(1, input, { method: "cdcl" });
  const jumps = host.story(1, host.work(1, 1000).steps).filter(([rule]) => rule === "backjump");
  const spans = jumps.map(([, sentence]) => sentence.match(/level (\d+)/g).map((words) => Number(words.slice(6))));
  expect(spans.some((levels) => Math.max(...levels) - Math.min(...levels) > 1)).toBe(true);
});
