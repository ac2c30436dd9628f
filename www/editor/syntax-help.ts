import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";

const NOTATIONS = Object.entries({
  "": "work it out",
  formulas: "formulas",
  clauses: "clause set",
  compact: "compact clauses (AB is A ∨ B)",
  circuit: "circuit algebra (AB is A ∧ B)",
  prolog: "Prolog",
  casl: "CASL",
  table: "truth table",
  dimacs: "DIMACS",
  pla: "PLA",
  "smt-lib": "SMT-LIB",
  tptp: "TPTP",
});

const SYNTAX = Object.entries({
  not: "¬  ~  !  -  not",
  and: "∧  &  /\\  and",
  xor: "⊕  xor",
  or: "∨  |  \\/  or",
  implies: "→  ->  =>",
  iff: "↔  <->  <=>",
  constants: "⊤  ⊥  true  false",
  premises: "one a line, or with commas",
  goal: "p -> q, p |= q",
  clauses: "{A, ¬B}, {C}",
  "Horn rules": "-> a,  {a, b} -> c",
  names: "F := a & b",
  Prolog: "h :- a, b.   ?- h.",
  domains: "domain a, b\nforall x: exists y: r(x,y)",
  circuits: "AB' + C\nF(A,B) = Σm(1,2)",
  table: "A B f\n0 0 1 …",
  comment: "# to the end of the line",
});

export function syntaxHelp(
  notation: string | undefined,
  force: (notation: string | undefined) => void,
): TemplateResult {
  return html`
    <details class="options">
      <summary>Syntax and notation${notation ? html` <small>${notation}</small>` : ""}</summary>
      <dl class="syntax">${SYNTAX.map(([name, text]) => html`<dt>${name}</dt><dd>${text}</dd>`)}</dl>
      <p class="reduction">Connectives bind in that order, tightest first. Pasted LaTeX works as it is, and so do DIMACS, SMT-LIB, TPTP and PLA files.</p>
      <label>Read the text as
        <select @change=${(event: Event) => force((event.target as HTMLSelectElement).value || undefined)}>
          ${NOTATIONS.map(([name, text]) => html`<option value=${name} .selected=${live(name === (notation ?? ""))}>${text}</option>`)}
        </select>
      </label>
    </details>`;
}
