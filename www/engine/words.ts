import type { Opening, Rule, Span } from "./types.ts";

/** `1 move`, `2 moves`. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** `Decide`, `4 Pure`. */
export function ruleName({ number, title }: Rule): string {
  return number ? `${number} ${title}` : title;
}

/** Whether that line of the problem is its goal. */
export function isGoal({ lines, has_goal }: Opening, line: number): boolean {
  return has_goal && line === lines.length - 1;
}

export function plainText(spans: readonly Span[]): string {
  return spans.map(({ text }) => text).join("");
}

/** How many characters of the shorter text are the start or the end of the other. */
export function sharedEnds(first: string, second: string): number {
  const shorter = Math.min(first.length, second.length);
  let [start, end] = [0, 0];
  while (start < shorter && first[start] === second[start]) start++;
  while (start + end < shorter && first.at(-1 - end) === second.at(-1 - end)) end++;
  return start + end;
}
