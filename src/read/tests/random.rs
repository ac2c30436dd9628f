//! Seeded random texts: the new formats against the formula reader, and damaged texts against panics.

use super::{print, read};
use crate::logic::{Atom, Connective, Formula, Node, Problem};
use crate::read::{Notation, Offer, Settled, highlight, read_as};
use crate::testing::{formula, seeded};
use proptest::prelude::*;
use proptest::sample::{Index, select};

/// Its value under each valuation of its atoms, of which it has at most six.
fn truth_table(problem: &Problem) -> u64 {
    let column = |atom: Atom| {
        (0..64)
            .fold(0, |bits, row: u64| bits | (row >> (problem.atoms.count() - 1 - atom.index()) & 1) << row)
    };
    let (formulas, root) = problem.as_formula();
    formulas.evaluate(&Atom::first(problem.atoms.count()).map(column).collect::<Vec<_>>())[root.index()]
}

fn written(problem: &Problem, part: Formula, is_smt: bool) -> String {
    let inner = |part| written(problem, part, is_smt);
    match (problem.formulas[part], is_smt) {
        (Node::Atom(atom), _) => format!("x{}", atom.0),
        (Node::Constant(value), _) => format!("{}{value}", if is_smt { "" } else { "$" }),
        (Node::Not(operand), true) => format!("(not {})", inner(operand)),
        (Node::Not(operand), false) => format!("~ {}", inner(operand)),
        (Node::Binary(connective, left, right), _) => {
            let (smt, tptp) = match connective {
                Connective::And => ("and l r", "&"),
                Connective::Or => ("or l r", "|"),
                Connective::Implies => ("=> l r", "=>"),
                Connective::Iff => ("= l r", "<=>"),
                Connective::Xor => ("distinct l r", "<~>"),
                Connective::Nand => ("ite l (not r) true", "~&"),
                Connective::Nor => ("not (or l r)", "~|"),
            };
            let (left, right) = (inner(left), inner(right));
            if is_smt {
                format!("(let ((l {left}) (r {right})) ({smt}))")
            } else {
                format!("({left} {tptp} {right})")
            }
        }
    }
}

const SAMPLES: [&str; 20] = [
    "(declare-const a Bool)(define-fun f ((x Bool)) Bool (not x))(push 1)(assert (! (let ((b (f a))) (= a b)) :named n))(pop 1)",
    "% t\nfof(a, axiom, (p(a, 'b') <= q) <~> $false, x). /* c */ cnf(g, conjecture, ~p | q).",
    ".i 2\n.o 1\n.ilb a b\n.p 2\n0- 1\n10 1\n.e",
    "F(A,B,C) = Σm(1,4-6)",
    "F(A,B) = M0 · M_3",
    "| p | q | ¬p | ¬p v q |\n|---|\n| T | T | F | T |\n| T | F | F | F |\n| F | T | T | T |\n| F | F | T | T |",
    ":- dynamic c/0.\np(X, Z) :- e(X, _), X \\= Z.\ne(a, b).\n?- p(a, Y).",
    "spec S = props A, B %{ c }% . A %(1%)% . B %implied end",
    "Goal: q\nPremise 1: p > q (it is so)\n(2a) Implication(r, s) / K // ~K",
    "Γ = {p, q} ∪ {(a, ¬b)}\nF = if (A, f, t)\nΓ, F \\vdash_R \\overline{x_{1}}",
    "ab + a'c(d.e) = Q2,3 ^ row[0] = T",
    "domain a, b\n{P(x), ¬Q(y)}, ∀z. z != a -> P(z)",
    "TELL(KB, \"p\" {\\to} q)\n- AvB|-c # p\nASK\nР",
    "P1. {A B, ¬C} + {C}\nC. if p then q <-> r <-> s",
    "→ k\n(2) ⇒ m, ∅ → n\n{k, m} → o\n(k, n -> p)\nq ←\nr ← [k, m]\nk →",
    "Premisas\nPremisa 1. u\nw (premisa)\nPor lo tanto, u\nZu zeigen: w",
    "(u Þ w) Ù Øu<br><b>x<sub>1</sub></b> Ú ØØw",
    "u & w & f \\\\ \\hline V & V & F \\\\ V & F & V \\\\ F & V & V \\\\ F & F & F",
    "4.12 G =_{def} a.on & b >> c\n(2iv) H ≡ Or(a, OneHot(a, b),)\n1. (a) K \\stackrel{def}{=} a",
    "(reset)(echo \"a\")(set-option :global-declarations true)(push 1)(declare-const p Bool)(reset-assertions)(assert p)",
];

