// Getting the npm packages. This runs before any of them is installed, so it can use none.

import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { fail, output, root, run } from "./commands.js";

/**
 * Whether a version such as "22.11.0" is in a range of the form "^1.2.3 || >=4.5.6".
 * @type {(version: string, range: string) => boolean}
 */
export function isInRange(version, range) {
  /** @type {(text: string) => number[]} */
  const numbers = (text) => (text.match(/\d+/g) ?? []).slice(0, 3).map(Number);
  const actual = numbers(version);
  return range.split("||").some((alternative) => {
    const least = numbers(alternative);
    const firstDifference = least.map((part, at) => (actual[at] ?? 0) - part).find((difference) => difference !== 0);
    return (firstDifference ?? 0) >= 0 && (alternative.includes(">=") || actual[0] === least[0]);
  });
}

/** On any other Node, npm leaves the bundler's native part out without a word, and the build dies far from the cause. */
function checkNode() {
  const range = JSON.parse(readFileSync(join(root, "package.json"), "utf8")).engines.node;
  if (!isInRange(process.version, range))
    fail(`satscope builds with Node ${range}, and this is ${process.version}. Install another, then try again.`);
}

function isUpToDate() {
  const installed = join(root, "node_modules", ".package-lock.json");
  const lock = join(root, "package-lock.json");
  return existsSync(installed) && statSync(installed).mtimeMs + 1000 >= statSync(lock).mtimeMs;
}

/** An install made by another Node, or for another system, looks complete but lacks the right native part. */
function bundlerLoads() {
  return output(process.execPath, ["--input-type=module", "--eval", 'await import("vite")']) !== undefined;
}

/** Installs the npm packages, unless those of the lock file are there and work. */
export function ensurePackages() {
  checkNode();
  if (isUpToDate() && bundlerLoads()) return;
  run("npm", ["ci", "--include=dev", "--ignore-scripts"]);
  if (!bundlerLoads()) fail("The packages are installed, but Vite does not load. `npx vite --version` shows why.");
}
