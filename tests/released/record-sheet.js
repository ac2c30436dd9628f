// Writes the hand-in beside a sheet of sheets/ that has none: `node tests/released/record-sheet.js NAME`.

import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { runnerImport } from "vite";

const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url));
const stem = pathOf(`sheets/${process.argv[2]}`);
const { module } = await runnerImport(pathOf("../hand-ins.js"));
const [handIn] = module.classOf(readFileSync(`${stem}.md`, "utf8"), 1);
writeFileSync(`${stem}.hand-in`, `${handIn}\n`, { flag: "wx" });
