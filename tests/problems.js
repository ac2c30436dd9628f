// Problems for the JavaScript tests.

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { catalog, initSync } from "../pkg/satscope.js";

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

/** Whether to skip a test that needs this program. */
export function lacks(program) {
  return !program && !process.env.SATSCOPE_ALL_TOOLS;
}

initSync({ module: readFileSync(new URL("../pkg/satscope_bg.wasm", import.meta.url)) });

export const CATALOG = catalog();
export const METHODS = CATALOG.map(({ name }) => name);

const fromBase64 = (text) => Uint8Array.from(atob(text), (sign) => sign.charCodeAt(0));

/** Made with `xz -9` of "p cnf 2 2", "1 2 0" and "-1 0". Node has no xz of its own. */
export const SMALL_XZ = fromBase64(
  "/Td6WFoAAATm1rRGAgAhARwAAAAQz1jMAQAUcCBjbmYgMiAyCjEgMiAwCi0xIDAKAAAAAOtstbAO4I7VAAEtFS8LcW0ftvN9AQAAAAAEWVo=",
);

/** Made with `xz` of a million times the letter a. */
export const MEGABYTE_XZ = fromBase64(
  "/Td6WFoAAATm1rRGAgAhARYAAAB0L+Wj70I/ANFdADDv+7/+o7Fe5fg/sqomVfhocEFwFQ+N/R5MG4pCtxn0aRhxrmYjiopNL6MN2X+m44wjEVPgWRjFdYrid/i2lH8MasDedElk4ulcU7IE2PdEDKtfDW1G6eXDdoi3llestk3haR1v+0uIEGxCy4g/XACP0E6vJiiUcR89jyThcJ6nI1/sKMuF0ZWYin4qkfIndfcZwAaYTZj92K/VkA/EJVP49ZE2MQWlsO5vwXBNRwzRkRGqrWAdus6xJxhcWYbpZlJYvul2rFnk5VsFCPmTwz82AAAAALrhEoE5KQ16AAHtAcCEPQDV4HauscRn+wIAAAAABFla",
);
