// dagre places the nodes of a layered graph and routes its edges around them.

import { graphlib, layout } from "@dagrejs/dagre";
import { curveBasis, line } from "d3-shape";
import type { Graph } from "../engine/types.ts";
import { type Box, type Point, type Stroke, sized } from "./figure.ts";

/**
 * A diagram that is growing or being reduced keeps its nodes in the order in which they are reached, so that
 * they stay put. Any other is ordered for few crossings.
 */
function isSteady({ arrows, nodes }: Graph): boolean {
  return !arrows && nodes.some(({ tone, pick }) => tone === "pending" || pick);
}

interface Placement {
  centres: Point[];
  routes: Point[][];
}

/** Most steps only light another node, so the last few placements are kept. */
const placements = new Map<string, Placement>();

/** Whether a straight edge would touch the box or its note. */
function crosses(start: Point, end: Point, box: Box): boolean {
  const samples = Math.ceil(Math.hypot(end.x - start.x, end.y - start.y) / 8);
  for (let at = 0; at <= samples; at++) {
    const [x, y] = [
      start.x + ((end.x - start.x) * at) / samples - box.x,
      start.y + ((end.y - start.y) * at) / samples - box.y,
    ];
    if (Math.abs(y) < box.height / 2 + 2 && x > -box.width / 2 - 6 && x < box.width / 2 + box.noteWidth + 6)
      return true;
  }
  return false;
}

function place(graph: Graph, boxes: Box[], rowHeight: number): Placement {
  const inRows = rowHeight > 0;
  const layered = new graphlib.Graph({ multigraph: true });
  const isRoomy = !graph.arrows && boxes.length <= 12 && !isSteady(graph) && boxes.every((box) => box.noteWidth === 0);
  const rowOf = (index: number): number => graph.nodes[index]?.row ?? 0;
  // dagre needs a layer between any two rows, and bends an edge in each layer that it crosses.
  const rankByRow = (copy: graphlib.Graph): void => {
    for (const name of copy.nodes()) copy.node(name).rank = rowOf(Number(name)) * 2;
  };
  layered.setGraph({
    ranker: inRows ? rankByRow : "network-simplex",
    nodesep: isRoomy ? 34 : 18,
    edgesep: isRoomy ? 26 : 14,
    ranksep: 36,
    rankdir: graph.sideways ? "LR" : "TB",
  });
  for (const [index, box] of boxes.entries()) {
    layered.setNode(String(index), { width: box.width + box.noteWidth, height: box.height });
  }
  for (const [index, { from, to }] of graph.edges.entries())
    layered.setEdge(String(from), String(to), {}, String(index));
  layout(layered, { disableOptimalOrderHeuristic: isSteady(graph), useDynamic: false });

  const centres = boxes.map((box, index): Point => {
    const { x, y } = layered.node(String(index));
    return { x: x - box.noteWidth / 2, y: inRows ? box.item.row * rowHeight : y };
  });
  const routes = graph.edges.map(({ from, to }, index): Point[] => {
    const [start, end] = [centres[from], centres[to]] as [Point, Point];
    const bends: Point[] = layered.edge(String(from), String(to), String(index)).points.slice(1, -1);
    const hasTwin = graph.edges.some((other, at) => at !== index && other.from === from && other.to === to);
    const isInTheWay = (box: Box, at: number): boolean =>
      at !== from && at !== to && crosses(start, end, { ...box, ...centres[at] });
    if (!hasTwin && !boxes.some(isInTheWay)) return [start, end];
    if (!inRows) return [start, ...bends, end];
    // Only twins need the bends between rows.
    const inRow = bends.map(({ x }, at) => ({ x, y: start.y + ((at + 1) * rowHeight) / 2 }));
    return [start, ...(hasTwin ? inRow : inRow.slice(1, -1)), end];
  });
  return { centres, routes };
}

function remembered(graph: Graph, boxes: Box[], rowHeight: number): Placement {
  const inRows = rowHeight > 0;
  const sizes = boxes.map((box) => [box.width, box.noteWidth, box.height, inRows && box.item.row * rowHeight]);
  const key = JSON.stringify([sizes, graph.sideways, isSteady(graph), graph.edges.map(({ from, to }) => [from, to])]);
  const placement = placements.get(key) ?? place(graph, boxes, rowHeight);
  placements.delete(key);
  placements.set(key, placement);
  if (placements.size > 32) placements.delete(placements.keys().next().value ?? "");
  return placement;
}

/** Where the line from `outside` to the middle of `box` meets its outline, roughly. */
function rim(box: Box, outside: Point): Point {
  const [dx, dy] = [outside.x - box.x, outside.y - box.y];
  const share = Math.min((box.width / 2 + 2) / Math.abs(dx), (box.height / 2 + 2) / Math.abs(dy), 1);
  return { x: box.x + dx * share, y: box.y + dy * share };
}

const smooth = line<Point>(
  (point) => point.x,
  (point) => point.y,
)
  .curve(curveBasis)
  .digits(1);

export interface PlacedGraph {
  width: number;
  /** Its boxes and strokes, with its left edge at `left`. */
  at(left: number): { boxes: Box[]; strokes: Stroke[] };
}

/** With a `rowHeight` of 0, the layers are dagre's own and not the nodes' rows. */
export function layOutGraph(graph: Graph, rowHeight: number): PlacedGraph {
  const unplaced = graph.nodes.map((item) => sized(item));
  const { centres, routes } =
    unplaced.length > 0 ? remembered(graph, unplaced, rowHeight) : { centres: [], routes: [] };
  const edges = unplaced.flatMap((box, index) => {
    const x = centres[index]?.x ?? 0;
    return [x - box.width / 2, x + box.width / 2 + box.noteWidth];
  });
  const extent = [...edges, ...routes.flat().map((point) => point.x)];
  const [least, most] = extent.length > 0 ? [Math.min(...extent), Math.max(...extent)] : [0, 0];
  const at = (left: number): { boxes: Box[]; strokes: Stroke[] } => {
    const moved = ({ x, y }: Point): Point => ({ x: x - least + left, y });
    const boxes = unplaced.map((box, index) => ({ ...box, ...moved(centres[index] ?? box) }));
    const strokes = graph.edges.map(({ from, to, dashed, lit }, index): Stroke => {
      const [start, end] = [boxes[from], boxes[to]] as [Box, Box];
      const route = (routes[index] ?? []).map(moved);
      if (graph.arrows) route[route.length - 1] = rim(end, route.at(-2) ?? start);
      return { from: start.item.id, to: end.item.id, path: smooth(route) ?? "", dashed, lit, arrow: graph.arrows };
    });
    return { boxes, strokes };
  };
  return { width: most - least, at };
}
