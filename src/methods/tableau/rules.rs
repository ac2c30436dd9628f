//! The α and β rules. A line says that a formula is true or that it is false; without signs, the latter is written ¬F.

use super::rulebook::{ALPHA, BETA};
use crate::logic::{Connective, Formula, Formulas, Lit, Node, Problem};
use std::rc::Rc;

/// A formula, and the value that a line gives it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Signed {
    pub formula: Formula,
    pub value: bool,
}

impl Signed {
    /// Its place in an array with two entries for each formula.
    pub fn index(self) -> usize {
        self.formula.index() * 2 + usize::from(self.value)
    }
}

/// What a rule adds: the lines of each branch. An α has one branch.
pub type Expansion = Vec<Vec<Signed>>;

/// The subformulas of a problem, equal ones being one, and how lines are written.
pub struct Calculus {
    pub problem: Rc<Problem>,
    pub formulas: Formulas,
    pub is_signed: bool,
    /// The premises, and the negated goal.
    pub start: Vec<Signed>,
}

impl Calculus {
    /// For the problem as typed.
    pub fn new(problem: Rc<Problem>, is_signed: bool) -> Self {
        let (typed, premises) = problem.premise_formulas();
        let (formulas, places) = typed.shared();
        let start =
            premises.into_iter().map(|premise| (premise, true)).chain(problem.goal.map(|goal| (goal, false)));
        let mut calculus = Calculus { problem, formulas, is_signed, start: Vec::new() };
        calculus.start =
            start.map(|(formula, value)| calculus.line(places[formula.index()], value)).collect();
        calculus
    }

    /// Without signs, "¬F is true" and "F is false" are the same line.
    pub fn line(&self, formula: Formula, value: bool) -> Signed {
        match self.formulas[formula] {
            Node::Not(inner) if value && !self.is_signed => Signed { formula: inner, value: false },
            _ => Signed { formula, value },
        }
    }

    /// The line that contradicts this one.
    pub fn opposite(&self, line: Signed) -> Signed {
        self.line(line.formula, !line.value)
    }

    /// Whether the line is false by itself.
    pub fn is_absurd(&self, line: Signed) -> bool {
        self.formulas[line.formula] == Node::Constant(!line.value)
    }

    /// The literal that the line is, if it is one.
    pub fn literal(&self, line: Signed) -> Option<Lit> {
        if let Node::Atom(atom) = self.formulas[line.formula] { Some(atom.is(line.value)) } else { None }
    }

    /// Whether the line is a β.
    pub fn splits(&self, line: Signed) -> bool {
        matches!(self.formulas[line.formula], Node::Binary(connective, ..) if connective.only_row(line.value).is_none())
    }

    /// Nothing for a literal or a constant. With `whole_chains`, all members of `a ∨ b ∨ c` are parts, and not just two.
    pub fn expansion(&self, line: Signed, whole_chains: bool) -> Option<Expansion> {
        let (connective, mut left, right) = match self.formulas[line.formula] {
            Node::Atom(_) | Node::Constant(_) => return None,
            Node::Not(inner) => return Some(vec![vec![self.line(inner, !line.value)]]),
            Node::Binary(connective, left, right) => (connective, left, right),
        };
        let mut later = vec![right];
        while let Node::Binary(inner, first, second) = self.formulas[left]
            && whole_chains
            && inner == connective
            && matches!(inner, Connective::And | Connective::Or)
        {
            later.push(second);
            left = first;
        }
        let parts = |(first, rest): (bool, bool)| {
            let later = later.iter().rev().map(|&part| self.line(part, rest));
            [self.line(left, first)].into_iter().chain(later).collect::<Vec<Signed>>()
        };
        Some(match (connective.only_row(line.value), connective.only_row(!line.value)) {
            (Some(values), _) => vec![parts(values)],
            (_, Some((first, rest))) => parts((!first, !rest)).into_iter().map(|part| vec![part]).collect(),
            _ => connective.rows(line.value).map(parts).collect(),
        })
    }

    /// The line as it is written, cut off after about `limit` bytes.
    pub fn text(&self, line: Signed, limit: usize) -> String {
        let text = self.formulas.print(line.formula, &self.problem.atoms, limit);
        match (line.value, self.formulas[line.formula]) {
            _ if self.is_signed => format!("{} {text}", if line.value { "T" } else { "F" }),
            (true, _) => text,
            (false, Node::Binary(..)) => format!("¬({text})"),
            (false, _) => format!("¬{text}"),
        }
    }

    /// As a student writes it: commas within a branch, and bars between branches.
    pub fn expansion_text(&self, expansion: &Expansion, limit: usize) -> String {
        let branch = |lines: &Vec<Signed>| {
            lines.iter().map(|&line| self.text(line, limit)).collect::<Vec<_>>().join(", ")
        };
        expansion.iter().map(branch).collect::<Vec<_>>().join(" | ")
    }
}

/// `α` or `β`.
pub fn rule_name(expansion: &Expansion) -> &'static str {
    if expansion.len() == 1 { ALPHA.title } else { BETA.title }
}
