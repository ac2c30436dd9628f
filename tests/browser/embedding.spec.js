import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { test as quietly } from "@playwright/test";
import { FIVE_CLAUSES } from "../problems.js";
import { useCourse } from "./course.js";
import { host } from "./hosts.js";
import { button, expect, expectStep, expectVerdict, test } from "./page.js";

const ELEMENT = '<sat-scope method="obdd" step="end">X &amp; (Y | ~Z)</sat-scope>';
const course = useCourse(test);
const { pages, visit } = course;

test("the element runs from another origin, in a page of another encoding with hostile styles", async ({ page }) => {
  const styles =
    "<style>* { color: red; font: 40px serif; text-transform: uppercase } button { display: none }</style>";
  await visit(page, `${styles}${ELEMENT}<p>Text</p>`, { "content-type": "text/html; charset=windows-1252" });
  await expectVerdict(page, "sat");
  await expect(page.locator(".sentence")).toContainText("2 paths to ⊤");
  await expect(page.locator(".rule-names li").first()).toHaveCSS("text-transform", "none");
  await expect(button(page, "Replay")).toBeVisible();
  await expect(page.locator("body > p")).toHaveCSS("font-size", "40px");
});

const LOG = `<script>log = []; for (const name of ["step", "verdict", "error"])
  document.addEventListener("satscope-" + name, () => log.push(name))</script>`;

test("setting a property again applies it again", async ({ page }) => {
  await visit(page, `<sat-scope method="dpll" step="0">${FIVE_CLAUSES}</sat-scope>`);
  const scope = page.locator("sat-scope");
  await button(page, "End").click();
  await expect(scope).toHaveJSProperty("verdict", "sat");
  await scope.evaluate((element) => element.setAttribute("step", "0"));
  await expectStep(page, 0);
  await page.getByLabel("Method", { exact: true }).selectOption("obdd");
  await scope.evaluate((element) => Object.assign(element, { method: "dpll" }));
  await expect(page.getByLabel("Method", { exact: true })).toHaveValue("dpll");
});

test("a comparison plays when told to, and sends no steps", async ({ page }) => {
  await visit(page, `${LOG}<sat-scope mode="compare" autoplay readonly>${FIVE_CLAUSES}</sat-scope>`);
  await expect(button(page, "Pause both")).toBeVisible();
  await expect(page.locator(".sides .answer")).toHaveCount(0);
  await expect(button(page, "Play both")).toBeVisible();
  await expect(page.locator(".sides .answer")).toHaveCount(2);
  await expect(page.getByLabel("Ready-made comparisons")).toHaveCount(0);
  expect(await page.evaluate("log")).toEqual([]);
});

test("an experiment needs no text, and a bad mode is an error", async ({ page }) => {
  await visit(page, `${LOG}<sat-scope mode="experiment" options="plot=phase&variables=10&samples=10"></sat-scope>`);
  await expect(page.getByText("Finished")).toBeVisible();
  expect(await page.evaluate("log")).toEqual([]);
  await page.locator("sat-scope").evaluate((element) => element.setAttribute("mode", "nonsense"));
  await expect.poll(() => page.evaluate("log")).toContain("error");
});

test("the element runs from disk", async ({ page }, info) => {
  cpSync("dist/satscope.js", info.outputPath("satscope.js"));
  writeFileSync(
    info.outputPath("page.html"),
    `<script src="satscope.js"></script><script src="satscope.js"></script>${ELEMENT}`,
  );
  await page.goto(pathToFileURL(info.outputPath("page.html")).href);
  await expectVerdict(page, "sat");
});

