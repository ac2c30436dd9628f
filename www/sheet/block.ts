// Checks a block against the engine, so that whatever a student would run into is found when the sheet is made.

import { shownAttempt, TracedRun } from "../../pkg/satscope.js";
import type { Method, Opening, Setup, Terms } from "../engine/types.ts";
import { isFailure } from "../engine/wasm.ts";
import { parseChoices, parseStep, printRemarks } from "../link/fields.ts";
import { MODE_NAMES } from "../link/link.ts";
import { DEFAULT_METHOD, END } from "../link/request.ts";
import { hashOf } from "../work/hash.ts";
import { SheetFault, type Warning } from "./fault.ts";
import type { Header } from "./header.ts";
import { fixedTask, Keys, taskFields, taskOf, writtenKey } from "./keys.ts";
import { type Block, problemOf } from "./sheet.ts";
import { allMethods, MOST_SHOWN_MOVES, termsOf } from "./terms.ts";
import { generatedSource, isLevel, plainGenerate } from "./variants.ts";

/** How long a block's run is followed, to check its choices and remarks. */
const CHECK_MS = 3000;

const isAmong =
  (...values: readonly string[]) =>
  (value: string): boolean =>
    values.includes(value);
const isAnything = (): boolean => true;

/** The fields that are no option of a method, each with the test of its value and the words for that. */
const FIELDS: Record<string, [isValid: (value: string) => boolean, expected?: string]> = {
  ...Object.fromEntries(
    ["method", "question", "notation", "reading", "panels", "generate", "seed"].map((name) => [name, [isAnything]]),
  ),
  ...Object.fromEntries(
    ["strict", "help", "do-units", "name-models", "autoplay", "readonly", "by-build"].map((name) => [
      name,
      [isAmong("on", "off"), "on or off"],
    ]),
  ),
  mode: [isAmong(...MODE_NAMES), MODE_NAMES.join(", ")],
  theme: [isAmong("light", "dark"), "light or dark"],
  choices: [(value) => parseChoices(value) !== undefined, "pairs such as 1:-2,4:3"],
  step: [(value) => parseStep(value) !== undefined, "a number, or end"],
  picture: [(value) => /^\d$/.test(value), "a number from 0"],
  points: [(value) => /^\d{1,4}(\.\d+)?$/.test(value), "a number, such as 3 or 1.5"],
};
function lineOf({ fields, line }: Header, name: string): number {
  return fields.get(name)?.line ?? line;
}

function methodOf(header: Header): Method {
  const [methods, name] = [allMethods(), header.fields.get("method")?.value ?? DEFAULT_METHOD];
  const method = methods.find((each) => each.name === name);
  if (method) return method;
  throw new SheetFault(
    lineOf(header, "method"),
    `There is no method “${name}”. There are: ${methods.map((each) => each.name).join(", ")}.`,
  );
}

function checkFields(header: Header, method: Method): void {
  const mode = header.fields.get("mode")?.value;
  const hasOwnFields = mode === "compare" || mode === "experiment";
  for (const [name, { value, line }] of header.fields) {
    const values = method.options.find((option) => option.name === name)?.values.map(([known]) => known);
    const asOption: (typeof FIELDS)[string] | undefined = values && [
      values.length > 0 ? isAmong(...values) : isAnything,
      values.join(", "),
    ];
    const [isValid, expected] = (Object.hasOwn(FIELDS, name) ? FIELDS[name] : asOption) ?? [];
    if (!isValid && !hasOwnFields)
      throw new SheetFault(line, `“${name}” is no field of a block, and no option of ${method.name}.`);
    if (isValid && !isValid(value))
      throw new SheetFault(line, `“${value}” is no value for ${name}, which takes ${expected}.`);
  }
  if (Number(header.fields.get("picture")?.value) >= method.pictures.length)
    throw new SheetFault(lineOf(header, "picture"), `${method.name} has no such picture.`);
  if (header.fields.has("points") && mode !== "practice")
    throw new SheetFault(lineOf(header, "points"), "Only an exercise has points. Add “mode: practice”.");
  const [remark] = header.remarks;
  if (remark && mode && mode !== "watch" && mode !== "present")
    throw new SheetFault(remark.line, "Only a run to watch can have remarks.");
  if (!header.fields.has("generate")) return;
  if (header.problem.trim())
    throw new SheetFault(header.problemLine, "A block has either a problem or “generate”, not both.");
  const naming = method.options.find(({ name, names_atoms }) => names_atoms && header.fields.has(name))?.name;
  // A generator's atoms are the same for everyone.
  if (naming && isLevel(header.fields.get("generate")?.value ?? ""))
    throw new SheetFault(
      lineOf(header, naming),
      `Each variant of a level has other atoms, so “${naming}” can name none.`,
    );
  if (remark || header.fields.has("choices"))
    throw new SheetFault(
      remark?.line ?? lineOf(header, "choices"),
      "Each variant has other steps, so none can be named.",
    );
}

function openRun(header: Header, input: string, setup: Setup): TracedRun {
  try {
    return new TracedRun(input, { ...setup, confirmation: "none" });
  } catch (thrown) {
    if (!isFailure(thrown)) throw thrown;
    if (thrown.kind === "input" && header.problem)
      throw new SheetFault(header.problemLine + thrown.line - 1, thrown.message);
    const blamed = thrown.kind === "setup" ? thrown.field : undefined;
    throw new SheetFault(lineOf(header, blamed ?? ""), thrown.message);
  }
}

