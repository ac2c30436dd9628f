//! Normal forms as an exercise. The student writes the next line, or picks a law and then its place.

use super::coach::wording;
use super::laws::{LAWS, Law, Rewrite, Site};
use super::machine::{LegalMove, Rewriter};
use super::moves::{Move, PlacedLaw};
use super::story::excerpt;
use crate::scene::{Action, Button, Exercise, Offer, View, shortened};
use crate::trace::{Headway, Machine, Tutor, Written, reviewed};
use crate::writing::{Line, Objection};

/// No exercise takes so many laws.
const FARTHEST: u32 = 500;

impl Rewriter {
    /// The first rewrite that is worth a move. Flattening is one only where it is needed to get on.
    fn first_rewrite(&self) -> Option<Rewrite> {
        let site = Site::new(&self.term, self.outer);
        site.rewrites(self.laws)
            .find(|rewrite| rewrite.law != Law::Flatten)
            .or_else(|| site.rewrites(self.laws).next())
    }

    /// Whether the term is in normal form, but for its brackets.
    pub fn is_normal(&self) -> bool {
        self.term.flattened(false).is_normal(self.outer)
    }
}

impl Tutor for Rewriter {
    fn exercise(&self, view: &View) -> Option<Exercise> {
        let term = &self.term;
        let first = self.first_rewrite().filter(|_| !self.is_finished_by_hand())?;
        if view.is_for_judge {
            return Some(Exercise::unworded());
        }
        let hint = if self.is_normal() {
            "Is anything left that a normal form must not have?".into()
        } else {
            format!("Look at {}.", excerpt(self, term, first.place))
        };
        let Some(law) = view.selected::<Law>() else {
            let button = |law: Law| Button {
                pressed: Some(false),
                ..Button::new(Action::selecting(law), wording(law).0)
            };
            let laws = LAWS.into_iter().filter(|&law| law != Law::Flatten || first.law == Law::Flatten);
            // Only a problem that is given in normal form can be in it here.
            let done = self.is_normal().then(|| Offer::new(Move::Done, "It is in normal form").into());
            let exercise =
                Exercise::new("Write the next line, or pick a law.", &hint, laws.map(button).chain(done));
            return Some(exercise.typed_as("An equivalent formula"));
        };
        let takes_literals = matches!(law, Law::Repeat | Law::Subsumed);
        let is_compound = |place: usize| term.literal(place).is_none() && term.span(place).len() > 1;
        let places = (0..term.len()).filter(|&place| takes_literals || is_compound(place));
        let buttons = places.take(Offer::LISTED).map(|place| {
            Button::new(
                Action::making(Move::Flat(PlacedLaw { law, place })),
                shortened(&excerpt(self, term, place), 40),
            )
        });
        let question = if law == Law::Subsumed { "which one goes" } else { "where" };
        let prompt = format!("{}: {question}?", wording(law).0);
        let exercise =
            Exercise::new(&prompt, &hint, buttons.chain([Button::new(Action::Deselect, "Another law")]));
        Some(exercise.typed_as("An equivalent formula"))
    }

    fn read(&self, line: &Line) -> Result<Written, Objection> {
        self.read_phrase(line)
    }

    fn review(&self, line: &Line) -> Result<Written, Objection> {
        reviewed(self, self.read_phrase(line))
    }

    fn shown(&self, _: Option<&str>, _: bool) -> Written {
        let rewrite = self.first_rewrite().filter(|_| !self.is_normal());
        Written::Move(
            rewrite
                .map_or(Move::Done, |Rewrite { law, place, .. }| Move::Flat(PlacedLaw { law, place }))
                .to_string(),
        )
    }

    /// The distance is the number of times that Show me would have to be pressed.
    fn headway(&self) -> Headway {
        let (mut ahead, mut distance) = (self.clone(), 0);
        while distance < FARTHEST && ahead.outcome().is_none() && !ahead.is_normal() {
            let Some(rewrite) = ahead.first_rewrite() else { break };
            ahead.take_step(Some(LegalMove::Flat(rewrite)));
            distance += 1;
        }
        Headway::Distance(if ahead.outcome().is_some() { FARTHEST } else { distance })
    }
}
