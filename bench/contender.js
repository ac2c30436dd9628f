// Solves one file with one solver, in a process of its own, and prints the result and the time from text to verdict.
// Loading the solver is not timed; its code starts cold, as it does in a page.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "../scripts/commands.js";

const [name = "", file = "", method, question] = process.argv.slice(2);
const requirePeer = createRequire(new URL("peers/", import.meta.url));

/** @typedef {(text: string) => Promise<{ verdict: string }>} Solve */

/** @type {() => Promise<Solve>} */
async function rustPeer() {
  const built = new URL("../target/wasm/wasm32-unknown-unknown/release/peers.wasm", import.meta.url);
  const { instance } = await WebAssembly.instantiate(readFileSync(built));
  const peers = /** @type {any} */ (instance.exports);
  return async (text) => {
    const bytes = new TextEncoder().encode(text);
    const at = peers.input(bytes.length);
    new Uint8Array(peers.memory.buffer).set(bytes, at);
    return { verdict: peers[name]() === 10 ? "sat" : "unsat" };
  };
}

/** @type {(checkout: string) => Promise<Solve>} */
async function satscopeIn(checkout) {
  const { solve } = await import(pathToFileURL(join(checkout, "dist", "lib", "index.js")).href);
  await solve("a");
  return (text) => solve(text, { method: method || undefined, question });
}

/** @type {Record<string, () => Promise<Solve>>} */
const loaders = {
  satscope: () => satscopeIn(root),
  baseline: () => satscopeIn(process.env.SATSCOPE_BASELINE ?? ""),
  batsat: rustPeer,
  varisat: rustPeer,
  async "logic-solver"() {
    const logic = requirePeer("logic-solver");
    const solver = new logic.Solver();
    return async (text) => {
      for (const line of text.split("\n").filter((line) => /^[-\d]/.test(line))) {
        solver.require(
          logic.or(
            line
              .split(" ")
              .slice(0, -1)
              .map((lit) => lit.replace(/\d/, "x$&")),
          ),
        );
      }
      return { verdict: solver.solve() ? "sat" : "unsat" };
    };
  },
  async "z3-solver"() {
    const { Context } = await requirePeer("z3-solver").init();
    const solver = new (Context("main").Solver)("QF_FD");
    return async (text) => {
      solver.fromString(text);
      return { verdict: await solver.check() };
    };
  },
};

const solve = await loaders[name]?.();
const text = readFileSync(file, "utf8");
const started = performance.now();
const result = await solve?.(text);
console.log(JSON.stringify({ ...result, model: undefined, ms: performance.now() - started }));
process.exit(0);
