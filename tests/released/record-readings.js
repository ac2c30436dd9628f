// Writes readings.json from the engine of the first release. `scripts/record.js` says how to run it.

import { readFileSync, writeFileSync } from "node:fs";
import { allTexts, READINGS, readingOf, shortHash } from "./reading.js";

export function recordReadings(engine, wasmFile) {
  engine.initSync({ module: readFileSync(wasmFile) });
  const read = allTexts()
    .map((text) => [text, readingOf(engine, text, "unicode")])
    .filter(([, reading]) => reading);
  const pairs = [...new Set(read.map((pair) => pair.map(shortHash).join(":")))];
  const rows = Array.from({ length: Math.ceil(pairs.length / 8) }, (_, row) =>
    pairs.slice(row * 8, row * 8 + 8).join(" "),
  );
  writeFileSync(READINGS, `${JSON.stringify(rows, undefined, 2)}\n`);
}
