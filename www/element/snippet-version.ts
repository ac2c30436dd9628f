// A snippet from the Embed dialog is stored data, as a link is, but those of version 1 do not say their version.

const NAMES_VERSION = /(^|&)v=/;

/** The dialog ends each snippet's settings with `panels` and then `theme`. Gives the `options` of such a one. */
export function snippetOptions(element: Element): string | null {
  const isFromDialog = / options .*panels theme/.test(` ${element.getAttributeNames().join(" ")}`);
  return isFromDialog ? element.getAttribute("options") : null;
}

/** The options as the fields of a link. One with a version must have a step, or it counts as cut short. */
export function versioned(options: string, isFromDialog: boolean): string {
  if (NAMES_VERSION.test(options)) return `step=0&${options}`;
  return isFromDialog ? `v=1&step=0&${options}` : options;
}
