//! The moves that the user may make, and which of them are legal.

use super::machine::{Step, Watched};
use crate::logic::Lit;
use crate::methods::search::Unavailable;
use crate::trace::{Interactive, UnreadableMove};
use std::fmt;
use std::str::FromStr;

/// `-3`, `keep` or `conflict`.
#[derive(Clone, Copy)]
pub enum Move {
    /// At a visit, the literal that the watch moves to or that is forced. Otherwise a decision, or its other side.
    Literal(Lit),
    Keep,
    Conflict,
}

impl FromStr for Move {
    type Err = UnreadableMove;

    fn from_str(id: &str) -> Result<Move, UnreadableMove> {
        Ok(match id {
            "keep" => Move::Keep,
            "conflict" => Move::Conflict,
            _ => Move::Literal(id.parse()?),
        })
    }
}

impl fmt::Display for Move {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Move::Literal(lit) => lit.fmt(formatter),
            Move::Keep => formatter.write_str("keep"),
            Move::Conflict => formatter.write_str("conflict"),
        }
    }
}

/// Why a move is not legal.
#[derive(strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Refusal {
    Unavailable(Unavailable),
    NoDecisionDue,
    NoVisitDue,
    NotTheFlip,
    OtherWatchIsTrue(Lit),
    OtherWatchIsNotTrue {
        other: Lit,
        falsified: Lit,
    },
    OtherWatchIsOpen(Lit),
    NotInClause(Lit, u32),
    IsFalse(Lit),
    /// With a literal that it could move to.
    WatchCanMove(Lit),
}

impl Interactive for Watched {
    type Move = Move;
    /// The literal to decide or to move the watch to. The other outcomes of a visit leave nothing open.
    type Legal = Option<Lit>;
    type Refusal = Refusal;

    fn is_choice(&self) -> bool {
        self.is_propagated() && self.first_open().is_some()
    }

    fn judge(&self, attempt: Move) -> Result<Option<Lit>, Refusal> {
        if let Some((clause, falsified, other)) = self.next_visit() {
            return self.judge_visit(attempt, clause, falsified, other);
        }
        let Move::Literal(lit) = attempt else {
            return Err(Refusal::NoVisitDue);
        };
        if let Some(due) = self.due_flip() {
            return if lit == due { Ok(None) } else { Err(Refusal::NotTheFlip) };
        }
        let lit = self.trail.open_literal(lit, &self.instance).map_err(Refusal::Unavailable)?;
        if self.is_choice() { Ok(Some(lit)) } else { Err(Refusal::NoDecisionDue) }
    }

    fn step_by(&mut self, chosen: Option<Lit>) -> Step {
        self.take_step(chosen)
    }
}

impl Watched {
    /// After a conflict: the other side of the latest decision that has one left.
    pub(super) fn due_flip(&self) -> Option<Lit> {
        self.trail
            .latest_decision()
            .filter(|_| self.is_in_conflict())
            .map(|place| !self.trail.entries[place].0)
    }

    fn judge_visit(
        &self,
        attempt: Move,
        clause: u32,
        falsified: Lit,
        other: Lit,
    ) -> Result<Option<Lit>, Refusal> {
        let (lits, valuation) = (&self.instance.form.clauses[clause as usize], &self.trail.valuation);
        if valuation.is_true(other) {
            return if let Move::Keep = attempt { Ok(None) } else { Err(Refusal::OtherWatchIsTrue(other)) };
        }
        let free = lits.iter().copied().find(|&lit| lit != other && !valuation.is_false(lit));
        match (attempt, free) {
            (Move::Keep, _) => Err(Refusal::OtherWatchIsNotTrue { other, falsified }),
            (Move::Literal(lit), _) if !lits.contains(&lit) => {
                self.instance.known_literal(lit).map_err(Refusal::Unavailable)?;
                Err(Refusal::NotInClause(lit, clause))
            }
            (Move::Literal(lit), _) if valuation.is_false(lit) => Err(Refusal::IsFalse(lit)),
            (Move::Literal(lit), Some(_)) if lit != other => Ok(Some(lit)),
            (_, Some(free)) => Err(Refusal::WatchCanMove(free)),
            (Move::Conflict, None) if !valuation.is_false(other) => Err(Refusal::OtherWatchIsOpen(other)),
            (Move::Conflict | Move::Literal(_), None) => Ok(None),
        }
    }
}
