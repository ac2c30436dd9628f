//! Which subformulas get a column.

use crate::logic::{Formula, Formulas, Node, Problem};

const MOST_COLUMNS: usize = 40;

/// Each subformula once; if those are too many, each premise; if those are, none. Then the whole.
pub fn columns(problem: &Problem, formulas: &Formulas, root: Formula) -> Vec<(Formula, String)> {
    let mut conjuncts = vec![root];
    for _ in 1..problem.premise_count() + usize::from(problem.goal.is_some()) {
        if let Some(Node::Binary(_, earlier, last)) = conjuncts.pop().map(|all| formulas[all]) {
            conjuncts.extend([last, earlier]);
        }
    }
    conjuncts.reverse();
    let headed = |parts: &[Formula]| {
        let mut columns: Vec<(Formula, String)> = Vec::new();
        let mut texts = std::collections::HashSet::new();
        for &part in parts.iter().filter(|&&part| part != root && !matches!(formulas[part], Node::Atom(_))) {
            if columns.len() == MOST_COLUMNS {
                return None;
            }
            columns.extend(
                texts
                    .insert(formulas.print(part, &problem.atoms, 2000))
                    .then(|| (part, formulas.print(part, &problem.atoms, 48))),
            );
        }
        Some(columns)
    };
    let mut seen = vec![false; formulas.len()];
    let parts: Vec<Formula> =
        conjuncts.iter().flat_map(|&conjunct| formulas.bottom_up_unseen(conjunct, &mut seen)).collect();
    let mut columns = headed(&parts).or_else(|| headed(&conjuncts)).unwrap_or_default();
    let whole =
        if conjuncts.len() > 1 { "all together".into() } else { formulas.print(root, &problem.atoms, 48) };
    columns.push((root, whole));
    columns
}
