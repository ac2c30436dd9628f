//! The trail: giving values, and taking them back.

use super::{ClauseRef, Solver, Status, Step};
use crate::logic::{Atom, Lit};

pub const NO_REASON: ClauseRef = ClauseRef(u32::MAX);

/// When and why an atom got its value.
#[derive(Clone, Copy)]
pub struct Assignment {
    pub level: u32,
    pub reason: ClauseRef,
}

impl Default for Assignment {
    fn default() -> Self {
        Assignment { level: 0, reason: NO_REASON }
    }
}

impl Solver {
    /// Nothing while its atom is open.
    #[inline(always)]
    pub fn value(&self, lit: Lit) -> Option<bool> {
        let value = self.values[lit.index()];
        (value != 0).then_some(value > 0)
    }

    /// The current decision level.
    #[inline(always)]
    pub fn level(&self) -> usize {
        self.level_starts.len()
    }

    /// The level at which the atom got its value. It means nothing for an open atom.
    #[inline(always)]
    pub fn level_of(&self, atom: Atom) -> usize {
        self.assignments[atom.index()].level as usize
    }

    /// Decisions have none, and literals of level 0 may have lost theirs.
    #[inline(always)]
    pub fn reason(&self, atom: Atom) -> Option<ClauseRef> {
        Some(self.assignments[atom.index()].reason).filter(|&reason| reason != NO_REASON)
    }

    /// Whether the clause has a true literal.
    pub(super) fn is_satisfied(&self, clause: ClauseRef) -> bool {
        self.arena.lits(clause).iter().any(|lit| self.values[lit.index()] > 0)
    }

    /// Makes an open literal true at the current level, and puts it in the queue.
    #[inline(always)]
    pub(super) fn assign(&mut self, lit: Lit, reason: ClauseRef) {
        debug_assert!(self.value(lit).is_none(), "an atom is assigned twice");
        self.values[lit.index()] = 1;
        self.values[(!lit).index()] = -1;
        self.assignments[lit.atom().index()] = Assignment { level: self.level() as u32, reason };
        self.trail.push(lit);
    }

    /// Makes an open literal true, as the decision of a new level.
    pub(super) fn open_level(&mut self, lit: Lit) {
        self.level_starts.push(self.trail.len());
        self.assign(lit, NO_REASON);
    }

    /// Takes back the levels above `level`, and remembers their values as phases.
    pub(super) fn backtrack(&mut self, level: usize) {
        if let Some(&start) = self.level_starts.get(level).filter(|_| self.config.phase_saving) {
            self.phases.save(&self.trail[start..]);
        }
        self.unassign(level);
    }

    /// As `backtrack`, leaving the phases as they are.
    pub(super) fn unassign(&mut self, level: usize) {
        let Some(&start) = self.level_starts.get(level) else {
            return;
        };
        for &lit in &self.trail[start..] {
            self.values[lit.index()] = 0;
            self.values[(!lit).index()] = 0;
            self.activities.insert(lit.atom());
        }
        if !self.pure.is_empty() {
            self.pure.retain(|lit| self.values[lit.index()] > 0);
        }
        self.trail.truncate(start);
        self.level_starts.truncate(level);
        self.propagated = self.propagated.min(start);
    }

    /// Deals with the next unit or empty clause that is not satisfied.
    #[inline(always)]
    pub(super) fn short_clause(&mut self) -> Option<Step> {
        while let Some(clause) = self.short_clauses.pop() {
            match *self.arena.lits(clause) {
                [lit] if self.value(lit) == Some(true) => {}
                [lit] if self.value(lit).is_none() => {
                    self.assign(lit, clause);
                    return Some(Step::Force(lit, self.arena.number(clause)));
                }
                _ => return Some(self.conflict(clause)),
            }
        }
        None
    }

    /// Deals with a false clause: at level 0 the search is lost, and otherwise it is analysed.
    pub(super) fn conflict(&mut self, clause: ClauseRef) -> Step {
        self.counts.conflicts += 1;
        if self.level() == 0 {
            self.analysis.conflict = Some(clause);
            self.status = Status::Contradicted;
        } else {
            self.begin_analysis(clause);
        }
        Step::Conflict(self.arena.number(clause))
    }

    /// Adds a clause that follows from the others, at level 0.
    pub(super) fn derive(&mut self, lits: &[Lit], glue: Option<u32>) -> ClauseRef {
        self.proof.add(lits);
        self.arena.add(lits, glue)
    }

    /// Deletes a clause, in the proof too.
    pub(super) fn delete(&mut self, clause: ClauseRef) {
        self.proof.delete(self.arena.lits(clause));
        self.arena.set_garbage(clause);
    }
}
