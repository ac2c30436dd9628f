//! The formats of other tools.

use super::{assert_read, assert_refused, read};
use crate::read::decode;
use flate2::bufread::GzEncoder;
use std::io::Read;

const BOOLS: &str = "(declare-const a Bool) (declare-fun b () Bool) (declare-const |c| Bool)\n";

#[test]
fn smt_lib_is_read_by_its_standard() {
    let cases = [
        ("(assert (=> a b c))", "a → (b → c)"),
        ("(assert (= a b c))", "(a ↔ b) ∧ (b ↔ c)"),
        ("(assert (xor a b c))", "a ⊕ b ⊕ c"),
        ("(assert (distinct a b)) (assert (distinct a b c))", "a ⊕ b; ⊥"),
        ("(assert (ite a true |b|))", "(a ∧ ⊤) ∨ (¬a ∧ b)"),
        ("(assert (let ((a b) (b a)) (=> a b))) (assert a)", "b → a; a"),
        ("(assert (let ((x a)) (let ((x (not x))) x)))", "¬a"),
        ("(assert (! (or a b) :named one :weight 2)) (assert (not one))", "a ∨ b; ¬(a ∨ b)"),
        (
            "(define-fun f ((a Bool) (y Bool)) Bool (and a (not y) c)) (assert (f b (f a b)))",
            "b ∧ ¬(a ∧ ¬b ∧ c) ∧ c",
        ),
        ("(define-fun k ((x Bool)) Bool x) (define-fun g () Bool (k b)) (assert g)", "b"),
        ("(assert a) (push 2) (assert b) (pop 1) (assert c) (check-sat) (get-model) (exit) x", "a; c"),
        (
            "(set-info :source |a ) ; b|) (echo \"a \"\" )\") ; (assert a)\n(check-sat-assuming (b (not c)))",
            "b; ¬c",
        ),
        (
            "(declare-const |x y| Bool) (declare-const x.y Bool) (declare-const =1 Bool) (assert (or |x y| x.y =1))",
            "x_y ∨ x_y_4 ∨ _1",
        ),
    ];
    let scripts = cases.map(|(commands, _)| format!("; a test\n(set-logic QF_UF) {BOOLS}{commands}"));
    assert_read(
        &scripts.iter().zip(cases).map(|(script, case)| (script.as_str(), case.1)).collect::<Vec<_>>(),
    );
    assert_read(&[("(assert & push)", "assert ∧ push"), ("(push | pull)", "push ∨ pull")]);
    assert_refused(&[
        ("(declare-const n Int)", "sort Bool"),
        ("(declare-fun f (Bool) Bool)", "with arguments"),
        ("(assert p)", "not declared"),
        ("(assert (forall ((x Bool)) x))", "Boolean part"),
        ("(assert (not true false))", "takes 1"),
        ("(assert (and true", "ends"),
        ("(check-sat) (assert false)", "one question"),
        ("(push 1) (declare-const p Bool) (pop 1) (assert p)", "not declared"),
    ]);
}

#[test]
fn a_deep_let_is_read_and_a_macro_bomb_is_refused() {
    let depth = 50_000;
    assert!(
        read(&format!("{BOOLS}(assert {}a{})", "(let ((a (and a a))) ".repeat(depth), ")".repeat(depth)))
            .is_ok()
    );
    let doubling = |n: usize| format!("(define-fun f{} ((x Bool)) Bool (f{n} (f{n} x)))", n + 1);
    let bomb =
        format!("(define-fun f0 ((x Bool)) Bool (not x)){}", (0..60).map(doubling).collect::<String>());
    let calls = format!(
        "{}(assert {}true{})",
        &bomb[..bomb.find("(define-fun f20 ").unwrap()],
        "(f19 ".repeat(9999),
        ")".repeat(9999)
    );
    assert_refused(&[(&bomb, "limit"), (&calls, "limit")]);
}

