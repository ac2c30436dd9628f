import { gzipSync } from "node:zlib";
import { solve, trace } from "satscope";
import { describe, expect, test } from "vitest";
import { FIVE_CLAUSES, MEGABYTE_XZ, pigeonhole, SMALL_XZ } from "../problems.js";

const count = async (input) => (await solve(input, { method: "obdd" })).models;

const RESAVED = {
  "a byte-order mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16, big-endian and unmarked": (text) => Buffer.from(text, "utf16le").swap16(),
  "Windows-1252": (text) => Buffer.from(text, "latin1"),
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
  "blank lines": (text) => `\n\n${text.replaceAll("\n", "\n  \n")}\n\n`,
  tabs: (text) => text.replaceAll(" ", " \t"),
  "no-break spaces": (text) => text.replaceAll(" ", "\u00a0"),
  gzip: (text) => gzipSync(text),
  "gzip in two parts": (text) => Buffer.concat([gzipSync(text.slice(0, 5)), gzipSync(text.slice(5))]),
};

describe.each([
  ["formulas", "größe -> ¬été\nOn(a, b) | été", "4"],
  ["DIMACS", "c größe\np cnf 3 2\n1 -2 0\n2 3 0\n%\n0", "4"],
  ["Prolog", "h :- a, b.\na.\n?- h.", "1"],
  ["CASL", "spec S =\nprops A, B\n. A => B\n. B %implied\nend", "1"],
  ["a domain", "domain a, b\nforall x: p(x) | q(x)", "9"],
  ["a truth table", "A B | f\n0 0 | 1\n0 1 | 0\n1 0 | 1\n1 1 | 1", "3"],
  [
    "a spreadsheet's table",
    '"A";"B";"f";\nFALSE;FALSE;TRUE;\nFALSE;TRUE;FALSE;\nTRUE;FALSE;TRUE;\nTRUE;TRUE;TRUE;\n;;;',
    "3",
  ],
])("%s", (_, text, models) => {
  test.each(Object.keys(RESAVED))("saved with %s", async (way) => expect(await count(RESAVED[way](text))).toBe(models));
});

test.each([
  ["open brackets", () => "(".repeat(200_000), /limit of 2,000/],
  ["negations", () => `${"~".repeat(200_000)}a`, /limit of 2,000/],
  ["declared variables", () => "p cnf 2000000000 1\n1 0", /limit of 2 million/],
  ["a gzip bomb", () => Buffer.concat(Array(200).fill(gzipSync(Buffer.alloc(10_000_000, "a")))), /limit of 64 MB/],
  [
    "a grounding",
    () => "domain a, b, c, d, e, f, g, h\nforall p, q, r, s, t, u, w, x, y: r(p,y)",
    /limit of 1 million/,
  ],
  ["an xz bomb", () => Buffer.concat(Array(2000).fill(MEGABYTE_XZ)), /limit of 64 MB/],
  ["a damaged xz file", () => SMALL_XZ.subarray(0, 40), /xz file is damaged/],
  ["a damaged gzip file", () => gzipSync(pigeonhole(5)).subarray(0, 99), /damaged/],
])("input past a limit is refused, and the engine goes on: %s", async (_, input, cause) => {
  await expect(solve(input())).rejects.toThrow(cause);
  expect(await count("a | b")).toBe("3");
});

test.each(["&", "|", "->", "xor"])(
  "a flat chain of 100,000 %s is no nesting",
  async (connective) => {
    const text = Array.from({ length: 100_001 }, (_, at) => `x${at % 999}`).join(` ${connective} `);
    expect((await solve(connective === "xor" ? text.replace(/x\d+/g, "x") : text)).verdict).toBe("sat");
  },
  60_000,
);

test("an xz file is read, also in several parts", async () => {
  expect((await solve(SMALL_XZ)).model).toEqual({ 1: false, 2: true });
  await expect(solve(Buffer.concat([SMALL_XZ, SMALL_XZ]))).rejects.toThrow("second header");
});

test("a result names the other reading, and the setting that gives it", async () => {
  const { models, notes } = await solve("pq + qr + pr", { method: "obdd" });
  const reading = /reading=([a-z,-]+)/.exec(notes[0])[1];
  expect([models, notes[0]]).toEqual(["4", expect.stringContaining("pq ∨ qr ∨ pr")]);
  expect((await solve("pq + qr + pr", { method: "obdd", reading })).models).toBe("7");
  await expect(solve("a", { reading: "psychic" })).rejects.toThrow("no reading “psychic”");
});

test("a trace can be stepped through, with choices", async () => {
  const run = await trace(FIVE_CLAUSES, { method: "dp" });
  const { id } = run.at(0).moves.find(({ label }) => label === "split on M");
  const chosen = await trace(FIVE_CLAUSES, { method: "dp", choices: [{ step: 1, id }] });
  expect([run.at(1).rule, chosen.at(1).rule, chosen.verdict]).toEqual(["4 Pure", "7 Split", "sat"]);
  expect(() => run.at(run.steps + 1)).toThrow(RangeError);
  await expect(trace("a", { choices: [{ step: 1, id: "9" }] })).rejects.toThrow("no legal move");
  run.close();
});
