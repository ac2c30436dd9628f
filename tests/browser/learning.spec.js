import { readFileSync } from "node:fs";
import { FIVE_CLAUSES, METHODS, pigeonhole } from "../problems.js";
import { button, expect, expectStep, open, test } from "./page.js";

test("each ready-made comparison runs both sides, and its link restores it", async ({ page }) => {
  await page.goto("./#input=a&mode=compare");
  const picker = page.getByLabel("Ready-made comparisons");
  const methods = [
    "truth-table backtracking",
    "backtracking dpll",
    "dpll watched",
    "watched cdcl",
    "dpll dpll",
    "obdd obdd",
    "cnf tseitin",
  ];
  for (const [index, pair] of methods.entries()) {
    await picker.selectOption({ index: index + 1 });
    await expect(page).toHaveURL(new RegExp(`method=${pair.replace(" ", ".*versus=")}&`));
    await expect(page.locator(".sides .answer")).toHaveCount(2);
  }
  await picker.selectOption({ label: "A bad and a good OBDD order" });
  await expect(page).toHaveURL(/versus-order/);
  await page.reload();
  await expect(page.locator(".tally td:nth-child(3)")).toHaveText(["14", "6"]);
});

test("the board fills and empties with the search", async ({ page }) => {
  await open(page, "a");
  await button(page, "Experiment").click();
  await page.getByRole("slider", { name: "Queens" }).fill("4");
  await expect(page.locator(".problem")).toContainText("16 atoms");
  await button(page, "End").click();
  await expect(page.locator(".puzzle .placed")).toHaveCount(4);
  await button(page, "Start").click();
  await expect(page.locator(".puzzle .placed")).toHaveCount(0);
});

test("a plot fills, saves as CSV, and opens the problem behind a point", async ({ page }) => {
  await page.goto("./#mode=experiment&plot=phase&variables=20&samples=10");
  await expect(page.getByRole("status")).toHaveText("Finished");
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Save as CSV").click()]);
  expect(
    readFileSync(await download.path(), "utf8")
      .trim()
      .split("\r\n"),
  ).toHaveLength(21);
  await button(page, "Growth").click();
  await page.getByRole("button", { name: /^DPLL, size 3:/ }).waitFor();
  await button(page, "Cancel").click();
  await expect(page.getByRole("status")).toHaveText("Cancelled");
  await page.getByRole("button", { name: /^DPLL, size 3:/ }).press("Enter");
  await expect(page.locator(".cm-content")).toContainText("pigeonhole size=3");
  await expect(page).not.toHaveURL(/plot=/);
  await page.goBack();
  await expect(button(page, "Growth")).toHaveAttribute("aria-pressed", "true");
});

test("clause learning goes on under assumptions, and stops at a breakpoint", async ({ page }) => {
  await open(page, "a -> b, b -> ~c", { method: "cdcl" });
  await page.getByText("Run until…").click();
  await page.getByLabel("Stop when").selectOption("atom");
  await page.getByLabel("Atom's name").fill("c");
  await button(page, "Run").click();
  await expectStep(page, 3);
  await button(page, "End").click();
  await page.getByLabel("Literals to go on with").fill("a c");
  await button(page, "Assume").click();
  await expect(page.locator(".sentence")).toContainText("under the assumptions {a, c}");
  await button(page, "End").click();
  await expect(page.locator(".answer")).toContainText("at fault are {a, c}");
});

test("“Just give me the answer” answers with a checked proof, or can be cancelled", async ({ page }) => {
  await open(page, pigeonhole(6));
  await button(page, "Just give me the answer").click();
  await expect(page.locator(".quick")).toContainText("Refutation checked");
  await open(page, pigeonhole(13), { method: "horn" });
  await button(page, "Just give me the answer").click();
  await expect(page.locator(".quick")).toContainText("a second");
  await button(page, "Cancel solving").click();
  await expect(page.locator(".quick")).toContainText("Cancelled");
});

