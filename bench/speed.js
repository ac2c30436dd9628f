// Us and the peers in turn on each file, from text to verdict.

import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fail, onPath, root, run } from "../scripts/commands.js";
import { ensureWasmRust, WASM_TARGET } from "../scripts/toolchain.js";
import { contend, printRow, scratchFile } from "./measure.js";

const CAP_MS = 20_000;
const NATIVE = ["minisat", "cadical"];
export const PEERS = [...NATIVE, "batsat", "varisat", "logic-solver", "z3-solver"];

/**
 * With an index.tsv, the files marked `set`, or else all.
 * @type {(folder: string, set?: string) => { name: string, verdict?: string }[]}
 */
export function listFiles(folder, set) {
  const index = join(folder, "index.tsv");
  if (!existsSync(index))
    return readdirSync(folder)
      .filter((name) => name.endsWith(".cnf"))
      .map((name) => ({ name }));
  const rows = readFileSync(index, "utf8")
    .trim()
    .split("\n")
    .slice(1)
    .map((line) => line.split("\t"));
  return rows.filter((row) => !set || row[4] === set).map(([name = "", , , verdict]) => ({ name, verdict }));
}

/**
 * One clause a line under a true header. Several peers reject files as they are found in the wild.
 * @type {(text: string) => string}
 */
export function tidied(text) {
  const lines = (text.split(/^%/m)[0] ?? "").split("\n").map((line) => line.trim());
  const [, , variables, count] = (lines.find((line) => line.startsWith("p")) ?? "").split(/\s+/);
  const body = lines.filter((line) => /^[-\d]/.test(line)).map((line) => line.replace(/\s+/g, " "));
  const clauses =
    body.length === Number(count) && body.every((line) => !line.includes(" 0 "))
      ? body.map((line) => line.replace(/ 0$/, ""))
      : ` ${body.join(" ")} `
          .split(/ 0(?= )/)
          .map((clause) => clause.trim())
          .filter(Boolean);
  return `p cnf ${variables} ${clauses.length}\n${clauses.map((clause) => `${clause} 0\n`).join("")}`;
}

/** @type {(peers: string[]) => void} */
function prepare(peers) {
  const missing = peers.filter((name) => NATIVE.includes(name) && !onPath(name));
  if (missing.length > 0)
    fail(`Install ${missing.join(" and ")} (Debian packages of those names), or leave them out with --peers.`);
  if (peers.includes("batsat") || peers.includes("varisat")) {
    const { cargo, env } = ensureWasmRust();
    run(
      cargo,
      ["build", "--quiet", "--release", "--target", WASM_TARGET, "--manifest-path", "bench/peers/Cargo.toml"],
      env,
    );
  }
  if (peers.some((name) => name.endsWith("-solver")) && !existsSync(join(root, "bench", "peers", "node_modules"))) {
    run("npm", ["ci", "--prefix", "bench/peers"]);
  }
}

/** @type {(name: string, file: string) => { verdict: string, ms: number } | undefined} */
function time(name, file) {
  if (!NATIVE.includes(name)) return contend([name, file], CAP_MS);
  const started = performance.now();
  const { status } = spawnSync(name, [file], { stdio: "ignore", timeout: CAP_MS, killSignal: "SIGKILL" });
  return status === 10 || status === 20
    ? { verdict: status === 10 ? "sat" : "unsat", ms: performance.now() - started }
    : undefined;
}

/**
 * `baseline` is another checkout of satscope, already built, which takes its turn like a peer.
 * @type {(folder: string, peers: string[], baseline?: string) => void}
 */
export function speed(folder, peers, baseline) {
  prepare(peers);
  const names = ["satscope", ...peers, ...(baseline ? ["baseline"] : [])];
  if (baseline) process.env.SATSCOPE_BASELINE = resolve(baseline);
  printRow(["ms; - is no answer in 20 s", ...names]);
  const times = listFiles(folder, "speed").map(({ name, verdict }) => {
    const tidy = scratchFile("tidy.cnf", tidied(readFileSync(join(folder, name), "latin1")));
    const results = names.map((solver) =>
      time(solver, ["satscope", "baseline"].includes(solver) ? join(folder, name) : tidy),
    );
    const verdicts = new Set([verdict, ...results.map((result) => result?.verdict)].filter(Boolean));
    if (verdicts.size > 1) fail(`The verdicts on ${name} differ: ${JSON.stringify(results)}`);
    printRow([name, ...results.map((result) => result?.ms ?? "-")]);
    return results.map((result) => Math.min(result?.ms ?? CAP_MS, CAP_MS));
  });
  const means = names.map((_, column) =>
    Math.exp(times.reduce((sum, row) => sum + Math.log(row[column] ?? CAP_MS), 0) / times.length),
  );
  printRow(["geometric mean", ...means]);
  printRow([`over ${names[1] ?? names[0]}`, ...means.map((mean) => (mean / (means[1] ?? mean)).toFixed(2))]);
}
