// Hand-ins: marking them, and keeping them within a course system's room.

import { readFileSync } from "node:fs";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { seeded } from "../../www/problems/random.ts";
import { compileSheet } from "../../www/sheet/compile.ts";
import { toCsv } from "../../www/sheet/csv.ts";
import { sheetFile } from "../../www/sheet/files.ts";
import { handIn, handInText } from "../../www/sheet/hand-in.ts";
import { Marker } from "../../www/sheet/marking.ts";
import { commonMistakes, mistakesIn } from "../../www/sheet/mistakes.ts";
import { readSheet, rivalSheets, sortFiles } from "../../www/sheet/reading.ts";
import { MOST_CHARACTERS, resume, suspend } from "../../www/sheet/suspend-data.ts";
import { newRecord, repeated, replay } from "../../www/work/record.ts";
import { block, handInOf } from "../hand-ins.js";
import { METHODS } from "../problems.js";

const ownShare = ({ moves, shown }) => moves / (moves + shown);
const released = (name) => readFileSync(new URL(`../released/${name}`, import.meta.url), "utf8");

const PROBLEM = "{u, w}, {¬u, w}, {¬w}";
const SHEET = compileSheet(`# Week 4\n${block("method: resolution\nmode: practice\npoints: 3", PROBLEM)}`);
const [EXERCISE] = SHEET.blocks;

const wrote = (step, text, kind = "move") => ({ kind, step, text });
const SOLVED = [wrote(0, "{w}"), wrote(1, "{}")];

function work(events) {
  return { key: EXERCISE.key, problem: PROBLEM, record: { ...newRecord([], 0), events }, round: 0, isFinished: true };
}
const fileOf = (student, events) => ({
  name: "a.json",
  text: JSON.stringify(handIn("Week 4", student, [work(events)])),
});
const marked = (sheet, data, asGiven) =>
  new Marker(sheet, asGiven).mark({ name: "a.json", text: JSON.stringify(data) });

test.each([
  ["right moves", SOLVED, { points: 3 }],
  [
    "a mistake and a hint",
    [wrote(0, "{u, ¬w}", "mistake"), { kind: "hint", step: 0 }, ...SOLVED],
    { points: 3, mistakes: 1, hints: 1 },
  ],
  ["one of two moves shown", [SOLVED[0], { kind: "shown", step: 1 }], { points: 1.5 }],
  ["a shown move that is undone", [{ kind: "shown", step: 0 }, { kind: "undo" }, ...SOLVED], { points: 2 }],
  ["a shown move that is passed off as one's own", [SOLVED[0], { kind: "move", step: 1 }], { points: 1.5 }],
  ["too few moves", SOLVED.slice(0, 1), { points: 0, remark: "unfinished after 1 move" }],
  ["a wrong move", [wrote(0, "{}")], { points: 0, remark: "move 1 of 1 does not hold" }],
])("marking %s", (_, events, mark) => {
  expect(new Marker(SHEET).mark(fileOf("Ada", events))).toMatchObject({ marks: [mark], total: mark.points });
});

test("a hand-in cannot choose where its exercise starts", () => {
  const forged = { ...work([]), record: newRecord([], 2), points: 3 };
  expect(marked(SHEET, handIn("Week 4", "Ada", [forged])).total).toBe(0);
});

test("damaged, repeated and foreign files get their rows, and names stay text", () => {
  const foreign = handIn("Week 5", "Cy", [{ ...work(SOLVED), key: "other" }]);
  const files = [
    fileOf("=1+1", SOLVED),
    { name: "cut.json", text: fileOf("Bo", SOLVED).text.slice(0, -9) },
    { name: "odd.json", text: fileOf("Bo", [null]).text },
    { name: "foreign.json", text: JSON.stringify(foreign) },
    fileOf('Di, "D"\nLu', SOLVED),
    fileOf('di, "d" lu', []),
  ];
  const marker = new Marker(SHEET);
  const rows = files.map((file) => marker.mark(file));
  const { data } = Papa.parse(toCsv(SHEET, rows), { header: true, skipEmptyLines: true });
  expect(data.map(({ student, total, notes }) => [student, total, notes.split(":")[0]])).toEqual([
    ["'=1+1", "3", ""],
    ["cut.json", "", "damaged"],
    ["odd.json", "", "damaged"],
    ["Cy", "", "foreign"],
    ['Di, "D"\nLu', "3", ""],
    ['di, "d" lu', "", "repeated"],
  ]);
});

