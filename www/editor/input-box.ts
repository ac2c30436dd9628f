import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import type { ReadError } from "../engine/types.ts";
import { define, InnerView } from "../views/view.ts";

/** A longer text is summarised, as editing it would be slow and of little use. */
const EDITABLE_LENGTH = 100_000;
const TYPING_PAUSE_MS = 200;

/** The line of an error, with its place marked. */
function excerpt(text: string, { from, to }: ReadError): TemplateResult {
  const before = text
    .slice(Math.max(0, from - 30), from)
    .split(/[\r\n]/)
    .at(-1);
  const after = text.slice(to, to + 30).split(/[\r\n]/)[0];
  return html`<code>${before}<mark>${text.slice(from, Math.min(to, from + 40)) || " "}</mark>${after}</code>`;
}

class InputBox extends InnerView {
  static override properties = { text: {}, error: {}, edited: {} };
  declare text: string;
  declare error: ReadError | undefined;
  declare edited: (text: string) => void;

  #timer: number | undefined;

  readonly #typed = (event: Event): void => {
    const { value } = event.target as HTMLTextAreaElement;
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => this.edited(value), TYPING_PAUSE_MS);
  };

  protected override updated(changed: PropertyValues<this>): void {
    const area = this.querySelector("textarea");
    if (area && changed.has("text") && !area.matches(":focus")) area.value = this.text;
  }

  protected override render(): TemplateResult {
    const { text, error } = this;
    const box =
      text.length > EDITABLE_LENGTH
        ? html`<div class="large">A text of ${Math.round(text.length / 1000).toLocaleString("en")} kB, too long to edit here.
            <button type="button" @click=${() => this.edited("")}>Clear</button></div>`
        : html`<textarea rows="5" aria-label="Problem" aria-invalid=${error !== undefined} spellcheck="false" autocapitalize="off"
            placeholder="(A | B) & ~A" @input=${this.#typed}></textarea>`;
    return html`${box}${error ? html`<p class="input-error">${excerpt(text, error)}Line ${error.line}, column ${error.column}: ${error.message}</p>` : nothing}`;
  }
}

define("satscope-input", InputBox);
