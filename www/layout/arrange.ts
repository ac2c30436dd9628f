// Finds a place for each part of a picture: the tree, then the names of the rows, then the graphs side by side.

import type { Edge, Graph } from "../engine/types.ts";
import {
  type Bounds,
  type Box,
  boundsOf,
  enclosing,
  type Figure,
  type FigurePicture,
  type Lettering,
  label,
  type Point,
  READABLE_SCALE,
  sized,
} from "./figure.ts";
import { SMALL_SIZE, TEXT_SIZE } from "./font.ts";
import { columnPitch, placeChain, placeImplications, placeWrapped } from "./in-order.ts";
import { placeLayered } from "./layered.ts";
import { bendsOf } from "./routes.ts";
import { placeShelves } from "./shelves.ts";
import { placeOutline, placeTree, type TreeFlow, treeBoxes } from "./tree.ts";

/** What a laptop shows at the least readable scale. A layout is the same on every screen, and in every export. */
const ROOM = { width: 1030 / READABLE_SCALE, height: 486 / READABLE_SCALE };
const GAP = 20;
/** Between two graphs, whether or not a symbol stands there: an operand must not move when one comes. */
const JOINT_WIDTH = 44;
/** dagre is slow on more, and the result is too tangled to read. */
const MOST_LAYERED = 30;

/** One of the ways to set a picture. */
export interface Style extends Lettering {
  flow: TreeFlow | "wrapped";
  /** The tree's future is unknown. */
  isGrowing?: boolean;
}

export interface Arrangement {
  style: Style;
  /** By id. */
  places: Map<string, Point>;
  /** By `edgeKey`. */
  bends: Map<string, Point[]>;
  guides: Figure["guides"];
  bounds: Bounds;
}

export function edgeKey({ nodes }: Graph, { from, to, dashed }: Edge, idOf = (id: string): string => id): string {
  return `${idOf(nodes[from]?.id ?? "")} ${idOf(nodes[to]?.id ?? "")} ${dashed}`;
}

/** Its rows are too full for an edge to find a way round, so edges run straight, behind the nodes. */
function isInRows({ layout }: Graph): boolean {
  return layout === "shelves" || layout === "lattice";
}

export function graphBoxes({ layout, nodes }: Graph, style: Style): Box[] {
  const hasNoteBelow = (row: number): boolean =>
    layout === "implications" || layout === "lattice" || (layout === "chain" && row === 1);
  return nodes.map((item) => sized(item, hasNoteBelow(item.row) ? { hasNoteBelow: true } : style));
}

/** The words around a graph. Those that it lacks have no text. */
export function graphLabels(graph: Graph, index: number): Record<"joint" | "title" | "caption", Box> {
  return {
    joint: label(`joint${index}`, graph.joint ?? "", 22, "plain"),
    title: label(`title${index}`, graph.title ?? "", TEXT_SIZE - 1, "plain"),
    caption: label(`caption${index}`, graph.caption ?? "", SMALL_SIZE),
  };
}

class Arranger {
  readonly boxes: Box[] = [];
  readonly bends = new Map<string, Point[]>();
  readonly guides: Figure["guides"] = [];
  readonly #style: Style;

  constructor(style: Style) {
    this.#style = style;
  }

