// What is kept of a user's own problems and practice, whatever becomes of the tab or the worker.

import { AXE, expectAccessible } from "./axe.js";
import { button, expect, open, problemBox, test } from "./page.js";

const FOUR = "{p, q}, {¬p, q}, {p, ¬q}, {¬p, ¬q}";
const stepBox = (page) => page.getByRole("textbox", { name: "Your step" });
const score = (page) => page.locator(".exercise .position");
const items = (page) => page.getByRole("dialog").locator(".recent .example-card");

async function write(page, lines) {
  await stepBox(page).fill(lines);
  await stepBox(page).press("Enter");
}

test("an own problem and an exercise outlast their tab, and can be cleared and brought back", async ({
  page,
  context,
}) => {
  const first = await context.newPage();
  await open(first, "a");
  await problemBox(first).fill("rain -> wet, <b>");
  await problemBox(first).fill("rain -> wet, rain");
  await expect(first).toHaveURL(/wet,%20rain/);
  await open(first, FOUR, { mode: "practice" });
  await write(first, "p\nq");
  await expect(score(first)).toContainText("2 moves");
  await first.close();

  await page.goto("./");
  await button(page, "Recent work").click();
  await expect(items(page)).toHaveText([/\{p, q\}.*Begun: 2 moves/s, /rain -> wet, rain.*Your problem/s]);
  await page.addScriptTag({ path: AXE });
  await expectAccessible(page, "recent work");
  await button(page, "Clear all").click();
  expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toContain("rain");
  await button(page, "Undo").click();
  await items(page).first().click();
  await expect(score(page)).toContainText("2 moves");
});

test("Undo takes back Start again", async ({ page }) => {
  await open(page, FOUR, { mode: "practice" });
  await write(page, "p\nq");
  await expect(score(page)).toContainText("2 moves");
  await button(page, "Start again").click();
  await expect(score(page)).toContainText("0 moves");
  await button(page, "Undo").click();
  await expect(score(page)).toContainText("2 moves");
});

const CHAIN = Array.from({ length: 60 }, (_, at) => `x${at}`);
const CHAIN_PROBLEM = ["x0", ...CHAIN.slice(1).map((atom, at) => `~x${at} | ${atom}`)].join(", ");

test("a reload in the middle of a paste loses no line", async ({ page }) => {
  await open(page, CHAIN_PROBLEM, { mode: "practice" });
  await stepBox(page).fill(CHAIN.join("\n"));
  // The worker's answer never comes.
  await page.workers()[0].evaluate(() => void Object.assign(self, { postMessage() {} }));
  await stepBox(page).press("Enter");
  await expect(page.locator(".checking")).toBeVisible();
  await page.reload();
  await expect(stepBox(page)).toHaveValue(/\nx59$/);
  await stepBox(page).press("Enter");
  await expect(score(page)).toContainText("60 moves, 0 mistakes");
});

test("a step that is typed after the worker has died is not lost", async ({ page }) => {
  await open(page, FOUR, { mode: "practice" });
  await write(page, "p");
  await expect(page.locator(".sentence")).toContainText("You decide p");
  await page.workers()[0].evaluate(() => void setTimeout(() => self.close()));
  await expect.poll(() => page.workers().length).toBe(0);
  await write(page, "q");
  await expect(page.locator(".feedback")).toContainText("the engine has stopped", { timeout: 60_000 });
  await expect(stepBox(page)).toHaveValue("q");
  await stepBox(page).press("Enter");
  await expect(score(page)).toContainText("2 moves, 0 mistakes");
});
