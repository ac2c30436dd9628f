use super::machine::Rewriter;
use super::term::{Symbol, Term};
use crate::logic::Connective;
use crate::testing::{finished, judged, problem, seeded, setup, story, task};
use crate::trace::{Coach, Finding, Machine};
use proptest::prelude::*;

fn truth_table(term: &Term) -> Vec<bool> {
    let value = |row: u32| {
        let mut values = vec![false; term.len()];
        for at in (0..term.len()).rev() {
            values[at] = match term.symbols[at] {
                Symbol::Constant(value) => value,
                Symbol::Atom(atom) => row >> atom.0 & 1 == 1,
                Symbol::Not => !values[at + 1],
                Symbol::Join(connective, _) => term
                    .operands(at)
                    .map(|operand| values[operand])
                    .reduce(|a, b| connective.apply(a, b))
                    .unwrap(),
            };
        }
        values[0]
    };
    (0..64).map(value).collect()
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn each_law_keeps_equivalence_and_the_end_is_normal(known in problem(), is_cnf in any::<bool>(), picks in any::<[usize; 10]>()) {
        let outer = if is_cnf { Connective::And } else { Connective::Or };
        let mut rewriter = Rewriter::new(&task(&known.text, &[]), outer).unwrap();
        let table = truth_table(&rewriter.term);
        prop_assert_eq!(table.iter().filter(|&&value| value).count() as u32, known.table.count_ones());
        let mut picks = picks.into_iter();
        while rewriter.outcome().is_none() && rewriter.term.len() < 400 {
            let chosen = picks.next().and_then(|pick| {
                let offers = rewriter.offers();
                Some(judged(&rewriter, &offers.get(pick % offers.len().max(1))?.id))
            });
            rewriter.take_step(chosen);
            prop_assert_eq!(&truth_table(&rewriter.term), &table);
        }
        if rewriter.outcome().is_some_and(|outcome| !matches!(outcome.finding, Finding::GaveUp)) {
            let term = &rewriter.term;
            let mut members = term.members(0, outer).into_iter().flat_map(|group| term.members(group, outer.dual()));
            prop_assert!(term.len() == 1 || members.all(|member| term.literal(member).is_some()));
        }
    }
}

#[test]
fn the_lecture_example_ends_in_two_clauses() {
    let mut session = finished("¬((A → B) ∧ (B ↔ C))", setup("cnf", &[]));
    let narrated = story(&mut session);
    assert!(
        narrated.iter().any(|(_, sentence)| sentence.starts_with("A ∨ ¬C ∨ ¬B is subsumed by")),
        "{narrated:#?}"
    );
    assert_eq!(narrated.iter().filter(|(_, sentence)| sentence.contains("negation normal form")).count(), 1);
    let results = session.frame(u32::MAX, &Default::default()).scene.results;
    assert_eq!(results, [("CNF", "(A ∨ B ∨ C) ∧ (¬B ∨ ¬C)".to_string())]);
}
