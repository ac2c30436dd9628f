// One problem in two elements, with their counts. The outer run holds both sides' settings, so one link restores them.

import { html, nothing, type TemplateResult } from "lit";
import { fieldValue } from "../element/method-panel.ts";
import type { Playback } from "../element/playback.ts";
import type { Request } from "../element/request.ts";
import type { Run } from "../element/run.ts";
import { OWNER, PLAYBACK, RUN, SatScope } from "../element/sat-scope.ts";
import type { Choice } from "../engine/types.ts";
import { END, parseChoices, parseStep } from "../link/fields.ts";
import { define, InnerView } from "../views/view.ts";
import { COMPARISONS } from "./comparisons.ts";

const PREFIX = "versus-";
type Side = Omit<Request, "choices">;

function sidesOf({ input, method, question, notation, options }: Request): [Side, Side] {
  const { versus = method === "dpll" ? "cdcl" : "dpll", ...rest } = options;
  const entries = Object.entries(rest);
  const shared = { input, question, notation, mode: "watch" } as const;
  const right = entries
    .filter(([name]) => name.startsWith(PREFIX))
    .map(([name, value]) => [name.slice(PREFIX.length), value]);
  return [
    { ...shared, method, options: Object.fromEntries(entries.filter(([name]) => !name.startsWith(PREFIX))) },
    { ...shared, method: versus, options: Object.fromEntries(right) },
  ];
}

const keyOf = ({ input, method, question, notation, options }: Side): string =>
  JSON.stringify([input, method, question, notation, Object.entries(options).sort()]);

interface Place {
  step: number;
  picture?: number;
  choices: Choice[];
}

/**
 * Where a link has put the sides, if it says. From then on each side knows its own place, so this is taken off the
 * outer run.
 */
function takePlaces(run: Run): [Place, Place] | undefined {
  const { "versus-step": step, "versus-picture": picture, "versus-choices": choices, ...options } = run.request.options;
  if ((step ?? picture ?? choices) === undefined && run.wanted === 0) return undefined;
  const first = { step: run.wanted, picture: run.view.picture, choices: run.request.choices };
  const second = {
    step: parseStep(step ?? "") ?? first.step,
    picture: Number.parseInt(picture ?? "", 10) || 0,
    choices: parseChoices(choices ?? "") ?? [],
  };
  [run.request, run.wanted] = [{ ...run.request, options, choices: [] }, 0];
  return [first, second];
}

class CompareView extends InnerView {
  static override properties = { run: { hasChanged: () => true }, playback: {}, isReadOnly: {} };
  declare run: Run;
  /** The outer element's, which says whether both sides are to play. */
  declare playback: Playback;
  declare isReadOnly: boolean;

