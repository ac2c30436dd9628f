//! Which nodes of the decision tree the user may reduce. A move is the number of a node.

use super::from_tree::{Content, FromTree, Step};
use crate::trace::Interactive;

/// Why a node cannot be merged or removed.
pub enum Refusal {
    NoSuchNode,
    OnlyTerminal(usize),
    Irreducible(usize),
}

impl Interactive for FromTree {
    type Move = usize;
    type Legal = Step;
    type Refusal = Refusal;

    fn is_choice(&self) -> bool {
        self.reductions().next().is_some()
    }

    fn judge(&self, node: usize) -> Result<Step, Refusal> {
        let refusal = match self.nodes.get(node) {
            Some(Some(Content::Terminal(_))) => Refusal::OnlyTerminal(node),
            Some(Some(Content::Test { .. })) => Refusal::Irreducible(node),
            _ => return Err(Refusal::NoSuchNode),
        };
        self.move_for(node).ok_or(refusal)
    }

    fn step_by(&mut self, step: Step) -> Step {
        self.take_step(Some(step))
    }
}
