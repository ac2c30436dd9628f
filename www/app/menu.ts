// The "More" menu of a narrow screen. On a wide one, app.css lays its items out in the header.

import { html, type TemplateResult } from "lit";

const opener = (): HTMLElement | null => document.querySelector("[aria-controls=more]");
const isOpen = (): boolean => opener()?.getAttribute("aria-expanded") === "true";

export function menu(items: unknown): TemplateResult {
  return html`
    <button type="button" class="narrow" aria-controls="more" aria-expanded="false">More</button>
    <div id="more">${items}</div>`;
}

/** Its button opens and closes it. Escape closes it, and so does any other click, on one of its items or not. */
export function operateMenu(): void {
  const set = (open: boolean): void => {
    if (!open && isOpen() && document.querySelector("#more:focus-within")) opener()?.focus();
    opener()?.setAttribute("aria-expanded", String(open));
  };
  document.addEventListener("click", ({ target }) => set(target === opener() && !isOpen()), { capture: true });
  document.addEventListener("keydown", ({ key }) => key === "Escape" && set(false));
}
