//! The moves that the user may make: whatever chance could have done.

use super::machine::{Ground, Step, Walk};
use crate::logic::{Atom, Lit};
use crate::methods::search::Unavailable;
use crate::trace::{ClauseNumber, Interactive, UnreadableMove};
use std::fmt;
use std::str::FromStr;

/// `c5` or `3`.
pub enum Move {
    Pick(ClauseNumber),
    Flip(Atom),
}

impl FromStr for Move {
    type Err = UnreadableMove;

    fn from_str(id: &str) -> Result<Move, UnreadableMove> {
        Ok(match id.strip_prefix('c') {
            Some(clause) => Move::Pick(clause.parse()?),
            None => Move::Flip(id.parse::<Lit>()?.atom()),
        })
    }
}

impl fmt::Display for Move {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Move::Pick(clause) => write!(formatter, "c{clause}"),
            Move::Flip(atom) => atom.is(true).fmt(formatter),
        }
    }
}

/// Why a move is not legal.
#[derive(strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Refusal {
    Unavailable(Unavailable),
    NothingDue,
    FlipIsDue,
    PickIsDue,
    NotFalse(u32),
    NoCandidate(Atom),
    /// Another atom scores better, and the rules leave no room for chance.
    NotBest(Atom),
}

impl Interactive for Walk {
    type Move = Move;
    type Legal = Step;
    type Refusal = Refusal;

    fn is_choice(&self) -> bool {
        self.due().is_none()
    }

    fn judge(&self, attempt: Move) -> Result<Step, Refusal> {
        let is_picking = self.is_picking();
        match attempt {
            _ if self.due().is_some() => Err(Refusal::NothingDue),
            Move::Pick(_) if !is_picking => Err(Refusal::FlipIsDue),
            Move::Flip(_) if is_picking => Err(Refusal::PickIsDue),
            Move::Pick(clause) => {
                let clause = self.instance.known_clause(clause).map_err(Refusal::Unavailable)?;
                if self.tally.is_false(clause) {
                    Ok(Step::Pick(clause))
                } else {
                    Err(Refusal::NotFalse(clause))
                }
            }
            Move::Flip(atom) => {
                self.instance.known_literal(atom.is(true)).map_err(Refusal::Unavailable)?;
                let (best, score) = self.best();
                let is_free = !self.settings.is_gsat && score == 0;
                let ground = match best.contains(&atom) {
                    _ if !self.candidates().contains(&atom) => return Err(Refusal::NoCandidate(atom)),
                    true if is_free => Ground::Free,
                    true => Ground::Greedy,
                    false if is_free || self.settings.is_gsat || self.settings.noise == 0.0 => {
                        return Err(Refusal::NotBest(atom));
                    }
                    false => Ground::Noise,
                };
                Ok(Step::Flip(atom, ground, self.picked))
            }
        }
    }

    fn step_by(&mut self, step: Step) -> Step {
        self.take(step)
    }
}
