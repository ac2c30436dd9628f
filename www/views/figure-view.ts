import { select } from "d3-selection";
import { type D3ZoomEvent, type ZoomTransform, zoom, zoomTransform } from "d3-zoom";
import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import type { Figure } from "../layout/figure.ts";
import { fitted, following, type Size } from "./camera.ts";
import { figureSvg, type Keys, keysFor, motionBetween, still } from "./figure-svg.ts";
import { define, SizedView } from "./view.ts";

/** A tree or graph that pans, zooms, fits, and follows the action until the user takes over. */
class FigureView extends SizedView {
  static override properties = { figure: {}, description: {}, run: {}, mode: { state: true } };
  declare figure: Figure | undefined;
  declare description: string;
  /** A new value starts following again. */
  declare run: unknown;
  declare mode: "follow" | "fit" | "manual";

  #motion = still();
  #keys: Keys = new Map();
  #size: Size = { width: 0, height: 0 };
  /** The scale that the user has set with the buttons. */
  #scale: number | undefined;
  // The wheel alone and one finger scroll the page, as everywhere else on it.
  readonly #zoom = zoom<SVGSVGElement, unknown>()
    .scaleExtent([0.02, 4])
    .clickDistance(5)
    .extent((): [[number, number], [number, number]] => [
      [0, 0],
      [this.#size.width, this.#size.height],
    ])
    .filter((event: WheelEvent | TouchEvent | MouseEvent) => {
      if ("touches" in event) return event.touches.length > 1;
      return event.type === "wheel" ? event.ctrlKey || event.metaKey : event.type !== "dblclick" && !event.button;
    })
    .on("zoom", ({ transform, sourceEvent }: D3ZoomEvent<SVGSVGElement, unknown>) => {
      const camera = this.querySelector<SVGGElement>(".camera");
      if (sourceEvent) {
        this.mode = "manual";
        camera?.classList.remove("gliding");
      }
      camera?.style.setProperty("transform", `translate(${transform.x}px,${transform.y}px) scale(${transform.k})`);
    });

  protected override resized({ width, height }: Size): void {
    this.#size = { width, height, leastFit: Number(getComputedStyle(this).getPropertyValue("--least-fit")) };
    this.#aim(false);
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has("run") || !this.mode) this.#setMode("follow");
    if (!changed.has("figure") || !this.figure) return;
    this.#motion = motionBetween(changed.get("figure"), this.figure);
    this.#keys = keysFor(this.figure, this.#motion, this.#keys);
  }

  protected override firstUpdated(): void {
    const canvas = this.querySelector("svg");
    if (canvas) select(canvas).call(this.#zoom).style("touch-action", "pan-x pan-y");
  }

  protected override updated(changed: PropertyValues<this>): void {
    this.#aim(!(changed.has("figure") && this.#motion.isJump));
  }

  #setMode(mode: FigureView["mode"], scale?: number): void {
    this.mode = mode;
    this.#scale = scale;
    this.requestUpdate();
  }

  #look(target: (current: ZoomTransform) => ZoomTransform, glides: boolean): void {
    const canvas = this.querySelector("svg");
    if (!canvas || this.#size.width === 0) return;
    this.querySelector(".camera")?.classList.toggle("gliding", glides);
    select(canvas).call(this.#zoom.transform, target(zoomTransform(canvas)));
  }

  #aim(glides: boolean): void {
    const { figure, mode } = this;
    if (!figure || mode === "manual") return;
    this.#look(
      (current) => (mode === "fit" ? fitted(figure, this.#size) : following(figure, this.#size, current, this.#scale)),
      glides,
    );
  }

  #zoomBy(factor: number): void {
    const canvas = this.querySelector("svg");
    if (!canvas) return;
    this.#zoom.scaleBy(select(canvas), factor);
    if (this.mode !== "manual") this.#setMode("follow", zoomTransform(canvas).k);
  }

  readonly #pan = (event: KeyboardEvent): void => {
    const way = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] }[event.key];
    if (!way) return;
    event.preventDefault();
    this.mode = "manual";
    this.#look(
      (current) => current.translate(((way[0] ?? 0) * 60) / current.k, ((way[1] ?? 0) * 60) / current.k),
      true,
    );
  };

  protected override render(): TemplateResult {
    const isFollowing = this.mode === "follow" && this.#scale === undefined;
    return html`
      <svg class=${this.#motion.isJump ? "jumped" : nothing} role="img" aria-label=${this.description}>
        <g class="camera">${this.figure ? figureSvg(this.figure, this.#motion, this.#keys) : nothing}</g>
      </svg>
      <div class="zoom" role="group" aria-label="Zoom; the arrow keys pan" @keydown=${this.#pan}>
        <button type="button" aria-label="Zoom out" @click=${() => this.#zoomBy(0.8)}>−</button>
        <button type="button" aria-label="Zoom in" @click=${() => this.#zoomBy(1.25)}>+</button>
        <button type="button" @click=${() => this.#setMode(isFollowing ? "fit" : "follow")}>${isFollowing ? "Fit" : "Follow"}</button>
      </div>`;
  }
}

define("satscope-figure", FigureView);
