//! Whole solutions as they would be pasted, and the words for common slips.

use super::student::{Student, plain};
use super::*;
use crate::session::practice::Ruling::{self, Known, Mistake, Move, Part, Unreadable};

const FOUR: &str = "{p, q}, {¬p, q}, {p, ¬q}, {¬p, ¬q}";
const LEARNING: &str = "{¬a, ¬c, d}, {¬d, e}, {¬a, ¬d, f}, {¬e, ¬f}, {b, c, g}";
const TO_CONFLICT: &str = "a\nb\nc\nd\ne\nf\nconflict";
const RULES: &str = "a, a -> b, a & b -> c, c & d -> false";

/// `method` may have one option after it: `obdd build=top-down`.
fn student(method: &str, problem: &str) -> Student {
    let (method, option) = method.split_once(' ').unwrap_or((method, ""));
    Student::new(problem, testing::setup(method, option.split_once('=').as_slice()))
}

#[test]
fn pasted_solutions_finish_their_exercises() {
    let solutions = [
        (
            "resolution",
            FOUR,
            "1. {p, q}  premise\n2. ¬p ∨ q (given)\n\n# my steps\n5. q   (1, 2)\n6. ~q from 3 and 4 on p\n7. □ 5,6",
        ),
        ("resolution", FOUR, "q\n!q\n{}"),
        ("resolution", "AB, ¬AB, ¬B", "B\n[]"),
        ("resolution", "p cnf 2 3\n1 2 0\n-1 2 0\n-2 0", "2 0\n{}"),
        ("resolution", "p cnf 2 3\n1 2 0\n-1 2 0\n-2 0", "{x1} from 1, 3\n{-1}\n⊥"),
        ("resolution", "P(a) | Q(a, b), ~P(a), ~Q(a,b)", "Q(a, b) by resolution\n\\Box"),
        ("resolution", "{T, F}, {¬T}, {¬F}", "F\n{}"),
        ("resolution", "{p, q}, {¬p}", "{q}\nsatisfiable"),
        ("resolution strategy=linear", FOUR, "{¬q} from 3, 4\n{p}\n{q}\n{}"),
        (
            "cnf",
            "~(p -> q) | r",
            "≡ ¬(¬p ∨ q) ∨ r   (implication)\n= (¬¬p ∧ ¬q) ∨ r  De Morgan\n<=> (p | r) & (~q | r)",
        ),
        ("cnf", "~(p & q)", "¬(p ∧ q) ≡ ¬p ∨ ¬q"),
        ("cnf", "p & (q | r | q)", "done"),
        ("cnf", "p <-> q", "{¬p, q}, {p, ¬q}"),
        ("dnf", "(A + B)C'", "AC' + BC'"),
        ("dnf", "~(p | ~p) | q", "(¬p ∧ p) ∨ q"),
        (
            "truth-table",
            "p -> ~q",
            "p | q | ¬q | p → ¬q\n--|--|--|--\nF | F | T | T\n1 1 0 0\nT\nT\nFT\nrow 2",
        ),
        ("truth-table", "|= p | ~p", "F T F\nT T F\nvalid"),
        (
            "tseitin",
            "(a & b) | ~c",
            "t1 ↔ (a ∧ b)\n{¬t1, a}, {¬t1, b}\nt1 | ~a | ~b\nt2 <-> t1 | ~c\n(¬t2 ∨ t1 ∨ ¬c) ∧ (t2 ∨ ¬t1) ∧ (t2 ∨ c)\nt2",
        ),
        (
            "tseitin",
            "(a & b) -> (c | a)",
            "y := a ∨ c\nx = a ∧ b\nz: x → y\n{z, x}, {z, ¬y}, {¬z, ¬x, y}\n{¬x, a}, {¬x, b}, {x, ¬a, ¬b}\n{y, ¬a}, {y, ¬c}, {¬y, a, c}\nassert z",
        ),
        (
            "tseitin",
            "(a & b) | ~(a & b)",
            "x₁ ↔ a ∧ b\n{¬x1, a}, {¬x_1, b}, {x₁, ¬a, ¬b}\nx2 ↔ x1 ∨ ¬x1\n{x2}\n{x2}",
        ),
        ("obdd", "a | b", "remove n2\nmerge leaves"),
        ("obdd", "b & (a | ~a)", "merge n2 and n3\nn1"),
        ("obdd build=top-down", "a & (b | c)", "f(a:=1) = c | b\nT\nc\n1\n0\nfalse"),
        ("obdd build=bottom-up", "a & b", "split on a\n⊤ ∧ n3 = n3\n⊥\nnew"),
        ("dpll", FOUR, "decide p\nq by C2\nconflict\nflip p\nq = true (unit)\n{p, ¬q}\nUNSAT"),
        ("dpll", "p -> q, p |= q", "p\n¬q\nconflict in C1\nThe goal follows"),
        ("backtracking", "{a, b}", "a := 0\nb is true\nsat: ¬a, b"),
        ("dp", FOUR, "split on p\nfail\n¬p\n2\nunsatisfiable"),
        ("dp", "{a, b}, {a}, {¬b, c}", "drop {a, b}\nrule 5: a\npure ¬b\nsatisfiable"),
        ("watched", "{¬a, b, c}, {¬b, ¬a}", "a\nmove to c\nforce ¬b\nc\nsat"),
        ("horn", RULES, "mark a\na → b\nc (by C3)\nleast model {a, b, c}"),
        ("horn", "a, a -> false", "1\n⊥\nunsat"),
        ("model-generation", "a | b, a -> false, b -> c", "extend by a | b\nclose\n3\nsatisfiable"),
        ("cdcl", "{¬a, b}, {¬a, ¬b}, {a, b}", "a\n¬b\nconflict C1\n{¬a}\njump to level 0\n¬a\nb\nsat"),
        ("cdcl", FOUR, "p\nq\nconflict\nlearn ¬p\n0\n¬q\nconflict\nunsat"),
    ];
    for (method, problem, solution) in solutions {
        let mut student = student(method, problem);
        student.write_all(solution);
        assert!(student.is_finished(), "{method}: {solution}");
        let answer = student.answer();
        assert_eq!(answer.verdict, solved(problem, Setup::default()).verdict, "{method}: {solution}");
    }
}

