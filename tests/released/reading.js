// What an engine makes of a text, and the texts whose first released reading is on record.

import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { CHAPTERS } from "../../www/app/examples.ts";
import { randomText } from "./random-texts.js";

export const READINGS = new URL("readings.json", import.meta.url);

export const shortHash = (value) => createHash("sha256").update(JSON.stringify(value)).digest("base64url").slice(0, 6);

export function allTexts() {
  const casesIn = (name) => JSON.parse(readFileSync(new URL(`../cases/${name}.json`, import.meta.url), "utf8"));
  const cases = [...["typed", "worked", "homework"].flatMap(casesIn), ...CHAPTERS.flatMap(({ examples }) => examples)];
  return [...cases.map(({ input }) => input), ...Array.from({ length: 3000 }, (_, number) => randomText(number))];
}

/** The atoms in their order, the labels, the formulas, and the clauses in their order. Nothing for a refused text. */
export function readingOf({ TracedRun }, text, formulas = "formulas-unicode") {
  let run;
  try {
    run = new TracedRun(text, { method: "backtracking" });
  } catch {
    return undefined;
  }
  const { atoms, lines } = run.opening();
  // The export's comment on unused atoms is no part of the reading.
  const written = run.export(formulas).replace(/^%.*\n/m, "");
  const reading = [atoms, lines.map(([label]) => label), written, run.export("dimacs")];
  run.free();
  return reading;
}
