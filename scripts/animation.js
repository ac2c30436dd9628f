// Writes docs/animation.gif, the README's picture: the built page, stepping through a search.

import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { root, run } from "./commands.js";
import { CHROMIUM_FLAGS, ensureChromium } from "./toolchain.js";

const PROBLEM = "~A|B|C, ~A|~B|D, ~B|~D|E, ~B|~D|~E, B|~C|F, B|~C|~F, A|C|G, A|~C|D, ~D|E, ~E|~F|G";
const SIZE = { width: 1120, height: 640 };
const FRAME_MS = 70;
const PLAIN_STEP_MS = 400;
const REST_MS = 900;
/** The one index that no colour has. A pixel that has not changed gets it, which keeps the file small. */
const UNCHANGED = 255;

run(process.execPath, ["scripts/build.js"]);
const [{ chromium }, { preview }, { PNG }] = await Promise.all([
  import("@playwright/test"),
  import("vite"),
  import("pngjs"),
]);
const { GIFEncoder, applyPalette, quantize } = createRequire(import.meta.url)("gifenc");

const server = await preview({ root, preview: { host: "127.0.0.1" } });
const browser = await chromium.launch({ executablePath: ensureChromium().chromium, args: CHROMIUM_FLAGS });
const page = await browser.newPage({ viewport: SIZE });
await page.goto(`${server.resolvedUrls?.local[0]}#input=${encodeURIComponent(PROBLEM)}&step=1`);
await page.getByText("Step 1 of").waitFor();
const steps = Number(await page.getByRole("slider", { name: "Step" }).getAttribute("max"));

/**
 * Runs in the page, whose clock and animations move only when this says so. Gives whether a long motion is under way.
 * @type {(milliseconds: number) => Promise<boolean>}
 */
async function advance(milliseconds) {
  const now = performance.now() + milliseconds;
  performance.now = () => now;
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  const shadow = document.querySelector("sat-scope")?.shadowRoot;
  const animations = shadow?.getAnimations() ?? [];
  for (const animation of animations) {
    const time = (animation.playState === "paused" ? Number(animation.currentTime) : 0) + milliseconds;
    animation.pause();
    animation.currentTime = time;
    if (time >= Number(animation.effect?.getComputedTiming().endTime)) animation.finish();
  }
  return animations.length > 0 || Boolean(shadow?.querySelector(".way-back"));
}

/** @type {{ pixels: Uint8Array, delay: number }[]} */
const frames = [];
for (let step = 1; step <= steps; step++) {
  await page.getByText(`Step ${step} of`).waitFor();
  for (let [time, isMoving] = [FRAME_MS, true]; isMoving; time += FRAME_MS) {
    isMoving = (await page.evaluate(advance, FRAME_MS)) || time < PLAIN_STEP_MS;
    const delay = isMoving ? FRAME_MS : step < steps ? REST_MS : 4 * REST_MS;
    frames.push({ pixels: new Uint8Array(PNG.sync.read(await page.screenshot()).data), delay });
  }
  await page.keyboard.press("ArrowRight");
}
await browser.close();
await server.close();

const palette = quantize(frames.at(-1)?.pixels, UNCHANGED);
while (palette.length <= UNCHANGED) palette.push(palette[0]);
const gif = GIFEncoder();
/** @type {Uint8Array | undefined} */
let shown;
for (const { pixels, delay } of frames) {
  /** @type {Uint8Array} */
  const indices = applyPalette(pixels, palette.slice(0, UNCHANGED));
  const changes = indices.map((index, at) => (index === shown?.[at] ? UNCHANGED : index));
  const settings = {
    palette: shown ? undefined : palette,
    delay,
    dispose: 1,
    transparent: true,
    transparentIndex: UNCHANGED,
  };
  gif.writeFrame(changes, SIZE.width, SIZE.height, settings);
  shown = indices;
}
gif.finish();
writeFileSync(join(root, "docs", "animation.gif"), gif.bytes());
