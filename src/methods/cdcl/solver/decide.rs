//! Decisions, and assumptions, which come before them.

use super::{Solver, Status, Step};
use crate::logic::{Atom, Lit};

impl Solver {
    /// The open atom with the highest activity.
    pub(super) fn best_atom(&mut self) -> Option<Atom> {
        loop {
            let atom = self.activities.top()?;
            if self.can_decide(atom) {
                return Some(atom);
            }
            self.activities.pop();
        }
    }

    /// Decides the chosen literal or else the best one. With no atom left, the search has a model.
    pub(super) fn decide(&mut self, chosen: Option<Lit>) -> Step {
        let default = |solver: &mut Solver| {
            solver.best_atom().map(|atom| solver.phases.literal(atom, solver.restarts.is_stable))
        };
        let Some(lit) = chosen.or_else(|| default(self)) else {
            self.status = Status::Satisfied;
            return Step::Satisfied;
        };
        self.counts.decisions += 1;
        self.open_level(lit);
        Step::Decide { lit, by_user: chosen.is_some() }
    }

    /// Assumption n has level n + 1 to itself, even if it is true already.
    pub(super) fn assume(&mut self, lit: Lit) -> Step {
        match self.value(lit) {
            None => self.open_level(lit),
            Some(true) => self.level_starts.push(self.trail.len()),
            Some(false) => {
                self.failed = self.decisions_behind(&[lit]);
                self.failed.push(lit);
                self.status = Status::AssumptionsFail;
                return Step::AssumptionFails(lit);
            }
        }
        Step::Assume(lit)
    }
}
