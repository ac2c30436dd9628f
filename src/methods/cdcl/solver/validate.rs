//! Checks the invariants that the solver's header states.

use super::Solver;
use super::analyze::Mark;
use crate::logic::{Atom, Lit};

impl Solver {
    /// Panics unless all invariants hold. It looks at every clause and watch.
    pub fn validate(&self) {
        self.validate_clauses();
        self.validate_watches();
        self.validate_trail();
        if !self.is_analyzing() {
            assert!(self.analysis.marks.iter().all(|&mark| mark == Mark::None), "marks outlast an analysis");
        }
    }

    fn validate_clauses(&self) {
        let literal_count = self.atom_count() * 2;
        assert_eq!((self.values.len(), self.watches.len()), (literal_count, literal_count));
        for clause in self.arena.clauses() {
            let lits = self.arena.lits(clause);
            for (at, lit) in lits.iter().enumerate() {
                assert!(lit.index() < literal_count, "a clause has an unknown atom");
                assert!(!lits[..at].contains(lit), "a clause repeats a literal");
            }
        }
    }

    fn validate_watches(&self) {
        let mut expected = Vec::new();
        for clause in self.arena.clauses() {
            if let [first, second, ..] = *self.arena.lits(clause) {
                expected.extend([(first, clause), (second, clause)]);
            }
        }
        let mut found = Vec::new();
        for lit in Atom::first(self.atom_count()).flat_map(Atom::literals) {
            for watch in &self.watches[lit.index()] {
                let lits = self.arena.lits(watch.clause());
                assert!(
                    watch.blocker != lit && lits.contains(&watch.blocker),
                    "a blocker is not of its clause"
                );
                assert_eq!(watch.is_binary(), lits.len() == 2);
                found.push((lit, watch.clause()));
            }
        }
        expected.sort_unstable();
        found.sort_unstable();
        assert_eq!(found, expected, "the watches are not the first two literals of each clause");
    }

    fn validate_trail(&self) {
        assert_eq!(self.values.iter().filter(|&&value| value != 0).count(), self.trail.len() * 2);
        assert!(self.propagated <= self.trail.len() && self.level_starts.is_sorted());
        for (at, &lit) in self.trail.iter().enumerate() {
            assert_eq!((self.value(lit), self.value(!lit)), (Some(true), Some(false)));
            assert_eq!(self.level_of(lit.atom()), self.level_starts.partition_point(|&start| start <= at));
            if let Some(reason) = self.reason(lit.atom()) {
                let lits = self.arena.lits(reason);
                let is_earlier = |&other: &Lit| other == lit || self.trail[..at].contains(&!other);
                assert!(
                    lits.contains(&lit) && lits.iter().all(is_earlier),
                    "a reason does not force its literal"
                );
            }
        }
    }
}
