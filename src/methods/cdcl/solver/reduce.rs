//! Deleting learned clauses, in three tiers by glue, and collecting the garbage.

use super::assign::NO_REASON;
use super::{ClauseRef, Solver, Step};
use crate::logic::{Lit, sort_by};
use std::cmp::Reverse;

impl Solver {
    fn is_reason(&self, clause: ClauseRef) -> bool {
        self.arena
            .lits(clause)
            .iter()
            .take(2)
            .any(|&lit| self.value(lit) == Some(true) && self.reason(lit.atom()) == Some(clause))
    }

    /// Deletes most of the learned clauses that have run out of grace, the least useful first.
    pub(super) fn reduce(&mut self) -> Step {
        let tuning = self.config.tuning;
        let mut candidates = Vec::new();
        for clause in self.arena.clauses() {
            let (glue, length) = (self.arena.glue(clause), self.arena.len(clause));
            if !self.arena.is_learned(clause) || glue <= tuning.core_glue || length <= 2 {
                continue;
            }
            match self.arena.grace(clause) {
                0 if self.is_reason(clause) => {}
                // Sorted by this, the least useful come first; of equals, the oldest.
                0 => candidates.push((Reverse((glue.min(0xffff) as u16, length.min(0xffff) as u16)), clause)),
                grace => self.arena.set_grace(clause, grace - 1),
            }
        }
        sort_by(&mut candidates, Ord::cmp);
        let deleted = (candidates.len() as f64 * tuning.reduce_share).ceil() as usize;
        candidates[..deleted].iter().for_each(|&(_, clause)| self.delete(clause));
        self.counts.deleted += deleted as u64;
        self.collect_garbage();
        self.schedule.reductions += 1;
        self.schedule.reduce =
            self.counts.conflicts + tuning.reduce_interval * (self.schedule.reductions + 1);
        Step::Reduce { deleted }
    }

    /// Deletes the clauses that level 0 satisfies; at level 0, also takes its false literals out of the rest.
    pub(super) fn clear_fixed(&mut self) {
        let fixed = self.level_starts.first().copied().unwrap_or(self.trail.len());
        if fixed == self.schedule.fixed {
            return;
        }
        // A checker forgets a literal when its reason is deleted, so each gets a unit clause of its own.
        // A pure one does not follow from the clauses, and no proof needs it.
        for at in std::mem::replace(&mut self.schedule.fixed, fixed)..fixed {
            if !self.is_pure(self.trail[at]) {
                self.proof.add(&[self.trail[at]]);
            }
            self.assignments[self.trail[at].atom().index()].reason = NO_REASON;
        }
        for clause in self.arena.clauses() {
            let is_fixed = |lit: Lit, value| self.value(lit) == Some(value) && self.level_of(lit.atom()) == 0;
            let lits = self.arena.lits(clause);
            if lits.iter().any(|&lit| is_fixed(lit, true)) {
                self.delete(clause);
            } else if self.level() == 0 && lits.iter().any(|&lit| is_fixed(lit, false)) {
                let shorter: Vec<Lit> = lits.iter().copied().filter(|&lit| !is_fixed(lit, false)).collect();
                self.derive(&shorter, self.arena.is_learned(clause).then(|| self.arena.glue(clause)));
                self.delete(clause);
            }
        }
    }

    /// Needs an empty queue, unless the caller propagates level 0 again.
    pub(super) fn collect_garbage(&mut self) {
        self.clear_fixed();
        self.move_clauses();
    }

    /// Compacts the arena, and makes every reason and watch point at the new places.
    pub(super) fn move_clauses(&mut self) {
        let (old, new) = self.arena.compact();
        self.counts.other_work += old.len() as u64 * 2;
        for lit in &self.trail {
            let reason = &mut self.assignments[lit.atom().index()].reason;
            *reason = old.binary_search(reason).map_or(NO_REASON, |at| new[at]);
        }
        self.watches.iter_mut().for_each(Vec::clear);
        self.short_clauses.clear();
        // Binary clauses first: they are the cheapest to visit, and make the shortest reasons.
        for is_binary in [true, false] {
            for &clause in &new {
                if (self.arena.len(clause) == 2) == is_binary {
                    self.attach(clause);
                }
            }
        }
    }
}
