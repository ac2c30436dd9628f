//! The moves that the user may make, and which of them are legal.

use super::machine::{Dp, Step};
use super::rules::Application;
use crate::logic::Lit;
use crate::methods::search::Unavailable;
use crate::trace::{ClauseNumber, Interactive, UnreadableMove};
use std::fmt;
use std::str::FromStr;

/// A rule that needs to be told where. A student selects it first, and its place next.
#[derive(Clone, Copy, PartialEq)]
pub enum PlacedRule {
    Drop,
    Pure,
    Unit,
    Split,
}

impl PlacedRule {
    /// In the order of their numbers.
    pub const ALL: [PlacedRule; 4] =
        [PlacedRule::Drop, PlacedRule::Pure, PlacedRule::Unit, PlacedRule::Split];

    /// This rule on a literal, if it takes one.
    pub fn on(self, lit: Lit) -> Option<Move> {
        match self {
            PlacedRule::Drop => None,
            PlacedRule::Pure => Some(Move::Pure(lit)),
            PlacedRule::Unit => Some(Move::Unit(lit)),
            PlacedRule::Split => Some(Move::Split(lit)),
        }
    }
}

impl fmt::Display for PlacedRule {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(match self {
            PlacedRule::Drop => "drop",
            PlacedRule::Pure => "pure",
            PlacedRule::Unit => "unit",
            PlacedRule::Split => "split",
        })
    }
}

impl FromStr for PlacedRule {
    type Err = UnreadableMove;

    fn from_str(name: &str) -> Result<PlacedRule, UnreadableMove> {
        PlacedRule::ALL.into_iter().find(|rule| rule.to_string() == name).ok_or(UnreadableMove)
    }
}

/// `fail`, `drop.2`, `pure.4`, `unit.-1` or `split.3`.
pub enum Move {
    Fail,
    /// What is left of this given clause is subsumed.
    Drop(ClauseNumber),
    Pure(Lit),
    Unit(Lit),
    /// With the literal of the first branch.
    Split(Lit),
}

impl FromStr for Move {
    type Err = UnreadableMove;

    fn from_str(id: &str) -> Result<Move, UnreadableMove> {
        match id.split_once('.') {
            None if id == "fail" => Ok(Move::Fail),
            None => Err(UnreadableMove),
            Some(("fail", _)) => Ok(Move::Fail),
            Some((rule, place)) => match rule.parse()? {
                PlacedRule::Drop => Ok(Move::Drop(place.parse()?)),
                rule => rule.on(place.parse()?).ok_or(UnreadableMove),
            },
        }
    }
}

impl fmt::Display for Move {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Move::Fail => formatter.write_str("fail"),
            Move::Drop(clause) => write!(formatter, "{}.{clause}", PlacedRule::Drop),
            Move::Pure(lit) => write!(formatter, "{}.{lit}", PlacedRule::Pure),
            Move::Unit(lit) => write!(formatter, "{}.{lit}", PlacedRule::Unit),
            Move::Split(lit) => write!(formatter, "{}.{lit}", PlacedRule::Split),
        }
    }
}

/// Why a move is not legal.
#[derive(strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Refusal {
    Unavailable(Unavailable),
    NoChoice,
    NoContradiction,
    ClauseIsGone,
    /// With the clause's place in S.
    NotSubsumed(usize),
    NotInS(Lit),
    NotPure {
        lit: Lit,
        rival: u32,
    },
    PureIsOff,
    NotUnit(Lit),
}

impl From<Unavailable> for Refusal {
    fn from(unavailable: Unavailable) -> Self {
        Refusal::Unavailable(unavailable)
    }
}

impl Interactive for Dp {
    type Move = Move;
    type Legal = Application;
    type Refusal = Refusal;

    fn is_choice(&self) -> bool {
        !self.branch_is_over && self.untidy.is_none() && !self.state.clauses.is_empty()
    }

    fn judge(&self, attempt: Move) -> Result<Application, Refusal> {
        if !self.is_choice() {
            return Err(Refusal::NoChoice);
        }
        let state = &self.state;
        let holder = |lit: Lit| state.clauses.iter().find(|clause| clause.lits.contains(&lit));
        match attempt {
            Move::Fail => state.failure().ok_or(Refusal::NoContradiction),
            Move::Drop(clause) => {
                let origin = self.instance.known_clause(clause)?;
                let place = state.clauses.iter().position(|clause| clause.origin == origin);
                let place = place.ok_or(Refusal::ClauseIsGone)?;
                state.subsumption(place, true).ok_or(Refusal::NotSubsumed(place))
            }
            Move::Split(lit) if holder(lit).or(holder(!lit)).is_some() => Ok(Application::Split(lit)),
            Move::Split(lit) => Err(Refusal::NotInS(self.instance.known_literal(lit)?)),
            Move::Pure(lit) | Move::Unit(lit) if holder(lit).is_none() => {
                Err(Refusal::NotInS(self.instance.known_literal(lit)?))
            }
            Move::Pure(_) if self.takes_all_branches => Err(Refusal::PureIsOff),
            Move::Pure(lit) => match holder(!lit) {
                Some(rival) => Err(Refusal::NotPure { lit, rival: rival.origin }),
                None => Ok(Application::Pure(lit)),
            },
            Move::Unit(lit) if state.units().any(|unit| unit == lit) => Ok(Application::Unit(lit)),
            Move::Unit(lit) => Err(Refusal::NotUnit(lit)),
        }
    }

    fn step_by(&mut self, application: Application) -> Step {
        self.take_step(Some(application))
    }
}
