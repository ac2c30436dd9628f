//! Values for all atoms, and what they make of the clauses.
//!
//! Invariant: `true_literals` and `false_clauses` are what a scan of the clauses would give. A tautology is in no
//! list of occurrences, since no flip changes it.

use crate::logic::{Atom, ClauseForm, Lit, Valuation};
use std::rc::Rc;

/// A total valuation, with the counts that make a flip quick.
#[derive(Clone)]
pub struct Tally {
    occurrences: Rc<Vec<Vec<u32>>>,
    pub valuation: Valuation,
    true_literals: Vec<u32>,
    /// In no order.
    pub false_clauses: Vec<u32>,
    /// For a false clause, its place among those.
    places: Vec<u32>,
}

impl Tally {
    /// With every atom false.
    pub fn new(form: &ClauseForm) -> Self {
        let mut occurrences = form.clauses.occurrences(form.atom_count);
        let mut is_tautology = vec![false; form.clauses.len()];
        for [positive, negative] in
            Atom::first(form.atom_count).map(|atom| atom.literals().map(|lit| &occurrences[lit.index()]))
        {
            positive
                .iter()
                .filter(|clause| negative.binary_search(clause).is_ok())
                .for_each(|&clause| is_tautology[clause as usize] = true);
        }
        occurrences.iter_mut().for_each(|list| list.retain(|&clause| !is_tautology[clause as usize]));
        let negative = |lits: &[Lit]| lits.iter().filter(|lit| !lit.is_positive()).count() as u32;
        let mut tally = Tally {
            occurrences: Rc::new(occurrences),
            valuation: Valuation::of(
                form.atom_count,
                Atom::first(form.atom_count).map(|atom| atom.is(false)),
            ),
            true_literals: form.clauses.iter().map(negative).collect(),
            false_clauses: Vec::new(),
            places: vec![0; form.clauses.len()],
        };
        for clause in 0..form.clauses.len() as u32 {
            if tally.is_false(clause) {
                tally.note_false(clause);
            }
        }
        tally
    }

    /// The size of a clone, roughly.
    pub fn bytes(&self) -> usize {
        self.places.len() * 9 + self.valuation.atom_count() * 2
    }

    /// Whether no literal of the clause is true.
    pub fn is_false(&self, clause: u32) -> bool {
        self.true_literals[clause as usize] == 0
    }

    /// The atom's literal that is true.
    pub fn literal(&self, atom: Atom) -> Lit {
        atom.is(self.valuation.is_true(atom.is(true)))
    }

    /// The number of clauses that mention the atom.
    pub fn occurrence_count(&self, atom: Atom) -> usize {
        atom.literals().iter().map(|lit| self.occurrences[lit.index()].len()).sum()
    }

    /// The true clauses that flipping the atom would make false.
    pub fn broken_by(&self, atom: Atom) -> impl Iterator<Item = u32> {
        let holders = self.occurrences[self.literal(atom).index()].iter().copied();
        holders.filter(|&clause| self.true_literals[clause as usize] == 1)
    }

    /// How many those are.
    pub fn breaks(&self, atom: Atom) -> usize {
        self.broken_by(atom).count()
    }

    /// How many false clauses it would make true.
    pub fn mends(&self, atom: Atom) -> usize {
        self.occurrences[(!self.literal(atom)).index()]
            .iter()
            .filter(|&&clause| self.is_false(clause))
            .count()
    }

    /// By how much the number of true clauses would grow.
    pub fn gain(&self, atom: Atom) -> isize {
        self.mends(atom) as isize - self.breaks(atom) as isize
    }

    fn note_false(&mut self, clause: u32) {
        self.places[clause as usize] = self.false_clauses.len() as u32;
        self.false_clauses.push(clause);
    }

    /// Gives the atom its other value.
    pub fn flip(&mut self, atom: Atom) {
        let (old, occurrences) = (self.literal(atom), self.occurrences.clone());
        self.valuation.set(!old);
        for &clause in &occurrences[(!old).index()] {
            if self.is_false(clause) {
                let place = self.places[clause as usize];
                self.false_clauses.swap_remove(place as usize);
                self.false_clauses
                    .get(place as usize)
                    .into_iter()
                    .for_each(|&moved| self.places[moved as usize] = place);
            }
            self.true_literals[clause as usize] += 1;
        }
        for &clause in &occurrences[old.index()] {
            self.true_literals[clause as usize] -= 1;
            if self.is_false(clause) {
                self.note_false(clause);
            }
        }
    }
}
