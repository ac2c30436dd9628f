// Reading a sheet, its variants, and the files that are made of it.

import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { answers } from "../../www/sheet/answers.ts";
import { compileSheet } from "../../www/sheet/compile.ts";
import { sheetFile } from "../../www/sheet/files.ts";
import { exercisesOf, problemOf } from "../../www/sheet/sheet.ts";
import { Host } from "../../www/worker/host.ts";
import { block } from "../hand-ins.js";
import { METHODS } from "../problems.js";

test.each([
  [block("method: dpl", "a"), 4, "no method “dpl”"],
  [block("method: dpll\npoint: 3", "a"), 5, "“point” is no field"],
  [block("method: dpll\nmethod: cdcl", "a"), 5, "given twice"],
  [block("mode: practice\npoints: many", "a"), 5, "no value for points"],
  [block("points: 2", "a"), 4, "Only an exercise"],
  [block("method: dpll", "a\n(b ∧"), 7, ""],
  [block("method: dpll\nquestion: equivalent", "a"), 5, "exactly two"],
  [block("method: dpll\nreading: question", "a"), 5, "no reading “question”"],
  [block("method: dpll"), 3, "no problem"],
  [block("generate: easy", "a"), 6, "not both"],
  [block("generate: tough"), 4, "neither a level nor a generator"],
  [block("method: horn\nmode: practice", "a ∨ b"), 3, "Horn"],
  [block("remark 99: Look.", "a"), 4, "The run ends at step"],
  [block("choices: 1:7", "a ∨ b"), 4, "does not fit"],
  ["```satscope\na\n", 3, "never closed"],
  ["Some text,\nand $\\frac{a$.", 4, "maths cannot be read"],
])("a fault names its line: %j", (text, line, message) => {
  for (const lineEnd of ["\n", "\r\n"])
    expect(() => compileSheet(`# Title\n\n${text}`.replaceAll("\n", lineEnd))).toThrow(
      expect.objectContaining({ line, message: expect.stringContaining(message) }),
    );
});

test("front matter gives the version and the title, and is not shown", () => {
  expect(compileSheet("---\n\nsatscope: 1\ntitle: Week 4\n---\nText")).toMatchObject({
    title: "Week 4",
    html: "<p>Text</p>\n",
  });
  expect(() => compileSheet("---\ntitle: A\nsatscope: 3\n---\n")).toThrow(expect.objectContaining({ line: 3 }));
});