test("of several files the best is marked, in whatever order they come", () => {
  for (const attempts of [
    [SOLVED, []],
    [[], SOLVED],
  ]) {
    const marker = new Marker(SHEET);
    const rows = attempts.map((events) => marker.mark(fileOf("Ada", events)));
    expect(rows.map(({ total }) => total)).toEqual(attempts.map((events) => (events === SOLVED ? 3 : undefined)));
  }
});

test.each(METHODS)("%s is marked as the page scored it, and only under the student's own name", (method) => {
  for (const options of ["", "\ndo-units: on", "\nstrict: on"]) {
    const sheet = compileSheet(block(`method: ${method}\nmode: practice\npoints: 100\ngenerate: easy${options}`));
    for (const student of ["Ada", "Bo", "Cy"]) {
      const data = handInOf(sheet, student);
      const { record } = data.exercises[0];
      const { score } = replay(record);
      expect(marked(sheet, data)).toMatchObject({
        marks: [{ points: expect.closeTo(100 * ownShare(score), 1), mistakes: score.mistakes }],
        notes: [],
      });
      expect(marked(sheet, { ...data, student: "Eve" }).notes).toEqual([expect.stringContaining("another problem")]);
      record.events.pop();
      expect(marked(sheet, data).notes).toEqual([expect.stringContaining("unfinished")]);
    }
  }
});

test("the commonest mistakes count students, not repeats", () => {
  const slip = wrote(0, "{u, ¬w}", "mistake");
  const attempts = [[slip, slip], [slip], []].map((events) => mistakesIn(EXERCISE, work(events)));
  expect(commonMistakes(EXERCISE, attempts)).toEqual([{ exercise: 1, students: 2, example: expect.any(String) }]);
});

test("the commonest mistakes are grouped by their kind, whatever the names in them", () => {
  const made = (problem, text) => mistakesIn(EXERCISE, { ...work([wrote(0, text, "mistake")]), problem });
  const attempts = [
    made("{rain, wet}, {¬rain, ¬wet}", "{} (1, 2)"),
    made("{u, w}, {¬u, ¬w}", "{} (1, 2)"),
    made(PROBLEM, "{u, ¬w}"),
  ];
  expect(commonMistakes(EXERCISE, attempts).map(({ students }) => students)).toEqual([2, 1]);
});

test.each([
  [1, "", 1],
  [1, "\nname-models: on", 0],
  [2, "", 0],
  [2, "\nname-models: off", 1],
])("in version %i with %j, an answer that names no model earns %i", (version, option, points) => {
  const header = `method: truth-table\nmode: practice\nquestion: models${option}`;
  const sheet = compileSheet(`---\nsatscope: ${version}\n---\n# Week 4\n${block(header, "p")}`);
  const events = [wrote(0, "T"), wrote(1, "F"), wrote(2, "satisfiable")];
  const data = handIn("Week 4", "Ada", [{ ...work(events), key: sheet.blocks[0].key, problem: "p" }]);
  expect(marked(sheet, data).total).toBe(points);
});

