// The middle of the element: the picture, what the step did, and what can be done next.

import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import type { List, Method } from "../engine/types.ts";
import { describe } from "../views/describe.ts";
import "../views/figure-view.ts";
import "../views/list-view.ts";
import { END } from "../link/fields.ts";
import type { ListActions } from "../views/list-view.ts";
import { sentence } from "../views/spans.ts";
import { withTerms } from "./glossary.ts";
import type { Playback } from "./playback.ts";
import { icon } from "./player-bar.ts";
import type { Run } from "./run.ts";

export function lists(run: Run, shown: List[]): unknown {
  const actions: ListActions = {
    scrolled: (id, middle, isOutside) => run.scrolled(id, middle, isOutside),
    reorder: (names) =>
      run.load({ options: { ...run.request.options, order: names.join(" ") } }, run.step > 0 ? END : 0),
  };
  return repeat(
    shown,
    (list) => list.id,
    (list) =>
      html`<satscope-list .list=${list} .actions=${actions} .follows=${run.view.follows} .style=${`--rows:${Math.min(list.total, 12)}`}></satscope-list>`,
  );
}

export function pictureTabs(run: Run): TemplateResult | typeof nothing {
  const titles = run.method?.pictures ?? [];
  if (titles.length < 2) return nothing;
  const tab = (title: string, index: number): TemplateResult =>
    html`<button type="button" aria-pressed=${index === run.view.picture} @click=${() => run.showPicture(index)}>${title}</button>`;
  return html`<div class="tabs" role="group" aria-label="Picture">${titles.map(tab)}</div>`;
}

export function picture(run: Run, playback: Playback): TemplateResult {
  const { shown, preview } = run;
  const content = shown?.scene.picture;
  if (!content)
    return html`<div class="picture"><p class="waiting">${run.failure || run.crash ? "" : "Starting…"}</p></div>`;
  if (content.kind === "lists")
    return html`<div class="picture"><div class="lists with-${content.lists.at(-1)?.id}">${lists(run, content.lists)}</div></div>`;
  const title = run.method?.pictures[run.view.picture] ?? "Picture";
  const invitation = html`<button type="button" class="primary invitation" @click=${() => playback.play()}>${icon("play")}Watch it grow</button>`;
  return html`
    <div class="picture ${preview ? "preview" : ""}">
      <satscope-figure .figure=${preview ?? shown.figure} .run=${run.opening} .description=${`${title} at step ${shown.step}`}></satscope-figure>
      ${preview && !playback.isPlaying ? html`<div class="welcome">${invitation}<p>${run.method?.introduction}</p></div>` : nothing}
      <ul class="unseen" aria-label="${title} as text">
        ${playback.isPlaying ? nothing : describe(content).map(({ depth, text }) => html`<li aria-level=${depth + 1}>${text}</li>`)}
      </ul>
    </div>`;
}

function rules(method: Method | undefined, current: string | undefined): TemplateResult {
  const rule = ([name, statement]: [string, string]): TemplateResult =>
    html`<li title=${statement} aria-current=${name === current ? "step" : nothing}>${name}</li>`;
  return html`<ul class="rule-names" aria-label="Rules">${method?.rules.map(rule)}</ul>`;
}

export function narration(run: Run, playback: Playback): TemplateResult {
  const scene = run.shown?.scene;
  // Faster than it can be spoken, the sentence would only pile up in a screen reader's queue.
  const isLive = !playback.isPlaying || playback.rate < 1;
  return html`
    <div class="narration">
      ${rules(run.method, scene?.rule)}
      <p class="sentence" aria-live=${isLive ? "polite" : "off"} aria-atomic="true">${sentence(scene?.sentence ?? [], withTerms)}</p>
    </div>`;
}

export function state(run: Run): TemplateResult {
  const scene = run.shown?.scene;
  return html`
    ${lists(run, scene?.lists ?? [])}
    <dl class="counts">${scene?.counts.map(([name, count]) => html`<div><dt>${name}</dt><dd>${count}</dd></div>`)}</dl>`;
}
