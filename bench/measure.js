import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../scripts/commands.js";

export const scratch = join(root, "target", "bench");

/** @type {(name: string, text: string) => string} */
export function scratchFile(name, text) {
  mkdirSync(scratch, { recursive: true });
  writeFileSync(join(scratch, name), text);
  return join(scratch, name);
}

/**
 * Undefined if the solver fails or runs out of time.
 * @type {(args: string[], capMs: number) => { verdict: string, ms: number, models?: string, obddNodes?: number } | undefined}
 */
export function contend(args, capMs) {
  const { stdout, status } = spawnSync(process.execPath, [join(root, "bench", "contender.js"), ...args], {
    encoding: "utf8",
    timeout: capMs + 2000,
    killSignal: "SIGKILL",
  });
  return status === 0 ? JSON.parse(stdout.trim().split("\n").at(-1) ?? "") : undefined;
}

/** @type {(values: number[]) => number} */
export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

/** @type {(cells: (string | number)[]) => void} */
export function printRow([first, ...rest]) {
  console.log(
    String(first).padEnd(28) +
      rest.map((cell) => (typeof cell === "number" ? cell.toFixed(0) : cell).padStart(14)).join(""),
  );
}
