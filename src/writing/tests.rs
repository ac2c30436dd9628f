use super::*;
use crate::logic::Atoms;
use crate::testing::seeded;
use proptest::prelude::*;

fn row(text: &str) -> Row {
    let atoms = Atoms::named(vec!["p".into(), "q".into()]);
    Row::read(text, &AtomNames::new(&atoms, 2), true).unwrap()
}

/// The row's label, its claims and its reasons.
fn parts(text: &str) -> String {
    let row = row(text);
    let with = |role: Role| {
        let pieces =
            row.pieces.iter().filter(|it| it.role.get() == role && (it.is_math() || it.form == Form::Number));
        pieces.map(|piece| row.spelt(piece)).collect::<Vec<_>>().join("; ")
    };
    format!(
        "{} / {} / {}",
        row.label.as_ref().map_or("", |label| &label.name),
        with(Role::Claim),
        with(Role::Reason)
    )
}

#[test]
fn a_row_falls_into_label_claims_and_reasons() {
    let cases = [
        ("5. {q}", "5 / {q} / "),
        ("(5) p", "5 / p / "),
        ("C₅ = {q}", "C5 / {q} / "),
        ("5", " / 5 / "),
        ("# a comment on p", " /  / "),
        ("p --> q", " / p --> q / "),
        ("p xnor q", " / p xnor q / "),
        ("q (from p ∨ q)", " / q / p ∨ q"),
        ("Round 1: {p}, {¬q}", " / {p}; {¬q} / "),
        ("| 5 | {q} | 1, 2 |", "5 / {q} / 1; 2"),
        (r"5 & \{q\} & 1, 2 \\", "5 / {q} / 1; 2"),
        (r"&\equiv \neg p \land q \tag{De Morgan} \\", " / ¬p ∧ q / "),
    ];
    for (text, wanted) in cases {
        assert_eq!(parts(text).replace("¬ ", "¬").replace("  ∧  ", " ∧ "), wanted, "{text}");
    }
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn no_row_is_lost_or_made_up(typed in r"([pq1 ,.&|(){}¬∨\n-]|\\\\|---|\\begin\{align\})*") {
        let without_spaces = |text: &str| text.split_whitespace().collect::<String>();
        let written: String = rows(&typed, "").into_iter().map(|row| row.written).collect();
        prop_assert_eq!(without_spaces(&written), without_spaces(&typed));
    }

    #[test]
    fn every_atom_of_a_row_is_in_a_piece(typed in r"([pq1 ,.:=|(){}¬∨→□₁é-]|from|by|C| )*") {
        let row = row(&typed);
        let spans = row.pieces.iter().map(|piece| piece.span.clone());
        for (at, _) in row.text.match_indices(['p', 'q']).filter(|&(at, _)| at >= row.start) {
            prop_assert!(spans.clone().any(|span| span.contains(&at)), "{:?}", row);
        }
    }
}
