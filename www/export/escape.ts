// Names stay text in every format.

export function xml(text: string): string {
  return text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

export function dotString(text: string): string {
  return `"${text.replace(/[\\"]/g, "\\$&").replaceAll("&", "&amp;").replaceAll("\n", "\\n")}"`;
}

export function markdown(text: string): string {
  return text.replace(/[\\`*_[\]<>|~&#$]/g, "\\$&");
}

const pairs = (list: string): [string, string][] => list.split(" ").map((entry) => [entry.slice(0, 1), entry.slice(1)]);

const MATH = new Map(
  pairs(
    "¬lnot ∧land ∨lor →to ↔leftrightarrow ⊕oplus ⊼uparrow ⊽downarrow ⊤top ⊥bot □square ⊨models ∅emptyset ⟼mapsto ⋮vdots " +
      "▲blacktriangle ✓checkmark ✗times ·cdot ∘circ αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi " +
      "ρrho σsigma τtau υupsilon φvarphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega",
  ),
);
const TEXT = new Map(
  pairs(
    "\\textbackslash ^textasciicircum ~textasciitilde <textless >textgreater |textbar …dots “textquotedblleft ”textquotedblright",
  ),
);

/** For pdflatex. A letter that its fonts lack is given by its code, so the document always compiles. */
export function latex(text: string): string {
  const escaped = (sign: string): string => {
    const code = sign.codePointAt(0) ?? 0;
    if (MATH.has(sign)) return `\\ensuremath{\\${MATH.get(sign)}}`;
    if (TEXT.has(sign)) return `\\${TEXT.get(sign)}{}`;
    if ("#$%&_{}".includes(sign)) return `\\${sign}`;
    if ("[]".includes(sign)) return `{${sign}}`;
    if (sign >= "₀" && sign <= "₉") return `\\ensuremath{{}_{${code - 0x2080}}}`;
    if (sign === "−") return "-";
    return code < 0x7f || /[À-ÏÑ-ÖØ-Ýß-ïñ-öø-ý]/.test(sign) ? sign : `{[U+${code.toString(16).toUpperCase()}]}`;
  };
  return [...text].map(escaped).join("");
}
