// The problem between the element's tags.

/** Without the indentation of the page's source. */
export function ownText(element: Element): string {
  const isText = (node: Node): boolean => !(node instanceof Comment || (node instanceof Element && node.slot));
  return [...element.childNodes]
    .filter(isText)
    .map((node) => node.textContent)
    .join("")
    .trim()
    .replace(/^[ \t]+/gm, "");
}

/** Calls `changed` whenever the text differs from before. A framework may replace the nodes and leave it the same. */
export function watchOwnText(element: Element, changed: () => void): void {
  let seen = ownText(element);
  const observer = new MutationObserver(() => {
    const text = ownText(element);
    if (text === seen) return;
    seen = text;
    changed();
  });
  observer.observe(element, { childList: true, characterData: true, subtree: true });
}
