//! The words for DPLL's moves.

use super::machine::Dpll;
use super::moves::Refusal;
use crate::scene::Offer;
use crate::trace::Coach;

impl Coach for Dpll {
    fn offers(&self) -> Vec<Offer> {
        self.state.trail.offers(&self.state.instance)
    }

    fn explain(&self, refusal: Refusal) -> String {
        let instance = &self.state.instance;
        let words = instance.words();
        match refusal {
            Refusal::Unavailable(unavailable) => instance.explain(unavailable),
            Refusal::NothingDue => "No move is due.".into(),
            Refusal::AllSatisfied => "Every clause has a true literal already, so no move is left.".into(),
            Refusal::NothingToFlip => {
                "Both sides of every decision have been tried, so no move is left.".into()
            }
            Refusal::ClauseNotFalse { clause, witness } => {
                format!("{} is not false, so {} is no conflict.", words.lit(witness), instance.clause(clause))
            }
            Refusal::ConflictComesFirst => "A clause is false already, and that comes first.".into(),
            Refusal::NotForced(lit) => format!(
                "No clause has only {} left, so it is not forced. Another literal is, and units come before decisions.",
                words.lit(lit)
            ),
            Refusal::NotPure { lit, rival } => format!(
                "{} Another literal is, and that comes before a decision.",
                instance.not_pure(lit, rival)
            ),
            Refusal::InNoOpenClause(lit) => format!("{} is in no open clause.", words.lit(lit)),
            Refusal::FlipComesFirst => "This branch is over. Flip a decision.".into(),
            Refusal::AlreadyTried(lit) => format!("{} has been tried; take its complement.", words.lit(lit)),
            Refusal::NotLatestDecision(lit) => {
                format!("{} is not the latest decision that has a side left to try.", words.lit(lit))
            }
            Refusal::NotDecided(atom) => {
                format!("{} was not decided, so it cannot be flipped.", words.atom(atom))
            }
        }
    }
}
