// Measures the picture of a run, step by step.

/** Runs in the page. A label is a text of the figure, or else a chip or word of the lists that stand in its place. */
function look(picture) {
  const bounds = picture.getBoundingClientRect();
  const figure = picture.querySelector("satscope-figure");
  const view = (figure ?? picture).getBoundingClientRect();
  const elements = [...picture.querySelectorAll(figure ? ".box text" : ".row :is(.chip, .word)")];
  const labels = elements
    .filter((element) => element.textContent.trim())
    .map((element) => {
      const { left, top, right, bottom } = element.getBoundingClientRect();
      const size = Number.parseFloat(getComputedStyle(element).fontSize) * (element.getScreenCTM?.().a ?? 1);
      const isWhole = left >= view.left && top >= view.top && right <= view.right && bottom <= view.bottom;
      return { text: element.textContent, owner: element.closest(".box"), left, top, right, bottom, size, isWhole };
    });
  const meet = (a, b) =>
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 2;
  const overlaps = labels.flatMap((a, at) =>
    labels
      .slice(at + 1)
      .filter((b) => a.owner !== b.owner && meet(a, b))
      .map((b) => `${a.text} overlaps ${b.text}`),
  );
  return {
    isFigure: figure !== null,
    size: `${Math.round(bounds.width)}×${Math.round(bounds.height)}`,
    share: (bounds.width * bounds.height) / (innerWidth * innerHeight),
    overlaps,
    labels: labels.map(({ owner, ...label }) => label),
  };
}

/** The share of the labels on screen that are still there at the next step, but not in their place. */
function movedShare(before, after) {
  const middle = ({ left, top, right, bottom }) => [(left + right) / 2, (top + bottom) / 2];
  const isNear = (one, other) => Math.hypot(...middle(one).map((value, axis) => value - middle(other)[axis])) <= 6;
  const withText = (labels, text) => labels.filter((label) => label.text === text);
  const onScreen = before.filter((label) => label.isWhole);
  const moved = [...new Set(onScreen.map(({ text }) => text))].map((text) => {
    const [old, next] = [withText(onScreen, text), withText(after, text)];
    const stayed = old.filter((label) => next.some((other) => isNear(label, other))).length;
    return Math.max(0, Math.min(old.length, next.length) - stayed);
  });
  return moved.reduce((sum, count) => sum + count, 0) / Math.max(1, onScreen.length);
}

/** Steps through a run that stands at step 1, with no animation. */
export async function measureRun(page, steps) {
  const looks = [];
  for (let step = 1; step <= steps; step++) {
    await page.waitForFunction((wanted) => {
      const position = document.querySelector("sat-scope").shadowRoot.querySelector(".position");
      return position.textContent.startsWith(`Step ${wanted} of`);
    }, step);
    await page.evaluate(() => new Promise(requestAnimationFrame));
    looks.push(await page.locator(".picture").evaluate(look));
    await page.keyboard.press("ArrowRight");
  }
  const stepsWhere = (test) => looks.flatMap((each, at) => (test(each, looks[at - 1]) ? [at + 1] : []));
  return {
    steps,
    sizes: [...new Set(looks.map(({ size }) => size))],
    share: Math.min(...looks.map(({ share }) => share)),
    smallest: Math.min(...looks.flatMap(({ labels }) => labels.map(({ size }) => size))),
    overlaps: looks.flatMap(({ overlaps }) => overlaps),
    // A list is meant to scroll.
    cutOff: stepsWhere(({ isFigure, labels }) => isFigure && labels.some((label) => !label.isWhole)),
    shifts: stepsWhere((now, before) => before && movedShare(before.labels, now.labels) > 0.25),
  };
}
