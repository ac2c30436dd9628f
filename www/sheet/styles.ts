import { FONT_STACK } from "../layout/font.ts";
import controls from "../views/controls.css?inline";
import { paletteDeclarations } from "../views/palette.ts";
import sheet from "./sheet.css?inline";

/** Of any page that shows a sheet. */
export const SHEET_STYLES = `
  :root { ${paletteDeclarations("light")} --font: ${FONT_STACK}; }
  @media screen and (prefers-color-scheme: dark) { :root { ${paletteDeclarations("dark")} } }
  ${controls}${sheet}`;
