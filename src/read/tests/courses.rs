//! Formulas and arguments as courses and other tools write them.

use super::{assert_all, assert_read, assert_refused, print, printed, read, warnings};
use crate::read::{Notation, Offer, Settled, read_as};

#[test]
fn a_flat_set_before_a_turnstile_holds_premises() {
    assert_read(&[
        ("∅ ⊨ p", "⊨ p"),
        ("\\emptyset \\vdash p \\lor \\neg p", "⊨ p ∨ ¬p"),
        ("[] |= p", "⊨ p"),
        ("{p, q} ⊨ p ∧ q", "p; q; ⊨ p ∧ q"),
        ("\\{p, \\neg q\\} \\models p", "p; ¬q; ⊨ p"),
        ("(p, q) |= p", "p; q; ⊨ p"),
        ("{p, q}\n∴ p", "p; q; ⊨ p"),
        ("Γ = {p, q}\nΓ ⊨ p", "p; q; ⊨ p"),
        ("Γ = {p, q}\nΓ, r ⊨ p", "p; q; r; ⊨ p"),
        ("Γ = {p -> q}\nΓ ∪ {p, r} ⊨ q", "p → q; p; r; ⊨ q"),
        ("Γ = {p}\nΔ = {q}\nΓ ⊨ q", "p; ⊨ q"),
        ("{p, q} ⊨ {p, q, r}", "p ∨ q; ⊨ p ∨ q ∨ r"),
        ("{p, q}, {¬p} ⊨ q", "p ∨ q; ¬p; ⊨ q"),
        ("{p, q}, p -> r ⊨ r", "p; q; p → r; ⊨ r"),
        ("Ø ⊨ p", "⊨ p"),
        ("{{p, q}} ⊨ q", "p ∨ q; ⊨ q"),
    ]);
}

#[test]
fn sets_are_named_joined_and_written_as_tuples() {
    assert_read(&[
        ("{{A, B}} ∪ {{¬A}} U {{¬B}}", "A ∨ B; ¬A; ¬B"),
        ("\\{\\{A\\}\\} \\cup \\{\\{B, C\\}\\}", "A; B ∨ C"),
        ("S = {P, Q} + {¬P}", "P ∨ Q; ¬P"),
        ("{a & b} + {c}", "(a ∧ b) ∨ c"),
        ("C1 = {a, b}\nC2 = {¬a}\nS = {C1, C2}", "a ∨ b; ¬a"),
        ("A = {A, B}\nB = {¬A}", "A ∨ B; ¬A"),
        ("C = {A, B}\nD = {¬C, A}", "A ∨ B; ¬C ∨ A"),
        ("KB = a & b\nalpha = a\nKB |= alpha", "a ∧ b; ⊨ a"),
        ("KB: a & b\nKB |= a", "a ∧ b; ⊨ a"),
        ("A: B\nB: A | C", "B; A ∨ C"),
        ("F = p -> q\nG = ~p | q\nF ≡ G", "(p → q) ↔ (¬p ∨ q)"),
        ("[(a, ¬b), (b, c), (¬c,)]", "a ∨ ¬b; b ∨ c; ¬c"),
        ("{(a, b), (¬a)}", "a ∨ b; ¬a"),
        ("[(1, -2), (2, 3)]", "1 ∨ ¬2; 2 ∨ 3"),
        ("[AB, \\neg A \\neg B]", "A ∨ B; ¬A ∨ ¬B"),
        ("{A B, ¬A C}", "A ∨ B; ¬A ∨ C"),
        ("{{A}} \\vdash_{res} \\Box", "A; ⊨ ⊥"),
        ("{{A}} ⊢_{\\mathrm{Res}} B", "A; ⊨ B"),
        ("|= _a", "⊨ _a"),
    ]);
}

