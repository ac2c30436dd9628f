// Links that can be written by hand: #input=A%20%7C%20B&method=dpll&step=3. Any other field is an option of the method.

import type { Request } from "../element/run.ts";
import { parseChoices, parseStep, printChoices, printStep } from "./fields.ts";

export interface Link {
  request: Request;
  step: number;
}

/** Decodes what is well formed and leaves the rest as it stands, such as a bare % in a hand-written link. */
function percentDecoded(text: string): string {
  return text.replace(/(%[0-9a-f]{2})+/gi, (run) => {
    const bytes = Uint8Array.from(run.slice(1).split("%"), (hex) => Number.parseInt(hex, 16));
    return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
  });
}

/** An & starts a field only before a name and =, so a formula's own & and + need no encoding. */
function fields(fragment: string): Map<string, string> {
  const parts = fragment.replace(/^#/, "").split(/&(?=(?:v|[a-z][a-z-]+)=(?![>=]|%3E))/);
  const pairs = parts.filter((part) => part.includes("=")).map((part) => part.split(/=(.*)/s));
  return new Map(pairs.map(([name = "", value = ""]) => [name, percentDecoded(value)]));
}

export function readLink(fragment: string): (Link & { problems: string[] }) | undefined {
  const {
    input,
    method = "dpll",
    question = "",
    choices = "",
    step = "0",
    ...options
  } = Object.fromEntries(fields(fragment));
  if (input === undefined) return undefined;
  const [readChoices, readStep] = [parseChoices(choices), parseStep(step)];
  const problems = [
    ...(readChoices ? [] : ["The link's choices are damaged, so the default ones are taken."]),
    ...(readStep === undefined ? ["The link's step is neither a number nor “end”."] : []),
  ];
  return { request: { input, method, question, options, choices: readChoices ?? [] }, step: readStep ?? 0, problems };
}

export function writeLink({ request: { input, method, question, options, choices }, step }: Link): string {
  const all = { method, question, ...options, choices: printChoices(choices), step: step > 0 ? printStep(step) : "" };
  const encode = (value: string): string =>
    encodeURIComponent(value.toWellFormed()).replaceAll("%3A", ":").replaceAll("%2C", ",");
  const given = Object.entries(all).filter(([, value]) => value !== "");
  return `#${[["input", input] as const, ...given].map(([name, value]) => `${name}=${encode(value)}`).join("&")}`;
}
