//! The moves that the user may make, and which of them are legal. A branch is named by the number of its last line.

use super::machine::{Step, Tableau};
use crate::trace::{ClauseNumber, Interactive, UnreadableMove};
use std::fmt;
use std::str::FromStr;

/// `3.9`, `two.3.9`, `close.9` or `open.9`.
#[derive(Clone, Copy, PartialEq)]
pub enum Move {
    /// With `two`, a chain such as `a ∨ b ∨ c` is taken apart only at its last connective.
    Expand {
        line: usize,
        end: usize,
        whole_chains: bool,
    },
    Close {
        end: usize,
    },
    Open {
        end: usize,
    },
}

impl Move {
    /// The move that makes the step, if a move can.
    pub fn making(step: Step) -> Option<Move> {
        match step {
            Step::Expand { line, end, whole_chains } => Some(Move::Expand { line, end, whole_chains }),
            Step::Close { end, .. } => Some(Move::Close { end }),
            Step::Open { end } => Some(Move::Open { end }),
            _ => None,
        }
    }
}

impl FromStr for Move {
    type Err = UnreadableMove;

    fn from_str(id: &str) -> Result<Move, UnreadableMove> {
        let place = |text: &str| text.parse().map(ClauseNumber::index);
        Ok(match id.split('.').collect::<Vec<_>>()[..] {
            ["close", end] => Move::Close { end: place(end)? },
            ["open", end] => Move::Open { end: place(end)? },
            ["two", line, end] => Move::Expand { line: place(line)?, end: place(end)?, whole_chains: false },
            [line, end] => Move::Expand { line: place(line)?, end: place(end)?, whole_chains: true },
            _ => return Err(UnreadableMove),
        })
    }
}

impl fmt::Display for Move {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            Move::Expand { line, end, whole_chains } => {
                write!(formatter, "{}{}.{}", if whole_chains { "" } else { "two." }, line + 1, end + 1)
            }
            Move::Close { end } => write!(formatter, "close.{}", end + 1),
            Move::Open { end } => write!(formatter, "open.{}", end + 1),
        }
    }
}

/// Why a move is not legal. A number is the place of a line.
#[derive(strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Refusal {
    NoOpenBranch(usize),
    NotOnBranch(usize),
    HasNoRule(usize),
    Used(usize),
    NoContradiction,
    NotFinished,
}

impl Interactive for Tableau {
    type Move = Move;
    type Legal = Step;
    type Refusal = Refusal;

    fn is_choice(&self) -> bool {
        matches!(self.due(), Step::Expand { .. })
    }

    fn judge(&self, attempt: Move) -> Result<Step, Refusal> {
        let (Move::Expand { end, .. } | Move::Close { end } | Move::Open { end }) = attempt;
        if !self.open_ends().any(|open| open == end) {
            return Err(Refusal::NoOpenBranch(end));
        }
        let branch = self.branch(end);
        match (attempt, self.step_on(&branch)) {
            (Move::Expand { line, .. }, _) if !branch.passes(line) => Err(Refusal::NotOnBranch(line)),
            (Move::Expand { line, .. }, _) if branch.has_used(line) => Err(Refusal::Used(line)),
            (Move::Expand { line, whole_chains, .. }, _) => {
                match self.calculus.expansion(self.lines[line].signed, false) {
                    Some(_) => Ok(Step::Expand { line, end, whole_chains }),
                    None => Err(Refusal::HasNoRule(line)),
                }
            }
            (Move::Close { .. }, step @ Step::Close { .. })
            | (Move::Open { .. }, step @ Step::Open { .. }) => Ok(step),
            (Move::Close { .. }, _) => Err(Refusal::NoContradiction),
            (Move::Open { .. }, _) => Err(Refusal::NotFinished),
        }
    }

    fn step_by(&mut self, step: Step) -> Step {
        self.take(step)
    }
}
