// A sheet from its Markdown to its marks: as a file, and on the site.

import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { AXE, expectAccessible } from "./axe.js";
import { button, expect, test } from "./page.js";
import { downloaded, exercise, made, madeOf, nameBox, pathOf, SHEET, satscope, started, write } from "./sheet-page.js";

test("a sheet works from disk with no network, keeps its work, and its hand-in is marked", async ({
  page,
  context,
}) => {
  await context.setOffline(true);
  await page.goto(pathToFileURL(made("sheet.html")).href);
  await expect(page.getByText("<b>Not bold.</b>")).toBeVisible();
  await expect(exercise(page, 2)).toContainText("Type your name");
  await nameBox(page).fill("Ada");
  await expect(exercise(page, 2).locator(".question")).toBeVisible();
  await write(page, "{u, ¬w}");
  await expect(exercise(page, 1)).toContainText("1 mistake");
  await write(page, "{w}");
  await expect(exercise(page, 1)).toContainText("1 move, 1 mistake");

  await page.reload();
  await expect(nameBox(page)).toHaveValue("Ada");
  await expect(exercise(page, 1)).toContainText("1 move, 1 mistake");
  await write(page, "{}");
  await expect(exercise(page, 1)).toContainText("3 of 3 points");
  await button(exercise(page, 2), "Show me").click();
  await expect(exercise(page, 2)).toContainText("1 shown");
  const marks = satscope("mark", pathOf("sheet.md"), await downloaded(page, "Hand in", "ada.json"));
  expect(marks.split("\n")[1]).toBe("Ada,3,1,0,0,0,0,3,2: unfinished after 1 move,0,1");
});

test("work in a second tab is not lost to the first", async ({ page, context }) => {
  const [url, second] = [pathToFileURL(made("sheet.html")).href, await context.newPage()];
  await page.goto(url);
  await nameBox(page).fill("Ada");
  await expect(exercise(page, 2).locator(".question")).toBeVisible();
  await second.goto(url);
  await write(second, "{w}\n{}");
  await expect(exercise(second, 1)).toContainText("3 of 3 points");
  await expect(exercise(page, 1)).toContainText("3 of 3 points");
  await second.close();
  await button(exercise(page, 2), "Show me").click();
  await expect(exercise(page, 2)).toContainText("1 shown");
  await page.reload();
  await expect(exercise(page, 1)).toContainText("3 of 3 points");
});

test("where storage is denied the page says so, and a copied hand-in lets one go on", async ({ page }) => {
  await page.addInitScript(() => {
    const deny = () => {
      throw new DOMException("Denied", "SecurityError");
    };
    for (const name of ["localStorage", "sessionStorage"]) Object.defineProperty(window, name, { get: deny });
  });
  await page.goto(pathToFileURL(made("sheet.html")).href);
  await expect(page.getByRole("alert")).toContainText("does not let the page keep your work");
  await nameBox(page).fill("Ada");
  await write(page, "{w}");
  await expect(exercise(page, 1)).toContainText("1 move,");
  await button(page, "Copy as text").click();
  const text = await page.getByLabel("Your hand-in as text").inputValue();

  await page.reload();
  await page.getByText("Go on from a copied text").click();
  await page.getByLabel("A copied hand-in").fill(text);
  await button(page, "Open the text").click();
  await expect(nameBox(page)).toHaveValue("Ada");
  await write(page, "{}");
  await expect(exercise(page, 1)).toContainText("3 of 3 points");
});

test("a second student at the same computer gets a fresh sheet, and the first has their work back", async ({
  page,
}) => {
  await page.goto(pathToFileURL(made("sheet.html")).href);
  await nameBox(page).fill("Ada");
  await write(page, "{w}\n{}");
  await expect(exercise(page, 1)).toContainText("3 of 3 points");

  await nameBox(page).fill("Bob");
  await expect(page.getByText("The name has changed")).toBeVisible();
  await expect(await started(page, 1)).toContainText("0 moves");
  expect(JSON.parse(readFileSync(await downloaded(page, "Hand in", "bob.json"), "utf8"))).toMatchObject({
    student: "Bob",
    exercises: [],
  });
  await expect(page.getByText("It holds no work. What was done as “Ada” is not in it.")).toBeVisible();
  await page.addScriptTag({ path: AXE });
  await expectAccessible(page, "a change of name");
  await button(page, "Back to “Ada”").click();
  await expect(exercise(page, 1)).toContainText("3 of 3 points");

  await nameBox(page).fill("Ada Lovelace");
  await button(page, "That was me: bring my work along").click();
  await expect(exercise(page, 1)).toContainText("3 of 3 points");
});

