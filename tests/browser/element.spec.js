// The element under a framework: it is moved, removed and rewritten at any time.

import { FIVE_CLAUSES } from "../problems.js";
import { useCourse } from "./course.js";
import { button, expect, expectStep, expectVerdict, problemBox, test } from "./page.js";

const { visit } = useCourse(test);

/** Runs in the page. Keeps each message to the engine back until `letThrough` is called, as a slow phone would. */
function slowEngine() {
  const { postMessage } = Worker.prototype;
  const waiting = [];
  window.isSlow = true;
  Worker.prototype.postMessage = function (...args) {
    if (window.isSlow) waiting.push(() => postMessage.apply(this, args));
    else postMessage.apply(this, args);
  };
  /** So many messages, or all from now on. */
  window.letThrough = async (count) => {
    if (count === undefined) window.isSlow = false;
    for (let sent = 0; count === undefined ? waiting.length > 0 : sent < count; sent++) {
      while (waiting.length === 0) await new Promise((resolve) => setTimeout(resolve));
      waiting.shift()();
    }
  };
}

test("an element that is removed or moved at any point of its load harms no other, and comes back", async ({
  page,
}) => {
  await page.addInitScript(slowEngine);
  await visit(page, '<sat-scope id="other" step="end">a</sat-scope><div></div>');
  await page.evaluate(() => letThrough());
  await expectVerdict(page, "sat");
  const worker = page.workers()[0];
  // A load reads its link, opens its run, works, and fetches a frame.
  for (const messages of [0, 1, 2, 3, 4]) {
    for (const isMoved of [false, true]) {
      await page.evaluate(
        async ([messages, isMoved]) => {
          window.isSlow = true;
          window.scope = Object.assign(document.createElement("sat-scope"), { id: "own", step: "end", input: "b, ~b" });
          document.body.prepend(scope);
          await letThrough(messages);
          if (isMoved) document.body.prepend(document.createElement("p"), scope);
          else scope.remove();
          await letThrough();
        },
        [messages, isMoved],
      );
      if (!isMoved) await page.evaluate(() => document.body.prepend(scope));
      await expect(page.locator("#own")).toHaveAttribute("verdict", "unsat");
      await page.evaluate(() => scope.remove());
    }
  }
  await button(page, "Start").click();
  await expectStep(page, 0);
  await expect(page.getByRole("alert")).toHaveCount(0);
  expect(page.workers()).toEqual([worker]);
});

for (const name of ["End", "Play"]) {
  test(`a press of ${name} before the engine has answered takes effect`, async ({ page }) => {
    await page.addInitScript(slowEngine);
    await visit(page, '<sat-scope step="0">a</sat-scope>');
    await button(page, name).click();
    await expect(page.locator(".waiting")).toHaveText("Starting…");
    await page.evaluate(() => letThrough());
    await expectVerdict(page, "sat");
  });
}

test("moves in the order add up, though the list on show is behind", async ({ page }) => {
  await page.addInitScript(slowEngine);
  await visit(page, '<sat-scope method="obdd">(a & b) | (c & d)</sat-scope>');
  await page.evaluate(() => letThrough());
  await expectStep(page, 0);
  await page.evaluate(() => {
    window.isSlow = true;
  });
  await button(page, "Move a down").click({ clickCount: 2 });
  await button(page, "Move d up").click();
  await page.evaluate(() => letThrough());
  await expect(page.locator(".row[draggable] .cells")).toHaveText(["b", "c", "d", "a"]);
});

test("a press right after typing is for the new text", async ({ page }) => {
  await visit(page, "<sat-scope>a</sat-scope>");
  await expect(page.locator(".cm-editor")).toBeAttached();
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await problemBox(page).fill("b & ~b");
  await button(page, "End").click();
  await expectVerdict(page, "unsat");
});

test("a change of the text between the tags is a new problem, and an unset input goes back to it", async ({ page }) => {
  await visit(page, '<sat-scope step="end">a</sat-scope>');
  const scope = page.locator("sat-scope");
  await expectVerdict(page, "sat");
  await scope.evaluate((element) => Object.assign(element.firstChild, { nodeValue: "a & ~a" }));
  await expectVerdict(page, "unsat");
  await scope.evaluate((element) => Object.assign(element, { textContent: "b" }));
  await expectVerdict(page, "sat");
  for (const nothing of [undefined, null]) {
    await scope.evaluate((element) => Object.assign(element, { input: "c & ~c" }));
    await expectVerdict(page, "unsat");
    await scope.evaluate((element, input) => Object.assign(element, { input }), nothing);
    await expectVerdict(page, "sat");
    await expect(scope).toHaveJSProperty("input", "b");
  }
});

