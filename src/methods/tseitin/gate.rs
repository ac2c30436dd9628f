//! What a helper stands for.

use crate::logic::{Atom, Connective, Formula, Lit, Node};

/// One connective on literals.
#[derive(Clone, Copy, PartialEq)]
pub enum Gate {
    Not(Lit),
    Binary(Connective, Lit, Lit),
}

impl Gate {
    /// The node's connective on the literals of its operands, if it has operands and they have literals.
    pub fn of(node: Node, literal: &dyn Fn(Formula) -> Option<Lit>) -> Option<Gate> {
        match node {
            Node::Not(inner) => Some(Gate::Not(literal(inner)?)),
            Node::Binary(connective, left, right) => {
                Some(Gate::Binary(connective, literal(left)?, literal(right)?))
            }
            _ => None,
        }
    }

    /// Those of its operands.
    pub fn atoms(self) -> [Atom; 2] {
        match self {
            Gate::Not(inner) => [inner.atom(); 2],
            Gate::Binary(_, left, right) => [left.atom(), right.atom()],
        }
    }

    /// Its value where these literals are true.
    pub fn value(self, row: &[Lit]) -> bool {
        match self {
            Gate::Not(inner) => !row.contains(&inner),
            Gate::Binary(connective, left, right) => {
                connective.apply(row.contains(&left), row.contains(&right))
            }
        }
    }

    /// As a formula, with the literals written by `name`.
    pub fn text(self, name: &dyn Fn(Lit) -> String) -> String {
        match self {
            Gate::Not(inner) => format!("¬{}", name(inner)),
            Gate::Binary(connective, left, right) => {
                format!("{} {} {}", name(left), connective.symbol(), name(right))
            }
        }
    }
}
