//! What courses do on paper and solvers do not: a fixed order, pure literals, and learning the negated decisions.

use super::assign::NO_REASON;
use super::{Solver, Step};
use crate::logic::{Atom, Lit};

impl Solver {
    /// Sets the order of the atoms, and the first values that are asked for. No clause may have been added yet.
    pub fn prefer(&mut self, order: &[Atom], first_values: &[Option<bool>]) {
        self.activities.rank(order);
        let asked: Vec<Lit> =
            order.iter().filter_map(|&atom| Some(atom.is(first_values[atom.index()]?))).collect();
        self.phases.save(&asked);
    }

    /// Takes the first false clause as the conflict, or else lets the first unit clause force its literal.
    pub fn propagate_in_clause_order(&mut self) -> Option<Step> {
        self.charge_for_scan();
        let due = self.due_clauses();
        Some(match *due.iter().find(|(_, open)| open.is_none()).or(due.first())? {
            (clause, Some(lit)) => self.force(lit, clause),
            (clause, None) => self.declare_conflict(clause),
        })
    }

    /// Counts the work of looking at every clause.
    pub fn charge_for_scan(&mut self) {
        self.counts.other_work += self.arena.bytes() as u64 / 4;
    }

    /// The literals that are in an open clause, given or learned, while their complements are in none.
    pub fn pure_literals(&self) -> Vec<Lit> {
        let mut occurs = vec![false; self.values.len()];
        for clause in self.arena.clauses().into_iter().filter(|&clause| !self.is_satisfied(clause)) {
            self.arena.lits(clause).iter().for_each(|lit| occurs[lit.index()] = true);
        }
        let open = Atom::first(self.atom_count()).filter(|&atom| self.can_decide(atom));
        open.flat_map(Atom::literals).filter(|&lit| occurs[lit.index()] && !occurs[(!lit).index()]).collect()
    }

    /// Makes a pure literal true, on the current level. Its complement is only in clauses that earlier literals
    /// satisfy, so it is never part of a reason or a conflict, and no analysis meets it.
    pub fn set_pure(&mut self, lit: Lit) -> Step {
        self.steps += 1;
        self.assign(lit, NO_REASON);
        self.pure.push(lit);
        Step::Pure(lit)
    }

    /// Whether the literal is on the trail because it was pure.
    pub fn is_pure(&self, lit: Lit) -> bool {
        self.pure.contains(&lit)
    }

    /// The true literal that the analysis resolves on next, unless it is over.
    pub fn next_pivot(&self) -> Option<Lit> {
        let clause = self.clause_under_way();
        if clause.get(1).is_some_and(|second| self.level_of(second.atom()) == self.level()) {
            return Some(!clause[0]);
        }
        let is_forced = |lit: &Lit| self.reason(lit.atom()).is_some() && clause.contains(&!*lit);
        self.config.learns_decisions.then(|| self.trail.iter().copied().rfind(is_forced)).flatten()
    }
}
