// A new Chromium, made to look like the browsers at the edge of what is supported, and beyond it.

import { readFileSync } from "node:fs";
import { MISSING_APIS } from "../../scripts/compatibility.js";
import { FIVE_CLAUSES } from "../problems.js";
import { useCourse } from "./course.js";
import { button, expect, expectStep, expectVerdict, open, problemBox, test } from "./page.js";

const { visit } = useCourse(test);

/** Runs in the page, and at the start of each worker that it makes. */
function removeApis(names) {
  for (const name of names) {
    const [owner, member] = name.split(".");
    if (member === undefined) {
      delete globalThis[owner];
    } else if (member !== owner) {
      delete globalThis[owner]?.[member];
      delete globalThis[owner]?.prototype?.[member];
    }
  }
  const prelude = `(${removeApis})(${JSON.stringify(names)});`;
  globalThis.Blob = class extends Blob {
    constructor(parts, options) {
      super(options?.type?.includes("javascript") ? [prelude, ...parts] : parts, options);
    }
  };
}

test.describe("without what Safari 16 and its peers lack", () => {
  test.beforeEach(({ page }) => page.addInitScript(removeApis, MISSING_APIS));

  test("the page runs, is typed into, shares, exports and plots", async ({ page }) => {
    await open(page, FIVE_CLAUSES, { method: "cdcl" });
    const seen = () => [typeof "".toWellFormed, typeof OffscreenCanvas, typeof CompressionStream];
    for (const place of [page, ...page.workers()])
      expect(await place.evaluate(seen)).toEqual(Array(3).fill("undefined"));
    await page.locator(".state .chip").first().hover();
    await expect(page.locator(".state .chip").first()).toHaveCSS("outline-width", "2px");

    await problemBox(page).fill(`# ${"a long comment ".repeat(30)}\na | b, ~a, ~b`);
    await button(page, "End").click();
    await expect(page).toHaveURL(/&z=.*step=\d\d?$/);
    await page.reload();
    await button(page, "End").click();
    await expectVerdict(page, "unsat");

    await button(page, "Export").click();
    const saved = page.waitForEvent("download");
    await page.getByRole("button", { name: /PNG/ }).click();
    expect(readFileSync(await (await saved).path()).toString("latin1", 1, 4)).toBe("PNG");

    await page.goto("./#input=a&mode=experiment&plot=phase&variables=8&samples=5");
    await expect(page.locator("satscope-plot svg circle").first()).toBeVisible();
  });

  test("the single script runs, in both themes", async ({ page }) => {
    await visit(page, '<sat-scope step="2" theme="dark">a | b, ~a</sat-scope>');
    await expectStep(page, 2);
    await expect(page.locator(".stage")).toHaveCSS("background-color", "rgb(26, 30, 40)");
    await page.locator("sat-scope").evaluate((scope) => scope.removeAttribute("theme"));
    await expect(page.locator(".stage")).toHaveCSS("background-color", "rgb(255, 255, 255)");
    await page.emulateMedia({ colorScheme: "dark" });
    await expect(page.locator(".stage")).toHaveCSS("background-color", "rgb(26, 30, 40)");
  });
});

test.describe("without container queries", () => {
  test("the element says that the browser is too old", async ({ page }) => {
    await page.addInitScript(() => {
      CSS.supports = () => false;
    });
    await visit(page, "<sat-scope>a | b</sat-scope>");
    await expect(page.getByText("This browser is too old")).toBeVisible();
    await expect(page.getByRole("button")).toHaveCount(0);
  });

  test("so does the page, and only then", async ({ page, browser }) => {
    await open(page, "a");
    await expect(page.getByText("This browser is too old")).toBeHidden();
    const old = await browser.newPage({ serviceWorkers: "block" });
    await old.route("**/*.css", async (route) => {
      const response = await route.fetch();
      await route.fulfill({ response, body: (await response.text()).replaceAll("container-type", "unknown-property") });
    });
    await old.goto(page.url());
    await expect(old.getByText("This browser is too old")).toBeVisible();
    await expect(old.getByRole("button")).toHaveCount(0);
    await old.close();
  });
});
