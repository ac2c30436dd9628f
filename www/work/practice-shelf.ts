// The shelf of an exercise that no sheet has set. It is a part of the recent work.

import type { Opening } from "../engine/types.ts";
import { writeLink } from "../link/link.ts";
import { PRACTICE_SWITCHES, type RunRequest, START } from "../link/request.ts";
import { type Attempt, continues, type Effort } from "./attempt.ts";
import { addRecent, excerptOf, LONGEST_PROBLEM, latestFirst } from "./recent.ts";
import type { Shelf } from "./shelf.ts";
import { type Disk, memoryDisk, TAB_DISK } from "./storage.ts";
import { type RunLabel, Store } from "./store.ts";
import { isAttempt, parsed } from "./validity.ts";

/** The options that make it another exercise. */
function rulesOf({ options }: RunRequest): [string, string][] {
  return Object.entries(options)
    .filter(([name]) => name === "strict" || name === "name-models" || !PRACTICE_SWITCHES.includes(name))
    .sort();
}

/** Where storage of version 1 had the attempt, for as long as its tab lasted. */
function firstNameOf(request: RunRequest): string {
  const { method, question, notation, reading, input } = request;
  return `satscope.attempt ${JSON.stringify([method, question, notation, reading, rulesOf(request), input])}`;
}

function firstAttempt(text: string | undefined): Attempt | undefined {
  const { record, step, isFinished, draft } = parsed(text) ?? {};
  const attempt = {
    key: "",
    problem: "",
    round: 0,
    changedAt: 0,
    record,
    step,
    isFinished: isFinished === true,
    draft,
  };
  return isAttempt(attempt) && (attempt.record.events.length > 0 || attempt.draft) ? attempt : undefined;
}

/** For problems that would fill the browser's storage. */
const forThisVisit = new Store(memoryDisk());

export function practiceShelf(lasting: Store, request: RunRequest, opening: Opening, tab: Disk = TAB_DISK): Shelf {
  const { method, question, fingerprint, settled } = opening;
  const fits = request.input.length <= LONGEST_PROBLEM;
  const store = fits ? lasting : forThisVisit;
  const name = `practice ${JSON.stringify([method, question, fingerprint, rulesOf(request).filter(([, value]) => value)])}`;
  let label: RunLabel | undefined;
  let isKept = true;

  const add = (effort: Effort, changedAt = effort.changedAt): boolean => {
    const { isPractice, ...own } = request;
    const start = { ...own, reading: settled, choices: [], mode: { kind: "practice" } } as const;
    label ??= {
      kind: "practice",
      link: fits ? writeLink({ request: start, place: START, display: {} }) : "",
      method,
      excerpt: excerptOf(request.input),
    };
    return addRecent(store, name, { label, changedAt, attempts: [{ ...effort, key: "", problem: "" }] });
  };
  const attempts = (): Effort[] => latestFirst(store.read(name)?.attempts ?? []);

  const first = fits ? firstAttempt(tab.get(firstNameOf(request))) : undefined;
  if (first && add(first, Date.now())) tab.remove(firstNameOf(request));
  return {
    isSet: false,
    attempts,
    put(effort) {
      // Strictly the latest, even within a millisecond or after the clock has been put back.
      const next = (attempts()[0]?.changedAt ?? 0) + 1;
      isKept = add(effort.changedAt > 0 ? { ...effort, changedAt: Math.max(effort.changedAt, next) } : effort) && fits;
    },
    isKept: () => isKept,
    successor: (own) =>
      attempts().find((other) => other.record.events.length > own.record.events.length && continues(other, own)),
    watch: (listener, signal) => store.disk.watch(listener, signal),
  };
}
