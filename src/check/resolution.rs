//! Checks a derivation by resolution, a step at a time.

use crate::logic::Clauses;
use std::collections::HashSet;

/// Literals are signed numbers. Clauses are numbered from 0: first the given ones, then one for each step.
#[derive(Clone, Debug)]
pub struct ResolutionStep {
    pub positive: usize,
    pub negative: usize,
    pub pivot: i32,
    pub resolvent: Vec<i32>,
}

/// Whether the steps are a derivation, and the empty clause is given or derived.
pub fn is_refutation(given: &Clauses, steps: &[ResolutionStep]) -> bool {
    let has_empty = given.iter().any(<[_]>::is_empty) || steps.iter().any(|step| step.resolvent.is_empty());
    has_empty && is_derivation(given, steps)
}

/// Whether each step gives exactly the resolvent of two earlier clauses.
pub fn is_derivation(given: &Clauses, steps: &[ResolutionStep]) -> bool {
    let mut known: Vec<HashSet<i32>> =
        given.iter().map(|clause| clause.iter().map(|lit| lit.to_dimacs()).collect()).collect();
    for step in steps {
        let (Some(mut left), Some(mut right)) =
            (known.get(step.positive).cloned(), known.get(step.negative).cloned())
        else {
            return false;
        };
        if !left.remove(&step.pivot) || !right.remove(&-step.pivot) {
            return false;
        }
        left.extend(right);
        if left != step.resolvent.iter().copied().collect() {
            return false;
        }
        known.push(left);
    }
    true
}
