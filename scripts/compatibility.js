// Finds what a built file uses that one of the oldest supported browsers lacks, by MDN's compatibility data.
//
// It reads the bundles, not the sources, so it sees our libraries too. Minified code has no types, so features are
// known by name alone, and a name that some supported feature also has is let through. Every string of a script is
// read as CSS, as HTML and, if it is long and parses, as a script: that is how styles, templates and the worker ship.

import { createRequire } from "node:module";
import { parseSync, Visitor } from "vite";
import { OLDEST_BROWSERS } from "./browsers.js";

/** @typedef {import("@mdn/browser-compat-data").Identifier} Feature */
/** @type {import("@mdn/browser-compat-data").CompatData} */
const data = createRequire(import.meta.url)("@mdn/browser-compat-data");

/** Interfaces whose members are looked for. With all of them, most words of English would be taken. */
const EVERYDAY_INTERFACES =
  /^(Window|Document|ShadowRoot|Node|Navigator|History|Performance|URL|URLSearchParams|Blob|Response|Worker|CSS|CSSStyleSheet|AbortSignal|Clipboard|CustomElementRegistry|ReadableStream|(HTML(Dialog|Input|Select|Button)?|SVG)?Element)$/;

/**
 * Partial support counts: it mostly means a known bug in a corner.
 * @type {(feature: Feature, browser: string, oldest: number) => boolean}
 */
function isIn(feature, browser, oldest) {
  const support = feature.__compat?.support[/** @type {import("@mdn/browser-compat-data").BrowserName} */ (browser)];
  const version = (/** @type {unknown} */ text) => Number.parseFloat(String(text).replace("≤", ""));
  return [support ?? []]
    .flat()
    .filter(({ flags, prefix, alternative_name }) => !flags && !prefix && !alternative_name)
    .some(
      ({ version_added, version_removed }) => version(version_added) <= oldest && !(version(version_removed) <= oldest),
    );
}

/** @type {(feature: Feature) => boolean} */
const isSupported = (feature) => Object.entries(OLDEST_BROWSERS).every(([name, oldest]) => isIn(feature, name, oldest));

/** @type {(parent: Feature | undefined) => [string, Feature][]} */
const childrenOf = (parent) =>
  /** @type {[string, Feature][]} */ (Object.entries(parent ?? {}).filter(([name]) => name !== "__compat"));

/** @type {(parent: Feature | undefined) => [string, Feature][]} */
const descendantsOf = (parent) => childrenOf(parent).flatMap((child) => [child, ...descendantsOf(child[1])]);

/**
 * The names that only unsupported features have.
 * @type {(features: [string, Feature][], namesakes?: [string, Feature][]) => Set<string>}
 */
function missingNames(features, namesakes = features) {
  const plain = (/** @type {[string, Feature]} */ [name]) => name.replace(/_static$/, "");
  const supported = new Set(namesakes.filter(([, feature]) => isSupported(feature)).map(plain));
  const known = features.filter(([, feature]) => feature.__compat);
  return new Set(known.map(plain).filter((name) => !supported.has(name)));
}

const builtins = childrenOf(data.javascript.builtins);
const interfaces = childrenOf(data.api);
const owners = [...builtins, ...interfaces.filter(([name]) => EVERYDAY_INTERFACES.test(name))];
/** @type {(parents: [string, Feature][]) => [string, Feature][]} */
const membersOf = (parents) => parents.flatMap(([, parent]) => childrenOf(parent));
/** @type {(parents: [string, Feature][], sign: string) => [string, Feature][]} */
const qualified = (parents, sign) =>
  parents.flatMap(([owner, parent]) =>
    childrenOf(parent).map(([name, child]) => /** @type {[string, Feature]} */ ([owner + sign + name, child])),
  );

const MISSING = {
  globals: missingNames([...builtins, ...interfaces, ...childrenOf(data.api.Window)]),
  /** Such as `AbortSignal.any`, and `CSSStyleSheet.CSSStyleSheet` for a constructor. */
  statics: missingNames(qualified([...builtins, ...interfaces], ".")),
  members: missingNames(
    membersOf(owners.filter(([, owner]) => isSupported(owner))).filter(([name]) => !name.endsWith("_static")),
    membersOf([...builtins, ...interfaces]),
  ),
  properties: missingNames(childrenOf(data.css.properties)),
  values: missingNames(qualified(childrenOf(data.css.properties), ": ")),
  functions: missingNames(descendantsOf(data.css.types)),
  units: missingNames(childrenOf(data.css.types?.length)),
  selectors: missingNames(childrenOf(data.css.selectors)),
  atRules: missingNames(childrenOf(data.css["at-rules"])),
  elements: missingNames(childrenOf(data.html.elements)),
  attributes: missingNames([...childrenOf(data.html.global_attributes), ...membersOf(childrenOf(data.html.elements))]),
};

