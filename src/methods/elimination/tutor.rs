//! Elimination as an exercise: each atom, the new resolvents of its bucket, and the values on the way back.

use super::machine::{Eliminator, Step};
use super::moves::Move;
use crate::logic::{Atom, Lit};
use crate::scene::{Action, Button, Exercise, Link, Offer, View};
use crate::trace::{Coach, Dotted, Tutor, Written, reviewed};
use crate::writing::{Line, Objection};

impl Tutor for Eliminator {
    fn exercise(&self, view: &View) -> Option<Exercise> {
        let words = self.instance.words();
        let hint = match (self.urgent(), self.owed_pair(), self.moving_on()) {
            (Some(Step::Refuted(_)), ..) | (None, None, Step::Satisfied) => {
                let exercise =
                    Exercise::new("What follows?", "Is □ among the clauses?", Vec::<Button>::new());
                return Some(exercise.typed_as("The answer").or_answer());
            }
            (Some(_), ..) => return None,
            (_, Some(pair), _) => format!("Resolve {} with {}.", self.cite(pair[0]), self.cite(pair[1])),
            (_, _, Step::Value(lit)) => {
                format!("Look at the bucket of {}, under the values so far.", words.atom(lit.atom()))
            }
            _ => "No pair is left that gives anything new, so the next atom is due.".into(),
        };
        if let Some(bucket) = self.bucket_to_satisfy().filter(|_| self.owed_pair().is_none()) {
            let offers = bucket.atom.literals().map(|lit| Offer::new(Move::Value(lit), words.0.literal(lit)));
            let exercise = Exercise::new(
                "All atoms are eliminated. Which value comes next, on the way back?",
                &hint,
                offers,
            );
            return Some(exercise.typed_as("A literal").or_answer());
        }
        let prompt = match self.buckets.last() {
            Some(bucket) => format!(
                "Give a new resolvent on {}; if there is none, the next atom.",
                words.atom(bucket.atom)
            ),
            None => "Which atom is eliminated first?".into(),
        };
        let buttons = self
            .resolvent_buttons(view.selected().unwrap_or_default())
            .into_iter()
            .chain(self.offers().into_iter().map(Button::from));
        Some(
            Exercise::new(&prompt, &hint, buttons)
                .typed_as("A resolvent such as {p, ¬q}, or “eliminate p”")
                .or_answer(),
        )
    }

    fn read(&self, line: &Line) -> Result<Written, Objection> {
        self.read_phrase(line)
    }

    fn review(&self, line: &Line) -> Result<Written, Objection> {
        reviewed(self, self.read_phrase(line))
    }

    fn read_answer(&self, line: &Line, has_model: bool) -> Option<Result<Written, Objection>> {
        has_model.then(|| self.read_early_answer(line)).flatten()
    }

    fn shown(&self, _: Option<&str>, _: bool) -> Written {
        self.course_move().map_or(Written::Due, |due| Written::Move(due.to_string()))
    }

    fn departure(&self, id: &str) -> Option<String> {
        let words = self.instance.words();
        Some(match self.course_move().filter(|&due| id.parse().ok() != Some(due))? {
            Move::Take(atom) => format!("It eliminates {} here.", words.atom(atom)),
            Move::Resolve([positive, _]) => {
                format!("It goes through the pairs in order, and {} is next.", self.cite(positive))
            }
            Move::Value(_) => "Where either value will do, it takes true.".into(),
        })
    }

    fn states_step(&self, id: &str) -> bool {
        !matches!(id.parse(), Ok(Move::Resolve(_)))
    }
}

impl Eliminator {
    /// The default step, passing over the pairs that give nothing new.
    pub fn course_move(&self) -> Option<Move> {
        match (self.owed_pair(), self.moving_on()) {
            _ if self.urgent().is_some() => None,
            (Some(pair), _) => Some(Move::Resolve(pair)),
            (_, Step::Take(atom)) => Some(Move::Take(atom)),
            (_, Step::Value(lit)) => Some(Move::Value(lit)),
            _ => None,
        }
    }

    /// A switch for each literal that a resolvent of the bucket could have, and a button that writes the clause.
    fn resolvent_buttons(&self, picked: Dotted<Lit>) -> Vec<Button> {
        let Some(bucket) = self.buckets.last().filter(|bucket| bucket.pairs(0).next().is_some()) else {
            return Vec::new();
        };
        let atoms = &self.instance.problem.atoms;
        let is_held =
            |lit: &Lit| bucket.sides.iter().flatten().any(|&clause| self.clauses[clause].lits.contains(lit));
        let toggle = |lit: Lit| Button {
            link: Some(Link::Atom(lit.atom())),
            pressed: Some(picked.0.contains(&lit)),
            ..Button::new(Action::selecting(picked.toggled(lit)), atoms.literal(lit))
        };
        let lits = self.waiting.iter().copied().flat_map(Atom::literals).filter(is_held);
        let mut buttons: Vec<Button> = lits.take(Offer::LISTED).map(toggle).collect();
        let text = atoms.whole_clause(&picked.0);
        buttons.push(Button::new(Action::Write { text: text.clone() }, format!("Add {text}")));
        buttons
    }
}