#[test]
fn tptp_is_read_by_its_standard() {
    assert_read(&[
        ("% a test\nfof(a, axiom, (p <= q) <~> (p ~| $false)).", "(q → p) ⊕ (p ⊽ ⊥)"),
        (
            "fof(1, hypothesis, p ~& ~q, file('a.p', x), [a]). /* c */ fof(g, conjecture, 'p' <=> $true).",
            "p ⊼ ¬q; ⊨ p ↔ ⊤",
        ),
        (
            "cnf(a, axiom, ( on(a, b)\n | ~ v )).\ncnf(b, negated_conjecture, ~on('a',b)).",
            "on(a,b) ∨ ¬v; ¬on(a,b)",
        ),
        ("fof(a, conjecture, p). fof(b, conjecture, q(f(c)) | 'it is').", "⊨ p ∧ (q_f_c__ ∨ it_is)"),
        ("fof(a, axiom, true & or).", "p_true ∧ p_or"),
        ("```tptp\nfof(a, axiom, p).\n```", "p"),
        ("cnf(a,b,c)", "cnf(a,b,c)"),
    ]);
    assert_refused(&[
        ("fof(a, axiom, ![X]: p(X)).", "Quantifiers"),
        ("cnf(a, axiom, p(X)).", "variable"),
        ("fof(a, axiom, a = b).", "Equality"),
        ("fof(a, axiom, p)", "full stop"),
        ("fof(a, axoim, p).", "role"),
        ("include('Axioms/A.ax').", "include"),
        ("tff(a, type, p: $o).", "Typed"),
    ]);
}

#[test]
fn functions_are_read_from_their_rows() {
    let sums = [
        "F(A,B) = Σm(1,2)",
        "f(A, B) = ∑ m (1, 2)",
        "$F(A,B) = \\sum m(1,2)$",
        "F(A,B) = \\Sigma_m(1,2)",
        "F(A,B) = Σ(1-2)",
        "F(A,B) = sum(1, 2, 1)",
        "F(A,B) = m(1,2)",
        "F = ΣA,B(1,2)",
        "F(A,B) = m1 + m_2",
        "F = \\Sigma_{A,B}(1,2)",
        "# a gate\nΣm(1,2)",
        ".i 2\n.o 1\n.ilb A B\n.ob F\n.p 3\n01 1\n1 0 |1\n11 0\n.e",
    ];
    assert_read(&sums.map(|text| (text, "(¬A ∧ B) ∨ (A ∧ ¬B)")));
    assert_read(&[
        ("F(B,A) = ΠM(1)", "B ∨ ¬A"),
        ("F(A,B) = \\prod M(0, 3)", "A ∨ B; ¬A ∨ ¬B"),
        ("F(A,B) = M0 · M3", "A ∨ B; ¬A ∨ ¬B"),
        ("F(A) = Σm()", "⊥"),
        (".i 3\n.o 1\n1-0 1\n--- 0", "x1 ∧ ¬x3"),
        ("sum(1,2) -> m(3)", "sum(1,2) → m(3)"),
    ]);
    assert_refused(&[
        ("F(A,B) = Σm(4)", "from 0 to 3"),
        ("F(A,A) = Σm(1)", "new input"),
        ("F(A,B) = Σm(1) + Σd(2)", "don't-care"),
        ("F(A,B) = ΠM(1) · D(2)", "don't-care"),
        ("F(A,B) = Σm(1)\nd(A,B) = Σm(2)", "don't-care"),
        ("F(A,B) = Σm(1)\nG(A,B) = Σm(2)", "one function"),
        (".i 2\n.o 1\n01 -", "don't-care"),
        ("F(A,B) = m0 + d1", "don't-care"),
        ("Row A F\n0 0 1\n1 1 0\n2 1 0", "row numbers"),
        (".i 2\n.o 2\n01 11", "several outputs"),
        (".i 2\n.o 1\n011 1", "2 inputs"),
        ("A B f\n0 0 1\n0 1 X\n1 0 -\n1 1 0", "don't-care"),
        ("A B f\n0 X 1\n1 0 0\n1 1 0", "don't-care"),
    ]);
}

