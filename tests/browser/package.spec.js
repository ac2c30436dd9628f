// Installs the package as a user would, in an empty folder with no Rust on PATH.

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { host } from "./hosts.js";
import { expect, expectStep, expectVerdict, test } from "./page.js";

const hasRust = (folder) => ["cargo", "cargo.exe"].some((name) => existsSync(join(folder, name)));

/** A folder that holds Rust is replaced by one with links to all its other programs. */
function pathWithoutRust(scratch) {
  const replace = (folder, index) => {
    const links = join(scratch, `path${index}`);
    mkdirSync(links);
    for (const name of readdirSync(folder).filter((each) => !/^(cargo|rust)/.test(each)))
      symlinkSync(join(folder, name), join(links, name));
    return links;
  };
  return process.env.PATH.split(delimiter)
    .map((folder, index) => (hasRust(folder) ? replace(folder, index) : folder))
    .join(delimiter);
}

const sources = {
  "the packed tarball": (scratch, run) => {
    const copy = join(scratch, "copy");
    for (const name of ["dist", "README.md", "LICENSE"]) cpSync(name, join(copy, name), { recursive: true });
    // Packing would build again, under the feet of the other tests.
    const { scripts, ...manifest } = JSON.parse(readFileSync("package.json", "utf8"));
    writeFileSync(join(copy, "package.json"), JSON.stringify(manifest));
    return join(copy, run("npm", ["pack", "--silent"], copy).trim());
  },
  "a git URL": (scratch, run) => {
    const copy = join(scratch, "copy");
    const files = run("git", ["ls-files", "-co", "--exclude-standard"], ".").trim().split("\n");
    for (const file of files.filter((each) => existsSync(each))) cpSync(file, join(copy, file));
    const author = ["-c", "user.name=test", "-c", "user.email=test@example.org"];
    for (const args of [
      ["init", "-q"],
      ["add", "-A"],
      [...author, "commit", "-qm", "Copy"],
    ])
      run("git", args, copy);
    return `git+${pathToFileURL(copy).href}`;
  },
};

for (const [name, source] of Object.entries(sources)) {
  test(`installed from ${name}, it solves, bundles and serves`, async ({ page }) => {
    test.setTimeout(300_000);
    const scratch = mkdtempSync(join(tmpdir(), "satscope-"));
    const project = join(scratch, "project");
    const env = { ...process.env, PATH: pathWithoutRust(scratch), npm_config_prefer_offline: "true" };
    const run = (command, args, cwd = project) =>
      execFileSync(command, args, {
        cwd,
        env,
        encoding: "utf8",
        shell: process.platform === "win32" && command === "npm",
      });
    const files = {
      "package.json": '{ "private": true, "type": "module" }',
      "solve.js":
        'import "satscope/element"; import { solve } from "satscope"; console.log((await solve("a | b", { method: "obdd" })).models);',
      "main.ts":
        'import "satscope/element"; import { solve } from "satscope"; const scope = document.createElement("sat-scope"); scope.input = (await solve("a")).verdict; scope.step = "end"; document.body.append(scope); export {};',
      "index.html": '<link rel="icon" href="data:,"><script type="module" src="./main.ts"></script>',
    };
    mkdirSync(project);
    for (const [file, text] of Object.entries(files)) writeFileSync(join(project, file), text);
    run("npm", ["install", source(scratch, run)]);

    expect(run("node", ["solve.js"])).toBe("3\n");
    run("node", [
      resolve("node_modules/typescript/bin/tsc"),
      "--strict",
      "--noEmit",
      "--module",
      "nodenext",
      "main.ts",
    ]);
    run("node", [resolve("node_modules/vite/bin/vite.js"), "build", "--logLevel", "error"]);
    const bundled = await host({}, join(project, "dist"));
    await page.goto(bundled.url);
    await expectVerdict(page, "sat");
    await page.goto("about:blank");
    bundled.close();

    expect(existsSync(join(project, "node_modules", ".bin", "satscope"))).toBe(true);
    const server = spawn("node", ["node_modules/satscope/dist/lib/cli.js", "--port", "0"], { cwd: project, env });
    try {
      await page.goto(/http\S+/.exec(String(await once(server.stdout, "data")))[0].replace("localhost", "127.0.0.1"));
      await expectStep(page, 0);
      await expect(page.locator(".cm-editor")).toBeAttached();
      await page.goto("about:blank");
    } finally {
      server.kill();
      rmSync(scratch, { recursive: true, maxRetries: 5 });
    }
  });
}
