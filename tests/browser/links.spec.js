import { readFileSync } from "node:fs";
import { FIVE_CLAUSES, METHODS, pigeonhole } from "../problems.js";
import { button, expect, expectStep, open, problemBox, stepCount, test } from "./page.js";

// Links end up in course notes for years. Entries are only ever added to this file.
const KEPT = JSON.parse(readFileSync(new URL("../links.json", import.meta.url), "utf8"));

/** The entries name DIMACS atoms by their numbers, which the page sets as x₄₇. */
const asTyped = (text) => text.replace(/x([₀-₉]+)/g, (_, digits) => digits.normalize("NFKD"));

test("every link that was ever released shows the step that it showed then", async ({ page }) => {
  expect(KEPT.length).toBeGreaterThan(METHODS.length);
  for (const { link, step, steps, rule, mentions } of KEPT) {
    await page.goto(`./${link}`);
    await expect(page.locator(".position"), link).toHaveText(
      `Step ${step.toLocaleString("en")} of ${steps.toLocaleString("en")}`,
    );
    await expect(page.locator(".rule-names [aria-current]"), link).toHaveText(rule);
    await expect
      .poll(async () => (await page.locator(".sentence .name").allTextContents()).map(asTyped), { message: link })
      .toEqual(mentions);
    await expect(page.locator(".notice")).toHaveCount(0);
  }
});

for (const method of METHODS) {
  test(`a shared link restores a run of ${method}`, async ({ page, context }) => {
    const input = `# ${"a long comment & more, ".repeat(METHODS.indexOf(method) % 2 ? 20 : 0)}\na & b -> c, a, b, c & d -> e |= c & größe`;
    await open(page, input, { method, order: "c b", step: 1 });
    const moves = page.locator(".offers button");
    if ((await moves.count()) > 0) {
      await moves.last().click();
      await expect(button(page, "Undo last choice")).toBeVisible();
    }
    const pictures = page.getByRole("group", { name: "Picture" }).getByRole("button");
    if ((await pictures.count()) > 0) await pictures.last().click();
    await button(page, "Share").click();
    const link = await page.getByRole("dialog").getByRole("textbox").inputValue();
    const other = await context.newPage();
    await other.goto(link);
    for (const part of [".sentence", ".position", ".reading", ".toolbar [aria-pressed=true]", ".counts"]) {
      await expect
        .poll(() => other.locator(part).allTextContents())
        .toEqual(await page.locator(part).allTextContents());
    }
  });
}

test("Back and Forward go between problems, not between steps", async ({ page }) => {
  await open(page, FIVE_CLAUSES);
  await button(page, "Step").click();
  await button(page, "Step").click();
  await expect(page).toHaveURL(/step=2$/);
  await page.getByLabel("Method", { exact: true }).selectOption("obdd");
  await expect(page).toHaveURL(/method=obdd/);
  await page.goBack();
  await expect(page.getByLabel("Method", { exact: true })).toHaveValue("dpll");
  await expectStep(page, 2);
  await page.goForward();
  await expect(page.getByLabel("Method", { exact: true })).toHaveValue("obdd");
});

test("a cut or newer link says so and keeps what it can", async ({ page }) => {
  await open(page, pigeonhole(6), { step: 1 });
  await button(page, "Step").click();
  await expect(page).toHaveURL(/#v=1&z=/);
  await page.goto(page.url().slice(0, -100));
  await expect(page.locator(".notice")).toContainText("cut short");
  await expect(problemBox(page)).toContainText("p cnf 42 133");
  await page.goto("./#v=99&input=a%7Cb&method=dp&step=1");
  await expect(page.locator(".notice")).toContainText("newer");
  await expectStep(page, 1);
});

test("typed text survives a reload, and an example can be undone", async ({ page }) => {
  await open(page, "a");
  await problemBox(page).fill("mine ^ yours ");
  await button(page, "→ implies").click();
  await page.keyboard.type("ours");
  await expect(page.locator(".reading")).toContainText("(mine ∧ yours) → ours");
  await expect(page.locator(".cm-lintRange-warning")).toHaveText("^");
  await expect(page.locator(".token-connective")).toHaveText(["^", "→"]);
  await expect(page).toHaveURL(/ours&/);
  await page.reload();
  await button(page, "Browse the examples").click();
  await page.getByRole("button", { name: "De Morgan's law" }).click();
  await expect(page.locator(".reading")).toContainText("¬(A ∨ B)");
  await button(page, "Undo: back to my own problem").click();
  await expect(page.locator(".reading")).toContainText("(mine ∧ yours) → ours");
});

test("a large file is summarised, and survives a reload", async ({ page }) => {
  await open(page, "a", { method: "horn" });
  await page
    .getByLabel("Open a file")
    .setInputFiles({ name: "holes.cnf", mimeType: "text/plain", buffer: Buffer.from(pigeonhole(36)) });
  await expect(page.locator(".large")).toContainText("kB");
  await expect(page).toHaveURL(/input=&/);
  await page.reload();
  await expect(page.locator(".problem")).toContainText("1,332 atoms");
  expect(await stepCount(page)).toBe(1);
});
