// The page for sheets: the course, a shared sheet, the editor and the marking.

import { html, render } from "lit";
import { readLink } from "../../pkg/satscope.js";
import { ready } from "../engine/calls.ts";
import { compileSheet } from "../sheet/compile.ts";
import { SheetFault } from "../sheet/fault.ts";
import { HAND_IN_FORMAT, readHandIn } from "../sheet/hand-in.ts";
import type { HandedIn } from "../sheet/marking.ts";
import { isSheet, passedFiles } from "../sheet/passed-files.ts";
import { dropped, textsOf } from "../sheet/picked-files.ts";
import { SHEET_STYLES } from "../sheet/styles.ts";
import { SheetView } from "../sheet/view.ts";
import { cacheSite } from "../views/offline-use.ts";
import { BROWSER_DISK } from "../work/storage.ts";
import { browserStore } from "../work/store.ts";
import { loadFont } from "../worker/client.ts";
import { COURSE, courseIndex, onwards } from "./course.ts";
import { Drafts } from "./drafts.ts";
import { Editor } from "./editor.ts";
import { MarksView } from "./marks-view.ts";
import studio from "./studio.css?inline";

document.head.append(Object.assign(document.createElement("style"), { textContent: SHEET_STYLES + studio }));
void loadFont();
const main = document.querySelector("main") ?? document.body;
const drafts = new Drafts(BROWSER_DISK);
const editor = new Editor(drafts);
const marks = new MarksView(editor, drafts);
/** The sheet that a student is working on, if one is on show. */
let sheetView: SheetView | undefined;

function showSheet(text: string, place: HTMLElement): void {
  try {
    const sheet = compileSheet(text);
    document.title = sheet.title;
    sheetView = new SheetView(place, sheet, browserStore());
  } catch (error) {
    if (!(error instanceof SheetFault)) throw error;
    render(
      html`<p class="fault" role="alert">This sheet has a fault in line ${error.line}: ${error.message}</p>`,
      place,
    );
  }
}

async function route(): Promise<void> {
  const [place, after] = [document.createElement("div"), document.createElement("div")];
  main.replaceChildren(place, after);
  sheetView = undefined;
  scrollTo(0, 0);
  const { hash } = location;
  const lesson = COURSE.find(({ name }) => hash === `#course=${name}`);
  if (!lesson && !/^#(edit|mark|v=)/.test(hash)) return void render(courseIndex(), place);
  await ready();
  if (hash !== location.hash) return;
  if (hash === "#edit") return editor.show(place);
  if (hash === "#mark") return marks.show(place);
  if (lesson) {
    render(onwards(lesson), after);
    return showSheet(lesson.text, place);
  }
  const { fields, complaint } = readLink(hash);
  if (complaint)
    render(
      html`<p class="fault" role="alert">This link is damaged or cut short, or is from a newer satscope.</p>`,
      place,
    );
  else showSheet(Object.fromEntries(fields).input ?? "", place);
}

async function go(hash: string): Promise<void> {
  if (hash === location.hash) await route();
  else location.hash = hash;
}

/** Hand-ins are marked, or opened by their student. Sheets alone are for the editor, except on the page for marks. */
async function take(read: () => Promise<HandedIn[]> | HandedIn[]): Promise<void> {
  await ready();
  const files = await read();
  const [first] = files;
  if (!first) return;
  if (sheetView && files.length === 1 && !isSheet(first.text ?? "")) return sheetView.openHandIn(first.text ?? "");
  const hasHandIns = files.some(
    ({ text = "" }) => !isSheet(text) && (typeof readHandIn(text) !== "string" || text.includes(HAND_IN_FORMAT)),
  );
  if (hasHandIns || location.hash === "#mark") {
    marks.add(files);
    return go("#mark");
  }
  const texts = files.flatMap(({ name, text }) =>
    text !== undefined && (isSheet(text) || /\.(md|markdown|txt)$/i.test(name)) ? [text] : [],
  );
  for (const text of texts) await editor.open(text);
  if (texts.length === 0) editor.tell(`${first.name} is neither a sheet nor a hand-in.`);
  await go("#edit");
}

function onDrag(event: DragEvent): void {
  if (!event.dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  if (event.type === "drop") void take(dropped(event.dataTransfer));
}

for (const name of ["dragover", "drop"] as const) addEventListener(name, onDrag, { capture: true });
main.addEventListener("change", async ({ target }) => {
  if (!(target instanceof HTMLInputElement && target.matches(".takes-files"))) return;
  const files = [...(target.files ?? [])];
  await take(() => textsOf(files));
  target.value = "";
});
addEventListener("hashchange", route);

const passed = passedFiles();
void (passed.length > 0 ? take(() => passed) : route()).then(cacheSite);
