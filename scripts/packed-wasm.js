// A build ships the engine packed with xz, which makes it a fifth smaller than a server's gzip does.
// www/engine/assets.ts unpacks it.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import sevenZip from "7z-wasm";
import { root } from "./commands.js";

/** Instructions are not aligned, so their position tells nothing (`pb=0`). The unpacker allocates all of `d`. */
const METHOD = "LZMA2:d=2m:fb=273:mc=1000:pb=0";

/** @type {() => Promise<Uint8Array>} */
async function pack() {
  const { FS, callMain } = await sevenZip({ print: () => {} });
  FS.writeFile("engine", readFileSync(join(root, "pkg", "satscope_bg.wasm")));
  callMain(["a", "-txz", "-mx=9", `-m0=${METHOD}`, "engine.xz", "engine"]);
  return FS.readFile("engine.xz");
}

/** @type {Promise<Uint8Array> | undefined} */
let packed;

/**
 * An import of the wasm's URL gives that of the packed one: a file of the site, or a data URL in a library.
 * @type {import("vite").Plugin}
 */
export const packedWasm = {
  name: "packed-wasm",
  apply: "build",
  enforce: "pre",
  async load(id) {
    if (!id.endsWith("satscope_bg.wasm?url")) return undefined;
    packed ??= pack();
    const source = await packed;
    if (this.environment.config.build.lib)
      return `export default "data:application/x-xz;base64,${Buffer.from(source).toString("base64")}";`;
    // Every server hands out a .bin as it is, while some refuse an ending that they do not know.
    return `export default import.meta.ROLLUP_FILE_URL_${this.emitFile({ type: "asset", name: "engine.bin", source })};`;
  },
};
