//! What a method adds to let the user choose: typed moves, the judging of them, and the words for both.
//!
//! A move's text is its id in links, so `FromStr` must go on reading every id that was ever released.

use super::Machine;
use crate::scene::Offer;
use crate::writing::Mistake;
use std::fmt::{self, Display};
use std::num::{NonZeroU32, ParseIntError};
use std::str::FromStr;

/// A machine whose steps the user can choose.
pub trait Interactive: Machine {
    /// What the user asks for. It may be illegal, or name things that are not there.
    type Move: FromStr + Display;
    /// A move that has passed `judge`, with all that it takes to make it.
    type Legal;
    /// Why a move is not legal. Its variant's name is the kind of the mistake.
    type Refusal: Kinded;

    /// Whether the method leaves the next step open. Practice also judges moves for steps that it does not.
    fn is_choice(&self) -> bool;

    /// Whether the move can make the next step. Never called once there is an outcome.
    fn judge(&self, attempt: Self::Move) -> Result<Self::Legal, Self::Refusal>;

    /// Takes one step by a move that was judged in this state.
    fn step_by(&mut self, legal: Self::Legal) -> Self::Step;
}

/// The part of a method's story that is about moves.
pub trait Coach: Interactive {
    /// The legal moves, at a choice.
    fn offers(&self) -> Vec<Offer>;

    /// The refusal as a sentence, which may hold `linked` parts.
    fn explain(&self, refusal: Self::Refusal) -> String;

    /// The refusal as a student's mistake.
    fn mistake(&self, refusal: Self::Refusal) -> Mistake {
        Mistake { kind: refusal.kind(), reason: self.explain(refusal) }
    }
}

/// An enum that derives `strum::IntoStaticStr`.
pub trait Kinded {
    /// The name of its variant.
    fn kind(&self) -> &'static str;
}

impl<T> Kinded for T
where
    for<'a> &'a T: Into<&'static str>,
{
    fn kind(&self) -> &'static str {
        self.into()
    }
}

/// A text that is no move of the method.
#[derive(Debug)]
pub struct UnreadableMove;

impl From<ParseIntError> for UnreadableMove {
    fn from(_: ParseIntError) -> Self {
        UnreadableMove
    }
}

/// A clause in a move: its place from 0, written from 1.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ClauseNumber(pub u32);

impl ClauseNumber {
    /// The place, for indexing.
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

impl FromStr for ClauseNumber {
    type Err = ParseIntError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        Ok(ClauseNumber(text.parse::<NonZeroU32>()?.get() - 1))
    }
}

impl Display for ClauseNumber {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        (self.0 + 1).fmt(formatter)
    }
}

/// Several things in a move or a selection, written with dots between them.
#[derive(Clone, Debug, PartialEq)]
pub struct Dotted<T>(pub Vec<T>);

impl<T> Default for Dotted<T> {
    fn default() -> Self {
        Dotted(Vec::new())
    }
}

impl<T: Copy + PartialEq> Dotted<T> {
    /// The same things with this one taken out if it is there, and otherwise added.
    pub fn toggled(&self, item: T) -> Self {
        let mut items: Vec<T> = self.0.iter().copied().filter(|&other| other != item).collect();
        if items.len() == self.0.len() {
            items.push(item);
        }
        Dotted(items)
    }
}

impl<T: FromStr> FromStr for Dotted<T> {
    type Err = T::Err;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let parts = text.split('.').filter(|part| !part.is_empty());
        parts.map(str::parse).collect::<Result<_, _>>().map(Dotted)
    }
}

impl<T: Display> Display for Dotted<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.0.iter().map(T::to_string).collect::<Vec<_>>().join(".").fmt(formatter)
    }
}
