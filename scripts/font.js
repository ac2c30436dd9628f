// Cuts Inter down to what the page sets. The ready-made Latin files are larger and lack subscripts, so that each
// label such as x₄₇ would be shaped twice, the second time in a font of the system.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import subsetFont from "subset-font";
import { normalizePath } from "vite";
import { root } from "./commands.js";

const WHOLE_FONT = "inter-ui/variable/InterVariable.woff2";

/** @type {(first: number, last: number) => string} */
const range = (first, last) => String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, at) => first + at));

const CHARACTERS = `${range(0x20, 0x7e)}\u00a0¬·×ÄÖÜ${range(0xdf, 0xff)}₀₁₂₃₄₅₆₇₈₉–—‘’“”•…′←↑→↓↔−✓✗□`;

/** @type {(whole: Buffer) => Promise<Buffer>} */
function subset(whole) {
  // Not written into the call, since the package's published types lack `keepFeatures`.
  const options = {
    targetFormat: /** @type {const} */ ("woff2"),
    keepFeatures: ["kern", "tnum"],
    variationAxes: { opsz: 14, wght: { min: 400, max: 700 } },
  };
  return subsetFont(whole, CHARACTERS, options);
}

/** @type {Promise<string> | undefined} */
let written;

/** @type {() => Promise<string>} */
async function writeSubset() {
  const file = join(root, "node_modules", ".cache", "satscope", "inter.woff2");
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, await subset(readFileSync(join(root, "node_modules", WHOLE_FONT))));
  return normalizePath(file);
}

/**
 * An import of the whole font gives the subset. The module keeps its name, and so its place in the list of licences.
 * @type {import("vite").Plugin}
 */
export const fontSubset = {
  name: "font-subset",
  enforce: "pre",
  async load(id) {
    if (!id.endsWith(`${WHOLE_FONT}?url`)) return undefined;
    written ??= writeSubset();
    return `import url from ${JSON.stringify(`${await written}?url`)}; export default url;`;
  },
};
