import { CHAPTERS } from "../../www/app/examples.ts";
import { button, expect, expectStep, stepCount, test } from "./page.js";

/** Runs in the page: labels of the figure that overlap each other, or outgrow their outline. */
function faults(figure) {
  const meet = (a, b) =>
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1;
  const parts = [...figure.querySelectorAll(".box:not(.ghost)")].flatMap((box) => {
    const outline = [...box.querySelectorAll(".outline")].at(-1);
    const texts = [...box.querySelectorAll("text")].filter((text) => text.textContent);
    return [outline, ...texts]
      .filter(Boolean)
      .map((part) => ({ box, part, outline, bounds: part.getBoundingClientRect() }));
  });
  const overlaps = parts.flatMap((a, at) =>
    parts
      .slice(at + 1)
      .filter((b) => a.box !== b.box && meet(a.bounds, b.bounds))
      .map((b) => `${a.box.textContent.trim()} overlaps ${b.box.textContent.trim()}`),
  );
  const clipped = parts.filter(
    ({ part, outline, bounds }) =>
      outline && part.matches("text:not(.note)") && bounds.width > outline.getBoundingClientRect().width,
  );
  return [...overlaps, ...clipped.map(({ part }) => `${part.textContent} is wider than its box`)];
}

test.use({ contextOptions: { reducedMotion: "reduce" } });

for (const { title, examples } of CHAPTERS.filter((chapter) => chapter.examples.some(({ mode }) => !mode))) {
  test(`the examples of “${title}” play to their end with clean pictures`, async ({ page }) => {
    await page.goto("./#input=a&step=end");
    await expectStep(page, 2);
    await page.getByLabel("Speed").selectOption({ label: "Top" });
    for (const example of examples) {
      await button(page, "Examples").click();
      await page.getByRole("dialog").locator("strong", { hasText: example.title }).first().click();
      await expect(page.locator(".example")).toContainText(example.title);
      await expect(page.locator(".example")).toBeVisible();
      await expect(page.getByLabel("Method", { exact: true })).toHaveValue(example.method);
      await expectStep(page, 0);
      const steps = await stepCount(page);
      const slider = page.getByRole("slider", { name: "Step" });
      for (const step of [0.15, 0.3, 0.5, 0.7, 0.85, 1, 0].map((share) => Math.floor(steps * share))) {
        await slider.fill(String(step));
        await expectStep(page, step);
        for (const figure of await page.locator("satscope-figure").all())
          expect(await figure.evaluate(faults), `${example.title}, step ${step}`).toEqual([]);
      }
      await button(page, "Play").click();
      await expect(page.locator("sat-scope")).toHaveAttribute(
        "verdict",
        example.options?.strategy === "input" ? "unknown" : /^(un)?sat$/,
      );
      await expect(page.locator(".notice")).toHaveCount(0);
    }
  });
}
