import { readFileSync } from "node:fs";
import { CATALOG, FIVE_CLAUSES } from "../problems.js";
import { button, expect, expectStep, expectVerdict, open, test } from "./page.js";

const FOUR = "{p, q}, {¬p, q}, {p, ¬q}, {¬p, ¬q}";
const stepBox = (page) => page.getByRole("textbox", { name: "Your step" });
const score = (page) => page.locator(".exercise .position");

async function write(page, lines) {
  await stepBox(page).fill(lines);
  await stepBox(page).press("Enter");
}

const completions = (page) =>
  page.evaluateHandle(() => {
    const details = [];
    document.addEventListener("satscope-complete", ({ detail }) => details.push(detail));
    return details;
  });

test("an exercise is finished by mouse, with a mistake and a hint on the way", async ({ page }) => {
  await open(page, "{¬a, b}, {¬a, ¬b}", { mode: "practice" });
  const seen = await completions(page);
  const row = (number) => page.locator(".clauses .row").nth(number - 1);
  await expect(page.locator(".scrub, .answer")).toHaveCount(0);
  await button(page, "a").click();
  await expect(page.locator(".sentence")).toContainText("You decide a");
  await expect(page.locator(".clauses")).not.toContainText("unit");
  await row(1).locator(".label").click();
  await expect(page.locator(".feedback")).toContainText("b is not false, so {¬a, b} is no conflict");
  await button(page, "Hint").click();
  await expect(page.locator(".feedback")).toContainText("Look at what is left of {¬a, b}");
  await row(2).locator(".chip", { hasText: "¬b" }).click();
  await expect(page.locator(".sentence")).toContainText("b must be false");
  await row(1).locator(".label").click();
  await expect(page.locator(".question")).toContainText("This branch is over");
  await button(page, "Show me").click();
  await expect(page.locator(".sentence")).toContainText("¬a");
  await button(page, "Satisfiable").click();
  await expectVerdict(page, "sat");
  await expect(page.locator(".question")).toHaveText("Finished: 4 moves, 1 mistake, 1 hint, 1 shown.");
  expect(await seen.jsonValue()).toMatchObject([
    { method: "dpll", verdict: "sat", moves: 4, mistakes: 1, hints: 1, shown: 1 },
  ]);
});

test("an exercise is finished by keyboard alone, with a mistake on the way", async ({ page }) => {
  await open(page, "{a, b}, {¬b, a}", { method: "dp", mode: "practice" });
  const press = async (name) => {
    const target = button(page.locator(".exercise"), name);
    await expect(target).toBeVisible();
    for (let tabs = 0; tabs < 80 && !(await target.evaluate((node) => node.matches(":focus"))); tabs++)
      await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
  };
  await press("4 Pure");
  await press("b");
  await expect(page.locator(".feedback")).toContainText("¬b also occurs, in C₂, so b is not pure.");
  await press("a");
  await expect(page.locator(".position")).toContainText("1 move");
  await expect(button(page, "4 Pure")).toHaveAttribute("aria-pressed", "false");
  await press("Satisfiable");
  await expectVerdict(page, "sat");
  await expect(page.locator(".question")).toHaveText("Finished: 2 moves, 1 mistake, 0 hints.");
});

test("“Another one” gives each method a problem of the same size with moves to make", async ({ page }) => {
  for (const { name: method } of CATALOG) {
    await open(page, FIVE_CLAUSES, { method, mode: "practice" });
    await expect(page.locator(".cm-content")).not.toContainText("exercise");
    await button(page, "Another one").click();
    await expect(page.locator(".cm-content"), method).toContainText("# exercise");
    await expect(page.locator(".problem")).toContainText("4 atoms");
    await expect(page.locator(".exercise .offers button").first()).toBeVisible();
  }
});

test("playing stops when an exercise starts", async ({ page }) => {
  await open(page, FIVE_CLAUSES);
  await button(page, "Play").click();
  await expectStep(page, 1);
  await button(page, "Practise").click();
  await expect(page.locator(".question")).toContainText("Give a clause");
  await page.evaluate(() => document.querySelector("sat-scope").play());
  await page.waitForTimeout(2000);
  await expect(page.locator(".sentence")).toContainText("No atom has a value yet");
});

