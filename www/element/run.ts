// One run as the page sees it: what was asked for, what the engine has found so far, and the step on show.

import type { Remote } from "comlink";
import { Engine, EngineStopped } from "../engine/client.ts";
import type { Host, Shown } from "../engine/host.ts";
import type { Action, Failure, Method, Opening, Progress, Query, View } from "../engine/types.ts";
import type { Figure } from "../layout/figure.ts";
import { END, printChoices } from "../link/fields.ts";
import { BLANK_REQUEST, type Request, setupOf } from "./request.ts";

const SLICE_MS = 15;
/** A run that ends within its first slice is drawn once, with its whole trace known. */
const FIRST_SLICE_MS = 60;
const PROGRESS_INTERVAL_MS = 250;
/** Running far ahead of a user who is not waiting for the end would only drain their battery. */
const PATIENCE_MS = 30_000;
/** The last figure of a longer run is slow to draw, so its preview follows the first picture. */
const PREVIEW_STEPS = 500;
const JUMP_STEPS = 200;
const LONGEST_FILE = 2 ** 27 + 2;
let nextId = 0;

export class Run {
  request = BLANK_REQUEST;
  /** The latest change of the request came from the editor. */
  wasTyped = false;
  /** The first picture is drawn and the whole engine is there, so what is less urgent may load. */
  isSettled = false;
  catalog: Method[] = [];
  opening: Opening | undefined;
  progress: Progress | undefined;
  shown: Shown | undefined;
  /** At step 0, the figure that the run will end with. */
  preview: Figure | undefined;
  failure: Failure | undefined;
  /** Why the engine stopped, if it did. */
  crash: string | undefined;
  /** A passing message, such as why a click did nothing. */
  notice = "";
  isExploring = false;
  wanted = 0;
  /** The step on show is far from the one before it. */
  hasJumped = false;
  view: Required<Omit<View, "selection">> & View = { picture: 0, scrolled: [], follows: true, selection: undefined };
  /** In a comparison, the two runs on show. */
  sides: Run[] = [];

  readonly id = nextId++;
  readonly #changed: () => void;
  #engine: Engine | undefined;
  /** Counts the loads, so that late replies to an earlier one are dropped. */
  #generation = 0;
  #opened = -1;
  #exploration: object | undefined;
  #showing: Promise<void> | undefined;
  #isStale = false;

  constructor(changed: () => void) {
    this.#changed = changed;
  }

  get method(): Method | undefined {
    return this.catalog.find((method) => method.name === this.opening?.method);
  }

  get step(): number {
    return this.shown?.step ?? 0;
  }

  get steps(): number {
    return this.progress?.steps ?? 0;
  }

  /** Differs whenever a link to the run would, for the same problem and settings. */
  get place(): string {
    const sides = this.sides.map((side) => side.place);
    return [this.wanted, this.view.picture, printChoices(this.request.choices), ...sides].join(" ");
  }

  /** Whether the step on show belongs to the request, and not to an earlier one. */
  get isCurrent(): boolean {
    return this.#opened === this.#generation && this.shown !== undefined;
  }

  /** The step asked for is still ahead of the engine. */
  get isChasing(): boolean {
    return this.isExploring && this.wanted > this.steps && !this.progress?.answer;
  }

  get isAtEnd(): boolean {
    return this.isCurrent && this.progress?.answer !== undefined && this.step === this.steps;
  }

