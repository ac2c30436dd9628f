//! Rewriting by hand: a law, then its place.

use super::laws::{LAWS, Law, Rewrite, Site};
use super::machine::Rewriter;
use crate::scene::{Exercise, Offer, shortened};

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

impl Rewriter {
    pub(super) fn judge(&self, id: &str) -> Result<Rewrite, String> {
        let (name, place) = id.split_once('.').ok_or("A move is a law and a place.")?;
        let &(law, _) = LAWS.iter().find(|law| law.1 == name).ok_or("First pick a law.")?;
        let place =
            place.parse().ok().filter(|&place| place < self.term.len()).ok_or("There is no such place.")?;
        let site = Site::new(&self.term, self.outer);
        // Of two equal operands the laws drop the later, which comes to the same.
        let is_twin = |other: &Rewrite| {
            other.because == Some(place) && self.term.span(other.place).len() == self.term.span(place).len()
        };
        let twin = || (place..self.term.len()).filter_map(|later| site.rewrite(law, later)).find(is_twin);
        // A repeat may be named by its chain, as a complement pair is.
        let within =
            || self.term.operands(place).filter(|_| law == Law::Repeat).find_map(|at| site.rewrite(law, at));
        site.rewrite(law, place)
            .or_else(twin)
            .or_else(within)
            .ok_or_else(|| format!("{} {}.", self.text(&self.term, place), wording(law).1))
    }

    pub(super) fn ask(&self, selection: &str) -> Option<Exercise> {
        let first = Site::new(&self.term, self.outer).rewrites().next()?;
        let hint = format!("Look at {}.", self.text(&self.term, first.place));
        let Some(&(law, name)) = LAWS.iter().find(|law| law.1 == selection) else {
            return Some(Exercise::new(
                "Pick a law that applies.",
                &hint,
                LAWS.map(|(law, name)| Offer::plain(&format!("?{name}"), wording(law).0)),
            ));
        };
        let takes_literals = matches!(law, Law::Repeat | Law::Subsumed);
        let places = (0..self.term.len()).filter(|&place| {
            takes_literals || (self.term.literal(place).is_none() && self.term.span(place).len() > 1)
        });
        let places = places.take(Offer::LISTED).map(|place| {
            Offer::plain(&format!("{name}.{place}"), &shortened(&self.text(&self.term, place), 40))
        });
        Some(Exercise::new(
            &format!(
                "{}: {}?",
                wording(law).0,
                if law == Law::Subsumed { "which one goes" } else { "where" }
            ),
            &hint,
            places.chain([Offer::plain("?", "Another law")]),
        ))
    }
}