test("progress fits a course system's room, and keeps every score", () => {
  const below = seeded(1);
  const move = (step) => wrote(step, `{x${below(999)}, y${below(999)}}`, ["move", "shown", "mistake"][below(3)]);
  const kept = Array.from({ length: 20 }, (_, at) => ({
    attempt: { ...work(Array.from({ length: 60 }, (_, step) => move(step))), key: String(at) },
    share: at > 0 ? at / 20 : undefined,
  }));
  const { data, loss } = suspend(kept);
  expect([data.length <= MOST_CHARACTERS, loss]).toEqual([true, "finished moves"]);
  const resumed = resume(data);
  expect(resumed.filter(({ share }) => share === undefined).length).toBeGreaterThan(2);
  for (const [at, { share, record }] of resumed.entries()) {
    if (share === undefined) expect(replay(record)).toEqual(replay(kept[at].attempt.record));
    else expect(share).toBe(kept[at].share);
  }
  const unfinished = suspend(kept.map((each) => ({ ...each, share: undefined })));
  expect([unfinished.data.length <= MOST_CHARACTERS, unfinished.loss, resume(unfinished.data).length]).toEqual([
    true,
    "unfinished moves",
    20,
  ]);
  expect([resume("1:damaged"), resume("2:")]).toEqual([[], []]);
});

test("the mark and the page agree on what Undo and Redo leave standing", () => {
  const sheet = compileSheet(block("method: cnf\nmode: practice", "¬(p → q)"));
  const kinds = ["move", "move", "implied", "undo", "undo", "redo", "hint"];
  for (let seed = 0; seed < 300; seed++) {
    const below = seeded(seed);
    // Each line is new, so whichever of them stand are accepted.
    const events = Array.from({ length: 14 }, (_, at) =>
      wrote(0, `${"¬¬".repeat(at + 1)}¬(p → q)`, kinds[below(kinds.length)]),
    );
    const own = { ...work(events), key: sheet.blocks[0].key, problem: "¬(p → q)" };
    const { moves } = replay(own.record).score;
    expect(marked(sheet, handIn("Sheet", "Ada", [own])).notes, `seed ${seed}`).toEqual([
      `1: unfinished after ${moves} move${moves === 1 ? "" : "s"}`,
    ]);
  }
});

test("a record past the limit gets a damaged row, one within it is marked, and the class goes on", () => {
  const toAndFro = (count) => [SOLVED[0], ...repeated(count / 2, { kind: "undo" }, { kind: "redo" }), SOLVED[1]];
  const marker = new Marker(SHEET);
  const rows = [fileOf("Ada", toAndFro(200_000)), fileOf("Bo", toAndFro(40_000))].map((file) => marker.mark(file));
  expect(rows).toMatchObject([
    { student: "Ada", total: undefined, notes: [expect.stringMatching(/^damaged/)] },
    { total: 3 },
  ]);
});

test("row numbers without their cells earn nothing", () => {
  const sheet = compileSheet(block("method: truth-table\nmode: practice", "p ∧ q"));
  const events = [...["4", "3", "2", "1"].map((id, step) => ({ kind: "move", step, id })), { kind: "shown", step: 4 }];
  const own = { ...work(events), key: sheet.blocks[0].key, problem: "p ∧ q" };
  expect(marked(sheet, handIn("Sheet", "Ada", [own]))).toMatchObject({ total: 0, marks: [{ shown: 5 }], notes: [] });
});

const WEEK = released("sheets/week.md");
const [ADA] = released("sheets/week.hand-in").split("\n");
const pointsOf = ({ marks }) => marks.map(({ points }) => points);
const ADA_POINTS = JSON.parse(released("sheets/week.marks").split("\n")[0]).points;

test.each([
  ["as it was released", JSON.parse(ADA)],
  ["as it is written today", handInOf(compileSheet(WEEK), "Ada")],
])("a hand-in %s keeps its marks through edits that change no task", (_, data) => {
  const edited = WEEK.replace("(p -> q) & ~r", " (p → q)  ∧ ¬r").replace("(a | b) & c", "(a ∨ b) ∧ c # mended");
  for (const text of [edited, edited.replace(/title: .*/, "title: Four"), WEEK.replace("satscope: 1", "satscope: 2")])
    expect(pointsOf(marked(compileSheet(text), data)).map(Math.ceil)).toEqual(ADA_POINTS.map(Math.ceil));

  const changed = compileSheet(WEEK.replace("(p -> q) & ~r", "(p -> q) | ~r"));
  const [plain, asGiven] = [marked(changed, data), marked(changed, data, true)];
  expect(plain.marks[4]).toMatchObject({
    points: 0,
    remark: expect.stringContaining("would earn 1.5 on the problem that was given"),
  });
  expect([pointsOf(asGiven), asGiven.notes]).toEqual([ADA_POINTS, [expect.stringContaining("“(p -> q) & ~r”")]]);
});

