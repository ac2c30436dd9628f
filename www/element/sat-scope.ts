// The custom element: it turns attributes into requests for its workspace, and draws that.

import { html, LitElement, type PropertyValues, type TemplateResult, unsafeCSS } from "lit";
import { labStyles } from "../lab/styles.ts";
import { parseStep } from "../link/fields.ts";
import { encodeFields, type Link } from "../link/link.ts";
import { showsOneRun } from "../link/request.ts";
import { handleClick } from "../panels/clicks.ts";
import { keepFocusInExercise, watchEntries } from "../panels/exercise-focus.ts";
import { lightLinks } from "../panels/highlight.ts";
import { handlePlayerKey } from "../panels/player-bar.ts";
import { handlePracticeKey } from "../panels/practice-bar.ts";
import { QuickPanel } from "../panels/quick-panel.ts";
import { Practice } from "../run/practice.ts";
import { isReturnVisit, Workspace } from "../run/workspace.ts";
import { holdFocus } from "../views/focus.ts";
import { isCalm } from "../views/view.ts";
import { sharedEngine } from "../worker/client.ts";
import { Announcer } from "./announcer.ts";
import fitted from "./fitted.css?inline";
import { Folding } from "./folding.ts";
import { frame } from "./frame.ts";
import { ownText, watchOwnText } from "./own-text.ts";
import type { SatScopeElement } from "./public.ts";
import { snippetOptions, versioned } from "./snippet-version.ts";

/** The keys to what our own page needs from the element. They are not exported from the package. */
export const WORKSPACE = Symbol("workspace");
export const OWNER = Symbol("owner");
export const FOLDING = Symbol("folding");
export const PRACTICE = Symbol("practice");
export const HANDLE_KEY = Symbol("handle key");

/** Attributes that determine the run, and are fields of a link too. */
const SETTINGS = ["method", "question", "notation", "reading", "mode", "choices", "picture", "remarks"] as const;
const RESTARTING = [...SETTINGS, "options", "link"] as const;

/** Frameworks set a bare attribute's property to "", which HTML takes for true. */
function isOn(value: unknown): boolean {
  return value === "" || Boolean(value);
}

/** `<sat-scope method="obdd">X & (Y | ~Z)</sat-scope>`. docs/embedding.md lists its attributes. */
export class SatScope extends LitElement implements SatScopeElement {
  static override styles = [...labStyles, unsafeCSS(fitted)];
  static override properties = {
    // The user may have moved on since a value was set, so the same value is applied again.
    ...Object.fromEntries([...RESTARTING, "step"].map((name) => [name, { hasChanged: () => true }])),
    panels: {},
    theme: { reflect: true },
    input: { attribute: false, noAccessor: true },
    autoplay: { type: Boolean, noAccessor: true },
    readOnly: { type: Boolean, attribute: "readonly", noAccessor: true },
  };
  declare method: string | undefined;
  declare question: string | undefined;
  declare notation: string | undefined;
  declare reading: string | undefined;
  declare mode: string | undefined;
  declare options: string | undefined;
  declare choices: string | undefined;
  declare remarks: string | undefined;
  declare step: string | undefined;
  declare picture: string | undefined;
  declare link: string | undefined;
  declare theme: string | undefined;
  declare panels: string | undefined;

