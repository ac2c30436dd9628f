//! CDCL as an exercise: each propagation, the conflict, each resolution, the learned clause and the jump.

use super::lists::Clauses;
use super::machine::{Cdcl, Step};
use super::moves::{Move, Selection};
use super::solver::{Status, Step as Search};
use crate::logic::Lit;
use crate::methods::search;
use crate::scene::{Action, Button, Exercise, Link, Offer, View};
use crate::trace::{ClauseNumber, Coach, Dotted, Machine, Tutor, Written};
use crate::writing::{Line, Objection};

impl Tutor for Cdcl {
    fn exercise(&self, view: &View) -> Option<Exercise> {
        match self.solver.status() {
            Status::Analyzing | Status::Minimized => {
                Some(self.clause_exercise(view.selected().unwrap_or_default()))
            }
            Status::Learned(_) => Some(jump_exercise(self.solver.level())),
            Status::Contradicted if self.is_last_round() => {
                let exercise =
                    Exercise::new("What follows?", "At which level is the conflict?", Vec::<Button>::new());
                Some(exercise.typed_as("The answer").or_answer())
            }
            Status::Searching => self.search_exercise(view),
            _ => None,
        }
    }

    fn read(&self, line: &Line) -> Result<Written, Objection> {
        match self.solver.status() {
            Status::Analyzing | Status::Minimized => self.read_clause(line),
            Status::Learned(_) => self.read_jump(line),
            _ => self.read_search(line),
        }
    }

    fn review(&self, line: &Line) -> Result<Written, Objection> {
        (self as &dyn search::Search).review(line)
    }

    fn ends_with_valuation(&self) -> bool {
        true
    }

    fn read_answer(&self, line: &Line, _: bool) -> Option<Result<Written, Objection>> {
        let is_last_conflict = self.solver.level() == 0 && !self.false_clauses().is_empty();
        let is_tacit = matches!(self.solver.status(), Status::Learned(_)) || is_last_conflict;
        (is_tacit && !line.is_strict).then(|| self.tacit_step())
    }

    fn may_end_by_move(&self) -> bool {
        false
    }

    fn departure(&self, id: &str) -> Option<String> {
        let Step::Search(due) = self.clone().step() else {
            return None;
        };
        let is_due = match (id.parse().ok()?, due) {
            (Move::Assign(lit), Search::Decide { lit: due, .. }) if lit != due => {
                return Some(format!("It decides {} here.", self.instance.words().lit(due)));
            }
            (Move::Assign(lit), Search::Pure(due)) if lit != due => {
                return Some("It takes the first pure literal.".into());
            }
            (Move::Learn(_), Search::Resolve(..)) => return Some("It writes down each resolvent.".into()),
            (Move::Assign(lit), Search::Force(due, _)) => lit == due,
            (Move::Force(lit, clause), _) => due == Search::Force(lit, clause.0),
            (Move::Conflict(clause), _) => due == Search::Conflict(clause.0),
            (Move::Assign(_), Search::Conflict(_)) => false,
            _ => true,
        };
        let rule = if self.is_in_clause_order {
            "It takes the first clause that is false, or else the first that is a unit."
        } else {
            "It goes through the trail in order, and through the clauses that watch each complement."
        };
        (!is_due).then(|| rule.into())
    }
}

impl Cdcl {
    fn search_exercise(&self, view: &View) -> Option<Exercise> {
        let (clauses, due) = (Clauses::new(self, None), self.clone().step());
        let hint = match due {
            Step::Search(Search::Force(_, clause) | Search::Conflict(clause)) => {
                format!("Look at what is left of {}.", clauses.cite(clause))
            }
            Step::Search(Search::Pure(lit)) => format!(
                "Look at the signs of {} in the open clauses.",
                self.instance.words().atom(lit.atom())
            ),
            Step::Search(Search::Decide { .. }) => "Nothing is false or forced, so a decision is due.".into(),
            Step::Search(Search::Satisfied) if self.is_last_round() => "Is any atom still open?".into(),
            _ => return None,
        };
        let conflict = |number: u32| {
            let label = format!("✗ {}", self.instance.problem.atoms.clause(&clauses.literals(number)));
            Offer::new(Move::Conflict(ClauseNumber(number)), label).about(Link::Clause(number as usize))
        };
        let conflicts = clauses.unsatisfied().take(Offer::LISTED).map(conflict);
        let prompt = if self.sets_pure_literals {
            "Give a clause that is false, or a literal that is forced; failing that a pure one, or else one to decide."
        } else {
            "Give a clause that is false, or a literal that is forced; if there is neither, one to decide."
        };
        let exercise = Exercise::new(
            prompt,
            &hint,
            view.for_student(|| self.offers().into_iter().chain(conflicts).collect::<Vec<_>>()),
        );
        let is_unit = matches!(due, Step::Search(Search::Force(..) | Search::Conflict(_)));
        Some(Exercise {
            is_unit, ..exercise.typed_as("A literal, “conflict”, or the answer").or_answer()
        })
    }

    fn clause_exercise(&self, selection: Selection) -> Exercise {
        let (trail, words) = (self.solver.trail(), self.instance.words());
        let toggle = |&lit: &Lit| Button {
            link: Some(Link::Atom(lit.atom())),
            pressed: Some(selection.0.contains(&!lit)),
            ..Button::new(Action::selecting(selection.toggled(!lit)), words.0.literal(!lit))
        };
        let mut buttons: Vec<Button> =
            trail[trail.len().saturating_sub(Offer::LISTED)..].iter().map(toggle).collect();
        buttons.push(Button::new(Action::making(Move::Resolve(selection.clone())), "Next resolvent"));
        // With nothing picked, "it" is the clause that has just been derived.
        let learned = if selection.0.is_empty() { Dotted(self.solver.clause_under_way()) } else { selection };
        buttons.push(Button::new(Action::making(Move::Learn(learned)), "Learn it"));
        let hint = match self.solver.next_pivot() {
            Some(pivot) => format!(
                "Of the clause's literals, {} became false last. Resolve with the clause that forced {}.",
                words.lit(!pivot),
                words.lit(pivot)
            ),
            None if self.solver.config().learns_decisions => {
                "Does the latest clause negate anything but decisions?".into()
            }
            None => {
                format!("How many literals of level {} does the latest clause have?", self.solver.level())
            }
        };
        let prompt = if self.solver.config().learns_decisions {
            "Give the next resolvent of the analysis, or the clause that negates the decisions behind the conflict."
        } else {
            "Give the next resolvent of the analysis, or the clause that is learned at the first UIP."
        };
        Exercise::new(prompt, &hint, buttons).typed_as("{¬p, q}, or learn {¬p, q}")
    }
}

fn jump_exercise(current_level: usize) -> Exercise {
    let levels = current_level.saturating_sub(Offer::LISTED)..current_level;
    let exercise = Exercise::new(
        "To which level does the search jump back?",
        "Look at the levels of the learned clause's other literals.",
        levels.map(|level| Offer::new(Move::Jump(level), format!("level {level}"))),
    );
    exercise.typed_as("A level")
}
