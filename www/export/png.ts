import type { Figure } from "../layout/figure.ts";
import { figureSize } from "./svg.ts";

const LARGEST_SIDE = 8000;

/** In a browser only. Three pixels a unit is sharp on a projector and in print. */
export async function toPng(svg: string, figure: Figure): Promise<Blob> {
  const { width, height } = figureSize(figure);
  const scale = Math.min(3, LARGEST_SIDE / Math.max(width, height));
  const image = Object.assign(new Image(), { src: `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}` });
  await image.decode();
  const canvas = document.createElement("canvas");
  canvas.width = Math.ceil(width * scale);
  canvas.height = Math.ceil(height * scale);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!png) throw new Error("This browser cannot make a PNG of that size.");
  return png;
}