test("a result is sent on to another method, and pictures are exported", async ({ page }) => {
  await open(page, "¬((A → B) ∧ (B ↔ C))", { method: "cnf", step: "end" });
  await page.getByLabel("Send the CNF on").selectOption("dpll");
  await expect(page.locator(".reading")).toContainText("(A ∨ B ∨ C) ∧ (¬B ∨ ¬C)");
  await button(page, "End").click();
  await button(page, "Export").click();
  for (const [name, start] of [
    ["PNG", "\x89PNG"],
    ["SVG", "<svg"],
    ["LaTeX", "\\documentclass"],
  ]) {
    const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
    expect(readFileSync(await download.path(), "latin1").startsWith(start)).toBe(true);
  }
});

test("a presentation follows a clicker", async ({ page }) => {
  await open(page, FIVE_CLAUSES);
  await button(page, "Present").click();
  await expect(page.locator(".problem")).toHaveCount(0);
  await expect(page.locator(".state .clauses")).toBeVisible();
  await page.keyboard.press("PageDown");
  await expectStep(page, 1);
  await page.keyboard.press("Escape");
  await expect(page.locator(".problem")).toBeVisible();
  await expectStep(page, 1);
});

test("a comparison's link keeps the step and the picture of each side, and either side is exported", async ({
  page,
}) => {
  await page.goto(`./#input=${encodeURIComponent(FIVE_CLAUSES)}&mode=compare&versus=cdcl`);
  const steps = page.locator(".tally td:nth-child(2)");
  await expect(page.locator(".sides .answer")).toHaveCount(2);
  await button(page, "Start").click();
  await expect(page).toHaveURL(/versus-step=0&step=0$/);
  await page.reload();
  await expect(page.locator(".sides .sentence").last()).not.toBeEmpty();
  await expect(steps).toHaveText(["0", "0"]);
  await button(page, "Search tree").click();
  await button(page, "Step").click();
  await expect(page).toHaveURL(/versus-picture=1&versus-step=1&step=1$/);
  await page.goto(page.url().replace("versus-step=1", "versus-step=3"));
  await expect(steps).toHaveText(["1", "3"]);
  await page.reload();
  await expect(steps).toHaveText(["1", "3"]);
  await expect(button(page, "Search tree")).toHaveAttribute("aria-pressed", "true");
  await button(page, "Export").click();
  await page.getByRole("button", { name: /^Second/ }).click();
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Markdown").click()]);
  expect(readFileSync(await download.path(), "utf8")).toMatch(/^# CDCL/);
});

test("distribution and Tseitin are compared by their clauses", async ({ page }) => {
  await page.goto("./#mode=compare");
  await page.getByLabel("Ready-made comparisons").selectOption({ label: "Distribution against Tseitin" });
  await expect(page.locator(".tally th:nth-child(3)")).toHaveText("clauses");
  await expect(page.locator(".tally td:nth-child(3)")).toHaveText(["32", "28"]);
});

test("the user's problem can be had back after an experiment", async ({ page }) => {
  await open(page, "mine | yours");
  await button(page, "Experiment").click();
  await expect(page.locator(".cm-content")).toContainText("queens");
  await button(page, "Undo: back to my own problem").click();
  await expect(page.locator(".cm-content")).toHaveText("mine | yours");
  await expect(button(page, "Undo: back to my own problem")).toHaveCount(0);
});

test("a comparison from a link offers every method, and tells bad input once", async ({ page }) => {
  await page.goto("./#input=a&mode=compare");
  await expect(page.getByLabel("Method", { exact: true }).first().locator("option")).toHaveCount(METHODS.length);
  await expect(page.locator(".cm-editor")).toBeAttached();
  await page.getByRole("textbox", { name: "Problem" }).fill("p & & q");
  await expect(page.locator(".sides")).toHaveAttribute("inert");
  await expect(page.locator(".lab .trouble")).toHaveCount(1);
  await button(page, "Export").click();
  await expect(page.getByRole("dialog")).toContainText("nothing to export");
});
