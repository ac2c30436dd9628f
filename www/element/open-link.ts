import { Engine, EngineStopped } from "../engine/client.ts";
import { fromFields, type Link } from "../link/link.ts";
import type { Run } from "./run.ts";

/**
 * Loads the run that a fragment describes, with `input` in place of its own if that is given.
 * One that names no problem gets `standIn`, and is undefined if it names no method or mode either.
 * With `isComplete`, it gets an empty problem.
 */
export async function openLink(
  run: Run,
  fragment: string,
  { input, standIn, isComplete }: { input?: string; standIn?: string; isComplete?: boolean },
): Promise<Link | undefined> {
  try {
    const { complaint, fields } = await (await Engine.get()).call((host) => host.readLink(fragment));
    const link = fromFields({
      ...((fields.method || fields.mode) && standIn && { input: standIn }),
      ...((isComplete || complaint) && { input: "" }),
      ...fields,
      ...(input !== undefined && { input }),
    });
    if (!link) return undefined;
    if (link.request.mode === "experiment" && !link.request.input)
      link.request.input = (await import("../lab/generators.ts")).generated("queens");
    await run.load(link.request, link.step, link.picture);
    run.tell([complaint, ...link.complaints, run.notice].filter(Boolean).join(" "));
    return link;
  } catch (error) {
    if (!(error instanceof EngineStopped)) throw error;
    run.request = { ...run.request, input: input ?? run.request.input };
    run.crash = error.message;
    run.cancel();
    return undefined;
  }
}
