import { basename } from "node:path";
import { benchmarkFile, FIVE_CLAUSES, pigeonhole } from "../problems.js";
import { button, expect, expectStep, expectVerdict, open, problemBox, stepCount, test } from "./page.js";

test("the page opens on a drawn example that plays to a checked model", async ({ page }) => {
  await page.goto("./");
  await expect(page.locator(".box").nth(5)).toBeAttached();
  await page.getByLabel("Speed").selectOption({ label: "25×" });
  await button(page, "Play").click();
  await expectVerdict(page, "sat");
  await expect(page.locator(".answer")).toContainText("Model checked");
  await button(page, "Back").click();
  await expect(page.locator("sat-scope")).not.toHaveAttribute("verdict");
});

test("a hand-written link opens at its step", async ({ page }) => {
  await page.goto("./#input=(a|b)&~a&method=dpll&step=2");
  await expect(page.locator(".sentence")).toHaveText("{a, b} has only b left, so b must be true.");
  await expect(page.locator(".rule-names [aria-current]")).toHaveText("Unit");
});

test("the player works from the keyboard", async ({ page }) => {
  await open(page, pigeonhole(2));
  for (const [key, step] of [
    ["ArrowRight", 1],
    ["c", 7],
    ["Shift+ArrowRight", 8],
    ["ArrowLeft", 7],
    ["Home", 0],
  ]) {
    await page.keyboard.press(key);
    await expectStep(page, step);
  }
  await page.keyboard.press("End");
  await expectVerdict(page, "unsat");
});

test("a click on a literal overrides the decision, and a reload keeps the choice", async ({ page }) => {
  await open(page, FIVE_CLAUSES, { step: 2 });
  await page.locator(".clauses .chip", { hasText: /^L$/ }).click();
  await expect(page.locator(".sentence")).toContainText("You decide L");
  await button(page, "Next conflict").click();
  await expect(page.locator(".box.conflict")).toContainText("{¬M, K}");
  await expect(page).toHaveURL(/choices=1:2&step=4/);
  await page.reload();
  await expect(page.locator(".box.conflict")).toContainText("{¬M, K}");
  await button(page, "Undo last choice").click();
  await expectStep(page, 0);
});

test("views are linked, and a node leads to its step", async ({ page }) => {
  await open(page, FIVE_CLAUSES, { step: "end" });
  await page.locator(".box.forced", { hasText: "¬L" }).first().locator(".outline").hover({ force: true });
  await expect(page.locator(".clauses .chip", { hasText: /^L$/ })).toHaveCSS("outline-style", "solid");
  await expect(page.locator(".clauses .chip", { hasText: /^R$/ })).toHaveCSS("outline-style", "none");
  await page.locator(".box.decided").first().click();
  await expectStep(page, 1);
});

test("a watch slides to the next literal", async ({ page }) => {
  await open(page, "a ∨ g ∨ ¬b ∨ e ∨ ¬h", { method: "watched" });
  for (const [index, literal] of ["¬e", "h", "¬g"].entries()) {
    await button(page, literal).click();
    await expectStep(page, index + 1);
  }
  await button(page, "Step").click();
  const middle = async (locator) => locator.boundingBox().then(({ x, width }) => Math.round(x + width / 2));
  const target = await middle(page.locator(".clauses .chip", { hasText: "¬b" }));
  await expect.poll(async () => Math.abs((await middle(page.locator(".watch").nth(1))) - target)).toBeLessThan(2);
});

test("dragging an atom reorders the diagram", async ({ page }) => {
  await open(page, "(a1 & b1) | (a2 & b2)", { method: "obdd", step: "end" });
  await expect(page.locator(".sentence")).toContainText("6 inner nodes");
  const rows = page.locator(".order .row");
  await rows.filter({ hasText: "b1" }).dragTo(rows.filter({ hasText: "a2" }));
  await expect(page.locator(".sentence")).toContainText("4 inner nodes");
  await button(page, "Move b1 down").click();
  await expect(page.locator(".sentence")).toContainText("6 inner nodes");
});

test("bad input is marked at its place, and stays", async ({ page }) => {
  await open(page, "a");
  await problemBox(page).fill("a\n(b | <img src=x>)");
  await expect(page.locator(".input-error")).toContainText("Line 2, column 6");
  await expect(page.locator(".input-error mark")).toHaveText("<");
  await expect(page.locator(".cm-line")).toHaveText(["a", "(b | <img src=x>)"]);
  await expect(page.locator(".cm-lintRange-error")).toHaveText("<");
  await problemBox(page).fill("a & ~a");
  await expect(page.locator(".input-error")).toBeHidden();
  await button(page, "End").click();
  await expectVerdict(page, "unsat");
});

