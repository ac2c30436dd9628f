import type { Item, Picture } from "../engine/types.ts";
import { PALETTE } from "../views/palette.ts";
import { dotString } from "./escape.ts";
import { coloursOf } from "./tones.ts";

function node({ id, text, note, shape, tone }: Item): string {
  const [fill, outline, ink] = coloursOf(tone).map((name) => dotString(PALETTE[name]?.[0] ?? ""));
  const form = shape === "bare" ? "plaintext" : shape === "round" ? "ellipse" : "box";
  const style = tone === "pending" ? '"filled,dashed"' : "filled";
  return `${dotString(id)} [label=${dotString(note ? `${text}\n${note}` : text)}, shape=${form}, style=${style}, fillcolor=${fill}, color=${outline}, fontcolor=${ink}];`;
}

function edge(from: Item | undefined, to: Item | undefined, attributes: (string | false)[]): string[] {
  return from && to ? [`${dotString(from.id)} -> ${dotString(to.id)} [${attributes.filter(Boolean).join(", ")}];`] : [];
}

export function toDot({ tree, rows, graphs }: Extract<Picture, { kind: "figure" }>): string {
  const treeLines = tree.flatMap(({ parent, edge: label, dashed, items }) =>
    items.flatMap((item, at) => [
      node(item),
      ...edge(items[at - 1] ?? tree[parent ?? -1]?.items.at(-1), item, [
        "arrowhead=none",
        at === 0 && dashed && "style=dashed",
        at === 0 && label !== undefined && `label=${dotString(` ${label}`)}`,
      ]),
    ]),
  );
  const graphLines = graphs.flatMap(({ title, nodes, edges, arrows, layout, pointer }, index) => [
    `subgraph cluster${index} {`,
    `label=${dotString(title ?? "")}; peripheries=0;`,
    ...nodes.map(node),
    ...(pointer
      ? [
          `pointer${index} [shape=none, label=""];`,
          `pointer${index} -> ${dotString(nodes[pointer[0]]?.id ?? "")} [arrowhead=${pointer[1] ? "dot" : "normal"}];`,
        ]
      : []),
    ...rows
      .map((_, row) => nodes.filter((item) => item.row === row))
      .filter((row) => row.length > 1 && layout !== "chain")
      .map((row) => `{ rank=same; ${row.map((item) => dotString(item.id)).join("; ")} }`),
    ...edges.flatMap(({ from, to, dashed, dot }) =>
      edge(nodes[from], nodes[to], [
        !arrows && `arrowhead=${dot ? "dot" : "none"}`,
        dashed && "style=dashed",
        rows.length > 0 && layout !== "chain" && `minlen=${(nodes[to]?.row ?? 1) - (nodes[from]?.row ?? 0)}`,
      ]),
    ),
    "}",
  ]);
  const settings = [
    `rankdir=${["circuit", "implications"].includes(graphs[0]?.layout ?? "") ? "LR" : "TB"}; ranksep=0.3; fontname=Helvetica;`,
    "node [fontname=Helvetica, height=0.3, width=0.4]; edge [fontname=Helvetica];",
  ];
  return `digraph {\n${[...settings, ...treeLines, ...graphLines].map((line) => `  ${line}\n`).join("")}}\n`;
}
