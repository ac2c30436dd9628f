//! The clauses as simplified by the trail, kept up to date by counting.
//! A clause is open while none of its literals is true.
//!
//! Invariant: the tallies, the counts of open occurrences, and the sets of units and conflicts are those that a scan
//! of the clauses under the trail would give.

use super::{Cause, IndexSet, Instance, Trail};
use crate::logic::{Atom, Lit};
use std::rc::Rc;

#[derive(Clone, Copy)]
struct Tally {
    true_literals: u32,
    not_false: u32,
}

/// The trail, and the counts that follow from it.
#[derive(Clone)]
pub struct Residual {
    pub instance: Instance,
    pub trail: Trail,
    occurrences: Rc<Vec<Vec<u32>>>,
    tallies: Vec<Tally>,
    /// For each literal, how many open clauses hold it.
    open_occurrences: Vec<u32>,
    pub open_clauses: usize,
    units: IndexSet,
    conflicts: IndexSet,
    /// Clauses looked at, to assign a literal, to take it back or to choose one.
    pub effort: u64,
}

impl Residual {
    /// With no atom assigned.
    pub fn new(instance: Instance) -> Self {
        let form = instance.form.clone();
        let occurrences = form.clauses.occurrences(form.atom_count);
        let tally = |clause: &[Lit]| Tally { true_literals: 0, not_false: clause.len() as u32 };
        let mut state = Residual {
            instance,
            trail: Trail::new(form.atom_count),
            tallies: form.clauses.iter().map(tally).collect(),
            open_occurrences: occurrences.iter().map(|list| list.len() as u32).collect(),
            occurrences: Rc::new(occurrences),
            open_clauses: form.clauses.len(),
            units: IndexSet::new(form.clauses.len()),
            conflicts: IndexSet::new(form.clauses.len()),
            effort: 0,
        };
        (0..form.clauses.len() as u32).for_each(|clause| state.classify(clause));
        state
    }

    /// The size of a clone, roughly.
    pub fn bytes(&self) -> usize {
        self.trail.bytes() + self.tallies.len() * 9 + self.open_occurrences.len() * 4
    }

    /// The first clause whose literals are all false.
    #[inline(always)]
    pub fn first_conflict(&self) -> Option<u32> {
        self.conflicts.first()
    }

    /// The first open clause with one literal left, and that literal.
    pub fn first_unit(&self) -> Option<(u32, Lit)> {
        let clause = self.units.first()?;
        debug_assert_eq!(self.open_literals(clause).count(), 1);
        Some((clause, self.open_literals(clause).next()?))
    }

    /// The first literal that is in an open clause while its complement is in none.
    pub fn first_pure(&self) -> Option<Lit> {
        let is_pure = |&lit: &Lit| self.open_occurrences(lit) > 0 && self.open_occurrences(!lit) == 0;
        self.relevant_atoms().flat_map(Atom::literals).find(is_pure)
    }

    /// What is left of the clause.
    pub fn open_literals(&self, clause: u32) -> impl Iterator<Item = Lit> {
        let lits = self.instance.form.clauses[clause as usize].iter().copied();
        lits.filter(|lit| self.trail.valuation.is_open(lit.atom()))
    }

    /// The open clauses, each with the number of literals that it has left.
    pub fn open(&self) -> impl Iterator<Item = (u32, u32)> {
        (0..)
            .zip(&self.tallies)
            .filter(|(_, tally)| tally.true_literals == 0)
            .map(|(at, tally)| (at, tally.not_false))
    }

    /// Whether the clause has no true literal.
    pub fn is_open(&self, clause: u32) -> bool {
        self.tallies[clause as usize].true_literals == 0
    }

    /// The clauses that hold the literal, open or not.
    pub fn occurrences(&self, lit: Lit) -> &[u32] {
        &self.occurrences[lit.index()]
    }

    /// The open clauses that hold the literal.
    pub fn open_clauses_with(&self, lit: Lit) -> impl Iterator<Item = u32> {
        self.occurrences(lit)
            .iter()
            .copied()
            .filter(|&clause| self.tallies[clause as usize].true_literals == 0)
    }

    /// How many open clauses hold the literal.
    pub fn open_occurrences(&self, lit: Lit) -> u32 {
        self.open_occurrences[lit.index()]
    }

    /// Whether the atom is still in the simplified clauses.
    pub fn is_relevant(&self, atom: Atom) -> bool {
        self.trail.valuation.is_open(atom)
            && atom.literals().iter().any(|&lit| self.open_occurrences(lit) > 0)
    }

    /// The atoms that are still in the simplified clauses, in natural order.
    pub fn relevant_atoms(&self) -> impl Iterator<Item = Atom> {
        Atom::first(self.instance.form.atom_count).filter(|&atom| self.is_relevant(atom))
    }

    /// Makes an open literal true.
    pub fn assign(&mut self, lit: Lit, cause: Cause) {
        self.trail.push(lit, cause);
        self.count(lit, 1);
    }

    /// Takes back all but the first `length` literals of the trail.
    pub fn undo_to(&mut self, length: usize) {
        while self.trail.len() > length {
            let lit = self.trail.pop();
            self.count(lit, -1);
        }
    }

    /// Counts `lit` as true, with a `change` of 1, or no longer, with -1.
    fn count(&mut self, lit: Lit, change: i32) {
        let (occurrences, form) = (self.occurrences.clone(), self.instance.form.clone());
        for &clause in &occurrences[lit.index()] {
            let tally = &mut self.tallies[clause as usize];
            let was_open = tally.true_literals == 0;
            tally.true_literals = tally.true_literals.wrapping_add_signed(change);
            if was_open || tally.true_literals == 0 {
                self.open_clauses = self.open_clauses.wrapping_add_signed(-change as isize);
                let lits = &form.clauses[clause as usize];
                for other in lits {
                    let count = &mut self.open_occurrences[other.index()];
                    *count = count.wrapping_add_signed(-change);
                }
                self.effort += lits.len() as u64 / 4;
                self.classify(clause);
            }
        }
        for &clause in &occurrences[(!lit).index()] {
            let tally = &mut self.tallies[clause as usize];
            tally.not_false = tally.not_false.wrapping_add_signed(-change);
            if tally.true_literals == 0 && tally.not_false <= 2 {
                self.classify(clause);
            }
        }
        self.effort += 1 + (occurrences[lit.index()].len() + occurrences[(!lit).index()].len()) as u64;
    }

    #[inline(always)]
    fn classify(&mut self, clause: u32) {
        let Tally { true_literals, not_false } = self.tallies[clause as usize];
        self.units.set(clause, true_literals == 0 && not_false == 1);
        self.conflicts.set(clause, not_false == 0);
    }
}
