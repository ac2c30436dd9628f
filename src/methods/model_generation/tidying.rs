//! The clauses that add nothing, and that a lecture drops before it starts.

use crate::logic::{ClauseForm, Lit};

/// The search for subsumed clauses stops after so many comparisons, and the rest stay.
const MOST_COMPARISONS: usize = 20_000_000;

/// A clause that goes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Needless {
    pub clause: u32,
    /// The clause that subsumes it, which stays. A tautology has none.
    pub by: Option<u32>,
}

/// The tautologies, and then the subsumed clauses. Of equal ones the first stays.
pub fn needless_clauses(form: &ClauseForm) -> Vec<Needless> {
    let mut holds = vec![false; form.atom_count * 2];
    let mut starting_with: Vec<Vec<u32>> = vec![Vec::new(); holds.len()];
    for (clause, lits) in (0..).zip(form.clauses.iter()) {
        lits.iter().take(1).for_each(|first| starting_with[first.index()].push(clause));
    }
    // The shortest subsumer, and of those the first, is itself subsumed by none.
    let rank = |clause: u32| (form.clauses[clause as usize].len(), clause);
    let (mut tautologies, mut subsumed, mut comparisons) = (Vec::new(), Vec::new(), 0);
    for (clause, lits) in (0..).zip(form.clauses.iter()) {
        lits.iter().for_each(|lit| holds[lit.index()] = true);
        let is_held = |lit: &Lit| holds[lit.index()];
        if lits.iter().any(|&lit| is_held(&!lit)) {
            tautologies.push(Needless { clause, by: None });
        } else if comparisons < MOST_COMPARISONS {
            let others = lits
                .iter()
                .flat_map(|lit| &starting_with[lit.index()])
                .copied()
                .inspect(|_| comparisons += 1);
            let within = others.filter(|&other| form.clauses[other as usize].iter().all(is_held));
            let by = within.min_by_key(|&other| rank(other)).filter(|&other| other != clause);
            subsumed.extend(by.map(|_| Needless { clause, by }));
        }
        lits.iter().for_each(|lit| holds[lit.index()] = false);
    }
    [tautologies, subsumed].concat()
}
