import { html, LitElement, type PropertyValues, type TemplateResult } from "lit";
import { parseStep } from "../link/fields.ts";
import { encodeFields } from "../link/link.ts";
import { holdFocus } from "../views/focus.ts";
import { define } from "../views/view.ts";
import { Announcer } from "./announcer.ts";
import { frame } from "./frame.ts";
import { explain } from "./glossary.ts";
import { lightLinks } from "./links.ts";
import { openLink } from "./open-link.ts";
import { Playback } from "./playback.ts";
import { handlePlayerKey } from "./player-bar.ts";
import { Practice } from "./practice.ts";
import type { SatScopeElement } from "./public.ts";
import { Quick } from "./quick.ts";
import { BLANK_REQUEST } from "./request.ts";
import { Run } from "./run.ts";
import { styles } from "./styles.ts";

/** The keys to what our own pages need from the element. They are not exported from the package. */
export const RUN = Symbol("run");
export const PLAYBACK = Symbol("playback");
export const OWNER = Symbol("owner");

/** Attributes that determine the run, and are fields of a link too. */
const SETTINGS = ["method", "question", "notation", "mode", "choices", "picture"] as const;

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
export class SatScope extends LitElement implements SatScopeElement {
  static override styles = styles;
  static override properties = {
    // The user may have moved on since a value was set, so the same value is applied again.
    ...Object.fromEntries([...SETTINGS, "options", "step", "link"].map((name) => [name, { hasChanged: () => true }])),
    panels: {},
    input: { attribute: false, noAccessor: true },
    theme: { reflect: true },
    autoplay: { type: Boolean },
    readOnly: { type: Boolean, attribute: "readonly" },
  };
  declare method: string | undefined;
  declare question: string | undefined;
  declare notation: string | undefined;
  declare mode: string | undefined;
  declare options: string | undefined;
  declare choices: string | undefined;
  declare step: string | undefined;
  declare picture: string | undefined;
  declare link: string | undefined;
  declare theme: string | undefined;
  declare panels: string | undefined;
  declare autoplay: boolean;
  declare readOnly: boolean;

