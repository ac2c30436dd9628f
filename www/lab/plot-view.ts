import { html, nothing, type TemplateResult } from "lit";
import type { Run } from "../element/run.ts";
import { Engine, EngineStopped } from "../engine/client.ts";
import { save } from "../export/save.ts";
import { define, SizedView } from "../views/view.ts";
import { chart, type Dot, marker } from "./chart.ts";
import { experimentTabs, familyPicker, slider } from "./experiment.ts";
import { GENERATORS } from "./generators.ts";
import { growth, type Measure, type Point, phaseTransition, RATIOS, sizesOf } from "./sweeps.ts";

const VARIABLES = { name: "variables", label: "Variables", min: 10, max: 150, step: 5, initial: 50 };
const SAMPLES = { name: "samples", label: "Samples for each ratio", min: 10, max: 300, step: 10, initial: 100 };
const PLOTTED_METHODS = ["truth-table", "backtracking", "dpll", "cdcl", "obdd", "resolution"];

const measure: Measure = async (inputs, method, options, counts, milliseconds) =>
  (await Engine.get()).call((host) =>
    host.measure(inputs, { method, options: Object.entries(options) }, counts, milliseconds),
  );

/** Both plots. Their settings are options of the run, and so part of its link. */
class PlotView extends SizedView {
  static override properties = { run: { hasChanged: () => true } };
  declare run: Run;

  #key = "";
  #sweep = { points: [] as Point[], done: 0, state: "running" as "running" | "finished" | "cancelled" };
  #width = 600;

  protected override resized({ width }: DOMRectReadOnly): void {
    this.#width = Math.max(280, Math.floor(width));
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#cancel();
  }