#[test]
fn a_line_gets_its_ruling_with_the_evidence_and_the_likely_slip() {
    let cases: &[(&str, &str, &str, &str, Ruling, &str)] = &[
        ("resolution", FOUR, "", "{}", Mistake, "cancelled two pairs"),
        ("resolution", "{p, q, r}, {¬p, ¬q}", "", "r from 1, 2", Mistake, "cancelled two pairs"),
        ("resolution", "{p, q}, {p, r}", "", "{q, r}", Mistake, "both hold p"),
        ("resolution", "{p, q}, {¬p, r}", "", "{q}", Mistake, "r is missing"),
        ("resolution", "{p, q}, {¬p, r}", "", "{q, ¬r}", Mistake, "keeps the sign of r"),
        ("resolution", FOUR, "", "{q} from 1, 3", Mistake, "on q takes q away"),
        ("resolution", FOUR, "", "{q} from 1, 9", Mistake, "not among the clauses"),
        ("resolution", FOUR, "", "{q, ¬q}", Move, ""),
        ("resolution", FOUR, "", "{q", Unreadable, ""),
        ("resolution", FOUR, "", "{z}", Unreadable, "“z” is no atom"),
        ("resolution", FOUR, "", "p & q", Unreadable, "not one clause"),
        ("resolution", FOUR, "", "{p, q}", Known, "as C₁"),
        ("resolution", FOUR, "", "unsat", Mistake, "until □"),
        ("resolution", "{p}, {p, q}, {¬q, r}", "", "{p, r}", Move, ""),
        ("cnf", "~(p & q) | r", "", "(~p & ~q) | r", Mistake, "the ¬ did not turn the ∧"),
        ("cnf", "~(p & q)", "", "~p | q", Mistake, "must reach every operand"),
        ("cnf", "~~(p & q) | r", "", "(p | q) | r", Mistake, "seems to have become ∨"),
        ("dpll", "{a, b}, {¬a, b}", "", "pure a", Mistake, "a is not pure"),
        ("tableau", "p | q, ~p", "p\nclose", "q", Known, "a side of the split"),
        ("cnf", "p -> q", "", "p | q", Mistake, "the line above is"),
        ("cnf", "p -> q", "", "p | ~q", Mistake, "wrong side"),
        ("cnf", "p <-> q", "", "p -> q", Mistake, "both directions"),
        ("cnf", "p | (q & r)", "", "(p | q) & r", Mistake, "goes with every member"),
        ("cnf", "p | (q & r)", "", "(p & q) | (p & r)", Mistake, "changed places"),
        ("cnf", "p -> q", "", "~p |", Unreadable, ""),
        ("cnf", "p -> q", "", "~p | qz", Unreadable, ""),
        ("cnf", "p -> q", "", "~p | q and rain", Unreadable, "rain"),
        ("cnf", "p -> q", "", "done", Mistake, "not yet"),
        ("truth-table", "p -> ~q", "F", "T", Mistake, "comes to T → F, which is F"),
        ("truth-table", "p -> ~q", "", "F", Part, ""),
        ("truth-table", "p -> ~q", "", "p & q & maybe", Unreadable, "T or F"),
        ("truth-table", "|= p", "F\nT", "counter-example: row 1", Mistake, "no model"),
        ("tseitin", "(a & b) | c", "", "t1 ↔ (a & b) | c", Mistake, "inner connectives"),
        ("tseitin", "(a & b) | c", "", "t1 ↔ a | b", Mistake, "No subformula"),
        ("tseitin", "(a & b) | c", "", "c ↔ a & b", Unreadable, "is taken"),
        (
            "tseitin",
            "(a & b) | c",
            "t1 ↔ a & b",
            "{t1, a}",
            Mistake,
            "the definition is true and {a, t1} is false",
        ),
        ("tseitin", "(a & b) | c", "t1 ↔ a & b", "t1 -> a & b", Known, "follows"),
        (
            "tseitin",
            "~(a & b)",
            "t1 ↔ a & b\n{¬t1, a}, {¬t1, b}, {t1, ¬a, ¬b}",
            "t1",
            Mistake,
            "whole formula is false",
        ),
        ("obdd", "a & b", "", "merge n2 n3", Mistake, ""),
        ("obdd build=top-down", "a & b | ~a & c", "", "c", Mistake, "what is left with a false"),
        ("obdd build=top-down", "a & b", "", "a & b", Mistake, "no longer"),
        ("obdd build=bottom-up", "a & b", "", "split on b", Mistake, "not the earliest"),
        ("obdd build=bottom-up", "a & b", "split", "split", Mistake, "needs no split"),
        ("dpll", FOUR, "", "sat", Mistake, "not over yet"),
        ("dpll", FOUR, "", "done", Unreadable, "Say what the answer is"),
        ("dpll", FOUR, "p", "decide q", Mistake, "it is forced"),
        ("dpll", FOUR, "p", "q by C1", Mistake, "does not force"),
        ("dpll", FOUR, "", "conflict", Mistake, "No clause is false"),
        ("dpll", "{a, b}", "a", "unsat", Mistake, "has found a model"),
        ("dpll", "{a, b}", "a", "sat {¬a, ¬b}", Mistake, "is no model"),
        ("dpll", "{a, b}", "a", "b", Mistake, "Every clause has a true literal"),
        ("horn", RULES, "a", "c", Mistake, "b is not marked yet"),
        ("horn", "a, a -> false", "a", "a -> false", Known, "What is the answer?"),
        ("cdcl", "{¬a, b}, {c, d}", "a", "b is false", Mistake, "not forced"),
        ("cdcl", "{¬a, b}, {c, d}", "a@1", "b @ 5", Mistake, "not at that level"),
        ("cdcl", "{¬a, b}, {c, d}", "a", "decide b by C1", Mistake, "it is forced"),
        (
            "cdcl",
            LEARNING,
            &format!("{TO_CONFLICT}\nlearn ¬a ∨ ¬d"),
            "backjump from level 3 to level 1",
            Move,
            "",
        ),
        ("cdcl", LEARNING, TO_CONFLICT, "{¬a, ¬d, ¬e} on a", Mistake, "another pivot"),
        ("dpll", "{a, b}", "set a to false", "a must be true", Mistake, "a is false already"),
        ("dpll", "p | q, ~p | q", "q", "sat: q = 1 and p = 0", Move, ""),
        ("dpll", "p | q, ~p | q", "q", "sat, M = {~q}", Mistake, "no model"),
        ("dpll", "p | q, ~p | q", "q", "sat {z}", Unreadable, "no atom"),
        (
            "horn",
            "a, a -> b, c -> d",
            "a\nb in round 2",
            "least model {a, b, c, d}",
            Mistake,
            "not the least",
        ),
        ("horn", "a, a -> b, c -> d", "a\nb from 1", "{a, b}", Move, ""),
        ("horn", RULES, "", "a is false", Mistake, ""),
        ("resolution", "p | q, ~p | r", "{q, r}", "sat p=0, q=0, r=0", Mistake, "no model"),
        ("resolution", "a | b, ~b | c, ~c", "", "4 {~b} from 2, 3 by a unit step", Move, ""),
        ("resolution", "p, ~p", "{}", "satisfiable", Mistake, "no model"),
        ("cnf", "(x1 -> x2) & x3", "", "(~x1 | x2) & x3 & x4", Unreadable, "no atom"),
        ("cnf", "(x1 -> x2) & x3", "", "=> (~x1 | x2) & x3 (→)", Move, ""),
        ("truth-table", "|= p -> (q -> p)", "p q\nT T T\nT F T\nF T F T\nF F T", "valid", Move, ""),
        ("watched", "p | q | r", "~p", "move p to r", Move, ""),
        ("dp", "p | q, p | q | r", "", "{p, q} subsumes {p, q, r}", Move, ""),
        ("dp", "p | q, ~p | s", "", "s by unit", Mistake, "no unit"),
        ("obdd", "a & b", "", "merge all 0 leaves", Move, ""),
        ("tseitin", "p & q", "p & q <-> x", "x", Part, ""),
        ("cdcl", LEARNING, "a\nb\nc", "g", Mistake, "not forced"),
        ("cdcl", LEARNING, TO_CONFLICT, "{¬a, ¬d, ¬e}", Move, ""),
        ("cdcl", LEARNING, TO_CONFLICT, "{¬d, ¬f}", Mistake, "became true last, f"),
        ("cdcl", LEARNING, TO_CONFLICT, "{¬d, ¬e}", Mistake, "such as ¬a"),
        ("cdcl", LEARNING, TO_CONFLICT, "{¬a, ¬d}", Move, ""),
    ];
    let fault = |&(method, problem, before, line, ruling, words): &(&str, &str, &str, &str, Ruling, &str)| {
        let mut student = student(method, problem);
        student.write_all(before);
        let judgement = student.write(line);
        let remark = plain(&judgement.remark);
        (judgement.ruling != ruling || !remark.contains(words))
            .then(|| format!("{method} {line}: {:?} {remark}", judgement.ruling))
    };
    assert_eq!(cases.iter().filter_map(fault).collect::<Vec<String>>(), [""; 0]);
}

