// Adds to runs.json the runs of the list below that it lacks, as pkg/ takes them. It changes no recorded run.
// Run it with `npm run record` when a method, an option or a move is released.

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { catalog } from "../../pkg/satscope.js";
import { seeded } from "../../www/problems/random.ts";
import { fingerprint, finish } from "./fingerprint.js";
import { openRun } from "./open-run.js";

const FILE = new URL("runs.json", import.meta.url);
const SMALL = ["five", "untidy", "empty", "refuted", "learning", "rules", "argument", "formula", "connectives"];
const QUESTIONS = ["satisfiable", "valid", "follows", "equivalent", "models"];
const TEXT_VALUES = {
  order: ["e c a", "~e +c a"],
  seed: ["7"],
  noise: ["0.1"],
  flips: ["5"],
  derive: ["b | e", "{~a, c}"],
  // biome-ignore lint/suspicious/noThenProperty: it is the option's name
  then: ["restrict ~a", "exists b; forall c"],
  rounds: ["assume a ~c", "add ~b e; assume ~e; add c; assume b", "add a; add ~a; assume b"],
};

/** Long enough for the OBDD's lossy memo and its garbage collection, and for all the upkeep of fast `cdcl`. */
const LONG = [
  ["queens8", "method=obdd"],
  ["pairs13", "method=obdd"],
  ["pairs16", "method=obdd"],
  ["pairs19", "method=obdd"],
  ["longApply", "method=obdd"],
  ["growingMemo", "method=obdd"],
  ["pigeons7", "method=obdd"],
  ["adders16", "method=obdd"],
  ["queens6", "method=obdd&build=sifting"],
  ["queens6", "method=obdd&build=top-down"],
  ...["pigeons7", "pigeons8", "random150", "random4sat", "parity18", "adders16", "sudoku"].map((problem) => [
    problem,
    "method=cdcl&preset=fast",
  ]),
  ...["activities", "phase-saving", "restarts", "deletion", "minimization", "simplification"].flatMap((name) => [
    ["pigeons7", `method=cdcl&preset=fast&${name}=off`],
    ["pigeons5", `method=cdcl&${name}=on`],
  ]),
  ["random40", "method=cdcl&activities=on&phase-saving=on&restarts=on&deletion=on&simplification=on"],
  ["pigeons5", "method=cdcl&activities=on&phase-saving=on&restarts=on&deletion=on&simplification=on"],
  ...["backtracking", "dpll", "dp", "watched", "cdcl", "model-generation"].flatMap((method) =>
    ["pigeons5", "queens6", "colouring"].map((problem) => [problem, `method=${method}`]),
  ),
  ["sudoku", "method=dpll&heuristic=look-ahead"],
  ["pigeons3", "method=resolution"],
  ["pigeons3", "method=resolution&strategy=linear"],
  ["random12", "method=truth-table"],
  ["pigeons3", "method=tableau"],
  ["pigeons3", "method=elimination"],
  ["random40", "method=walksat&flips=3000"],
  ["random40", "method=walksat&strategy=gsat&flips=1000"],
  ["colouring", "method=dnnf"],
  ["queens6", "method=obdd&edges=complemented"],
  ["pigeons5", "method=cdcl&learning=decisions&pure=on&units=clause-order"],
  ["pairs13", "method=cnf"],
  ["pairs13", "method=tseitin"],
];

/** Moves that a random draw is unlikely to make. */
const RARE_MOVES = [
  ["noResolvents", "method=resolution&mode=practice&choices=1:saturated"],
  ["empty", "method=resolution&stop=never"],
  ["five", "method=truth-table&rows=false-first&mode=practice&choices=1:7,2:16"],
  ["noResolvents", "method=tableau&finish=all&mode=practice&choices=1:1.2,2:open.3"],
  ["deadEnd", "method=resolution&derive=c&mode=practice&choices=1:add.3.1.1"],
  ["deadEnd", "method=resolution&strategy=linear&mode=practice&choices=1:start.1,2:2.1.1,3:back"],
  ["minimisable", "method=cdcl&mode=practice&choices=7:learn.-1.-2.-3,8:jump.1"],
  ["minimisable", "method=cdcl&mode=practice&choices=7:learn.-1.-3,8:jump.1&minimization=off"],
];

/** Steps as a student writes them. */
const WRITTEN = [
  [
    "five",
    "method=elimination",
    ["eliminate K", "{¬L, ¬M}", undefined, undefined, undefined, undefined, undefined, undefined, undefined],
  ],
  ["five", "method=resolution", ["{K, M}", "{K}", "{L, ¬L}", undefined, undefined]],
  ["five", "method=cdcl", ["L", "M", "K", "conflict", undefined, undefined, undefined]],
  ["five", "method=watched", ["L", undefined, undefined]],
  ["five", "method=obdd", ["n31", "leaves"]],
  ["five", "method=obdd&build=top-down&by-build=on", [undefined]],
  ["five", "method=truth-table", ["F F F F | F", "T F F F | F"]],
  ["formula", "method=cnf", ["(e ↔ a) ∨ ((¬a ∨ b) ∧ ¬(c ∨ d))", undefined, undefined]],
  ["formula", "method=dnf", ["(a ∧ ¬a) ∨ (¬a ∧ ¬c ∧ ¬d) ∨ (b ∧ ¬c ∧ ¬d) ∨ (a ∧ e) ∨ (¬a ∧ ¬e)"]],
  ["formula", "method=tseitin", ["x ↔ c ∨ d", "{x, ¬c}, {x, ¬d}, {¬x, c, d}"]],
];

