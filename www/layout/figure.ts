// A picture with everything in its place. Trees and graphs both become this, and one view draws it.

import type { Item, Merge, Picture, Shape, Tone } from "../engine/types.ts";
import { SMALL_SIZE, TEXT_SIZE, textWidth } from "./font.ts";

export type FigurePicture = Extract<Picture, { kind: "figure" }>;

export interface Point {
  x: number;
  y: number;
}

/** Placed by its centre. */
export interface Box extends Point {
  item: Item;
  width: number;
  height: number;
  noteWidth: number;
  /** Otherwise the note is on the right. */
  hasNoteBelow: boolean;
  fontSize: number;
  /** What a brief label stands for. */
  fullText?: string;
  /** The box that a new one grows out of. */
  origin?: string;
}

export interface Stroke {
  from: string;
  to: string;
  /** SVG path data, with M, L and C only. */
  path: string;
  dashed: boolean;
  lit: boolean;
  arrow?: boolean;
  /** Where its complement dot is, if it has one. */
  dot?: Point;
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
  /** A faint line along each row, or between two levels. */
  guides: { from: Point; to: Point }[];
  merges: Merge[];
  /** Of what is drawn. */
  bounds: Bounds;
  /** Of all that later steps will draw around it, where that is known. The camera rests on this. */
  stage?: Bounds;
  /** Trees hang from the top of the view; other figures are centred. */
  hangs: boolean;
}

/** How labels are set. */
export interface Lettering {
  isBrief?: boolean;
  hasNoteBelow?: boolean;
}

export const LINE_HEIGHT = 20;
export const NOTE_GAP = 7;
export const NOTE_HEIGHT = 19;
/** The least scale at which small print is still 11 pixels tall. */
export const READABLE_SCALE = 0.85;

function briefly(item: Item): Item {
  if (item.brief === undefined) return item;
  return item.note === undefined ? { ...item, text: item.brief } : { ...item, note: item.brief };
}

export function sized(whole: Item, { isBrief, hasNoteBelow = false }: Lettering = {}, fontSize = TEXT_SIZE): Box {
  const item = isBrief ? briefly(whole) : whole;
  const lines = item.text.split("\n");
  const text = Math.max(...lines.map((line) => textWidth(line, fontSize)));
  const isBare = item.shape === "bare";
  const height = lines.length * LINE_HEIGHT + (isBare ? 0 : item.shape === "card" ? 5 : 10);
  const width = Math.ceil(isBare ? text + 4 : Math.max(text + (isBrief ? 11 : 18), 30));
  const noteWidth = item.note ? textWidth(item.note, SMALL_SIZE) : 0;
  const fullText = item === whole ? undefined : (whole.note ?? whole.text);
  return { item, x: 0, y: 0, width, height, noteWidth, hasNoteBelow, fontSize, fullText };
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
    struck: [],
    note: undefined,
    brief: undefined,
    link: undefined,
    note_link: undefined,
    pick: undefined,
    step: undefined,
  };
  return sized(item, {}, fontSize);
}

/** How far the box and its note reach from its centre, in each direction. */
export function reach({ width, height, noteWidth, hasNoteBelow }: Box): Bounds {
  const [half, top] = [width / 2, height / 2];
  if (noteWidth === 0) return { left: half, top, right: half, bottom: top };
  if (!hasNoteBelow) return { left: half, top, right: half + NOTE_GAP + noteWidth, bottom: top };
  const side = Math.max(half, noteWidth / 2);
  return { left: side, top, right: side, bottom: top + NOTE_HEIGHT };
}

export function extentOf(box: Box): Bounds {
  const { left, top, right, bottom } = reach(box);
  return { left: box.x - left, top: box.y - top, right: box.x + right, bottom: box.y + bottom };
}

export function enclosing(all: Bounds[]): Bounds {
  if (all.length === 0) return { left: 0, top: 0, right: 0, bottom: 0 };
  return {
    left: Math.min(...all.map(({ left }) => left)),
    top: Math.min(...all.map(({ top }) => top)),
    right: Math.max(...all.map(({ right }) => right)),
    bottom: Math.max(...all.map(({ bottom }) => bottom)),
  };
}

export function boundsOf(boxes: Box[]): Bounds {
  return enclosing(boxes.map(extentOf));
}
