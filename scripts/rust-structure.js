// Two rules for the Rust sources that clippy does not have: modules form no cycle, and each module and each public
// function says what it is for. Tests are exempt.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** @typedef {Map<string, string>} Modules The text of each module, by its path, such as `read::lexer`. */

/** @type {(folder: string) => Modules} */
export function readModules(folder) {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((file) => file.replaceAll("\\", "/"))
    .filter((file) => file.endsWith(".rs") && !/(^|\/)(tests\/|tests\.rs$|testing\.rs$)/.test(file));
  /** @type {(file: string) => string} */
  const pathOf = (file) => file.replace(/(^lib|\/mod)?\.rs$/, "").replaceAll("/", "::");
  /** @type {(file: string) => string} */
  const textOf = (file) => readFileSync(join(folder, file), "utf8").split("#[cfg(test)]\nmod tests {")[0] ?? "";
  return new Map(files.map((file) => [pathOf(file), textOf(file)]));
}

/**
 * Each path that starts with `crate` or `super`, made absolute, with one level of braces opened.
 * @type {(module: string, text: string) => string[][]}
 */
function pathsIn(module, text) {
  const code = text.replace(/\/\/.*/g, "");
  return [...code.matchAll(/\b(crate|super(?:::super)*)((?:::\w+)*)(?:::\{([^;]*)\})?/g)].flatMap(
    ([, start = "", rest = "", group]) => {
      const base = start === "crate" ? [] : module.split("::").slice(0, -start.split("::").length);
      const tails = group ? group.split(",").map((name) => name.trim().split(" ")[0] ?? "") : [""];
      return tails.map((tail) => [...base, ...`${rest}::${tail}`.split("::").filter(Boolean)]);
    },
  );
}

/**
 * The child of `parent` that `name` is, or that the parent takes it from.
 * @type {(modules: Modules, parent: string[], name: string) => string | undefined}
 */
function childBehind(modules, parent, name) {
  if (modules.has([...parent, name].join("::"))) return name;
  const imports = [...(modules.get(parent.join("::")) ?? "").matchAll(/^(?:pub )?use (\w+)::([^;]*);/gm)];
  const source = imports.find(([, , names = ""]) => names.split(/\W+/).includes(name))?.[1];
  return source && modules.has([...parent, source].join("::")) ? source : undefined;
}

/**
 * Cycles among the children of any one module, where a folder counts as one. What a folder's own `mod.rs` defines
 * is open to all its children.
 * @type {(modules: Modules) => string[]}
 */
export function findCycles(modules) {
  /** @type {Map<string, Set<string>>} */
  const uses = new Map();
  for (const [module, text] of modules) {
    const own = module.split("::");
    for (const path of pathsIn(module, text)) {
      const shared = own.findIndex((part, at) => part !== path[at]);
      const parent = own.slice(0, shared);
      const name = path[shared];
      const sibling = module && name && childBehind(modules, parent, name);
      if (!sibling || sibling === own[shared]) continue;
      const from = own.slice(0, shared + 1).join("::");
      uses.set(from, (uses.get(from) ?? new Set()).add([...parent, sibling].join("::")));
    }
  }
  /** @type {string[]} */
  const cycles = [];
  const finished = new Set();
  /** @type {(module: string, trail: string[]) => void} */
  const visit = (module, trail) => {
    if (trail.includes(module)) cycles.push([...trail.slice(trail.indexOf(module)), module].join(" → "));
    if (trail.includes(module) || finished.has(module)) return;
    for (const next of uses.get(module) ?? []) visit(next, [...trail, module]);
    finished.add(module);
  };
  for (const module of uses.keys()) visit(module, []);
  return cycles;
}

/** @type {(modules: Modules) => string[]} */
export function findUndocumented(modules) {
  return [...modules].flatMap(([module, text]) => {
    const lines = text.split("\n").filter((line) => !line.trim().startsWith("#["));
    const functions = lines.flatMap((line, at) => {
      const name = /^\s*pub(?:\(\w+\))? (?:const )?fn (\w+)/.exec(line)?.[1];
      return name && !lines[at - 1]?.trim().startsWith("///") ? [`${module}::${name}`] : [];
    });
    return text.startsWith("//!") ? functions : [module, ...functions];
  });
}
