// dagre places the nodes of a layered graph, and finds the ways between them.

import { graphlib, layout } from "@dagrejs/dagre";
import type { Graph } from "../engine/types.ts";
import { type Box, type Point, reach } from "./figure.ts";

interface Placement {
  centres: Point[];
  /** For each edge, bends that miss all boxes. */
  bends: Point[][];
}

/** An operand is the same through many steps, so the last few placements are kept. */
const placements = new Map<string, Placement>();
const KEPT_PLACEMENTS = 48;

/** The nodes of a diagram as a walk meets them that takes dashed edges first, with ⊥ first of all. */
function leftToRight({ nodes, edges }: Graph): number[] {
  const lone = nodes.flatMap(({ text }, at) => (text === "⊥" ? [at] : []));
  const met = new Set(lone.length === 1 ? lone : []);
  const meet = (node: number): void => {
    if (met.has(node)) return;
    met.add(node);
    for (const isDashed of [true, false]) {
      for (const { from, to, dashed } of edges) if (from === node && dashed === isDashed) meet(to);
    }
  };
  for (const node of nodes.keys()) meet(node);
  return [...met];
}

/** In a diagram ⊥ is left of ⊤, and a dashed edge goes left where its two children share a row. */
function diagramOrder(graph: Graph): { left: string; right: string }[] {
  const { nodes, edges } = graph;
  const order = leftToRight(graph);
  const terminal = (text: string): number[] => nodes.flatMap((item, at) => (item.text === text ? [at] : []));
  const terminals = [...terminal("⊥"), ...terminal("⊤")];
  const siblings = edges
    .filter((low) => low.dashed)
    .flatMap((low) => edges.filter((high) => high.from === low.from && !high.dashed).map((high) => [low.to, high.to]));
  // Wishes that all agree with one order cannot contradict each other.
  return [...(terminals.length === 2 ? [terminals] : []), ...siblings]
    .filter(
      ([left = 0, right = 0]) => nodes[left]?.row === nodes[right]?.row && order.indexOf(left) < order.indexOf(right),
    )
    .map(([left, right]) => ({ left: String(left), right: String(right) }));
}

function place(graph: Graph, boxes: Box[], rowHeight: number): Placement {
  const isDiagram = graph.layout === "diagram";
  const layered = new graphlib.Graph({ multigraph: true });
  const isRoomy = isDiagram && boxes.length <= 12 && boxes.every((box) => box.noteWidth === 0);
  // dagre needs a layer between any two rows, and bends an edge in each layer that it crosses.
  const rankByRow = (copy: graphlib.Graph): void => {
    for (const name of copy.nodes()) copy.node(name).rank = (graph.nodes[Number(name)]?.row ?? 0) * 2;
  };
  layered.setGraph({
    ranker: isDiagram ? rankByRow : "network-simplex",
    nodesep: isRoomy || graph.layout === "circuit" ? 34 : 14,
    edgesep: isRoomy || graph.layout === "circuit" ? 26 : 12,
    ranksep: 30,
    rankdir: graph.layout === "circuit" ? "LR" : "TB",
  });
  const extents = boxes.map(reach);
  for (const index of isDiagram ? leftToRight(graph) : boxes.keys()) {
    const { left = 0, top = 0, right = 0, bottom = 0 } = extents[index] ?? {};
    layered.setNode(String(index), { width: left + right, height: top + bottom });
  }
  const dashedFirst = [...graph.edges.entries()].sort(
    ([, one], [, other]) => Number(other.dashed) - Number(one.dashed),
  );
  for (const [index, { from, to }] of dashedFirst) layered.setEdge(String(from), String(to), {}, String(index));
  layout(layered, {
    constraints: isDiagram || graph.layout === "downward" ? diagramOrder(graph) : [],
    useDynamic: false,
  });

  const centres = boxes.map((box, index): Point => {
    const { x, y } = layered.node(String(index));
    const { left, top, right, bottom } = reach(box);
    return { x: x - (right - left) / 2, y: isDiagram ? box.item.row * rowHeight : y - (bottom - top) / 2 };
  });
  const bends = graph.edges.map(({ from, to }, index): Point[] => {
    const points: Point[] = layered.edge(String(from), String(to), String(index)).points.slice(1, -1);
    const top = centres[from]?.y ?? 0;
    return isDiagram ? points.map(({ x }, at) => ({ x, y: top + ((at + 1) * rowHeight) / 2 })).slice(1, -1) : points;
  });
  return { centres, bends };
}

/** Gives the boxes their places. Returns, for each edge, bends that miss all boxes. */
export function placeLayered(graph: Graph, boxes: Box[], rowHeight: number): Point[][] {
  if (boxes.length === 0) return [];
  const shapes = boxes.map((box) => [
    reach(box),
    box.item.row * rowHeight,
    /^[⊥⊤]$/.test(box.item.text) && box.item.text,
  ]);
  const key = JSON.stringify([shapes, graph.layout, graph.edges.map(({ from, to, dashed }) => [from, to, dashed])]);
  const placement = placements.get(key) ?? place(graph, boxes, rowHeight);
  placements.delete(key);
  placements.set(key, placement);
  if (placements.size > KEPT_PLACEMENTS) placements.delete(placements.keys().next().value ?? "");
  for (const [index, box] of boxes.entries()) Object.assign(box, placement.centres[index]);
  return placement.bends;
}
