//! Solutions as students write them, for tableaux, elimination, local search, compilation, and courses' conventions.

use super::student::{Student, plain};
use crate::session::practice::Ruling;
use crate::testing::setup;

type Options = &'static [(&'static str, &'static str)];

const CONTRAPOSITION: &str = "p -> q |= ~q -> ~p";
const ALL_FOUR: &str = "{p, q}, {¬p, q}, {p, ¬q}, {¬p, ¬q}";
const LEARNING: &str = "{¬a, ¬c, d}, {¬d, e}, {¬a, ¬d, f}, {¬e, ¬f}, {b, c, g}";

#[test]
fn whole_solutions_are_accepted() {
    let cases: &[(&str, Options, &str, &str)] = &[
        ("tableau", &[], CONTRAPOSITION, "3. ¬q, ¬¬p (from 2)\np\n¬p | q\nclose 5, 6\nx\nfollows"),
        ("tableau", &[], CONTRAPOSITION, "q | ~p\n~q, p\nclose\n~q, p\nclosed\nvalid"),
        (
            "tableau",
            &[("signed", "on")],
            CONTRAPOSITION,
            "T ¬q, F ¬p\nF q\nT p\nF p | T q\nclose\nclose\nfollows",
        ),
        ("tableau", &[], "a <-> b, ~a", "a, b | ~a, ~b\nsat"),
        ("tableau", &[], "a | b | c, ~c", "a ∨ b ; c\na | b\nsatisfiable {a, ¬c}"),
        ("tableau", &[], "~(p -> q), ~(r | s)", "3. p, 4. ~q\n~r; ~s\nsat"),
        ("tableau", &[], "~(p -> q)", "p\n~q\nsat"),
        ("tableau", &[], "p <-> q, p", "(p ∧ q) | (¬p ∧ ¬q)\nsat"),
        ("tableau", &[], "p | q | r, a & b & c", "a, b & c\np | (q ∨ r)\nsat"),
        ("tableau", &[("signed", "on")], "p & q, r & s, ~p", "Tp, Tq\nr:T, s:T\nT ~p\nF p\nclose\nunsat"),
        ("dnnf", &[], "{p, q}", "¬p\nq\np\n1\n2\n3\n3"),
        ("dnnf", &[], "{p, q}, {r, s}", "2\n¬p\nq by C1\np\nr\ns\n1\n2\n1+2\n2^1\n1\n3 models\n3*3"),
        ("elimination", &[], ALL_FOUR, "eliminate p\n{q}\n{q, ¬q}\n{¬q}\neliminate q\n{}\nunsat"),
        ("elimination", &[], ALL_FOUR, "{¬q}\n{q}\n□\nunsat"),
        ("elimination", &[], "{p, q}, {¬p, r}", "p\nq ∨ r\nr = 0\nq\n¬p\nsat"),
        (
            "dnnf",
            &[],
            "{a, b}, {c}, {d, e}",
            "c\n2 components\na\nb\ndecide e\nd\n2\n1\n2 + 1 = 3\n2\n1\n3\n9",
        ),
        (
            "cdcl",
            &[("learning", "decisions")],
            LEARNING,
            "a\nb\nc\nd\ne\nf\nconflict\nlearn {¬a, ¬c}\nlevel 1\ng\n¬d\ne\n¬f\nb\nsat",
        ),
        ("cdcl", &[("pure", "on")], "{a, b}, {a, ¬b}", "pure a\nb\nsat"),
        (
            "tseitin",
            &[("negations", "named")],
            "¬a ∨ b",
            "x ↔ ¬a\n{¬x, ¬a}, {x, a}\ny ↔ x ∨ b\n{y, ¬x}, {y, ¬b}, {¬y, x, b}\ny",
        ),
        (
            "tseitin",
            &[("polarity", "on")],
            "a ∧ b → c",
            "x ← a ∧ b\n{x, ¬a, ¬b}\ny → (x → c)\n{¬y, ¬x, c}\ny",
        ),
        ("obdd", &[("build", "top-down"), ("then", "restrict ¬b")], "a → b", "b\n⊤\n⊥\n⊤\n⊥\nnew"),
    ];
    for (method, options, text, lines) in cases {
        let mut student = Student::new(text, setup(method, options));
        student.write_all(lines);
        assert!(student.is_finished(), "{method}: {lines}");
    }
}

