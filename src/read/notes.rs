//! What the user should know about how a text was read, and the record of the guesses that were made.

use super::error::Fault;
use super::guess::{Guess, Odds, Settled};
use std::ops::Range;

/// What can be done about a note.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Offer {
    /// Read the text again, with the guess taken or left.
    Reread(Guess, bool),
    /// The text claims a law, so its writer may want to know whether it is valid.
    AskValidity,
}

/// A remark on a place in the text.
#[derive(Debug)]
pub struct Note {
    pub remark: Fault,
    /// The answer may not be to the problem that was meant.
    pub bears_on_answer: bool,
    pub offer: Option<Offer>,
}

/// Goes along with one reading of one text.
#[derive(Debug, Default)]
pub struct Notes {
    pub list: Vec<Note>,
    /// What the user has asked for.
    pub wanted: Settled,
    /// Every guess that was met, as it was decided.
    pub decided: Settled,
    /// Those of them that were decided against the odds.
    pub overruled: Settled,
}

impl Notes {
    /// Each note is made once, at the first place that calls for it.
    pub fn add(&mut self, remark: Fault, bears_on_answer: bool, offer: Option<Offer>) {
        if !self.list.iter().any(|known| known.remark.message == remark.message) {
            self.list.push(Note { remark, bears_on_answer, offer });
        }
    }

    /// Notes what can hardly have been meant otherwise.
    pub fn mention(&mut self, remark: Fault) {
        self.add(remark, false, None);
    }

    /// Notes what may make the answer one to another problem.
    pub fn warn(&mut self, remark: Fault) {
        self.add(remark, true, None);
    }

    /// Whether the guess would be neither taken nor noted, so that its place need not be looked for.
    pub fn ignores(&self, guess: Guess, odds: Odds) -> bool {
        odds == Odds::Remote && self.wanted.takes(guess) != Some(true)
    }

    /// Decides a guess that makes a difference at `place`. It is decided once for the whole text.
    pub fn takes(&mut self, guess: Guess, odds: Odds, place: Range<usize>) -> bool {
        if let Some(earlier) = self.decided.takes(guess) {
            return earlier;
        }
        let by_odds = odds >= Odds::Likely;
        let is_taken = self.wanted.takes(guess).unwrap_or(by_odds);
        self.decided = self.decided.with(guess, is_taken);
        if is_taken != by_odds {
            self.overruled = self.overruled.with(guess, is_taken);
        }
        if is_taken != by_odds || !matches!(odds, Odds::Remote | Odds::Sure) {
            let remark = Fault::new(place, guess.side(is_taken).note);
            self.add(remark, is_taken || odds >= Odds::Possible, Some(Offer::Reread(guess, !is_taken)));
        }
        is_taken
    }
}
