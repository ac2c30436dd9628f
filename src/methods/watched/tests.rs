use super::machine::{Step, Watched};
use crate::logic::Lit;
use crate::testing::{judged, problem, seeded, setup, story, task, with_moves};
use crate::trace::{Coach, Interactive, Machine};
use proptest::prelude::*;

fn assert_lists_match_watches(watched: &Watched) {
    let form = &watched.instance.form;
    let mut listed: Vec<(u32, Lit)> = (0..form.atom_count as u32 * 2)
        .flat_map(|lit| watched.watchers(Lit(lit)).map(move |(clause, _)| (clause, Lit(lit))))
        .collect();
    let long = (0..).zip(form.clauses.iter()).filter(|(_, lits)| lits.len() > 1);
    let mut expected: Vec<(u32, Lit)> = long
        .flat_map(|(clause, lits)| watched.watches[clause as usize].map(|at| (clause, lits[at as usize])))
        .collect();
    listed.sort();
    expected.sort();
    assert_eq!(listed, expected);
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn the_watch_invariant_holds_after_each_propagation(known in problem(), picks in any::<[usize; 16]>()) {
        let mut watched = Watched::new(&task(&known.text, &[]));
        let mut picks = picks.into_iter();
        while watched.outcome().is_none() {
            let offers = if watched.is_choice() { watched.offers() } else { Vec::new() };
            let chosen = offers.first().and(picks.next()).map(|pick| judged(&watched, &offers[pick % offers.len()].id));
            let before = watched.watches.clone();
            if let Step::Flip(_) = watched.take_step(chosen.flatten()) {
                prop_assert_eq!(&before, &watched.watches);
            }
            assert_lists_match_watches(&watched);
            let valuation = &watched.trail.valuation;
            for (lits, places) in watched.instance.form.clauses.iter().zip(&watched.watches).filter(|(lits, _)| lits.len() > 1) {
                let values = places.map(|at| valuation.value(lits[at as usize]));
                prop_assert_ne!(places[0], places[1]);
                prop_assert!(!watched.is_propagated() || !values.contains(&Some(false)) || values.contains(&Some(true)));
            }
        }
    }
}

#[test]
fn the_long_clause_goes_as_in_the_lecture() {
    let mut session = with_moves("a ∨ g ∨ ¬b ∨ e ∨ ¬h", setup("watched", &[]), &["¬e", "h", "¬g", "¬a"]);
    let sentences: Vec<String> = story(&mut session).into_iter().map(|narrated| narrated.1).take(6).collect();
    let expected = [
        "You decide ¬e. No clause watches e, so nothing is visited.",
        "You decide h. No clause watches ¬h, so nothing is visited.",
        "You decide ¬g. g is false, so visit the 1 clause watching it.",
        "In {a, g, ¬b, e, ¬h} the watch moves from g to ¬b, which is not false.",
        "You decide ¬a. a is false, so visit the 1 clause watching it.",
        "In {a, g, ¬b, e, ¬h} the watch on a has nowhere to go, so ¬b is forced: b must be false.",
    ];
    assert_eq!(sentences, expected);
}
