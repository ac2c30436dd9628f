use super::machine::{Eliminator, Step};
use crate::logic::Lit;
use crate::testing::{
    FIVE_CLAUSES, clause_set, columns, finished, model_text, restricted, seeded, setup, story, task,
};
use crate::trace::Machine;
use proptest::prelude::*;

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn what_is_left_after_a_bucket_is_the_problem_with_its_atom_quantified_away(known in clause_set(), order in "[a-f] [a-f]") {
        let task = task(&known.text, &[("order", &order)]);
        let (mut machine, columns, mut expected) = (Eliminator::new(&task), columns(&task.problem.atoms), known.table);
        let of_literal = |lit: &Lit| if lit.is_positive() { columns[lit.atom().index()] } else { !columns[lit.atom().index()] };
        while machine.outcome().is_none() {
            if let Step::Take(atom) = machine.step() {
                let place = columns[atom.index()].trailing_zeros().ilog2() as usize;
                expected = restricted(expected, place, true) | restricted(expected, place, false);
            }
            if machine.pairs_left().next().is_none() {
                let of_clause = |&clause: &usize| machine.clauses[clause].lits.iter().map(of_literal).fold(0, |any, table| any | table);
                prop_assert_eq!(machine.left.iter().map(of_clause).fold(u64::MAX, |all, table| all & table), expected);
            }
        }
    }
}

#[test]
fn five_clauses_go_down_the_buckets_and_back() {
    let mut session = finished(FIVE_CLAUSES, setup("elimination", &[]));
    let sentences: Vec<String> = story(&mut session).into_iter().map(|step| step.1).collect();
    assert_eq!(sentences[1], "{K, L} and {¬K, ¬L} give {L, ¬L}, which is a tautology.");
    assert_eq!(sentences[2], "{K, ¬M} and {¬K, ¬L} give {¬L, ¬M}, which falls into the bucket of L.");
    assert_eq!(model_text(&session), "K ¬L M R");
}

#[test]
fn the_atom_with_fewest_resolvents_can_go_first() {
    let steps = story(&mut finished(FIVE_CLAUSES, setup("elimination", &[("heuristic", "fewest")])));
    assert!(steps[0].1.starts_with("The bucket of R"), "{steps:?}");
}
