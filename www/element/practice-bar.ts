import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import type { Button } from "../engine/types.ts";
import type { Practice } from "../run/practice.ts";
import type { Workspace } from "../run/workspace.ts";
import { sentence } from "../views/spans.ts";
import { answerCard, notice } from "./prompt.ts";

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** The exercises in which a button has been pressed that the next question may not have. */
const owedFocus = new WeakSet<Practice>();

/** To be called after each update. A keyboard user whose button is gone must not be thrown back to the top. */
export function keepFocusInExercise(root: ParentNode, practice: Practice): void {
  if (!practice.isIdle || !owedFocus.delete(practice) || root.querySelector(".exercise:focus-within")) return;
  root.querySelector<HTMLElement>(".exercise button")?.focus({ preventScroll: true });
}

export function practiceBar(workspace: Workspace, practice: Practice): TemplateResult {
  const { viewer, isReadOnly } = workspace;
  const { method, cursor, answer } = viewer;
  const press = (action: () => Promise<void>) => (): void => {
    owedFocus.add(practice);
    void action();
  };
  const another = async (): Promise<void> => (await import("../lab/another.ts")).loadAnother(workspace);
  if (method && !method.choice) {
    return html`<p class="notice">${method.title} leaves no moves to practise. Choose another method.</p>`;
  }
  const exercise = cursor?.shown.exercise;
  const feedback = answer ? undefined : practice.feedback;
  const { moves, mistakes, hints, shown } = practice.score;
  const score = [
    counted(moves, "move"),
    counted(mistakes, "mistake"),
    counted(hints, "hint"),
    ...(shown > 0 ? [`${shown} shown`] : []),
    ...(practice.countedFrom > 0 ? [`counted from step ${Math.min(practice.countedFrom, cursor?.steps ?? 0)}`] : []),
  ].join(", ");
  const button = ({ pick, label, link, pressed }: Button): TemplateResult => html`
    <button type="button" data-link=${link || nothing} aria-pressed=${pressed ?? nothing}
      @click=${press(() => practice.attempt(pick))}>${label}</button>`;
  return html`
    ${viewer.trouble ? nothing : notice(viewer)}
    <div class="exercise" role="group" aria-label="Your move">
      <p class="question" aria-live="polite">${answer ? `Finished: ${score}.` : exercise ? sentence(exercise.prompt) : "The method takes this step…"}</p>
      ${answer ? answerCard(answer) : html`<div class="offers">${repeat(exercise?.buttons ?? [], ({ label, link }, at) => `${at} ${label} ${link}`, button)}</div>`}
      <p class="feedback ${feedback?.kind ?? ""}" role="status">${feedback ? html`<strong>${feedback.kind === "hint" ? "Hint:" : "Not that:"}</strong> ${sentence(feedback.spans)}` : nothing}</p>
      <div class="buttons">
        ${
          answer
            ? nothing
            : html`<button type="button" aria-disabled=${!exercise} @click=${() => practice.hint()}>Hint</button>
              <button type="button" aria-disabled=${!exercise} @click=${press(() => practice.showMe())}>Show me</button>`
        }
        ${isReadOnly ? nothing : html`<button type="button" class=${answer ? "primary" : ""} @click=${another}>Another one</button>`}
        <button type="button" @click=${() => practice.startAgain()}>Start again</button>
        ${answer ? nothing : html`<span class="position">${score}</span>`}
      </div>
    </div>`;
}
