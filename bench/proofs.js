// Solves every file as it is, checks each model here, and gives each refutation to the outside checker `rate`.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fail, onPath, output } from "../scripts/commands.js";
import { printRow, scratchFile } from "./measure.js";
import { listFiles, tidied } from "./speed.js";

/** @type {(folder: string) => Promise<void>} */
export async function proofs(folder) {
  if (!onPath("rate")) fail("Install the proof checker first: cargo install rate");
  const { solve } = await import(new URL("../dist/lib/index.js", import.meta.url).href);
  for (const { name, verdict } of listFiles(folder)) {
    const bytes = readFileSync(join(folder, name));
    const [result, tidy] = [await solve(bytes, { proof: true }), tidied(bytes.toString("latin1"))];
    /** @type {(clause: string) => boolean} */
    const holds = (clause) => clause.split(" ").some((lit) => result.model[Math.abs(Number(lit))] === Number(lit) > 0);
    const isConfirmed = result.model
      ? tidy.trim().split("\n").slice(1).every(holds)
      : output("rate", [scratchFile("tidy.cnf", tidy), scratchFile("proof.drat", result.proof ?? "")])?.includes(
          "s VERIFIED",
        );
    if (!isConfirmed || result.verdict !== (verdict ?? result.verdict))
      fail(`${name}: “${result.verdict}” is not confirmed.`);
    printRow([name, result.verdict, "confirmed"]);
  }
}
