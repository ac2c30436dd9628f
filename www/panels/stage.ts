// The middle of the element: the picture, what the step did, and what can be done next.

import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import type { CodeLine, List, Method, Rule, TreeShape } from "../engine/types.ts";
import { ruleName } from "../engine/words.ts";
import { describe } from "../views/describe.ts";
import "../views/figure-view.ts";
import "../views/list-view.ts";
import { END } from "../link/request.ts";
import type { Viewer } from "../run/viewer.ts";
import { history } from "../views/history.ts";
import type { ListActions } from "../views/list-view.ts";
import { overview } from "../views/overview.ts";
import { chip, sentence } from "../views/spans.ts";
import { wall } from "../views/wall.ts";
import { withTerms } from "./glossary.ts";

import { icon } from "./player-bar.ts";

const NARROW_PICTURE = 700;
const RULES_IN_A_NARROW_ROW = 8;

function reorder(viewer: Viewer, shown: string[], name: string, by: number): void {
  // While the run for an earlier move loads, the list on show is behind the order that was asked for.
  const asked = viewer.request.options.order?.split(" ") ?? [];
  const isBehind = !viewer.current && asked.length === shown.length && shown.every((one) => asked.includes(one));
  const before = isBehind ? asked : shown;
  const to = before.indexOf(name) + by;
  if (by === 0 || to < 0 || to >= before.length) return;
  const order = before.filter((other) => other !== name);
  order.splice(to, 0, name);
  const options = { ...viewer.request.options, order: order.join(" ") };
  void viewer.change({ options }, viewer.cursor?.step ? END : undefined);
}

function lists(viewer: Viewer, shown: List[]): unknown {
  const actions: ListActions = {
    scrolled: (id, middle, isOutside) =>
      viewer.current && void viewer.guard(viewer.current.scrolled(id, middle, isOutside)),
    reorder: (shown, name, by) => reorder(viewer, shown, name, by),
  };
  const kind = viewer.cursor?.shown.scene.transition?.kind;
  const unwinds = viewer.player.paceMs > 0 && (kind === "backtrack" || kind === "backjump");
  return repeat(
    viewer.isSet ? shown.filter(({ reorders }) => !reorders) : shown,
    (list) => list.id,
    (list) =>
      html`<satscope-list .unwinds=${unwinds} .list=${list} .actions=${actions} .follows=${viewer.cursor?.view.follows} .style=${`--rows:${Math.min(list.total, 16)}`} class=${list.rows.length < list.total ? "windowed" : ""}></satscope-list>`,
  );
}

export function pictureTabs(viewer: Viewer): TemplateResult | typeof nothing {
  const titles = viewer.method?.pictures ?? [];
  if (titles.length < 2) return nothing;
  const tab = (title: string, index: number): TemplateResult =>
    html`<button type="button" aria-pressed=${index === viewer.cursor?.view.picture} @click=${() => viewer.player.showPicture(index)}>${title}</button>`;
  return html`<div class="tabs" role="group" aria-label="Picture">${titles.map(tab)}</div>`;
}

/** A search that is all in the picture needs none, unless it is compared with `rivals`. */
function searchOverview({ cursor, player }: Viewer, rivals: TreeShape[] | undefined): TemplateResult | undefined {
  const shape = cursor?.run.progress.tree;
  if (!shape || cursor.run.request.isPractice || (!rivals && cursor.run.progress.is_roomy)) return undefined;
  const { step, figure } = cursor.shown;
  const leaves =
    figure?.boxes.filter(({ item }) => item.tone === "conflict").map(({ item }) => item.step ?? step) ?? [];
  const goTo = (wanted: number): void => {
    player.pause();
    player.goTo(wanted);
  };
  return overview({
    shape,
    scale: [shape, ...(rivals ?? [])],
    step,
    isAtEnd: cursor.isAtEnd,
    firstOnShow: Math.min(step, ...leaves),
    goTo,
  });
}

