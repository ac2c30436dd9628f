//! The marking algorithm as an exercise.

use super::coach::rule_offers;
use super::machine::Horn;
use crate::scene::{Exercise, View, shuffled};
use crate::trace::{ClauseNumber, Tutor, Written, reviewed};
use crate::writing::{Line, Objection};

impl Tutor for Horn {
    fn exercise(&self, view: &View) -> Option<Exercise> {
        let hint = match self.first_ready().map(|ready| self.body(ready).last()) {
            _ if self.not_horn.is_some() => return None,
            Some(Some(atom)) => format!("Look at the rules that need {}.", self.instance.words().atom(atom)),
            Some(None) => "A fact needs nothing to be marked.".into(),
            None => "Is there a rule left whose body is marked, and whose head is not?".into(),
        };
        let exercise = Exercise::new(
            "Which rule fires, if any?",
            &hint,
            view.for_student(|| shuffled(rule_offers(self, |_| true))),
        );
        Some(exercise.typed_as("A rule, the atom to mark, or the answer").or_answer())
    }

    fn read(&self, line: &Line) -> Result<Written, Objection> {
        self.read_phrase(line)
    }

    fn review(&self, line: &Line) -> Result<Written, Objection> {
        reviewed(self, self.read_phrase(line))
    }

    /// Once ⊥ is in reach, the answer is known.
    fn shown(&self, _: Option<&str>, is_strict: bool) -> Written {
        let last = self.rules_for(None).find(|&clause| self.is_ready(clause)).filter(|_| !is_strict);
        last.map_or(Written::Due, |last| Written::Move(ClauseNumber(last).to_string()))
    }

    fn departure(&self, id: &str) -> Option<String> {
        let is_due = id.parse().ok() == self.first_ready().map(ClauseNumber);
        (!is_due).then(|| "It takes the facts first, and then always the first rule that is ready.".into())
    }
}
