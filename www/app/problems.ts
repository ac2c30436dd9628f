// The longer problems of the gallery.

const lines = (...parts: string[]): string => parts.join("\n");

export const FIVE_CLAUSES = "{L, K}, {¬L, ¬K}, {¬L, M}, {¬M, K}, {M, R}";
export const ALL_FOUR = "{A, B}, {A, ¬B}, {¬A, B}, {¬A, ¬B}";
export const PAIRS = "(a1 ∧ b1) ∨ (a2 ∧ b2) ∨ (a3 ∧ b3)";
export const WRONG_TURNS = lines("¬A ∨ ¬B ∨ C", "¬A ∨ ¬B ∨ ¬C", "¬A ∨ B ∨ D", "¬A ∨ B ∨ ¬D", "A ∨ C", "¬C ∨ D");

export const PIGEONS = lines(
  "# Each pigeon a, b, c sits in hole 1 or 2",
  "a1 ∨ a2, b1 ∨ b2, c1 ∨ c2",
  "# No two share a hole",
  "¬a1 ∨ ¬b1, ¬a1 ∨ ¬c1, ¬b1 ∨ ¬c1",
  "¬a2 ∨ ¬b2, ¬a2 ∨ ¬c2, ¬b2 ∨ ¬c2",
);

export const MORE_PIGEONS = lines(
  "# Four pigeons, three holes",
  ...[..."abcd"].map((pigeon) => `${pigeon}1 ∨ ${pigeon}2 ∨ ${pigeon}3`),
  ...["ab", "ac", "ad", "bc", "bd", "cd"].map(([one, other]) =>
    [1, 2, 3].map((hole) => `¬${one}${hole} ∨ ¬${other}${hole}`).join(", "),
  ),
);

export const THREE_GIRLS = lines(
  "# C: is the culprit, H: was in the house",
  "C(d) ∨ C(e) ∨ C(f)",
  "C(d) → H(d), C(e) → H(e), C(f) → H(f)",
  "¬(C(d) ∧ C(e)), ¬(C(d) ∧ C(f)), ¬(C(f) ∧ C(e))",
  "# What they say",
  "C(d) ∨ H(d) ∨ ¬C(e)",
  "C(e) ∨ C(f) ∨ ¬(C(e) → (C(d) ∨ H(d)))",
  "C(f) ∨ ¬H(d) ∨ ¬((H(d) ∧ C(d)) → C(e))",
  "⊨ C(f)",
);

export const AGATHA = lines(
  "# Agatha, the butler and James",
  "domain a, b, j",
  "# s: stole from, d: dislikes, r: is richer than",
  "exists x: s(x,a)",
  "forall x, y: s(x,y) -> d(x,y) & ~r(x,y)",
  "forall x: d(a,x) -> ~d(j,x)",
  "forall x: x != b -> d(a,x)",
  "forall x: ~r(x,a) -> d(b,x)",
  "forall x: d(a,x) -> d(b,x)",
  "forall x: exists y: ~d(x,y)",
  "|= s(a,a)",
);

export const INVOLUTIONS = lines(
  "domain e, a, b, c",
  "# op(x,y,z) says x∘y = z; there is exactly one z",
  "forall x, y: exists z: op(x,y,z)",
  "forall x, y, z, w: op(x,y,z) & op(x,y,w) -> z = w",
  "# Associative",
  "forall x, y, z, p, q, r: op(x,y,p) & op(y,z,q) & op(p,z,r) -> op(x,q,r)",
  "# e is the identity, and x∘x = e",
  "forall x: op(e,x,x) & op(x,e,x) & op(x,x,e)",
  "|= forall x, y, z: op(x,y,z) -> op(y,x,z)",
);

export const ANCESTORS = lines(
  "AncestorOf(a,b) :- MotherOf(a,b).",
  "AncestorOf(b,c) :- MotherOf(b,c).",
  "AncestorOf(a,b) :- FatherOf(a,b).",
  "AncestorOf(b,c) :- FatherOf(b,c).",
  "AncestorOf(a,c) :- AncestorOf(a,b), AncestorOf(b,c).",
  "MotherOf(a,b). FatherOf(b,c).",
  "?- AncestorOf(a,c).",
);

export const SPECIFICATION = lines(
  "spec Props =",
  "  props A, B, C",
  "  . A",
  "  . not (A /\\ B)",
  "  . C => B",
  "  . not C %implied",
  "end",
);

export const MAJORITY = lines(
  "A B C | most",
  "0 0 0 | 0",
  "0 0 1 | 0",
  "0 1 0 | 0",
  "0 1 1 | 1",
  "1 0 0 | 0",
  "1 0 1 | 1",
  "1 1 0 | 1",
  "1 1 1 | 1",
);