  /** Starts again with some of the request changed. Choices belong to one run, so they go unless given. */
  async load(change: Partial<Request>, step = 0, picture?: number): Promise<void> {
    const generation = ++this.#generation;
    if (change.method && change.method !== this.request.method) this.view.picture = 0;
    this.request = { ...this.request, choices: [], ...change };
    const { request } = this;
    this.view.picture = picture ?? this.view.picture;
    this.wasTyped = false;
    this.wanted = step;
    this.notice = "";
    this.cancel();
    await this.#guarded(async () => {
      const engine = await Engine.get();
      if (generation !== this.#generation) return;
      if (engine !== this.#engine) this.#release();
      this.#engine = engine;
      if (engine.catalog.length > this.catalog.length) this.catalog = engine.catalog;
      const opened = await this.#call((host) => host.open(this.id, request.input, setupOf(request)));
      if (generation !== this.#generation) return;
      [this.failure, this.crash] = [opened.failure, undefined];
      if (!opened.value) return;
      const pictures = this.catalog.find(({ name }) => name === opened.value?.method)?.pictures.length ?? 0;
      const view = {
        picture: this.view.picture < pictures ? this.view.picture : 0,
        scrolled: [],
        follows: true,
        selection: undefined,
      };
      const slice = engine.hasWorker ? FIRST_SLICE_MS : SLICE_MS;
      const progress = await this.#call((host) => host.work(this.id, slice));
      const isShort = progress.steps <= PREVIEW_STEPS;
      const frame = await this.#frame(this.wanted, view, isShort ? progress : undefined);
      if (generation !== this.#generation) return;
      Object.assign(this, { opening: opened.value, view, ...frame });
      this.#opened = generation;
      this.#accept(progress);
      void this.explore();
      if (!isShort && progress.done && this.step === 0) setTimeout(() => this.#refresh(), PROGRESS_INTERVAL_MS);
    });
  }

  /** Lets the engine run ahead of the step on show, until the end or `cancel`. */
  async explore(): Promise<void> {
    const exploration = {};
    this.#exploration = exploration;
    const started = performance.now();
    let shownAt = started;
    await this.#guarded(async () => {
      while (this.#exploration === exploration && !this.progress?.done) {
        this.isExploring = true;
        const generation = this.#generation;
        const progress = await this.#call((host) => host.work(this.id, SLICE_MS));
        // Even after a cancel, the engine knows these steps and may show them.
        if (generation === this.#generation) this.#accept(progress);
        if (this.#exploration !== exploration) return;
        if (!progress.done && performance.now() - started > PATIENCE_MS && this.wanted < this.steps - 1000)
          return this.cancel();
        if (performance.now() - shownAt > PROGRESS_INTERVAL_MS) {
          shownAt = performance.now();
          this.#changed();
          if (this.wanted > this.step) void this.#refresh();
        }
      }
      if (this.#exploration !== exploration) return;
      const wasExploring = this.isExploring;
      this.isExploring = false;
      if (wasExploring || Math.min(this.wanted, this.steps) !== this.step) await this.#refresh();
    });
  }

  /** Stays at the step on show, and stops running ahead. */
  stop(): void {
    this.wanted = this.step;
    this.cancel();
  }

  cancel(): void {
    this.#exploration = undefined;
    this.isExploring = false;
    this.#changed();
  }

  close(): void {
    this.#generation++;
    this.cancel();
    this.#release();
  }

  #release(): void {
    this.#engine?.call((host) => host.close(this.id)).catch(() => undefined);
  }

  settle(): Promise<void> {
    return this.#guarded(async () => {
      this.catalog = (await Engine.get()).catalog;
      this.isSettled = true;
    });
  }

  edit(input: string): Promise<void> {
    const loading = this.load({ input });
    this.wasTyped = true;
    return loading;
  }

  tell(notice: string): void {
    this.notice = notice;
    this.#changed();
  }

  goTo(step: number): Promise<void> {
    this.wanted = Math.max(0, step);
    Object.assign(this.view, { follows: true, selection: undefined });
    this.notice = "";
    return this.#refresh();
  }

  /** Counts from the step last asked for, so that quick presses add up. */
  move(by: number): Promise<void> {
    return this.goTo(Math.min(Math.min(this.wanted, this.steps) + by, this.steps));
  }

  async goToNearest(query: Query): Promise<void> {
    if (!this.isCurrent) return;
    await this.#guarded(async () => {
      const found = await this.#call((host) => host.find(this.id, Math.min(this.wanted, this.steps), query));
      if (found === undefined && !query.kind.endsWith("-big"))
        this.notice = `Nothing ${this.progress?.answer ? "in the rest of this run" : "in the steps so far"} matches.`;
      else await this.goTo(found ?? (query.kind === "next-big" ? this.steps : 0));
    });
  }

  showPicture(picture: number): Promise<void> {
    this.view.picture = picture;
    return this.goTo(this.wanted);
  }

  scrolled(id: string, middle: number, isOutside: boolean): void {
    const isNew = !this.view.scrolled.some(([list, row]) => list === id && row === middle);
    this.view.scrolled = [...this.view.scrolled.filter(([list]) => list !== id), [id, middle]];
    if (!isOutside || !isNew) return;
    this.view.follows = false;
    void this.#refresh();
  }

  /**
   * Makes the move at the nearest choice where it is legal, looking back from step `from`.
   * An id that starts with ? is part of a move, such as the first of two clauses, and only changes the view.
   */
  async choose(action: Action, from = this.step): Promise<void> {
    if (!this.isCurrent) return;
    if (action.kind !== "move") {
      Object.assign(this.view, { follows: false, selection: action.kind === "select" ? action.selection : undefined });
      return this.#refresh();
    }
    const { id } = action;
    await this.#guarded(async () => {
      const step = await this.#call((host) => host.stepForMove(this.id, from, id));
      if (step === undefined) this.notice = "That cannot be chosen: it is no legal move at any choice up to here.";
      else
        await this.load(
          { choices: [...this.request.choices.filter((choice) => choice.step < step), { step, id }] },
          step,
        );
    });
  }

  async loadFile(file: Blob): Promise<void> {
    await this.#guarded(async () => {
      // The engine refuses what is too long by its length alone, so no more than that is read.
      const bytes = new Uint8Array(await file.slice(0, LONGEST_FILE).arrayBuffer());
      const { value, failure } = await (await Engine.get()).call((host) => host.decode(bytes));
      if (failure) this.notice = failure.message;
      else
        await this.load({
          input: value ?? "",
          question: "",
          notation: "",
          options: { ...this.request.options, order: "", rounds: "" },
        });
    });
  }

  /** Asks the engine something about this run. Undefined if the engine stops instead. */
  async ask<T>(question: (host: Remote<Host>, id: number) => Promise<T>): Promise<T | undefined> {
    let answer: T | undefined;
    await this.#guarded(async () => {
      answer = await this.#call((host) => question(host, this.id));
    });
    return answer;
  }

  #accept(progress: Progress): void {
    const refused = progress.refused[0]?.choice;
    if (refused && this.request.choices.some((choice) => choice.step >= refused.step)) {
      this.request = { ...this.request, choices: this.request.choices.filter((choice) => choice.step < refused.step) };
      this.notice = `The choice for step ${refused.step} does not fit this run, so the default is taken from there.`;
    }
    this.progress = progress;
  }

  async #frame(step: number, view: View, progress?: Progress): Promise<Pick<Run, "shown" | "preview">> {
    const shown = await this.#call((host) => host.frame(this.id, step, view));
    const hasPreview =
      this.request.mode !== "practice" &&
      shown.step === 0 &&
      shown.figure &&
      shown.figure.boxes.length <= 1 + shown.figure.guides.length &&
      progress?.answer &&
      progress.steps > 0;
    const last = hasPreview ? await this.#call((host) => host.frame(this.id, END, view)) : undefined;
    return { shown, preview: last?.figure };
  }

  /** At most one frame is under way. Whatever is asked for meanwhile is fetched once, after it. */
  #refresh(): Promise<void> {
    if (this.#engine?.isStopped) return this.load({ choices: this.request.choices }, this.wanted);
    this.#isStale = true;
    this.#showing ??= this.#guarded(async () => {
      while (this.#isStale && this.isCurrent) {
        this.#isStale = false;
        const generation = this.#generation;
        const frame = await this.#frame(this.wanted, this.view, this.progress);
        const hasJumped = Math.abs((frame.shown?.step ?? 0) - this.step) > JUMP_STEPS;
        if (generation === this.#generation) Object.assign(this, frame, { hasJumped });
        this.#changed();
      }
    }).finally(() => {
      this.#showing = undefined;
    });
    return this.#showing;
  }

  #call<T>(action: (host: Remote<Host>) => Promise<T>): Promise<T> {
    return this.#engine?.call(action) ?? Promise.reject(new EngineStopped("It has not started."));
  }

  async #guarded(action: () => Promise<void>): Promise<void> {
    try {
      await action();
    } catch (error) {
      if (!(error instanceof EngineStopped)) throw error;
      this.crash = error.message;
      this.cancel();
    }
    this.#changed();
  }
}
