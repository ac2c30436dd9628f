// "Export my work": the student's own steps as plain text, marked where they had help. Nothing of what is still to
// come is in it.

import { counted } from "../engine/words.ts";
import { isNumbered } from "../run/own-lines.ts";
import type { Practice } from "../run/practice.ts";
import type { Viewer } from "../run/viewer.ts";
import type { AttemptRecord } from "../work/events.ts";
import { isInferred, type Progress, replay, scoreInWords } from "../work/record.ts";
import { save } from "./save.ts";

/** What happened since the step before. Help counts even if its step was undone and then given again. */
function marks({ events }: AttemptRecord, own: Progress, previous: Progress | undefined): string {
  const meanwhile = events.slice(previous ? events.indexOf(previous) + 1 : 0, events.indexOf(own));
  const count = (kind: string): number => meanwhile.filter((event) => event.kind === kind).length;
  const mistakes = count("mistake");
  const said = [
    own.kind === "shown" ? "shown" : count("shown") > 0 && "after it was shown",
    count("hint") > 0 && "after a hint",
    mistakes > 0 && `after ${counted(mistakes, "mistake")}`,
  ].filter(Boolean);
  return said.length > 0 ? `  [${said.join(", ")}]` : "";
}

/** `sentences` tell the steps from 1 on. */
export function ownSteps(record: AttemptRecord, sentences: string[]): string[] {
  const own = replay(record).done.filter((event) => event.kind !== "implied" && !isInferred(event));
  const hasOwnNumbers = own.some(({ text }) => isNumbered(text ?? ""));
  return own.map((event, at) => {
    const told = event.kind === "part" || event.kind === "aside" ? undefined : sentences[event.step];
    const [first, second] = [event.text, told].filter(Boolean);
    return `${hasOwnNumbers ? "-" : `${at + 1}.`} ${first}${marks(record, event, own[at - 1])}${second ? `\n   ${second}` : ""}`;
  });
}

export async function exportOwnWork(viewer: Viewer, practice: Practice): Promise<void> {
  const { record, standing, isFinished } = practice;
  const story = await viewer.ask((host, id) => host.story(id, standing.done.length > 0 ? standing.step : 0));
  if (!story) return;
  const steps = ownSteps(
    record,
    story.map(([, sentence]) => sentence),
  );
  const options = Object.entries(viewer.request.options).flatMap(([name, value]) =>
    value ? [`${name}=${value}`] : [],
  );
  const lines = [
    `My work: ${viewer.method?.title}${options.length > 0 ? ` (${options.join(", ")})` : ""}`,
    viewer.request.input.trim(),
    ...(record.start.step > 0 ? ["The steps before these were given by a link."] : []),
    steps.join("\n") || "No steps yet.",
    `${isFinished ? `Finished. ${viewer.answer?.headline}.` : "Not finished."}\n${scoreInWords(standing.score)}.`,
  ];
  save("my-work.txt", `${lines.join("\n\n")}\n`);
}
