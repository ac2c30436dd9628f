//! The words for the moves of the compilation.

use super::machine::{Compiler, Step};
use super::moves::Refusal;
use crate::scene::Offer;
use crate::trace::Coach;

impl Coach for Compiler {
    fn offers(&self) -> Vec<Offer> {
        let atoms = self.next_component().into_iter().flat_map(|component| &component.atoms);
        atoms
            .take(Offer::LISTED)
            .map(|atom| self.residual.instance.words().literal_offer(atom.is(true)))
            .collect()
    }

    fn explain(&self, refusal: Refusal) -> String {
        let (instance, words) = (&self.residual.instance, self.residual.instance.words());
        match refusal {
            Refusal::Unavailable(unavailable) => instance.explain(unavailable),
            Refusal::NotForced(lit) => format!("No clause has only {} left. Another literal is forced, and that comes first.", words.lit(lit)),
            Refusal::NotInComponent(atom) => format!("{} is not in the component that is being compiled.", words.atom(atom)),
            Refusal::NotNow(Step::Unit(..)) => "A literal is forced, and that comes first.".into(),
            Refusal::NotNow(Step::Conflict { .. }) => "A clause is false, and that comes first.".into(),
            Refusal::NotNow(Step::Split { components: 2.. }) => "The clauses that are left fall into components, and that comes first.".into(),
            Refusal::NotNow(Step::Cached(_)) => "This component has been compiled before.".into(),
            Refusal::NotNow(Step::Decide(_)) => {
                "Nothing is false or forced, the clauses hang together, and they are not in the cache. So an atom is decided.".into()
            }
            Refusal::NotNow(_) => "No move is due.".into(),
        }
    }
}
