// Playwright drives only its own build of Firefox, so an installed one is driven through Puppeteer.

import { expect, test } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { lacks } from "../problems.js";
import { host } from "./hosts.js";

test("the page and both kinds of embedding work in Firefox", async () => {
  test.skip(lacks(process.env.FIREFOX), "Firefox is not installed");
  const site = await host({}, "dist");
  const course = await host({
    "/": `<script src="${site.url}/satscope.js"></script><script>addEventListener("message", ({ data }) => { window[data.type] = data; })</script>
      <sat-scope method="obdd" step="end" panels="sentence">X &amp; (Y | ~Z)</sat-scope>
      <iframe sandbox="allow-scripts" src="${site.url}/embed.html#input=a&method=cnf&mode=practice"></iframe>`,
  });
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: process.env.FIREFOX,
    defaultViewport: { width: 1366, height: 768 },
  });
  try {
    const page = await browser.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    const text = (selector) =>
      page.evaluate(
        (inner) => document.querySelector("sat-scope")?.shadowRoot?.querySelector(inner)?.textContent,
        selector,
      );
    const click = (selector) => page.locator(`sat-scope >>> ${selector}`).click();

    await page.goto(site.url);
    await expect.poll(() => text(".cm-content")).toContain("A ∨ C");
    await click(".offers button:nth-of-type(2)");
    await expect.poll(() => text(".sentence")).toContain("You decide ¬A");
    await click("button.end");
    await expect.poll(() => text(".answer")).toContain("Model checked");
    await click("button.edit");
    await click(".cm-content");
    await page.keyboard.type(" & ~D");
    await expect.poll(() => text(".reading")).toContain("∧ ¬D");
    await page.goto(`${site.url}/#input=a|b,~a,~b&method=cdcl&step=end`);
    await expect.poll(() => text(".answer")).toContain("Refutation checked");

    await page.goto(course.url);
    await expect.poll(() => text(".sentence")).toContain("3 inner nodes");
    await expect.poll(() => page.evaluate(() => window["satscope-complete"]?.verdict)).toBe("sat");
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
    site.close();
    course.close();
  }
});
