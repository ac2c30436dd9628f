mod courses;
mod dialects;
mod formats;
mod random;

use super::{Notation, ReadError, Reading, decode, highlight};
use crate::logic::{Problem, Style};
use crate::testing::{formula, seeded};
use proptest::prelude::*;

fn read(text: &str) -> Result<Reading, ReadError> {
    super::read(text, Notation::Guessed)
}

fn printed(text: &str) -> String {
    read(text).map_or_else(|error| format!("{error:?}"), |reading| print(&reading.problem))
}

/// Checks them all before it fails, so that one run shows every text that is misread.
fn assert_all<T>(cases: &[(&str, T)], fault: impl Fn(&str, &T) -> Option<String>) {
    let faults: Vec<String> = cases
        .iter()
        .filter_map(|(text, expected)| Some(format!("{text:?}: {}", fault(text, expected)?)))
        .collect();
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
}

fn assert_read(cases: &[(&str, &str)]) {
    assert_all(cases, |text, expected| Some(printed(text)).filter(|found| found != expected));
}

/// Each text is refused with a message that has these words.
fn assert_refused(cases: &[(&str, &str)]) {
    assert_all(cases, |text, words| match read(text) {
        Ok(reading) => Some(format!("read as {}", print(&reading.problem))),
        Err(error) => Some(error.message).filter(|message| !message.contains(words)),
    });
}

fn warnings(text: &str) -> Vec<String> {
    let notes = read(text).unwrap_or_else(|error| panic!("{text}: {error:?}")).notes;
    notes.into_iter().filter(|note| note.bears_on_answer).map(|note| note.remark.message).collect()
}

fn print(problem: &Problem) -> String {
    let (formulas, premises) = problem.premise_formulas();
    let print = |formula| {
        formulas.print_as(formula, &|atom| problem.atoms.plain_name(atom), Style::Unicode, usize::MAX)
    };
    let goal = problem.goal.map(|goal| format!("⊨ {}", print(goal)));
    premises.into_iter().map(print).chain(goal).collect::<Vec<_>>().join("; ")
}

