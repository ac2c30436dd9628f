// Records the fingerprints that tests/released/runs.json lacks. Vite reads the TypeScript that the recorder imports.

import { root } from "./commands.js";
import { ensurePackages } from "./packages.js";
import { refreshPkg } from "./pkg.js";

ensurePackages();
refreshPkg();
const { runnerImport } = await import("vite");
await runnerImport("./tests/released/record.js", { root });
