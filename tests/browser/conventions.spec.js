// Options beside the method, the links that name them, and trying a valuation.

import { FIVE_CLAUSES } from "../problems.js";
import { AXE, expectAccessible } from "./axe.js";
import { useCourse } from "./course.js";
import { button, expect, expectStep, open, test } from "./page.js";

const { visit } = useCourse(test);
const method = (page) => page.getByLabel("Method", { exact: true });
const sentence = (page) => page.locator(".sentence");

test("an option is set beside the method, and its link keeps it", async ({ page }) => {
  await open(page, FIVE_CLAUSES, { method: "cdcl" });
  await page.getByText("Options", { exact: true }).click();
  await page.getByLabel("Atom order").fill("¬M");
  await page.getByLabel("Atom order").press("Enter");
  await expect(page).toHaveURL(/#v=2&.*order=%C2%ACM/);
  await page.keyboard.press("Escape");
  await button(page, "Step").click();
  await expect(page).toHaveURL(/step=1$/);
  await page.reload();
  await expect(sentence(page)).toContainText("decide ¬M");
});

test("a link of version 1 keeps its steps, whatever another method has left in it", async ({ page }) => {
  for (const [fields, text] of [
    ["method=cdcl&order=M&pure=on", "decide K at level 1"],
    ["method=dpll&order=~M,L", "decide L:"],
  ]) {
    await page.goto(`./#v=1&input=${encodeURIComponent(FIVE_CLAUSES)}&${fields}&step=1`);
    await expect(sentence(page)).toContainText(text);
  }
});

test("so does a snippet of version 1, while other elements take the option", async ({ page }) => {
  for (const [attributes, atom] of [
    ['options="order=M" step="1" panels="state sentence choices player" theme="light"', "K"],
    ['options="v=2&amp;order=M" step="1" panels="state sentence choices player" theme="light"', "M"],
    ['options="order=M" step="1"', "M"],
  ]) {
    await visit(page, `<sat-scope method="cdcl" ${attributes}>${FIVE_CLAUSES}</sat-scope>`);
    await expect(sentence(page), attributes).toContainText(`decide ${atom} at level 1`);
    await expect(page.locator(".notice")).toHaveCount(0);
  }
});

test("the Embed dialog's element keeps an option that version 1 ignores", async ({ page }) => {
  await page.goto(`./#input=${encodeURIComponent(FIVE_CLAUSES)}&method=cdcl&order=M`);
  await expectStep(page, 0);
  await button(page, "Embed").click();
  const snippet = await page.getByRole("textbox", { name: /As an element/ }).inputValue();
  await visit(page, snippet.slice(snippet.indexOf("<sat-scope")));
  await button(page, "Step").click();
  await expect(sentence(page)).toContainText("decide M at level 1");
  await expect(page.locator(".notice")).toHaveCount(0);
});

test("the question for all models takes all branches, and a value that the next method lacks is dropped", async ({
  page,
}) => {
  await open(page, FIVE_CLAUSES, { method: "resolution", strategy: "linear" });
  await method(page).selectOption("walksat");
  await expect(sentence(page)).toContainText("random value");
  await method(page).selectOption("dp");
  await expect(sentence(page)).toContainText("partial model");
  await page.getByLabel("Question").selectOption("models");
  await expect(page).toHaveURL(/branches=all/);
  await button(page, "End").click();
  await expect(page.locator(".answer")).toContainText("3 models");
});

test("a valuation is tried by hand", async ({ page }) => {
  await open(page, "a -> b\n|= b");
  await page.getByText("Try a valuation").click();
  const trial = page.locator(".trial");
  await expect(trial).toContainText("1 is still open");
  await button(trial, "a false").click();
  await expect(trial.locator(".main").first()).toHaveText("→T");
  await button(trial, "b false").click();
  await expect(trial).toContainText("this is a counter-example");
});

for (const [width, colorScheme] of [
  [360, "dark"],
  [1366, "light"],
]) {
  test(`the newer methods and panels meet WCAG 2.2 AA at ${width} px`, async ({ page }) => {
    test.slow();
    await page.setViewportSize({ width, height: 768 });
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await page.addInitScript({ path: AXE });
    const problem = `${FIVE_CLAUSES}, {¬K, ¬R}, {¬K, ¬M, L}`;
    for (const fields of [
      ...["tableau", "elimination", "walksat", "dnnf"].flatMap((method) => [
        { method, step: 1 },
        { method, mode: "practice" },
      ]),
      ...["walksat", "dnnf"].map((method) => ({ method, picture: 1, step: 1 })),
    ]) {
      await page.goto("about:blank");
      await open(page, problem, fields);
      await expectAccessible(page, JSON.stringify(fields));
    }
    await page.goto("about:blank");
    await open(page, "a xor b", { method: "obdd", edges: "complemented" });
    await expectStep(page, 0);
    await page.getByText("Try a valuation").click();
    await button(page, "a true").click();
    await button(page, "b false").click();
    await expectAccessible(page, "a valuation");
    await page.getByText("Options", { exact: true }).click();
    await expectAccessible(page, "the options");
  });
}

test("asked for all models, a tableau finishes every branch and lists them", async ({ page }) => {
  await open(page, "a | b", { question: "models", step: "end" });
  await method(page).selectOption("tableau");
  await expect(page).toHaveURL(/finish=all/);
  await page.getByRole("slider", { name: "Step" }).press("End");
  await expect(sentence(page)).toContainText("2 open, with 3 models in all");
  await expect(page.getByText("Models of the open branches")).toBeVisible();
});

test("a clause to derive is named in the exercise, which ends when it is there", async ({ page }) => {
  await open(page, "{p, q}, {¬q, r}, {¬r, s}", { method: "resolution", derive: "p ∨ r", mode: "practice" });
  await expect(page.getByText("Derive {p, r}, or a part of it.")).toBeVisible();
  for (const name of ["{p, q}", "{¬q, r}", "p", "r", "Derive {p, r}"]) await button(page, name).last().click();
  await expect(sentence(page)).toContainText("{p, r} is derived, so it follows");
});
