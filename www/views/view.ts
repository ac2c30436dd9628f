import { LitElement } from "lit";

/** A part of <sat-scope>. It draws into the element's own shadow root, where one style sheet and one set of links serve all. */
export class InnerView extends LitElement {
  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}

/** Loading the script twice is harmless. */
export function define(name: string, element: CustomElementConstructor): void {
  if (!customElements.get(name)) customElements.define(name, element);
}