function checkRun(header: Header, run: TracedRun, isExercise: boolean): void {
  const { steps, answer, refused } = run.work(CHECK_MS);
  const [first] = refused;
  if (first)
    throw new SheetFault(
      lineOf(header, "choices"),
      `The choice for step ${first.choice.step} does not fit. ${first.reason}`,
    );
  if (isExercise && answer?.verdict === "unknown" && steps < 2) throw new SheetFault(header.line, answer.detail);
  const start = parseStep(header.fields.get("step")?.value ?? "0") ?? 0;
  if (answer && (isExercise ? start > 0 && start >= steps : start !== END && start > steps))
    throw new SheetFault(lineOf(header, "step"), `The run ends at step ${steps}.`);
  for (const { step, isQuestion, line } of header.remarks) {
    if (answer && step > steps) throw new SheetFault(line, `The run ends at step ${steps}.`);
    if (isQuestion && !run.frame(step, { asks_at: [step] }).exercise)
      throw new SheetFault(line, `After step ${step} there is nothing for a student to give.`);
  }
}

/** What a lecturer should know of an exercise that can be set. */
function warningsOn(problem: string, terms: Terms): string[] {
  const { ending, entries } = shownAttempt(problem, terms, MOST_SHOWN_MOVES);
  if (ending === "finished" && entries === 0) return ["This exercise needs no move, so everyone earns its points."];
  if (ending === "no-answer")
    return ["The method's own run ends without an answer here, and such an end earns nothing."];
  return [];
}

/** Reads the blocks of one sheet, from the top. */
export class BlockReader {
  readonly blocks: Block[] = [];
  readonly warnings: Warning[] = [];
  readonly #version: number;
  readonly #keys = new Keys();

  constructor(version: number) {
    this.#version = version;
  }

  /** For a block that is not shown, and that would have had its key under version 1. */
  passOver(header: Header): void {
    this.#keys.take(writtenKey(taskFields(header), header.problem));
  }

  /** `lead` is the text directly above it. */
  read(header: Header, lead: string): void {
    const method = methodOf(header);
    checkFields(header, method);
    const given = [...header.fields].map(([name, { value }]): [string, string] => [name, value]);
    const { generate, points = "1", seed, ...own } = Object.fromEntries(given);
    const isExercise = own.mode === "practice";
    const namesModels = this.#version > 1 && own.question === "models";
    const added: Record<string, string> = isExercise
      ? { "by-build": "on", "do-units": "off", ...(namesModels && { "name-models": "on" }) }
      : { remarks: printRemarks(header.remarks), scripted: String(END) };
    const allModels = namesModels && method.abilities.all_models_option;
    const fields: Record<string, string> = { ...added, ...(allModels && Object.fromEntries([allModels])), ...own };
    const terms = termsOf(fields, this.#version);
    const written = this.#keys.take(writtenKey(taskFields(header), header.problem));
    const origin =
      generate === undefined ? fixedOrigin(header, written) : this.#generatedOrigin(header, method, terms, written);

    const problem = problemOf(origin, "anyone") ?? "";
    const run = openRun(header, problem, terms.setup ?? {});
    let opening: Opening;
    try {
      checkRun(header, run, isExercise);
      opening = run.opening();
    } finally {
      run.free();
    }
    if (isExercise)
      this.warnings.push(...warningsOn(problem, terms).map((message) => ({ line: header.line, message })));
    const number = this.blocks.filter(({ exercise }) => exercise).length + 1;
    this.blocks.push({
      ...origin,
      task: origin.task ?? fixedTask(fields, method, opening),
      header: taskFields(header),
      lead: lead.trim() && hashOf(lead.trim()).toString(36),
      // No guess of a later release may change how the problem is read.
      fields: generate === undefined ? { ...fields, reading: opening.settled } : fields,
      methodTitle: method.title,
      ...(isExercise && { exercise: { number, points: Number(points) } }),
    });
  }

  #generatedOrigin(header: Header, method: Method, terms: Terms, written: string): Origin {
    const unfit = ["question", "notation", "reading", "step"].find((name) => header.fields.has(name));
    if (unfit) throw new SheetFault(lineOf(header, unfit), `A block with “generate” takes no “${unfit}”.`);
    const [generate, line] = [header.fields.get("generate")?.value ?? "", lineOf(header, "generate")];
    const task = taskOf(Object.fromEntries(taskFields(header)), method, plainGenerate(generate, line));
    const keys = this.#version > 1 ? { key: this.#keys.take(task), firstKey: written } : { key: written };
    return { ...keys, task, source: generatedSource(generate, line, terms, keys.key, this.#version) };
  }
}

/** The task of a fixed problem is known only once that has been read. */
type Origin = Pick<Block, "key" | "firstKey" | "source"> & { task?: string };

function fixedOrigin({ problem, line }: Header, key: string): Origin {
  if (problem.trim()) return { key, source: { kind: "fixed", input: problem } };
  throw new SheetFault(line, "This block has no problem. Put one after a line of three dashes, or use “generate”.");
}
