// How long the built page takes to check a long solution, in Chromium.

import { chromium } from "@playwright/test";
import { preview } from "vite";
import { root } from "../scripts/commands.js";
import { CHROMIUM_FLAGS, ensureChromium } from "../scripts/toolchain.js";
import { longSearch, longTable } from "../tests/long-solutions.js";
import { median, printRow } from "./measure.js";

const ROUNDS = 5;

/**
 * Runs in the page. Gives the time from Check until "Finished" is drawn, and the longest task in it.
 * @type {(text: string) => Promise<number[]>}
 */
async function check(text) {
  const shadow = document.querySelector("sat-scope")?.shadowRoot;
  const box = /** @type {HTMLTextAreaElement} */ (shadow?.querySelector(".step-box textarea"));
  box.value = text;
  box.dispatchEvent(new Event("input"));
  await new Promise((resolve) => setTimeout(resolve, 1000));
  const tasks = [0];
  new PerformanceObserver((list) => tasks.push(...list.getEntries().map((task) => task.duration))).observe({
    type: "longtask",
  });
  const started = performance.now();
  box.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter" }));
  while (!shadow?.querySelector(".question")?.textContent?.startsWith("Finished")) {
    const refused = shadow?.querySelector(".refused");
    if (refused) throw new Error(refused.textContent ?? "");
    await new Promise(requestAnimationFrame);
  }
  await new Promise((resolve) => setTimeout(resolve));
  return [performance.now() - started, Math.max(...tasks)];
}

export async function checking() {
  const server = await preview({ root, preview: { host: "127.0.0.1" } });
  const browser = await chromium.launch({ executablePath: ensureChromium().chromium, args: CHROMIUM_FLAGS });
  printRow([`ms, median of ${ROUNDS}`, "lines", "to the end", "longest task"]);
  for (const { method, input, lines } of [longTable(12), longSearch(10)]) {
    /** @type {number[][]} */
    const rounds = [];
    while (rounds.length < ROUNDS) {
      const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
      await page.goto(
        `${server.resolvedUrls?.local[0]}#input=${encodeURIComponent(input)}&method=${method}&mode=practice`,
      );
      await page.locator(".exercise .offers button").first().waitFor();
      rounds.push(await page.evaluate(check, lines.join("\n")));
      await page.close();
    }
    printRow([method, lines.length, ...[0, 1].map((at) => median(rounds.map((times) => times[at] ?? 0)))]);
  }
  await browser.close();
  await server.close();
}
