//! Bounded variable elimination (Eén and Biere, 2005): an atom's clauses are replaced by their resolvents
//! where that makes few more. The removed clauses are kept, to give the atom a value in a model.

use super::subsume::Occurrences;
use super::{ClauseRef, Solver, Step};
use crate::logic::{Atom, Clauses, Lit, Valuation, sort_by};
use std::rc::Rc;

/// The atoms that have been resolved away, and their clauses.
#[derive(Clone, Default)]
pub struct Eliminated {
    atoms: Vec<bool>,
    /// Each with the eliminated literal first.
    clauses: Rc<Clauses>,
}

impl Eliminated {
    /// Makes room for this many atoms in all.
    pub fn grow_to(&mut self, atom_count: usize) {
        self.atoms.resize(atom_count, false);
    }

    /// Whether the atom has been resolved away.
    #[inline(always)]
    pub fn has(&self, atom: Atom) -> bool {
        self.atoms[atom.index()]
    }

    /// The size of a clone, roughly; the removed clauses are shared.
    pub fn bytes(&self) -> usize {
        self.atoms.len()
    }
}

impl Solver {
    /// After `Satisfied`. Going back through the removed clauses, a false one is mended by its first literal.
    pub fn model(&self) -> Valuation {
        let mut model = Valuation::of(self.atom_count(), self.trail.iter().copied());
        let removed = &self.eliminated.clauses;
        for clause in (0..removed.len()).rev().map(|index| &removed[index]) {
            for lit in clause.iter().filter(|lit| model.is_open(lit.atom())).copied().collect::<Vec<Lit>>() {
                model.set(!lit);
            }
            if !clause.iter().any(|&lit| model.is_true(lit)) {
                model.set(clause[0]);
            }
        }
        model
    }

    /// Restarts, and removes subsumed clauses and then atoms, the cheapest first.
    pub(super) fn eliminate(&mut self) -> Step {
        self.backtrack(0);
        self.clear_fixed();
        let before = self.counts.eliminated;
        // A quarter of the search so far, and enough for some passes over the clauses however short that was.
        let until = self.ticks() + self.ticks() / 4 + self.arena.bytes() as u64 * 20;
        let slack = self.config.tuning.elimination_slack[self.schedule.eliminations.min(3) as usize];
        let mut occurrences = self.occurrences();
        for _ in 0..self.config.tuning.elimination_passes {
            self.subsume(&mut occurrences, until);
            let clause_count = |lit: Lit| occurrences.lists[lit.index()].len().min(0xffff) as u32;
            let resolutions = |atom: Atom| clause_count(atom.is(true)) * clause_count(atom.is(false));
            let touched = Atom::first(self.atom_count()).filter(|atom| occurrences.touched[atom.index()]);
            let mut candidates: Vec<(u32, Atom)> = touched.map(|atom| (resolutions(atom), atom)).collect();
            sort_by(&mut candidates, Ord::cmp);
            for (_, atom) in candidates {
                occurrences.touched[atom.index()] = false;
                if self.can_decide(atom) && !occurrences.is_contradicted && self.ticks() < until {
                    self.try_to_eliminate(&mut occurrences, atom, slack);
                    self.subsume(&mut occurrences, until);
                }
            }
        }
        for clause in self.arena.clauses() {
            if self.arena.lits(clause).iter().any(|lit| self.eliminated.has(lit.atom())) {
                self.delete(clause);
            }
        }
        self.move_clauses();
        self.propagated = 0;
        self.schedule.eliminations += 1;
        self.schedule.eliminate =
            self.counts.conflicts + self.config.tuning.elimination_interval * self.schedule.eliminations;
        Step::Eliminate { atoms: (self.counts.eliminated - before) as usize }
    }

