// A sheet from its Markdown to its marks: as a file, in a course system, and on the site.

import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { strFromU8, unzipSync } from "fflate";
import { AXE, expectAccessible } from "./axe.js";
import { host } from "./hosts.js";
import { button, expect, test } from "./page.js";

const FENCE = "```";
const SHEET = `# Week 4 <&>
Refute this set, where $\\neg w$ holds. <b>Not bold.</b>

${FENCE}satscope
method: resolution
mode: practice
points: 3
---
{u, w}, {¬u, w}, {¬w}
${FENCE}

${FENCE}satscope
method: dpll
mode: practice
generate: easy
${FENCE}
`;

const pathOf = (name) => test.info().outputPath(name);
const satscope = (...args) => execFileSync(process.execPath, ["dist/lib/cli.js", ...args], { encoding: "utf8" });
const exercise = (page, number) => page.getByRole("region", { name: `Exercise ${number}` });
const nameBox = (page) => page.getByLabel("Your name or number");

function made(name, ...flags) {
  writeFileSync(pathOf("sheet.md"), SHEET);
  satscope("sheet", pathOf("sheet.md"), "--out", pathOf(name), ...flags);
  return pathOf(name);
}

async function write(page, line) {
  const box = exercise(page, 1).getByRole("textbox", { name: "Your step" });
  await box.fill(line);
  await box.press("Enter");
}

async function downloaded(page, label, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, label).click()]);
  await download.saveAs(pathOf(name));
  return pathOf(name);
}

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
  expect(marks.split("\n")[1]).toBe("Ada,3,1,0,0,0,0,3,2: unfinished after 1 move");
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

const unzipped = (path) =>
  Object.fromEntries(Object.entries(unzipSync(readFileSync(path))).map(([name, bytes]) => [name, strFromU8(bytes)]));

test("the SCORM manifest has the elements of IMS Content Packaging 1.1.2, in their order", async ({ page }) => {
  const files = unzipped(made("sheet.zip", "--scorm"));
  const outline = await page.evaluate((text) => {
    const elements = [...new DOMParser().parseFromString(text, "text/xml").querySelectorAll("*")];
    const [, , schema, version, organizations, organization, title, item, , , resource, file] = elements;
    const named = (element, attribute) =>
      elements.filter((each) => each.getAttribute("identifier") === element.getAttribute(attribute));
    return {
      nesting: elements.map((each) => `${each.parentElement?.localName ?? ""}/${each.localName}`).join(" "),
      namespaces: [...new Set(elements.map((each) => each.namespaceURI))],
      texts: [schema, version, title].map((each) => each.textContent),
      targets: [...named(organizations, "default"), ...named(item, "identifierref")].map((each) => each.localName),
      identifiers: [elements[0], organization, item, resource].map((each) => each.getAttribute("identifier")),
      kind: [
        resource.getAttribute("type"),
        resource.getAttributeNS("http://www.adlnet.org/xsd/adlcp_rootv1p2", "scormtype"),
      ],
      files: ["imsmanifest.xml", resource.getAttribute("href"), file.getAttribute("href")],
    };
  }, files["imsmanifest.xml"]);
  expect(outline).toMatchObject({
    nesting:
      "/manifest manifest/metadata metadata/schema metadata/schemaversion manifest/organizations " +
      "organizations/organization organization/title organization/item item/title " +
      "manifest/resources resources/resource resource/file",
    namespaces: ["http://www.imsproject.org/xsd/imscp_rootv1p1p2"],
    texts: ["ADL SCORM", "1.2", "Week 4 <&>"],
    targets: ["organization", "resource"],
    kind: ["webcontent", "sco"],
  });
  expect(new Set(outline.identifiers.filter((name) => /^[a-z][\w-]*$/.test(name))).size).toBe(4);
  expect(new Set(outline.files)).toEqual(new Set(Object.keys(files)));
});

test("in a course system a sheet takes the student, resumes, and reports the score", async ({ page }) => {
  const system = await host({
    "/": "<title>Course</title>",
    "/sco": unzipped(made("sheet.zip", "--scorm"))["index.html"],
  });
  const sheet = page.frameLocator("iframe");
  const launch = async (suspended) => {
    await page.goto(system.url);
    await page.addScriptTag({ path: "node_modules/scorm-again/dist/scorm12.min.js" });
    await page.evaluate((suspend_data) => {
      localStorage.clear();
      window.API = new Scorm12API({});
      API.loadFromJSON({ cmi: { core: { student_id: "s17", student_name: "Lovelace, Ada" }, suspend_data } });
      document.body.innerHTML = '<iframe src="/sco" width="1200" height="700"></iframe>';
    }, suspended);
  };
  const leave = async () => {
    await page.evaluate(() => document.querySelector("iframe").remove());
    return page.evaluate(() => ({ ...API.renderCMIToJSONObject().cmi, isOver: API.isTerminated() }));
  };

  await launch("");
  await expect(sheet.getByText("Lovelace, Ada")).toBeVisible();
  await expect(exercise(sheet, 2).locator(".question")).toBeVisible();
  await write(sheet, "{w}");
  await expect(exercise(sheet, 1)).toContainText("1 move,");
  const first = await leave();
  expect(first).toMatchObject({
    isOver: true,
    core: { exit: "suspend", lesson_status: "incomplete", score: { raw: "0" } },
  });

  await launch(first.suspend_data);
  await write(sheet, "{}");
  await expect(exercise(sheet, 1)).toContainText("3 of 3 points");
  expect((await leave()).core.score).toMatchObject({ raw: "75", min: "0", max: "100" });
  system.close();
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
