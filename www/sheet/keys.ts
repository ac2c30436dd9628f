// The two names of a block. Its key is in hand-ins and seeds its variants, so it must stay the same for good; under
// version 1 it follows from the spelling. Its task follows from what it means.

import type { Method, Opening } from "../engine/types.ts";
import { hashOf } from "../work/hash.ts";
import type { Header } from "./header.ts";

/** These change neither the task nor its solution. */
const OF_LOOKS = ["points", "panels", "theme", "picture", "autoplay", "readonly", "help", "by-build"];
/** What these come to is in the method, the problem's fingerprint or the generator. */
const SAID_ELSEWHERE = ["method", "question", "notation", "reading", "generate"];
const DEFAULTS: Record<string, string> = { strict: "off", "do-units": "off", "name-models": "off", step: "0" };

export function taskFields({ fields }: Header): [string, string][] {
  const given = [...fields].map(([name, { value }]): [string, string] => [name, value]);
  return given.filter(([name]) => !OF_LOOKS.includes(name)).sort();
}

/** That of the first block that is written so. */
export function writtenKey(fields: [string, string][], problem: string): string {
  return hashOf(JSON.stringify([fields, problem.trim()])).toString(36);
}

/** That of the next block that is like the one with this key. */
function nextKey(key: string): string {
  return hashOf(String(Number.parseInt(key, 36))).toString(36);
}

/** No sheet has more blocks that are written alike. */
const MOST_TWINS = 50;

/** If the key is that of a block that is written so, of which one among those that are, from 0. Otherwise -1. */
export function twinWithKey(key: string, fields: [string, string][], problem: string): number {
  let own = writtenKey(fields.filter(([name]) => !OF_LOOKS.includes(name)).sort(), problem);
  for (let twin = 0; twin < MOST_TWINS; twin++, own = nextKey(own)) if (own === key) return twin;
  return -1;
}

/** Hands out each key once. */
export class Keys {
  readonly #taken = new Set<string>();

  take(wanted: string): string {
    let key = wanted;
    while (this.#taken.has(key)) key = nextKey(key);
    this.#taken.add(key);
    return key;
  }
}

/** The fields that make a difference, in one order. */
export function rulesOf(fields: Record<string, string>, method: Method | undefined): [string, string][] {
  const [limited, [practised] = []] = method?.abilities.practised_values ?? [];
  const defaultOf = (name: string): string | undefined =>
    name === limited && fields.mode === "practice"
      ? practised
      : (DEFAULTS[name] ?? method?.options.find((option) => option.name === name)?.values[0]?.[0]);
  return Object.entries(fields)
    .filter(([name, value]) => value && value !== defaultOf(name) && ![...OF_LOOKS, ...SAID_ELSEWHERE].includes(name))
    .map(([name, value]): [string, string] => [name, name === "seed" ? value : value.replace(/\s+/g, " ")])
    .sort();
}

/** `problem` stands for the problem, or for how it is generated. */
export function taskOf(fields: Record<string, string>, method: Method, problem: string): string {
  return hashOf(JSON.stringify([method.name, rulesOf(fields, method), problem])).toString(36);
}

export function fixedTask(fields: Record<string, string>, method: Method, { question, fingerprint }: Opening): string {
  return taskOf(fields, method, `${question} ${fingerprint}`);
}
