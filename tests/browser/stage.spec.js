// The picture on problems of the size that sheets set, in a laptop's window.

import { readFileSync } from "node:fs";
import { FIVE_CLAUSES, pigeonhole } from "../problems.js";
import { useCourse } from "./course.js";
import { button, expect, expectStep, open, problemBox, stepCount, test } from "./page.js";
import { measureRun } from "./stage.js";

const HOMEWORK = JSON.parse(readFileSync(new URL("../cases/homework.json", import.meta.url), "utf8"));
const homework = (name) => HOMEWORK.find((each) => each.name === name).input;
const { visit } = useCourse(test);

test.describe("at rest", () => {
  test.use({ contextOptions: { reducedMotion: "reduce" } });

  for (const { name, input, methods } of HOMEWORK) {
    for (const method of methods) {
      test(`“${name}” under ${method} is large, legible and still`, async ({ page }) => {
        await open(page, input, { method, step: 1 });
        const { steps, sizes, share, smallest, overlaps, cutOff, shifts } = await measureRun(
          page,
          await stepCount(page),
        );
        expect(sizes).toHaveLength(1);
        expect(share).toBeGreaterThanOrEqual(0.5);
        expect(smallest).toBeGreaterThanOrEqual(11);
        expect(overlaps).toEqual([]);
        expect(cutOff.length / steps, `cut off at ${cutOff}`).toBeLessThanOrEqual(0.1);
        expect(shifts.length / steps, `shifts at ${shifts}`).toBeLessThanOrEqual(0.15);
      });
    }
  }

  test("a tree that is too large to be planned still holds still", async ({ page }) => {
    await open(page, pigeonhole(5), { method: "dpll", step: 1 });
    const { shifts, overlaps } = await measureRun(page, 80);
    expect(overlaps).toEqual([]);
    expect(shifts.length / 80, `shifts at ${shifts}`).toBeLessThanOrEqual(0.15);
  });

  test("when a watch moves, both watch lists are in view", async ({ page }) => {
    await open(page, "{a, b, z}, {~a}, {c, d, e, f, g, h, i, j, k, l, m, n, o, p}", { method: "watched", step: 3 });
    await expect(page.locator(".sentence")).toContainText("the watch moves from a to z");
    await expect(page.locator(".watchers .row.focus")).toBeInViewport();
    await expect(page.locator(".companion")).toHaveText(/z\s*:\s*C₁/);
    await expect(page.locator(".companion")).toBeInViewport();
  });

  test("in each diagram of each step, ⊥ is left of ⊤", async ({ page }) => {
    await open(page, homework("diagram"), { method: "obdd", step: 1 });
    const terminals = (boxes) =>
      boxes
        .filter((box) => /^[⊥⊤]$/.test(box.textContent.trim()) && box.matches(".square"))
        .map((box) => [box.getBoundingClientRect().x, box.textContent.trim()])
        .sort(([one], [other]) => one - other)
        .map(([, text]) => text)
        .join("");
    for (let step = await stepCount(page); step > 0; step--) {
      await page.getByRole("slider", { name: "Step" }).fill(String(step));
      await expectStep(page, step);
      // Only a result that is still growing, which is the last diagram, may lack one.
      expect(await page.locator(".box").evaluateAll(terminals), `step ${step}`).toMatch(/^(⊥⊤)+[⊥⊤]?$/);
    }
  });
});

test("the problem folds away once the run is watched, and Edit brings it back", async ({ page }) => {
  await open(page, FIVE_CLAUSES);
  await expect(problemBox(page)).toBeVisible();
  await button(page, "Step").click();
  await expect(problemBox(page)).toBeHidden();
  await expect(page.locator(".subject")).toContainText("{L, K}, {¬L, ¬K}");
  await button(page, "Edit").click();
  await expect(problemBox(page)).toBeFocused();
});

test("only an example shows its finished picture at the start", async ({ page }) => {
  await page.goto("./");
  await expect(page.locator(".box.model")).toBeAttached();
  await open(page, homework("search"));
  await expect(button(page, "Watch it grow")).toBeVisible();
  await expect(page.locator(".box")).toHaveText(["start"]);
});

/** Runs in the page. Presses the key, and gives what `sample` sees in each frame of the motion, on a clock of its own. */
async function film(frame, { key, sample }) {
  let now = performance.now();
  performance.now = () => now;
  const position = () => frame.querySelector(".position").textContent;
  const before = position();
  frame.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
  while (position() === before) await new Promise(requestAnimationFrame);
  const frames = [];
  for (let count = 0; count < 16; count++, now += 60) {
    for (const _ of [1, 2]) await new Promise(requestAnimationFrame);
    frames.push(new Function(`return ${sample}`)()(frame));
  }
  return frames;
}

const framesOf = (page, key, sample) => page.locator(".frame").evaluate(film, { key, sample: String(sample) });

function marker(frame) {
  const circle = frame.querySelector("circle.way-back");
  return circle && { x: circle.cx.baseVal.value, y: circle.cy.baseVal.value };
}