test("a problem that a student has made up is not marked unasked, nor is another's variant at all", () => {
  const easier = compileSheet(`# Week 4\n${block("method: resolution\nmode: practice\npoints: 3", "{w}, {¬w}")}`);
  const forged = handInOf(easier, "Eve");
  forged.exercises[0].setting.task = EXERCISE.task;
  forged.exercises[0].record.events = [wrote(0, "{}")];
  expect(marked(SHEET, forged).total).toBe(0);
  expect(marked(compileSheet(WEEK), { ...JSON.parse(ADA), student: "Eve" }, true).marks[1].points).toBe(0);
});

test.each([1, 2])("under version %i, like blocks that change places take their work along", (version) => {
  const twin = (text, points) => `${text}\n\n${block(`mode: practice\ngenerate: easy\npoints: ${points}`)}\n`;
  const sheetOf = (...twins) =>
    compileSheet(`---\nsatscope: ${version}\n---\n# Twins\n\n${twins.map((each) => twin(...each)).join("")}`);
  const pointsAfter = (before, after) => {
    const data = handInOf(sheetOf(...before), "Ada");
    return pointsOf(marked(sheetOf(...after), { ...data, exercises: data.exercises.slice(0, 1) }));
  };
  expect(
    pointsAfter(
      [
        ["", 1],
        ["", 5],
      ],
      [
        ["", 5],
        ["", 1],
      ],
    ),
  ).toEqual([0, 1]);
  expect(
    pointsAfter(
      [
        ["One", 1],
        ["Two", 1],
      ],
      [
        ["Two", 1],
        ["One", 1],
      ],
    ),
  ).toEqual([0, 1]);
  expect(
    pointsAfter(
      [
        ["One", 1],
        ["Two", 2],
      ],
      [
        ["One", 2],
        ["Two", 3],
      ],
    ),
  ).toEqual([2, 0]);
  expect(
    pointsAfter(
      [["One", 1]],
      [
        ["New", 2],
        ["One", 1],
      ],
    ),
  ).toEqual([0, 1]);
});

test("the page that went out can be marked against, as it was released and as it is today", () => {
  for (const page of [released("kept/week.page"), sheetFile(compileSheet(WEEK), "")])
    expect(pointsOf(marked(readSheet(page), JSON.parse(ADA)))).toEqual(ADA_POINTS);
});

test("a text that went through a course system's editor is read", () => {
  const text = handInText(handIn("Week 4", "Ada  <&> O'Neil", [work([wrote(0, "{u} -> <b>", "mistake"), ...SOLVED])]));
  const escaped = ADA.replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replaceAll("¬", "&not;")
    .replace(", ", ",&nbsp;");
  const page = (body) =>
    `<!DOCTYPE html><html><head><meta charset="UTF-8"></head><body><p dir="ltr">Hello,<br><span>${body}</span></p></body></html>`;
  expect(new Marker(SHEET).mark({ name: "", text: page(text.replaceAll('"', "&quot;")) })).toMatchObject({
    student: "Ada  <&> O'Neil",
    total: 3,
  });
  expect(pointsOf(new Marker(compileSheet(WEEK)).mark({ name: "", text: page(escaped) }))).toEqual(ADA_POINTS);
});

test("a README among the hand-ins is not taken for the sheet, even if it shows a block", () => {
  const files = [
    { name: "README.md", text: `# Notes\n${block("mode: practice", "a")}` },
    { name: "ada.json", text: ADA },
  ];
  expect(sortFiles(files, WEEK).sheet).toBe(WEEK);
  expect(sortFiles([...files, { name: "week.md", text: WEEK }], undefined)).toEqual({ sheet: WEEK, handIns: files });
});