test("both snippets of the Embed dialog work in another page", async ({ page }) => {
  await page.goto(`${course.site.url}/#input=${encodeURIComponent(FIVE_CLAUSES)}&method=dp&choices=1:pure.4&step=1`);
  await expectStep(page, 1);
  await button(page, "Embed").click();
  await expect(page.frameLocator("iframe").locator(".sentence")).toContainText("R is pure");
  const [frame, element] = await Promise.all(
    [/As an iframe/, /As an element/].map((name) => page.getByRole("textbox", { name }).inputValue()),
  );
  expect(frame).toContain("#v=");
  expect(element).toContain('options="v=2"');
  const listener = "<script>addEventListener('message', ({ data }) => { window.height = data.height; })</script>";
  pages["/"] = `${listener}<div style="width:600px">${frame.replace(" allow-downloads", "")}${element}</div>`;
  await page.goto(course.own.url);
  await expect(page.locator(".sentence")).toContainText("R is pure");
  const inner = page.frameLocator("iframe");
  await expect(inner.locator(".sentence")).toContainText("R is pure");
  await button(inner, "End").click();
  await expectVerdict(inner, "sat");
  await expect.poll(() => page.evaluate(() => window.height)).toBe(600);
  expect(await inner.locator("html").evaluate((root) => [root.scrollWidth, root.scrollHeight])).toEqual([600, 600]);
});

test("an iframe that follows the reported height comes to rest", async ({ page }) => {
  const listener = "<script>addEventListener('message', ({ data }) => { frame.height = data.height; })</script>";
  for (const mode of ["watch", "compare"]) {
    pages["/"] =
      `${listener}<iframe id="frame" width="600" height="300" style="border:0" src="${course.site.url}/embed.html#input=a&mode=${mode}&step=end"></iframe>`;
    await page.goto(course.own.url);
    const inner = page.frameLocator("iframe");
    await expect(inner.locator(".answer").last()).toBeAttached();
    await expect.poll(() => inner.locator("html").evaluate((root) => root.scrollHeight - innerHeight)).toBe(0);
    expect(Number(await page.locator("iframe").getAttribute("height"))).toBeLessThan(2000);
  }
});

test("an exercise in a sandboxed iframe reports its completion", async ({ page }) => {
  const listener =
    "<script>addEventListener('message', ({ data }) => { if (data.type === 'satscope-complete') window.done = data; })</script>";
  pages["/"] =
    `${listener}<iframe sandbox="allow-scripts" width="600" height="900" src="${course.site.url}/embed.html#input=a&method=horn&mode=practice"></iframe>`;
  await page.goto(course.own.url);
  await button(page.frameLocator("iframe"), "⊤ → a").click();
  await button(page.frameLocator("iframe"), "Satisfiable").click();
  await expect
    .poll(() => page.evaluate(() => window.done))
    .toMatchObject({ verdict: "sat", moves: 2, mistakes: 0, record: { version: 1 } });
});

// The browser reports each thing that a policy blocks on the console.
quietly("under a policy that blocks workers it runs in slices, and one that blocks wasm is named", async ({ page }) => {
  await visit(page, ELEMENT, {
    "content-security-policy": `default-src 'none'; script-src ${course.site.url} 'wasm-unsafe-eval'`,
  });
  await expectVerdict(page, "sat");
  await expect(page.locator(".box .outline").first()).toHaveCSS("stroke-width", "1.25px");
  await visit(page, ELEMENT, { "content-security-policy": `default-src 'none'; script-src ${course.site.url}` });
  await expect(page.getByRole("alert")).toContainText("WebAssembly is blocked");
});

test("twenty elements share one engine, and start when scrolled into view", async ({ page }) => {
  await visit(page, ELEMENT.repeat(20));
  const elements = page.locator("sat-scope");
  await expect(elements.first()).toHaveAttribute("verdict", "sat");
  await expect(elements.last()).not.toHaveAttribute("verdict");
  for (const element of await elements.all()) {
    await element.scrollIntoViewIfNeeded();
    await expect(element).toHaveAttribute("verdict", "sat");
  }
  expect(page.workers()).toHaveLength(1);
});