#[test]
fn texts_are_read_with_the_right_grouping() {
    let cases = [
        ("~a & b xor c | d -> e -> f <-> g", "((((¬a ∧ b) ⊕ c) ∨ d) → (e → f)) ↔ g"),
        ("a <- b <- c", "c → (b → a)"),
        ("a|-b", "a ∨ ¬b"),
        ("a |- b", "a; ⊨ b"),
        ("|-a", "⊨ a"),
        ("p v\nq", "p ∨ q"),
        ("p\nv q", "p ∨ q"),
        ("p\nv", "p; v"),
        ("v v v", "v ∨ v"),
        ("a\n-b", "a; ¬b"),
        ("a\nOr(b, c, d)", "a; b ∨ c ∨ d"),
        ("a or(b)", "a ∨ b"),
        ("if(a, b, c)", "(a ∧ b) ∨ (¬a ∧ c)"),
        ("1) p\n2. q\nH: r", "p; q; r"),
        ("(1) A + B\n(2) C", "A ∨ B; C"),
        ("{a & b} -> c", "(a ∧ b) → c"),
        ("S = {{a, b}, {c}} |= {a, c}", "a ∨ b; c; ⊨ a ∨ c"),
        ("A(B + C')", "A ∧ (B ∨ ¬C)"),
        ("\\overline{A \\lor B} \\land \\bar C", "¬(A ∨ B) ∧ ¬C"),
        ("x₁ & x_1 & x_{1}", "x₁ ∧ x₁ ∧ x₁"),
        ("a &amp;&amp; b &rarr; &#172;c", "(a ∧ b) → ¬c"),
        ("e\u{301}te\u{301} & été & ﬁre & 𝜑", "été ∧ été ∧ fire ∧ φ"),
        ("A\u{305} ∨ B", "¬A ∨ B"),
        ("A,f\n0.0,1.00E+00\n1.0,0e0", "¬A"),
        ("```text\n`a` | b\n```", "a ∨ b"),
        ("cloudy wet\n0 0\n1 1", "cloudy"),
        ("\\{A, B\\}, \\{\\overline{A}, \\overline{B}\\}", "A ∨ B; ¬A ∨ ¬B"),
        ("{a, ¬(b), false}, {b}", "a ∨ ¬b ∨ ⊥; b"),
        ("F = [[1,2],[-1]] |= 2", "1 ∨ 2; ¬1; ⊨ 2"),
        ("C1 = {1,2}\nC2 = {-1}", "1 ∨ 2; ¬1"),
        ("% \\neg p \\\\ \\neg q x^{2}\np", "p"),
        ("c é x^{2}\np cnf 2 1 c hi\n1 2 0 # why", "1 ∨ 2"),
        ("p ← q, r.\nq.", "(q ∧ r) → p; q"),
        ("p -> q\np\n-----\nq", "p → q; p; ⊨ q"),
        ("p\n_____\n∴ q", "p; ⊨ q"),
        ("x₁,₂ ∧ ¬x_{1,2}", "x₁_₂ ∧ ¬x₁_₂"),
        ("x\u{304}₁ ∨ \\bar{x}_1 ∨ \\overline{x}_{2}", "¬x₁ ∨ ¬x₁ ∨ ¬x_2"),
        ("ĀB + AB\u{304}", "(¬A ∧ B) ∨ (A ∧ ¬B)"),
        ("Māori | b", "Māori ∨ b"),
        ("A(BC)' + D", "(A ∧ ¬(B ∧ C)) ∨ D"),
        ("(A+1)(B+0)", "(A ∨ ⊤) ∧ (B ∨ ⊥)"),
        ("\\begin{array}{l} p &\\to q \\\\[2pt] &p \\\\ \\hline q \\end{array}", "p → q; p; ⊨ q"),
        ("p &rightarrow; q &wedge; r", "p → (q ∧ r)"),
        ("a &b; c", "a ∧ b; c"),
        ("spec N = props A,B %{ two\nlines }% . A %(one)%\n. B %(two)% %implied end", "A; ⊨ B"),
        ("[1] p\n(2) v(a)\n(c) A + B\nd) r", "p; v(a); A ∨ B; r"),
        ("(a) v b", "a ∨ b"),
        ("p'v(q)", "¬p ∨ q"),
        ("p\nand(q | r)", "p ∧ (q ∨ r)"),
        ("p v(q)", "p ∨ q"),
        ("\\begin{gather*} a \\\\ b \\end{gather*}", "a; b"),
        ("sep=;\n\"r(a,b)\";f\n0;0\n1;1", "r(a,b)"),
        ("in,in,out\nA,B,f\n0,0,1\n0,1,1\n1,0,0\n1,1,0", "¬A ∨ B; ¬A ∨ ¬B"),
        ("Exercise 2: a gate;\n;\nA;out\nFALSCH;FALSCH\nWAHR;WAHR", "A"),
        ("p ∨ q\n  • ¬p\n\u{f0a7}\tr • s", "p ∨ q; ¬p; r ∧ s"),
        ("\\begin{itemize} \\item $p$ \\item $q$ \\end{itemize}", "p; q"),
        ("spec N = props A, B\n• A\n• B %implied end", "A; ⊨ B"),
        ("{LK, \\overline{L}\\overline{K}, M\\bar{R}}", "L ∨ K; ¬L ∨ ¬K; M ∨ ¬R"),
        ("{LK, L\u{304}K\u{304}}", "L ∨ K; ¬L ∨ ¬K"),
        ("LK, L'K'", "L ∧ K; ¬L ∧ ¬K"),
        ("{{p}, ∅}", "p; ⊥"),
        ("ITE(a, b, c)", "(a ∧ b) ∨ (¬a ∧ c)"),
        ("BackOf(b, a)", "BackOf(b,a)"),
        ("h :- a,\n b.\na.\n?- h, a.", "(a ∧ b) → h; a; ⊨ h ∧ a"),
        ("h :- a, b", "(a ∧ b) → h"),
        ("domain a, b\nforall x: x != a -> p(x)", "p(b)"),
        ("domain 0, 1\n∃x ∀y r(x,y)", "(r(0,0) ∧ r(0,1)) ∨ (r(1,0) ∧ r(1,1))"),
        ("p,q,p & q\nT,T,T\nT,F,F\nF,T,T\nF,F,T", "¬p ∨ q"),
    ];
    assert_read(&cases);
}

#[test]
fn errors_point_at_their_cause() {
    let cases = [
        ("", (1, 1), "no formula"),
        ("a &", (1, 4), "ends where a formula is expected"),
        ("𝑎 ∧ \\lnot @", (1, 11), "no connective"),
        ("a\r\n\r\nb)", (3, 2), "never opened"),
        ("(a]", (1, 3), "“)” is due"),
        ("(a, b) & c", (1, 3), "comma"),
        ("a -> b <- c", (1, 8), "both ways"),
        ("a |= b, c", (1, 9), "one formula"),
        ("a \\foo b", (1, 3), "\\foo"),
        ("forall x: p(x)", (1, 8), "needs a domain"),
        ("domain a\np(w)", (2, 3), "neither in the domain"),
        ("p(X) :- q(X), r.", (1, 3), "Prolog variable"),
        ("spec S = props A . B end", (1, 20), "not declared"),
        ("A B f\n0 0 1\n0 1 1\n1 1 0", (1, 1), "no row for A=1, B=0"),
        ("A f\n0 1\n1 1\n0 0", (4, 1), "contradicts"),
        ("p cnf 2 1\n1 x 0", (2, 3), "not a number"),
        ("p cnf 2 1\na 1 0", (2, 1), "Quantified"),
        ("x^{1} | y", (1, 2), "superscript"),
        ("0 0 1\n0 1 1\n1 0 0\n1 1 0", (1, 1), "header line"),
        ("A,A,f\n0,0,1\n0,1,1\n1,0,0\n1,1,0", (1, 3), "not a new atom"),
        ("A -> B\nA,f\n0,1\n1,1\n", (2, 1), "one header line"),
        ("A,B,f\n0,NaN,1\n0,1,1\n1,0,0\n1,1,0", (2, 3), "no truth value"),
        ("A,B,f\n0,,1\n0,1,1\n1,0,0\n1,1,0", (2, 1), "has 2 values"),
        ("A,B,f,why\n0,0,1,y\n0,1,1,y\n1,0,0,y\n1,1,0,y", (2, 7), "no truth value"),
        ("p :- q; r.\n|= r", (1, 7), "no Horn clause"),
        ("p &unheard; q", (1, 3), "entity"),
        ("a & ₁", (1, 5), "belongs to no name"),
        ("#,A,F\n0,0,1\n1,1,0", (2, 1), "header line"),
        ("[[1, 0]]", (1, 6), "numbered from 1"),
    ];
    for (text, place, cause) in cases {
        let error = read(text).err().unwrap_or_else(|| panic!("{text} was read"));
        assert_eq!((error.line, error.column), place, "{text}: {}", error.message);
        assert!(error.message.contains(cause), "{text}: {}", error.message);
    }
}

