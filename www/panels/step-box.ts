// The box "Your step", with its keys for symbols.

import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Practice } from "../run/practice.ts";
import { noteEntry } from "./exercise-focus.ts";

const KEYS = Object.entries({
  "¬": "not",
  "∧": "and",
  "∨": "or",
  "→": "implies",
  "↔": "if and only if",
  "(": "open",
  ")": "close",
  "{": "open a clause",
  "}": "close a clause",
  "⊤": "true",
  "⊥": "false",
});
const MOST_ROWS = 4;

/** The boxes in which something has been typed since lines were last handed in. There, Ctrl+Z is about the text. */
export const edited = new WeakSet<EventTarget>();

function boxBeside(event: Event): HTMLTextAreaElement {
  return (event.currentTarget as Element).closest(".step-box")?.querySelector("textarea") as HTMLTextAreaElement;
}

function rowsFor(text: string): number {
  return text.split("\n", MOST_ROWS).length;
}

/** At once, since the next key may come before the next drawing. */
function showDraft(box: HTMLTextAreaElement, { draft }: Practice): void {
  if (box.value !== draft) box.value = draft;
  box.rows = rowsFor(draft);
}

/** Selects the row at the top of the box, which may be `written` over several lines. */
export function selectLine(box: HTMLTextAreaElement, practice: Practice, written: string | undefined): void {
  showDraft(box, practice);
  edited.delete(box);
  const row = written && box.value.startsWith(written) ? written : box.value.split("\n", 1)[0];
  box.setSelectionRange(0, row?.length ?? 0);
  box.scrollTop = 0;
}

async function handIn(box: HTMLTextAreaElement, practice: Practice): Promise<void> {
  practice.draft = box.value;
  const checking = practice.submit();
  showDraft(box, practice);
  edited.delete(box);
  await checking;
  // Unless the student has typed on, what is in the box now has been refused.
  if (!edited.has(box) && practice.draft) selectLine(box, practice, practice.lines.refused?.written);
}

function typed(box: HTMLTextAreaElement, practice: Practice): void {
  edited.add(box);
  practice.draft = box.value;
  showDraft(box, practice);
}

/** A paste as long as all that is in the box is the solution again, and not one line to put in place of the refused one. */
function widenForPaste(event: ClipboardEvent): void {
  const box = boxBeside(event);
  const count = (text: string): number => text.trim().split("\n").length;
  const isAsRefused = !edited.has(box) && box.selectionStart === 0 && box.selectionEnd > 0;
  if (isAsRefused && count(event.clipboardData?.getData("text") ?? "") >= count(box.value)) box.select();
}

export function stepBox(practice: Practice, example: string | undefined): TemplateResult {
  const onKey = (event: KeyboardEvent): void => {
    if (event.key === "Escape") practice.cancel();
    if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
    event.preventDefault();
    noteEntry(practice, "lines");
    void handIn(boxBeside(event), practice);
  };
  const key = ([sign, name]: [string, string]): TemplateResult => {
    const insert = (event: Event): void => {
      const box = boxBeside(event);
      box.setRangeText("∧∨→↔".includes(sign) ? ` ${sign} ` : sign, box.selectionStart, box.selectionEnd, "end");
      box.focus({ preventScroll: true });
      typed(box, practice);
    };
    return html`<button type="button" aria-label="${sign} ${name}" title=${name} @mousedown=${(event: Event) => event.preventDefault()} @click=${insert}>${sign}</button>`;
  };
  return html`
    <div class="step-box">
      <textarea .rows=${live(rowsFor(practice.draft))} .value=${live(practice.draft)} aria-label="Your step" placeholder=${example ? `Your step: ${example}` : "Your step"} enterkeyhint="go"
        spellcheck="false" autocapitalize="off" autocomplete="off" autocorrect="off"
        @keydown=${onKey} @paste=${widenForPaste} @input=${(event: Event) => typed(boxBeside(event), practice)}></textarea>
      <button type="button" class="primary enters" @click=${(event: Event) => handIn(boxBeside(event), practice)}>Check</button>
      <div class="keys" role="group" aria-label="Symbols for your step">${KEYS.map(key)}</div>
    </div>`;
}
