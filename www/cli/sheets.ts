// The commands `sheet` and `mark`. They are loaded apart from the others, with the libraries that only they need.

import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { extname, join } from "node:path";
import { ready } from "../engine/calls.ts";
import { ANSWER_FORMATS, answers } from "../sheet/answers.ts";
import { compileSheet } from "../sheet/compile.ts";
import { SheetFault } from "../sheet/fault.ts";
import { scormPackage, sheetFile } from "../sheet/files.ts";
import { type HandedIn, Marker, toCsv } from "../sheet/marking.ts";
import type { Sheet } from "../sheet/sheet.ts";

export interface SheetFlags {
  out?: string;
  scorm?: boolean;
  answers?: boolean;
  student?: string;
  format?: string;
  "full-log"?: boolean;
}

const FORMAT_OF_ENDING: Record<string, string> = { ".html": "html", ".htm": "html", ".tex": "latex" };

async function readSheet(file: string): Promise<Sheet> {
  await ready();
  try {
    return compileSheet(readFileSync(file === "-" ? 0 : file, "utf8"));
  } catch (error) {
    throw error instanceof SheetFault ? new RangeError(`${file}, line ${error.line}: ${error.message}`) : error;
  }
}

function write(content: string | Uint8Array, out: string | undefined): number {
  if (out) writeFileSync(out, content);
  else process.stdout.write(content);
  return 0;
}

/** `site` is the folder of the built site. */
export async function sheetCommand(file: string, flags: SheetFlags, site: string): Promise<number> {
  const { out, student = "", format = FORMAT_OF_ENDING[extname(out ?? "")] ?? "markdown" } = flags;
  if (out && statSync(out, { throwIfNoEntry: false })?.ino === (file === "-" ? -1 : statSync(file).ino))
    throw new RangeError("--out names the sheet itself, which would be overwritten.");
  const sheet = await readSheet(file);
  if (flags.answers) {
    const known = ANSWER_FORMATS.find((name) => name === format);
    if (!known) throw new RangeError(`Answers come as ${ANSWER_FORMATS.join(", ")}.`);
    return write(await answers(sheet, student, known, flags["full-log"]), out);
  }
  const script = readFileSync(join(site, "sheet.js"), "utf8");
  if (flags.scorm) return write(scormPackage(sheet, script), out ?? `${file.replace(/\.\w+$/, "")}.zip`);
  return write(sheetFile(sheet, script), out);
}

/** A folder stands for the files in it, at any depth, as a course system's download has them. */
function handedIn(path: string): HandedIn[] {
  try {
    if (!statSync(path).isDirectory()) return [{ name: path, text: readFileSync(path, "utf8") }];
    return readdirSync(path)
      .sort()
      .flatMap((name) => handedIn(join(path, name)));
  } catch {
    return [{ name: path, text: undefined }];
  }
}

export async function markCommand(file: string, paths: string[], out: string | undefined): Promise<number> {
  if (paths.length === 0) throw new RangeError("Name the hand-ins after the sheet. See satscope --help.");
  const sheet = await readSheet(file);
  const marker = new Marker(sheet);
  return write(
    toCsv(
      sheet,
      paths.flatMap(handedIn).map((each) => marker.mark(each)),
    ),
    out,
  );
}