#[test]
fn words_and_slashes_mark_the_goal() {
    let texts = [
        "p -> q\np\nTherefore, q",
        "p -> q\np\ntherefore q",
        "p -> q\np\nTherefore: q.",
        "p -> q, p, hence q",
        "p -> q, p therefore q",
        "p -> q. p. So q.",
        "p -> q\np\nSo, q",
        "p -> q\np\nIt follows that q",
        "p -> q\np\nThus\nq",
        "p -> q\np\nCONCLUSION: q",
        "p -> q\np\nTo prove: q",
        "p -> q\np\nShow that q",
        "p -> q\np\nQuery: q",
        "p -> q\np\ngoal = q",
        "p -> q\np\n\\text{Therefore, } q",
        "p -> q\np\n-----\nConclusion: q",
        "p -> q\np\nConclusion: ∴ q",
        "1. p -> q\n2. p\n3. ∴ q",
        "1. p -> q\n2. p\n3. Therefore q",
        "Goal: q\np -> q\np",
        "Goal:\nq\nGiven:\np -> q\np",
        "Premises:\np -> q\np\nConclusion:\nq",
        "Premises\np -> q\np\nConclusion\nq",
        "Premise 1: p -> q\nPremise 2: p\nConclusion: q",
        "Premise 1. p -> q\nPremise 2. p\nConclusion: q",
        "P1: p -> q\nP2: p\nC: q",
        "P1. p -> q\nP2. p\nC. q",
        "(P1) p -> q\n(P2) p\n(C) q",
        "p -> q (premise)\np (premise)\nq (conclusion)",
        "TELL\np => q; p;\nASK\nq",
        "tell\np => q; p;\nask\nq",
        "TELL p => q\nTELL p\nASK q",
        "TELL(KB, p => q)\nTELL(KB, p)\nASK(KB, q)",
        "p -> q\np / q",
        "p -> q\np /∴ q",
        "p -> q\np / ∴ q",
        "p -> q\np\n/ q",
        "p -> q\np /:. q",
        "p -> q / p // q",
        "p ⊃ q\np // q",
        "p > q, p :|-: q",
        "p -> q\np\nConclusion – q",
        "p -> q\np\nConjecture: q",
        "p -> q\np\n**Conclusion:** q",
        "Premise 1: p -> q\nPremise 2: p\nC: q",
        "Premise 1: p -> q. Premise 2: p. Conclusion: q.",
        "1. p -> q\n2. p\nC. q",
        "1. p -> q\n2. p\n⇒ q",
        "p -> q (P1)\np :PR\n/.: q",
        "p ⊃ q/p//q",
        "tell(p -> q)\ntell(p)\nask(q)",
        "kb.tell(p -> q)\nkb.tell(p)\nkb.ask(q)",
        "p -> q, p ⊢Res q",
        "p \\lif q, p \\Entails q",
    ];
    assert_read(&texts.map(|text| (text, "p → q; p; ⊨ q")));
    assert_read(&[
        ("kick -> goal\ngoal\nwin", "kick → goal; goal; win"),
        ("goal\nwin", "goal; win"),
        ("p\nNegated goal: ~q", "p; ¬q"),
        ("p\nTherefore -q", "p; ⊨ ¬q"),
        ("a\n=> b", "a → b"),
        ("tell(a) -> ask(b)", "tell(a) → ask(b)"),
        ("⊢R v q", "⊨ R ∨ q"),
        ("1. A v B\n2. ~A // B", "A ∨ B; ¬A; ⊨ B"),
        ("a ← b\nb\n← a", "b → a; b; a → ⊥"),
        ("a ← b ∧ c.\n← a.", "(b ∧ c) → a; a → ⊥"),
        ("P -> _|_", "P → ⊥"),
        ("so & thus", "so ∧ thus"),
        ("goal v win", "goal ∨ win"),
        ("Goal: p\n|= q", "p; ⊨ q"),
        ("A: p\nB: q\nC: r", "p; q; r"),
        ("a & b // a", "a ∧ b"),
        ("K ⊃ L / K // ∼L", "K → L; K; ⊨ ¬L"),
        ("K ⊃ L / K // modus ponens", "K → L; ⊨ K"),
    ]);
    assert_refused(&[
        ("p\nGoal:\nq\nr", "one formula"),
        ("p\nGoal: q\nGoal: r", "one formula"),
        ("p\nGoal: q, r", "one formula"),
        ("/A + B", "no connective"),
    ]);
}

