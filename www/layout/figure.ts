// A picture with everything in its place. Trees and graphs both become this, and one view draws it.

import type { Item, Merge, Shape, Tone } from "../engine/types.ts";
import { SMALL_SIZE, TEXT_SIZE, textWidth } from "./font.ts";

export interface Point {
  x: number;
  y: number;
}

/** Placed by its centre. */
export interface Box extends Point {
  item: Item;
  width: number;
  height: number;
  /** How far the note reaches beyond the right edge. */
  noteWidth: number;
  fontSize: number;
  /** The box that a new one grows out of. */
  origin?: string;
}

export interface Stroke {
  from: string;
  to: string;
  /** SVG path data. */
  path: string;
  dashed: boolean;
  lit: boolean;
  arrow?: boolean;
}

export interface Bounds {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export interface Figure {
  boxes: Box[];
  strokes: Stroke[];
  /** A faint line along each row. */
  guides: { id: string; y: number; left: number; right: number }[];
  merges: Merge[];
  bounds: Bounds;
  /** Trees hang from the top of the view; other figures are centred. */
  hangs: boolean;
}

export const LINE_HEIGHT = 20;
export const NOTE_GAP = 6;

export function sized(item: Item, fontSize = TEXT_SIZE): Box {
  const lines = item.text.split("\n");
  const text = Math.max(...lines.map((line) => textWidth(line, fontSize)));
  const isBare = item.shape === "bare";
  const height = lines.length * LINE_HEIGHT + (isBare ? 0 : 10);
  const width = Math.ceil(isBare ? text + 4 : Math.max(text + 18, 30));
  const noteWidth = item.note ? NOTE_GAP + textWidth(item.note, SMALL_SIZE) : 0;
  return { item, x: 0, y: 0, width, height, noteWidth, fontSize };
}

/** Text that belongs to the figure and not to the method: a title, a caption, an edge's label. */
export function label(id: string, text: string, fontSize: number, tone: Tone = "quiet"): Box {
  const shape: Shape = "bare";
  const item: Item = {
    id,
    text,
    shape,
    tone,
    current: false,
    shaded: false,
    row: 0,
    note: undefined,
    link: undefined,
    note_link: undefined,
    pick: undefined,
    step: undefined,
  };
  return sized(item, fontSize);
}

export function boundsOf(boxes: Box[]): Bounds {
  if (boxes.length === 0) return { left: 0, top: 0, right: 0, bottom: 0 };
  return {
    left: Math.min(...boxes.map((box) => box.x - box.width / 2)),
    top: Math.min(...boxes.map((box) => box.y - box.height / 2)),
    right: Math.max(...boxes.map((box) => box.x + box.width / 2 + box.noteWidth)),
    bottom: Math.max(...boxes.map((box) => box.y + box.height / 2)),
  };
}
