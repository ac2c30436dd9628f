//! Evaluates a problem under a valuation.

use crate::logic::{Clauses, Connective, Node, Premises, Problem};

/// Whether `values`, one for each of the user's atoms, makes the premises true and the goal false.
/// It evaluates the problem as it was typed, not its clause form.
pub fn is_model(problem: &Problem, values: &[bool]) -> bool {
    let mut truth: Vec<bool> = Vec::with_capacity(problem.formulas.len());
    for &node in problem.formulas.nodes() {
        truth.push(match node {
            Node::Constant(value) => value,
            Node::Atom(atom) => values[atom.index()],
            Node::Not(inner) => !truth[inner.index()],
            Node::Binary(connective, left, right) => {
                let (left, right) = (truth[left.index()], truth[right.index()]);
                let trues = u8::from(left) + u8::from(right);
                match connective {
                    Connective::And => trues == 2,
                    Connective::Nand => trues < 2,
                    Connective::Or => trues > 0,
                    Connective::Nor => trues == 0,
                    Connective::Xor => trues == 1,
                    Connective::Iff => trues != 1,
                    Connective::Implies => left <= right,
                }
            }
        });
    }
    let premises_hold = match &problem.premises {
        Premises::Formulas(premises) => premises.iter().all(|premise| truth[premise.formula.index()]),
        Premises::Clauses(clauses) => satisfies(clauses, values),
    };
    premises_hold && problem.goal.is_none_or(|goal| !truth[goal.index()])
}

/// Whether each clause has a literal that `values` makes true.
pub fn satisfies(clauses: &Clauses, values: &[bool]) -> bool {
    clauses.iter().all(|clause| clause.iter().any(|lit| values[lit.atom().index()] == lit.is_positive()))
}