    fn try_to_eliminate(&mut self, occurrences: &mut Occurrences, atom: Atom, slack: usize) {
        for lit in atom.literals() {
            occurrences.lists[lit.index()].retain(|&(clause, _)| !self.arena.is_garbage(clause));
        }
        if occurrences.lists[atom.is(true).index()].len() * occurrences.lists[atom.is(false).index()].len()
            > self.config.tuning.most_resolutions
        {
            return;
        }
        let mut sides = atom.literals().map(|lit| {
            occurrences.lists[lit.index()].iter().map(|entry| (entry.0, false)).collect::<Vec<_>>()
        });
        let has_gate = [0, 1]
            .into_iter()
            .any(|side| self.find_gate(occurrences, atom.literals()[side], &mut sides, side));
        let Some(resolvents) = self.resolvents(occurrences, atom, &sides, has_gate, slack) else {
            return;
        };
        resolvents.iter().for_each(|resolvent| self.add_listed(occurrences, resolvent));
        for (side, lit) in sides.iter().zip(atom.literals()) {
            for &(clause, _) in side {
                let others = self.arena.lits(clause).iter().copied().filter(|&other| other != lit);
                Rc::make_mut(&mut self.eliminated.clauses)
                    .push(&[lit].into_iter().chain(others).collect::<Vec<Lit>>());
                self.delete_listed(occurrences, clause);
            }
        }
        self.eliminated.atoms[atom.index()] = true;
        self.counts.eliminated += 1;
    }

    /// Looks for clauses that say `output ↔ a ∧ b ∧ …`, and flags them. Then only the resolvents of one that is
    /// flagged and one that is not are needed, as the others follow from those.
    fn find_gate(
        &self,
        occurrences: &mut Occurrences,
        output: Lit,
        sides: &mut [Vec<(ClauseRef, bool)>; 2],
        side: usize,
    ) -> bool {
        let input = |clause: ClauseRef| match *self.arena.lits(clause) {
            [first, second] => Some(if first == !output { second } else { first }),
            _ => None,
        };
        let inputs: Vec<Lit> = sides[1 - side].iter().filter_map(|entry| input(entry.0)).collect();
        occurrences.mark(&inputs, true);
        let is_base = |clause| {
            self.arena.lits(clause).iter().all(|&lit| lit == output || occurrences.marks[(!lit).index()])
        };
        let base = sides[side].iter().position(|entry| is_base(entry.0));
        occurrences.mark(&inputs, false);
        let Some(base) = base else {
            return false;
        };
        sides[side][base].1 = true;
        let base = self.arena.lits(sides[side][base].0);
        sides[1 - side]
            .iter_mut()
            .for_each(|entry| entry.1 = input(entry.0).is_some_and(|lit| base.contains(&!lit)));
        true
    }

    /// Nothing, if they are too many or one is too long.
    fn resolvents(
        &mut self,
        occurrences: &mut Occurrences,
        atom: Atom,
        sides: &[Vec<(ClauseRef, bool)>; 2],
        has_gate: bool,
        slack: usize,
    ) -> Option<Clauses> {
        let most = sides[0].len() + sides[1].len() + slack;
        let mut resolvents = Clauses::default();
        let mut resolvent: Vec<Lit> = Vec::new();
        for &(first, first_is_gate) in &sides[0] {
            let own = self.arena.lits(first);
            occurrences.mark(own, true);
            let mut fits = true;
            for &(second, _) in sides[1].iter().filter(|entry| !has_gate || entry.1 != first_is_gate) {
                let others = self.arena.lits(second);
                self.counts.other_work += others.len() as u64;
                if others.iter().any(|&lit| lit.atom() != atom && occurrences.marks[(!lit).index()]) {
                    continue;
                }
                resolvent.clear();
                resolvent
                    .extend(own.iter().chain(others.iter().filter(|lit| !occurrences.marks[lit.index()])));
                resolvent.retain(|lit| lit.atom() != atom && self.values[lit.index()] >= 0);
                if resolvent.iter().all(|lit| self.values[lit.index()] == 0) {
                    resolvents.push(&resolvent);
                    fits =
                        resolvents.len() <= most && resolvent.len() <= self.config.tuning.longest_resolvent;
                    if !fits {
                        break;
                    }
                }
            }
            occurrences.mark(own, false);
            if !fits {
                return None;
            }
        }
        Some(resolvents)
    }
}