test("a score says so when it misses the start of the exercise", async ({ page }) => {
  await open(page, "{a, b}, {¬a, b}", { mode: "practice", choices: "1:1", step: 1 });
  await write(page, "b\nsat");
  await expect(page.locator(".question")).toHaveText("Finished: 2 moves, 0 mistakes, 0 hints, counted from step 1.");
  await button(page, "Start again").click();
  await expect(page.locator(".position")).toHaveText("0 moves, 0 mistakes, 0 hints");
});

test("pasted lines are checked up to the first wrong one, which stays to be mended", async ({ page }) => {
  await open(page, FOUR, { method: "resolution", mode: "practice" });
  await write(page, "{q");
  await expect(page.locator(".feedback")).toContainText("Not checked");
  await write(page, "5. {q} (1, 2)\n6. {} (1, 4)\n7. {}");
  await expect(page.locator(".feedback")).toContainText("Line 2. Not that: You cancelled two pairs");
  await expect(stepBox(page)).toHaveValue("6. {} (1, 4)\n7. {}");
  await expect(score(page)).toHaveText("1 move, 1 mistake, 0 hints");
  await expect(page).toHaveURL(/step=1/);
  await page.reload();
  await expect(stepBox(page)).toHaveValue("6. {} (1, 4)\n7. {}");
  const seen = await completions(page);
  await stepBox(page).fill("~q\n7. {}");
  await page.keyboard.press("Enter");
  await expect(page.locator(".question")).toHaveText("Finished: 3 moves, 1 mistake, 0 hints.");
  const [{ record }] = await seen.jsonValue();
  expect(record.events.map(({ kind, text }) => `${kind} ${text}`)).toEqual([
    "move 5. {q} (1, 2)",
    "mistake 6. {} (1, 4)",
    "move ~q",
    "move 7. {}",
  ]);
});

test("Undo and Redo take back moves, and not mistakes", async ({ page }) => {
  await open(page, FOUR, { mode: "practice" });
  await write(page, "p\nq\n¬q");
  await expect(score(page)).toHaveText("2 moves, 1 mistake, 0 hints");
  await page.keyboard.press("Control+z");
  await expect(page.locator(".sentence")).toContainText("You decide p");
  await button(page, "Undo").click();
  await expect(score(page)).toHaveText("0 moves, 1 mistake, 0 hints");
  await button(page, "Redo").click();
  await page.keyboard.press("Control+Shift+z");
  await expect(page.locator(".sentence")).toContainText("q must be true");
  await expect(button(page, "Redo")).toHaveAttribute("aria-disabled", "true");
});

test("the work survives a look at Watch and a reload, and a link does not lose it", async ({ page }) => {
  await open(page, "p -> ~q", { method: "truth-table", mode: "practice" });
  await button(page, "Hint").click();
  await button(page, "Show me").click();
  await write(page, "T\nF");
  const expectTheWork = async () => {
    await expect(score(page)).toHaveText("1 move, 1 mistake, 1 hint, 1 shown");
    await expect(page.locator(".question")).toHaveText("In row 2, under {p, ¬q}, what is p → ¬q?");
  };
  await expectTheWork();
  await button(page, "Watch").click();
  await expectStep(page, 0);
  await button(page, "Practise").click();
  await expectTheWork();
  await expect(page).toHaveURL(/mode=practice&step=1/);
  await page.reload();
  await expectTheWork();

  await open(page, "p -> ~q", { method: "truth-table", mode: "practice", step: "end" });
  await expect(page.locator(".question")).toContainText("Start again to do it yourself");
  await button(page, "Go on with my earlier work").click();
  await expectTheWork();
});

test("“Export my work” has the student's steps and their help, and no more", async ({ page }) => {
  await open(page, FOUR, { method: "resolution", mode: "practice" });
  await button(page, "Hint").click();
  await write(page, "q");
  await expect(score(page)).toContainText("1 move");
  await button(page, "Show me").click();
  await expect(score(page)).toContainText("1 shown");
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Export my work").click()]);
  const text = readFileSync(await download.path(), "utf8");
  expect(text).toMatch(/1\. q {2}\[after a hint\]\n {3}Resolving.*\n2\. Resolving.*\[shown\]\n\nNot finished/);
  expect(text).not.toContain("□");
});