export function picture(viewer: Viewer, rivals?: TreeShape[]): TemplateResult {
  const { cursor, player } = viewer;
  if (!cursor) return html`<div class="picture"><p class="waiting">${viewer.trouble ? "" : "Starting…"}</p></div>`;
  const { shown, preview } = cursor;
  const content = shown.scene.picture;
  const whole = searchOverview(viewer, rivals);
  const kinds = `picture ${whole ? "with-overview" : ""} ${preview ? "preview" : ""}`;
  if (content.kind === "lists")
    return html`<div class=${kinds}><div class="lists with-${content.lists.at(-1)?.id}">${lists(viewer, content.lists)}</div>${whole}</div>`;
  const onWidth = (width: number): void =>
    void (viewer.current && viewer.guard(viewer.current.setNarrow(width < NARROW_PICTURE)));
  const figure = preview ?? shown.figure;
  const still = figure && { figure, step: preview ? Number.NaN : shown.step, transition: shown.scene.transition };
  const title = viewer.method?.pictures[cursor.view.picture] ?? "Picture";
  const invitation = html`<button type="button" class="primary invitation" @click=${() => player.play()}>${icon("play")}Watch it grow</button>`;
  return html`
    <div class=${kinds}>
      <satscope-figure .onWidth=${onWidth} .paceMs=${player.paceMs} .still=${still} .run=${cursor.run} .description=${`${title} at step ${shown.step}`}></satscope-figure>
      ${whole}
      ${cursor.isBare && !player.isPlaying ? html`<div class="welcome">${invitation}<p>${viewer.method?.introduction}</p></div>` : nothing}
      <ul class="unseen" aria-label="${title} as text">
        ${player.isPlaying ? nothing : describe(content).map(({ depth, text }) => html`<li aria-level=${depth + 1}>${text}</li>`)}
      </ul>
    </div>`;
}

function rules(method: Method | undefined, current: Rule | undefined): TemplateResult {
  const rule = (each: Rule): TemplateResult =>
    html`<li title=${each.statement} aria-current=${each.id === current?.id ? "step" : nothing}>${ruleName(each)}</li>`;
  const areMany = (method?.rules.length ?? 0) > RULES_IN_A_NARROW_ROW;
  return html`<ul class="rule-names ${areMany ? "many" : ""}" aria-label="Rules">${method?.rules.map(rule)}</ul>`;
}

export function narration(viewer: Viewer): TemplateResult {
  const scene = viewer.cursor?.shown.scene;
  // Faster than it can be spoken, the sentence would only pile up in a screen reader's queue.
  const isLive = !viewer.player.isPlaying || viewer.player.rate < 1;
  return html`
    <div class="narration">
      ${rules(viewer.method, scene?.rule)}
      <p class="sentence" aria-live=${isLive ? "polite" : "off"} aria-atomic="true">${sentence(scene?.sentence ?? [], withTerms)}</p>
    </div>`;
}

/** On a phone the clauses are far below, so the one that the step is about stands by the sentence. */
export function citedClause({ cursor }: Viewer): TemplateResult | typeof nothing {
  const cited = cursor?.shown.scene.lists.filter(({ id }) => id === "clauses" || id === "learned") ?? [];
  const [row] = cited.flatMap(({ rows, start, focus }) => (focus === undefined ? [] : (rows[focus - start] ?? [])));
  const chips = row?.spans.map((span) => chip({ ...span, pick: undefined }));
  return cited.length > 0
    ? html`<p class="cited" aria-hidden="true"><small>${row?.label}</small>${chips}</p>`
    : nothing;
}

export function pseudocode({ method, cursor }: Viewer, isOpen: boolean): TemplateResult | typeof nothing {
  if (!method) return nothing;

  const line = ([text, rules]: CodeLine): TemplateResult =>
    html`<li aria-current=${rules.some(({ id }) => id === cursor?.shown.scene.rule?.id) ? "step" : nothing} .style=${`--indent:${text.search(/\S/)}`}>${text.trim()}</li>`;
  return html`<details class="code" ?open=${isOpen}><summary>Pseudocode</summary><ol>${method.pseudocode.map(line)}</ol></details>`;
}

export function state(viewer: Viewer, code: unknown): TemplateResult {
  const scene = viewer.cursor?.shown.scene;
  return html`
    ${lists(viewer, scene?.lists ?? [])}${scene?.wall ? wall(scene.wall) : nothing}${scene?.plot ? history(scene.plot) : nothing}${code}
    <dl class="counts">${scene?.counts.map(([{ label }, number]) => html`<div><dt>${label}</dt><dd>${number}</dd></div>`)}</dl>`;
}
