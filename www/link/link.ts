// A run as the fragment of a link. The engine splits a fragment into fields; docs/links.md has the format.

import { BLANK_REQUEST, MODES, type Request } from "../element/request.ts";
import { parseChoices, parseStep, printChoices, printStep } from "./fields.ts";

/** Fields that say how an embedded element looks. They have the names of its attributes. */
export const DISPLAY_FIELDS = ["panels", "theme", "readonly", "autoplay"];

export interface Link {
  request: Request;
  step: number;
  picture: number;
  display: Record<string, string>;
}

/** Undefined if the fields name no problem. */
export function fromFields(fields: Record<string, string>): (Link & { complaints: string[] }) | undefined {
  const {
    input,
    method = "dpll",
    question = "",
    notation = "",
    mode = "watch",
    choices = "",
    step = "0",
    picture = "0",
    ...rest
  } = fields;
  if (input === undefined) return undefined;
  const [readChoices, readStep, readMode] = [
    parseChoices(choices),
    parseStep(step),
    MODES.find((known) => known === mode),
  ];
  const part = (isDisplay: boolean): Record<string, string> =>
    Object.fromEntries(Object.entries(rest).filter(([name]) => DISPLAY_FIELDS.includes(name) === isDisplay));
  return {
    request: {
      ...BLANK_REQUEST,
      input,
      method,
      question,
      notation,
      mode: readMode ?? "watch",
      options: part(false),
      choices: readChoices ?? [],
    },
    step: readStep ?? 0,
    picture: Number.parseInt(picture, 10) || 0,
    display: part(true),
    complaints: [
      readChoices ? "" : "The choices are damaged, so the default ones are taken.",
      readStep === undefined ? "The step is neither a number nor “end”." : "",
      readMode ? "" : `There is no mode “${mode}”.`,
    ].filter(Boolean),
  };
}

export function encodeFields(fields: Record<string, string>): string {
  // Brackets are encoded too, since Markdown and chat programs end a link at them.
  const encode = (value: string): string =>
    encodeURIComponent(value.toWellFormed())
      .replace(/[()'*!~]/g, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`)
      .replaceAll("%3A", ":")
      .replaceAll("%2C", ",");
  const given = Object.entries(fields).filter(([, value]) => value !== "");
  return given.map(([name, value]) => `${name}=${encode(value)}`).join("&");
}

async function packed(text: string): Promise<string> {
  const stream = new Blob([text]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

const LONGEST_PLAIN_INPUT = 300;

export async function writeLink({ request, step, picture, display }: Link): Promise<string> {
  const { input, method, question, notation, mode, options, choices } = request;
  const plain = input.length <= LONGEST_PLAIN_INPUT ? encodeFields({ input }) || "input=" : undefined;
  // A plain value that starts with = or > would be taken for part of an arrow.
  const problem =
    plain && plain.length <= LONGEST_PLAIN_INPUT && !input.startsWith(">") ? plain : `z=${await packed(input)}`;
  const settings = { method, question, notation, mode: mode === "watch" ? "" : mode, ...options, ...display };
  const place = { choices: printChoices(choices), picture: picture > 0 ? String(picture) : "", step: printStep(step) };
  return `#v=1&${problem}&${encodeFields({ ...settings, ...place })}`;
}
