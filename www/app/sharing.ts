// The dialogs Share and Embed. They are fetched when one is first opened.

import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { xml } from "../export/escape.ts";
import { encodeFields, type Fields, type Link, modeName, toFields, writeLink } from "../link/link.ts";
import { LINK_VERSION } from "../link/migrations.ts";
import type { Workspace } from "../run/workspace.ts";
import { LINKED_LENGTH } from "./address.ts";
import { show } from "./dialog.ts";

const siteFile = (name: string): string => new URL(name, location.href).href.split("#")[0] ?? "";
const TOO_LONG = html`<p>This problem is too long for a link. Share its file instead.</p>`;

function copyable(label: string, text: string, rows: number): TemplateResult {
  const copy = async (event: Event): Promise<void> => {
    const button = event.target as HTMLElement;
    button.parentElement?.querySelector("textarea")?.select();
    const done = await navigator.clipboard?.writeText(text).then(
      () => "Copied",
      () => undefined,
    );
    if (button.nextElementSibling) button.nextElementSibling.textContent = done ?? "Selected: now press your copy key";
  };
  return html`
    <div class="copyable">
      <label>${label}<textarea readonly rows=${rows} .value=${text}></textarea></label>
      <button type="button" @click=${copy}>Copy</button>${keyed(text, html`<span role="status"></span>`)}
    </div>`;
}

function localWarning(): unknown {
  const isLocal = ["localhost", "127.0.0.1", ""].includes(location.hostname);
  return isLocal
    ? html`<p class="hint">This address works on this computer only. For students, put the site online first; docs/embedding.md says how.</p>`
    : nothing;
}

function asideWarning({ viewer: { lesson } }: Workspace): unknown {
  return lesson.wayBack ? html`<p class="hint">Remarks that are set aside are not passed on.</p>` : nothing;
}

export function share(workspace: Workspace): void {
  if (workspace.request.input.length > LINKED_LENGTH) {
    show("Share", TOO_LONG);
    return;
  }
  const url = siteFile("") + writeLink(workspace.lastingLink);
  show(
    "Share",
    html`${copyable("This link opens the same problem, method, options and choices at the same step.", url, 3)}${asideWarning(workspace)}${localWarning()}`,
  );
}

const PANELS = Object.entries({
  problem: "Input",
  method: "Choice of method",
  state: "Clauses and trail",
  sentence: "Sentence",
  choices: "Moves to choose",
  player: "Player",
  code: "Pseudocode",
});

/** What an iframe 600 px wide needs, where its host cannot listen for the height. */
const HEIGHTS = { watch: 600, present: 600, practice: 780, experiment: 680, compare: 1250 };
const INPUT_HEIGHT = 820;

function elementSnippet(link: Link): string {
  const { settings, options, place } = toFields(link);
  const step = link.place.step > 0 ? place.step : undefined;
  const attributes = Object.entries<string | undefined>({
    ...settings,
    options: encodeFields({ v: String(LINK_VERSION), ...options }),
    ...place,
    step,
    ...link.display,
  });
  const written = attributes
    .filter(([, value]) => value)
    .map(([name, value = ""]) => (value === "on" ? ` ${name}` : ` ${name}="${xml(value)}"`));
  // As character references, symbols survive a page in any encoding.
  const text = link.request.input
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replace(/[^\0-\x7f]/gu, (sign) => `&#${sign.codePointAt(0)};`);
  return `<script src="${siteFile("satscope.js")}"></script>\n<sat-scope${written.join("")}>\n${text}\n</sat-scope>`;
}