#[test]
fn labels_and_remarks_are_no_formulas() {
    let texts = [
        "(2a) p\n(2b) ¬q",
        "2a. p\n2b) ¬q",
        "(i) p\n(ii) ¬q",
        "(1.1) p\n(1.2) ¬q",
        "a. p\nb. ¬q",
        "A. p\nB. ¬q",
        "I. p\nII. ¬q",
        "(A) p\nB) ¬q",
        "Rule one: p\nRule two: ¬q",
        "p (1)\n¬q (2)",
        "p   (it is raining)\n¬q [from the witness's story, line 2]",
        "p  premise\n¬q  (given)",
        "p -- it is raining\n¬q — it is not wet",
        "/* two\nfacts */ p\n¬q",
    ];
    assert_read(&texts.map(|text| (text, "p; ¬q")));
    assert_read(&[
        ("rain v (snow v hail)", "rain ∨ (snow ∨ hail)"),
        ("(p) ⊨ q", "p; ⊨ q"),
        ("{p} {fact}", "p; fact"),
        ("G1 = ⊥", "⊥"),
        ("a. a -> b.", "a; a → b"),
    ]);
}

#[test]
fn products_are_told_from_names() {
    assert_read(&[
        ("ab + cd", "(a ∧ b) ∨ (c ∧ d)"),
        ("xy + yz + zx", "(x ∧ y) ∨ (y ∧ z) ∨ (z ∧ x)"),
        ("sa + s'b", "(s ∧ a) ∨ (¬s ∧ b)"),
        ("x1x2 + x1'x3", "(x1 ∧ x2) ∨ (¬x1 ∧ x3)"),
        ("u'v + w", "(¬u ∧ v) ∨ w"),
        ("a(bc)' + d", "(a ∧ ¬(b ∧ c)) ∨ d"),
        ("f(a,b) = ab'", "a ∧ ¬b"),
        ("\\overline{a}b + a\\overline{b}", "(¬a ∧ b) ∨ (a ∧ ¬b)"),
        ("a b + c", "(a ∧ b) ∨ c"),
        ("x1 x2 + x3", "(x1 ∧ x2) ∨ x3"),
        ("A.B + A'.C", "(A ∧ B) ∨ (¬A ∧ C)"),
        ("(p . q) > r", "(p ∧ q) → r"),
        ("A~B | ~AB", "(A ∧ ¬B) ∨ (¬A ∧ B)"),
        ("Y = AB", "A ∧ B"),
        ("\\overline{AB}", "¬(A ∧ B)"),
        ("\\overline{AB} \\oplus C", "¬(A ∧ B) ⊕ C"),
        ("rain + snow", "rain ∨ snow"),
        ("x̄y + xȳ", "(¬x ∧ y) ∨ (x ∧ ¬y)"),
        ("AB + ACin", "(A ∧ B) ∨ (A ∧ Cin)"),
        ("{pq, p̄r, q̄}", "p ∨ q; ¬p ∨ r; ¬q"),
        ("EN·A + EN'·B", "(EN ∧ A) ∨ (¬EN ∧ B)"),
        ("F(A,B) = AB", "A ∧ B"),
        ("F = xyz", "x ∧ y ∧ z"),
        ("a[1]b[0] + c", "(a[1] ∧ b[0]) ∨ c"),
        ("hot + cold'", "hot ∨ ¬cold"),
        ("p(a) + q(b)", "p(a) ∨ q(b)"),
        ("pq | qr", "pq ∨ qr"),
        ("NSW & WA", "NSW ∧ WA"),
        ("x[1, 2] & ~x[1,2] & y[0][1]", "x[1,2] ∧ ¬x[1,2] ∧ y[0][1]"),
        ("B1,1 <=> (P1,2 | P2,1)", "B1,1 ↔ (P1,2 ∨ P2,1)"),
        ("{P1,2, ¬P2,1}", "P1,2 ∨ ¬P2,1"),
        ("if(x1,0,1)", "(x1 ∧ ⊥) ∨ (¬x1 ∧ ⊤)"),
        ("p1,p2", "p1; p2"),
    ]);
}

