//! The words for the moves of the seven-rule procedure.

use super::machine::Dp;
use super::moves::{Move, Refusal};
use super::rules::{Application, Clause};
use crate::logic::Lit;
use crate::scene::{Link, Offer};
use crate::trace::{ClauseNumber, Coach};

impl Coach for Dp {
    fn offers(&self) -> Vec<Offer> {
        let mut offers: Vec<Offer> = Vec::new();
        for offer in self.applications().take(Offer::LISTED).filter_map(|each| offer(self, each)) {
            // Two equal unit clauses give the same move.
            if offers.iter().all(|known| known.id != offer.id) {
                offers.push(offer);
            }
        }
        offers
    }

    fn explain(&self, refusal: Refusal) -> String {
        let words = self.instance.words();
        match refusal {
            Refusal::Unavailable(unavailable) => self.instance.explain(unavailable),
            Refusal::NoChoice if self.branch_is_over => "This branch is over.".into(),
            Refusal::NoChoice if self.state.clauses.is_empty() => "S is empty.".into(),
            Refusal::NoChoice => "No rule can be chosen here.".into(),
            Refusal::NoContradiction => "S has neither opposite unit clauses nor the empty clause.".into(),
            Refusal::ClauseIsGone => "That clause is gone already.".into(),
            Refusal::NotSubsumed(place) => format!(
                "No other clause of S is a part of {}.",
                words.0.clause(&self.state.clauses[place].lits)
            ),
            Refusal::NotInS(lit) => format!("{} is not in S.", words.lit(lit)),
            Refusal::NotPure { lit, rival } => self.instance.not_pure(lit, rival),
            Refusal::PureIsOff => {
                "The rule for pure literals loses models, so it is off when all are wanted.".into()
            }
            Refusal::NotUnit(lit) => {
                format!("{} is never alone in a clause of S, so it is no unit.", words.lit(lit))
            }
        }
    }
}

/// The move that drops the clause, legal or not.
pub fn drop_offer(dp: &Dp, clause: &Clause) -> Offer {
    let label = format!("drop {}", dp.instance.problem.atoms.clause(&clause.lits));
    Offer::new(Move::Drop(ClauseNumber(clause.origin)), label).about(Link::Clause(clause.origin as usize))
}

/// Tidying and rule 1 leave no choice, and so are never offered.
pub fn offer(dp: &Dp, application: Application) -> Option<Offer> {
    let name = |lit: Lit| dp.instance.problem.atoms.literal(lit);
    let (offered, lit, label) = match application {
        Application::Merge(_) | Application::Tautology(_) | Application::Empty => return None,
        Application::Fail(_) => return Some(Offer::new(Move::Fail, "fail")),
        Application::Subsumed { clause, .. } => return Some(drop_offer(dp, &dp.state.clauses[clause])),
        Application::Pure(lit) => (Move::Pure(lit), lit, format!("pure {}", name(lit))),
        Application::Unit(lit) => (Move::Unit(lit), lit, format!("unit {}", name(lit))),
        Application::Split(lit) if lit.is_positive() => {
            (Move::Split(lit), lit, format!("split on {}", name(lit)))
        }
        Application::Split(lit) => (Move::Split(lit), lit, format!("split, {} first", name(lit))),
    };
    Some(Offer::new(offered, label).about(Link::Atom(lit.atom())))
}
