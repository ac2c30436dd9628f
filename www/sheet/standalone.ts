// The script of a sheet's own file, which is built as dist/sheet.js. The sheet stands before it as JSON.

import "../element/too-old.ts";
import { browserKeeper } from "./keeping.ts";
import { scormKeeper } from "./scorm.ts";
import type { Sheet } from "./sheet.ts";
import { SheetView } from "./view.ts";

const data = document.querySelector<HTMLElement>("#sheet");
const root = document.querySelector("main");
if (data && root) {
  const sheet: Sheet = JSON.parse(data.textContent ?? "");
  const view = new SheetView(
    root,
    sheet,
    ("scorm" in data.dataset && scormKeeper(sheet)) || browserKeeper(sheet.title),
  );
  const takeFile = async (event: DragEvent): Promise<void> => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    const text = await event.dataTransfer.files[0]?.text();
    if (text !== undefined) view.openHandIn(text);
  };
  for (const name of ["dragover", "drop"] as const) addEventListener(name, takeFile, { capture: true });
}
