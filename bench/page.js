// What a user of the built page waits for, in Chromium; and what a long trace costs.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { preview } from "vite";
import { initSync, TracedRun } from "../pkg/satscope.js";
import { root } from "../scripts/commands.js";
import { CHROMIUM_FLAGS, ensureChromium } from "../scripts/toolchain.js";
import { median, printRow } from "./measure.js";

/**
 * Runs in the page. Drops the text as a file, and gives the time until its whole trace is known and drawn.
 * @type {(text: string) => Promise<number>}
 */
async function drop(text) {
  const shadow = document.querySelector("sat-scope")?.shadowRoot;
  const position = () => shadow?.querySelector(".position")?.textContent ?? "";
  const [before, dataTransfer] = [position(), new DataTransfer()];
  dataTransfer.items.add(new File([text], "problem.cnf"));
  const started = performance.now();
  shadow?.querySelector(".stage")?.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
  while (position() === before || !/of [\d,]+(, checking.*)?$/.test(position()))
    await new Promise(requestAnimationFrame);
  return performance.now() - started;
}

/**
 * Runs in the page. Gives the time of each seek, until the frame after its picture.
 * @type {(count: number) => Promise<number[]>}
 */
async function seek(count) {
  const shadow = document.querySelector("sat-scope")?.shadowRoot;
  const slider = /** @type {HTMLInputElement} */ (shadow?.querySelector(".scrub"));
  const times = [];
  for (let round = 1; round <= count; round++) {
    const [step, started] = [Math.floor(Number(slider.max) * ((round * 0.618) % 1)), performance.now()];
    slider.value = String(step);
    slider.dispatchEvent(new Event("input"));
    const wanted = `Step ${step.toLocaleString("en")} `;
    while (!shadow?.querySelector(".position")?.textContent?.startsWith(wanted))
      await new Promise(requestAnimationFrame);
    await new Promise((resolve) => setTimeout(resolve));
    times.push(performance.now() - started);
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
  return times;
}

/**
 * Runs in the page. Plays the run at the speed that is set, and gives the time between each two frames.
 * @type {() => Promise<number[]>}
 */
async function playThrough() {
  const scope = document.querySelector("sat-scope");
  const gaps = [];
  let last = await new Promise(requestAnimationFrame);
  scope?.play();
  while (!scope?.verdict) {
    const now = await new Promise(requestAnimationFrame);
    gaps.push(now - last);
    last = now;
  }
  return gaps;
}

/** @type {(folder: string) => Promise<void>} */
export async function pageBench(folder) {
  /** @type {(name: string) => string} */
  const file = (name) => readFileSync(join(folder, name), "latin1");
  const server = await preview({ root, preview: { host: "127.0.0.1" } });
  const browser = await chromium.launch({ executablePath: ensureChromium().chromium, args: CHROMIUM_FLAGS });
  printRow(["ms", "uuf50 to trace", "long trace", "seek, median", "seek, worst", "longest task", "top: in 33 ms"]);
  for (const [method, long] of /** @type {const} */ ([
    ["dpll", "hole8.cnf"],
    ["watched", "hole8.cnf"],
    ["cdcl&preset=fast", "uuf200-04.cnf"],
  ])) {
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
    await page.goto(`${server.resolvedUrls?.local[0]}#input=a&method=${method}`);
    await page.locator(".sentence:not(:empty)").waitFor();
    await page.waitForTimeout(1500);
    // Browsers report only tasks of 50 ms or more.
    const tasks = await page.evaluateHandle(() => {
      const durations = [0];
      new PerformanceObserver((list) => durations.push(...list.getEntries().map((task) => task.duration))).observe({
        type: "longtask",
      });
      return durations;
    });
    const load = await page.evaluate(drop, file("uuf50-01.cnf"));
    await page.getByLabel("Speed").selectOption({ label: "Top" });
    const gaps = await page.evaluate(playThrough);
    // Two frames at 60 Hz are 33.3 ms.
    const smooth = gaps.filter((gap) => gap < 34).length / gaps.length;
    await page.evaluate(drop, file(long));
    await page.locator(".position", { hasText: /of [\d,]+$/ }).waitFor({ timeout: 120_000 });
    const seeks = await page.evaluate(seek, 30);
    await page.getByLabel("Speed").selectOption({ label: "25×" });
    await page.getByRole("button", { name: "Play", exact: true }).click();
    await page.waitForTimeout(3000);
    const longest = Math.max(...(await tasks.jsonValue()));
    printRow([
      method,
      load,
      (await page.locator(".scrub").getAttribute("max")) ?? "",
      median(seeks),
      Math.max(...seeks),
      longest || "under 50",
      `${(100 * smooth).toFixed(0)}%`,
    ]);
    await page.close();
  }
  const page = await browser.newPage();
  await page.goto(`${server.resolvedUrls?.local[0]}#input=a&mode=experiment&plot=phase&variables=50&samples=100`);
  const started = performance.now();
  await page.getByText("Finished", { exact: true }).waitFor();
  printRow(["sweep of 2,000 problems", performance.now() - started]);
  await browser.close();
  await server.close();

  const { memory } = initSync({ module: readFileSync(join(root, "pkg", "satscope_bg.wasm")) });
  printRow(["trace of ten million steps", "steps", "MB, at most"]);
  for (const [method, name] of /** @type {const} */ ([
    ["watched", "uuf250-05.cnf"],
    ["dpll", "uuf250-05.cnf"],
    ["cdcl", "cmu-bmc-longmult15.cnf"],
  ])) {
    const run = new TracedRun(file(name), { method, options: [["preset", "fast"]], choices: [] });
    let progress = run.work(20);
    while (progress.steps < 10_000_000 && !progress.answer) progress = run.work(20);
    printRow([method, progress.steps, memory.buffer.byteLength / 1e6]);
    run.free();
  }
}
