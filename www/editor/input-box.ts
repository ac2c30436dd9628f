import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import type { Doubt, ReadError } from "../engine/types.ts";
import { define, InnerView } from "../views/view.ts";
import type { Editor } from "./editor.ts";

/** A longer text is summarised, as editing it would be slow and of little use. */
const EDITABLE_LENGTH = 100_000;
const TYPING_PAUSE_MS = 150;
const SYMBOLS = Object.entries({
  "¬": "not",
  "∧": "and",
  "∨": "or",
  "→": "implies",
  "↔": "if and only if",
  "⊨": "goal",
  "(": "open",
  ")": "close",
});

/** The line of an error, with its place marked. */
function excerpt(text: string, { from, to }: ReadError): TemplateResult {
  const before = text
    .slice(Math.max(0, from - 30), from)
    .split(/[\r\n]/)
    .at(-1);
  const after = text.slice(to, to + 30).split(/[\r\n]/)[0];
  return html`<code>${before}<mark>${text.slice(from, Math.min(to, from + 40)) || " "}</mark>${after}</code>`;
}

/** A plain text area at first; the editor takes its place once the first picture is drawn. */
class InputBox extends InnerView {
  static override properties = { text: {}, error: {}, doubts: {}, edited: {}, isSettled: {}, isReadOnly: {} };
  declare text: string;
  declare error: ReadError | undefined;
  declare doubts: Doubt[];
  declare edited: (text: string) => void;
  declare isSettled: boolean;
  declare isReadOnly: boolean;

  #timer: number | undefined;
  /** The text last handed out. When it comes back, the user may have typed on. */
  #sent: string | undefined;
  #unsent: string | undefined;
  #editor: Editor | undefined;
  #isLoading = false;

  get #area(): HTMLTextAreaElement | null {
    return this.querySelector("textarea");
  }

  readonly #typed = (text: string): void => {
    clearTimeout(this.#timer);
    this.#unsent = text;
    this.#timer = window.setTimeout(this.#send, TYPING_PAUSE_MS);
  };

  readonly #send = (): void => {
    if (this.#unsent === undefined) return;
    [this.#sent, this.#unsent] = [this.#unsent, undefined];
    this.edited(this.#sent);
  };

  constructor() {
    super();
    // A button that is pressed right after typing is meant for the new text.
    this.addEventListener("focusout", this.#send);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // Sent later, the text would open a run for an element that has freed its own.
    this.#send();
  }

  async #loadEditor(): Promise<void> {
    this.#isLoading = true;
    // The picture reaches the screen first.
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const module = await import("./editor.ts").catch(() => undefined);
    const [area, parent] = [this.#area, this.querySelector(".editor")];
    if (!module || !area || !parent) return;
    this.#editor = new module.Editor(parent, area, this.#typed);
    this.requestUpdate();
  }

  #insert(symbol: string): void {
    const text = "∧∨→↔⊨".includes(symbol) ? ` ${symbol} ` : symbol;
    if (this.#editor) this.#editor.insert(text);
    else if (this.#area) {
      this.#area.setRangeText(text, this.#area.selectionStart, this.#area.selectionEnd, "end");
      this.#typed(this.#area.value);
    }
  }

  protected override updated(changed: PropertyValues<this>): void {
    const shown = this.text.length > EDITABLE_LENGTH ? "" : this.text;
    if (changed.has("text") && this.text !== this.#sent) {
      [this.#sent, this.#unsent] = [undefined, undefined];
      if (this.#editor) this.#editor.replace(shown);
      else if (this.#area) this.#area.value = shown;
    }
    this.#editor?.setReadOnly(this.isReadOnly);
    this.#editor?.annotate(
      shown,
      this.error,
      this.doubts.map(({ note }) => note),
    );
    if (this.isSettled && !this.#isLoading) void this.#loadEditor();
  }

  protected override render(): TemplateResult {
    const { text, error, isReadOnly } = this;
    const repair = error?.repair;
    const isLarge = text.length > EDITABLE_LENGTH;
    const symbol = ([sign, name]: [string, string]): TemplateResult =>
      html`<button type="button" aria-label="${sign} ${name}" title=${name} @mousedown=${(event: Event) => event.preventDefault()} @click=${() => this.#insert(sign)}>${sign}</button>`;
    return html`
      <div class="editor" ?hidden=${isLarge}></div>
      ${
        this.#editor
          ? nothing
          : html`<textarea rows="4" aria-label="Problem" spellcheck="false" autocapitalize="off" placeholder="(A | B) & ~A" ?hidden=${isLarge} ?readonly=${isReadOnly}
              @input=${(event: Event) => this.#typed((event.target as HTMLTextAreaElement).value)}></textarea>`
      }
      ${
        isLarge
          ? html`<div class="large">A text of ${Math.round(text.length / 1000).toLocaleString("en")} kB, too long to edit here.
              ${isReadOnly ? nothing : html`<button type="button" @click=${() => this.edited("")}>Clear</button>`}</div>`
          : nothing
      }
      ${isLarge || isReadOnly ? nothing : html`<div class="symbols" role="group" aria-label="Symbols">${SYMBOLS.map(symbol)}</div>`}
      ${
        error
          ? html`<p class="input-error">${text ? excerpt(text, error) : nothing}Line ${error.line}, column ${error.column}: ${error.message}
        ${repair && !isReadOnly ? html`<button type="button" @click=${() => this.edited(repair.text)}>${repair.label}</button>` : nothing}</p>`
          : nothing
      }`;
  }
}

define("satscope-input", InputBox);
