// pkg/ is committed, so that Node alone can run the project. It carries a hash of what it was built from.

import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { fail, onPath, output, root, run, runPackage } from "./commands.js";
import { ensurePackages } from "./packages.js";
import { ensureBindgen, ensureWasmRust, WASM_TARGET } from "./toolchain.js";

/**
 * Even when it optimises for size, LLVM inlines up to 325 units of whatever is marked `#[inline]`, as most of the standard
 * library is. Much below this value, the solvers get slower.
 */
const INLINE_HINT_THRESHOLD = 40;
/** The same for all other functions, in place of 50. It saves 25 kB, and what the solvers need is inlined by attribute. */
const INLINE_THRESHOLD = 5;

const stamp = join(root, "pkg", "sources.sha256");

/** @type {() => string} */
function sourceHash() {
  const rust = readdirSync(join(root, "src"), { recursive: true, encoding: "utf8" })
    .map((file) => `src/${file.replaceAll("\\", "/")}`)
    .filter((file) => file.endsWith(".rs") && !/\/(tests\/|tests\.rs$|testing\.rs$)/.test(file));
  const hash = createHash("sha256");
  for (const file of [...rust.sort(), "Cargo.toml", "Cargo.lock"]) {
    hash.update(`${file}\n${readFileSync(join(root, file), "utf8").replaceAll("\r\n", "\n")}\n`);
  }
  return hash.digest("hex");
}

/** @type {() => boolean} */
export function isFresh() {
  return existsSync(stamp) && readFileSync(stamp, "utf8").trim() === sourceHash();
}

export function buildPkg() {
  ensurePackages();
  const { cargo, rustc, env } = ensureWasmRust();
  const bindgen = ensureBindgen("wasm-bindgen");
  const hash = sourceHash();
  const registry = join(process.env.CARGO_HOME ?? join(homedir(), ".cargo"), "registry", "src");
  // Panic messages hold source paths. The later of two matching prefixes wins.
  run(cargo, ["fetch", "--quiet"], env);
  const prefixes = [
    [output(rustc, ["--print", "sysroot"]), "rust"],
    [root, ""],
    ...readdirSync(registry).map((index) => [join(registry, index), "crates"]),
  ];
  const flags = prefixes.map(([from, to]) => `--remap-path-prefix=${from}=${to}`).join("\x1f");
  rmSync(stamp, { force: true });

  const args = ["rustc", "--release", "--lib", "--crate-type", "cdylib", "--target", WASM_TARGET];
  // A panic keeps its message and loses its line, which saves 9 kB. A debug build has both. The flag is not stable yet.
  const sizeFlags = [
    `-Cllvm-args=-inlinehint-threshold=${INLINE_HINT_THRESHOLD}`,
    `-Cllvm-args=-inline-threshold=${INLINE_THRESHOLD}`,
    "-Zlocation-detail=none",
  ];
  run(cargo, [...args, "--", ...sizeFlags], { ...env, CARGO_ENCODED_RUSTFLAGS: flags, RUSTC_BOOTSTRAP: "1" });
  const built = join(root, "target", "wasm", WASM_TARGET, "release", "satscope.wasm");
  // With the reset function, an engine that has run out of memory can be replaced by a fresh one.
  const glueFlags = ["--target", "web", "--omit-default-module-path", "--experimental-reset-state-function"];
  run(bindgen, [built, ...glueFlags, "--out-dir", "pkg"]);
  const wasm = join("pkg", "satscope_bg.wasm");
  // In the order of their names, like functions stand together, which gzip makes use of.
  const passes = [
    "-Os",
    "--converge",
    "--one-caller-inline-max-function-size=200",
    "--zero-filled-memory",
    // The first kilobyte is the far end of the stack, so a constant may be folded into the offset of a load.
    "--low-memory-unused",
    "--reorder-functions-by-name",
    "--strip-debug",
    "--strip-producers",
  ];
  runPackage("binaryen", "wasm-opt", [wasm, ...passes, "-o", wasm]);
  const leak = [root, registry].find((path) => readFileSync(join(root, wasm)).includes(path));
  if (leak) fail(`${wasm} holds the path ${leak}.`);
  writeFileSync(stamp, `${hash}\n`);
}

/** Rebuilds a stale pkg/ where there is Rust to do it with. */
export function refreshPkg() {
  if (isFresh()) return;
  if (onPath("cargo")) buildPkg();
  else console.warn("pkg/ is older than the Rust sources, and there is no Rust here to rebuild it. Using it as it is.");
}
