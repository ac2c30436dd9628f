import { expect, test } from "@playwright/test";
import { onPath } from "../../scripts/commands.js";
import { lacks, METHODS } from "../problems.js";
import { host } from "./hosts.js";
import { launchWebKit } from "./webkit.js";

test("the page and both kinds of embedding work in WebKit", async () => {
  test.skip(lacks(onPath("WebKitWebDriver") && onPath("xvfb-run")), "WebKitGTK's driver is not installed");
  test.slow();
  const site = await host({}, "dist");
  const course = await host({
    "/": `<script src="${site.url}/satscope.js"></script><script>addEventListener("message", ({ data }) => { window[data.type] = data; })</script>
      <sat-scope method="obdd" step="end" theme="dark" panels="sentence">X &amp; (Y | ~Z)</sat-scope>
      <iframe sandbox="allow-scripts" src="${site.url}/embed.html#input=a&method=cnf&mode=practice"></iframe>`,
  });
  const browser = await launchWebKit();
  try {
    const text = (selector) =>
      browser.evaluate(
        (inner) => document.querySelector("sat-scope")?.shadowRoot?.querySelector(inner)?.textContent ?? "",
        selector,
      );
    await browser.resize(1366, 900);

    await browser.goto(site.url);
    await expect.poll(() => text(".cm-content")).toContain("A ∨ C");
    await browser.click(".offers button:nth-of-type(2)");
    await expect.poll(() => text(".sentence")).toContain("You decide ¬A");
    await browser.click("button.end");
    await expect.poll(() => text(".answer")).toContain("Model checked");

    for (const method of METHODS) {
      await browser.goto("about:blank");
      await browser.goto(`${site.url}/#input=a->b,a,~b&method=${method}&step=end`);
      await expect.poll(() => text(".answer"), { message: method }).not.toBe("");
    }

    await browser.goto(course.url);
    await expect.poll(() => text(".sentence")).toContain("3 inner nodes");
    const card = await browser.find(".stage");
    expect(await browser.evaluate((node) => getComputedStyle(node).backgroundColor, card)).toBe("rgb(26, 30, 40)");
    await expect.poll(() => browser.evaluate(() => window["satscope-complete"]?.verdict)).toBe("sat");
  } finally {
    browser.close();
    site.close();
    course.close();
  }
});
