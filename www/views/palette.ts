// Every colour, for the light and the dark theme. A page overrides one with --satscope-NAME.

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

export function paletteDeclarations(): string {
  const declare = ([name, [light, dark]]: [string, [string, string]]): string =>
    `--${name}: var(--satscope-${name}, light-dark(${light}, ${dark}));`;
  return Object.entries(PALETTE).map(declare).join("");
}