  get #settings(): { isPhase: boolean; variables: number; samples: number; family: string; methods: string[] } {
    const { options } = this.run.request;
    const number = ({ name, min, max, initial }: typeof VARIABLES): number =>
      Math.max(min, Math.min(max, Number.parseInt(options[name] ?? "", 10) || initial));
    const family = Object.hasOwn(GENERATORS, options.family ?? "") ? (options.family ?? "") : "pigeonhole";
    const methods = PLOTTED_METHODS.filter((method) =>
      (options.methods || "backtracking,dpll,cdcl,obdd").split(",").includes(method),
    );
    return {
      isPhase: options.plot !== "growth",
      variables: number(VARIABLES),
      samples: number(SAMPLES),
      family,
      methods,
    };
  }

  protected override willUpdate(): void {
    const key = JSON.stringify(this.#settings);
    if (key !== this.#key) void this.#start();
    this.#key = key;
  }

  #cancel(): void {
    if (this.#sweep.state === "running") this.#sweep.state = "cancelled";
    this.requestUpdate();
  }

  async #start(): Promise<void> {
    this.#cancel();
    this.#sweep = { points: [], done: 0, state: "running" };
    const [sweep, { isPhase, variables, samples, family, methods }] = [this.#sweep, this.#settings];
    const total = isPhase ? RATIOS.length * (Math.ceil(samples / 10) + 1) : sizesOf(family).length * methods.length;
    try {
      for await (const point of isPhase
        ? phaseTransition(variables, samples, measure)
        : growth(family, methods, measure)) {
        if (sweep.state !== "running") return;
        sweep.done += 1 / total;
        if (point) sweep.points.push(point);
        if (point || !isPhase || variables > 80) this.requestUpdate();
      }
      sweep.state = "finished";
    } catch (error) {
      if (!(error instanceof EngineStopped)) throw error;
      sweep.state = "cancelled";
    }
    this.requestUpdate();
  }

  #set(name: string, value: string | number): void {
    void this.run.load({ options: { ...this.run.request.options, [name]: String(value) } });
  }

  #saveCsv(): void {
    const rows = this.#settings.isPhase
      ? [
          "clauses per variable,share satisfiable,median conflicts",
          ...this.#sweep.points.map(({ x, satisfiable, y }) => [x, satisfiable, y].join()),
        ]
      : ["method,size,steps", ...this.#sweep.points.map(({ series, x, y }) => [series, x, y].join())];
    save("plot.csv", `${rows.join("\r\n")}\r\n`);
  }

  #dot({ x, input, method, options }: Point, y: number, label: string): Dot {
    return {
      x,
      y,
      label: `${label}. Open this problem`,
      open: () => this.run.load({ input, method, options, question: "", notation: "" }),
    };
  }

  #phase(): TemplateResult {
    const [{ variables, samples }, { points }] = [this.#settings, this.#sweep];
    const shared = {
      width: this.#width,
      height: 225,
      xLabel: "clauses per variable",
      xDomain: [2.3, 6.4] as [number, number],
    };
    const percent = (point: Point): number => Math.round((point.satisfiable ?? 0) * 100);
    const shares = points.map((point) =>
      this.#dot(point, percent(point), `Ratio ${point.x}: ${percent(point)}% satisfiable`),
    );
    const efforts = points.map((point) =>
      this.#dot(point, point.y, `Ratio ${point.x}: median of ${point.y} conflicts`),
    );
    return html`
      <p class="reduction">Random 3-SAT is nearly always satisfiable with few clauses, and nearly never with many. The hard problems lie where it tips. Click a point to watch its median problem.</p>
      <div class="settings">${slider(VARIABLES, variables, (value) => this.#set("variables", value))}${slider(SAMPLES, samples, (value) => this.#set("samples", value))}</div>
      ${chart({ ...shared, yLabel: "satisfiable, in %", yDomain: [0, 100], series: [shares] })}
      ${chart({ ...shared, yLabel: "median conflicts of CDCL", yDomain: [0, Math.max(10, ...points.map(({ y }) => y))], series: [[], efforts] })}`;
  }

  #growth(): TemplateResult {
    const [{ family, methods }, { points }] = [this.#settings, this.#sweep];
    const title = (method: string): string => this.run.catalog.find(({ name }) => name === method)?.title ?? method;
    const toggle = (method: string, index: number): TemplateResult => {
      const others = methods.includes(method) ? methods.filter((other) => other !== method) : [...methods, method];
      return html`<button type="button" aria-pressed=${methods.includes(method)} @click=${() => this.#set("methods", others.join() || method)}>${marker(index)}${title(method)}</button>`;
    };
    const series = PLOTTED_METHODS.map((method) =>
      points
        .filter((point) => point.series === method)
        .map((point) =>
          this.#dot(
            point,
            Math.max(1, point.y),
            `${title(method)}, size ${point.x}: ${point.y.toLocaleString("en")} steps`,
          ),
        ),
    );
    const sizes = sizesOf(family);
    const [xLabel, xDomain] = [
      GENERATORS[family]?.sliders[0]?.label.toLowerCase() ?? "",
      [sizes[0], sizes.at(-1)] as [number, number],
    ];
    return html`
      <p class="reduction">A straight line here is exponential growth. A line ends where its method needs over 1.5 s or reaches its limit. Click a point to watch it.</p>
      <div class="tabs">${familyPicker(family, (picked) => this.#set("family", picked))}${PLOTTED_METHODS.map(toggle)}</div>
      ${chart({ width: this.#width, height: 430, xLabel, xDomain, yLabel: "steps", yDomain: [1, Math.max(100, ...points.map(({ y }) => y))], isLogarithmic: true, series })}`;
  }

  protected override render(): TemplateResult {
    const { state, done } = this.#sweep;
    return html`
      <div class="settings">
        ${experimentTabs(this.run)}
        <span class="position" role="status">${state === "running" ? "Measuring…" : state === "finished" ? "Finished" : "Cancelled"}</span>
        ${state === "running" ? html`<progress aria-label="Progress" value=${done}></progress><button type="button" @click=${() => this.#cancel()}>Cancel</button>` : nothing}
        ${state === "cancelled" ? html`<button type="button" @click=${() => this.#start()}>Measure again</button>` : nothing}
        <button type="button" @click=${() => this.#saveCsv()}>Save as CSV</button>
      </div>
      ${this.#settings.isPhase ? this.#phase() : this.#growth()}`;
  }
}

define("satscope-plot", PlotView);
