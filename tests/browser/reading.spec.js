import { button, expect, open, problemBox, test } from "./page.js";

const doubts = (page) => page.getByRole("group", { name: "How the text was read" });
const readAs = (page) => page.getByRole("group", { name: "Read as" });

async function sharedLink(page) {
  await button(page, "Share").click();
  const link = await page.getByRole("dialog").getByRole("textbox").inputValue();
  await page.keyboard.press("Escape");
  return link;
}

test("the other reading is one click away, and outlasts typing and a reload", async ({ page }) => {
  await open(page, "pq + qr + pr");
  await expect(doubts(page)).toContainText("Other reading: pq ∨ qr ∨ pr");
  await button(page, "Read as whole names").click();
  await expect(readAs(page)).toContainText("pq ∨ qr ∨ pr");
  await problemBox(page).fill("pq + qr");
  await expect(readAs(page)).toHaveText(/pq ∨ qr\s*$/);
  await expect(page).toHaveURL(/input=pq%20%2B%20qr&.*reading=no-small-products/);
  await page.reload();
  await button(page, "Read as products").click();
  await expect(readAs(page)).toContainText("(p ∧ q) ∨ (q ∧ r)");
});

test("a shared link keeps its reading, until its text is changed", async ({ page }) => {
  await open(page, "pq + r");
  expect(await sharedLink(page)).toContain("reading=formulas,small-products");
  // As a link from a release that did not know the guess would be.
  await open(page, "pq + r", { reading: "formulas" });
  await expect(readAs(page)).toContainText("pq ∨ r");
  await problemBox(page).fill("p cnf 1 1\n1 0");
  await expect(page.getByRole("heading", { name: "Read as" })).toContainText("DIMACS");
});

test("a claimed law can be asked for its validity, by the answer", async ({ page }) => {
  await page.goto(
    `./embed.html#input=${encodeURIComponent("¬(A∧B) ≡ ¬A∧¬B")}&method=truth-table&step=end&panels=picture&readonly=on`,
  );
  await expect(page.locator(".answer")).toContainText("Satisfiable");
  await button(page, "Is it valid?").click();
  await expect(page.locator(".answer")).toContainText("Not valid");
  await expect(doubts(page)).toHaveCount(0);
});

for (const fields of [{ step: "end" }, { mode: "compare" }, { mode: "practice" }, { mode: "present" }]) {
  test(`a warning stands by the picture with ${JSON.stringify(fields)}`, async ({ page }) => {
    await page.goto(`./#input=${encodeURIComponent("Р -> Q\nP\n|= Q")}&${new URLSearchParams(fields)}`);
    await expect(doubts(page)).toContainText("Cyrillic");
    await expect(doubts(page)).toBeInViewport();
  });
}

test("a repair is one click, and can be undone", async ({ page }) => {
  await open(page, "if a & b then c");
  await button(page, "Write it with →").click();
  await expect(readAs(page)).toContainText("(a ∧ b) → c");
  await problemBox(page).press("ControlOrMeta+z");
  await expect(problemBox(page)).toHaveText("if a & b then c");
});
