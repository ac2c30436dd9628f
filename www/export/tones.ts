import type { Tone } from "../engine/types.ts";

/** For formats without style sheets: the palette's names for the fill, the outline and the text. */
export function coloursOf(tone: Tone): [fill: string, outline: string, text: string] {
  const same = (name: string): [string, string, string] => [`${name}-soft`, name, name];
  const special: Partial<Record<Tone, [string, string, string]>> = {
    decided: ["accent", "accent", "on-accent"],
    forced: same("forced"),
    conflict: same("false"),
    false: same("false"),
    model: same("true"),
    true: same("true"),
    lit: ["highlight-soft", "text", "text"],
    quiet: ["surface", "edge", "muted"],
    pending: ["surface", "accent", "accent"],
  };
  return special[tone] ?? ["surface", "text", "text"];
}