/** The run as a fenced block. A sheet has its own way to write remarks, and fixes all choices by itself. */
function sheetBlock(link: Link): string {
  const { settings, options, place } = toFields(link);
  const step = link.place.step > 0 ? place.step : undefined;
  const fields = Object.entries({ ...settings, ...options, ...place, step, remarks: undefined, scripted: undefined });
  const header = [
    ...fields.filter(([, value]) => value).map(([name, value]) => `${name}: ${value}`),
    ...(link.script?.remarks ?? []).map(
      ({ step, text, isQuestion }) => `${isQuestion ? "ask" : "remark"} ${step}: ${text}`,
    ),
  ];
  const { input } = link.request;
  const fence = "`".repeat(Math.max(2, ...(input.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  return [`${fence}satscope`, ...header, "---", input.trim(), fence].join("\n");
}

export function embed(
  workspace: Workspace,
  display: Fields = { panels: "state sentence choices player", theme: "light" },
  options = workspace.request.options,
): void {
  if (workspace.request.input.length > LINKED_LENGTH) {
    show("Embed", TOO_LONG);
    return;
  }
  const { request, place } = workspace.lastingLink;
  const link = {
    ...workspace.lastingLink,
    display,
    // A lesson is embedded from its start, wherever its last remark was written.
    ...(workspace.lastingLink.script?.remarks.length && { place: { ...place, step: 0 } }),
    ...(request.mode.kind === "practice" && {
      place: { ...place, step: 0 },
      request: { ...request, options, choices: [] },
    }),
  };
  const source = siteFile("embed.html") + writeLink(link);
  const panels = display.panels?.split(" ") ?? [];
  const check = (label: string, isOn: boolean, change: Fields): TemplateResult =>
    html`<label><input type="checkbox" .checked=${isOn} @change=${() => embed(workspace, { ...display, ...change }, options)} />${label}</label>`;
  const panel = ([name, label]: [string, string]): TemplateResult =>
    check(label, panels.includes(name), {
      panels: ["picture", ...PANELS.map(([each]) => each)]
        .filter((each) => each === "picture" || panels.includes(each) !== (each === name))
        .join(" "),
    });
  const flag = (name: string, label: string): TemplateResult =>
    check(label, display[name] === "on", { [name]: display[name] ? undefined : "on" });
  const rule = (label: string, name: string, value: string): TemplateResult => {
    const toggled = { ...options, [name]: options[name] === value ? "" : value };
    return html`<label><input type="checkbox" .checked=${options[name] === value} @change=${() => embed(workspace, display, toggled)} />${label}</label>`;
  };
  const naming = request.question === "models" ? rule("Every model must be named", "name-models", "on") : nothing;
  const rules = html`<fieldset><legend>Exercise</legend>${rule("The course's order of moves", "strict", "on")}${rule("No Hint or Show me", "help", "off")}${naming}</fieldset>`;
  const [title, height] = [
    `satscope: ${workspace.viewer.method?.title}`,
    HEIGHTS[modeName(request.mode)] + (panels.includes("problem") ? INPUT_HEIGHT : 0),
  ];
  const frame = `<iframe src="${source.replaceAll("&", "&amp;")}" title="${xml(title)}" sandbox="allow-scripts allow-downloads" width="100%" height="${height}" style="border:0"></iframe>`;
  show(
    "Embed",
    html`
    <div class="embedding">
      <div>
        <fieldset>
          <legend>Show</legend>${PANELS.map(panel)}${flag("readonly", "Input cannot be edited")}${flag("autoplay", "Play at once")}
          ${check("Dark", display.theme === "dark", { theme: display.theme === "dark" ? "light" : "dark" })}
        </fieldset>
        ${request.mode.kind === "practice" ? rules : nothing}
        ${copyable("As an iframe, for Canvas and other pages that strip scripts but keep frames", frame, 4)}
        ${copyable("As an element, for your own pages", elementSnippet(link), 5)}
        ${copyable("As a block of a sheet, which Moodle can host as a SCORM package", sheetBlock(link), 5)}
        ${copyable("As a plain link, which works everywhere", siteFile("") + writeLink({ ...link, display: {} }), 2)}
        <p class="hint"><a href="sheet.html#edit">Write a sheet</a>, with text around your runs and exercises that are marked.</p>${asideWarning(workspace)}${localWarning()}
      </div>
      ${keyed(source, html`<iframe src=${source} title="Preview" sandbox="allow-scripts allow-downloads" height="600"></iframe>`)}
    </div>`,
    "wide",
  );
}
