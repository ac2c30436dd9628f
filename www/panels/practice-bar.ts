import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { repeat } from "lit/directives/repeat.js";
import type { Button } from "../engine/types.ts";
import { counted } from "../engine/words.ts";
import { practiceRules } from "../link/request.ts";
import type { Feedback } from "../run/feedback.ts";
import type { OwnLine } from "../run/own-lines.ts";
import type { Check, Practice } from "../run/practice.ts";
import type { Workspace } from "../run/workspace.ts";
import { sentence } from "../views/spans.ts";
import { scoreInWords } from "../work/record.ts";
import { markedLine } from "./line-list.ts";
import { answerCard, notice } from "./prompt.ts";
import { edited, selectLine, stepBox } from "./step-box.ts";

const LEADS: Record<Feedback["kind"], string> = {
  mistake: "Not that:",
  unreadable: "Not checked:",
  hint: "Hint:",
  note: "",
};
const LEVELS = ["Same size", "Easy", "Medium", "Hard"];

/** Ctrl+Z, and Ctrl+Shift+Z or Ctrl+Y, unless there is typing that they could be about. */
export function handlePracticeKey(event: KeyboardEvent, practice: Practice): void {
  const [target, key] = [event.composedPath()[0] as HTMLTextAreaElement, event.key.toLowerCase()];
  if (event.defaultPrevented || !(event.ctrlKey || event.metaKey) || event.altKey || !["z", "y"].includes(key)) return;
  const isTyping = target.closest(".step-box")
    ? edited.has(target) && target.value
    : target.matches("input[type=text], textarea, [contenteditable]");
  if (isTyping) return;
  event.preventDefault();
  void (key === "y" || event.shiftKey ? practice.redo() : practice.undo());
}

function score({ standing, record }: Practice, steps: number): string {
  const { step } = record.start;
  return scoreInWords(standing.score) + (step > 0 ? `, counted from step ${Math.min(step, steps)}` : "");
}

function question({ viewer }: Workspace, practice: Practice): unknown {
  const { cursor, answer } = viewer;
  if (!cursor) return nothing;
  if (answer?.verdict === "unknown") return "The method cannot take this problem any further.";
  if (answer && practice.isFinished) return `Finished: ${score(practice, cursor.steps)}.`;
  if (answer) return "This is the end of the method's own run. Start again to do it yourself.";
  const exercise = practice.isAsking ? cursor.shown.exercise : undefined;
  return exercise ? sentence(exercise.prompt) : "The method takes this step…";
}

/** What is `unseen` is only read out. */
export function feedbackLine(feedback: Feedback | undefined, isUnseen = false): TemplateResult {
  const lead = feedback && `${feedback.line ? `Line ${feedback.line}. ` : ""}${LEADS[feedback.kind]}`;
  return html`<p class="feedback ${feedback?.kind ?? ""} ${isUnseen ? "unseen" : ""}" role="status">${feedback ? html`<strong>${lead}</strong> ${sentence(feedback.spans)}` : nothing}</p>`;
}

export function moveButton({ label, link, pressed }: Button, press: () => void): TemplateResult {
  return html`<button type="button" data-link=${link || nothing} aria-pressed=${pressed ?? nothing} @click=${press}>${label}</button>`;
}

function ownLines(practice: Practice): TemplateResult {
  const {
    lines: { accepted, refused },
    feedback,
  } = practice;
  async function mend(this: Element, line: OwnLine): Promise<void> {
    const turn = this.parentElement;
    await practice.mendFrom(line);
    const box = turn?.querySelector("textarea");
    if (box) selectLine(box, practice, line.written);
  }
  const reason = feedback?.isListed ? sentence(feedback.spans) : refused?.remark;
  return html`
    ${accepted.length > 0 ? html`<satscope-lines .lines=${accepted} .mend=${mend}></satscope-lines>` : nothing}
    ${refused ? html`<p class="own-line refused ${refused.mark}" tabindex="0">${markedLine(refused, reason)}</p>` : nothing}`;
}

function progress(practice: Practice, { done, left }: Check): TemplateResult {
  return html`
    <div class="checking">
      ${left > 0 ? `Checked ${done} of ${counted(done + left, "line")}` : "Checking…"}
      <progress aria-label="Lines checked" max=${done + left || 1} value=${left > 0 ? done : nothing}></progress>
      <button type="button" class="enters" @click=${() => practice.cancel()}>Cancel</button>
    </div>`;
}