test("a step that is set while the element is out of the page holds when it is back", async ({ page }) => {
  await visit(page, `<sat-scope>${FIVE_CLAUSES}</sat-scope>`);
  await expectStep(page, 0);
  await page.locator("sat-scope").evaluate(async (scope) => {
    scope.remove();
    await new Promise((resolve) => setTimeout(resolve));
    scope.step = "2";
    await scope.updateComplete;
    document.body.append(scope);
  });
  await expectStep(page, 2);
});

test("each fault is told once", async ({ page }) => {
  const listener =
    '<script>told = []; addEventListener("satscope-error", ({ detail }) => told.push(detail.message))</script>';
  await visit(page, `${listener}<sat-scope mode="compare">a &</sat-scope>`);
  await expect(page.getByRole("alert").first()).toBeVisible();
  await page.locator("sat-scope").evaluate((scope) => {
    scope.input = "a";
  });
  await expect(page.locator(".answer")).toHaveCount(2);
  expect(await page.evaluate(() => told)).toHaveLength(1);
  await visit(page, `${listener}<sat-scope step="x" choices="1:99">a | b</sat-scope>`);
  await expect(page.locator(".notice")).toContainText("does not fit");
  expect(await page.evaluate(() => told)).toEqual([expect.stringMatching(/neither a number.*does not fit/)]);
});

test("on the site, a mode that is chosen before the engine is there keeps the link's problem", async ({ page }) => {
  await page.addInitScript(slowEngine);
  await page.goto("./#input=left|right&method=dp");
  await button(page, "Practise").click();
  await page.evaluate(() => letThrough());
  await expect(page).toHaveURL(/input=left%7Cright&method=dp&mode=practice/);
  await page.goBack();
  await expect(button(page, "Watch")).toHaveAttribute("aria-pressed", "true");
});

test("a bare attribute that a framework sets as an empty property is on", async ({ page }) => {
  await visit(page, "<p></p>");
  await page.evaluate(() => {
    const scope = Object.assign(document.createElement("sat-scope"), { autoplay: "", readOnly: "", textContent: "a" });
    document.body.append(scope);
  });
  await expectVerdict(page, "sat");
  await expect(page.locator("sat-scope")).toHaveJSProperty("readOnly", true);
});

test("under readonly, no mode offers a way to another problem", async ({ page }) => {
  const ways = (scope) =>
    scope.locator(
      '.generator, [aria-label^="Send"], [aria-label^="Ready"], .dot[role=button], [type=file], :text("Another one")',
    );
  for (const [attributes, sign] of [
    ['mode="experiment"', ".puzzle"],
    ['mode="experiment" panels="sentence"', ".sentence:not(:empty)"],
    ['mode="experiment" options="plot=phase&variables=10&samples=10"', "text=Finished"],
    ['method="cnf" step="end" panels="choices"', ".answer"],
    ['mode="practice" panels="sentence"', ".exercise .offers button"],
    ['mode="compare" panels="problem sentence"', ".sides .answer"],
  ]) {
    const text = attributes.includes("experiment") ? "" : FIVE_CLAUSES;
    await visit(page, `<sat-scope ${attributes}>${text}</sat-scope>`);
    const scope = page.locator("sat-scope");
    await page.locator(sign).first().waitFor();
    await expect(ways(scope), attributes).not.toHaveCount(0);
    await scope.evaluate((element) => element.toggleAttribute("readonly"));
    await expect(ways(scope), attributes).toHaveCount(0);
  }
});

test("under readonly, typing and a dropped file change nothing", async ({ page }) => {
  await visit(page, '<sat-scope readonly step="end">a</sat-scope>');
  await button(page, "Details").click();
  await page.locator(".cm-content").click();
  await page.keyboard.type(" & ~a");
  const isKeptFromBrowser = await page.locator(".stage").evaluate((stage) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(["b & ~b"], "other.txt"));
    return !stage.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  });
  expect(isKeptFromBrowser).toBe(true);
  await button(page, "Start").click();
  await expectStep(page, 0);
  await expect(page.locator(".cm-content")).toHaveText("a");
  await expect(page.locator("sat-scope")).toHaveJSProperty("input", "a");
});
