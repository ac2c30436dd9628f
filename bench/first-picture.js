// How long a first visit waits for its picture on an ordinary connection, from a server that gzips as most do.

import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { root } from "../scripts/commands.js";
import { CHROMIUM_FLAGS, ensureChromium } from "../scripts/toolchain.js";
import { median, printRow } from "./measure.js";

const BYTES_A_SECOND = 10_000_000 / 8;
const CONNECTION = {
  offline: false,
  latency: 40,
  downloadThroughput: BYTES_A_SECOND,
  uploadThroughput: BYTES_A_SECOND,
};
const ROUNDS = 5;
const PROBLEM = "input=a|b|c,~a|b,~b|c,~c|a,~a|~b|~c";
const LINKS = {
  "the front page": "",
  "cdcl, at its end": `#${PROBLEM}&method=cdcl&step=end`,
  "an exercise": `#${PROBLEM}&mode=practice&step=2`,
  "a comparison": `#${PROBLEM}&mode=compare`,
  "an iframe's page": `embed.html#${PROBLEM}&step=2`,
};

/** @type {Record<string, string>} */
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

async function serveGzipped() {
  const dist = join(root, "dist");
  const assets = readdirSync(join(dist, "assets")).map((name) => `assets/${name}`);
  const names = ["index.html", "embed.html", "embed.js", "satscope.js", ...assets];
  const files = new Map(names.map((name) => [`/${name}`, gzipSync(readFileSync(join(dist, name)))]));
  const server = createServer(({ url = "" }, response) => {
    const path = url === "/" ? "/index.html" : url;
    const headers = { "content-type": TYPES[extname(path)] ?? "application/octet-stream", "content-encoding": "gzip" };
    if (files.has(path)) response.writeHead(200, headers).end(files.get(path));
    else response.writeHead(404).end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server;
}

/** Runs in the page. Gives the time from the start of the visit to the frame after the first figure. */
async function untilDrawn() {
  /** @type {(root: ParentNode | null | undefined) => boolean} */
  const hasFigure = (root) =>
    Boolean(root?.querySelector("satscope-figure svg g")) ||
    [...(root?.querySelectorAll("sat-scope, satscope-side") ?? [])].some((inner) => hasFigure(inner.shadowRoot));
  while (!hasFigure(document)) await new Promise(requestAnimationFrame);
  await new Promise((resolve) => setTimeout(resolve));
  return performance.now();
}

export async function firstPicture() {
  const server = await serveGzipped();
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  printRow(["ms at 10 Mbit/s and 40 ms", "median", "worst"]);
  for (const [name, link] of Object.entries(LINKS)) {
    const times = [];
    for (let round = 0; round < ROUNDS; round++) {
      // A new browser has no file and no compiled code in any cache.
      const browser = await chromium.launch({ executablePath: ensureChromium().chromium, args: CHROMIUM_FLAGS });
      const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
      const devtools = await page.context().newCDPSession(page);
      await devtools.send("Network.enable");
      await devtools.send("Network.emulateNetworkConditions", CONNECTION);
      await page.goto(`http://127.0.0.1:${port}/${link}`, { waitUntil: "commit" });
      times.push(await page.evaluate(untilDrawn));
      await browser.close();
    }
    printRow([name, median(times), Math.max(...times)]);
  }
  server.close();
}