  /** Takes a graph whose boxes are placed among themselves, and moves it by so much. */
  #add(graph: Graph, boxes: Box[], by: Point, known: Point[][] = []): void {
    const moved = ({ x, y }: Point): Point => ({ x: x + by.x, y: y + by.y });
    for (const box of boxes) Object.assign(box, moved(box));
    for (const [index, edge] of this.#style.flow === "wrapped" ? [] : graph.edges.entries()) {
      const [start, end] = [boxes[edge.from], boxes[edge.to]] as [Box, Box];
      const clear = known[index]?.length ? known[index].map(moved) : undefined;
      this.bends.set(edgeKey(graph, edge), isInRows(graph) ? [] : bendsOf(start, end, boxes, clear));
    }
    this.boxes.push(...boxes);
  }

  tree({ tree }: FigurePicture): void {
    const [strings, { flow }] = [treeBoxes(tree, this.#style), this.#style];
    if (flow === "outline") placeOutline(tree, strings);
    else placeTree(tree, strings, flow === "across" ? flow : "down", this.#style.isGrowing ?? false);
    this.boxes.push(...strings.flat());
  }

  diagrams({ rows, graphs }: FigurePicture): void {
    let left = this.boxes.length > 0 ? boundsOf(this.boxes).right + 2 * GAP : 0;
    const rowHeight = rows.length <= 8 ? 62 : rows.length === 9 ? 56 : 46;
    const names = rows.map((item) => sized(item));
    left += Math.max(0, ...names.map((name) => name.width));
    this.boxes.push(...names.map((name, row) => ({ ...name, x: left - name.width / 2, y: row * rowHeight })));
    const [rowsLeft, bottom] = [left + GAP / 2, (rows.length - 1) * rowHeight];
    left += GAP - JOINT_WIDTH + GAP / 2;
    for (const [index, graph] of graphs.entries()) {
      const [boxes, { joint, title, caption }] = [graphBoxes(graph, this.#style), graphLabels(graph, index)];
      const known = placeLayered(graph, boxes, rowHeight);
      const bounds = boundsOf(boxes);
      const width = Math.max(bounds.right - bounds.left, title.width, caption.width, 40);
      const x = left + JOINT_WIDTH + width / 2;
      this.#add(graph, boxes, { x: x - (bounds.left + bounds.right) / 2, y: 0 }, known);
      const words = [
        { ...joint, x: left + JOINT_WIDTH / 2, y: (Math.floor((rows.length - 2) / 2) + 0.5) * rowHeight },
        { ...title, x, y: -38 },
        { ...caption, x, y: bottom + 33 },
      ];
      this.boxes.push(...words.filter(({ item }) => item.text));
      left += JOINT_WIDTH + width;
    }
    const right = Math.max(left + GAP, rowsLeft + 240);
    this.guides.push(
      ...rows.map((_, row) => ({ from: { x: rowsLeft, y: row * rowHeight }, to: { x: right, y: row * rowHeight } })),
    );
  }

  shelves({ rows }: FigurePicture, graph: Graph): void {
    const [boxes, isLattice] = [graphBoxes(graph, this.#style), graph.layout === "lattice"];
    const rowHeight = isLattice ? 92 : rows.length <= 4 ? 62 : 50;
    placeShelves(boxes, rowHeight, isLattice);
    this.#add(graph, boxes, { x: 0, y: 0 });
    const [right, { caption }] = [Math.max(boundsOf(boxes).right, isLattice ? 0 : 200), graphLabels(graph, 0)];
    const names = rows.map((item, row) => {
      const name = sized(item);
      return { ...name, x: -GAP - name.width / 2, y: row * rowHeight };
    });
    this.boxes.push(...names);
    if (caption.item.text) this.boxes.push({ ...caption, x: right / 2, y: (rows.length - 1) * rowHeight + 52 });
    if (!isLattice)
      this.guides.push(...names.map(({ y }) => ({ from: { x: -GAP / 2, y }, to: { x: right + GAP / 2, y } })));
  }

  implications({ rows }: FigurePicture, graph: Graph, chain: Graph | undefined): void {
    const boxes = graphBoxes(graph, this.#style);
    const pitch = columnPitch(boxes);
    placeImplications(graph, boxes, pitch);
    this.#add(graph, boxes, { x: 0, y: 0 });
    const drawn = boundsOf(boxes);
    const [top, bottom] = [Math.min(drawn.top, -75) - 22, Math.max(drawn.bottom, 64)];
    for (const [column, item] of rows.entries()) {
      const x = column * pitch;
      if (item.text) this.boxes.push({ ...sized(item), x, y: top });
      if (item.text && column > 0)
        this.guides.push({ from: { x: x - pitch / 2, y: top - 10 }, to: { x: x - pitch / 2, y: bottom } });
    }
    const { caption } = graphLabels(graph, 0);
    if (caption.item.text) this.boxes.push({ ...caption, x: caption.width / 2 - 30, y: top });
    if (!chain) return;
    const links = graphBoxes(chain, this.#style);
    placeChain(links);
    // Under the conflict, so that a narrow view holds both.
    const left = Math.max(-30, drawn.right - boundsOf(links).right);
    this.#add(chain, links, { x: left, y: bottom + 28 });
    const earlier = graphLabels(chain, 1).caption;
    if (earlier.item.text) this.boxes.push({ ...earlier, x: left + earlier.width / 2, y: boundsOf(links).bottom + 12 });
  }

  graph(graph: Graph): void {
    const boxes = graphBoxes(graph, this.#style);
    if (this.#style.flow === "wrapped") placeWrapped(boxes, ROOM.width - GAP);
    const known = this.#style.flow === "wrapped" ? [] : placeLayered(graph, boxes, 0);
    const { left, top, right, bottom } = boundsOf(boxes);
    this.#add(graph, boxes, { x: -left, y: -top }, known);
    const { caption } = graphLabels(graph, 0);
    if (caption.item.text) this.boxes.push({ ...caption, x: (right - left) / 2, y: bottom - top + GAP });
  }
}

function arrangeIn(picture: FigurePicture, style: Style): Arrangement {
  const arranger = new Arranger(style);
  const [first, second] = picture.graphs;
  arranger.tree(picture);
  if (first?.layout === "implications") arranger.implications(picture, first, second);
  else if (first && isInRows(first)) arranger.shelves(picture, first);
  else if (picture.rows.length > 0) arranger.diagrams(picture);
  else if (first) arranger.graph(first);
  const { boxes, bends, guides } = arranger;
  const places = new Map(boxes.map(({ item, x, y }) => [item.id, { x, y }]));
  return { style, places, bends, guides, bounds: enclosing([boundsOf(boxes), ...guides.map(guideBounds)]) };
}

export function guideBounds({ from, to }: Figure["guides"][number]): Bounds {
  return { left: from.x, top: from.y, right: to.x, bottom: to.y + (from.y === to.y ? 15 : 0) };
}

/** The styles that suit the picture, the most like a textbook's first. */
function stylesFor({ tree, graphs }: FigurePicture, isLarge: boolean): Style[] {
  const [graph] = graphs;
  if (tree[0]?.items[0]?.shape === "card") return [{ flow: "outline" }];
  if (tree[0]?.live && !graph) {
    const across: Style = { flow: "across", isBrief: true, hasNoteBelow: true };
    return isLarge ? [{ ...across, isGrowing: true }] : [{ flow: "down" }, { flow: "down", isBrief: true }, across];
  }
  if (graph?.layout !== "derivation") return [{ flow: "down" }];
  const wrapped: Style = { flow: "wrapped", hasNoteBelow: true };
  // A finished refutation or an excerpt is there for its edges. Only the current node has no child then.
  const childless = graph.nodes.filter((_, at) => !graph.edges.some(({ from }) => from === at));
  if (childless.length === 1 || graph.caption) return [{ flow: "down" }];
  return graph.nodes.length > MOST_LAYERED ? [wrapped] : [{ flow: "down" }, wrapped];
}

/** How much room there is to spare. From 1 on, the whole is readable on a laptop. */
export function fit({ left, top, right, bottom }: Bounds): number {
  return Math.min(ROOM.width / (right - left), ROOM.height / (bottom - top));
}

/** In the first style that fits, or else the one that comes nearest. `isLarge` says that the run will outgrow all. */
export function arrange(picture: FigurePicture, isLarge: boolean): Arrangement {
  const tried: Arrangement[] = [];
  for (const style of stylesFor(picture, isLarge)) {
    const arrangement = arrangeIn(picture, style);
    if (fit(arrangement.bounds) >= 1) return arrangement;
    tried.push(arrangement);
  }
  return tried.reduce((best, other) => (fit(other.bounds) > fit(best.bounds) ? other : best));
}
