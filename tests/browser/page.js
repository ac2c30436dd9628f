import { test as base, expect } from "@playwright/test";

/** Any error on the page fails the test. */
export const test = base.extend({
  page: async ({ page }, use) => {
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    await use(page);
    expect(errors).toEqual([]);
  },
});

export { expect };

export async function open(page, input, fields = {}) {
  const rest = Object.entries(fields).map(([name, value]) => `&${name}=${encodeURIComponent(value)}`);
  await page.goto(`./#input=${encodeURIComponent(input)}${rest.join("")}`);
  await expect(page.locator(".sentence, .trouble").first()).not.toBeEmpty();
  await expect(page.locator(".cm-editor")).toBeAttached();
}

export function button(page, name) {
  return page.getByRole("button", { name, exact: true });
}

export function problemBox(page) {
  return page.getByRole("textbox", { name: "Problem" });
}

export function expectStep(page, step) {
  return expect(page.locator(".position")).toContainText(`Step ${step.toLocaleString("en")} of`);
}

export function expectVerdict(page, verdict) {
  return expect(page.locator("sat-scope")).toHaveAttribute("verdict", verdict);
}

export async function stepCount(page) {
  await expect(page.locator(".position")).toHaveText(/of [\d,]+$/);
  return Number(await page.getByRole("slider", { name: "Step" }).getAttribute("max"));
}
