//! The moves that a student may make, and why others are refused.

use super::heuristic::Basis;
use super::machine::{Dpll, Step};
use crate::logic::Lit;
use crate::scene::{Exercise, Offer};

impl Dpll {
    /// A literal is decided, forced, pure or flipped to, whichever is due; `c3` says that clause 3 is false.
    pub(super) fn judge(&self, id: &str) -> Result<Step, String> {
        let (state, instance) = (&self.state, &self.state.instance);
        let words = instance.words();
        match (self.due(), id.strip_prefix('c')) {
            (Some(Step::Satisfied | Step::Exhausted | Step::GiveUp), _) => Err("No move is due.".into()),
            (Some(Step::Flip(due)), _) => self.judge_flip(id, due),
            (_, Some(number)) => {
                let clause = instance.clause_numbered(number)?;
                match instance.form.clauses[clause as usize]
                    .iter()
                    .find(|&&lit| !state.trail.valuation.is_false(lit))
                {
                    Some(&lit) => Err(format!(
                        "{} is not false, so {} is no conflict.",
                        words.lit(lit),
                        instance.clause(clause)
                    )),
                    None => Ok(Step::Conflict(clause)),
                }
            }
            (Some(Step::Conflict(_)), None) => Err("A clause is false already, and that comes first.".into()),
            (due, None) => {
                let lit = state.trail.open_literal(id, instance)?;
                let rival = state.open_clauses_with(!lit).next();
                match (
                    due,
                    state.open_clauses_with(lit).find(|&clause| state.open_literals(clause).count() == 1),
                    rival,
                ) {
                    (None, ..) => Ok(Step::Decide(lit, Basis::User)),
                    (Some(Step::Unit(..)), Some(clause), _) => Ok(Step::Unit(lit, clause)),
                    (Some(Step::Unit(..)), None, _) => Err(format!(
                        "No clause has only {} left, so it is not forced. Another literal is, and units come before decisions.",
                        words.lit(lit)
                    )),
                    (_, _, Some(clause)) => Err(format!(
                        "{} Another literal is, and that comes before a decision.",
                        instance.not_pure(lit, clause)
                    )),
                    _ if state.open_occurrences(lit) == 0 => {
                        Err(format!("{} is in no open clause.", words.lit(lit)))
                    }
                    _ => Ok(Step::Pure(lit)),
                }
            }
        }
    }

    fn judge_flip(&self, id: &str, due: Lit) -> Result<Step, String> {
        let (trail, words) = (&self.state.trail, self.state.instance.words());
        let lit =
            Lit::parse(id, trail.valuation.atom_count()).ok_or("This branch is over. Flip a decision.")?;
        match trail.entries.iter().find(|entry| entry.0.atom() == lit.atom()) {
            _ if lit == due => Ok(Step::Flip(lit)),
            Some(&(own, _)) if own == !due => {
                Err(format!("{} has been tried; take its complement.", words.lit(own)))
            }
            Some(&(own, cause)) if cause.opens_level() => {
                Err(format!("{} is not the latest decision that has a side left to try.", words.lit(own)))
            }
            _ => Err(format!("{} was not decided, so it cannot be flipped.", words.atom(lit.atom()))),
        }
    }

    pub(super) fn ask(&self) -> Option<Exercise> {
        let (state, instance) = (&self.state, &self.state.instance);
        let hint = match self.due() {
            Some(Step::Flip(_)) => {
                let decided = state
                    .trail
                    .entries
                    .iter()
                    .filter(|entry| entry.1.opens_level())
                    .map(|entry| entry.0.atom());
                let hint = "Go up the tree to the nearest decision that has only one branch so far.";
                return Some(Exercise::new(
                    "This branch is over. Which literal is tried next?",
                    hint,
                    instance.words().literal_offers(decided),
                ));
            }
            Some(Step::Unit(_, clause) | Step::Conflict(clause)) => {
                format!("Look at what is left of {}.", instance.clause(clause))
            }
            Some(Step::Pure(lit)) => {
                format!("Look at the signs of {} in the open clauses.", instance.words().atom(lit.atom()))
            }
            Some(_) => return None,
            None => "Nothing is false and nothing is due, so any open literal may be decided.".into(),
        };
        let prompt = match self.options.propagates {
            true if self.options.pure => {
                "Click the first that there is: a false clause, a forced literal, a pure literal, or a literal to decide."
            }
            true => {
                "Click a clause that is false; if there is none, a literal that is forced; if there is none, one to decide."
            }
            false => "Click a clause that is false; if there is none, a literal to decide.",
        };
        let conflict = |offer: Offer| Offer {
            id: format!("c{}", offer.id),
            label: format!("✗ {}", offer.label),
            ..offer
        };
        let clauses =
            instance.clause_offers(state.open().map(|(clause, _)| clause)).into_iter().map(conflict);
        Some(Exercise::new(prompt, &hint, state.trail.offers(instance).into_iter().chain(clauses)))
    }
}
