//! Which nodes of the decision tree the user may reduce.

use super::from_tree::{Content, FromTree, Step};
use crate::trace::{Interactive, UnreadableMove};
use std::fmt;
use std::str::FromStr;

/// The number of a node, or `leaves`.
pub enum Move {
    Reduce(usize),
    Leaves,
}

impl FromStr for Move {
    type Err = UnreadableMove;

    fn from_str(id: &str) -> Result<Move, UnreadableMove> {
        Ok(if id == "leaves" { Move::Leaves } else { Move::Reduce(id.parse()?) })
    }
}

impl fmt::Display for Move {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Move::Reduce(node) => node.fmt(formatter),
            Move::Leaves => formatter.write_str("leaves"),
        }
    }
}

/// Why a node cannot be merged or removed.
#[derive(strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Refusal {
    NoSuchNode,
    NoEqualLeaves,
    OnlyTerminal(usize),
    Irreducible(usize),
}

impl FromTree {
    /// Whether two leaves are equal.
    pub fn has_equal_leaves(&self) -> bool {
        self.leaves().any(|leaf| self.up_to_leaves(leaf) != leaf)
    }
}

impl Interactive for FromTree {
    type Move = Move;
    type Legal = Step;
    type Refusal = Refusal;

    fn is_choice(&self) -> bool {
        self.reductions().next().is_some()
    }

    fn judge(&self, attempt: Move) -> Result<Step, Refusal> {
        let Move::Reduce(node) = attempt else {
            return if self.has_equal_leaves() { Ok(Step::Leaves) } else { Err(Refusal::NoEqualLeaves) };
        };
        let refusal = match self.nodes.get(node) {
            Some(Some(Content::Terminal(_))) => Refusal::OnlyTerminal(node),
            Some(Some(Content::Test { .. })) => Refusal::Irreducible(node),
            _ => return Err(Refusal::NoSuchNode),
        };
        self.move_for(node).or_else(|| self.lenient_move_for(node)).ok_or(refusal)
    }

    fn step_by(&mut self, step: Step) -> Step {
        self.take_step(Some(step))
    }
}
