import { html, nothing, type TemplateResult } from "lit";
import type { Span } from "../engine/types.ts";

export function chip({ text, tone, link, pick }: Span): TemplateResult {
  return html`<span class=${tone === "plain" ? "word" : `chip ${tone}`} data-link=${link || nothing} data-pick=${pick || nothing}>${text}</span>`;
}

export function sentence(spans: Span[], plain: (text: string) => unknown = (text) => text): unknown[] {
  return spans.map(({ text, link }) =>
    link ? html`<span class="name" data-link=${link}>${text}</span>` : plain(text),
  );
}
