//! The seven-rule procedure as an exercise: a rule, then its place.

use super::coach::{drop_offer, offer};
use super::machine::Dp;
use super::moves::{Move, PlacedRule};
use super::rules::{Application, Clause};
use crate::logic::Lit;
use crate::methods::search::Search;
use crate::scene::{Action, Button, Exercise, Link, Offer, View, linked, shuffled};
use crate::trace::{Tutor, Written};
use crate::writing::{Line, Objection};

impl Tutor for Dp {
    fn exercise(&self, view: &View) -> Option<Exercise> {
        if self.branch_is_over {
            let buttons = [Button::writing("Other branch")];
            let prompt = "This branch is over. Does the search go on?";
            let exercise = Exercise::new(prompt, "Has any split a branch left?", buttons);
            return Some(exercise.typed_as("The other branch's literal, or the answer").or_answer());
        }
        let (state, words) = (&self.state, self.instance.words());
        let hint = match self.untidy.is_none().then(|| self.default_application())? {
            Application::Empty if self.takes_all_branches => return None,
            Application::Subsumed { clause, .. } => {
                let Clause { origin, lits, .. } = &state.clauses[clause];
                let cited = linked(&words.0.clause(lits), Link::Clause(*origin as usize));
                format!("Compare {cited} with the other clauses.")
            }
            Application::Pure(lit) => format!("Look at the signs of {} in S.", words.atom(lit.atom())),
            Application::Split(_) => "None of the rules 2 to 6 applies.".into(),
            Application::Empty => "What is left of S?".into(),
            _ => "Look at the shortest clauses.".into(),
        };
        let selected = view.selected::<PlacedRule>();
        let (prompt, places): (_, Vec<Offer>) = match selected {
            None => ("Which rule applies?", Vec::new()),
            Some(PlacedRule::Drop) => {
                let clauses = state.clauses.iter().take(Offer::LISTED);
                ("Which clause is dropped?", clauses.map(|clause| drop_offer(self, clause)).collect())
            }
            Some(rule) => {
                let on = |lit: Lit| Some(Offer::new(rule.on(lit)?, words.0.literal(lit)));
                let lits = state.literals().into_iter().take(Offer::LISTED);
                ("Which literal joins M?", lits.filter_map(on).collect())
            }
        };
        let mut buttons = vec![Button::new(Action::making(Move::Fail), "2 Fail")];
        buttons.extend(PlacedRule::ALL.map(|rule| Button {
            pressed: Some(selected == Some(rule)),
            ..Button::new(Action::selecting(rule), title(rule))
        }));
        buttons.extend(shuffled(places));
        Some(
            Exercise::new(prompt, &hint, buttons)
                .typed_as("unit, pure or split, and a literal; drop, and a clause; fail")
                .or_answer(),
        )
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
        self.tacit_failure(line)
    }

    fn departure(&self, id: &str) -> Option<String> {
        let due = offer(self, self.default_application())?;
        (due.id != id).then(|| match self.default_application() {
            Application::Split(lit) => {
                format!("It splits with {} first here.", self.instance.words().lit(lit))
            }
            _ => "It takes the rule with the lowest number, at the first place where that applies.".into(),
        })
    }
}

fn title(rule: PlacedRule) -> &'static str {
    match rule {
        PlacedRule::Drop => "3 Subsumed",
        PlacedRule::Pure => "4 Pure",
        PlacedRule::Unit => "5, 6 Unit",
        PlacedRule::Split => "7 Split",
    }
}