  readonly #redraw = (): void => this.requestUpdate();
  readonly [WORKSPACE] = new Workspace(sharedEngine, this.#redraw);
  /** An owner loads the first run itself, in place of the attributes, and is called after each update. */
  [OWNER]: (() => void) | undefined;
  readonly #announcer = new Announcer(this);
  readonly [FOLDING] = new Folding();
  readonly #quick = new QuickPanel(this[WORKSPACE], this.#redraw);
  readonly [PRACTICE] = new Practice(this[WORKSPACE].viewer, this.#redraw, async (completion) => {
    // After the step and the verdict, which an update announces.
    await this.updateComplete;
    this.#announcer.send("satscope-complete", completion);
  });
  readonly #sightings = new IntersectionObserver(
    (entries) => entries.some((entry) => entry.isIntersecting) && this.#start(),
    { rootMargin: "200px" },
  );
  /** Waiting to be seen; showing; or out of the page, with its runs freed. */
  #life: "waiting" | "live" | "suspended" = "waiting";
  #needsLoad = true;
  /** The problem that the host has given since the last one was loaded: by the property, or between the tags. */
  #newInput: { text: string } | "own text" | undefined = "own text";
  #snippetOptions: string | null | undefined;
  #autoplay = false;
  /** `autoplay` is looked at once, and gives way to a script that plays or pauses. */
  #mayAutoplay = true;
  #wantsToPlay = false;
  #hasNewStep = false;

  get input(): string {
    if (typeof this.#newInput === "object") return this.#newInput.text;
    return this.#newInput ? ownText(this) : this[WORKSPACE].request.input;
  }

  /** Frameworks unset a property with undefined or null. The text between the tags then counts again. */
  set input(text: string | null | undefined) {
    this.#newInput = text === undefined || text === null ? "own text" : { text: String(text) };
    this.#needsLoad = true;
    this.requestUpdate();
  }

  get autoplay(): boolean {
    return this.#autoplay;
  }

  set autoplay(value: boolean) {
    this.#autoplay = isOn(value);
  }

  get readOnly(): boolean {
    return this[WORKSPACE].isReadOnly;
  }

  set readOnly(value: boolean) {
    this[WORKSPACE].isReadOnly = isOn(value);
    this.requestUpdate();
  }

  get verdict(): SatScopeElement["verdict"] {
    return (this.getAttribute("verdict") ?? undefined) as SatScopeElement["verdict"];
  }

  /** It waits for the next update, so that it holds for whatever else the script is setting. */
  play(): void {
    this.#mayAutoplay = false;
    this.#wantsToPlay = true;
    this.#start();
  }

  pause(): void {
    this.#mayAutoplay = false;
    this.#wantsToPlay = false;
    this[WORKSPACE].pause();
  }

  #start(): void {
    this.#sightings.disconnect();
    if (this.#life === "waiting") this.#life = "live";
    this.requestUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.#snippetOptions === undefined) this.#snippetOptions = snippetOptions(this);
    if (this.#life === "suspended") {
      this.#life = "live";
      if (!this.#needsLoad) void this[WORKSPACE].resume();
    } else if (this.#life === "waiting" && this[OWNER]) {
      [this.#life, this.#needsLoad, this.#newInput] = ["live", false, undefined];
    } else if (this.#life === "waiting") {
      this.#sightings.observe(this);
    }
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#sightings.disconnect();
    // An element that is only being moved is back by then, and loses nothing.
    queueMicrotask(() => {
      if (this.isConnected || this.#life !== "live" || !this.hasUpdated) return;
      this.#life = "suspended";
      this.#quick.dispose();
      this[WORKSPACE].suspend();
    });
  }

  /** Attributes come after the link's own fields, and so win over them. */
  #load(): void {
    const given = this.#newInput;
    const settings = [...SETTINGS, "step" as const].map((name) => [name, this[name]?.toString()]);
    const fragment = this.link?.slice(this.link.indexOf("#") + 1);
    const input = this.link && typeof given !== "object" ? undefined : this.input;
    const onRead = (link: Link): void => {
      if (this.#newInput === given) this.#newInput = undefined;
      this.#display(link);
    };
    const resumes = !this[WORKSPACE].viewer.cursor && isReturnVisit();
    this.#needsLoad = false;
    const options =
      fragment || !this.options ? this.options : versioned(this.options, this.options === this.#snippetOptions);
    const fields = [fragment, options, encodeFields(Object.fromEntries(settings))];
    void this[WORKSPACE].openLink(fields.filter(Boolean).join("&"), { input, resumes, onRead });
  }

  #display({ display: { panels, theme, readonly, autoplay } }: Link): void {
    this.panels ??= panels;
    this.theme ??= theme;
    this.readOnly ||= readonly === "on";
    this.autoplay ||= autoplay === "on";

    if (this.autoplay && this.#mayAutoplay && !isCalm()) this[WORKSPACE].play();
    this.#mayAutoplay = false;
  }

  #goTo(step: number): void {
    const workspace = this[WORKSPACE];
    void workspace.afterLink(() => workspace.goTo(step));
  }

  protected override async scheduleUpdate(): Promise<void> {
    // The parser may not have reached the text between the tags yet.
    if (document.readyState === "loading") {
      await new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve, { once: true }));
    }
    super.scheduleUpdate();
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (this.hasUpdated && RESTARTING.some((name) => changed.has(name))) this.#needsLoad = true;
    this.#hasNewStep ||= changed.has("step");
    if (this.#life !== "live" || !this.isConnected) return;
    if (this.#needsLoad) this.#load();
    else if (this.#hasNewStep) this.#goTo(parseStep(this.step?.toString() ?? "") ?? 0);
    this.#hasNewStep = false;
    if (this.#wantsToPlay) this[WORKSPACE].play();
    this.#wantsToPlay = false;
  }

  protected override update(changed: PropertyValues<this>): void {
    // An exercise moves the focus by its own rule.
    const isOwn = this.hasUpdated && this[WORKSPACE].mode.kind !== "practice";
    const restoreFocus = isOwn ? holdFocus(this.renderRoot, ".quick button, .answer, .play") : undefined;
    super.update(changed);
    restoreFocus?.();
  }

  protected override firstUpdated(): void {
    if (this.shadowRoot) lightLinks(this.shadowRoot);
    const watch = (event: Event): unknown =>
      this[WORKSPACE].mode.kind === "practice" && watchEntries(event as PointerEvent, this[PRACTICE]);
    for (const type of ["pointerdown", "click"]) this.renderRoot.addEventListener(type, watch, true);
    watchOwnText(this, () => {
      // A link stands in place of the text.
      if (!this.link) this.input = undefined;
    });
  }

  protected override updated(): void {
    this.#announcer.update(this[WORKSPACE]);
    this.#quick.update();
    keepFocusInExercise(this.renderRoot, this[PRACTICE]);
    this[OWNER]?.();
  }

  [HANDLE_KEY](event: KeyboardEvent): void {
    const { mode, viewer } = this[WORKSPACE];
    if (mode.kind === "practice") handlePracticeKey(event, this[PRACTICE]);
    else if (showsOneRun(mode)) handlePlayerKey(event, viewer);
  }

  readonly #dropped = {
    capture: true,
    handleEvent: (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      // Even where the file is not wanted, the browser must not leave the page for it.
      event.preventDefault();
      event.stopPropagation();
      const [file, ...others] = event.dataTransfer.files;
      if (file && event.type === "drop") void this[WORKSPACE].openFile(file, ...others);
    },
  };

  protected override render(): TemplateResult {
    const workspace = this[WORKSPACE];
    const { viewer } = workspace;
    this[FOLDING].update(workspace, this.renderRoot.querySelector(".problem:focus-within") !== null);
    const parts = {
      workspace,
      folding: this[FOLDING],
      practice: this[PRACTICE],
      quick: this.#quick,
      panels: this.panels,
      redraw: this.#redraw,
    };
    return html`
      <div class="frame themed" tabindex="-1" .style=${`--step-time:${viewer.player.paceMs}ms`}
        @click=${(event: Event) => handleClick(event, viewer, this[PRACTICE])}
        @keydown=${(event: KeyboardEvent) => this[HANDLE_KEY](event)}
        @dragover=${this.#dropped} @drop=${this.#dropped}>
        ${frame(parts)}
      </div>`;
  }
}