  /** What each side was last told, or last told us. */
  readonly #keys = ["", ""];
  #place = "";
  #isPlaying = false;
  readonly #scopes = [0, 1].map((index) => {
    const scope = Object.assign(new SatScope(), { panels: "method options sentence" });
    scope[PLAYBACK].rate = 4;
    scope[OWNER] = () => this.#sideChanged(index);
    void scope[RUN].settle();
    return scope;
  });

  #sideChanged(index: number): void {
    const [left, right] = this.#scopes.map((scope) => scope[RUN].request) as [Request, Request];
    const key = keyOf(index === 0 ? left : right);
    if (key !== this.#keys[index] && this.#keys[index]) {
      this.#keys[index] = key;
      void this.#scopes[index]?.[RUN].goTo(END);
      const prefixed = Object.entries(right.options).map(([name, value]) => [PREFIX + name, value]);
      void this.run.load({
        method: left.method,
        options: { ...left.options, versus: right.method, ...Object.fromEntries(prefixed) },
      });
    }
    const { place } = this.run;
    // The outer run's owner keeps the address.
    if (place !== this.#place) this.run.tell(this.run.notice);
    this.#place = place;
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.run.sides = [];
    this.playback.pause();
  }

  protected override willUpdate(): void {
    if (this.run.isExploring) this.run.cancel();
    if (!this.isConnected || this.run.request.mode !== "compare") return;
    this.run.sides = this.#scopes.map((scope) => scope[RUN]);
    // Bad input is told once, by the outer element. A bad option is mended in its side.
    if (!this.run.isCurrent && (this.run.failure?.kind ?? "input") === "input") return;
    const places = takePlaces(this.run);
    for (const [index, side] of sidesOf(this.run.request).entries()) {
      if (!places && keyOf(side) === this.#keys[index]) continue;
      this.#keys[index] = keyOf(side);
      const { step, picture, choices } = places?.[index] ?? { step: END, choices: [] };
      void this.run.sides[index]?.load({ ...side, choices }, step, picture);
    }
  }

  protected override updated(): void {
    const [playbacks, isWanted] = [this.#scopes.map((scope) => scope[PLAYBACK]), this.playback.isPlaying];
    if (isWanted !== this.#isPlaying && (!isWanted || this.#scopes.every((scope) => scope[RUN].isCurrent))) {
      this.#isPlaying = isWanted;
      for (const playback of playbacks) void (isWanted ? playback.play() : playback.pause());
    }
    if (this.#isPlaying && !playbacks.some((playback) => playback.isPlaying)) this.playback.pause();
  }

  #readyMade(): TemplateResult {
    const open = (event: Event): void => {
      void this.run.load(COMPARISONS[Number(fieldValue(event))]?.[1] ?? {});
    };
    return html`
      <select aria-label="Ready-made comparisons" @change=${open}>
        <option selected disabled>Ready-made comparisons…</option>
        ${COMPARISONS.map(([title], index) => html`<option value=${index}>${title}</option>`)}
      </select>`;
  }

  #table(isStale: boolean): TemplateResult {
    const runs = this.#scopes.map((scope) => scope[RUN]);
    const counts = runs.map(
      (run) => new Map([["steps", run.step.toLocaleString("en")], ...(run.shown?.scene.counts ?? [])]),
    );
    const names = [...new Set(counts.flatMap((side) => [...side.keys()]))];
    const row = (run: Run, index: number): TemplateResult =>
      html`<tr><th scope="row">${index === 0 ? "First" : "Second"}: ${run.method?.title}</th>${names.map((name) => html`<td>${counts[index]?.get(name) ?? "–"}</td>`)}</tr>`;
    return html`
      <div class="tally" ?inert=${isStale} tabindex="0" role="group" aria-label="Counts at the steps shown">
        <table .style=${`--counts:${names.length + 1}`}><tr><td></td>${names.map((name) => html`<th scope="col">${name}</th>`)}</tr>${runs.map(row)}</table>
      </div>`;
  }

  protected override render(): TemplateResult {
    const isStale = this.run.failure?.kind === "input";
    const both = (label: string, action: (run: Run) => Promise<void>): TemplateResult => {
      const act = (): void => {
        for (const scope of this.#scopes) {
          scope.pause();
          void action(scope[RUN]);
        }
      };
      return html`<button type="button" @click=${act}>${label}</button>`;
    };
    return html`
      <div class="settings">
        <button type="button" class="primary" @click=${() => this.playback.toggle()}>${this.playback.isPlaying ? "Pause both" : "Play both"}</button>
        ${both("Start", (run) => run.goTo(0))}${both("Back", (run) => run.move(-1))}${both("Step", (run) => run.move(1))}
        ${both("Big step", (run) => run.goToNearest({ kind: "next-big" }))}${both("End", (run) => run.goTo(END))}
        ${this.#scopes.some((scope) => scope[RUN].isExploring) ? html`<span role="status">Working…</span>${both("Cancel", async (run) => run.stop())}` : nothing}
        ${this.isReadOnly ? nothing : this.#readyMade()}
      </div>
      ${this.#table(isStale)}
      <div class="sides" ?inert=${isStale}>${this.#scopes}</div>`;
  }
}

define("satscope-compare", CompareView);
