//! The words for DPLL's moves.

use super::machine::{Dpll, Step};
use super::moves::{Move, Refusal};
use crate::scene::{Exercise, Link, Offer, View};
use crate::trace::{ClauseNumber, Coach};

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

    fn exercise(&self, _: &View) -> Option<Exercise> {
        let instance = &self.state.instance;
        let hint = match self.due() {
            Some(Step::Flip(_)) => return Some(flip_exercise(self)),
            Some(Step::Unit(_, clause) | Step::Conflict(clause)) => {
                format!("Look at what is left of {}.", instance.clause(clause))
            }
            Some(Step::Pure(lit)) => {
                format!("Look at the signs of {} in the open clauses.", instance.words().atom(lit.atom()))
            }
            Some(_) => return None,
            None => "Nothing is false and nothing is due, so any open literal may be decided.".into(),
        };
        let prompt = if !self.options.propagates {
            "Click a clause that is false; if there is none, a literal to decide."
        } else if self.options.pure {
            "Click the first that there is: a false clause, a forced literal, a pure literal, or a literal to decide."
        } else {
            "Click a clause that is false; if there is none, a literal that is forced; if there is none, one to decide."
        };
        let conflicts = self.state.open().take(Offer::LISTED).map(|(clause, _)| {
            let label = format!("✗ {}", instance.clause_text(clause));
            Offer::new(Move::Conflict(ClauseNumber(clause)), label).about(Link::Clause(clause as usize))
        });
        Some(Exercise::new(prompt, &hint, self.offers().into_iter().chain(conflicts)))
    }
}

fn flip_exercise(dpll: &Dpll) -> Exercise {
    let decisions = dpll.state.trail.entries.iter().filter(|(_, cause)| cause.opens_level());
    Exercise::new(
        "This branch is over. Which literal is tried next?",
        "Go up the tree to the nearest decision that has only one branch so far.",
        dpll.state.instance.words().literal_offers(decisions.map(|(lit, _)| lit.atom())),
    )
}
