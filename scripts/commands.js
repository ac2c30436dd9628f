// Running other programs, the same way on Linux, macOS and Windows.

import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));
export const isWindows = process.platform === "win32";

/** @typedef {Record<string, string>} Environment */

/** @type {(command: string, args: string[], env: Environment, stdio: "inherit" | "pipe") => import("node:child_process").SpawnSyncReturns<string>} */
function spawn(command, args, env, stdio) {
  // On Windows npm and npx are batch files, which only a shell can start.
  const shell = isWindows && ["npm", "npx"].includes(command);
  return spawnSync(command, args, { cwd: root, env: { ...process.env, ...env }, stdio, shell, encoding: "utf8" });
}

/** @type {(message: string) => never} */
export function fail(message) {
  console.error(`\n${message}\n`);
  process.exit(1);
}

/**
 * Runs a command, and ends the script if it fails.
 * @type {(command: string, args: string[], env?: Environment) => void}
 */
export function run(command, args, env = {}) {
  console.log(`$ ${command} ${args.join(" ")}`);
  const { status, error } = spawn(command, args, env, "inherit");
  if (status !== 0) fail(`${command} failed${error ? `: ${error.message}` : "."}`);
}

/**
 * What a command prints, or undefined if it is missing or fails.
 * @type {(command: string, args: string[], env?: Environment) => string | undefined}
 */
export function output(command, args, env = {}) {
  const { status, stdout } = spawn(command, args, env, "pipe");
  return status === 0 ? stdout.trim() : undefined;
}

/** @type {(name: string) => string | undefined} */
export function onPath(name) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return folders.map((folder) => join(folder, isWindows ? `${name}.exe` : name)).find(existsSync);
}

/**
 * Runs a program of an installed npm package.
 * @type {(name: string, program: string, args: string[], env?: Environment) => void}
 */
export function runPackage(name, program, args, env) {
  const folder = join("node_modules", name);
  const { bin } = JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8"));
  run(process.execPath, [join(folder, typeof bin === "string" ? bin : bin[program]), ...args], env);
}

/** @type {(packages: string[]) => void} */
export function installDebianPackages(packages) {
  const install = ["install", "-y", "--no-install-recommends", ...packages];
  if (process.getuid?.() !== 0) {
    fail(
      `Some packages are missing. Run this, then try again:\n\n  sudo apt-get update && sudo apt-get ${install.join(" ")}`,
    );
  }
  run("apt-get", ["update"]);
  run("apt-get", install, { DEBIAN_FRONTEND: "noninteractive" });
}
