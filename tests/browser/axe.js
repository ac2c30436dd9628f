import { createRequire } from "node:module";
import { expect } from "./page.js";

export const AXE = createRequire(import.meta.url).resolve("axe-core/axe.min.js");

/** The page must have been given the script `AXE`. */
export async function expectAccessible(page, context) {
  const found = await page.evaluate(async () => {
    const runOnly = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
    const { violations } = await window.axe.run({ runOnly, resultTypes: ["violations"] });
    const sideways = document.documentElement.scrollWidth > innerWidth ? ["the page scrolls sideways"] : [];
    return [...sideways, ...violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)];
  });
  expect(found, context).toEqual([]);
}
