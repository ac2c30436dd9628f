import fontUrl from "inter-ui/variable/InterVariable.woff2?url";
import { catalog } from "../../pkg/satscope.js";
import { bytesAt } from "../engine/assets.ts";
import { expectAllMade, ready, toError, withText } from "../engine/calls.ts";
import { type SolveOptions, solve } from "../engine/solve.ts";
import type { Method, Opening } from "../engine/types.ts";
import { exported, type Finish, FORMATS, type Format } from "../export/formats.ts";
import { type Link, type ModeName, writeLink } from "../link/link.ts";
import { PRACTICE_SWITCHES, runRequestOf, setupOf } from "../link/request.ts";
import { Host } from "../worker/host.ts";

const RUN = 0;

export async function textOf(bytes: Uint8Array): Promise<string> {
  await ready();
  return withText(bytes, (text) => text);
}

/** The engine ignores an option that it does not know, which would hide a typing slip. A mode has options of its own. */
export function checkOptions(options: Record<string, string>, mode: ModeName): void {
  const known = catalog().flatMap((method) => method.options.map(({ name }) => name));
  const unknown = Object.keys(options).find((name) => !known.includes(name) && !PRACTICE_SWITCHES.includes(name));
  if (unknown && mode !== "compare" && mode !== "experiment")
    throw new RangeError(`No method has the option “${unknown}”.`);
}

export async function solveCommand(input: string, settings: SolveOptions): Promise<number> {
  const { verdict, holds, model, models, obddNodes, notes } = await solve(input, settings);
  const comments = [
    ...notes,
    ...(holds === undefined ? [] : [`The goal ${holds ? "follows" : "does not follow"}.`]),
    ...(models === undefined ? [] : [`models: ${models}`]),
    ...(obddNodes === undefined ? [] : [`inner nodes: ${obddNodes}`]),
  ];
  const literals = model ? [...Object.entries(model).map(([name, value]) => (value ? name : `-${name}`)), "0"] : [];
  const values = Array.from(
    { length: Math.ceil(literals.length / 12) },
    (_, line) => `v ${literals.slice(line * 12, line * 12 + 12).join(" ")}`,
  );
  const [word, code] = ({ sat: ["SATISFIABLE", 10], unsat: ["UNSATISFIABLE", 20], unknown: ["UNKNOWN", 0] } as const)[
    verdict
  ];
  console.log([...comments.map((comment) => `c ${comment}`), `s ${word}`, ...values].join("\n"));
  return code;
}

function open(host: Host, { request, place: { picture } }: Link): { opening: Opening; method: Method | undefined } {
  const opened = host.open(RUN, request.input, setupOf(runRequestOf(request)));
  if ("failure" in opened) throw toError(opened.failure);
  const { value } = opened;
  const method = catalog().find(({ name }) => name === value.method);
  if (picture > 0 && picture >= (method?.pictures.length ?? 0))
    throw new RangeError(`${value.method} has no picture ${picture}.`);
  return { opening: value, method };
}

export async function linkCommand(link: Link, base: string): Promise<number> {
  const reading = open(new Host(), link).opening.settled;
  console.log(`${base.split("#")[0]}${writeLink({ ...link, request: { ...link.request, reading } })}`);
  return 0;
}

export async function exportCommand(link: Link, format: string | undefined, finish: Finish): Promise<number> {
  const { step, picture } = link.place;
  if (format === "png") throw new RangeError("PNG needs a browser. Export it from the page, or convert the SVG.");
  if (!Object.hasOwn(FORMATS, format ?? "")) throw new RangeError("Name a format with --format. See satscope --help.");
  const host = new Host();
  const { method } = open(host, link);
  const needsRun = FORMATS[format as Format].group !== "problem" || method?.abilities.makes_clauses;
  const progress = host.work(RUN, needsRun ? Number.POSITIVE_INFINITY : 0);
  expectAllMade(progress.refused);
  const source = {
    host,
    id: RUN,
    title: method?.title ?? "",
    progress,
    step,
    view: { picture, follows: true },
    font: await bytesAt(fontUrl),
  };
  const result = await exported(format as Format, source, finish);
  if ("refusal" in result) throw new RangeError(result.refusal);
  process.stdout.write(String(result.content));
  return 0;
}
