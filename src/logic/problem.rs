//! What the reader makes of a text, and every method starts from.

use super::{Atoms, Clauses, Connective, Formula, Formulas, Node};

/// One formula of the input.
#[derive(Clone, Debug)]
pub struct Premise {
    pub formula: Formula,
    /// What the user called it.
    pub label: Option<String>,
    /// Typed as a set of literals, and shown as one.
    pub is_set: bool,
}

impl Premise {
    /// A formula without a label.
    pub fn plain(formula: Formula) -> Self {
        Premise { formula, label: None, is_set: false }
    }
}

/// All that is assumed.
#[derive(Clone, Debug)]
pub enum Premises {
    Formulas(Vec<Premise>),
    /// Benchmark files are large, so their clauses are not turned into formulas until a method needs that.
    Clauses(Clauses),
}

/// Premises and perhaps a goal. Every method decides whether premises ∧ ¬goal has a model.
#[derive(Clone, Debug)]
pub struct Problem {
    pub atoms: Atoms,
    pub formulas: Formulas,
    pub premises: Premises,
    pub goal: Option<Formula>,
    /// The elements that quantifiers ranged over.
    pub domain: Vec<String>,
}

impl Problem {
    /// A problem without a domain.
    pub fn new(atoms: Atoms, formulas: Formulas, premises: Premises, goal: Option<Formula>) -> Self {
        Problem { atoms, formulas, premises, goal, domain: Vec::new() }
    }

    /// A problem of these premises, without labels or a goal.
    pub fn of_formulas(atoms: Atoms, formulas: Formulas, roots: Vec<Formula>) -> Self {
        Problem::new(
            atoms,
            formulas,
            Premises::Formulas(roots.into_iter().map(Premise::plain).collect()),
            None,
        )
    }

    /// A clause of a DIMACS file counts as one premise.
    pub fn premise_count(&self) -> usize {
        match &self.premises {
            Premises::Formulas(premises) => premises.len(),
            Premises::Clauses(clauses) => clauses.len(),
        }
    }

    /// The premises as formulas, in a copy of the problem's array.
    pub fn premise_formulas(&self) -> (Formulas, Vec<Formula>) {
        let mut formulas = self.formulas.clone();
        let roots = match &self.premises {
            Premises::Formulas(premises) => premises.iter().map(|premise| premise.formula).collect(),
            Premises::Clauses(clauses) => clauses.iter().map(|clause| formulas.clause(clause)).collect(),
        };
        (formulas, roots)
    }

    /// Premises ∧ ¬goal as one formula.
    pub fn as_formula(&self) -> (Formulas, Formula) {
        let (mut formulas, mut parts) = self.premise_formulas();
        parts.extend(self.goal.map(|goal| formulas.add(Node::Not(goal))));
        let root = formulas.join(Connective::And, &parts);
        (formulas, root)
    }
}
