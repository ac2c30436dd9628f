import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import type { Button } from "../engine/types.ts";
import { sentence } from "../views/spans.ts";
import type { Practice } from "./practice.ts";
import { answerCard, notice } from "./prompt.ts";
import type { Run } from "./run.ts";

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

export function practiceBar(run: Run, practice: Practice, isReadOnly: boolean): TemplateResult {
  if (run.method && !run.method.choice) {
    return html`<p class="notice">${run.method.title} leaves no moves to practise. Choose another method.</p>`;
  }
  const exercise = run.shown?.exercise;
  const answer = run.isAtEnd ? run.progress?.answer : undefined;
  const feedback = practice.feedback?.step === run.step && !answer ? practice.feedback : undefined;
  const { moves, mistakes, hints, shown } = practice.score;
  const score = [
    counted(moves, "move"),
    counted(mistakes, "mistake"),
    counted(hints, "hint"),
    ...(shown > 0 ? [`${shown} shown`] : []),
    ...(practice.countedFrom > 0 ? [`counted from step ${Math.min(practice.countedFrom, run.steps)}`] : []),
  ].join(", ");
  const button = ({ pick, label, link, pressed }: Button): TemplateResult => html`
    <button type="button" data-link=${link || nothing} aria-pressed=${pressed ?? nothing}
      @click=${() => practice.attempt(pick, true)}>${label}</button>`;
  return html`
    ${run.failure ? nothing : notice(run)}
    <div class="exercise" role="group" aria-label="Your move">
      <p class="question" aria-live="polite">${answer ? `Finished: ${score}.` : exercise ? sentence(exercise.prompt) : "The method takes this step…"}</p>
      ${answer ? answerCard(answer) : html`<div class="offers">${repeat(exercise?.buttons ?? [], ({ label, link }, at) => `${at} ${label} ${link}`, button)}</div>`}
      <p class="feedback ${feedback?.kind ?? ""}" role="status">${feedback ? html`<strong>${feedback.kind === "hint" ? "Hint:" : "Not that:"}</strong> ${sentence(feedback.spans)}` : nothing}</p>
      <div class="buttons">
        ${
          answer
            ? nothing
            : html`<button type="button" aria-disabled=${!exercise} @click=${() => practice.hint()}>Hint</button>
              <button type="button" aria-disabled=${!exercise} @click=${() => practice.showMe()}>Show me</button>`
        }
        ${isReadOnly ? nothing : html`<button type="button" class=${answer ? "primary" : ""} @click=${() => practice.another()}>Another one</button>`}
        <button type="button" @click=${() => practice.startAgain()}>Start again</button>
        ${answer ? nothing : html`<span class="position">${score}</span>`}
      </div>
    </div>`;
}
