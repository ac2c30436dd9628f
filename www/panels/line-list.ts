// The student's own lines, each with its mark. One that is activated can be mended.

import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { counted } from "../engine/words.ts";
import type { OwnLine } from "../run/own-lines.ts";
import { define, InnerView } from "../views/view.ts";

const RIGHT = ["✓", "Right"] as const;
const SIGNS = {
  known: RIGHT,
  prose: ["", "Passed over"],
  unreadable: ["?", "Not checked"],
  mistake: ["✗", "Wrong"],
} as const;
/** Lines before these are drawn only when they are asked for. */
const LATEST = 100;

/** The words are in the order of the text. */
function greyed(text: string, words: readonly string[]): unknown[] {
  const isInWord = (at: number): boolean => /^[\p{L}\d]{2}$/u.test(text.slice(at - 1, at + 1));
  let from = 0;
  const parts = words.flatMap((word) => {
    let at = text.indexOf(word, from);
    while (word && at >= 0 && (isInWord(at) || isInWord(at + word.length))) at = text.indexOf(word, at + 1);
    if (at < 0) return [];
    const before = text.slice(from, at);
    from = at + word.length;
    return [before, html`<span class="passed">${word}</span>`];
  });
  return [...parts, text.slice(from)];
}

export function markedLine({ mark, written, passedOver = [] }: OwnLine, remark: unknown): TemplateResult {
  const [sign, name] = mark ? SIGNS[mark] : RIGHT;
  const grey = mark === "prose" ? [] : passedOver;
  return html`
    <span class="sign" role="img" aria-label="${name}:">${sign}</span>
    <span class="written">${greyed(written, grey)}</span>
    ${grey.length > 0 ? html`<span class="unseen">Passed over: ${grey.join(" ")}.</span>` : nothing}
    ${remark ? html`<span class="why">${remark}</span>` : nothing}`;
}

/** The list is one stop of the Tab key, and the arrow keys move within it. */
function moveFocus(event: KeyboardEvent): void {
  const buttons = [...(event.currentTarget as Element).querySelectorAll("button")];
  const at = buttons.indexOf(event.target as HTMLButtonElement);
  const to = { ArrowUp: at - 1, ArrowDown: at + 1, Home: 0, End: buttons.length - 1 }[event.key];
  if (to === undefined) return;
  event.preventDefault();
  buttons[to]?.focus();
}

class LineList extends InnerView {
  static override properties = { lines: { attribute: false } };
  declare lines: readonly OwnLine[];
  declare mend: (line: OwnLine) => void;
  #hidden = 0;

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("lines")) this.#hidden = Math.max(0, this.lines.length - LATEST);
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.has("lines")) this.scrollTop = this.scrollHeight;
  }

  async #showAll(): Promise<void> {
    const last = this.#hidden - 1;
    this.#hidden = 0;
    this.requestUpdate();
    await this.updateComplete;
    this.querySelectorAll("button")[last]?.focus();
  }

  protected override render(): TemplateResult {
    const item = (line: OwnLine): TemplateResult => html`
      <li><button type="button" class="own-line enters ${line.mark ?? ""}" title="Mend from here"
        tabindex=${line === this.lines.at(-1) ? 0 : -1} @click=${() => this.mend(line)}>${markedLine(line, line.remark)}</button></li>`;
    const earlier = html`<li><button type="button" class="own-line prose" tabindex="-1" @click=${this.#showAll}>Show ${counted(this.#hidden, "earlier line")}</button></li>`;
    return html`<ol aria-label="Your lines" @keydown=${moveFocus}>${this.#hidden > 0 ? earlier : nothing}${this.lines.slice(this.#hidden).map(item)}</ol>`;
  }
}

define("satscope-lines", LineList);