#[test]
fn equations_calls_and_macros_are_connectives() {
    assert_read(&[
        ("A + A' = 1", "(A ∨ ¬A) ↔ ⊤"),
        ("p <-> q = q <-> p", "(p ↔ q) ↔ (q ↔ p)"),
        ("~a = ~b = ~c", "(¬a ↔ ¬b) ∧ (¬b ↔ ¬c)"),
        ("AB = BA", "(A ∧ B) ↔ (B ∧ A)"),
        ("P = P + PQ", "P ↔ (P ∨ (P ∧ Q))"),
        ("x = 1, y = 0", "x ↔ ⊤; y ↔ ⊥"),
        ("(a = 1) & (b = c)", "(a ↔ ⊤) ∧ (b ↔ c)"),
        ("F = a & b", "a ∧ b"),
        ("F = And(a, b)", "a ∧ b"),
        ("Implication(Not(a), b)", "¬a → b"),
        ("Equivalent[a, And[b, c]]", "a ↔ (b ∧ c)"),
        ("Or(Symbol(\"rain\"), Not(Bool('wet')))", "rain ∨ ¬wet"),
        ("Conjunction(a, Negation(b))", "a ∧ ¬b"),
        ("(a >> b) & (a xnor c)", "(a → b) ∧ (a ↔ c)"),
        ("domain a, b\nEquivalent(a, b)", "Equivalent(a,b)"),
        ("If (A, T, F)", "(A ∧ ⊤) ∨ (¬A ∧ ⊥)"),
        ("ite(A, B, f)", "(A ∧ B) ∨ (¬A ∧ ⊥)"),
        ("if(c, t, e)", "(c ∧ t) ∨ (¬c ∧ e)"),
        ("{\\sim}p \\mathbin{\\&} \\neg{}q \\eiff \\ered", "(¬p ∧ ¬q) ↔ ⊥"),
        ("{A} {\\land} {\\lnot} {B}", "A ∧ ¬B"),
        ("Equivalent(a, b, c) & Nand(a, b, c)", "(a ↔ b) ∧ (b ↔ c) ∧ ((a ∧ b) ⊼ c)"),
        ("AvB, p", "A ∨ B; p"),
    ]);
}

#[test]
fn a_free_variable_is_universal_under_a_domain() {
    assert_read(&[
        ("domain a, b\np(x)", "p(a) ∧ p(b)"),
        ("domain a, b\n{p(x), ¬q(x)}", "(p(a) ∨ ¬q(a)) ∧ (p(b) ∨ ¬q(b))"),
        ("domain a, b\nexists y: r(x, y)", "(r(a,a) ∨ r(a,b)) ∧ (r(b,a) ∨ r(b,b))"),
        ("domain a, b\nx = a -> p(x)", "p(a)"),
        ("domain x, y\np(x)", "p(x)"),
        ("Domain: {a, b}\np(x)", "p(a) ∧ p(b)"),
        ("domain a, b\n∀x. p(x)", "p(a) ∧ p(b)"),
    ]);
}

#[test]
fn what_no_rule_has_caught_is_warned_of() {
    let cases = [
        ("P -> q\nР", "Cyrillic"),
        ("Α & ~A", "Greek"),
        ("x1 & ~x_1", "look alike"),
        ("Rain -> wet\nrain", "look alike"),
        ("p1 & ~pl", "look alike"),
        ("P_{1,2} & ~P1,2", "look alike"),
        ("then | p", "keyword"),
        ("notp | p", "keyword"),
        ("AandB", "keyword"),
        ("a | Σm(1,2)", "keyword"),
        ("p | q\n# ~p", "starts a comment"),
        ("p\n## Conclusion\nq", "not as the goal"),
        ("a :- b, nl.", "built-in"),
        ("3 -1 0\n100 1 2 0", "MaxSAT"),
        ("p % q", "starts a comment"),
        ("p -> q\nq // p", "//"),
        ("P(x) -> Q(x), P(a)", "variable"),
        ("p\nKesimpulan:\nq", "heading"),
        ("p (unless it rains)", "remark"),
        ("p ∧ T ≡ p", "valid"),
        ("a + ab = a", "valid"),
        ("~(p \\land q) \\equiv ~p \\lor ~q", "valid"),
        ("ab | bc", "side by side"),
        ("ax + by", "side by side"),
    ];
    assert_all(&cases, |text, words| {
        Some(warnings(text))
            .filter(|all| !all.iter().any(|one| one.contains(words)))
            .map(|all| format!("{all:?}"))
    });
    let harmless = [
        "rain + snow",
        "notes & order & android & floor",
        "p & P",
        "p # the first premise",
        "B1 ⇔ (P1 ∨ P2)",
        "F = a & b",
        "On(a, b)",
        "{a, b}, ¬a",
    ];
    assert_all(&harmless.map(|text| (text, ())), |text, ()| warnings(text).pop());
}

