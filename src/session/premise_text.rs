//! A premise as it is shown to the user.

use crate::logic::{Connective, Lit, Node, Premise, Premises, Problem};

/// A clause as a set, and a formula cut off after about `limit` bytes.
pub fn premise_text(problem: &Problem, at: usize, limit: usize) -> String {
    match &problem.premises {
        Premises::Clauses(clauses) => problem.atoms.clause(&clauses[at]),
        Premises::Formulas(premises) => match set_members(problem, &premises[at]) {
            Some(lits) => problem.atoms.clause(&lits),
            None => problem.formulas.print(premises[at].formula, &problem.atoms, limit),
        },
    }
}

/// The literals of a premise that was typed as a set of them.
fn set_members(problem: &Problem, premise: &Premise) -> Option<Vec<Lit>> {
    let mut lits = Vec::new();
    let mut rest = vec![premise.is_set.then_some(premise.formula)?];
    while let Some(part) = rest.pop() {
        match problem.formulas[part] {
            Node::Binary(Connective::Or, left, right) => rest.extend([right, left]),
            Node::Constant(false) => {}
            _ => lits.push(problem.formulas.as_literal(part)?),
        }
    }
    Some(lits)
}
