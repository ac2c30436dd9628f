// Right solutions of any length.

/** @typedef {{ method: string, input: string, lines: string[] }} Solved */

/** @type {(count: number) => string[]} */
const atomsOf = (count) => Array.from({ length: count }, (_, at) => `x${at + 1}`);

/**
 * The table of a disjunction, under its heading.
 * @type {(count: number) => Solved}
 */
export function longTable(count) {
  const atoms = atomsOf(count);
  const input = atoms.join(" ∨ ");
  const rows = Array.from({ length: 2 ** count }, (_, row) => {
    const values = atoms.map((_, at) => ((row >> (count - 1 - at)) & 1 ? "F" : "T"));
    return `| ${values.join(" | ")} | ${values.includes("T") ? "T" : "F"} |`;
  });
  return { method: "truth-table", input, lines: [`| ${atoms.join(" | ")} | ${input} |`, ...rows, "satisfiable"] };
}

/**
 * A search that decides so many idle atoms before those that clash. It has about 8 · 2^count lines.
 * @type {(count: number) => Solved}
 */
export function longSearch(count) {
  const atoms = atomsOf(count);
  const idle = atoms.map((atom) => `{${atom}, p, q}`);
  const input = [...idle, "{p, q}, {¬p, q}, {p, ¬q}, {¬p, ¬q}"].join(", ");
  let lines = ["decide p", "q", "conflict", "flip p", "q", "conflict"];
  for (const atom of atoms.toReversed()) lines = [`decide ${atom}`, ...lines, `flip ${atom}`, ...lines];
  return { method: "dpll", input, lines: [...lines, "unsatisfiable"] };
}
