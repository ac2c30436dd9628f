import { html, nothing, type TemplateResult } from "lit";
import type { Action, Span } from "../engine/types.ts";

/** The value of `data-pick`. One listener on the element reads it back, so that no chip or node needs its own. */
export function pickAttribute(pick: Action | undefined): string | typeof nothing {
  return pick ? JSON.stringify(pick) : nothing;
}

export function chip({ text, tone, link, pick }: Span): TemplateResult {
  return html`<span class=${tone === "plain" ? "word" : `chip ${tone}`} data-link=${link || nothing} data-pick=${pickAttribute(pick)}>${text}</span>`;
}

export function sentence(spans: Span[], plain: (text: string) => unknown = (text) => text): unknown[] {
  return spans.map(({ text, link }) =>
    link ? html`<span class="name" data-link=${link}>${text}</span>` : plain(text),
  );
}
