// Writes dist/: the site, the element and the script of a sheet as classic scripts, and in dist/lib the package with its command and types.

import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { BUILD_TARGETS } from "./browsers.js";
import { root, runPackage } from "./commands.js";
import { ensurePackages } from "./packages.js";
import { refreshPkg } from "./pkg.js";

ensurePackages();
refreshPkg();
const { build } = await import("vite");
const { oneHost } = await import("./one-host.js");

const dist = join(root, "dist");

/** A browser that is too old must still be able to parse the script that tells it so. */
const SCRIPT_TARGET = "es2019";

/** @type {(options: import("vite").BuildOptions, config?: import("vite").InlineConfig) => Promise<unknown>} */
function library(options, config) {
  const settings = {
    ...options,
    emptyOutDir: false,
    license: false,
    rolldownOptions: { external: [/^node:/, "fs", "path", "querystring"] },
  };
  return build({ root, logLevel: "warn", publicDir: false, ...config, build: settings });
}

/**
 * In ASCII alone, a script means the same in a page of any encoding.
 * @type {(entry: string, file: string, config?: import("vite").InlineConfig) => Promise<void>}
 */
async function classicScript(entry, file, config) {
  /** @type {import("vite").LibraryOptions} */
  const lib = { entry, formats: ["iife"], name: "satscope", fileName: () => file };
  await library({ outDir: "dist", lib, target: SCRIPT_TARGET, cssTarget: BUILD_TARGETS }, config);
  const code = readFileSync(join(dist, file), "utf8");
  writeFileSync(
    join(dist, file),
    code.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`),
  );
}

await build({
  root,
  logLevel: "warn",
  build: { rolldownOptions: { input: ["index.html", "sheet.html"].map((page) => join(root, page)) } },
});

// The unpacker has no licence file. Its notices are in the comment that opens its code, which the minifier drops.
const unpacker = readFileSync(join(root, "node_modules/xz-decompress/dist/package/xz-decompress.js"), "utf8");
const notices = unpacker.slice(0, unpacker.indexOf("*/")).replace("/*!", "").replaceAll(" * ", "- ").trim();
const licences = join(dist, "licences.md");
writeFileSync(licences, readFileSync(licences, "utf8").replace(/^## xz-decompress.*/m, `$&\n\n${notices}`));

await classicScript("www/element.ts", "satscope.js", { plugins: [oneHost(SCRIPT_TARGET)] });
await classicScript("www/sheet/standalone.ts", "sheet.js");
await classicScript("www/app/embed.ts", "embed.js");

// A release's name changes with any of its files. Those in assets/ have their hash in their own.
const assets = readdirSync(join(dist, "assets")).map((name) => `assets/${name}`);
const unhashed = ["index.html", "sheet.html", "sheet.js"];
const hash = createHash("sha256").update(assets.join());
for (const file of unhashed) hash.update(readFileSync(join(dist, file)));
const release = { name: hash.digest("hex").slice(0, 16), files: ["./", ...unhashed, ...assets] };
await classicScript("www/app/offline.ts", "offline.js", { define: { RELEASE: JSON.stringify(release) } });

const entry = {
  index: "www/index.ts",
  element: "www/element.ts",
  "element-if-page": "www/element-if-page.ts",
  cli: "www/cli/main.ts",
};
await library({ outDir: "dist/lib", lib: { entry, formats: ["es"] } });
const command = join(dist, "lib", "cli.js");
writeFileSync(command, `#!/usr/bin/env node\n${readFileSync(command, "utf8")}`, { mode: 0o755 });
runPackage("typescript", "tsc", ["-p", "tsconfig.types.json"]);
