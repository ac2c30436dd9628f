//! The words for the moves of the watched-literal search.

use super::machine::Watched;
use super::moves::{Move, Refusal};
use crate::scene::{Exercise, Offer, View};
use crate::trace::{Coach, Interactive};

impl Coach for Watched {
    fn offers(&self) -> Vec<Offer> {
        self.trail.offers(&self.instance)
    }

    fn explain(&self, refusal: Refusal) -> String {
        let name = |lit| self.instance.words().lit(lit);
        match refusal {
            Refusal::Unavailable(unavailable) => self.instance.explain(unavailable),
            Refusal::NoDecisionDue => "No decision is due.".into(),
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

    fn exercise(&self, _: &View) -> Option<Exercise> {
        let (instance, words) = (&self.instance, self.instance.words());
        let Some((clause, falsified, other)) = self.next_visit() else {
            let prompt = "The queue is empty. Click a literal to decide.";
            return self
                .is_choice()
                .then(|| Exercise::new(prompt, "Any open literal will do.", self.offers()));
        };
        let prompt = format!(
            "{} watches {}, which is false. Click where the watch moves, or the literal that is forced.",
            instance.clause(clause),
            words.lit(falsified)
        );
        let hint = format!(
            "First look at the other watch, {}; then for an unwatched literal that is not false.",
            words.lit(other)
        );
        let lits = instance.form.clauses[clause as usize].iter().take(Offer::LISTED);
        let claims = [Offer::new(Move::Keep, "Nothing to do"), Offer::new(Move::Conflict, "Conflict")];
        Some(Exercise::new(&prompt, &hint, lits.map(|&lit| words.literal_offer(lit)).chain(claims)))
    }
}
