import type { Judgement, Span } from "../engine/types.ts";

/** What is said to a student about their latest entry. */
export interface Feedback {
  readonly kind: "mistake" | "unreadable" | "hint" | "note";
  readonly spans: Span[];
  /** Of several that were entered together, from 1. */
  readonly line?: number;
}

export function feedbackOn({ ruling, remark }: Judgement): Feedback | undefined {
  const kind = ruling === "mistake" || ruling === "unreadable" ? ruling : "note";
  return remark.length > 0 ? { kind, spans: remark } : undefined;
}

export function note(text: string): Feedback {
  return { kind: "note", spans: [{ text } as Span] };
}
