// Layout measures text in the font that the page draws it in, so no label outgrows its box.

const FAMILY = "satscope Inter";
export const FONT_STACK = `"${FAMILY}", Inter, system-ui, "Segoe UI", "DejaVu Sans", sans-serif`;

export const TEXT_SIZE = 15;
export const SMALL_SIZE = 13;
const WEIGHT = 550;

/** In a page or a worker. Without the font, the system's is measured and drawn instead. */
export async function addFont(bytes: Uint8Array<ArrayBuffer> | undefined): Promise<void> {
  const fonts = globalThis.document?.fonts ?? (globalThis as { fonts?: FontFaceSet }).fonts;
  if (!bytes || !fonts) return;
  const loading = new FontFace(FAMILY, bytes, { weight: "400 700" }).load();
  await loading.then(
    (face) => fonts.add(face),
    () => undefined,
  );
}

/** For a file that must bring the font with it. */
export function fontFace(bytes: Uint8Array): string {
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return `@font-face{font-family:"${FAMILY}";font-weight:400 700;src:url(data:font/woff2;base64,${base64})}`;
}

let context: OffscreenCanvasRenderingContext2D | null | undefined;

/** Most labels are the same from step to step. */
const widths = new Map<string, number>();
const MOST_WIDTHS = 20_000;

export function textWidth(text: string, size: number): number {
  context ??= typeof OffscreenCanvas === "undefined" ? null : new OffscreenCanvas(1, 1).getContext("2d");
  if (!context)
    return [...text].reduce((sum, letter) => sum + (/[A-Zmw\u2190-\uffff]/.test(letter) ? 0.85 : 0.6), 0) * size;
  const key = `${size} ${text}`;
  let width = widths.get(key);
  if (width === undefined) {
    context.font = `${WEIGHT} ${size}px ${FONT_STACK}`;
    width = context.measureText(text).width;
    if (widths.size >= MOST_WIDTHS) widths.clear();
    widths.set(key, width);
  }
  return width;
}