const PIECES: [&str; 44] = [
    "(",
    ")",
    "{",
    "}",
    "[",
    "]",
    ",",
    ".",
    ":",
    ";",
    "\n",
    " ",
    "=",
    "/",
    "//",
    "|",
    "-",
    "'",
    "\"",
    "\\",
    "%",
    "#",
    "¬",
    "∪",
    "⊨",
    "+",
    ">",
    "_",
    "0",
    "1",
    "v",
    "a",
    "AB",
    "X",
    "T",
    "é",
    "𝑎",
    "₁",
    "Goal",
    "therefore ",
    "domain ",
    "if",
    "and",
    "\r",
];

/// A sample with a few stretches cut out, replaced or repeated, or else pieces alone.
fn damaged_text() -> impl Strategy<Value = String> {
    let edits = prop::collection::vec((any::<Index>(), 0..12_usize, select(&PIECES[..]), 0..4), 0..5);
    let damaged = (select(&SAMPLES[..]), edits).prop_map(|(sample, edits)| {
        let mut chars: Vec<char> = sample.chars().collect();
        for (index, length, piece, how) in edits {
            let from = index.index(chars.len() + 1);
            let to = (from + length).min(chars.len());
            let (range, new) = match how {
                0 => (from..to, Vec::new()),
                1 => (from..from, chars[from..to].to_vec()),
                2 => (from..from, piece.chars().collect()),
                _ => (from..if length == 0 { chars.len() } else { to }, piece.chars().collect()),
            };
            chars.splice(range, new);
        }
        chars.into_iter().collect()
    });
    prop_oneof![damaged, prop::collection::vec(select(&PIECES[..]), 0..9).prop_map(|pieces| pieces.concat())]
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_function_is_the_same_in_every_format(known in formula()) {
        let problem = read(&known.text).unwrap().problem;
        let count = problem.atoms.count();
        prop_assume!(count > 0);
        let (expected, root) = (truth_table(&problem), problem.as_formula().1);
        let names: Vec<String> = (0..count).map(|atom| format!("x{atom}")).collect();
        let each = |write: &dyn Fn(&String) -> String| names.iter().map(write).collect::<String>();
        let rows = |value: u64| (0..1 << count).filter(move |row| expected >> row & 1 == value);
        let list = |value| rows(value).map(|row: u64| row.to_string()).collect::<Vec<_>>().join(",");
        let texts = [
            format!("{}(assert {})", each(&|name| format!("(declare-const {name} Bool)")), written(&problem, root, true)),
            format!("{}fof(f, axiom, {}).", each(&|name| format!("cnf(c, axiom, {name} | ~{name}).")), written(&problem, root, false)),
            format!("F({}) = Σm({})", names.join(","), list(1)),
            format!("F({}) = ΠM({})", names.join(","), list(0)),
            format!(".i {count}\n.o 1\n{}", rows(1).map(|row| format!("{row:0count$b} 1\n")).collect::<String>()),
        ];
        for text in texts {
            prop_assert_eq!(truth_table(&read(&text).unwrap().problem), expected, "{}", text);
        }
    }
}

proptest! {
    #![proptest_config(seeded(20_000))]

    #[test]
    fn any_text_is_refused_at_a_place_or_has_a_reading_that_can_be_kept(text in damaged_text(), notation in 0..60_usize) {
        let notation = Notation::NAMES.get(notation).map_or(Notation::Guessed, |named| named.1);
        highlight(&text);
        let first = match read_as(&text, notation, Settled::default()) {
            Ok(reading) => reading,
            Err(error) => {
                prop_assert!(error.from <= error.to && error.to <= text.encode_utf16().count());
                return Ok(());
            }
        };
        let others = first.notes.iter().filter_map(|note| match note.offer {
            Some(Offer::Reread(guess, is_taken)) => read_as(&text, notation, Settled::default().with(guess, is_taken)).ok(),
            _ => None,
        });
        for reading in others.collect::<Vec<_>>().iter().chain([&first]) {
            let kept = read_as(&text, notation, Settled::parse(&reading.settled.setting()).unwrap());
            prop_assert_eq!(kept.map(|kept| print(&kept.problem)), Ok(print(&reading.problem)));
        }
        for note in first.notes {
            note.remark.locate(&text);
        }
    }
}