test("a hard problem can be watched while it runs, cancelled and continued", async ({ page }) => {
  await open(page, pigeonhole(12), { method: "watched" });
  await button(page, "Step").click();
  await expectStep(page, 1);
  await button(page, "Cancel").click();
  await expect(page.locator(".position")).toContainText("cancelled");
  const slider = page.getByRole("slider", { name: "Step" });
  const known = await slider.getAttribute("max");
  await slider.fill(known);
  await expectStep(page, Number(known));
  await button(page, "Continue").click();
  await expect(slider).not.toHaveAttribute("max", known);
});

test("a dropped file is solved, and its long list of clauses scrolls", async ({ page }) => {
  await open(page, "a");
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "holes.cnf"));
    return transfer;
  }, pigeonhole(6));
  await page.locator(".stage").dispatchEvent("drop", { dataTransfer });
  await expect(page.locator(".problem")).toContainText("DIMACS, 42 atoms");
  await page.locator(".clauses").evaluate((list) => list.scrollTo(0, list.scrollHeight));
  await expect(page.locator('.clauses [aria-posinset="133"]')).toBeInViewport();
  expect(await page.locator(".clauses .row").count()).toBeLessThan(60);
  await button(page, "End").click();
  await expectVerdict(page, "unsat");
});

test("after a seek the rows in view are true at once, and the others soon", async ({ page, context }) => {
  const rowsOf = (tab, onlyInView) =>
    tab.locator(".scroller.clauses").evaluate((list, onlyInView) => {
      const rows = [...list.querySelectorAll(".row")];
      const isInView = ({ offsetTop, offsetHeight }) =>
        offsetTop + offsetHeight > list.scrollTop && offsetTop < list.scrollTop + list.clientHeight;
      const looks = (row) => [...row.querySelectorAll(".chip")].map((chip) => chip.className + chip.textContent).join();
      return rows.map((row) => (!onlyInView || isInView(row) ? looks(row) : null));
    }, onlyInView);
  const direct = await context.newPage();
  await open(direct, pigeonhole(5), { step: 300 });
  await expect.poll(() => rowsOf(direct, false)).not.toContain("");
  const expected = await rowsOf(direct, false);
  await open(page, pigeonhole(5), { step: 7 });
  await page.getByRole("slider", { name: "Step" }).fill("300");
  await expectStep(page, 300);
  for (const top of [undefined, 0, 1e5]) {
    await page.locator(".scroller.clauses").evaluate(async (list, top) => {
      if (top !== undefined) list.scrollTop = top;
      await new Promise(requestAnimationFrame);
    }, top);
    const shown = await rowsOf(page, true);
    expect(shown.filter(Boolean).length).toBeGreaterThan(3);
    expect(shown).toEqual(expected.map((row, at) => (shown[at] === null ? null : row)));
  }
  await expect.poll(() => rowsOf(page, false)).toEqual(expected);
});

test("when the engine dies, the page says so and keeps the text", async ({ page }) => {
  await open(page, FIVE_CLAUSES);
  await page.workers()[0].evaluate(() => {
    globalThis.Map.prototype.get = () => undefined;
  });
  await button(page, "Step").click();
  await expect(page.getByRole("alert")).toContainText("The engine stopped");
  await button(page, "Restart").click();
  await expect(page.getByRole("alert")).toBeHidden();
  await button(page, "End").click();
  await expect(page.locator(".answer")).toContainText("¬L");
});

for (const [name, verdict, methods] of [
  ["uf20-01.cnf", "sat", ["dpll", "watched", "obdd"]],
  ["uuf50-01.cnf", "unsat", ["dpll", "watched"]],
]) {
  for (const method of methods) {
    test(`${name} plays and scrubs under ${method}`, async ({ page }) => {
      const file = benchmarkFile(name);
      test.skip(!file, "SATSCOPE_CNF does not name a folder with this file");
      await open(page, "a", { method });
      await page.getByLabel("Open a file").setInputFiles(file);
      await expect(page.locator(".problem"), basename(file)).toContainText("DIMACS");
      const steps = await stepCount(page);
      await page.getByLabel("Speed").selectOption({ label: "Top" });
      await button(page, "Play").click();
      await expectVerdict(page, verdict);
      await expect(page.locator(".checked")).toContainText(verdict === "sat" ? "Model checked" : "Verdict checked");
      for (const step of [0.5, 0.1, 0.9, 0].map((share) => Math.round(steps * share))) {
        await page.getByRole("slider", { name: "Step" }).fill(String(step));
        await expectStep(page, step);
      }
    });
  }
}