/** Globals, and members as `Owner.member`, for a test that takes them away from a new browser. */
export const MISSING_APIS = [...MISSING.globals, ...missingNames(qualified(owners, "."))];

/** The optional parts of WebAssembly that all of the browsers have. */
export const WASM_FEATURES = childrenOf(data.webassembly)
  .filter(([, feature]) => isSupported(feature))
  .map(([name]) => name);

/** @type {(text: string, pattern: RegExp, missing: Set<string>, shown: string) => string[]} */
function matches(text, pattern, missing, shown) {
  const names = [...text.matchAll(pattern)].map(([, ...parts]) => parts.join(": "));
  return names.filter((name) => missing.has(name)).map((name) => shown.replace("_", name));
}

/** @type {(css: string) => string[]} */
export function missingInCss(css) {
  // A sentence may have a colon or a bracket too, but no declaration.
  if (!/[\w-]:[^;{}]*[;}]|^[\w-]+\([^)]*\)$/.test(css)) return [];
  return [
    ...matches(css, /(?:^|[{;])\s*([a-z][\w-]*)\s*:/g, MISSING.properties, "_:"),
    ...matches(css, /(?:^|[{;])\s*([a-z][\w-]*)\s*:\s*([a-z][\w-]*)/g, MISSING.values, "_"),
    ...matches(css, /(?<![\w.-])([a-z][\w-]*)\(/g, MISSING.functions, "_()"),
    ...matches(css, /[\s:(][\d.]+([a-z]+)\b/g, MISSING.units, "1_"),
    ...matches(css, /:([a-z][\w-]*)(?=[^;{}]*\{)/g, MISSING.selectors, ":_"),
    ...matches(css, /@([a-z][\w-]*)/g, MISSING.atRules, "@_"),
    ...(/@media[^{]*[<>]/.test(css) ? ["a range in @media"] : []),
    ...(/[{;]\s*&[^;{}]*\{/.test(css) ? ["nested rules"] : []),
  ];
}

/** @type {(html: string) => string[]} */
export function missingInHtml(html) {
  const tags = [...html.matchAll(/<[a-z][^<>]*/g)].map(([tag]) => tag.replace(/"[^"]*"/g, "")).join(" ");
  return [
    ...matches(tags, /<([a-z]+)(?![\w-])/g, MISSING.elements, "<_>"),
    ...matches(tags, /\s\??([a-z]+)(?![\w-])/g, MISSING.attributes, "_="),
  ];
}

const SHORTEST_INLINE_SCRIPT = 2000;

/** @type {(code: string) => string[]} */
export function missingInScript(code) {
  const { program, errors } = parseSync("bundle.js", code);
  if (errors.length > 0) throw new SyntaxError(errors[0]?.message);
  /** @type {string[]} */
  const found = [];
  /** @type {(name: string, missing: Set<string>, shown?: string) => void} */
  const note = (name, missing, shown = name) => void (missing.has(name) && found.push(shown));
  /** @type {(node: import("vite").ESTree.Node) => string} */
  const nameOf = (node) => (node.type === "Identifier" ? node.name : "");
  /** @type {(pattern: string) => void} */
  const readPattern = (pattern) => void (/\(\?<[=!]/.test(pattern) && found.push("a lookbehind"));
  /** @type {(text: string) => void} */
  const readString = (text) => {
    if (text.startsWith("data:")) return;
    if (text.length >= SHORTEST_INLINE_SCRIPT && parseSync("inline.js", text).errors.length === 0) {
      found.push(...missingInScript(text));
      return;
    }
    // The bundler turns a pattern that it cannot lower into a string for `RegExp`.
    readPattern(text);
    found.push(...missingInCss(text), ...missingInHtml(text));
  };
  new Visitor({
    MemberExpression({ object, property, computed }) {
      if (computed) return;
      note(nameOf(object), MISSING.globals);
      note(`${nameOf(object)}.${nameOf(property)}`, MISSING.statics);
      note(nameOf(property), MISSING.members, `.${nameOf(property)}`);
    },
    CallExpression: ({ callee }) => note(nameOf(callee), MISSING.globals),
    NewExpression({ callee }) {
      note(nameOf(callee), MISSING.globals);
      note(`${nameOf(callee)}.${nameOf(callee)}`, MISSING.statics, nameOf(callee));
    },
    Literal(node) {
      if ("regex" in node) readPattern(node.regex.pattern);
      else if (typeof node.value === "string") readString(node.value);
    },
    TemplateLiteral: ({ quasis }) => readString(quasis.map(({ value }) => value.cooked).join("0")),
  }).visit(program);
  return found;
}
