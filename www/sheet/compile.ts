// Markdown to a sheet. The engine must have been loaded.

import { tex } from "@mdit/plugin-tex";
import MarkdownIt from "markdown-it";
import type Token from "markdown-it/lib/token.mjs";
import temml from "temml";
import { xml } from "../export/escape.ts";
import { readBlock } from "./block.ts";
import { SheetFault } from "./fault.ts";
import { readHeader } from "./header.ts";
import { type Block, SHEET_VERSION, type Sheet } from "./sheet.ts";

const FRONT_MATTER = /^---\n(\n*(?:[\w-]+:.*\n+)+)---\n/;
const NEARLY_SATSCOPE = /^(sat|sta|st|sa).?(sco?p|s?c?ope|scpo|socp)/;

function maths(source: string, displayMode: boolean): string {
  return temml.renderToString(source, { displayMode, throwOnError: true });
}

/** Raw HTML stays text, which is the library's default. */
export const renderer = new MarkdownIt({ html: false }).use(tex, { render: maths });

// A sheet loads nothing from elsewhere, so a picture that is not in the file itself becomes a link.
renderer.renderer.rules.image = (tokens, at) => {
  const [source, text] = [xml(tokens[at]?.attrGet("src") ?? ""), xml(tokens[at]?.content ?? "")];
  return source.startsWith("data:")
    ? `<img src="${source}" alt="${text}">`
    : `<a href="${source}">${text || source}</a>`;
};
renderer.renderer.rules.satscope_block = (tokens, at) => `<div data-block="${tokens[at]?.meta}"></div>\n`;

/** The text with blank lines for its front matter, so that all lines keep their numbers. */
function withoutFrontMatter(text: string): { body: string; title: string | undefined } {
  const [whole = "", matter = ""] = FRONT_MATTER.exec(text) ?? [];
  const lines = matter.split("\n");
  const versionAt = lines.findIndex((line) => line.startsWith("satscope:"));
  const version = lines[versionAt]?.slice("satscope:".length).trim() ?? String(SHEET_VERSION);
  if (version !== String(SHEET_VERSION))
    throw new SheetFault(
      versionAt + 2,
      `This sheet has the format “${version}”, and this satscope knows only ${SHEET_VERSION}.`,
    );
  return { body: whole.replace(/[^\n]/g, "") + text.slice(whole.length), title: /^title: *(.+)/m.exec(matter)?.[1] };
}

function checkMaths(token: Token, lines: string[], line: number): void {
  for (const { type, content } of [token, ...(token.children ?? [])]) {
    try {
      if (type.startsWith("math_")) maths(content, type === "math_block");
    } catch (error) {
      const own = lines.findIndex((each, at) => at >= line - 1 && each.includes(content.trim().split("\n")[0] ?? ""));
      const reason = (error as Error).message.trim().replace(/ at (position|end).*/s, "");
      throw new SheetFault(own < 0 ? line : own + 1, `The maths cannot be read. ${reason}`);
    }
  }
}

function plainText({ children }: Token): string {
  const symbols = (source: string): string => renderer.utils.unescapeAll(maths(source, false).replace(/<.*?>/gs, ""));
  return children?.map(({ type, content }) => (type === "math_inline" ? symbols(content) : content)).join("") ?? "";
}

/** Throws a `SheetFault`. */
export function compileSheet(text: string): Sheet {
  if (/^\s*<!doctype html/i.test(text))
    throw new SheetFault(1, "This is a finished page. Give the Markdown file that it was made from.");
  const { body, title } = withoutFrontMatter(text.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n"));
  const [tokens, lines] = [renderer.parse(body, {}), body.split("\n")];
  const blocks: Block[] = [];
  let line = 1;
  for (const token of tokens) {
    line = token.map ? token.map[0] + 1 : line;
    checkMaths(token, lines, line);
    const language = token.type === "fence" ? token.info.trim().toLowerCase() : "";
    if (!NEARLY_SATSCOPE.test(language)) continue;
    if (language !== "satscope") throw new SheetFault(line, `A block starts with “satscope”, and not “${language}”.`);
    const last = token.map?.[1] ?? line;
    if (last === line || !lines[last - 1]?.includes(token.markup))
      throw new SheetFault(line, "This block is never closed.");
    blocks.push(readBlock(readHeader(token.content, line), blocks));
    Object.assign(token, { type: "satscope_block", meta: blocks.length - 1 });
  }
  const heading = tokens[tokens.findIndex(({ type }) => type === "heading_open") + 1];
  const html = renderer.renderer.render(tokens, renderer.options, {});
  return { title: title ?? ((heading && plainText(heading)) || "Sheet"), html, blocks };
}
