// The full page: one <sat-scope>, with the gallery, the theme and the address bar around it.

import { html, render } from "lit";
import { handlePlayerKey } from "../element/player-bar.ts";
import { ON_UPDATE, PLAYBACK, RUN, SatScope } from "../element/sat-scope.ts";
import { FONT_STACK } from "../layout/font.ts";
import { readLink, writeLink } from "../link/link.ts";
import "../views/controls.css";
import { paletteDeclarations } from "../views/palette.ts";
import "./app.css";
import { type Example, FIRST_EXAMPLE } from "./examples.ts";
import { exampleCard, gallery, requestFor } from "./gallery.ts";
import { currentTheme, onSystemThemeChange, switchTheme } from "./theme.ts";

/** A longer input stays out of the address bar. */
const LINKED_LENGTH = 20_000;

const scope = new SatScope();
const [run, playback] = [scope[RUN], scope[PLAYBACK]];
const beforeProblem = Object.assign(document.createElement("div"), { slot: "before-problem" });
const actions = document.querySelector<HTMLElement>("#actions") ?? document.body;
let addressTimer: number | undefined;

function openExample(example: Example): void {
  playback.pause();
  void run.load(requestFor(example));
  scrollTo(0, 0);
}

async function openAddress(): Promise<void> {
  clearTimeout(addressTimer);
  const link = readLink(location.hash);
  await run.load(link?.request ?? requestFor(FIRST_EXAMPLE), link?.step);
  run.notice ||= link?.problems.join(" ") ?? "";
  scope.requestUpdate();
}

function keepAddress(): void {
  const isLinkable = run.request.input.length <= LINKED_LENGTH;
  history.replaceState(
    null,
    "",
    isLinkable ? writeLink({ request: run.request, step: run.wanted }) : location.pathname,
  );
}

function update(): void {
  const theme = currentTheme();
  document.documentElement.style.colorScheme = theme;
  scope.setAttribute("theme", theme);
  const toggle = (): void => {
    switchTheme();
    update();
  };
  render(
    html`<button type="button" @click=${toggle}>${theme === "dark" ? "Light" : "Dark"}</button>${gallery(run, openExample)}`,
    actions,
  );
  render(exampleCard(run), beforeProblem);
  clearTimeout(addressTimer);
  addressTimer = window.setTimeout(keepAddress, 250);
}

document.documentElement.style.cssText = `${paletteDeclarations()} --font: ${FONT_STACK}`;
scope[ON_UPDATE] = update;
scope.append(beforeProblem);
document.querySelector("main")?.append(scope);
document.addEventListener("keydown", (event) => handlePlayerKey(event, run, playback));
addEventListener("hashchange", openAddress);
onSystemThemeChange(update);
void openAddress();