#[test]
fn the_working_columns_of_a_table_are_checked() {
    let tables = [
        "p q ¬p ¬p ∨ q\nT T F T\nT F F F\nF T T T\nF F T T",
        "p q ~p ~p v q\nT T F T\nT F F F\nF T T T\nF F T T",
        "p q p|q p -> q\n1 1 1 1\n1 0 1 0\n0 1 1 1\n0 0 0 1",
        "p,q,not p,\"Or(p, q)\",result\n1,1,0,1,1\n1,0,0,1,0\n0,1,1,1,1\n0,0,1,0,1",
        "p\tq\tpq\tq'\tf\n1\t1\t1\t0\t1\n1\t0\t0\t1\t0\n0\t1\t0\t0\t1\n0\t0\t0\t1\t1",
        "\\begin{tabular}{cc|cc} $p$ & $q$ & $\\neg p$ & $p \\to q$ \\\\ \\hline\nT & T & F & T \\\\ T & F & F & F \\\\ F & T & T & T \\\\ F & F & T & T \\end{tabular}",
    ];
    assert_read(&tables.map(|text| (text, "¬p ∨ q")));
    assert_read(&[("\"Q2,3\",\"x[1]\",f\n0,0,0\n0,1,1\n1,0,1\n1,1,1", "Q2,3 ∨ x[1]")]);
    let error = read("p q ¬p ¬p∨q\nT T F T\nT F F F\nF T F T\nF F T T").err().unwrap();
    assert_eq!((error.line, error.column), (4, 5));
    assert_eq!(error.message, "This cell is wrong: for p=0, q=1, “¬p” is true.");
    assert_refused(&[
        ("p q ¬p ¬p∨q\nT T F T\nT F F T\nF T T T\nF F T T", "cell is wrong"),
        ("A B Sum Carry\n0 0 0 0\n0 1 1 0\n1 0 1 0\n1 1 0 1", "second result"),
        ("p q ¬r f\n0 0 0 0\n0 1 1 0\n1 0 1 0\n1 1 0 1", "nor a formula"),
    ]);
}

#[test]
fn prolog_is_grounded_over_its_constants() {
    assert_read(&[
        ("p(X) :- q(X).\nq(a). q(b).\n?- p(Y).", "q(a) → p(a); q(b) → p(b); q(a); q(b); ⊨ p(a) ∨ p(b)"),
        ("p(X) ← q(X).\nq(a).", "q(a) → p(a); q(a)"),
        ("r(a, b).\n?- r(_, _).", "r(a,b); ⊨ r(a,a) ∨ r(a,b) ∨ r(b,a) ∨ r(b,b)"),
        ("s(X, Y) :- X \\= Y, k(a), dif(X, b).", "k(a) → s(a,b)"),
        (":- use_module(library(lists)).\n:- dynamic a/0,\n b/1.\na. /* b. */ % c.", "a"),
        ("B ← A.\nA.\n← B.", "A → B; A; B → ⊥"),
        ("On(A, B).", "On(A,B)"),
        ("p :- ~q.", "¬q → p"),
    ]);
    assert_refused(&[
        ("b :- \\+ c.", "failure"),
        ("b :- a, not c.", "failure"),
        ("b :- not c.", "failure"),
        ("nat(s(X)) :- nat(X).", "Function terms"),
        ("a :- b, !.", "cut"),
        ("p(X) :- q(Y), X is Y + 1.", "arithmetic"),
        ("p(A,B,C,D,E,F,G). c(a,b,c,d,e,f,g,h).", "limit"),
    ]);
}

#[test]
fn casl_annotations_end_where_they_should() {
    assert_read(&[
        ("spec S = props A, B . A %(1%)% . B %simp %implied end", "A; ⊨ B"),
        ("spec S = props A, B %[ . B %(old)%\n]% . A end", "A"),
        ("spec S = props A . A %% no %implied\nend", "A"),
    ]);
}

