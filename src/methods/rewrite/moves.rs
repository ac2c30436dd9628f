//! The moves that the user may make, and which of them are legal.

use super::laws::{LAWS, Law, Rewrite, Site};
use super::machine::{Rewriter, Step};
use crate::trace::{Interactive, UnreadableMove};
use std::fmt;
use std::str::FromStr;

/// A law's name in a move, and in a student's selection.
impl fmt::Display for Law {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(match self {
            Law::Constants => "constants",
            Law::Eliminate => "eliminate",
            Law::DoubleNegation => "negation",
            Law::DeMorgan => "de-morgan",
            Law::Flatten => "flatten",
            Law::Repeat => "repeat",
            Law::Complement => "complement",
            Law::Subsumed => "subsumed",
            Law::Distribute => "distribute",
        })
    }
}

impl FromStr for Law {
    type Err = UnreadableMove;

    fn from_str(name: &str) -> Result<Law, UnreadableMove> {
        LAWS.into_iter().find(|law| law.to_string() == name).ok_or(UnreadableMove)
    }
}

/// A law and a place in prefix order: `de-morgan.0`.
#[derive(Clone, Copy)]
pub struct Move {
    pub law: Law,
    pub place: usize,
}

impl FromStr for Move {
    type Err = UnreadableMove;

    fn from_str(id: &str) -> Result<Move, UnreadableMove> {
        let (law, place) = id.split_once('.').ok_or(UnreadableMove)?;
        Ok(Move { law: law.parse()?, place: place.parse()? })
    }
}

impl fmt::Display for Move {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{}.{}", self.law, self.place)
    }
}

/// Why a move is not legal.
pub enum Refusal {
    NoSuchPlace,
    DoesNotApply(Move),
}

impl Interactive for Rewriter {
    type Move = Move;
    type Legal = Rewrite;
    type Refusal = Refusal;

    fn is_choice(&self) -> bool {
        Site::new(&self.term, self.outer).rewrites().next().is_some()
    }

    fn judge(&self, attempt: Move) -> Result<Rewrite, Refusal> {
        let (Move { law, place }, term) = (attempt, &self.term);
        if place >= term.len() {
            return Err(Refusal::NoSuchPlace);
        }
        let site = Site::new(term, self.outer);
        // Of two equal operands the laws drop the later, which comes to the same.
        let is_twin = |other: &Rewrite| {
            other.because == Some(place) && term.span(other.place).len() == term.span(place).len()
        };
        let twin = || (place..term.len()).filter_map(|later| site.rewrite(law, later)).find(is_twin);
        // A repeat may be named by its chain, as a complement pair is.
        let within =
            || term.operands(place).filter(|_| law == Law::Repeat).find_map(|at| site.rewrite(law, at));
        site.rewrite(law, place).or_else(twin).or_else(within).ok_or(Refusal::DoesNotApply(attempt))
    }

    fn step_by(&mut self, rewrite: Rewrite) -> Step {
        self.take_step(Some(rewrite))
    }
}
