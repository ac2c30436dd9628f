use super::*;
use crate::logic::Atoms;
use crate::testing::seeded;
use proptest::prelude::*;

#[test]
fn what_only_numbers_a_line_is_left_out() {
    let cases = [
        ("5. {q}", "{q}"),
        ("(5) p", "p"),
        ("C₅ = {q}", "{q}"),
        ("C5: q", "q"),
        ("2) ≡ p ∨ q \\\\", "p ∨ q"),
        ("(5)", "(5)"),
        ("5", "5"),
        ("t1: p ∧ q", "t1: p ∧ q"),
        ("C1 = 0", "C1 = 0"),
        ("# a comment", ""),
    ];
    for (typed, text) in cases {
        assert_eq!(Line::new(typed).text, text);
    }
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn no_line_makes_the_reader_panic(typed in "([pq1 ,.:=#(){}¬∨□₁é-]|from|by|C| )*") {
        let (atoms, line) = (Atoms::named(vec!["p".into(), "q".into()]), Line::new(&typed));
        let reader = line.reader(&atoms, 2);
        if let Ok((lits, _)) = reader.before_remark(line.text, &|text| reader.clause(text)) {
            prop_assert!(lits.is_sorted() && lits.iter().all(|lit| lit.atom().index() < 2));
        }
        let _ = (reader.valuation(line.text), reader.formula(line.text), reader.keyword(line.text, &[("by", ())]));
    }
}