#[test]
fn other_files_are_refused_by_name() {
    let tar = [b"a.cnf".as_slice(), &[0; 252], b"ustar\0", &[0; 249]].concat();
    let mut packed_tar = Vec::new();
    GzEncoder::new(tar.as_slice(), Default::default()).read_to_end(&mut packed_tar).unwrap();
    let files: [(&[u8], &str); 8] = [
        (b"BZh91AY&SY..", "bz2"),
        (b"PK\x03\x04....a.cnf", "zip"),
        (b"PK\x03\x04....xl/workbook.xml", "xlsx"),
        (b"PK\x03\x04....word/document.xml", "docx"),
        (b"%PDF-1.7\n", "PDF"),
        (&tar, "tar"),
        (&packed_tar, "tar"),
        (b"\xfd7zXZ\0\0", "damaged"),
    ];
    for (bytes, name) in files {
        assert!(decode(bytes).unwrap_err().message.contains(name), "{name}");
    }
    assert_refused(&[
        ("c new format\n3 -1 0\nh 1 2 0", "MaxSAT"),
        ("c a.wcnf\n3 -1 0\n5 1 0", "MaxSAT"),
        ("%PDF-1.4\na", "PDF"),
        ("aag 1 1 0 1 0\n2\n2", "AIGER"),
    ]);
    assert_read(&[("h\n1", "h; ⊤"), ("c from maxsat\np cnf 1 1\n1 0", "1")]);
}

#[test]
fn an_smt_lib_script_can_start_afresh_and_keep_its_names() {
    let texts = [
        "(echo \"a (b\")(declare-const p Bool)(assert p)",
        "(reset)\n(reset)\n(set-logic QF_UF)(declare-const p Bool)(assert p)(check-sat)(reset)",
        "(declare-const p Bool)(assert (not p))(reset)(declare-const p Bool)(assert p)",
        "(declare-const p Bool)(push 1)(assert (not p))(reset-assertions)(declare-const p Bool)(assert p)",
        "(set-option :global-declarations true)(push 1)(declare-const p Bool)(assert (not p))(pop 1)(assert p)",
    ];
    assert_read(&texts.map(|text| (text, "p")));
    assert_read(&[("(reset)\n(a | b)", "reset; a ∨ b"), ("(echo & a)", "echo ∧ a")]);
    assert_refused(&[(
        "(set-option :global-declarations false)(push 1)(declare-const p Bool)(pop 1)(assert p)",
        "“p”",
    )]);
}

#[test]
fn quotes_in_tptp_matter_only_where_they_are_needed() {
    let atoms = |formula: &str| read(&format!("fof(a, axiom, {formula}).")).unwrap().problem.atoms.count();
    assert_eq!(["p(a) & 'p'('a')", "p(a) & 'p(a)'", "p('a,b') & p(a,b)"].map(atoms), [1, 2, 2]);
}

#[test]
fn a_dash_in_the_output_of_a_pla_means_what_its_type_says() {
    assert_read(&[(".i 2\n.o 1\n.type f\n01 1\n1- -", "¬x1 ∧ x2")]);
    assert_refused(&[(".i 2\n.o 1\n.type fd\n01 1\n1- -", "don't-care")]);
}

#[test]
fn a_line_end_may_follow_packed_data() {
    let gzip: &[u8] = b"\x1f\x8b\x08\x00\x00\x00\x00\x00\x02\x03\x2b\x00\x00\xb1\x9e\x07\x82\x01\x00\x00\x00";
    let xz: &[u8] =
        b"\xfd\x37\x7a\x58\x5a\x00\x00\x01\x69\x22\xde\x36\x02\x00\x21\x01\x0c\x00\x00\x00\x8f\x98\x41\x9c\
        \x01\x00\x00\x70\x00\x00\x00\x00\xb1\x9e\x07\x82\x00\x01\x15\x01\xa9\x63\x34\x60\x90\x42\
        \x99\x0d\x01\x00\x00\x00\x00\x01\x59\x5a";
    for packed in [gzip, xz] {
        for end in ["", "\n", "\r\n"] {
            assert_eq!(decode(&[packed, end.as_bytes()].concat()).unwrap(), "p");
        }
        assert!(decode(&[packed, b"\nq"].concat()).unwrap_err().message.contains("damaged"));
    }
}
