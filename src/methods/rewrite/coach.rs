//! The words for rewriting by hand: a law, then its place.

use super::laws::{LAWS, Law, Rewrite, Site};
use super::machine::Rewriter;
use super::moves::{Move, Refusal};
use super::story::{excerpt, rule_name};
use crate::scene::{Action, Button, Exercise, Offer, View, shortened};
use crate::trace::Coach;

/// The law's name on a button, and what it needs.
fn wording(law: Law) -> (&'static str, &'static str) {
    match law {
        Law::Constants => ("Constants", "has no ⊤ or ⊥ as an operand"),
        Law::Eliminate => ("Eliminate", "has no arrow, ⊕, nand or nor as its main connective"),
        Law::DoubleNegation => ("Double negation", "does not start with two negations"),
        Law::DeMorgan => ("De Morgan", "is not the negation of an ∧ or an ∨"),
        Law::Flatten => ("Flatten", "has no operand with its own connective"),
        Law::Repeat => ("Drop a repeat", "holds no repeat, and is none in its own chain"),
        Law::Complement => {
            ("Drop a complement pair", "is not a group that holds a literal and its complement")
        }
        Law::Subsumed => {
            ("Drop a subsumed group", "is not a group of literals that holds all those of a neighbour")
        }
        Law::Distribute => ("Distribute", "has nothing to distribute towards this normal form"),
    }
}

impl Coach for Rewriter {
    fn offers(&self) -> Vec<Offer> {
        let offer = |Rewrite { law, place, .. }| {
            let part = shortened(&excerpt(self, &self.term, place), 30);
            Offer::new(Move { law, place }, format!("{}: {part}", rule_name(law)))
        };
        Site::new(&self.term, self.outer).rewrites().take(Offer::LISTED / 4).map(offer).collect()
    }

    fn explain(&self, refusal: Refusal) -> String {
        match refusal {
            Refusal::NoSuchPlace => "There is no such place.".into(),
            Refusal::DoesNotApply(Move { law, place }) => {
                format!("{} {}.", excerpt(self, &self.term, place), wording(law).1)
            }
        }
    }

    fn exercise(&self, view: &View) -> Option<Exercise> {
        let term = &self.term;
        let first = Site::new(term, self.outer).rewrites().next()?;
        let hint = format!("Look at {}.", excerpt(self, term, first.place));
        let Some(law) = view.selected::<Law>() else {
            let button = |law: Law| Button {
                pressed: Some(false),
                ..Button::new(Action::selecting(law), wording(law).0)
            };
            return Some(Exercise::new("Pick a law that applies.", &hint, LAWS.map(button)));
        };
        let takes_literals = matches!(law, Law::Repeat | Law::Subsumed);
        let is_compound = |place: usize| term.literal(place).is_none() && term.span(place).len() > 1;
        let places = (0..term.len()).filter(|&place| takes_literals || is_compound(place));
        let buttons = places.take(Offer::LISTED).map(|place| {
            Button::new(Action::making(Move { law, place }), shortened(&excerpt(self, term, place), 40))
        });
        let question = if law == Law::Subsumed { "which one goes" } else { "where" };
        let prompt = format!("{}: {question}?", wording(law).0);
        Some(Exercise::new(&prompt, &hint, buttons.chain([Button::new(Action::Deselect, "Another law")])))
    }
}
