import { InputError, solve } from "satscope";
import { expect, test } from "vitest";
import { FIVE_CLAUSES, pigeonhole } from "../problems.js";

test("a diagram gives its count, its size and a model of every atom", async () => {
  expect(await solve(FIVE_CLAUSES, { method: "obdd" })).toEqual({
    verdict: "sat",
    model: { K: true, L: false, M: true, R: false },
    models: "3",
    obddNodes: 4,
    notes: [],
  });
});

test("a goal is answered", async () => {
  expect(await solve("rain -> wet, rain |= wet")).toEqual({ verdict: "unsat", holds: true, notes: [] });
});

test("bytes are read, and DIMACS variables are named by number", async () => {
  const { model } = await solve(Buffer.from("\ufeffp cnf 2 2\r\n1 0\r\n-2 0\r\n", "utf16le"));
  expect(model).toEqual({ 1: true, 2: false });
});

test("names that objects own are atoms like any other", async () => {
  const { model } = await solve("constructor & ~__proto__");
  expect(Object.entries(model)).toEqual([
    ["__proto__", false],
    ["constructor", true],
  ]);
});

test("bad input and bad settings reject", async () => {
  const error = await solve("a\n(b | c").catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error).toMatchObject({ line: 2, column: 1 });
  await expect(solve("a", { method: "magic" })).rejects.toThrow(/no method “magic”.*dpll/);
  await expect(solve("a", { method: "dpll", options: { heuristic: "luck" } })).rejects.toThrow(/luck/);
});

test("a long run can be aborted", async () => {
  await expect(solve(pigeonhole(14), { signal: AbortSignal.timeout(50) })).rejects.toMatchObject({
    name: "TimeoutError",
  });
});
