// Where to look: at all that the run will draw while that is readable, then at all that is drawn, and otherwise at
// the action. The camera rests for as long as it can.

import { type Bounds, extentOf, type Figure, READABLE_SCALE } from "../layout/figure.ts";

/** A point of the figure is drawn at `k` times its place, moved by `x` and `y`. */
export interface Camera {
  readonly x: number;
  readonly y: number;
  readonly k: number;
}

export const SCALES: [least: number, most: number] = [0.02, 4];

export interface Size {
  width: number;
  height: number;
  /** The least scale at which the whole figure is shown, where the setting calls for an unusual one. */
  leastFit?: number;
}

const MARGIN = 14;
/** Where there is room, a tree starts below the zoom buttons. */
const BUTTONS = 38;
/** On a phone or in a course column, seeing more is worth smaller print. */
const NARROW_SCALE = 0.7;
/** A figure whose future is unknown is shown this much smaller than it could be, so that it can grow in peace. */
const HEADROOM = 0.8;

function fittingScale({ left, top, right, bottom }: Bounds, { width, height }: Size): number {
  const largest = Math.max(1.25, Math.min(width / 720, height / 350));
  const across = (width - 2 * MARGIN) / (right - left);
  const down = (height - MARGIN - (width < 560 ? BUTTONS : MARGIN)) / (bottom - top);
  return Math.max(SCALES[0], Math.min(largest, across, down));
}

export function fitted({ hangs }: Figure, bounds: Bounds, size: Size, scale = fittingScale(bounds, size)): Camera {
  const { left, top, right, bottom } = bounds;
  const spare = size.height - (bottom - top) * scale;
  const above = hangs ? Math.min(BUTTONS, spare - MARGIN) : Math.max(spare / 2, Math.min(BUTTONS, spare - MARGIN));
  return { x: (size.width - (left + right) * scale) / 2, y: above - top * scale, k: scale };
}

function shows({ x, y, k }: Camera, { left, top, right, bottom }: Bounds, { width, height }: Size): boolean {
  const margin = MARGIN / 2;
  const [x0, y0, x1, y1] = [x + left * k, y + top * k, x + right * k, y + bottom * k];
  return x0 >= margin && y0 >= margin && x1 <= width - margin && y1 <= height - margin;
}

/**
 * Along one axis: `wanted` if that shows the focus, and otherwise an offset that leaves room beyond it, so that the
 * next steps need none.
 */
function offset(wanted: number | undefined, length: number, [start, end]: number[], [from, to]: number[]): number {
  const shows = (low = 0, high = 0): boolean =>
    wanted !== undefined && wanted + low >= MARGIN && wanted + high <= length - MARGIN;
  const [first = 0, last = 0, middle] = [start, end, ((from ?? 0) + (to ?? 0)) / 2];
  if (last - first <= length - 2 * MARGIN) return shows(first, last) ? (wanted ?? 0) : (length - first - last) / 2;
  const isWasteful = wanted !== undefined && (wanted + first > length / 2 || wanted + last < length / 2);
  if (shows(from, to) && !isWasteful) return wanted ?? 0;
  return Math.min(MARGIN - first, Math.max(length * 0.6 - middle, length - MARGIN - last));
}

/** `current` is where the camera stands, unless that is of no account. `zoom` is a scale that the user has set. */
export function following(figure: Figure, size: Size, current?: Camera, zoom?: number): Camera {
  const { bounds, stage } = figure;
  const readable = size.width < 640 ? NARROW_SCALE : READABLE_SCALE;
  const least = size.leastFit || readable;
  const focus = figure.boxes.findLast((box) => box.item.current);
  if (zoom === undefined) {
    if (stage && fittingScale(stage, size) >= least) {
      const ideal = fitted(figure, stage, size);
      const isNearly = current && current.k >= least && current.k >= ideal.k * HEADROOM && shows(current, stage, size);
      return isNearly ? current : ideal;
    }
    const scale = fittingScale(bounds, size);
    // A finished picture, with nothing to follow, is worth seeing whole even in small print.
    if (scale >= least || (!focus && size.width < 560 && scale >= least * 0.7)) {
      const isNearly = current && current.k >= Math.min(scale, least) && current.k >= scale * HEADROOM ** 2;
      if (isNearly && shows(current, bounds, size)) return current;
      const roomy = stage ? least : Math.max(least, scale * HEADROOM);
      return fitted(figure, bounds, size, focus ? Math.min(scale, roomy) : scale);
    }
  }
  const scale = zoom ?? Math.max(least, readable);
  const middle = (bounds.left + bounds.right) / 2;
  const target = focus ? extentOf(focus) : { left: middle, right: middle, top: bounds.top, bottom: bounds.top };
  const from = current && (zoom !== undefined || current.k === scale) ? current : undefined;
  const scaled = (...values: number[]): number[] => values.map((value) => value * scale);
  const across = offset(from?.x, size.width, scaled(bounds.left, bounds.right), scaled(target.left, target.right));
  // Room is left for what is known to come below, so that a growing outline scrolls by the page.
  const down = offset(
    from?.y,
    size.height,
    scaled(bounds.top, (stage ?? bounds).bottom),
    scaled(target.top, target.bottom),
  );
  return { x: across, y: down, k: scale };
}

/** The middle of the view stays where it is. */
export function zoomed({ x, y, k }: Camera, factor: number, { width, height }: Size): Camera {
  const scale = Math.max(SCALES[0], Math.min(SCALES[1], k * factor));
  return { x: width / 2 + ((x - width / 2) * scale) / k, y: height / 2 + ((y - height / 2) * scale) / k, k: scale };
}
