//! Propagation in the order that a student picks, and not in that of the watch lists.

use super::{ClauseRef, Solver, Status, Step};
use crate::logic::Lit;

impl Solver {
    /// The clauses that are false, and those that are units with their open literal. It looks at every clause.
    pub fn due_clauses(&self) -> Vec<(ClauseRef, Option<Lit>)> {
        let due = |clause: ClauseRef| {
            let mut open =
                self.arena.lits(clause).iter().copied().filter(|&lit| self.value(lit) != Some(false));
            let (first, second) = (open.next(), open.next());
            (second.is_none() && !self.is_satisfied(clause)).then_some((clause, first))
        };
        let clauses = if self.status == Status::Searching { self.arena.clauses() } else { Vec::new() };
        clauses.into_iter().filter_map(due).collect()
    }

    /// Makes the open literal of a unit clause true.
    pub fn force(&mut self, lit: Lit, clause: ClauseRef) -> Step {
        self.steps += 1;
        self.abandon_pass();
        // A reason watches its true literal, which is how deletion knows it, and the latest of its false ones.
        if self.arena.len(clause) > 1 {
            self.detach(clause);
            let mut lits = self.arena.lits(clause).to_vec();
            let own = lits.iter().position(|&other| other == lit).expect("the literal is of the clause");
            lits.swap(0, own);
            let latest = (1..lits.len()).max_by_key(|&at| self.level_of(lits[at].atom())).unwrap_or(1);
            lits.swap(1, latest);
            self.arena.lits_mut(clause).copy_from_slice(&lits);
            self.attach(clause);
        }
        self.assign(lit, clause);
        Step::Force(lit, self.arena.number(clause))
    }

    /// Takes a false clause as the conflict.
    pub fn declare_conflict(&mut self, clause: ClauseRef) -> Step {
        self.steps += 1;
        self.abandon_pass();
        self.conflict(clause)
    }

    /// Puts the literal whose watches were being visited back in the queue.
    fn abandon_pass(&mut self) {
        if self.pass.take().is_some() {
            self.propagated -= 1;
        }
    }
}
