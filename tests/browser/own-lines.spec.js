// The student's own lines, marked; and where the focus and a double click go.

import { pathToFileURL } from "node:url";
import { longSearch } from "../long-solutions.js";
import { AXE, expectAccessible } from "./axe.js";
import { button, expect, open, test } from "./page.js";
import { exercise, madeOf, started } from "./sheet-page.js";

const FOUR = "{p, q}, {¬p, q}, {p, ¬q}, {¬p, ¬q}";
const RESOLUTION = { method: "resolution", mode: "practice" };
const TABLE = { method: "truth-table", mode: "practice" };
const stepBox = (page) => page.getByRole("textbox", { name: "Your step" });
const score = (page) => page.locator(".exercise .position");
const question = (page) => page.locator(".question");
const lines = (page) => page.getByRole("list", { name: "Your lines" }).getByRole("button");
const selected = (page) => stepBox(page).evaluate((box) => box.value.slice(box.selectionStart, box.selectionEnd));

async function write(page, text) {
  await stepBox(page).fill(text);
  await stepBox(page).press("Enter");
}

test("a whole solution pasted over a refused line takes the place of the lines after it too", async ({ page }) => {
  await open(page, FOUR, RESOLUTION);
  await write(page, "{q}\n{p, q, ¬p}\n{}");
  await expect(stepBox(page)).toHaveValue("{p, q, ¬p}\n{}");
  const selectedFor = async (text) => {
    await stepBox(page).evaluate((box, pasted) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", pasted);
      box.dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
    }, text);
    return selected(page);
  };
  await expect.poll(() => selectedFor("{¬q}")).toBe("{p, q, ¬p}");
  expect(await selectedFor("{q}\n{¬q}\n{}")).toBe("{p, q, ¬p}\n{}");
});

test("each line gets a tick, a cross or grey, and keeps it over a reload", async ({ page }) => {
  await page.addInitScript({ path: AXE });
  await open(page, FOUR, RESOLUTION);
  await expect(page.locator("satscope-lines, .refused, .checking")).toHaveCount(0);
  await write(page, "Here is my solution\n{q} obviously\n{p, q}\n{} (1, 4)\n{}");
  const expectMarks = async () => {
    await expect(lines(page).locator(".written")).toHaveText(["Here is my solution", "{q} obviously", "{p, q}"]);
    await expect(lines(page).locator(".sign")).toHaveText(["", "✓", "✓"]);
    await expect(lines(page).first()).toHaveAccessibleName("Passed over: Here is my solution");
    await expect(lines(page).locator(".passed")).toHaveText(["obviously"]);
    await expect(lines(page).last().locator(".why")).toBeVisible();
    await expect(page.locator(".refused")).toContainText(/✗\s*\{\} \(1, 4\)\s*You cancelled two pairs/);
    await expect(stepBox(page)).toHaveValue("{} (1, 4)\n{}");
  };
  await expectMarks();
  expect(await selected(page)).toBe("{} (1, 4)");
  await expectAccessible(page);
  await page.reload();
  await expectMarks();
});

test("a line that cannot be read has a question mark, and is shown as text", async ({ page }) => {
  await open(page, FOUR, RESOLUTION);
  await write(page, "{q <img src=x>");
  await expect(page.locator(".refused .sign")).toHaveText("?");
  await expect(page.locator(".refused .written")).toHaveText("{q <img src=x>");
  await expect(score(page)).toHaveText("0 moves, 0 mistakes, 0 hints");
  await write(page, "Let me think about this");
  await expect(page.locator(".feedback")).toContainText("holds no step");
  await expect(stepBox(page)).toHaveValue("Let me think about this");
  await expect(page.locator(".own-line")).toHaveCount(0);
});

test("an earlier line is mended from the keyboard, and Undo puts the lines back", async ({ page }) => {
  await open(page, FOUR, RESOLUTION);
  await write(page, "{q}\n{p}\n{¬q}");
  await expect(lines(page)).toHaveCount(3);
  for (const key of ["Shift+Tab", "ArrowUp", "Enter"]) await page.keyboard.press(key);
  await expect(stepBox(page)).toHaveValue("{p}\n{¬q}");
  await expect(stepBox(page)).toBeFocused();
  expect(await selected(page)).toBe("{p}");
  await expect(score(page)).toContainText("1 move");
  await button(page, "Undo").click();
  await expect(lines(page)).toHaveCount(3);
  await expect(stepBox(page)).toHaveValue("");
  await lines(page).nth(1).click();
  await expect(stepBox(page)).toBeFocused();
  await page.keyboard.type("{~p}\n");
  await expect(lines(page).locator(".written")).toHaveText(["{q}", "{~p}", "{¬q}"]);
});

test("the whole solution is pasted again, and Enter twice on a wrong line is one mistake", async ({ page }) => {
  await open(page, FOUR, { mode: "practice" });
  await write(page, "p\nq\n¬q\nflip p");
  await expect(stepBox(page)).toHaveValue("¬q\nflip p");
  await page.keyboard.press("Enter");
  await expect(page.locator(".feedback")).toContainText("Line 1.");
  await write(page, "p\nq\nconflict\nflip p\nq\nconflict\nunsat");
  await expect(question(page)).toHaveText("Finished: 7 moves, 1 mistake, 0 hints.");
  await expect(question(page)).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(lines(page)).toHaveCount(7);
});

