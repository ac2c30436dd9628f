use super::derivation::Derivation;
use super::linear::Linear;
use super::saturation::Saturation;
use crate::check::is_refutation;
use crate::session::Verdict;
use crate::testing::{clause_set, seeded, setup, solved, task};
use crate::trace::{Finding, Machine};
use proptest::prelude::*;

fn resolvents(text: &str, first: usize, second: usize) -> Vec<String> {
    let derivation = Derivation::new(&task(text, &[]));
    derivation.pairs(first, second).map(|pair| derivation.text(&derivation.resolvent(pair))).collect()
}

#[test]
fn one_pivot_is_resolved_at_a_time() {
    assert_eq!(resolvents("{A, B}, {¬A, ¬B}", 0, 1), ["{B, ¬B}", "{A, ¬A}"]);
    assert_eq!(resolvents("{{A, ¬A}}", 0, 0), ["{A, ¬A}"]);
}

#[test]
fn input_resolution_is_complete_for_horn_clauses_only() {
    let verdict = |text, strategy| solved(text, setup("resolution", &[("strategy", strategy)])).verdict;
    let all_four = "{A,B},{A,¬B},{¬A,B},{¬A,¬B}";
    assert_eq!(verdict(all_four, "linear"), Verdict::Unsat);
    assert_eq!(verdict(all_four, "input"), Verdict::Unknown);
    assert_eq!(verdict("{A},{B},{A,¬B},{¬A,B},{¬A,¬B}", "input"), Verdict::Unsat);
    assert_eq!(verdict("{A},{¬A,B},{¬C,¬B}", "input"), Verdict::Sat);
}

fn finding(mut machine: impl Machine) -> Finding {
    machine.rush(u64::MAX);
    machine.outcome().unwrap().finding.clone()
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn refutations_pass_the_checker_and_corrupted_ones_fail(known in clause_set(), pick in any::<usize>()) {
        let task = task(&known.text, &[]);
        let clauses = &task.clause_form().clauses;
        for found in [finding(Saturation::new(&task)), finding(Linear::new(&task, true))] {
            prop_assert_eq!(matches!(found, Finding::Refuted(_)), known.table == 0);
            let Finding::Refuted(steps) = found else { continue };
            prop_assert!(is_refutation(clauses, &steps));
            for damage in 0..4 * usize::from(!steps.is_empty()) {
                let mut damaged = steps.clone();
                let step = &mut damaged[pick % steps.len()];
                match damage {
                    0 if step.resolvent.is_empty() => step.resolvent.push(1),
                    0 => drop(step.resolvent.pop()),
                    1 => step.pivot = 99,
                    2 => step.positive = clauses.len() + steps.len(),
                    _ => drop(damaged.pop()),
                }
                let has_empty = clauses.iter().any(<[_]>::is_empty);
                prop_assert!(!is_refutation(clauses, &damaged) || (damage == 3 && has_empty));
            }
        }
    }

    /// Chang's theorem: a set has an input refutation exactly if unit propagation refutes it.
    #[test]
    fn an_input_refutation_is_found_whenever_one_exists(known in clause_set()) {
        let task = task(&known.text, &[]);
        let mut clauses: Vec<Vec<_>> = task.clause_form().clauses.iter().map(Vec::from).collect();
        while let Some(unit) = clauses.iter().find(|clause| clause.len() == 1).map(|clause| clause[0]) {
            clauses.retain(|clause| !clause.contains(&unit));
            clauses.iter_mut().for_each(|clause| clause.retain(|&lit| lit != !unit));
        }
        prop_assert_eq!(matches!(finding(Linear::new(&task, false)), Finding::Refuted(_)), clauses.iter().any(Vec::is_empty));
    }
}
