use super::{Atom, Lit};

/// A partial assignment, stored by literal so that a look-up needs no sign test.
#[derive(Clone, Debug, PartialEq)]
pub struct Valuation(Vec<Option<bool>>);

impl Valuation {
    pub fn empty(atom_count: usize) -> Self {
        Valuation(vec![None; atom_count * 2])
    }

    pub fn of(atom_count: usize, lits: impl IntoIterator<Item = Lit>) -> Self {
        let mut valuation = Valuation::empty(atom_count);
        lits.into_iter().for_each(|lit| valuation.set(lit));
        valuation
    }

    pub fn atom_count(&self) -> usize {
        self.0.len() / 2
    }

    pub fn value(&self, lit: Lit) -> Option<bool> {
        self.0[lit.index()]
    }

    pub fn is_true(&self, lit: Lit) -> bool {
        self.value(lit) == Some(true)
    }

    pub fn is_false(&self, lit: Lit) -> bool {
        self.value(lit) == Some(false)
    }

    pub fn is_open(&self, atom: Atom) -> bool {
        self.value(atom.is(true)).is_none()
    }

    pub fn set(&mut self, lit: Lit) {
        self.0[lit.index()] = Some(true);
        self.0[(!lit).index()] = Some(false);
    }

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
