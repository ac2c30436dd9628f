// The engine's host runs in a worker, or on the main thread where a policy forbids workers. A bundler puts its code into a
// single script once for each. Here it is one self-contained function: the page calls it, or makes a worker of its source.

import { build } from "vite";
import { root } from "./commands.js";

const SHARED = "\0host-function";
const IN_WORKER = "\0host-in-worker";
const IN_PAGE = "\0host-in-page";

/** @type {(target: string) => Promise<string>} */
async function hostFunction(target) {
  /** @type {import("vite").LibraryOptions} */
  const lib = { entry: "www/worker/host-or-worker.ts", formats: ["iife"], name: "host" };
  const built = await build({ root, logLevel: "warn", build: { lib, target, write: false, license: false } });
  const [{ output }] = /** @type {[import("vite").Rolldown.RolldownOutput]} */ (built);
  return `export default function () {\n${output[0].code}\nreturn host;\n}`;
}

const WORKER = `
  import host from ${JSON.stringify(SHARED)};
  export default function () {
    const source = ['"use strict"; URL.revokeObjectURL(location.href); (', String(host), ")().serveAsWorker();"];
    return new Worker(URL.createObjectURL(new Blob(source, { type: "text/javascript;charset=utf-8" })));
  }`;

/**
 * Stands in for the two imports of www/worker/client.ts. `target` must be that of the script: syntax that is lowered
 * later could need a helper from outside the function.
 * @type {(target: string) => import("vite").Plugin}
 */
export const oneHost = (target) => ({
  name: "one-host",
  enforce: "pre",
  resolveId(source, importer) {
    if (source === SHARED) return SHARED;
    if (!importer?.endsWith("www/worker/client.ts")) return undefined;
    return { "./worker.ts?worker&inline": IN_WORKER, "./host.ts": IN_PAGE }[source];
  },
  load(id) {
    if (id === IN_WORKER) return WORKER;
    if (id === IN_PAGE) return `import host from ${JSON.stringify(SHARED)}; export const { Host } = host();`;
    return id === SHARED ? hostFunction(target) : undefined;
  },
});
