// Counting by compilation, and local search, on the files that have a target.

import { join } from "node:path";
import { fail } from "../scripts/commands.js";
import { contend, median, printRow } from "./measure.js";

/** Each with a peer: a method that answers the same question in another way. Without a name it is fast `cdcl`. */
const RUNS = [
  ["uf50-01", "models", "dnnf", "dpll"],
  ["uf100-01", "models", "dnnf", "dpll"],
  ["flat30-1", "models", "dnnf", "dpll"],
  ["uf250-03", "satisfiable", "walksat", ""],
];

/** @type {(file: string, question: string, method: string) => { ms: number, answer: string }} */
function timed(file, question, method) {
  const once = () => contend(["satscope", file, method, question], 20_000) ?? fail(`${method} has failed on ${file}.`);
  const [first, ...others] = [once(), once(), once()];
  return { ms: median([first, ...others].map(({ ms }) => ms)), answer: first.models ?? first.verdict };
}

/** @type {(folder: string) => void} */
export function methodsBench(folder) {
  printRow(["ms, median of 3", "answer", "method", "ms", "peer", "ms"]);
  for (const [name = "", question = "", method = "", peer = ""] of RUNS) {
    const file = join(folder, `${name}.cnf`);
    const [own, other] = [timed(file, question, method), timed(file, question, peer)];
    if (own.answer !== other.answer) fail(`On ${name}, ${method} gives ${own.answer} and ${peer} ${other.answer}.`);
    printRow([name, own.answer, method, own.ms, peer || "cdcl", other.ms]);
  }
}