#[test]
fn long_chains_are_read_and_deep_nesting_is_refused() {
    for connective in [" & ", " | ", " -> "] {
        assert!(read(&vec!["a"; 100_000].join(connective)).is_ok());
    }
    assert!(read(&format!("{}a{}", "~(".repeat(1000), ")".repeat(1000))).is_ok());
    for text in ["(".repeat(200_000), "~".repeat(200_000) + "a"] {
        assert!(read(&text).err().unwrap().message.contains("limit"));
    }
}

#[test]
fn files_are_decoded_whatever_their_encoding() {
    let text = "¬größe – b";
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
    let marked = format!("\u{feff}{text}");
    let files = [
        marked.clone().into_bytes(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(text, u16::to_le_bytes),
        utf16(text, u16::to_be_bytes),
        b"\xacgr\xf6\xdfe \x96 b".to_vec(),
    ];
    for file in files {
        assert_eq!(decode(&file).unwrap(), text);
    }
}

#[test]
fn a_notation_can_be_forced() {
    let atoms = |text, notation| {
        super::read(text, notation).map(|reading| {
            (reading.problem.atoms.count(), reading.problem.premise_count(), reading.notes.len())
        })
    };
    assert_eq!(atoms("{AB, ¬C}", Notation::Guessed), Ok((3, 2, 1)));
    assert_eq!(atoms("{AB, ¬C}", Notation::Formulas), Ok((2, 2, 0)));
    assert_eq!(atoms("{AB, ¬C}", Notation::Clauses), Ok((2, 1, 0)));
    assert_eq!(atoms("AB | C", Notation::Circuit), Ok((3, 1, 0)));
    assert!(atoms("a & b", Notation::Other(super::Format::Dimacs)).is_err());
}

#[test]
fn doubtful_readings_get_a_note() {
    let cases = [
        ("p\n• q", "bullet of a new premise"),
        ("- p | q\n- r", "dash that starts a line"),
        ("pvq", "v in its middle"),
        ("Gate\nA f\n0 0\n1 1", "taken as a title"),
    ];
    for (text, words) in cases {
        assert!(read(text).unwrap().notes.iter().any(|note| note.remark.message.contains(words)), "{text}");
    }
    assert!(read("• p\n• -q ∧ eve").unwrap().notes.is_empty());
}

#[test]
fn notes_and_colours_have_their_places() {
    let text = "𝑎 \\land b ^ 1 # why";
    let note = read(text).unwrap().notes.remove(0).remark.locate(text);
    assert_eq!((note.from, note.to), (11, 12));
    assert_eq!(highlight(text), [3, 8, 0, 11, 12, 0, 13, 14, 1, 14, 20, 3]);
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn a_formula_printed_in_any_style_reads_back_the_same(known in formula(), names in prop::sample::subsequence(vec!["A", "x_1", "v", "größe", "On(a,b)", "y₂", "end", "c", "p", "T"], 6)) {
        let problem = read(&known.text).unwrap().problem;
        let (formulas, root) = problem.as_formula();
        let print = |style| formulas.print_as(root, &|atom| names[atom.index()].into(), style, usize::MAX);
        for style in [Style::Unicode, Style::Ascii, Style::Latex] {
            prop_assert_eq!(printed(&print(style)), print(Style::Unicode));
        }
    }
}

#[test]
fn a_letter_among_its_neighbours_is_no_constant() {
    assert_eq!(read("A | F").unwrap().notes.len(), 1);
    assert!(read("E | F").unwrap().notes.is_empty());
}

#[test]
fn an_index_is_shown_as_a_subscript() {
    let atoms = read("x_12 & q1_2 & a_b & p_1_2").unwrap().problem.atoms;
    let names: Vec<String> = crate::logic::Atom::first(4).map(|atom| atoms.name(atom)).collect();
    assert_eq!(names, ["a_b", "p_1_2", "q1_2", "x₁₂"]);
}
