import { html, nothing, type PropertyValues, type TemplateResult } from "lit";

import { type Camera, fitted, following, type Size, zoomed } from "./camera.ts";
import { figureSvg, type Keys, keysFor } from "./figure-svg.ts";
import { motionBetween, NO_MOTION, type Still } from "./motion.ts";
import { define, isCalm, SizedView } from "./view.ts";

/** Below this scale no label can be read, and the shapes say more without them. */
const LEAST_SCALE_FOR_TEXT = 0.4;

/** Unless a pointer comes sooner. A first pinch would be over before they had arrived. */
const GESTURES_AFTER_MS = 400;

/** A tree or graph that pans, zooms, fits, and follows the action until the user takes over. */
class FigureView extends SizedView {
  static override properties = {
    still: { hasChanged: (next?: Still, old?: Still) => next?.figure !== old?.figure },
    description: {},
    run: {},
    mode: { state: true },
  };
  declare still: Still | undefined;
  /** How long a plain movement takes. */
  paceMs = 0;
  /** Is told the width whenever that or the picture changes. */
  onWidth: ((width: number) => void) | undefined;
  declare description: string;
  /** A new value starts following again. */
  declare run: unknown;
  declare mode: "follow" | "fit" | "manual";

  #motion = NO_MOTION;
  /** How far the motion has come, from 0 to 1. */
  #time = 1;
  #animation = 0;
  #keys: Keys = new Map();
  #size: Size = { width: 0, height: 0 };
  /** The scale that the user has set with the buttons. */
  #scale: number | undefined;
  #camera: Camera = { x: 0, y: 0, k: 1 };
  #tellGestures: ((camera: Camera) => void) | undefined;
  #gestures: Promise<void> | undefined;

  protected override resized({ width, height }: Size): void {
    this.#size = { width, height, leastFit: Number(getComputedStyle(this).getPropertyValue("--least-fit")) };
    this.#aim(false, true);
    this.onWidth?.(width);
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has("run") || !this.mode) this.#setMode("follow");
    if (!changed.has("still") || !this.still) return;
    const before = changed.get("still");
    this.#motion = before && this.paceMs > 0 && !isCalm() ? motionBetween(before, this.still) : NO_MOTION;
    this.#keys = keysFor(this.still.figure, this.#motion, this.#keys);
    this.#animate(this.#motion.duration * this.paceMs);
  }

  #animate(durationMs: number): void {
    cancelAnimationFrame(this.#animation);
    const started = performance.now();
    const advance = (): void => {
      this.#time = Math.min(1, (performance.now() - started) / durationMs);
      if (this.#time < 1) this.#animation = requestAnimationFrame(advance);
      this.requestUpdate();
    };
    this.#time = durationMs > 0 ? 0 : 1;
    if (durationMs > 0) this.#animation = requestAnimationFrame(advance);
  }

  readonly #loadGestures = (): void => {
    const moved = (camera: Camera): void => {
      this.mode = "manual";
      this.#place(camera, false);
    };
    this.#gestures ??= import("./gestures.ts").then(
      ({ listen }) => {
        const canvas = this.querySelector("svg");
        this.#tellGestures = canvas ? listen(canvas, moved) : undefined;
        this.#tellGestures?.(this.#camera);
      },
      // The buttons still zoom and pan.
      () => undefined,
    );
  };

  protected override firstUpdated(): void {
    setTimeout(this.#loadGestures, GESTURES_AFTER_MS);
  }

  protected override updated(changed: PropertyValues<this>): void {
    if ((changed.has("run") || changed.has("description")) && this.#size.width > 0) this.onWidth?.(this.#size.width);
    if (changed.size > 0)
      this.#aim(!(changed.has("still") && this.#motion.isJump), changed.has("run") || changed.has("mode"));
  }

  #setMode(mode: FigureView["mode"], scale?: number): void {
    this.mode = mode;
    this.#scale = scale;
    this.requestUpdate("mode", undefined);
  }

  #place(camera: Camera, glides: boolean): void {
    const group = this.querySelector<SVGGElement>(".camera");
    this.#camera = camera;
    group?.classList.toggle("gliding", glides);
    group?.classList.toggle("distant", camera.k < LEAST_SCALE_FOR_TEXT);
    group?.style.setProperty("transform", `translate(${camera.x}px,${camera.y}px) scale(${camera.k})`);
  }

  #look(target: (current: Camera) => Camera, glides: boolean): void {
    if (!this.hasUpdated || this.#size.width === 0) return;
    this.#place(target(this.#camera), glides);
    this.#tellGestures?.(this.#camera);
  }

  /** `isFresh` if where the camera stands says nothing of where it should. */
  #aim(glides: boolean, isFresh: boolean): void {
    const [figure, { mode }] = [this.still?.figure, this];
    if (!figure || mode === "manual") return;
    this.#look(
      (current) =>
        mode === "fit"
          ? fitted(figure, figure.bounds, this.#size)
          : following(figure, this.#size, isFresh && this.#scale === undefined ? undefined : current, this.#scale),
      glides,
    );
  }

  #zoomBy(factor: number): void {
    this.#look((current) => zoomed(current, factor, this.#size), true);
    if (this.mode !== "manual") this.#setMode("follow", this.#camera.k);
  }

  readonly #pan = (event: KeyboardEvent): void => {
    const way = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] }[event.key];
    if (!way) return;
    event.preventDefault();
    this.mode = "manual";
    this.#look(({ x, y, k }) => ({ x: x + (way[0] ?? 0) * 60, y: y + (way[1] ?? 0) * 60, k }), true);
  };

  protected override render(): TemplateResult {
    const isFollowing = this.mode === "follow" && this.#scale === undefined;
    return html`
      <svg role="img" aria-label=${this.description} @pointerover=${this.#loadGestures}>
        <g class="camera">${this.still ? figureSvg(this.still.figure, this.#motion, this.#time, this.#keys) : nothing}</g>
      </svg>
      <div class="zoom" role="group" aria-label="Zoom; the arrow keys pan" @keydown=${this.#pan}>
        <button type="button" aria-label="Zoom out" @click=${() => this.#zoomBy(0.8)}>−</button>
        <button type="button" aria-label="Zoom in" @click=${() => this.#zoomBy(1.25)}>+</button>
        <button type="button" @click=${() => this.#setMode(isFollowing ? "fit" : "follow")}>${isFollowing ? "Fit" : "Follow"}</button>
      </div>`;
  }
}

define("satscope-figure", FigureView);
