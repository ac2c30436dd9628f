import { ensurePackages, fail, run, runPackage } from "./commands.js";
import { isFresh } from "./pkg.js";
import { ensureRust } from "./toolchain.js";

if (!isFresh()) fail("pkg/ was not built from these Rust sources. Run `npm run wasm` and commit the result.");
ensurePackages();
ensureRust();
run("cargo", ["fmt", "--check"]);
for (const crate of ["bench/peers", "fuzz"]) run("cargo", ["fmt", "--check", "--manifest-path", `${crate}/Cargo.toml`]);
run("cargo", ["clippy", "--all-targets", "--", "-D", "warnings"]);
runPackage("@biomejs/biome", "biome", ["ci", "--error-on-warnings"]);
runPackage("typescript", "tsc", []);
