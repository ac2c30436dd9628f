import { type CSSResult, unsafeCSS } from "lit";
import editor from "../editor/editor.css?inline";
import { FONT_STACK } from "../layout/font.ts";
import chips from "../views/chips.css?inline";
import controls from "../views/controls.css?inline";
import figure from "../views/figure.css?inline";
import figureView from "../views/figure-view.css?inline";
import listView from "../views/list-view.css?inline";
import overview from "../views/overview.css?inline";
import { paletteDeclarations } from "../views/palette.ts";
import frame from "./frame.css?inline";
import lineList from "./line-list.css?inline";
import options from "./options.css?inline";
import panels from "./panels.css?inline";
import playerBar from "./player-bar.css?inline";
import practice from "./practice.css?inline";
import present from "./present.css?inline";
import prompt from "./prompt.css?inline";
import stage from "./stage.css?inline";
import state from "./state.css?inline";
import trial from "./trial.css?inline";
import widths from "./widths.css?inline";

/** Only the outermost frame is `themed`. The sides of a comparison inherit its colours. */
const variables = `
  .themed.themed { ${paletteDeclarations("light")} }
  :host([theme="dark"]) .themed.themed { ${paletteDeclarations("dark")} }
  @media (prefers-color-scheme: dark) {
    :host(:not([theme="light"])) .themed.themed { ${paletteDeclarations("dark")} }
  }
  .frame { --font: var(--satscope-font, ${FONT_STACK}); }
  svg { font-family: ${FONT_STACK}; }`;

export const panelStyles: CSSResult[] = [
  variables,
  controls,
  frame,
  chips,
  figure,
  figureView,
  listView,
  overview,
  stage,
  prompt,
  state,
  widths,
  playerBar,
  panels,
  options,
  trial,
  editor,
  practice,
  lineList,
  present,
].map(unsafeCSS);