function anotherOne(workspace: Workspace): TemplateResult {
  const draw = async (event: Event): Promise<void> => {
    const picked = (event.target as Element).parentElement?.querySelector("select")?.selectedIndex;
    await (await import("../run/another.ts")).loadAnother(workspace, picked ? picked - 1 : undefined);
  };
  return html`
    <span class="another">
      <button type="button" class=${workspace.viewer.answer ? "primary" : ""} @click=${draw}>Another one</button>
      <select aria-label="Level">${LEVELS.map((level) => html`<option>${level}</option>`)}</select>
    </span>`;
}

function tools(workspace: Workspace, practice: Practice): TemplateResult {
  const { viewer, isReadOnly } = workspace;
  const { hasEarlierWork, record } = practice;
  const { hasHelp, skipsUnits } = practiceRules(viewer.request);
  const tool = (label: string, isEnabled: boolean, act: () => Promise<void>, kind = ""): TemplateResult =>
    html`<button type="button" class=${kind} aria-disabled=${!isEnabled} @click=${act}>${label}</button>`;
  const exportWork = async (): Promise<void> => (await import("../export/own-work.ts")).exportOwnWork(viewer, practice);
  const help = [
    tool("Hint", practice.isAsking, () => practice.hint()),
    tool("Show me", practice.isAsking, () => practice.showMe(), "enters"),
  ];
  const units = html`
    <label><input type="checkbox" role="switch" .checked=${live(skipsUnits)}
      @change=${() => practice.leaveUnitsToMethod(!skipsUnits)} />Do the units for me</label>`;
  return html`
    <div class="buttons tools">
      ${tool("Undo", practice.canUndo, () => practice.undo())}
      ${tool("Redo", practice.standing.canRedo, () => practice.redo())}
      ${hasHelp && !viewer.answer ? help : nothing}
      ${tool("Start again", true, () => practice.startAgain())}
      ${hasEarlierWork ? tool("Go on with my earlier work", true, () => practice.goOnWithEarlierWork()) : nothing}
      ${hasEarlierWork && record.events.length === 0 ? nothing : tool("Export my work", true, exportWork)}
      ${isReadOnly ? nothing : anotherOne(workspace)}
      ${viewer.method?.abilities.can_skip_units && viewer.request.options["do-units"] !== "off" ? units : nothing}
      ${viewer.answer && practice.isFinished ? nothing : html`<span class="position">${score(practice, viewer.cursor?.steps ?? 0)}</span>`}
      ${practice.isKept ? nothing : html`<span class="hint">This browser is not keeping your work.</span>`}
    </div>`;
}

export function practiceBar(workspace: Workspace, practice: Practice): TemplateResult {
  const { viewer } = workspace;
  const { cursor, answer } = viewer;
  const exercise = practice.isAsking ? cursor?.shown.exercise : undefined;
  const button = (own: Button): TemplateResult => moveButton(own, () => practice.attempt(own.pick));
  const offers = html`<div class="offers">${repeat(exercise?.buttons ?? [], ({ label, link }, at) => `${at} ${label} ${link}`, button)}</div>`;
  const { feedback, slowCheck } = practice;
  // Lines after the end are judged too, so they may be left to mend.
  const hasBox = !answer || (practice.isFinished && (practice.draft || practice.lines.refused));
  const isUnseen = Boolean(slowCheck || feedback?.isListed || (answer && feedback?.kind !== "unreadable"));
  return html`
    ${viewer.trouble ? nothing : notice(viewer)}
    <div class="exercise" role="group" aria-label="Your move">
      <div class="turn ${answer ? "" : "open"}">
        <div class="asked">
          <p class="question" tabindex="-1" aria-live="polite">${question(workspace, practice)}</p>
          ${exercise?.answers.length ? html`<div class="answers" role="group" aria-label="The answer, if the run is over">If it is over: ${exercise.answers.map(button)}</div>` : nothing}
        </div>
        ${answer ? answerCard(answer) : offers}
        ${ownLines(practice)}
        ${hasBox ? stepBox(practice, exercise?.example) : nothing}
        ${slowCheck ? progress(practice, slowCheck) : nothing}
        ${feedbackLine(feedback, isUnseen)}
      </div>
      ${tools(workspace, practice)}
    </div>`;
}
