use super::machine::{Ground, Step, Walk};
use super::settings::Settings;
use crate::logic::{Atom, Valuation};
use crate::session::Verdict;
use crate::testing::{clause_set, problem, seeded, setup, solved, task};
use crate::trace::Machine;
use proptest::prelude::*;

fn false_clauses(walk: &Walk, valuation: &Valuation) -> Vec<u32> {
    let clauses = (0..).zip(walk.instance.form.clauses.iter());
    clauses.filter(|(_, lits)| lits.iter().all(|&lit| valuation.is_false(lit))).map(|(at, _)| at).collect()
}

/// By a scan of all clauses: how many a flip would break, and how many would be false after it.
fn effect(walk: &Walk, atom: Atom) -> (usize, usize) {
    let mut flipped = walk.tally.valuation.clone();
    flipped.set(atom.is(flipped.is_false(atom.is(true))));
    let (before, after) = (false_clauses(walk, &walk.tally.valuation), false_clauses(walk, &flipped));
    (after.iter().filter(|clause| !before.contains(clause)).count(), after.len())
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn each_step_keeps_to_its_rule(known in clause_set(), is_gsat in any::<bool>(), seed in any::<u64>()) {
        let mut walk = Walk::new(&task(&known.text, &[]), Settings { is_gsat, noise: 0.5, seed, most_flips: 60 });
        while walk.outcome().is_none() {
            let (before, scanned) = (walk.clone(), false_clauses(&walk, &walk.tally.valuation));
            prop_assert_eq!(&walk.false_clauses(), &scanned);
            let effects = || before.candidates().into_iter().map(|atom| effect(&before, atom));
            match walk.step() {
                Step::Pick(clause) => prop_assert!(scanned.contains(&clause)),
                Step::Flip(atom, _, None) => prop_assert_eq!(Some(effect(&before, atom).1), effects().map(|each| each.1).min()),
                Step::Flip(atom, ground, Some(clause)) => {
                    let (own, least) = (effect(&before, atom).0, effects().map(|each| each.0).min().unwrap());
                    prop_assert!(walk.instance.form.clauses[clause as usize].iter().any(|lit| lit.atom() == atom));
                    prop_assert_eq!(ground == Ground::Free, least == 0);
                    prop_assert!(ground == Ground::Noise || own == least);
                }
                step => prop_assert_eq!(step == Step::Satisfied, scanned.is_empty()),
            }
        }
    }

    #[test]
    fn it_finds_a_small_model_and_never_says_that_there_is_none(known in problem(), strategy in "walksat|gsat") {
        let result = solved(&known.text, setup("walksat", &[("strategy", &strategy)]));
        prop_assert_eq!(result.verdict, if known.table == 0 { Verdict::Unknown } else { Verdict::Sat });
    }
}

#[test]
fn it_says_why_it_stops() {
    for (option, note) in [
        (("flips", "12"), "After 12 flips"),
        (("noise", "1.5"), "from 0 to 1"),
        (("noise", "0.333333333333x"), "from 0 to 1"),
        (("noise", "0.3333333333333333"), "After 100 flips"),
        (("flips", "many"), "whole number"),
    ] {
        let notes = solved("a, ~a", setup("walksat", &[option])).notes;
        assert!(notes[0].contains(note), "{notes:?}");
    }
}
