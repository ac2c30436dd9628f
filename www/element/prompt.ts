// The line under the sentence: a problem, the answer, or the moves that the user may make.

import { html, nothing, type TemplateResult } from "lit";
import type { Answer, Offer } from "../engine/types.ts";
import { chip } from "../views/spans.ts";
import { nextActions } from "./next-actions.ts";
import type { Playback } from "./playback.ts";
import type { Run } from "./run.ts";

export function answerCard({ verdict, headline, detail, model, remarks, check }: Answer): TemplateResult {
  return html`
    <div class="answer ${verdict}" role="status" tabindex="0">
      <strong>${headline}</strong>
      <span>${detail}</span>
      ${model.map(chip)}
      ${remarks.map((remark) => html`<span>${remark}</span>`)}
      ${check?.passed ? html`<span class="checked">✓ ${check.text}</span>` : nothing}
      ${check?.passed === false ? html`<span class="unconfirmed">${check.text}</span>` : nothing}
    </div>`;
}

function offers(run: Run, playback: Playback, lead: string, moves: Offer[], from: number): TemplateResult {
  const choose = (offer: Offer): void => {
    playback.pause();
    void run.choose({ kind: "move", id: offer.id }, from);
  };
  return html`
    <span class="lead">${lead}</span>
    <span class="offers" role="group" aria-label=${lead}>
      ${moves.map((offer) => html`<button type="button" data-link=${offer.link || nothing} @click=${() => choose(offer)}>${offer.label}</button>`)}
    </span>`;
}

function choices(run: Run, playback: Playback): TemplateResult | typeof nothing {
  const [noun, shown] = [run.method?.choice, run.shown];
  if (!noun || !shown) return nothing;
  if (shown.next.length > 0) return offers(run, playback, `Choose the next ${noun}:`, shown.next, shown.step);
  if (shown.instead.length > 0) return offers(run, playback, `Change this ${noun} to:`, shown.instead, shown.step - 1);
  return run.method?.abilities.decides_literals
    ? html`<span class="lead">Click any literal to decide it instead.</span>`
    : nothing;
}

function undo(run: Run): TemplateResult | typeof nothing {
  const { choices } = run.request;
  const last = choices.at(-1);
  if (!last) return nothing;
  return html`<button type="button" @click=${() => run.load({ choices: choices.slice(0, -1) }, last.step - 1)}>Undo last choice</button>`;
}

export function trouble(run: Run): TemplateResult | typeof nothing {
  if (run.crash !== undefined) {
    return html`
      <div class="trouble" role="alert">
        The engine stopped: ${run.crash} Your input is kept.
        <button type="button" @click=${() => run.load({ choices: run.request.choices })}>Restart</button>
      </div>`;
  }
  const { failure } = run;
  if (!failure) return nothing;
  if (!run.request.input.trim() && failure.kind === "input")
    return html`<p class="notice">${failure.message}</p>${notice(run)}`;
  const place = failure.kind === "input" ? `Line ${failure.line}, column ${failure.column}: ` : "";
  return html`<div class="trouble" role="alert">${place}${failure.message}</div>${notice(run)}`;
}

export function notice(run: Run): TemplateResult | typeof nothing {
  return run.notice ? html`<p class="notice" role="status">${run.notice}</p>` : nothing;
}

export function prompt(run: Run, playback: Playback, hasChoices: boolean): TemplateResult {
  const answer = run.isAtEnd ? run.progress?.answer : undefined;
  const line = html`<div class="prompt">${answer ? answerCard(answer) : choices(run, playback)}${hasChoices ? undo(run) : nothing}</div>`;
  return html`${run.failure ? nothing : notice(run)}${answer || hasChoices ? line : nothing}${hasChoices ? nextActions(run) : nothing}`;
}
