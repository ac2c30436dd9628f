// One run on show: its picture with what stands around it, and the method's state beside that.

import { html, nothing, type TemplateResult } from "lit";
import type { Cursor } from "../run/cursor.ts";
import type { Viewer } from "../run/viewer.ts";
import { methodPicker, optionsPanel } from "./method-panel.ts";
import { narration, picture, pictureTabs, state } from "./stage.ts";

export type HasPanel = (panel: string) => boolean;

/** What a mode puts into the board. */
export interface BoardParts {
  afterMethod?: unknown;
  afterTabs?: unknown;
  abovePicture?: unknown;
  belowPicture?: unknown;
  aboveState?: unknown;
}

export function panelsIn(names: string): HasPanel {
  const panels = names.split(/[\s,]+/);
  return (panel) => panels.includes(panel);
}

function subject(cursor: Cursor | undefined): string {
  const lines = cursor?.run.opening.lines.slice(0, 12) ?? [];
  return lines.map(([label, text], at) => (label === "⊨" ? ` ⊨ ${text}` : `${at > 0 ? ", " : ""}${text}`)).join("");
}

export function board(viewer: Viewer, has: HasPanel, parts: BoardParts): TemplateResult {
  const isStale = viewer.trouble !== undefined;
  return html`
    <div class="board ${has("state") ? "with-state" : ""}">
      <div class="stage card">
        <div class="toolbar">
          ${has("method") ? methodPicker(viewer) : html`<h2 class="method">${viewer.method?.title}</h2>`}${parts.afterMethod}${pictureTabs(viewer)}
          ${parts.afterTabs}${has("options") ? optionsPanel(viewer, viewer.method) : nothing}
        </div>
        <p class="subject">${subject(viewer.cursor)}</p>
        ${parts.abovePicture}
        <div class="show" ?inert=${isStale}>
          ${picture(viewer)}${has("sentence") ? narration(viewer) : nothing}${parts.belowPicture}
        </div>
      </div>
      ${has("state") ? html`<div class="state card" ?inert=${isStale}>${parts.aboveState}${state(viewer)}</div>` : nothing}
    </div>`;
}
