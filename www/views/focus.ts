/**
 * Call before an update, and call the result after it. If the update has removed or moved the control that a
 * keyboard user was on, the focus goes back to it, or on to the nearest of `heirs`.
 */
export function holdFocus(view: Node, heirs: string): () => void {
  const root = view.getRootNode() as ShadowRoot;
  const focused = root.activeElement;
  if (!(focused instanceof HTMLElement) || !focused.matches(":focus-visible")) return () => undefined;
  const ancestors: Element[] = [];
  for (let node = focused.parentElement; node; node = node.parentElement) ancestors.push(node);
  return () => {
    if (root.activeElement) return;
    const nearest = ancestors.find((node) => node.isConnected && node.querySelector(heirs));
    const heir = focused.isConnected ? focused : nearest?.querySelector<HTMLElement>(heirs);
    heir?.focus({ preventScroll: true });
  };
}
