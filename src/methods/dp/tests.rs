use super::machine::Dp;
use super::rules::State;
use crate::testing::{FIVE_CLAUSES, clause_set, judged, model_text, seeded, setup, task, with_moves};
use crate::trace::{Coach, Interactive, Machine};
use proptest::prelude::*;

/// Whether M ∪ S has a model, by enumeration.
fn is_satisfiable(state: &State) -> bool {
    (0..64).any(|row: u32| {
        let is_true = |lit: &crate::logic::Lit| (row >> lit.atom().0 & 1 == 1) == lit.is_positive();
        state.model.iter().all(is_true) && state.clauses.iter().all(|clause| clause.lits.iter().any(is_true))
    })
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn each_rule_keeps_satisfiability_and_keeps_m_out_of_s(known in clause_set(), picks in any::<[usize; 24]>()) {
        let mut dp = Dp::new(&task(&known.text, &[]));
        let mut picks = picks.into_iter();
        while dp.outcome().is_none() {
            let offers = if dp.is_choice() { dp.offers() } else { Vec::new() };
            let chosen = offers.first().and(picks.next()).map(|pick| judged(&dp, &offers[pick % offers.len()].id));
            dp.take_step(chosen);
            let in_s = dp.state.literals();
            prop_assert!(dp.state.model.iter().all(|&lit| !in_s.contains(&lit) && !in_s.contains(&!lit)));
            let other_branches = dp.splits.iter().map(|(before, lit)| State { model: [&before.model[..], &[*lit]].concat(), ..State::clone(before) });
            let some_branch_is = other_branches.chain([State::clone(&dp.state)]).any(|state| is_satisfiable(&state));
            prop_assert_eq!(some_branch_is, known.table != 0);
        }
    }
}

#[test]
fn five_clauses_can_go_as_in_the_lecture() {
    let model = |moves: &[&str]| model_text(&with_moves(FIVE_CLAUSES, setup("dp", &[]), moves));
    assert_eq!(model(&["pure R", "split on M", "unit K", "unit ¬L"]), "K ¬L M R");
    assert_eq!(model(&["pure R", "split, ¬M first", "unit ¬L", "unit K"]), "K ¬L ¬M R");
}

#[test]
fn a_card_strikes_out_what_is_gone_on_the_line_under_it() {
    let mut session =
        crate::testing::finished("{A, B}, {A, ¬B}, {¬A, B}, {¬A, ¬B}", crate::testing::setup("dp", &[]));
    let crate::scene::Picture::Figure { tree, .. } =
        session.frame(u32::MAX, &Default::default()).scene.picture
    else {
        panic!("dp draws a tree");
    };
    let card = &tree[0].items[0];
    let struck: Vec<String> =
        card.struck.iter().map(|&(from, to)| card.text.chars().take(to).skip(from).collect()).collect();
    assert_eq!(struck, ["{A, B}", "{A, ¬B}", "¬A", "¬A"]);
}
