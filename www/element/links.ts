/** Lights everything with the same `data-link` as what the pointer or the focus is on. */
export function lightLinks(root: ShadowRoot): void {
  // A rule, unlike a class, also lights what later steps draw.
  const sheet = new CSSStyleSheet();
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  let lit: string | undefined;
  const light = (target: EventTarget | null): void => {
    const link = target instanceof Element ? target.closest<HTMLElement>("[data-link]")?.dataset.link : undefined;
    if (link === lit) return;
    lit = link;
    const same = `[data-link="${CSS.escape(link ?? "")}"]`;
    sheet.replaceSync(`
      :is(span, div, button)${same} { outline: 2px solid var(--highlight); outline-offset: -1px; }
      g${same} > .halo.halo { fill: var(--highlight-soft); stroke: var(--highlight); stroke-width: 2; }
      text.note.note${same} { fill: var(--text); stroke: var(--highlight); }`);
  };
  for (const name of ["pointerover", "focusin"]) root.addEventListener(name, (event) => light(event.target));
  root.host.addEventListener("pointerleave", () => light(null));
}