test("the element takes keys only when focused, and leaves the wheel to the page", async ({ page }) => {
  await visit(page, `<sat-scope>${FIVE_CLAUSES}</sat-scope><div style="height:3000px"></div>`);
  await expectStep(page, 0);
  await page.keyboard.press("ArrowRight");
  await button(page, "Step").click();
  await page.keyboard.press("ArrowRight");
  await expectStep(page, 2);
  await page.locator("satscope-figure").hover();
  await page.mouse.wheel(0, 300);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(100);
});

test("attributes, properties, events and variables work as documented", async ({ page }) => {
  const log =
    "<script>seen = []; for (const name of ['step', 'verdict', 'error']) addEventListener('satscope-' + name, (event) => seen.push(event.detail))</script>";
  await visit(
    page,
    `${log}<sat-scope method="obdd" options="order=b a" panels="problem sentence" readonly autoplay style="--satscope-text: rgb(1, 2, 3)">true</sat-scope>`,
  );
  await expectVerdict(page, "sat");
  await expect(page.locator(".player, .state, .symbols")).toHaveCount(0);
  await expect(page.locator(".sentence")).toHaveCSS("color", "rgb(1, 2, 3)");
  await page.locator("sat-scope").evaluate((scope) => Object.assign(scope, { input: "a & b", step: "end" }));
  await expect(page.locator("satscope-figure")).toContainText("if(b, if(a, ⊤, ⊥), ⊥)");
  await page.locator("sat-scope").evaluate((scope) => Object.assign(scope, { input: "a &" }));
  await expect
    .poll(() => page.evaluate(() => window.seen))
    .toEqual(
      expect.arrayContaining([
        { verdict: "sat" },
        expect.objectContaining({ step: 1 }),
        expect.objectContaining({ line: 1, column: 4 }),
      ]),
    );
});

test("the site works offline after one visit, and shows a new release on the next", async ({ page, context }) => {
  const changes = {};
  // The site's own path may have the name of its folder of unchanging files.
  const own = await host(changes, "dist", "/assets/logic");
  await page.goto(`${own.url}/`);
  await page.evaluate(() => navigator.serviceWorker.ready);
  changes["/"] = readFileSync("dist/index.html", "utf8").replace("that you can watch</p>", "anew</p>");
  await page.goto(`${own.url}/`);
  await expect(page.locator(".tagline")).toContainText("anew");
  await expectStep(page, 0);
  own.close();
  const offline = await context.newPage();
  await offline.goto(`${own.url}/#input=a%26~a&method=cdcl&step=end`);
  await expectVerdict(offline, "unsat");
});

/** The budget is 600 kB, and it is missed: see docs/performance.md. */
const FIRST_PICTURE_CEILING = 810_000;
const gzippedSize = (file) => gzipSync(readFileSync(`dist/${file}`)).length;

for (const fields of [
  "method=dpll",
  "method=cdcl&picture=1&step=end",
  "mode=practice",
  "mode=compare",
  "mode=experiment&plot=phase",
]) {
  test(`the first picture of a link with ${fields} grows no further`, async ({ page }) => {
    await page.goto(`./#input=a|b,~a|b,a|~b&${fields}`);
    const loadedBefore = () => performance.getEntriesByType("resource").map((entry) => entry.name.split("/logic/")[1]);
    const files = await page.locator("satscope-figure svg, .chart").first().evaluate(loadedBefore);
    // These two are fetched once the picture stands. If they are here already, they did not hold the picture up.
    const needed = files.filter((file) => file && !/^assets\/(editor|gestures)-/.test(file));
    expect(needed.some((file) => /^assets\/engine-.*\.bin$/.test(file))).toBe(true);
    const total = [...new Set(["index.html", ...needed])].reduce((sum, file) => sum + gzippedSize(file), 0);
    console.log(`gzipped: ${total} bytes for ${fields}`);
    expect(total).toBeLessThanOrEqual(FIRST_PICTURE_CEILING);
  });
}

test("the single script keeps to its budget", () => {
  expect(gzippedSize("satscope.js")).toBeLessThanOrEqual(900_000);
});
