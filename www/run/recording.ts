// What judgements add to an attempt: events to its record, and notes for the list of its lines.

import type { Entry, Judgement } from "../engine/types.ts";
import { plainText } from "../engine/words.ts";
import type { LineNote } from "../work/attempt.ts";
import type { AttemptEvent } from "../work/events.ts";
import { isProgress } from "../work/record.ts";

/** What was clicked or typed. With neither, the step is to be shown. */
export type Given = Pick<Entry, "id" | "text">;

/** `previous` is the last event so far. The same mistake twice in a row is one. */
export function eventsOf(judgement: Judgement, given: Given, previous: AttemptEvent | undefined): AttemptEvent[] {
  const { ruling, step, id, text, written, selection = "" } = judgement;
  const own = given.text === undefined ? given : { text };
  const implied = judgement.implied.map(({ step, id }) => ({ kind: "implied", step, ...(id && { id }) }) as const);
  if (ruling === "mistake") {
    const isRepeated =
      previous?.kind === ruling && previous.step === step && previous.text === own.text && previous.id === own.id;
    return isRepeated ? [] : [{ kind: ruling, step, ...own }];
  }
  if (ruling === "part") return [...implied, { kind: ruling, step, ...own, selection }];
  if (ruling === "move") {
    const kind = given.id === undefined && given.text === undefined ? "shown" : ruling;
    return [...implied, { kind, step, ...own, ...(id && { id }) }];
  }
  return judgement.is_aside ? [{ kind: "aside", step, text, ...(!written && { id: "inferred" }) }] : [];
}

/** For the rows of a text. They come after the `earlier` events, of which the last that stands is at `anchor`. */
export function recorded(
  lines: readonly Judgement[],
  earlier: readonly AttemptEvent[],
  anchor: number,
): { events: AttemptEvent[]; notes: LineNote[] } {
  const [events, notes]: [AttemptEvent[], LineNote[]] = [[], []];
  let at = anchor;
  for (const line of lines) {
    const { ruling, written, text, remark, passed_over } = line;
    const own = eventsOf(line, { text }, events.at(-1) ?? earlier.at(-1));
    events.push(...own);
    const stands = own.some(isProgress);
    if (stands) at = earlier.length + events.length - 1;
    const note = {
      ...(!stands && { mark: ruling as LineNote["mark"] }),
      ...((!stands || written !== text) && { written }),
      ...(remark.length > 0 && { remark: plainText(remark) }),
      ...(passed_over.length > 0 && { passedOver: passed_over }),
    };
    if (written && Object.keys(note).length > 0) notes.push({ at, ...note });
  }
  return { events, notes };
}
