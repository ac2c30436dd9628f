import { LitElement } from "lit";

/** A part of <sat-scope>. It draws into the element's own shadow root, where one style sheet and one set of links serve all. */
export class InnerView extends LitElement {
  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}

/** A view that is told its size, at first and on each change. */
export abstract class SizedView extends InnerView {
  readonly #resizes = new ResizeObserver(([entry]) => entry && this.resized(entry.contentRect));

  protected abstract resized(size: DOMRectReadOnly): void;

  override connectedCallback(): void {
    super.connectedCallback();
    this.#resizes.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#resizes.disconnect();
  }
}

/** Loading the script twice is harmless. */
export function define(name: string, element: CustomElementConstructor): void {
  if (!customElements.get(name)) customElements.define(name, element);
}

/** The user has asked for no animation. */
export function isCalm(): boolean {
  return matchMedia("(prefers-reduced-motion: reduce)").matches;
}
