// Every colour, for the light and the dark theme. A page overrides one with --satscope-NAME.

export type Theme = "light" | "dark";

export const PALETTE: Record<string, [light: string, dark: string]> = {
  background: ["#f5f4f0", "#12151c"],
  surface: ["#ffffff", "#1a1e28"],
  text: ["#1d2330", "#e8eaf0"],
  muted: ["#5b6374", "#a3abbd"],
  line: ["#e1e0da", "#2e3442"],
  edge: ["#858c9b", "#7b8498"],
  accent: ["#3347c4", "#9daaff"],
  "accent-soft": ["#ebeefe", "#262d52"],
  "on-accent": ["#ffffff", "#12151c"],
  forced: ["#08666e", "#6fd6dd"],
  "forced-soft": ["#e2f5f5", "#14363b"],
  true: ["#17692f", "#7fdc98"],
  "true-soft": ["#e2f5e5", "#173622"],
  false: ["#b3202f", "#ff9aa2"],
  "false-soft": ["#fdebec", "#421f26"],
  highlight: ["#f5b324", "#d9a021"],
  "highlight-soft": ["#fff5d9", "#382f17"],
};

/** Colours that a page cannot override: those that a coloured graph names, and the tint of a bar behind a row. */
const PAINTS: Record<string, [light: string, dark: string]> = {
  red: ["#ffb3b8", "#8c2530"],
  blue: ["#b5c1ff", "#3344a8"],
  green: ["#a5e5b5", "#1c6431"],
  yellow: ["#ffe08a", "#6f5710"],
  bar: ["#3347c44d", "#9daaff4d"],
};

/** CSS declarations of all colours of one theme. */
export function paletteDeclarations(theme: Theme): string {
  const column = theme === "light" ? 0 : 1;
  return [
    `color-scheme: ${theme};`,
    ...Object.entries(PALETTE).map(([name, pair]) => `--${name}: var(--satscope-${name}, ${pair[column]});`),
    ...Object.entries(PAINTS).map(([name, pair]) => `--${name}-paint: ${pair[column]};`),
  ].join("");
}
