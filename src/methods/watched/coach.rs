//! The words for the moves of the watched-literal search.

use super::machine::Watched;
use super::moves::Refusal;
use crate::scene::Offer;
use crate::trace::Coach;

impl Coach for Watched {
    fn offers(&self) -> Vec<Offer> {
        self.trail.offers(&self.instance)
    }

    fn explain(&self, refusal: Refusal) -> String {
        let name = |lit| self.instance.words().lit(lit);
        match refusal {
            Refusal::Unavailable(unavailable) => self.instance.explain(unavailable),
            Refusal::NoDecisionDue => "No decision is due.".into(),
            Refusal::NotTheFlip => {
                "That is not the other side of the latest decision that has one left.".into()
            }
            Refusal::NoVisitDue => "No clause is being visited.".into(),
            Refusal::OtherWatchIsTrue(other) => {
                format!("The other watch, {}, is true, so the clause needs no work.", name(other))
            }
            Refusal::OtherWatchIsNotTrue { other, falsified } => format!(
                "The other watch, {}, is not true, so the watch cannot stay on {}.",
                name(other),
                name(falsified)
            ),
            Refusal::OtherWatchIsOpen(other) => {
                format!("{} is still open, so this is no conflict.", name(other))
            }
            Refusal::NotInClause(lit, clause) => {
                format!("{} is not in {}.", name(lit), self.instance.clause(clause))
            }
            Refusal::IsFalse(lit) => {
                format!("{} is false, so it can be neither watched nor forced.", name(lit))
            }
            Refusal::WatchCanMove(free) => {
                format!("{} is not false, so the watch can still move.", name(free))
            }
        }
    }
}