test("a lecturer can demand the course's order, and turn the help off", async ({ page }) => {
  await open(page, FOUR, { mode: "practice", strict: "on", help: "off" });
  await write(page, "q");
  await expect(page.locator(".feedback")).toContainText("It decides p here");
  await expect(page.getByRole("button", { name: /^(Hint|Show me)$/ })).toHaveCount(0);
});

test("CDCL's units are the student's, until the switch is on", async ({ page }) => {
  await open(page, FOUR, { method: "cdcl", mode: "practice" });
  await write(page, "p\nq");
  await expect(score(page)).toContainText("2 moves");
  await page.getByRole("switch", { name: "Do the units for me" }).check();
  await expect(page.locator(".question")).toContainText("next resolvent");
  await write(page, "{¬p}\n0\nunsat");
  await expect(page.locator(".question")).toHaveText("Finished: 5 moves, 0 mistakes, 0 hints.");
});

test("an OBDD is practised by the way that its option names, and an old link keeps its tree", async ({ page }) => {
  const build = page.getByLabel("Build it");
  await open(page, "a & b", { method: "obdd", mode: "practice" });
  await page.getByText("Options", { exact: true }).click();
  await expect(build).toHaveValue("from-tree");
  await build.selectOption("top-down");
  await write(page, "b");
  await expect(page).toHaveURL(/step=2/);
  await page.evaluate(() => sessionStorage.clear());
  await page.reload();
  await expect(page.locator(".question")).toContainText("With b true");
  await open(page, "a & b", { method: "obdd", mode: "practice", build: "top-down", choices: "1:6", step: 1 });
  await expect(page.locator(".sentence")).toContainText("n6 merges into n5");
});

test("a decision tree of five atoms fits its picture", async ({ page }) => {
  await open(page, "(A & B) | (C & ~D) | (~A & D & E)", { method: "obdd", mode: "practice" });
  const leaves = page.locator("satscope-figure svg text", { hasText: /^[⊤⊥]$/ });
  await expect(leaves).toHaveCount(32);
  for (const leaf of await leaves.all()) await expect(leaf).toBeInViewport({ ratio: 0.99 });
});

test("“Another one” draws afresh each time, and the link has the problem", async ({ page }) => {
  const drawn = [];
  for (const input of ["a | b", "a | c"]) {
    await open(page, input, { method: "cdcl", mode: "practice" });
    await page.getByLabel("Level").selectOption("Medium");
    await button(page, "Another one").click();
    await expect(page).toHaveURL(/exercise|z=/);
    drawn.push(page.url());
  }
  expect(drawn[0]).not.toBe(drawn[1]);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 760 }, hasTouch: true });

  test("the prompt, the box, the feedback and all clauses are in view together", async ({ page }) => {
    const clauses = "~A|B|C, ~A|~B|D, ~B|~D|E, ~B|~D|~E, B|~C|F, B|~C|~F, A|C|G, A|~C|D, A|~G|E, ~D|~E|F, ~E|~F|~G, ~G";
    await open(page, clauses, { mode: "practice" });
    await button(page.locator(".offers"), "A").tap();
    await expect(page.locator(".feedback")).toContainText("not forced");
    for (const part of [".question", ".feedback", ".step-box"])
      await expect(page.locator(part)).toBeInViewport({ ratio: 1 });
    const [unit, bar] = await Promise.all(
      [".clauses .row >> nth=-1", ".turn"].map((part) => page.locator(part).boundingBox()),
    );
    expect(unit.y + unit.height).toBeLessThanOrEqual(bar.y);
    await button(page.locator(".step-box"), "¬ not").tap();
    await page.keyboard.type("G");
    await button(page, "Check").tap();
    await expect(score(page)).toHaveText("1 move, 1 mistake, 0 hints");
  });
});
