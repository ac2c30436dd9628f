// How the figure of one step comes from that of another. Everything that moves is an offset from a place, so an edge
// can follow its two ends exactly, in any browser.

import type { Transition } from "../engine/types.ts";
import type { Box, Figure, Point, Stroke } from "../layout/figure.ts";

/** A step as the figure view knows it. */
export interface Still {
  figure: Figure;
  step: number;
  transition: Transition | undefined;
}

export interface Motion {
  /** So much has changed that movement would explain nothing, and would only be slow. */
  isJump: boolean;
  /** In units of the player's pace. */
  duration: number;
  /** The ids of the new boxes and strokes. */
  fresh: Set<string>;
  /** The share of the time that passes before they show. */
  freshAfter: number;
  /** For a box that moves or grows out of another: where it starts, seen from where it ends. */
  starts: Map<string, Point>;
  /** What is gone, with where each box ends, seen from where it was, and the share of the time after which it fades. */
  leaving: { box: Box; end: Point; fadesAfter: number }[];
  leavingStrokes: Stroke[];
  /** The way of a marker that shows the search going back. */
  trail?: Point[];
}

const MOST_FRESH_BOXES = 24;
const HERE: Point = { x: 0, y: 0 };

export const NO_MOTION: Motion = {
  isJump: true,
  duration: 0,
  fresh: new Set(),
  freshAfter: 0,
  starts: new Map(),
  leaving: [],
  leavingStrokes: [],
};

export function strokeId({ from, to, dashed }: Stroke): string {
  return `${from} ${to} ${dashed}`;
}

const byId = ({ boxes }: Figure): Map<string, Box> => new Map(boxes.map((box) => [box.item.id, box]));
const offset = (from: Point, to: Point): Point => ({ x: to.x - from.x, y: to.y - from.y });

/** The box, and all that it grew out of. */
function ancestry(box: Box | undefined, boxes: Map<string, Box>): Box[] {
  const line: Box[] = [];
  for (let next = box; next; next = boxes.get(next.origin ?? "")) line.push(next);
  return line;
}

function arc(from: Point, to: Point): Point[] {
  const { x: dx, y: dy } = offset(from, to);
  const height = Math.min(110, 40 + Math.hypot(dx, dy) / 4) / (Math.hypot(dx, dy) || 1);
  const side = dx > 0 ? -height : height;
  return Array.from({ length: 25 }, (_, at) => {
    const [share, lift] = [at / 24, Math.sin((Math.PI * at) / 24) * side];
    return { x: from.x + dx * share - dy * lift, y: from.y + dy * share + dx * lift };
  });
}

/** From where the branch of the earlier step ended to where the later one goes on. */
function wayBack(earlier: Figure, { figure, transition }: Still): Point[] | undefined {
  const [before, after] = [byId(earlier), byId(figure)];
  const ends = earlier.boxes.filter(({ item }) => item.current || item.id === "conflict");
  const [left, reached] = [ends.at(-1), figure.boxes.findLast(({ item }) => item.current)];
  if (!left || !reached) return undefined;
  const now = (box: Box): Box => after.get(box.item.id) ?? box;
  if (transition?.kind === "backjump") return arc(now(left), reached);
  if (transition?.kind !== "backtrack") return undefined;
  const [up, down] = [ancestry(left, before).map(now), ancestry(reached, after)];
  const fork = up.findIndex((box) => down.includes(box));
  return fork < 0
    ? arc(now(left), reached)
    : [...up.slice(0, fork), ...down.slice(0, down.indexOf(up[fork] as Box) + 1).reverse()];
}

export function motionBetween(before: Still, after: Still): Motion {
  const [earlier, later] = [byId(before.figure), byId(after.figure)];
  const newBoxes = after.figure.boxes.filter(({ item }) => !earlier.has(item.id));
  const goneBoxes = before.figure.boxes.filter(({ item }) => !later.has(item.id));
  if (newBoxes.length > MOST_FRESH_BOXES) return NO_MOTION;

  // One step back plays that step in reverse.
  const [isNext, isPrevious] = [after.step === before.step + 1, after.step === before.step - 1];
  const merges = isNext
    ? after.figure.merges
    : isPrevious
      ? before.figure.merges.map(({ from, into }) => ({ from: into, into: from }))
      : [];
  const trail = isNext
    ? wayBack(before.figure, after)
    : isPrevious
      ? wayBack(after.figure, before)?.reverse()
      : undefined;

  const starts = new Map<string, Point>();
  for (const box of after.figure.boxes) {
    const { id } = box.item;
    const merged = merges.find(({ into }) => into === id)?.from;
    const start = earlier.get(id) ?? earlier.get(merged ?? "") ?? (trail ? undefined : earlier.get(box.origin ?? ""));
    if (start && (start.x !== box.x || start.y !== box.y)) starts.set(id, offset(box, start));
  }
  const leaving = goneBoxes.map((box, at) => {
    const twin = later.get(merges.find(({ from }) => from === box.item.id)?.into ?? "");
    const end = twin ?? (isPrevious && !trail ? later.get(box.origin ?? "") : undefined);
    // The skipped levels go one by one, the latest first.
    const fadesAfter = twin ? 0.7 : trail && isNext ? (0.6 * (goneBoxes.length - 1 - at)) / goneBoxes.length : 0;
    return { box, end: end ? offset(box, end) : HERE, fadesAfter };
  });
  const [oldStrokes, newStrokes] = [before, after].map(({ figure }) => new Set(figure.strokes.map(strokeId))) as [
    Set<string>,
    Set<string>,
  ];
  const isMerging = leaving.some(({ end, fadesAfter }) => fadesAfter > 0 && (end.x !== 0 || end.y !== 0));
  return {
    isJump: false,
    duration: trail ? 2.4 : isMerging ? 1.8 : 1,
    fresh: new Set([...newBoxes.map(({ item }) => item.id), ...[...newStrokes].filter((id) => !oldStrokes.has(id))]),
    freshAfter: trail || isMerging ? 0.65 : 0,
    starts,
    leaving,
    leavingStrokes: before.figure.strokes.filter((stroke) => !newStrokes.has(strokeId(stroke))),
    trail,
  };
}

/** The path with its two ends moved, and each point between them by its share of both. */
export function displaced(path: string, start: Point, end: Point): string {
  if (start.x === 0 && start.y === 0 && end.x === 0 && end.y === 0) return path;
  const pair = /(-?[\d.]+(?:e-?\d+)?),(-?[\d.]+(?:e-?\d+)?)/g;
  const last = (path.match(pair)?.length ?? 2) - 1;
  let at = 0;
  return path.replace(pair, (_, x: string, y: string) => {
    const share = at++ / last;
    return `${Number(x) + start.x + (end.x - start.x) * share},${Number(y) + start.y + (end.y - start.y) * share}`;
  });
}

/** The points that a marker has passed when it has come this share of its way. It is at the last of them. */
export function passed(way: Point[], share: number): Point[] {
  const place = share * (way.length - 1);
  const [from = HERE, to = from] = way.slice(Math.floor(place));
  return [
    ...way.slice(0, Math.floor(place) + 1),
    { x: from.x + (to.x - from.x) * (place % 1), y: from.y + (to.y - from.y) * (place % 1) },
  ];
}
