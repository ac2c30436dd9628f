//! The moves that the user may make, and which of them are legal.

use super::machine::{Eliminator, Pair, Step};
use crate::logic::{Atom, Lit};
use crate::methods::search::Unavailable;
use crate::trace::{ClauseNumber, Interactive, UnreadableMove};
use std::fmt;
use std::str::FromStr;

/// `3`, `4.7` or `value.-3`.
#[derive(Clone, Copy, PartialEq)]
pub enum Move {
    Take(Atom),
    Resolve(Pair),
    Value(Lit),
}

impl FromStr for Move {
    type Err = UnreadableMove;

    fn from_str(id: &str) -> Result<Move, UnreadableMove> {
        let place = |text: &str| text.parse().map(ClauseNumber::index);
        Ok(match id.split_once('.') {
            None => Move::Take(id.parse::<Lit>()?.atom()),
            Some(("value", lit)) => Move::Value(lit.parse()?),
            Some((positive, negative)) => Move::Resolve([place(positive)?, place(negative)?]),
        })
    }
}

impl fmt::Display for Move {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            Move::Take(atom) => atom.is(true).fmt(formatter),
            Move::Resolve([positive, negative]) => write!(formatter, "{}.{}", positive + 1, negative + 1),
            Move::Value(lit) => write!(formatter, "value.{lit}"),
        }
    }
}

/// Why a move is not legal.
#[derive(strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Refusal {
    Unavailable(Unavailable),
    NothingDue,
    /// With a clause whose resolvent is missing.
    BucketNotDone(usize),
    NotWaiting(Atom),
    NoPair,
    AtomsLeft,
    NotItsTurn(Atom),
    Falsifies(Lit, usize),
}

impl Interactive for Eliminator {
    type Move = Move;
    type Legal = Step;
    type Refusal = Refusal;

    fn is_choice(&self) -> bool {
        self.urgent().is_none() && self.pairs_left().next().is_none() && !self.waiting.is_empty()
    }

    fn judge(&self, attempt: Move) -> Result<Step, Refusal> {
        let may_move_on = |lit: Lit| {
            self.instance.known_literal(lit).map_err(Refusal::Unavailable)?;
            self.owed_pair().map_or(Ok(()), |pair| Err(Refusal::BucketNotDone(pair[0])))
        };
        match attempt {
            _ if self.urgent().is_some() => Err(Refusal::NothingDue),
            Move::Resolve(pair) => match self.buckets.last() {
                Some(bucket) if bucket.sides[0].contains(&pair[0]) && bucket.sides[1].contains(&pair[1]) => {
                    Ok(Step::Resolve(pair, self.fate(pair)))
                }
                _ => Err(Refusal::NoPair),
            },
            Move::Take(atom) => {
                may_move_on(atom.is(true))?;
                if self.waiting.contains(&atom) {
                    Ok(Step::Take(atom))
                } else {
                    Err(Refusal::NotWaiting(atom))
                }
            }
            Move::Value(lit) => {
                may_move_on(lit)?;
                match self.bucket_to_satisfy() {
                    None if self.waiting.is_empty() => Err(Refusal::NothingDue),
                    None => Err(Refusal::AtomsLeft),
                    Some(bucket) if bucket.atom != lit.atom() => Err(Refusal::NotItsTurn(lit.atom())),
                    Some(bucket) => self
                        .clause_needing(!lit, bucket)
                        .map_or(Ok(Step::Value(lit)), |clause| Err(Refusal::Falsifies(lit, clause))),
                }
            }
        }
    }

    fn step_by(&mut self, step: Step) -> Step {
        self.take(step)
    }
}