function* plainRuns({ name, options }) {
  const method = `method=${name}`;
  for (const problem of [...SMALL, "helpers", "domain", "pairs3"]) yield [problem, method];
  for (const question of QUESTIONS) {
    for (const problem of ["argument", "connectives"]) yield [problem, `${method}&question=${question}`];
  }
  for (const setting of options.flatMap(settingsOf)) {
    // All resolvents of the larger two take hundreds of thousands of steps.
    const problems = setting === "stop=never" ? ["untidy"] : ["untidy", "refuted", "learning"];
    for (const problem of problems) yield [problem, `${method}&${setting}`];
    if (setting.startsWith("heuristic")) yield ["random40", `${method}&${setting}&pure=on&seed=7`];
  }
}

function settingsOf({ name, values }) {
  const texts = values.length > 0 ? values.slice(1).map(([value]) => value) : TEXT_VALUES[name];
  if (!texts) throw new Error(`TEXT_VALUES has no values to record for the option “${name}”.`);
  return texts.map((value) => `${name}=${encodeURIComponent(value)}`);
}

/** Every move that an exercise's buttons lead to, through any selections on the way. */
function buttonMoves(run, step, selection = undefined, depth = 2) {
  const buttons = run.frame(step, { selection }).exercise?.buttons ?? [];
  const follow = ({ pick }) => {
    if (pick.kind === "move") return [pick.id];
    if (pick.kind === "write") return [run.judge(step, { text: pick.text, selection }).id].filter(Boolean);
    return depth > 0 ? buttonMoves(run, step, pick.selection, depth - 1) : [];
  };
  return [...new Set(buttons.slice(0, 14).flatMap(follow))];
}

/** The link with up to twelve legal moves, drawn at random. */
function withChoices(problem, fields, seed) {
  const [below, choices] = [seeded(seed), []];
  const link = () => `${fields}&choices=${choices.join(",")}`;
  for (let step = 0; choices.length < 12; step++) {
    const run = openRun(problem, link());
    const { steps } = finish(run);
    const offered = () => [...run.frame(step, {}).next.map(({ id }) => id), ...buttonMoves(run, step)];
    const legal = () => offered().filter((id) => !run.refusal(step, id));
    while (step < Math.min(steps, 200) && legal().length === 0) step++;
    const moves = step < steps ? legal() : [];
    run.free();
    if (moves.length === 0) break;
    choices.push(`${step + 1}:${moves[below(moves.length)]}`);
  }
  return link();
}

/** A run with choices is named by its seed, since which moves are drawn depends on the order of the buttons. */
function* runsWithChoices({ name, options, choice }) {
  if (!choice) return;
  const variants = options.filter((spec) => ["strategy", "pure", "build"].includes(spec.name)).flatMap(settingsOf);
  for (const fields of ["", ...variants.map((setting) => `&${setting}`)].map((rest) => `method=${name}${rest}`)) {
    for (const [at, problem] of ["five", "refuted", "learning", "rules", "connectives"].entries()) {
      if (/build=(top-down|sifting)/.test(fields)) continue;
      yield [problem, fields, at + 1];
      yield [problem, `${fields}&mode=practice`, at + 1];
    }
  }
}

/** The link with the moves that the lines make. A line that is undefined asks to be shown the step. */
function withLines(problem, fields, lines) {
  const choices = [];
  const link = () => `${fields}&mode=practice&choices=${choices.join(",")}`;
  let [at, selection] = [0, undefined];
  for (const text of lines) {
    const run = openRun(problem, link());
    finish(run);
    const { ruling, step, id, implied, selection: parts } = run.judge(at, { text, selection });
    run.free();
    if (ruling !== "move" && ruling !== "part") throw new Error(`${text} is no step of ${link()}`);
    for (const made of [...implied, { step, id }]) if (made.id) choices.push(`${made.step + 1}:${made.id}`);
    [at, selection] = [ruling === "move" ? step + 1 : step, parts];
  }
  return link();
}

function record() {
  const runs = existsSync(FILE) ? JSON.parse(readFileSync(FILE, "utf8")) : [];
  const key = (problem, fields, seed) => [problem, seed ? fields.replace(/&choices=.*/, "") : fields, seed].join(" ");
  const known = new Set(runs.map(({ problem, link, seed }) => key(problem, link, seed)));
  const wanted = [
    ...catalog().flatMap((method) => [...plainRuns(method), ...runsWithChoices(method)]),
    ...RARE_MOVES,
    ...WRITTEN.map(([problem, fields, lines]) => [problem, withLines(problem, fields, lines)]),
    ...LONG,
  ];
  for (const [problem, fields, seed] of wanted) {
    if (known.has(key(problem, fields, seed))) continue;
    known.add(key(problem, fields, seed));
    const link = seed ? withChoices(problem, fields, seed) : fields;
    const run = openRun(problem, link);
    runs.push({ problem, link, seed, ...fingerprint(run) });
    run.free();
  }
  writeFileSync(FILE, `[\n${runs.map((run) => `  ${JSON.stringify(run)}`).join(",\n")}\n]\n`);
}

record();
