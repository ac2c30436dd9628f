// A picture, in the places that were found for it or for a larger one that holds it.

import type { Graph } from "../engine/types.ts";
import { type Arrangement, edgeKey, graphBoxes, graphLabels, guideBounds } from "./arrange.ts";
import { type Box, boundsOf, enclosing, type Figure, type FigurePicture, type Stroke, sized } from "./figure.ts";
import { bendsOf, dotOn, pathOf, twinBends } from "./routes.ts";
import { connectTree, treeBoxes } from "./tree.ts";

/** The edge from outside to the root of a diagram. */
function pointer({ pointer }: Graph, boxes: Box[]): Stroke[] {
  const [root, hasDot] = [boxes[pointer?.[0] ?? -1], pointer?.[1]];
  if (!root) return [];
  const [{ id }, left] = [root.item, root.x - root.width / 2];
  const path = `M${left - 30},${root.y - 18}L${left - 1},${root.y - 5}`;
  return [
    {
      from: id,
      to: id,
      path,
      dashed: false,
      lit: false,
      arrow: true,
      dot: hasDot ? { x: left - 20, y: root.y - 13.5 } : undefined,
    },
  ];
}

/** `aliases` names, for an item that will become another, the one whose place it takes. */
export function draw(picture: FigurePicture, arrangement: Arrangement, aliases = new Map<string, string>()): Figure {
  const { style, places } = arrangement;
  const idOf = (id: string): string => aliases.get(id) ?? id;
  const placed = (box: Box): Box => Object.assign(box, places.get(idOf(box.item.id)));
  const connect = (graph: Graph, boxes: Box[]): Stroke[] =>
    graph.edges
      .filter(({ lit }) => lit || style.flow !== "wrapped")
      .map((edge) => {
        const { from, to, dashed, lit } = edge;
        const [start, end] = [boxes[from], boxes[to]] as [Box, Box];
        const hasTwin = graph.edges.some((other) => other !== edge && other.from === from && other.to === to);
        const bends = hasTwin
          ? twinBends(start, end, dashed)
          : (arrangement.bends.get(edgeKey(graph, edge, idOf)) ?? bendsOf(start, end, boxes));
        const path = pathOf(start, bends, end, graph.arrows);
        if (graph.layout === "shelves") end.origin ??= start.item.id;
        const dot = edge.dot ? dotOn(start, bends, end) : undefined;
        return { from: start.item.id, to: end.item.id, path, dashed, lit, arrow: graph.arrows, dot };
      });

  const strings = treeBoxes(picture.tree, style).map((string) => string.map(placed));
  const strokes = connectTree(picture.tree, strings, style.flow === "wrapped" ? "down" : style.flow);
  const boxes = [...strings.flat(), ...picture.rows.filter(({ text }) => text).map((item) => placed(sized(item)))];
  for (const [index, graph] of picture.graphs.entries()) {
    const nodes = graphBoxes(graph, style).map(placed);
    const words = Object.values(graphLabels(graph, index)).filter(({ item }) => item.text);
    strokes.push(...connect(graph, nodes), ...pointer(graph, nodes));
    boxes.push(...nodes, ...words.map(placed));
  }
  // The line before a level comes with the level.
  const { right } = boundsOf(boxes);
  const guides = arrangement.guides.filter(({ from, to }) => from.x < to.x || from.x < right);
  return {
    boxes,
    strokes,
    guides,
    merges: picture.graphs.flatMap((graph) => graph.merge ?? []),
    bounds: enclosing([boundsOf(boxes), ...guides.map(guideBounds)]),
    hangs: picture.tree.length > 0 && style.flow !== "across",
  };
}
