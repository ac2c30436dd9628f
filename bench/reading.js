// How reading scales, and how fast and in how little memory bad input is refused. Each case gets a fresh engine.

import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { printRow } from "./measure.js";

/** @type {(megabytes: number, line: (at: number) => string) => string} */
function text(megabytes, line) {
  const lines = [];
  for (let length = 0; length < megabytes * 1e6; length += (lines.at(-1)?.length ?? 0) + 1)
    lines.push(line(lines.length));
  return lines.join("\n");
}

/** @type {(at: number) => string} */
const clause = (at) => `${(at % 99_991) + 1} -${((at * 7) % 99_989) + 1} ${((at * 13) % 99_971) + 1} 0`;
/** @type {(at: number) => string} */
const formula = (at) => `(x${at % 9973} ∧ ¬y${(at * 7) % 9967}) → z${(at * 13) % 9949}`;

/** @type {(at: number) => string} */
const doubling = (at) => `(define-fun f${at + 1} ((x Bool)) Bool (f${at} (f${at} x)))`;
/** Made with `xz` of a million times the letter a. */
const MEGABYTE_XZ =
  "/Td6WFoAAATm1rRGAgAhARYAAAB0L+Wj70I/ANFdADDv+7/+o7Fe5fg/sqomVfhocEFwFQ+N/R5MG4pCtxn0aRhxrmYjiopNL6MN2X+m44wjEVPgWRjFdYrid/i2lH8MasDedElk4ulcU7IE2PdEDKtfDW1G6eXDdoi3llestk3haR1v+0uIEGxCy4g/XACP0E6vJiiUcR89jyThcJ6nI1/sKMuF0ZWYin4qkfIndfcZwAaYTZj92K/VkA/EJVP49ZE2MQWlsO5vwXBNRwzRkRGqrWAdus6xJxhcWYbpZlJYvul2rFnk5VsFCPmTwz82AAAAALrhEoE5KQ16AAHtAcCEPQDV4HauscRn+wIAAAAABFla";

/** @type {Record<string, () => string | Buffer>} */
const CASES = {
  "DIMACS, 1 MB": () => `p cnf 99991 1\n${text(1, clause)}`,
  "DIMACS, 10 MB": () => `p cnf 99991 1\n${text(10, clause)}`,
  "formulas, 1 MB": () => text(1, formula),
  "formulas, 10 MB": () => text(10, formula),
  "200,000 brackets": () => "(".repeat(200_000),
  "200,000 negations": () => `${"~".repeat(200_000)}a`,
  "two billion variables": () => "p cnf 2000000000 1\n1 0",
  "gzip bomb of 2 GB": () => Buffer.concat(Array(200).fill(gzipSync(Buffer.alloc(1e7, "a")))),
  "xz bomb of 2 GB": () => Buffer.concat(Array(2000).fill(Buffer.from(MEGABYTE_XZ, "base64"))),
  "8^9 instances of a Prolog rule": () => "p(A,B,C,D,E,F,G,H,I). c(a,b,c,d,e,f,g,h).",
  "SMT-LIB macros that double 60 times": () =>
    `(define-fun f0 ((x Bool)) Bool (not x))${Array.from({ length: 60 }, (_, at) => doubling(at)).join("")}`,
  "8^9 ground instances": () => "domain a, b, c, d, e, f, g, h\nforall p, q, r, s, t, u, w, x, y: r(p,y)",
};

export async function reading() {
  printRow(["from bytes", "ms", "MB of wasm", "result"]);
  for (const [name, input] of Object.entries(CASES)) {
    const engine = await import(`../pkg/satscope.js?${encodeURIComponent(name)}`);
    const { memory } = engine.initSync({ module: readFileSync(new URL("../pkg/satscope_bg.wasm", import.meta.url)) });
    const [bytes, started] = [Buffer.from(input()), performance.now()];
    let result = "read";
    try {
      // The truth table turns so many atoms down at once, which leaves only the reading to be timed.
      new engine.TracedRun(engine.decode(bytes), { method: "truth-table" });
    } catch (failure) {
      if (failure instanceof Error) throw failure;
      result = "refused";
    }
    printRow([name, performance.now() - started, memory.buffer.byteLength / 1e6, result]);
  }
}
