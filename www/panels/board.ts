// One run on show: its picture with what stands around it, and the method's state beside that.

import { html, nothing, type TemplateResult } from "lit";
import type { TreeShape } from "../engine/types.ts";
import "../views/flight.ts";
import { isGoal } from "../engine/words.ts";
import type { Cursor } from "../run/cursor.ts";
import type { Viewer } from "../run/viewer.ts";
import { methodPicker } from "./method-panel.ts";
import { optionsPanel } from "./options-panel.ts";
import { citedClause, narration, picture, pictureTabs, pseudocode, state } from "./stage.ts";

export type HasPanel = (panel: string) => boolean;

/** What a mode puts into the board. */
export interface BoardParts {
  afterMethod?: unknown;
  afterTabs?: unknown;
  abovePicture?: unknown;
  besideSentence?: unknown;
  belowPicture?: unknown;
  /** The searches that this one is compared with. */
  rivals?: TreeShape[];
  aboveState?: unknown;
  /** Without the panel `code`, the pseudocode may still be there to be opened. */
  spareCode?: "closed" | "open if there is room";
}

export function panelsIn(names: string): HasPanel {
  const panels = names.split(/[\s,]+/);
  return (panel) => panels.includes(panel);
}

function subject(cursor: Cursor | undefined): string {
  if (!cursor) return "";
  const { opening } = cursor.run;
  const before = (at: number): string => (isGoal(opening, at) ? " ⊨ " : at > 0 ? ", " : "");
  return opening.lines
    .slice(0, 12)
    .map(([, text], at) => before(at) + text)
    .join("");
}

export function board(viewer: Viewer, has: HasPanel, parts: BoardParts): TemplateResult {
  // In an exercise, the next line that is checked starts the engine again.
  const isStale = viewer.trouble !== undefined && !(viewer.trouble.kind === "crash" && viewer.request.isPractice);
  const isCodeOpen =
    has("code") || (parts.spareCode === "open if there is room" && innerWidth >= 1600 && innerHeight >= 900);
  const code = has("code") || parts.spareCode ? pseudocode(viewer, isCodeOpen) : nothing;
  const hasSide = has("state") || has("code");
  return html`
    <div class="board ${hasSide ? "with-state" : ""}">
      <div class="stage card">
        <div class="toolbar">
          <div class="approach">
            ${has("method") ? methodPicker(viewer) : html`<h2 class="method">${viewer.method?.title}</h2>`}
            ${has("options") || has("problem") ? optionsPanel(viewer) : nothing}
          </div>
          <p class="subject">${subject(viewer.cursor)}</p>${parts.afterMethod}${pictureTabs(viewer)}${parts.afterTabs}
        </div>
        ${parts.abovePicture}
        <div class="show" ?inert=${isStale}>
          ${picture(viewer, parts.rivals)}
          <div class="caption">
            ${has("sentence") ? narration(viewer) : nothing}${has("state") ? citedClause(viewer) : nothing}
            ${parts.besideSentence ? html`<div class="replies">${parts.besideSentence}</div>` : nothing}
          </div>
          ${parts.belowPicture}
        </div>
      </div>
      ${hasSide ? html`<div class="state card" ?inert=${isStale}>${has("state") ? [parts.aboveState, state(viewer, code)] : code}</div>` : nothing}
      <satscope-flight .paceMs=${viewer.player.paceMs} .shown=${viewer.cursor?.shown}></satscope-flight>
    </div>`;
}