test("a student's copy of another edition does not replace the lecturer's sheet, in any order", () => {
  const page = {
    name: "class.zip/ann/week.html",
    text: sheetFile(compileSheet(WEEK.replace("points: 3", "points: 30")), ""),
  };
  const [own, ada] = [
    { name: "week.md", text: WEEK },
    { name: "class.zip/ada.json", text: ADA },
  ];
  expect(sortFiles([ada, page], WEEK)).toEqual({ sheet: WEEK, handIns: [ada, page] });
  expect(sortFiles([ada, page, own], undefined)).toEqual({ sheet: WEEK, handIns: [ada, page] });
  expect(sortFiles([page], WEEK, [ada]).sheet).toBe(WEEK);
  expect(sortFiles([ada, page], `# Next week\n${block("mode: practice", "a")}`).sheet).toBe(page.text);
  const scorm = [
    { name: "week.zip/imsmanifest.xml", text: "" },
    { ...page, name: "week.zip/index.html" },
  ];
  expect(sortFiles(scorm, WEEK, [ada])).toEqual({ sheet: page.text, handIns: [] });
});

test("in one zip the sheet at the top is taken, and those that fit too or have a fault are offered", () => {
  const [older, faulty] = [WEEK.replace("points: 3", "points: 1"), WEEK.replace("points: 3", "points: x")];
  const files = Object.entries({
    "bob/w.md": older,
    "week - Copy.md": older,
    "ada/ada.json": ADA,
    "week.md": WEEK,
    "typo.md": faulty,
    "next.md": `# Next week\n${block("mode: practice", "a")}`,
  }).map(([name, text]) => ({ name: `class.zip/${name}`, text }));
  const { sheet, handIns } = sortFiles(files, undefined);
  expect([sheet, rivalSheets(handIns).map(({ text }) => text)]).toEqual([WEEK, [older, faulty]]);
  expect(new Marker(compileSheet(WEEK)).mark(files[0]).notes).toEqual(["foreign: it is a sheet, and no hand-in"]);
});

test.each(["A: {u, w}, {¬u, w}, {¬w}", "{w, u}, {¬u, w}, {¬w}", "(u | w) & (~u | w) & ~w"])(
  "a proof that holds on %s counts there, and Show me alone does not carry over",
  (problem) => {
    const sheet = compileSheet(`# Week 4\n${block("method: resolution\nmode: practice\npoints: 3", problem)}`);
    expect(new Marker(sheet).mark(fileOf("Ada", SOLVED))).toMatchObject({
      total: 3,
      notes: [expect.stringContaining("moves still hold")],
    });
    expect(new Marker(sheet).mark(fileOf("Ada", [{ kind: "shown", step: 0 }])).marks[0].shown).toBe(0);
  },
);

test("under version 2 the notes count the moves that brought no progress", () => {
  const sheet = compileSheet(`---\nsatscope: 2\n---\n${block("method: cnf\nmode: practice", "¬(p ∧ q)")}`);
  const events = [wrote(0, "¬¬¬(p ∧ q)"), wrote(1, "¬(p ∧ q)"), { kind: "shown", step: 2 }];
  const own = { ...work(events), key: sheet.blocks[0].key, problem: "¬(p ∧ q)" };
  expect(marked(sheet, handIn("Sheet", "Ada", [own]))).toMatchObject({
    total: 0,
    notes: ["1: 2 moves brought no progress"],
  });
});

test("the CSV has the shown moves, and can have semicolons and decimal commas", () => {
  const rows = [new Marker(SHEET).mark(fileOf("Zoë; Z", [SOLVED[0], { kind: "shown", step: 1 }]))];
  expect(toCsv(SHEET, rows)).toBe("student,points 1,mistakes 1,hints 1,total,notes,shown 1\nZoë; Z,1.5,0,0,1.5,,1\n");
  expect(toCsv(SHEET, rows, true).split("\n")[1]).toBe('"Zoë; Z";1,5;0;0;1,5;;1');
});
