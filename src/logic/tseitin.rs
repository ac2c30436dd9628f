//! Tseitin's definitions. They are full equivalences, so the user's atoms fix every helper,
//! and the number of models is kept.

use super::{Atom, Clauses, Connective, Formula, Formulas, Lit, Node};

/// Adds the clauses that say `helper ↔ (left connective right)`.
pub fn define(clauses: &mut Clauses, helper: Atom, connective: Connective, left: Lit, right: Lit) {
    let is = |lit: Lit, value: bool| if value { lit } else { !lit };
    for value in [true, false] {
        let guard = helper.is(!value);
        match connective.only_row(value) {
            Some((a, b)) => {
                clauses.push(&[guard, is(left, a)]);
                clauses.push(&[guard, is(right, b)]);
            }
            None => {
                connective.rows(!value).for_each(|(a, b)| clauses.push(&[guard, is(left, !a), is(right, !b)]))
            }
        }
    }
}

/// Gives subformulas their literals, bottom-up.
#[derive(Clone)]
pub struct Definitions {
    literals: Vec<Option<Lit>>,
    /// The user's atoms and the helpers so far.
    pub atom_count: usize,
}

impl Definitions {
    /// With nothing named yet. Helpers are numbered from `atom_count`.
    pub fn new(formulas: &Formulas, atom_count: usize) -> Self {
        Definitions { literals: vec![None; formulas.len()], atom_count }
    }

    /// What stands for the formula, once it has been named.
    pub fn literal(&self, formula: Formula) -> Option<Lit> {
        self.literals[formula.index()]
    }

    /// Lets a literal that stands for an equal formula stand for this one too.
    pub fn share(&mut self, formula: Formula, lit: Lit) {
        self.literals[formula.index()] = Some(lit);
    }

    /// Names `formula`, whose operands must have been named, and adds the clauses that this needs.
    pub fn name(&mut self, formulas: &Formulas, formula: Formula, clauses: &mut Clauses) {
        let named = |operand| self.literal(operand).expect("operands are named first");
        let helper = Atom(self.atom_count as u32);
        let lit = match formulas[formula] {
            Node::Atom(atom) => atom.is(true),
            Node::Not(inner) => !named(inner),
            Node::Constant(value) => {
                clauses.push(&[helper.is(value)]);
                self.atom_count += 1;
                helper.is(true)
            }
            Node::Binary(connective, left, right) => {
                define(clauses, helper, connective, named(left), named(right));
                self.atom_count += 1;
                helper.is(true)
            }
        };
        self.literals[formula.index()] = Some(lit);
    }
}
