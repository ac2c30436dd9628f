// Hand-ins as a student's page would write them, made by trying the offered buttons in a seeded order.

import { TracedRun } from "../pkg/satscope.js";
import { sample, seeded } from "../www/problems/random.ts";
import { eventsOf } from "../www/run/recording.ts";
import { compileSheet } from "../www/sheet/compile.ts";
import { handIn } from "../www/sheet/hand-in.ts";
import { Marker } from "../www/sheet/marking.ts";
import { placeAll } from "../www/sheet/placing.ts";
import { termsOf } from "../www/sheet/terms.ts";
import { hashOf } from "../www/work/hash.ts";

import { newRecord, replay } from "../www/work/record.ts";
import "./problems.js";

export const block = (header, problem) => `\`\`\`satscope\n${header}\n${problem ? `---\n${problem}\n` : ""}\`\`\`\n`;

/** Where no button helps, the step is shown. */
export function attemptAt(exercise, problem, seed) {
  const [{ setup, is_strict, skips_units }, below] = [termsOf(exercise.fields, 1), seeded(seed)];
  const rules = { is_strict, skips_units };
  const record = newRecord([], 0);
  for (;;) {
    const { choices, step: reached, selection, done } = replay(record);
    const run = new TracedRun(problem, { ...setup, choices, confirmation: "none" });
    const { steps } = run.work(10_000);
    const judge = (given) => run.judge(reached, { ...rules, selection, earlier: done, ...given });
    const { implied, ...shown } = judge({});
    const { step } = implied[0] ?? shown;
    if (step >= steps) return run.free() ?? record;

    const { buttons, answers } = run.frame(step, { asks_at: [step], selection }).exercise;
    const offers = [...buttons, ...answers].flatMap(({ pick: { kind, id, text } }) =>
      kind === "move" ? [{ id }] : kind === "write" ? [{ text }] : [],
    );
    for (const given of [...sample(offers, offers.length, below), {}]) {
      const judgement = judge(given);
      if (["known", "prose", "unreadable"].includes(judgement.ruling)) continue;
      record.events.push(...eventsOf(judgement, given));
      if (judgement.ruling !== "mistake") break;
    }
    run.free();
  }
}

export function handInOf(sheet, student) {
  const work = placeAll(sheet, student, []).places.map(({ exercise, key, problem, setting }) => {
    return { key, problem, setting, record: attemptAt(exercise, problem, hashOf(student)), isFinished: true };
  });
  return handIn(sheet.title, student, work);
}

/** The hand-ins of so many students, as texts. */
export function classOf(markdown, size) {
  const sheet = compileSheet(markdown);
  return Array.from({ length: size }, (_, number) => JSON.stringify(handInOf(sheet, `student ${number}`)));
}

export function rowOf(markdown, text) {
  return new Marker(compileSheet(markdown)).mark({ name: "hand-in.json", text });
}