  readonly #redraw = (): void => this.requestUpdate();
  readonly [RUN] = new Run(this.#redraw);
  readonly [PLAYBACK] = new Playback(this[RUN], this.#redraw);
  /** An owner loads the run itself, in place of the attributes, and is called after each update. */
  [OWNER]: (() => void) | undefined;
  readonly #announcer = new Announcer(this);
  readonly #quick = new Quick(this[RUN], this.#redraw);
  readonly #practice = new Practice(this[RUN], this.#announcer, this.#redraw);
  readonly #sightings = new IntersectionObserver(
    (entries) => entries.some((entry) => entry.isIntersecting) && this.#start(),
    { rootMargin: "200px" },
  );
  /** Set by a script and not loaded yet. */
  #newInput: string | undefined;
  #isStarted = false;
  /** The latest of `play` and `pause` counts, though the run may still be loading. */
  #wantsToPlay: boolean | undefined;
  #loading: Promise<void> = Promise.resolve();

  get input(): string {
    return this.#newInput ?? (this[RUN].request === BLANK_REQUEST ? ownText(this) : this[RUN].request.input);
  }

  set input(text: string) {
    this.#newInput = String(text);
    this.requestUpdate();
  }

  get verdict(): SatScopeElement["verdict"] {
    return (this.getAttribute("verdict") ?? undefined) as SatScopeElement["verdict"];
  }

  play(): void {
    this.#wantsToPlay = true;
    this.#start();
    void this.updateComplete
      .then(() => this.#loading)
      .then(() => (this.#wantsToPlay ? this[PLAYBACK].play() : undefined));
  }

  pause(): void {
    this.#wantsToPlay = false;
    this[PLAYBACK].pause();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const run = this[RUN];
    if (run.opening) void run.load({ choices: run.request.choices }, run.step);
    else this.#sightings.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#sightings.disconnect();
    this[PLAYBACK].pause();
    this.#quick.cancel();
    this[RUN].close();
  }

  #start(): void {
    this.#sightings.disconnect();
    if (this.#isStarted || this[OWNER]) return;
    this.#isStarted = true;
    this.#loading = this.updateComplete.then(() => this.#load());
    const isCalm = matchMedia("(prefers-reduced-motion: reduce)").matches;
    void this.#loading.then(() =>
      this.autoplay && !isCalm && this.#wantsToPlay === undefined ? this[PLAYBACK].play() : undefined,
    );
  }

  /** Attributes come after the link's own fields, and so win over them. */
  #load(): Promise<void> {
    const settings = encodeFields(
      Object.fromEntries([...SETTINGS, "step" as const].map((name) => [name, String(this[name] ?? "")])),
    );
    const input = this.link && this.#newInput === undefined ? undefined : this.input;
    this.#newInput = undefined;
    const fragment = this.link?.slice(this.link.indexOf("#") + 1);
    return openLink(this[RUN], [fragment, this.options, settings].filter(Boolean).join("&"), {
      input,
      isComplete: true,
    }).then((link) => {
      const { panels, theme, readonly, autoplay } = link?.display ?? {};
      this.panels ??= panels;
      this.theme ??= theme;
      this.readOnly ||= readonly === "on";
      this.autoplay ||= autoplay === "on";
      if (this[RUN].notice) this.#announcer.send("satscope-error", { message: this[RUN].notice });
      void this[RUN].settle();
    });
  }

  protected override async scheduleUpdate(): Promise<void> {
    // The parser may not have reached the text between the tags yet.
    if (document.readyState === "loading") {
      await new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve, { once: true }));
    }
    super.scheduleUpdate();
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (!this.hasUpdated || !(this.#isStarted || this[OWNER])) return;
    if (
      this.#newInput !== undefined ||
      [...SETTINGS, "options" as const, "link" as const].some((name) => changed.has(name))
    ) {
      this.#loading = this.#load();
    } else if (changed.has("step")) {
      void this[RUN].goTo(parseStep(String(this.step ?? "")) ?? 0);
    }
  }

  protected override update(changed: PropertyValues<this>): void {
    // An exercise moves the focus by its own rule.
    const isOwn = this.hasUpdated && this[RUN].request.mode !== "practice";
    const restoreFocus = isOwn ? holdFocus(this.renderRoot, ".quick button, .answer, .play") : undefined;
    super.update(changed);
    restoreFocus?.();
  }

  protected override firstUpdated(): void {
    if (this.shadowRoot) lightLinks(this.shadowRoot);
  }

  protected override updated(): void {
    this.#announcer.update(this[RUN]);
    this.#practice.update(this.renderRoot);
    this[OWNER]?.();
  }

  readonly #clicked = (event: Event): void => {
    const [run, target] = [
      this[RUN],
      (event.target as Element).closest<HTMLElement>("[data-pick], [data-step], [data-term]"),
    ];
    const { pick, step, term } = target?.dataset ?? {};
    if (term) run.tell(explain(term));
    else if (run.request.mode === "practice") void (pick && this.#practice.attempt(JSON.parse(pick)));
    else if (target) {
      this.pause();
      void (pick ? run.choose(JSON.parse(pick)) : run.goTo(Number(step)));
    }
  };

  readonly #dropped = {
    capture: true,
    handleEvent: (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files") || this.readOnly) return;
      event.preventDefault();
      event.stopPropagation();
      const file = event.dataTransfer.files[0];
      if (file && event.type === "drop") void this[RUN].loadFile(file);
    },
  };

  protected override render(): TemplateResult {
    const [run, playback] = [this[RUN], this[PLAYBACK]];
    const parts = {
      run,
      playback,
      practice: this.#practice,
      quick: this.#quick,
      panels: this.panels,
      isReadOnly: this.readOnly,
      redraw: this.#redraw,
    };
    return html`
      <div class="frame" tabindex="-1" .style=${`--step-time:${playback.paceMs}ms`} @click=${this.#clicked}
        @keydown=${(event: KeyboardEvent) => handlePlayerKey(event, run, playback)} @dragover=${this.#dropped} @drop=${this.#dropped}>
        ${frame(parts)}
      </div>`;
  }
}

define("sat-scope", SatScope);
