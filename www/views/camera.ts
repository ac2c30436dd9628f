// Where to look: at the whole figure while that is readable, and otherwise at the action.

import { type ZoomTransform, zoomIdentity } from "d3-zoom";
import type { Figure } from "../layout/figure.ts";

export interface Size {
  width: number;
  height: number;
  /** The least scale at which the whole figure is shown, where the setting calls for an unusual one. */
  leastFit?: number;
}

const MARGIN = 20;
/** Where there is room, a tree starts below the zoom buttons. */
const BUTTONS = 38;
const READABLE_SCALE = 0.68;

function fittingScale({ bounds }: Figure, { width, height }: Size): number {
  const largest = Math.max(1.25, Math.min(width / 620, height / 300));
  const across = (width - 2 * MARGIN) / (bounds.right - bounds.left);
  return Math.max(
    0.02,
    Math.min(largest, across, (height - MARGIN - (width < 560 ? BUTTONS : MARGIN)) / (bounds.bottom - bounds.top)),
  );
}

export function fitted(figure: Figure, size: Size): ZoomTransform {
  const { left, top, right, bottom } = figure.bounds;
  const scale = fittingScale(figure, size);
  const y = figure.hangs
    ? Math.min(BUTTONS, size.height - MARGIN - (bottom - top) * scale) - top * scale
    : (size.height - (top + bottom) * scale) / 2;
  return zoomIdentity.translate((size.width - (left + right) * scale) / 2, y).scale(scale);
}

/** The offset nearest to `wanted` that shows the focus, and no more empty space than it must. */
function offset(wanted: number, length: number, [start, end]: [number, number], [from, to]: [number, number]): number {
  if (end - start <= length - 2 * MARGIN) return (length - start - end) / 2;
  const room = Math.max(0, Math.min(length / 4, (length - (to - from)) / 2));
  const showing = Math.max(room - from, Math.min(wanted, length - room - to));
  return Math.min(MARGIN - start, Math.max(showing, length - MARGIN - end));
}

/** Moves no further from `current` than it must. */
export function following(figure: Figure, size: Size, current: ZoomTransform, zoom?: number): ZoomTransform {
  const readable = size.width < 480 ? READABLE_SCALE * 0.85 : READABLE_SCALE;
  const least = size.leastFit || readable;
  const focus = figure.boxes.findLast((box) => box.item.current);
  if (zoom === undefined && fittingScale(figure, size) >= (focus ? least : least * 0.7)) return fitted(figure, size);
  const scale = zoom ?? Math.max(least, readable);
  const { left, top, right, bottom } = figure.bounds;
  const { x, y, width, height, noteWidth } = focus ?? {
    x: (left + right) / 2,
    y: top,
    width: 0,
    height: 0,
    noteWidth: 0,
  };
  const scaled = (a: number, b: number): [number, number] => [a * scale, b * scale];
  const across = offset(current.x, size.width, scaled(left, right), scaled(x - width / 2, x + width / 2 + noteWidth));
  const down = offset(current.y, size.height, scaled(top, bottom), scaled(y - height / 2, y + height / 2));
  return zoomIdentity.translate(across, down).scale(scale);
}