test("a wrong line after the last step is a mistake, which the end tells", async ({ page }) => {
  await open(page, FOUR, RESOLUTION);
  const seen = await page.evaluateHandle(() => {
    const details = [];
    document.addEventListener("satscope-complete", ({ detail }) => details.push(detail));
    return details;
  });
  await write(page, "{q}\n{¬q}\n{}\nsatisfiable");
  await expect(question(page)).toHaveText("Finished: 3 moves, 1 mistake, 0 hints.");
  await expect(page.locator(".refused.mistake .why")).toBeVisible();
  await expect(stepBox(page)).toBeFocused();
  await page.keyboard.type("unsatisfiable\n");
  await expect(lines(page)).toHaveCount(4);
  await expect(question(page)).toBeFocused();
  await expect(stepBox(page)).toHaveCount(0);
  const [{ mistakes, record }, ...others] = await seen.jsonValue();
  expect([mistakes, record.events.at(-1).text, others]).toEqual([1, "satisfiable", []]);
});

test("a long check shows its progress and can be cancelled, and its list stays short", async ({ page }) => {
  const { input, lines: all } = longSearch(6);
  await open(page, input, { mode: "practice" });
  // The worker's clock races, so each answer has a row or so. One in the middle is held up.
  await page.workers()[0].evaluate(() => {
    const [post, held] = [self.postMessage.bind(self), []];
    let clock = 0;
    performance.now = () => (clock += 40);
    self.postMessage = (message) => (message.value?.left < 300 ? held.push(message) : post(message));
    self.release = () => {
      self.postMessage = post;
      for (const message of held) post(message);
    };
  });
  await write(page, all.join("\n"));
  await expect(page.locator(".checking")).toContainText(/Checked 2\d\d of 511 lines/);
  await button(page, "Cancel").click();
  await page.workers()[0].evaluate(() => self.release());
  await expect(page.locator(".feedback")).toContainText("Cancelled");
  await expect(stepBox(page)).toBeFocused();
  const done = Number.parseInt(await score(page).textContent(), 10);
  await expect(stepBox(page)).toHaveValue(all.slice(done).join("\n"));
  await page.reload();
  await expect(stepBox(page)).toHaveValue(all.slice(done).join("\n"));
  await stepBox(page).press("Enter");
  await expect(question(page)).toHaveText("Finished: 511 moves, 0 mistakes, 0 hints.");
  await expect(lines(page).last()).toBeInViewport();
  expect((await page.locator("satscope-lines").boundingBox()).height).toBeLessThan(100);
  await button(page, "Show 411 earlier lines").click();
  await expect(lines(page)).toHaveCount(511);
});

test("a double click is one entry", async ({ page }) => {
  await open(page, "p | q | r", TABLE);
  await page.locator(".exercise .offers button").first().dblclick({ delay: 40 });
  await expect(score(page)).toHaveText("1 move, 0 mistakes, 0 hints");
  await button(page, "Show me").dblclick();
  await button(page, "Hint").click();
  await expect(score(page)).toHaveText("1 move, 0 mistakes, 1 hint, 1 shown");
  await expect(page.locator("satscope-lines")).toHaveCount(0);
});

test("a sheet that asks for all models wants them named, and a link may", async ({ page }) => {
  const block = "~~~satscope\nmethod: truth-table\nmode: practice\nquestion: models\n---\np\n~~~";
  const solve = async (scope) => {
    await write(scope, "T\nF\nsatisfiable");
    await expect(scope.locator(".written").last()).toHaveText("satisfiable");
    await expect(question(scope)).not.toContainText("Finished");
    await write(scope, "The only model is {p}");
    await expect(question(scope)).toContainText("Finished");
  };
  await open(page, "p", { ...TABLE, question: "models", "name-models": "on" });
  await solve(page);
  await page.goto(pathToFileURL(madeOf(`---\nsatscope: 2\n---\n# Models\n\n${block}`, "sheet.html")).href);
  await solve(await started(page, 1));
  await expect(exercise(page, 1)).toContainText("1 of 1 point");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 720 }, hasTouch: true, isMobile: true });

  test("two quick taps are two entries", async ({ page }) => {
    await open(page, "p | q | r", TABLE);
    const yes = page.locator(".exercise .offers button").first();
    // A phone counts quick taps as a mouse counts clicks.
    await yes.tap();
    await yes.dispatchEvent("pointerdown", { pointerType: "touch" });
    await yes.dispatchEvent("click", { detail: 2 });
    await expect(score(page)).toHaveText("2 moves, 0 mistakes, 0 hints");
  });

  test("the refused line is in view with the box, and so is the end", async ({ page }) => {
    await open(page, FOUR, RESOLUTION);
    await write(page, "{q}\n{p}\n{¬p}\n{} (1, 4)");
    for (const part of [".refused", ".step-box", ".question"])
      await expect(page.locator(part)).toBeInViewport({ ratio: 1 });
    await stepBox(page).fill("{}");
    await button(page, "Check").tap();
    await expect(question(page)).toBeFocused();
    await expect(question(page)).toBeInViewport({ ratio: 1 });
  });
});
