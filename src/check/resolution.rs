//! Checks a resolution refutation, a step at a time.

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

/// Whether each step gives exactly the resolvent of two earlier clauses, and the empty clause is among them all.
pub fn is_refutation(given: &Clauses, steps: &[ResolutionStep]) -> bool {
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
    known.iter().any(HashSet::is_empty)
}
