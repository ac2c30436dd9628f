// n queens as an OBDD, by us and by BuDDy, with the same operations in the same order.

import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { fail, run } from "../scripts/commands.js";
import { contend, median, printRow, scratch, scratchFile } from "./measure.js";

/** @typedef {{ text: string, postfix: string }} Formula */

/** @type {(connective: string, parts: Formula[]) => Formula} */
function joined(connective, parts) {
  const postfix = parts.map((part, at) => (at > 0 ? `${part.postfix} ${connective}` : part.postfix)).join(" ");
  return { text: `(${parts.map((part) => part.text).join(` ${connective} `)})`, postfix };
}

/**
 * A queen in each row; then, square by square, a queen there rules out those that she attacks.
 * @type {(n: number) => Formula}
 */
function queens(n) {
  const squares = Array.from({ length: n * n }, (_, at) => ({
    row: Math.floor(at / n),
    column: at % n,
    text: `x${at}`,
    postfix: `x${at}`,
  }));
  const rows = Array.from({ length: n }, (_, row) =>
    joined(
      "|",
      squares.filter((square) => square.row === row),
    ),
  );
  const peaceful = squares.map((own) => {
    const attacked = squares.filter(
      ({ row, column, text }) =>
        text !== own.text &&
        (row === own.row || column === own.column || Math.abs(row - own.row) === Math.abs(column - own.column)),
    );
    return joined("->", [
      own,
      joined(
        "&",
        attacked.map(({ text }) => ({ text: `~${text}`, postfix: `${text} ~` })),
      ),
    ]);
  });
  return joined("&", [...rows, ...peaceful]);
}

export function queensBench() {
  scratchFile("queens.txt", "");
  const buddy = join(scratch, "buddy");
  run("cc", ["-O2", "bench/peers/buddy.c", "-o", buddy, "-lbdd"]);
  printRow(["ms, median of 3", "satscope", "BuDDy", "ratio", "nodes", "models"]);
  for (const n of [10, 11]) {
    const { text, postfix } = queens(n);
    const rounds = [1, 2, 3].map(() => {
      const ours = contend(["satscope", scratchFile("queens.txt", text), "obdd"], 300_000);
      const [ms = 0, nodes, models] = execFileSync(buddy, [String(n * n)], { input: postfix, encoding: "utf8" })
        .split(" ")
        .map(Number);
      if (!ours || ours.obddNodes !== nodes || Number(ours.models) !== models)
        fail(`The diagrams differ: ${JSON.stringify([ours, nodes, models])}`);
      return { ours: ours.ms, theirs: ms, sizes: [nodes ?? 0, models ?? 0] };
    });
    const [ours, theirs] = [median(rounds.map((round) => round.ours)), median(rounds.map((round) => round.theirs))];
    printRow([`${n} queens`, ours, theirs, (ours / theirs).toFixed(2), ...(rounds[0]?.sizes ?? [])]);
  }
}
