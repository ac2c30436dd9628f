// "Try a valuation": the user gives the atoms values, and each subformula's value stands under its connective.

import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import type { Opening, Row, Tone, Trial, ValuedLine } from "../engine/types.ts";
import type { Viewer } from "../run/viewer.ts";
import { chip } from "../views/spans.ts";
import { define, InnerView } from "../views/view.ts";

const VALUES = [
  ["1", "true"],
  ["0", "false"],
  ["?", "open"],
] as const;
const LETTERS: Partial<Record<Tone, string>> = { true: "T", false: "F", open: "?" };

function valuedLine({ label, symbols, value }: ValuedLine): TemplateResult {
  const symbol = ({ text, value, is_main }: ValuedLine["symbols"][number]): TemplateResult =>
    html`<span class="symbol is-${value} ${is_main ? "main" : ""}">${text}<small>${value && LETTERS[value]}</small></span>`;
  return html`<li><span class="label">${label}</span><span class="symbols">${symbols.map(symbol)}</span><span class="chip ${value}">${value}</span></li>`;
}

function clauseLine({ label, spans }: Row): TemplateResult {
  const has = (tone: Tone): boolean => spans.some((span) => span.tone === tone);
  const value = has("true") ? "true" : has("open") ? "open" : "false";
  return html`<li><span class="label">${label}</span><span class="symbols">${spans.map(chip)}</span><span class="chip ${value}">${value}</span></li>`;
}

class TrialPanel extends InnerView {
  static override properties = { opening: {} };
  declare viewer: Viewer;
  declare opening: Opening | undefined;
  /** By name, so that they outlast an edit of the problem. */
  readonly #values = new Map<string, string>();
  #trial: Trial | undefined;
  #isOpen = false;

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has("opening")) void this.#evaluate();
  }

  async #evaluate(): Promise<void> {
    const names = this.opening?.atoms ?? [];
    const bits = names.map((name) => this.#values.get(name) ?? "?").join("");
    this.#trial = this.#isOpen && this.opening ? await this.viewer.ask((host, id) => host.trial(id, bits)) : undefined;
    this.requestUpdate();
  }

  #atom(shown: string, at: number): TemplateResult {
    const name = this.opening?.atoms[at] ?? "";
    const button = ([bit, word]: (typeof VALUES)[number]): TemplateResult => {
      const set = (): Promise<void> => {
        this.#values.set(name, bit);
        return this.#evaluate();
      };
      return html`<button type="button" aria-label="${shown} ${word}" aria-pressed=${(this.#values.get(name) ?? "?") === bit} @click=${set}>${LETTERS[word]}</button>`;
    };
    return html`<span class="atom"><span>${shown}</span>${VALUES.map(button)}</span>`;
  }

  protected override render(): TemplateResult {
    const toggle = (event: Event): Promise<void> => {
      this.#isOpen = (event.target as HTMLDetailsElement).open;
      return this.#evaluate();
    };
    const content = ({ atoms, lines, has_goal, clauses, sentence }: Trial): TemplateResult => html`
      <div class="atoms">${atoms.map((name, at) => this.#atom(name, at))}</div>
      <p role="status">${sentence}</p>
      <ol>${lines.map(valuedLine)}</ol>
      ${clauses.length > 0 ? html`<p>As clauses${has_goal ? ", with the goal negated" : ""}:</p><ol>${clauses.map(clauseLine)}</ol>` : nothing}`;
    return html`<details class="trial" @toggle=${toggle}><summary>Try a valuation</summary>${this.#trial ? content(this.#trial) : nothing}</details>`;
  }
}

define("satscope-trial", TrialPanel);
