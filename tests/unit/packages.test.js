import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { isInRange } from "../../scripts/packages.js";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));

test("the range of Node is the bundler's, and is read correctly", () => {
  const { packages } = JSON.parse(readFileSync("package-lock.json", "utf8"));
  for (const name of ["vite", "rolldown"]) expect(manifest.engines).toEqual(packages[`node_modules/${name}`].engines);
  const versions = [
    "v18.20.4",
    "v20.18.3",
    "v20.19.0",
    "v20.20.1",
    "v21.7.3",
    "v22.0.0",
    "v22.11.0",
    "v22.12.0",
    "v24.1.0",
  ];
  const accepted = versions.filter((version) => isInRange(version, "^20.19.0 || >=22.12.0"));
  expect(accepted).toEqual(["v20.19.0", "v20.20.1", "v22.12.0", "v24.1.0"]);
});

/** A copy of the scripts, with a Vite that does not load and an npm that only mends it. */
function brokenProject(engines) {
  const folder = mkdtempSync(join(tmpdir(), "satscope-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  cpSync("scripts", join(folder, "scripts"), { recursive: true });
  mkdirSync(join(folder, "node_modules", "vite"), { recursive: true });
  const files = {
    "package.json": JSON.stringify({ type: "module", engines }),
    "package-lock.json": "{}",
    "node_modules/.package-lock.json": "{}",
    "node_modules/vite/index.js": 'throw new Error("Cannot find native binding")',
    npm: "#!/bin/sh\n: > node_modules/vite/index.js",
    "ensure.js": 'import { ensurePackages } from "./scripts/packages.js"; ensurePackages();',
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text, { mode: 0o755 });
  const env = { ...process.env, PATH: folder + delimiter + process.env.PATH };
  return () => spawnSync(process.execPath, ["ensure.js"], { cwd: folder, env, encoding: "utf8" });
}

test("a Node outside the range is named before anything is installed", () => {
  const { status, stdout, stderr } = brokenProject({ node: ">=999.0.0" })();
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr).toContain(`Node >=999.0.0, and this is ${process.version}`);
});

test.skipIf(process.platform === "win32")("a broken install is made again, once", () => {
  const ensure = brokenProject(manifest.engines);
  expect(ensure()).toMatchObject({ status: 0, stdout: expect.stringContaining("npm ci") });
  expect(ensure()).toMatchObject({ status: 0, stdout: "" });
});
