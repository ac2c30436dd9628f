//! The watched-literal search as an exercise.

use super::machine::{Step, Visit, Watched};
use super::moves::Move;
use crate::logic::Lit;
use crate::methods::search::Search;
use crate::scene::{Exercise, Offer, View};
use crate::trace::{Coach, Interactive, Machine, Tutor, Written};
use crate::writing::{Line, Objection};

impl Tutor for Watched {
    fn exercise(&self, view: &View) -> Option<Exercise> {
        if let Some((clause, falsified, other)) = self.next_visit() {
            return Some(self.visit_exercise(clause, falsified, other));
        }
        let exercise = if self.is_in_conflict() {
            let decisions = self.trail.entries.iter().filter(|(_, cause)| cause.opens_level());
            Exercise::new(
                "This branch is over. Which literal is tried next, if any?",
                "Look for the latest decision that has a side left to try.",
                self.instance.words().literal_offers(decisions.map(|(lit, _)| lit.atom())),
            )
        } else if self.is_propagated() {
            let hint = if self.is_choice() {
                "Nothing waits, so a decision is due."
            } else {
                "Is any atom still open?"
            };
            Exercise::new(
                "The queue is empty. Which literal is decided, if any?",
                hint,
                view.for_student(|| self.offers()),
            )
        } else {
            return None;
        };
        Some(exercise.typed_as("A literal, or the answer").or_answer())
    }

    fn read(&self, line: &Line) -> Result<Written, Objection> {
        self.read_phrase(line)
    }

    fn review(&self, line: &Line) -> Result<Written, Objection> {
        (self as &dyn Search).review(line)
    }

    fn ends_with_valuation(&self) -> bool {
        true
    }

    fn read_answer(&self, line: &Line, _: bool) -> Option<Result<Written, Objection>> {
        self.tacit_conflict(line)
    }

    fn departure(&self, id: &str) -> Option<String> {
        let lit: Lit = id.parse().ok()?;
        match self.clone().step() {
            Step::Decide { lit: due, .. } if due != lit => {
                Some(format!("It decides {} here.", self.instance.words().lit(due)))
            }
            Step::Visit { visit: Visit::Move { to }, .. } if to != lit => {
                Some("It moves the watch to the first literal that is not false.".into())
            }
            _ => None,
        }
    }
}

impl Watched {
    fn visit_exercise(&self, clause: u32, falsified: Lit, other: Lit) -> Exercise {
        let (instance, words) = (&self.instance, self.instance.words());
        let prompt = format!(
            "{} watches {}, which is false. Where does the watch move, or which literal is forced?",
            instance.clause(clause),
            words.lit(falsified)
        );
        let hint = format!(
            "First look at the other watch, {}; then for an unwatched literal that is not false.",
            words.lit(other)
        );
        let lits = instance.form.clauses[clause as usize].iter().take(Offer::LISTED);
        let claims = [Offer::new(Move::Keep, "Nothing to do"), Offer::new(Move::Conflict, "Conflict")];
        Exercise::new(&prompt, &hint, lits.map(|&lit| words.literal_offer(lit)).chain(claims))
            .typed_as("A literal, “nothing” or “conflict”")
    }
}