#[test]
fn the_other_reading_can_be_asked_for() {
    let cases = [
        ("pq + r", "pq ∨ r"),
        ("ax + by", "(a ∧ x) ∨ (b ∧ y)"),
        ("AB + C", "AB ∨ C"),
        ("{AB, ¬C}", "AB ∨ ¬C"),
        ("a ^ b", "a ⊕ b"),
        ("pvq", "p ∨ q"),
        ("- p\n- q", "p; q"),
        ("a|-b", "a; ⊨ b"),
        ("a <-> b <-> c", "(a ↔ b) ∧ (b ↔ c)"),
        ("p = q & r", "p ↔ (q ∧ r)"),
        ("p | T", "p ∨ ⊤"),
        ("Q2,3", "Q2; 3"),
        ("Equivalent(a, b)", "Equivalent(a,b)"),
        ("{p, q} ⊨ p", "p ∨ q; ⊨ p"),
        ("{p, q}", "p; q"),
        ("{p} + {q}", "p ∨ q"),
        ("p\ngoal\nq", "p; ⊨ q"),
        ("p -> q\nq // p", "p → q; q; ⊨ p"),
        ("p <- q, r", "(q ∧ r) → p"),
    ];
    assert_all(&cases, |text, expected| {
        let Some(Offer::Reread(guess, is_taken)) = read(text).ok()?.notes.first().and_then(|note| note.offer)
        else {
            return Some("offers nothing".into());
        };
        let other = read_as(text, Notation::Guessed, Settled::default().with(guess, is_taken)).unwrap();
        Some(print(&other.problem)).filter(|found| found != expected)
    });
}

#[test]
fn errors_name_the_real_cause() {
    assert_refused(&[
        ("If it rains then the street is wet", "sentence"),
        ("p: it is raining", "sentence"),
        ("x > 3 & y", "arithmetic"),
        ("x + y = 5", "arithmetic"),
        ("x <= 3", "arithmetic"),
        ("□p -> ◇q", "modal"),
        ("[]p", "modal"),
        ("P(f(x))", "term inside"),
        ("Foo(a & b)", "The calls are"),
        ("p1 | ... | p9", "Dots"),
        ("a = 1 & b = 0", "needs its brackets"),
        ("p\n> q", "no connective"),
        ("a != b", "xor"),
        ("p /* q", "never closed"),
    ]);
}

#[test]
fn a_likely_repair_is_offered_and_works() {
    let cases = [
        ("if p then q", "p → q"),
        ("If p & q, then r | s.", "(p ∧ q) → (r ∨ s)"),
        ("p unless q", "p ∨ q"),
        ("p if and only if q", "p ↔ q"),
        ("p - > q", "p → q"),
        ("p < - > q", "p ↔ q"),
        ("p = > q", "p → q"),
        ("p <= q", "q → p"),
        ("p adn q", "p ∧ q"),
        ("p impies q", "p → q"),
        ("nto p", "¬p"),
        ("p ⊭ q", "p; ⊨ q"),
        ("p \\not\\models q", "p; ⊨ q"),
        ("A ∪ B", "A ∨ B"),
        ("p |= q?", "p; ⊨ q"),
        ("(a | b)(c | d)", "(a ∨ b) ∧ (c ∨ d)"),
        ("(a \\lor b\nc", "a ∨ b; c"),
        ("(a | b]", "a ∨ b"),
        ("a | b)", "a ∨ b"),
        ("wet street -> slip", "wet_street → slip"),
        ("Check the following formula\np", "p"),
        ("Â¬p âˆ§ q", "¬p ∧ q"),
        ("P -> Q\nР & Р", "P → Q; P ∧ P"),
        ("p | q\n# ~p", "p ∨ q; ¬p"),
        ("P(x), Q(a)", "P(a); Q(a)"),
        ("p q ~p f\nT T F T\nT F T T\nF T T T\nF F T F", "p ∨ q"),
    ];
    assert_all(&cases, |text, expected| {
        let fault = read(text).map(|mut reading| reading.notes.pop().map(|note| note.remark.locate(text)));
        let Some(fault) = fault.unwrap_or_else(Some) else {
            return Some("has no fault".into());
        };
        let repaired = fault.repair.map_or(fault.message, |repair| printed(&repair.text));
        Some(repaired).filter(|found| found != expected)
    });
}
