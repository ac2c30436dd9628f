// What a released link promises, as a hash: each step's move and the state after it. Sentences, labels and pictures
// are left out, since they may improve. If a frame changes its shape, change how `stateOf` reads it, never what it gives.

import { createHash } from "node:crypto";

/** A longer run is sampled. Each state depends on all steps before it, so a change between two samples shows too. */
const WHOLE_RUN = 400;
const SAMPLES = 60;
const ROWS = 40;

const STATE_LISTS = ["clauses", "learned", "trail", "watchers", "model", "models", "branch", "calls", "order"];
const COUNTS = [
  "decisions",
  "propagations",
  "conflicts",
  "clause-visits",
  "restarts",
  "deleted",
  "eliminated",
  "nodes",
  "apply-calls",
  "memo-answers",
  "swaps",
  "resolvents",
  "clauses",
  "helpers",
  "symbols",
  "rows",
  "models",
];

/** The hashes hold a rule as its id in words, such as "Read off", apart from these. */
const RECORDED_RULES = {
  model: "Decide",
  "de-morgan": "De Morgan",
  alpha: "α",
  beta: "β",
  "dp/empty": "1 Empty",
  "dp/fail": "2 Fail",
  "dp/subsumed": "3 Subsumed",
  "dp/pure": "4 Pure",
  "dp/positive-unit": "5 Unit",
  "dp/negative-unit": "6 Unit",
  "dp/split": "7 Split",
  "model-generation/positive": "1 Positive",
  "model-generation/extend": "2 Extend",
  "model-generation/close": "3 Close",
  "model-generation/open": "4 Open",
};

function recordedRule(method, { id }) {
  return RECORDED_RULES[`${method}/${id}`] ?? RECORDED_RULES[id] ?? id[0].toUpperCase() + id.slice(1).replace("-", " ");
}

/** A row by what it holds: literals, clauses and nodes as their numbers, and the places of its watches. */
function rowState({ link, spans, watches }) {
  const members = spans
    .filter((span) => span.link)
    .map((span) => `${span.text.startsWith("¬") ? "-" : ""}${span.link}`);
  return [link || null, members, watches];
}

function stateOf(method, { step, scene, values, next }, isLast) {
  const lists = [...scene.lists, ...(scene.picture.lists ?? [])];
  const list = (id) => lists.find((each) => each.id === id);
  // Which entry of a trail is lit is a matter of the picture. It was always the latest when the runs were recorded.
  const focusOf = ({ id, total, focus }) => (id === "trail" && total > 0 ? total - 1 : focus);
  const listState = (found) => found && [found.total, focusOf(found), found.rows.slice(0, ROWS).map(rowState)];
  const rewritten = list("lines")?.rows.at(-1).spans;
  const counts = new Map(scene.counts.map(([{ id }, number]) => [id, number]));
  // Only a tableau has lines, which are numbered formulas.
  const branch = counts.has("closed-branches") ? list("branch")?.rows.map(({ spans }) => spans[0].text) : undefined;
  return {
    step,
    // The last step only states the verdict.
    rule: isLast || !scene.rule ? null : recordedRule(method, scene.rule),
    values,
    legalMoves: next.map(({ id }) => id).sort(),
    lists: STATE_LISTS.map((id) => listState(list(id))),
    formula: rewritten?.map((span) => span.text).join(""),
    branch,
    counts: COUNTS.map((id) => counts.get(id)?.replace(/\D/g, "")),
  };
}

function stepsToLookAt(steps) {
  if (steps <= WHOLE_RUN) return Array.from({ length: steps + 1 }, (_, step) => step);
  return Array.from({ length: SAMPLES + 1 }, (_, sample) => Math.round((steps * sample) / SAMPLES));
}

/** Takes a `TracedRun` to its last step. */
export function finish(run) {
  let progress = run.work(50);
  while (!progress.answer) progress = run.work(50);
  return progress;
}

export function fingerprint(run) {
  const { steps, answer } = finish(run);
  const { method } = run.opening();
  const hash = createHash("sha256");
  for (const step of stepsToLookAt(steps))
    hash.update(JSON.stringify(stateOf(method, run.frame(step, {}), step === steps)));
  return { steps, verdict: answer.verdict, fingerprint: hash.digest("hex").slice(0, 16) };
}
