//! What the reading of a written step needs to know of a search.

use super::instance::Instance;
use crate::logic::Lit;

/// A clause with its number.
pub type Numbered = (u32, Vec<Lit>);

/// The state of a search, as far as a written step can speak of it.
pub trait Search {
    /// The clauses that were given.
    fn instance(&self) -> &Instance;

    /// Nothing while the literal is open.
    fn value(&self, lit: Lit) -> Option<bool>;

    /// The number of decisions, in a search that counts its levels.
    fn level(&self) -> Option<usize> {
        None
    }

    /// The clauses that it has added to those.
    fn learned(&self) -> Vec<Numbered> {
        Vec::new()
    }

    /// What is left of each clause that is not satisfied.
    fn left(&self) -> Vec<Vec<Lit>> {
        let is_open = |lits: &&[Lit]| !lits.iter().any(|&lit| self.value(lit) == Some(true));
        let open = |lits: &[Lit]| lits.iter().copied().filter(|&lit| self.value(lit).is_none()).collect();
        self.instance().form.clauses.iter().filter(is_open).map(open).collect()
    }
}