test("raw HTML stays text, and nothing is loaded from elsewhere", () => {
  const text = "# <b>\n</script><img src=x> [a](javascript:alert(1)) ![b](b.png) $\\text{<img>}$\n";
  const file = sheetFile(compileSheet(text + block("remark 0: </script><!--", "a")), "");
  expect(file).not.toMatch(/<img|<b>|href="javascript|<!--/);
  expect(file.match(/<\/script>/g)).toHaveLength(2);
  expect(file).toContain("<math");
});

test("an exercise keeps its key and its variants when its points or the rest of the sheet change", () => {
  const task = "method: dpll\nmode: practice\ngenerate: easy";
  const [own, twin] = compileSheet(block(task) + block(task)).blocks;
  const [, moved] = compileSheet(`# New\n${block("", "a")}${block(`points: 5\n${task}`)}`).blocks;
  expect(moved.key).toBe(own.key);
  expect(twin.key).not.toBe(own.key);
  expect(problemOf(moved, " ADA  lovelace")).toBe(problemOf(own, "Ada Lovelace"));
  expect(problemOf(own, " ")).toBeUndefined();
});

test.each(METHODS)("the variants for %s differ, and take a like number of steps", (method) => {
  const [exercise] = compileSheet(block(`method: ${method}\nmode: practice\ngenerate: medium`)).blocks;
  const problems = Array.from({ length: 20 }, (_, student) => problemOf(exercise, String(student)));
  expect(new Set(problems).size).toBeGreaterThan(18);
  const lengths = problems.map((problem) => {
    const host = new Host();
    host.open(1, problem, { method });
    return host.work(1, 10_000).steps;
  });
  expect(Math.max(...lengths) / Math.min(...lengths), String(lengths)).toBeLessThanOrEqual(3);
});

test("the editor's starter, the course and the manual's example are sheets of version 2", () => {
  const files = ["www/studio/starter.md", ...readdirSync("course").map((name) => `course/${name}`)];
  const [, example] = /^````markdown\n(.*?)^````/ms.exec(readFileSync("docs/sheets.md", "utf8"));
  for (const text of [example, ...files.map((file) => readFileSync(file, "utf8"))])
    expect(compileSheet(text).version, text).toBe(2);
});

test.each(readdirSync("course"))("the lesson %s has remarks, questions, and exercises with answers", async (name) => {
  const sheet = compileSheet(readFileSync(`course/${name}`, "utf8"));
  const remarks = sheet.blocks.map(({ fields }) => fields.remarks ?? "").join("\n");
  expect(sheet.html).toMatch(/^<h1>/);
  expect(remarks).toMatch(/^\d+: /m);
  expect(remarks).toMatch(/^\d+\? /m);
  expect(exercisesOf(sheet).length).toBeGreaterThan(1);
  expect(await answers(sheet, "Ada", "markdown")).not.toMatch(/…|\b(click|press|button)\b/i);
});

test("a mistyped fence and a finished page are faults, and maths in a title is set", () => {
  expect(() => compileSheet("# A\n```satscop\na\n```")).toThrow("not “satscop”");
  expect(() => compileSheet("<!doctype html><title>A</title>")).toThrow("Markdown");
  expect(compileSheet("# On $\\models$ and $a<b$").title).toBe("On ⊨ and a<b");
});

test("an option that names atoms does not go with a level, whose atoms differ", () => {
  const sheet = "```satscope\nmode: practice\norder: b\ngenerate: easy\n```";
  expect(() => compileSheet(sheet)).toThrow("other atoms");
});

const V2 = "---\nsatscope: 2\n---\n";

test.each([
  ['title: "Week 4: SAT"\nauthor:\n  - A\n  - B\n# a note\nsatscope: "2"', "Week 4: SAT", 2],
  ["title: >\n  Week\n  4\ntags: [a, b]", "Week 4", 1],
  ["title: Week 4: SAT\nsatscope: 2", "Week 4: SAT", 2],
  ["title: Sheet #4", "Sheet #4", 1],
  ["title: 1.10\nsatscope: 2 # the latest", "1.10", 2],
])("front matter is YAML, and what version 1 took still holds: %j", (matter, title, version) => {
  const sheet = compileSheet(`---\n${matter}\n---\nText`);
  expect(sheet).toMatchObject({ title, version, html: "<p>Text</p>\n" });
  expect(compileSheet(sheet.markdown)).toMatchObject({ title, version });
});

test("text between two rules is no front matter, and broken YAML is located", () => {
  expect(compileSheet("---\nJust text\n\n---\n").html).toContain("Just text");
  expect(() => compileSheet("---\nsatscope: 2\ntags:\n  - a\n b: [\n---\n")).toThrow(
    expect.objectContaining({ line: 5 }),
  );
});

test("comments are not shown, hold no exercise, and do not go out", () => {
  const hidden = block("mode: practice", "SECRET --> b");
  const text = [
    "---\nsatscope: 2\nnote: SECRET\n# SECRET\n---\n# A <!-- SECRET -->",
    `<!--\nSECRET\n\n${hidden}\nSECRET\n-->`,
    `<!-- ${hidden.trimEnd()} -->`,
    "[//]: # (SECRET)\n\n[used]: https://example.org\n\nSee [used], and `<!-- code -->`.",
    "$$\na % SECRET\n\\land 5\\%\n$$",
    block("mode: practice\nmethod: cnf", "a --> b"),
  ].join("\n\n");
  const sheet = compileSheet(text);
  expect(exercisesOf(sheet).map(({ source }) => source.input)).toEqual(["a --> b"]);
  expect(sheetFile(sheet, "")).not.toContain("SECRET");
  expect(sheet.html).toContain("<code>&lt;!-- code --&gt;</code>");
  expect(compileSheet(sheet.markdown)).toMatchObject({ html: sheet.html, blocks: sheet.blocks });
  expect(() => compileSheet(`${V2}<!--\n\n-->\n<!-- open`)).toThrow(expect.objectContaining({ line: 7 }));
  expect(() => compileSheet(`<!--\n\n-->\n${block("method: dpl", "a")}`)).toThrow(expect.objectContaining({ line: 5 }));
});

test("a comment leaves a title and a table whole", () => {
  const table = "| A |\n|---|\n| 1 |\n<!--\n| 2 |\n-->\n| 3 |\n\n| text";
  const { title, html } = compileSheet(`---\ntitle: Five <!-- hard -->\n---\n${table}`);
  expect([title, html.match(/<(td|p)>[^<]*/g)]).toEqual(["Five", ["<td>1", "<td>3", "<p>| text"]]);
});

test("under version 1, a block below a like one in a comment keeps its variants", () => {
  const twin = block("mode: practice\ngenerate: easy");
  expect(compileSheet(`<!--\n${twin}-->\n${twin}`).blocks.map(({ key }) => key)).toEqual([
    compileSheet(twin + twin).blocks[1].key,
  ]);
});

test.each([
  ["\\(p \\to q\\) and\n\\[r\\]", "p→q and r"],
  ["$\\newcommand*\\Res[1]{R#1}$ $\\newcommand{\\land}{+}$ $\\Res a \\land b$", "Ra+b"],
  ["$\\newcommand{\\imp}{\\to}$ $a \\imp b$", "a→b"],
  [
    "\\newcommand{\\imp}{\\to}\n\\DeclareMathOperator{\\Var}{Var}\n\n$\\def\\both#1{#1 \\imp #1}$ $\\Var\\both a$",
    "Vara→a",
  ],
  ["$\\newcommand{\\x}{a}\\x$ $\\newcommand{\\x}{b}\\x$ $\\x$ $\\renewcommand{\\x}{c}$ $\\x$", "a b b c"],
  ["We have\n\\begin{align*}a &= b\\end{align*}\nas claimed.", "We have a=b as claimed."],
  ["$$a$$.\n\n\\[b\\],\nso $$c$$ holds.\n\n$$\nd\n$$", "a. b, so c holds. d"],
  ["Macros:\n% mine\n\\newcommand{\\x}{\\ensuremath{a}}\n% more\nThen $\\x\\mbox{b}$.", "Macros: Then ab."],
  ["Let us \\newcommand{\\x}[1]{\\{#1\\}} write $\\x a$.", "Let us write {a}."],
  ["- \\def\\x{a}\\let\\y=\\x Then this is $\\y$.", "Then this is a."],
  ["\\begin{align*}\na &= b\n+ c\n\\end{align*}", "a=b+c"],
  ["Take $$\na\n=\nb\n$$ or \\[\nc\n- d\n\\] here.\n- One", "Take a=b or c−d here. One"],
  ["`$$`\n- One `$$`", "$$ One $$"],
  ["\\begin{align*}a &= b \\\\ c &= d\\end{align*}", "a=bc=d"],
])("maths is set, with macros across formulas: %s", (text, shown) => {
  const { html } = compileSheet(V2 + text);
  expect(
    html
      .replace(/<.*?>|\u2061/g, "")
      .replace(/\s+/g, " ")
      .trim(),
  ).toBe(shown);
});

test("a sheet of version 1 whose brackets are no maths is still read, with a warning", () => {
  expect(compileSheet("\\[a^b^c\\]")).toMatchObject({ html: "<p>[a^b^c]</p>\n", warnings: [{ line: 1 }] });
  expect(() => compileSheet(`${V2}\\[a^b^c\\]`)).toThrow("maths cannot be read");
});

test("an exercise that needs no move gets a warning", () => {
  expect(compileSheet(`# A\n${block("method: cnf\nmode: practice", "a ∧ (b ∨ c)")}`).warnings).toEqual([
    { line: 2, message: expect.stringContaining("needs no move") },
  ]);
});

test.each([
  ["text\nand $ p \\land q $", 5, "“\\land” is shown as it is typed"],
  ["% the answer is sat", 4, "Students see this line"],
  ["Half is 50 % of $F$.\n\nSo $F$ holds. % it does not", 6, "Students see this line"],
  ["Say ``valid'' <!-- it is not --> or ``sat''.", 4, "even a comment"],
  ["Is it ``valid'', or ``sat''?", 4, "Write quotes as"],
  ["| F | n |\n|---|---|\n| $\\|F\\|$ | 4 |\n| $|F|$ | 3 |", 7, "more cells"],
  [block("mode: practice", "a // the answer is sat"), 7, "Students can read a comment"],
  ["See $\\eqref{x}$.", 4, "shows nothing"],
  [block("mode: practice", "a\n% the answer is sat"), 8, "Students can read a comment"],
  ["```{.satscope}\na\n```", 4, "shown as code"],
  ["## Satscope: 2", 4, "shown as text"],
])("a likely slip gets a warning at its line: %s", (text, line, message) => {
  expect(compileSheet(V2 + text).warnings).toEqual([{ line, message: expect.stringContaining(message) }]);
});

test("a comment in maths is not in the text that goes out, which gives the same page", () => {
  const { markdown, html } = compileSheet(
    `${V2}100% sure:\n\\begin{align}\n% secret\na &= 5\\% % secret\n\\end{align}\n\n% secret\n\\def\\x{y}\n\n$$b % secret\n$$\n`,
  );
  expect([markdown + html, compileSheet(markdown).html]).toEqual([expect.not.stringContaining("secret"), html]);
  expect(markdown).toContain("100% sure");
});

test("blank lines and comments may stand above the front matter", () => {
  for (const lead of ["\n", "<!-- week 5 -->\n\n<!--\n---\n-->\n"])
    expect(compileSheet(`${lead}${V2}# Five`)).toMatchObject({ version: 2, title: "Five", warnings: [] });
  expect(() => compileSheet("\n\n---\nsatscope: 9\n---\n")).toThrow(expect.objectContaining({ line: 4 }));
});