test("a backtrack climbs to the flipped decision, and stepping back plays it in reverse", async ({ page }) => {
  await open(page, homework("search"), { step: 9 });
  const forward = (await framesOf(page, "ArrowRight", marker)).filter(Boolean);
  await expect(page.locator(".rule-names [aria-current]")).toHaveText("Backtrack");
  const backward = (await framesOf(page, "ArrowLeft", marker)).filter(Boolean);
  expect(forward.length).toBeGreaterThan(8);
  expect(Math.min(...forward.map(({ y }) => y))).toBeLessThan(forward.at(-1).y);
  expect(forward.at(-1).y).toBeLessThan(forward[0].y);
  expect([backward[0], backward.at(-1)]).toEqual([forward.at(-1), forward[0]]);
});

test("a backjump arcs over the skipped levels, which go one by one", async ({ page }) => {
  await open(page, homework("learning"), { method: "cdcl", step: 12 });
  const frames = await framesOf(page, "ArrowRight", (frame) => ({
    hasMarker: frame.querySelector("circle.way-back") !== null,
    left: [...frame.querySelectorAll(".ghost")].filter((box) => box.getAttribute("opacity") !== "0").length,
  }));
  await expect(page.locator(".rule-names [aria-current]")).toHaveText("Backjump");
  expect(frames.filter(({ hasMarker }) => hasMarker).length).toBeGreaterThan(8);
  expect(new Set(frames.map(({ left }) => left)).size).toBeGreaterThan(4);
});

test("edges stay on their nodes while a node slides into its twin", async ({ page }) => {
  await open(page, "(A & B) | (C & ~A)", { method: "obdd", build: "from-tree", step: 6 });
  const frames = await framesOf(page, "ArrowRight", (frame) => {
    const centres = [...frame.querySelectorAll(".box")].map((box) => box.transform.baseVal[0].matrix);
    const ends = [...frame.querySelectorAll(".stroke")].flatMap((path) =>
      [0, path.getTotalLength()].map((at) => path.getPointAtLength(at)),
    );
    const gaps = ends.map(({ x, y }) => Math.min(...centres.map(({ e, f }) => Math.hypot(e - x, f - y))));
    return { gap: Math.max(...gaps), ghost: frame.querySelector(".ghost")?.getAttribute("transform") };
  });
  expect(new Set(frames.map(({ ghost }) => ghost)).size).toBeGreaterThan(6);
  expect(Math.max(...frames.map(({ gap }) => gap))).toBeLessThan(1);
});

test("a large search has an overview that leads to its steps, on one scale in a comparison", async ({ page }) => {
  await open(page, pigeonhole(6), { step: "end" });
  await expect(page.locator(".answer")).toBeVisible();
  const [overview, steps] = [page.locator(".icicle"), await stepCount(page)];
  // Each branch of a refutation ends in a conflict.
  const conflicts = await page.locator(".counts div", { hasText: "conflicts" }).locator("dd").textContent();
  await expect(overview).toHaveAccessibleName(`The whole search tree: ${conflicts} of ${conflicts} branches`);
  const { width } = await overview.boundingBox();
  await overview.click({ position: { x: width / 2, y: 10 } });
  const slider = page.getByRole("slider", { name: "Step" });
  await expect.poll(async () => Math.round((10 * (await slider.inputValue())) / steps)).toBe(5);
  await open(page, pigeonhole(6), { mode: "compare" });
  await expect(page.locator(".sides .answer")).toHaveCount(2);
  const scales = await overview.evaluateAll((all) => all.map((each) => each.firstElementChild.getAttribute("viewBox")));
  expect(scales).toEqual([scales[0], scales[0]]);
});

test("a problem that is too hard for the teaching preset gets the offer of the fast one", async ({ page }) => {
  await open(page, pigeonhole(10), { method: "cdcl" });
  await button(page, "Use the fast preset").click();
  await expect(page).toHaveURL(/preset=fast/);
});

for (const [mode, sign] of [
  ["practice", ".exercise"],
  ["compare", ".sides"],
  ["experiment", ".state"],
]) {
  test(`${mode} can be presented`, async ({ page }) => {
    await open(page, FIVE_CLAUSES, { mode });
    await button(page, "Present").click();
    await expect(page.locator(".problem")).toHaveCount(0);
    await expect(page.locator(sign)).toBeVisible();
    await page.keyboard.press("Escape");
    await expect(problemBox(page)).toBeVisible();
    await expect(page).toHaveURL(new RegExp(`mode=${mode}`));
  });
}

test("the panel code shows the pseudocode, with the step's line lit", async ({ page }) => {
  await visit(page, '<sat-scope panels="code" step="1">a, ~a | b</sat-scope>');
  await expect(page.locator(".code [aria-current]")).toHaveText("set its literal");
  await expect(page.locator(".code [aria-current]")).toBeVisible();
});

test("DIMACS atoms and clauses are set apart, and can still be reordered", async ({ page }) => {
  await open(page, "p cnf 3 2\n1 0\n-1 2 3 0", { step: 1 });
  await expect(page.locator(".sentence")).toHaveText("{x₁} has only x₁, so x₁ must be true.");
  await expect(page.locator(".clauses .label")).toHaveText(["C₁", "C₂"]);
  await page.getByLabel("Method", { exact: true }).selectOption("obdd");
  await button(page, "Move x₁ down").click();
  await expect(page).toHaveURL(/order=2%201%203/);
});
