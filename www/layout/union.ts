// The pictures of several steps as one, in which every item that any of them has keeps one place.

import type { Edge, Graph, Item, TreeNode } from "../engine/types.ts";
import type { FigurePicture } from "./figure.ts";

/** A union may hold this many times the items of its largest picture, and a few more. Beyond that it is mostly gaps. */
const MOST_WASTE = 1.7;
const SPARE_ITEMS = 8;

const longer = <Text extends string | undefined>(one: Text, other: Text): Text =>
  (other?.length ?? 0) > (one?.length ?? 0) ? other : one;

/** An item with room for the words of both. */
function widest(known: Item | undefined, item: Item): Item {
  if (!known) return item;
  const [text, note, brief] = [
    longer(known.text, item.text),
    longer(known.note, item.note),
    longer(known.brief, item.brief),
  ];
  return { ...known, text, note, brief };
}

/** Each new item goes after the one that it follows in `items`. */
function interleaved(known: Item[], items: Item[]): Item[] {
  const all = [...known];
  let at = -1;
  for (const item of items) {
    const found = all.findIndex(({ id }) => id === item.id);
    at = found >= 0 ? found : at + 1;
    all.splice(at, found >= 0 ? 1 : 0, widest(all[found], item));
  }
  return all;
}

function itemsOf({ tree, graphs }: FigurePicture): Item[] {
  return [...tree.flatMap(({ items }) => items), ...graphs.flatMap(({ nodes }) => nodes)];
}

interface UnitedGraph {
  graph: Graph;
  nodes: Map<string, Item>;
  /** `isLate` if both its ends were there before it. */
  edges: Map<string, { from: string; to: string; dashed: boolean; isLate: boolean }>;
  hasGrown: boolean;
}

export class Union {
  /** For a call that waits for its node: the node that it becomes, unless that was there already. */
  readonly aliases = new Map<string, string>();
  /** By the id of a node's first item. */
  readonly #tree = new Map<string, { node: TreeNode; parent: string | undefined }>();
  readonly #graphs: UnitedGraph[] = [];
  readonly #ids = new Set<string>();
  #rows: Item[] = [];
  #largest = 0;

  /** Takes the picture in, unless it would not go with the others. */
  add(picture: FigurePicture): boolean {
    const ids = itemsOf(picture).map(({ id }) => id);
    const keyOf = (node: number | undefined): string | undefined => picture.tree[node ?? -1]?.items[0]?.id;
    const isMoved = ({ parent }: TreeNode, at: number): boolean => {
      const known = this.#tree.get(keyOf(at) ?? "");
      return known !== undefined && known.parent !== keyOf(parent);
    };
    const size = this.#ids.size - this.aliases.size + ids.filter((id) => !this.#ids.has(id)).length;
    const largest = Math.max(this.#largest, ids.length);
    if (picture.tree.some(isMoved) || size > largest * MOST_WASTE + SPARE_ITEMS) return false;

    for (const [at, node] of picture.tree.entries()) {
      const items = interleaved(this.#tree.get(keyOf(at) ?? "")?.node.items ?? [], node.items);
      this.#tree.set(keyOf(at) ?? "", { node: { ...node, items }, parent: keyOf(node.parent) });
    }
    for (const [index, graph] of picture.graphs.entries()) this.#addGraph(index, graph);
    for (const id of ids) this.#ids.add(id);
    this.#rows = interleaved(this.#rows, picture.rows);
    this.#largest = largest;
    return true;
  }

  #addGraph(index: number, graph: Graph): void {
    const united = this.#graphs[index] ?? { graph, nodes: new Map(), edges: new Map(), hasGrown: false };
    const { merge, nodes } = graph;
    if (merge && united.nodes.has(merge.from) && !united.nodes.has(merge.into))
      this.aliases.set(merge.from, merge.into);
    for (const edge of graph.edges) {
      const [from, to] = [nodes[edge.from]?.id ?? "", nodes[edge.to]?.id ?? ""];
      const [key, isLate] = [`${from} ${to} ${edge.dashed}`, united.nodes.has(from) && united.nodes.has(to)];
      if (!united.edges.has(key)) united.edges.set(key, { from, to, dashed: edge.dashed, isLate });
    }
    united.hasGrown ||= united.nodes.size > 0 && nodes.some(({ id }) => !united.nodes.has(id));
    for (const item of nodes) united.nodes.set(item.id, widest(united.nodes.get(item.id), item));
    const [title, caption] = [longer(united.graph.title, graph.title), longer(united.graph.caption, graph.caption)];
    united.graph = { ...graph, title, caption };
    this.#graphs[index] = united;
  }

  #graph({ graph, nodes: all, edges: allEdges, hasGrown }: UnitedGraph): Graph {
    const nodes = [...all.values()].filter(({ id }) => !this.aliases.has(id));
    const places = new Map(nodes.map(({ id }, at) => [id, at]));
    const placeOf = (id: string): number => places.get(this.aliases.get(id) ?? id) ?? 0;
    const edges = new Map<string, Edge>();
    for (const edge of allEdges.values()) {
      const [from, to] = [placeOf(edge.from), placeOf(edge.to)];
      // Only a diagram that grows is shaped by its late edges. One that shrinks keeps the places of its start.
      if (
        edge.isLate &&
        !(hasGrown && (graph.layout === "diagram" || graph.layout === "downward")) &&
        graph.layout !== "shelves"
      )
        continue;
      edges.set(`${from} ${to} ${edge.dashed}`, { from, to, dashed: edge.dashed, lit: false, dot: false });
    }
    return { ...graph, nodes, edges: [...edges.values()] };
  }

  picture(): FigurePicture {
    const keys = [...this.#tree.keys()];
    const tree = [...this.#tree.values()].map(({ node, parent }) => ({
      ...node,
      parent: parent === undefined ? undefined : keys.indexOf(parent),
    }));
    return {
      kind: "figure",
      tree,
      rows: this.#rows,
      graphs: this.#graphs.map((graph) => this.#graph(graph)),
      phase: undefined,
    };
  }
}
