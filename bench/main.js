// npm run bench -- FOLDER [--only speed,queens,methods,load,page,reading,proofs,checking,marking] [--peers minisat,batsat] [--baseline CHECKOUT]

import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { fail, run } from "../scripts/commands.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: "string" }, peers: { type: "string" }, baseline: { type: "string" } },
});
const folder = positionals[0] ?? fail("Name a folder of DIMACS files: npm run bench -- FOLDER");
run(process.execPath, ["scripts/build.js"]);
const { PEERS, speed } = await import("./speed.js");

/** @type {Record<string, () => unknown>} */
const parts = {
  speed: () => speed(folder, values.peers?.split(",") ?? PEERS, values.baseline),
  queens: async () => (await import("./queens.js")).queensBench(),
  methods: async () => (await import("./methods.js")).methodsBench(folder),
  load: async () => (await import("./first-picture.js")).firstPicture(),
  page: async () => (await import("./page.js")).pageBench(folder),
  reading: async () => (await import("./reading.js")).reading(),
  proofs: async () => (await import("./proofs.js")).proofs(folder),
  checking: async () => (await import("./checking.js")).checking(),
  marking: async () => (await import("./marking.js")).marking(values.baseline),
};

console.log(`${cpus()[0]?.model}, ${cpus().length} cores, Node ${process.version}`);
for (const name of values.only?.split(",") ?? Object.keys(parts)) {
  console.log(`\n## ${name}`);
  await (parts[name] ?? fail(`The parts are: ${Object.keys(parts).join(", ")}.`))();
}
