//! Values for some or all atoms.
//!
//! Invariant: a literal and its complement are both open, or have opposite values.

use super::{Atom, Lit};

/// A partial assignment, stored by literal so that a look-up needs no sign test.
#[derive(Clone, Debug, PartialEq)]
pub struct Valuation(Vec<Option<bool>>);

impl Valuation {
    /// With every atom open.
    pub fn empty(atom_count: usize) -> Self {
        Valuation(vec![None; atom_count * 2])
    }

    /// With these literals true, and other atoms open.
    pub fn of(atom_count: usize, lits: impl IntoIterator<Item = Lit>) -> Self {
        let mut valuation = Valuation::empty(atom_count);
        lits.into_iter().for_each(|lit| valuation.set(lit));
        valuation
    }

    /// How many atoms there are, open or not.
    pub fn atom_count(&self) -> usize {
        self.0.len() / 2
    }

    /// Nothing while its atom is open.
    pub fn value(&self, lit: Lit) -> Option<bool> {
        self.0[lit.index()]
    }

    /// False for an open literal.
    pub fn is_true(&self, lit: Lit) -> bool {
        self.value(lit) == Some(true)
    }

    /// False for an open literal.
    pub fn is_false(&self, lit: Lit) -> bool {
        self.value(lit) == Some(false)
    }

    /// Whether the atom has no value.
    pub fn is_open(&self, atom: Atom) -> bool {
        self.value(atom.is(true)).is_none()
    }

    /// Makes the literal true, whatever it was.
    pub fn set(&mut self, lit: Lit) {
        self.0[lit.index()] = Some(true);
        self.0[(!lit).index()] = Some(false);
    }

    /// Makes the atom open.
    #[inline(always)]
    pub fn clear(&mut self, atom: Atom) {
        for lit in atom.literals() {
            self.0[lit.index()] = None;
        }
    }

    /// The true literals, in natural order.
    pub fn literals(&self) -> impl Iterator<Item = Lit> {
        Atom::first(self.atom_count()).filter_map(|atom| Some(atom.is(self.value(atom.is(true))?)))
    }
}
