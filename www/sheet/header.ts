// The text of a fenced block: a header of fields, a line of dashes, and the problem.

import type { Remark } from "../link/fields.ts";
import { SheetFault } from "./fault.ts";

export interface Header {
  /** That of the opening fence. All lines count from 1, in the sheet's file. */
  line: number;
  fields: Map<string, { value: string; line: number }>;
  remarks: (Remark & { line: number })[];
  problem: string;
  problemLine: number;
}

export function readHeader(text: string, line: number): Header {
  const lines = text.replace(/\n$/, "").split("\n");
  const rule = lines.findIndex((each) => /^\s*-{3,}\s*$/.test(each));
  const isAllProblem = rule < 0 && !lines.some((each) => /^\s*(method|mode|generate|points)\s*:/.test(each));
  const headerLines = isAllProblem ? [] : lines.slice(0, rule < 0 ? undefined : rule);
  const firstOfProblem = isAllProblem ? 0 : headerLines.length + 1;
  const header: Header = {
    line,
    fields: new Map(),
    remarks: [],
    problem: lines.slice(firstOfProblem).join("\n").trimEnd(),
    problemLine: line + 1 + firstOfProblem,
  };
  for (const [at, each] of headerLines.entries()) {
    if (!each.trim()) continue;
    const own = line + 1 + at;
    const [, name = "", step, value = ""] = /^\s*([a-z-]+)(?: +(\d{1,9}))? *:(.*)$/s.exec(each) ?? [];
    const isRemark = name === "remark" || name === "ask";
    if (!name || (step !== undefined && !isRemark))
      throw new SheetFault(
        own,
        "A header line is a field in small letters, such as “method: dpll”. The problem comes after a line of three dashes.",
      );
    if (isRemark && step === undefined) throw new SheetFault(own, `Name the step, as in “${name} 3: …”.`);
    if (header.fields.has(name)) throw new SheetFault(own, `The field “${name}” is given twice.`);
    if (isRemark)
      header.remarks.push({ step: Number(step), text: value.trim(), isQuestion: name === "ask", line: own });
    else header.fields.set(name, { value: value.trim(), line: own });
  }
  return header;
}
