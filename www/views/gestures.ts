// Dragging and pinching a figure. It is fetched once the first picture stands.

import { select } from "d3-selection";
import { type D3ZoomEvent, ZoomTransform, zoom } from "d3-zoom";
import { type Camera, SCALES } from "./camera.ts";

/** Gives the function by which to say where the camera has gone without a gesture. */
export function listen(canvas: SVGSVGElement, moved: (camera: Camera) => void): (camera: Camera) => void {
  const behaviour = zoom<SVGSVGElement, unknown>()
    .scaleExtent(SCALES)
    .clickDistance(5)
    // Nothing bounds the view, and measuring the canvas would force a layout at each step.
    .extent([
      [0, 0],
      [1, 1],
    ])
    // The wheel alone and one finger scroll the page, as everywhere else on it.
    .filter((event: WheelEvent | TouchEvent | MouseEvent) => {
      if ("touches" in event) return event.touches.length > 1;
      return event.type === "wheel" ? event.ctrlKey || event.metaKey : event.type !== "dblclick" && !event.button;
    })
    .on("zoom", ({ transform, sourceEvent }: D3ZoomEvent<SVGSVGElement, unknown>) => {
      if (sourceEvent) moved(transform);
    });
  select(canvas).call(behaviour);
  return ({ x, y, k }) => select(canvas).call(behaviour.transform, new ZoomTransform(k, x, y));
}
