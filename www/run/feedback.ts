import type { Judgement, Span } from "../engine/types.ts";

/** What is said to a student about their latest entry. */
export interface Feedback {
  readonly kind: "mistake" | "unreadable" | "hint" | "note";
  readonly spans: Span[];
  /** Of several that were entered together, from 1. */
  readonly line?: number;
  /** The list of the student's lines shows it. */
  readonly isListed?: boolean;
}

export function feedbackOn({ ruling, remark, is_aside }: Judgement): Feedback | undefined {
  if (ruling === "prose" && !is_aside) return unchecked("that holds no step.");
  const kind = ruling === "mistake" || ruling === "unreadable" ? ruling : "note";
  return remark.length > 0 ? { kind, spans: remark } : undefined;
}

export function note(text: string): Feedback {
  return { kind: "note", spans: [{ text } as Span] };
}

export function unchecked(reason: string): Feedback {
  return { ...note(reason), kind: "unreadable" };
}

export function isRefusal(ruling: string | undefined): boolean {
  return ruling === "mistake" || ruling === "unreadable";
}

/** On the rows of a text. `skipped` before them were marked already, and `left` have not been accepted. */
export function feedbackOnAll(lines: readonly Judgement[], left: number, skipped: number): Feedback | undefined {
  const own = lines.filter(({ written }) => written);
  const [last, line] = [own.at(-1), skipped + own.length];
  if (last && (isRefusal(last.ruling) || line + left === 1)) {
    const feedback = feedbackOn(last);
    return feedback && { ...feedback, isListed: true, line: line > 1 || left > 1 ? line : undefined };
  }
  if (left > 0) return note("Cancelled. The lines in the box are still to be checked.");
  const hasGrey = own.some(({ ruling, passed_over }) => ruling === "prose" || passed_over.length > 0);
  return note(hasGrey ? "Every step is right. What is grey was passed over." : "Every line is right.");
}
