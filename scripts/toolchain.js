// Finds, or else installs, what builds and tests need beyond Node and Rust.

import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { fail, installDebianPackages, isWindows, onPath, output, root, run } from "./commands.js";

export const WASM_TARGET = "wasm32-unknown-unknown";
const cache = join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "satscope");

/** @typedef {{ cargo: string, rustc: string, env: import("./commands.js").Environment }} WasmRust */

export function ensureRust() {
  if (!onPath("cargo")) fail("This needs Rust. Install it from https://rustup.rs, then try again.");
}

/** @type {() => WasmRust | undefined} */
function rustWithTarget() {
  const library = output("rustc", ["--print", "target-libdir", "--target", WASM_TARGET]);
  return library && existsSync(library) ? { cargo: "cargo", rustc: "rustc", env: {} } : undefined;
}

const DEBIAN_RUST = ["rustc-web", "cargo-web", "rust-web-src", "lld-22"];

/**
 * Debian's Rust brings the source of the standard library, which is then built for wasm.
 * @type {() => WasmRust | undefined}
 */
function debianRust() {
  const states = output("dpkg-query", ["-W", "-f", "$" + "{db:Status-Status}\n", ...DEBIAN_RUST]);
  if (!states?.split("\n").every((state) => state === "installed")) return undefined;
  const files = output("dpkg", ["-L", "rustc-web", "cargo-web"])?.split("\n") ?? [];
  const [rustc, cargo] = ["bin/rustc", "bin/cargo"].map((name) => files.find((file) => file.endsWith(name)));
  if (!rustc || !cargo) return undefined;
  const env = {
    RUSTC: rustc,
    RUSTC_BOOTSTRAP: "1",
    CARGO_UNSTABLE_BUILD_STD: "std,panic_abort",
    CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: "wasm-ld-22",
  };
  return { cargo, rustc, env };
}

/** @type {() => WasmRust} */
export function ensureWasmRust() {
  ensureRust();
  let rust = rustWithTarget() ?? debianRust();
  if (!rust) {
    console.log(`$ rustup target add ${WASM_TARGET}`);
    output("rustup", ["target", "add", WASM_TARGET]);
    rust = rustWithTarget();
  }
  if (!rust && onPath("apt-get")) {
    console.log("rustup could not add the target, so Debian's Rust is used for wasm.");
    installDebianPackages(DEBIAN_RUST);
    rust = debianRust();
  }
  if (!rust) fail(`Rust has no wasm target. Run this, then try again:\n\n  rustup target add ${WASM_TARGET}`);
  // Two compilers that share a folder make each other rebuild.
  return { ...rust, env: { ...rust.env, CARGO_TARGET_DIR: join(root, "target", "wasm") } };
}

/**
 * The path of one of wasm-bindgen's programs, in the version that Cargo.toml pins.
 * @type {(program: string) => string}
 */
export function ensureBindgen(program) {
  const version = /^wasm-bindgen = "=(.+)"/m.exec(readFileSync(join(root, "Cargo.toml"), "utf8"))?.[1];
  if (!version) fail("Cargo.toml pins no version of wasm-bindgen.");
  const installed = onPath(program);
  if (installed && output(installed, ["--version"])?.endsWith(` ${version}`)) return installed;
  const folder = join(cache, `wasm-bindgen-${version}`);
  const path = join(folder, "bin", isWindows ? `${program}.exe` : program);
  if (!existsSync(path)) {
    const args = ["install", "wasm-bindgen-cli", "--version", version, "--debug", "--root", folder];
    run("cargo", args, { CARGO_PROFILE_DEV_DEBUG: "false" });
  }
  return path;
}

/** @type {() => boolean} */
function isDebian() {
  return onPath("apt-get") !== undefined && readFileSync("/etc/os-release", "utf8").includes("\nID=debian");
}

/** Programs that only some tests need, with the Debian packages that bring them. */
const OPTIONAL_TOOLS = {
  "firefox-esr": ["firefox-esr"],
  WebKitWebDriver: ["webkit2gtk-driver", "xvfb", "xauth"],
  dot: ["graphviz"],
  pdflatex: ["texlive-latex-base", "texlive-latex-recommended", "texlive-pictures"],
};

/**
 * Installs those that are missing, where that can be done without asking. Elsewhere their tests show as skipped.
 * @type {(programs: (keyof typeof OPTIONAL_TOOLS)[]) => void}
 */
export function installOptionalTools(programs) {
  const packages = programs.filter((program) => !onPath(program)).flatMap((program) => OPTIONAL_TOOLS[program]);
  if (packages.length > 0 && isDebian() && process.getuid?.() === 0) installDebianPackages(packages);
}

/** @type {(name: string) => string} */
function downloadFromChromeForTesting(name) {
  const args = ["--yes", "@puppeteer/browsers@2", "install", `${name}@stable`, "--path", cache];
  const printed = output("npx", isWindows ? args.map((arg) => `"${arg}"`) : args);
  if (!printed) fail(`Could not download ${name}. Install it, and name it in CHROMIUM and CHROMEDRIVER.`);
  return (printed.split("\n").at(-1) ?? "").replace(/^\S+ /, "");
}

/** @type {() => { chromium: string, driver: string }} */
export function ensureChromium() {
  const find = () => ({
    chromium: process.env.CHROMIUM ?? ["google-chrome", "chromium", "chromium-browser"].map(onPath).find(Boolean),
    driver: process.env.CHROMEDRIVER ?? onPath("chromedriver"),
  });
  let { chromium, driver } = find();
  if (!(chromium && driver) && isDebian()) {
    installDebianPackages(["chromium", "chromium-driver"]);
    ({ chromium, driver } = find());
  }
  if (chromium && driver) return { chromium, driver };
  return { chromium: downloadFromChromeForTesting("chrome"), driver: downloadFromChromeForTesting("chromedriver") };
}

export const CHROMIUM_FLAGS = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
];
