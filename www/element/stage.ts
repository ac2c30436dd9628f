// The middle of the element: the picture, what the step did, and what can be done next.

import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import type { List, Method } from "../engine/types.ts";
import { describe } from "../views/describe.ts";
import "../views/figure-view.ts";
import "../views/list-view.ts";
import { END } from "../run/request.ts";
import type { Viewer } from "../run/viewer.ts";
import type { ListActions } from "../views/list-view.ts";
import { sentence } from "../views/spans.ts";
import { withTerms } from "./glossary.ts";

import { icon } from "./player-bar.ts";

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
  return repeat(
    shown,
    (list) => list.id,
    (list) =>
      html`<satscope-list .list=${list} .actions=${actions} .follows=${viewer.cursor?.view.follows} .style=${`--rows:${Math.min(list.total, 12)}`}></satscope-list>`,
  );
}

export function pictureTabs(viewer: Viewer): TemplateResult | typeof nothing {
  const titles = viewer.method?.pictures ?? [];
  if (titles.length < 2) return nothing;
  const tab = (title: string, index: number): TemplateResult =>
    html`<button type="button" aria-pressed=${index === viewer.cursor?.view.picture} @click=${() => viewer.player.showPicture(index)}>${title}</button>`;
  return html`<div class="tabs" role="group" aria-label="Picture">${titles.map(tab)}</div>`;
}

export function picture(viewer: Viewer): TemplateResult {
  const { cursor, player } = viewer;
  if (!cursor) return html`<div class="picture"><p class="waiting">${viewer.trouble ? "" : "Starting…"}</p></div>`;
  const { shown, preview } = cursor;
  const content = shown.scene.picture;
  if (content.kind === "lists")
    return html`<div class="picture"><div class="lists with-${content.lists.at(-1)?.id}">${lists(viewer, content.lists)}</div></div>`;
  const title = viewer.method?.pictures[cursor.view.picture] ?? "Picture";
  const invitation = html`<button type="button" class="primary invitation" @click=${() => player.play()}>${icon("play")}Watch it grow</button>`;
  return html`
    <div class="picture ${preview ? "preview" : ""}">
      <satscope-figure .figure=${preview ?? shown.figure} .run=${cursor.run} .description=${`${title} at step ${shown.step}`}></satscope-figure>
      ${preview && !player.isPlaying ? html`<div class="welcome">${invitation}<p>${viewer.method?.introduction}</p></div>` : nothing}
      <ul class="unseen" aria-label="${title} as text">
        ${player.isPlaying ? nothing : describe(content).map(({ depth, text }) => html`<li aria-level=${depth + 1}>${text}</li>`)}
      </ul>
    </div>`;
}

function rules(method: Method | undefined, current: string | undefined): TemplateResult {
  const rule = ([name, statement]: [string, string]): TemplateResult =>
    html`<li title=${statement} aria-current=${name === current ? "step" : nothing}>${name}</li>`;
  return html`<ul class="rule-names" aria-label="Rules">${method?.rules.map(rule)}</ul>`;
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

export function state(viewer: Viewer): TemplateResult {
  const scene = viewer.cursor?.shown.scene;
  return html`
    ${lists(viewer, scene?.lists ?? [])}
    <dl class="counts">${scene?.counts.map(([name, count]) => html`<div><dt>${name}</dt><dd>${count}</dd></div>`)}</dl>`;
}
