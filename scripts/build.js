// Writes dist/: the site, the element as one classic script, and the package's entry with its types.

import { ensurePackages, root, runPackage } from "./commands.js";
import { refreshPkg } from "./pkg.js";

ensurePackages();
refreshPkg();
const { build } = await import("vite");

await build({ root, logLevel: "warn" });

/** @type {(outDir: string, lib: import("vite").LibraryOptions) => Promise<unknown>} */
const library = (outDir, lib) =>
  build({ root, logLevel: "warn", publicDir: false, build: { outDir, lib, emptyOutDir: false, license: false } });

await library("dist", {
  entry: "www/element/sat-scope.ts",
  formats: ["iife"],
  name: "satscope",
  fileName: () => "satscope.js",
});
await library("dist/lib", { entry: "www/index.ts", formats: ["es"], fileName: "index" });
runPackage("typescript", "tsc", ["-p", "tsconfig.types.json"]);