#[test]
fn the_laws_of_a_line_are_named_and_only_one_is_strict() {
    let cases = [
        ("~(p & q) | ~(r | s)", "~q | ~p | (~r & ~s)", "By De Morgan:", true),
        ("~(~p & q)", "p | ~q", "By De Morgan, Double negation:", false),
        ("~(p -> q)", "p & ~q", "By Eliminate, De Morgan, Double negation:", false),
        ("~(p <-> q)", "~((p & q) | (~p & ~q))", "By Eliminate:", true),
        ("~r | ~(p & (q | r))", "~r | ~(p & q | p & r)", "By Distribute:", true),
        ("~(p | ~p | q)", "~(true)", "By Drop:", true),
        ("(p & q) | r", "r | (q & p)", "Order and brackets", true),
        ("~(p -> q) -> r", "~(~q -> ~p) -> r", "By Eliminate, Double negation:", false),
    ];
    for (problem, line, named, is_one_law) in cases {
        let mut student = student("cnf", problem);
        student.is_strict = true;
        assert_eq!(student.ruling(line), if is_one_law { Move } else { Mistake }, "{line}");
        student.is_strict = false;
        student.write(line);
        let sentence = plain(&student.session.frame(1, &View::default()).scene.sentence);
        assert!(sentence.starts_with(named), "{line}: {sentence}");
    }
}

#[test]
fn no_clause_is_dropped_before_the_first_move() {
    let mut student = student("resolution", "{p, ¬p}, {p, q}, {p}, {¬p}");
    assert_eq!(student.step, 0);
    student.write_all("{q}");
    assert!(student.sentence().starts_with("Resolving {p, q} and {¬p}"));
}

#[test]
fn showing_keeps_the_helpers_that_the_student_has_named() {
    let mut student = student("tseitin", "(p & q) | r");
    student.write_all("x <-> p & q\nlet y = x | r\n{~x, p}");
    student.act(None);
    assert_eq!(student.write("y").ruling, Move);
}