#[test]
fn a_slip_is_refused_with_its_reason() {
    let cases: &[(&str, Options, &str, &str, &str, &str)] = &[
        ("tableau", &[], CONTRAPOSITION, "", "p | q", "check their signs"),
        ("tableau", &[], CONTRAPOSITION, "", "¬p, q", "several ways"),
        ("tableau", &[], CONTRAPOSITION, "", "¬q | p", "does not split"),
        ("tableau", &[], CONTRAPOSITION, "", "p ⊕ q", "no part of any line"),
        ("tableau", &[], "p <-> q, p", "", "p, q | p, ~q", "signs"),
        (
            "elimination",
            &[],
            "{p, q}, {¬p, r}, {¬q, ¬r}",
            "",
            "{q, r} from C1, C3 on q",
            "not of those clauses",
        ),
        ("dnnf", &[], "{p, q}, {¬p, r}, {¬q, ¬r}", "p", "r by C3", "does not force"),
        ("tableau", &[], CONTRAPOSITION, "", "close", "No open branch"),
        ("tableau", &[], CONTRAPOSITION, "¬p | q", "follows", "not over"),
        ("elimination", &[], ALL_FOUR, "eliminate p", "{}", "keeps all other literals"),
        ("elimination", &[], ALL_FOUR, "{q}", "eliminate q", "not done"),
        ("elimination", &[], "{p, q}, {¬p, r}", "{q, r}\nr = 0", "¬q", "would be false"),
        ("dnnf", &[], "{a, b}, {d, e}", "", "a", "fall into components"),
        ("dnnf", &[], "{a, b}, {d, e}", "2 components", "d", "not in the component"),
        ("dnnf", &[], "{a, b}", "a\nb", "1", "free atom doubles"),
        (
            "cdcl",
            &[("learning", "decisions")],
            LEARNING,
            "a\nb\nc\nd\ne\nf\nconflict",
            "learn {¬a, ¬d}",
            "d was forced",
        ),
        ("cdcl", &[("pure", "on")], "{a, b}, {a, ¬b}", "", "b", "not pure"),
        ("tseitin", &[("polarity", "on")], "a ∧ b", "x → a ∧ b", "{x, ¬a, ¬b}", "the definition is true"),
        ("dp", &[("branches", "all")], "{a, b}", "", "pure a", "loses models"),
    ];
    for (method, options, text, before, line, reason) in cases {
        let mut student = Student::new(text, setup(method, options));
        student.write_all(before);
        let judgement = student.write(line);
        let remark = plain(&judgement.remark);
        assert!(judgement.ruling == Ruling::Mistake && remark.contains(reason), "{method} {line}: {remark}");
    }
}

#[test]
fn a_flip_can_be_written_without_its_clause_but_not_against_the_rules() {
    let mut student = Student::new("{a}, {¬a, b}, {¬c}, {¬d}, {e}, {f}", setup("walksat", &[]));
    for (atom, wanted) in ["a", "b", "c", "d", "e", "f"].into_iter().zip("110011".chars()) {
        let is_right =
            student.frame().values.as_bytes()[usize::from(atom.as_bytes()[0] - b'a')] == wanted as u8;
        let judgement = student.write(&format!("flip {atom}"));
        assert_eq!(judgement.ruling, if is_right { Ruling::Mistake } else { Ruling::Move });
    }
    student.write_all("sat");
    assert!(student.is_finished());
}

#[test]
fn a_flip_to_the_value_that_an_atom_has_is_refused() {
    let mut student = Student::new("{a}, {¬a}", setup("walksat", &[("strategy", "gsat")]));
    let value = student.frame().values;
    assert_eq!(student.write(&format!("a = {value}")).ruling, Ruling::Mistake);
    assert_eq!(student.write(&format!("flip a to {}", u8::from(value == "0"))).ruling, Ruling::Move);
}