test("a mended title and a respelt problem keep the work, and a worse hand-in does not wipe it", async ({ page }) => {
  const url = pathToFileURL(made("sheet.html")).href;
  await page.goto(url);
  await nameBox(page).fill("Ada");
  for (const [at, line] of ["{u, ¬w}", "{¬u, ¬w}", "{u, ¬w}"].entries()) {
    await write(page, line);
    await expect(exercise(page, 1)).toContainText(`${at + 1} mistake`);
  }
  const worse = await downloaded(page, "Hand in", "worse.json");
  await page.evaluate(() => localStorage.clear());
  await page.reload();
  await nameBox(page).fill("Ada");
  await write(page, "{w}\n{}");
  await expect(exercise(page, 1)).toContainText("3 of 3 points");

  madeOf(SHEET.replace("Week 4 <&>", "Week four").replace("{¬u, w}, {¬w}", "{~u,  w}, {~w}"), "sheet.html");
  await page.reload();
  await expect(page.getByRole("heading", { name: "Week four" })).toBeVisible();
  await expect(exercise(page, 1)).toContainText("3 of 3 points");
  await page.getByLabel("Open a hand-in").setInputFiles(worse);
  await expect(page.getByText("Where your work here had gone further, that is kept.")).toBeVisible();
  await expect(exercise(page, 1)).toContainText("3 of 3 points");
});

test("a bar and a stroke in maths are drawn, and a comment is in no part of the page", async ({ page }) => {
  const file = madeOf(
    "# Signs\n\n$\\overline{p}$\n\n$\\cancel{p}$\n\n$p$\n\n<!-- the answer is 42 -->\n",
    "sheet.html",
  );
  expect(readFileSync(file, "utf8")).not.toContain("the answer is 42");
  await page.goto(pathToFileURL(file).href);
  const lines = page.locator("p:has(math)");
  await expect(lines).toHaveCount(3);
  const darkPixels = async (line) =>
    page.evaluate(
      async (bytes) => {
        const image = await createImageBitmap(new Blob([Uint8Array.from(bytes)]));
        const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
        context.drawImage(image, 0, 0);
        return context.getImageData(0, 0, image.width, image.height).data.filter((value) => value < 200).length / 3;
      },
      [...(await line.screenshot())],
    );
  const plain = await darkPixels(lines.nth(2));
  for (const at of [0, 1]) expect(await darkPixels(lines.nth(at))).toBeGreaterThan(plain + 4);
});

test("a sheet that was shared as a link opens with the work that version 1 kept", async ({ page }) => {
  const { sheetLink, localStorage: kept } = JSON.parse(readFileSync("tests/released/kept/browser.json", "utf8"));
  await page.goto("./sheet.html");
  await page.evaluate((entries) => Object.assign(localStorage, entries), kept);
  await page.goto(`./sheet.html${sheetLink}`);
  await expect(nameBox(page)).toHaveValue("Ada");
  await expect(exercise(page, 1)).toContainText("3 of 3 points");
});

test("a lecturer without Node edits a sheet, shares it, and marks what comes back", async ({ page }) => {
  const command = readFileSync(made("command.html"), "utf8");
  await page.goto("./");
  await page.getByLabel("Open a file").setInputFiles(pathOf("sheet.md"));
  const markdown = page.getByLabel("The sheet's Markdown");
  await markdown.fill(SHEET.replace("resolution", "resolve"));
  await expect(page.getByRole("alert")).toContainText("Line 5");
  await markdown.fill(SHEET);
  expect(readFileSync(await downloaded(page, "Download the sheet", "site.html"), "utf8") === command).toBe(true);

  await button(page, "Share as a link").click();
  await page.goto(await page.getByLabel("Link to the sheet").inputValue());
  await expect(markdown).toBeHidden();
  await nameBox(page).fill("Ada");
  await write(page, "{u, ¬w}");
  await expect(exercise(page, 1)).toContainText("1 mistake");
  await write(page, "{w}\n{}");
  await expect(exercise(page, 1)).toContainText("3 of 3 points");
  const handIn = await downloaded(page, "Hand in", "ada.json");

  await page.goto("./sheet.html#mark");
  await page.getByLabel("Open files").setInputFiles([pathOf("sheet.md"), handIn]);
  await expect(page.getByText("1 student, exercise 1.")).toBeVisible();
  await button(page, "3: replay Ada, exercise 1").click();
  await expect(page.getByRole("group", { name: "Lesson" })).toContainText("Mistake “{u, ¬w}”");
  await page.addScriptTag({ path: AXE });
  await expectAccessible(page, "the marks");
});

for (const [width, colorScheme] of [
  [360, "dark"],
  [1366, "light"],
]) {
  test(`the course and the editor meet WCAG 2.2 AA at ${width} px`, async ({ page }) => {
    await page.setViewportSize({ width, height: 768 });
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await page.addInitScript({ path: AXE });
    await page.goto("./");
    await page.getByRole("link", { name: "the short course" }).click();
    await expect(page.locator(".lessons a")).toHaveCount(6);
    await expectAccessible(page, "the course");
    for (const place of ["#course=dpll", "#edit"]) {
      await page.goto(`./sheet.html${place}`);
      await exercise(page, 1).scrollIntoViewIfNeeded();
      await expect(exercise(page, 1).locator(".question")).toBeVisible();
      await expectAccessible(page, place);
    }
  });
}
