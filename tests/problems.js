// Problems for the JavaScript tests.

import { existsSync } from "node:fs";
import { join } from "node:path";

export const FIVE_CLAUSES = "{L, K}, {¬L, ¬K}, {¬L, M}, {¬M, K}, {M, R}";

/** DIMACS: one more pigeon than holes. */
export function pigeonhole(holes) {
  const sits = (pigeon, hole) => pigeon * holes + hole + 1;
  const clauses = [];
  for (let pigeon = 0; pigeon <= holes; pigeon++) {
    clauses.push(Array.from({ length: holes }, (_, hole) => sits(pigeon, hole)));
    for (let other = 0; other < pigeon; other++) {
      for (let hole = 0; hole < holes; hole++) clauses.push([-sits(other, hole), -sits(pigeon, hole)]);
    }
  }
  return `p cnf ${(holes + 1) * holes} ${clauses.length}\n${clauses.map((clause) => `${clause.join(" ")} 0\n`).join("")}`;
}

/** Benchmark files are not ours to ship. Tests that use one run only if SATSCOPE_CNF names their folder. */
export function benchmarkFile(name) {
  const path = join(process.env.SATSCOPE_CNF ?? "", name);
  return process.env.SATSCOPE_CNF && existsSync(path) ? path : undefined;
}

export const METHODS = [
  "truth-table",
  "obdd",
  "backtracking",
  "dpll",
  "dp",
  "watched",
  "cdcl",
  "model-generation",
  "resolution",
  "horn",
  "cnf",
  "dnf",
  "tseitin",
];
