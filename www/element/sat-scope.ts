import { html, LitElement, type PropertyValues, type TemplateResult } from "lit";
import { parseChoices, parseStep } from "../link/fields.ts";
import { define } from "../views/view.ts";
import { lightLinks } from "./links.ts";
import { methodPanel, methodPicker } from "./method-panel.ts";
import { Playback } from "./playback.ts";
import { handlePlayerKey, playerBar } from "./player-bar.ts";
import { problemPanel } from "./problem-panel.ts";
import { prompt, trouble } from "./prompt.ts";
import { Quick } from "./quick.ts";
import { Run } from "./run.ts";
import { narration, picture, pictureTabs, state } from "./stage.ts";
import { styles } from "./styles.ts";

/** The keys to what the full page needs from its element. They are not exported from the package. */
export const RUN = Symbol("run");
export const PLAYBACK = Symbol("playback");
export const ON_UPDATE = Symbol("on update");

/** The text between the tags, without the indentation of the page's source. */
function ownText(element: Element): string {
  const texts = [...element.childNodes].filter(
    (node) => !(node instanceof Comment || (node instanceof Element && node.slot)),
  );
  return texts
    .map((node) => node.textContent)
    .join("")
    .trim()
    .replace(/^[ \t]+/gm, "");
}

/** `<sat-scope method="obdd">X & (Y | ~Z)</sat-scope>`. docs/embedding.md lists its attributes. */
export class SatScope extends LitElement {
  static override styles = styles;
  static override properties = { method: {}, question: {}, step: {}, choices: {} };
  declare method: string | undefined;
  declare question: string | undefined;
  declare step: string | undefined;
  declare choices: string | undefined;

  readonly [RUN] = new Run(() => this.requestUpdate());
  readonly [PLAYBACK] = new Playback(this[RUN], () => this.requestUpdate());
  readonly #quick = new Quick(this[RUN], () => this.requestUpdate());
  [ON_UPDATE]: (() => void) | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    const run = this[RUN];
    if (this.hasUpdated) void run.load({ choices: run.request.choices }, run.step);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this[PLAYBACK].pause();
    this.#quick.cancel();
    this[RUN].close();
  }

  protected override async scheduleUpdate(): Promise<void> {
    // The parser may not have reached the text between the tags yet.
    if (document.readyState === "loading") {
      await new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve, { once: true }));
    }
    super.scheduleUpdate();
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    const run = this[RUN];
    if (this[ON_UPDATE]) return;
    if (!this.hasUpdated || changed.has("method") || changed.has("question") || changed.has("choices")) {
      const input = this.hasUpdated ? run.request.input : ownText(this);
      const setup = {
        method: this.method ?? "dpll",
        question: this.question ?? "",
        choices: parseChoices(this.choices ?? "") ?? [],
      };
      void run.load({ input, ...setup }, parseStep(this.step ?? "") ?? 0);
    } else if (changed.has("step")) {
      void run.goTo(parseStep(this.step ?? "") ?? 0);
    }
  }

  protected override firstUpdated(): void {
    if (this.shadowRoot) lightLinks(this.shadowRoot);
  }

  protected override updated(): void {
    const run = this[RUN];
    const verdict = run.isAtEnd ? run.progress?.answer?.verdict : undefined;
    if (verdict) this.setAttribute("verdict", verdict);
    else this.removeAttribute("verdict");
    this[ON_UPDATE]?.();
  }

  readonly #clicked = (event: Event): void => {
    const target = (event.target as Element).closest<HTMLElement>("[data-pick], [data-step]");
    if (!target) return;
    this[PLAYBACK].pause();
    const { pick, step } = target.dataset;
    void (pick ? this[RUN].choose(pick) : this[RUN].goTo(Number(step)));
  };

  readonly #dropped = {
    capture: true,
    handleEvent: (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      event.stopPropagation();
      const file = event.dataTransfer.files[0];
      if (file && event.type === "drop") void this[RUN].loadFile(file);
    },
  };

  protected override render(): TemplateResult {
    const [run, playback] = [this[RUN], this[PLAYBACK]];
    const isStale = run.failure !== undefined || run.crash !== undefined;
    return html`
      <div class="frame" tabindex="-1" .style=${`--step-time:${playback.paceMs}ms`} @click=${this.#clicked}
        @keydown=${(event: KeyboardEvent) => handlePlayerKey(event, run, playback)} @dragover=${this.#dropped} @drop=${this.#dropped}>
        <div class="layout">
          <div class="stage card">
            <div class="toolbar">${methodPicker(run)}${pictureTabs(run)}</div>
            <p class="subject">${run.opening?.lines
              .slice(0, 12)
              .map(([label, text]) => (label === "⊨" ? `⊨ ${text}` : text))
              .join(",  ")}</p>
            ${trouble(run)}
            <div class="show" ?inert=${isStale}>
              ${picture(run, playback)}${narration(run, playback)}${prompt(run, playback)}${playerBar(run, playback)}
            </div>
          </div>
          <div class="state card" ?inert=${isStale}>${state(run)}</div>
          <div class="problem card"><slot name="before-problem"></slot>${problemPanel(run, this.#quick)}${methodPanel(run)}</div>
        </div>
      </div>`;
  }
}

define("sat-scope", SatScope);
