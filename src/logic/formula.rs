//! Formulas live in one array where operands come before the formulas built on them,
//! so no walk needs recursion, however deep the input.

use super::{Atom, Lit};
use std::collections::HashMap;
use std::ops::Index;

/// A binary connective.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Connective {
    And,
    Or,
    Xor,
    Implies,
    Iff,
    Nand,
    Nor,
}

impl Connective {
    /// The connective's truth function.
    pub fn apply(self, left: bool, right: bool) -> bool {
        match self {
            Connective::And => left && right,
            Connective::Or => left || right,
            Connective::Xor => left != right,
            Connective::Implies => !left || right,
            Connective::Iff => left == right,
            Connective::Nand => !(left && right),
            Connective::Nor => !(left || right),
        }
    }

    /// Its Unicode sign.
    pub fn symbol(self) -> &'static str {
        match self {
            Connective::And => "∧",
            Connective::Or => "∨",
            Connective::Xor => "⊕",
            Connective::Implies => "→",
            Connective::Iff => "↔",
            Connective::Nand => "⊼",
            Connective::Nor => "⊽",
        }
    }

    /// ∨ for ∧, and ∧ for ∨.
    pub fn dual(self) -> Connective {
        if self == Connective::And { Connective::Or } else { Connective::And }
    }

    /// The pairs of operand values under which the result is `value`.
    pub fn rows(self, value: bool) -> impl DoubleEndedIterator<Item = (bool, bool)> + Clone {
        let all = [(true, false), (false, true), (true, true), (false, false)];
        all.into_iter().filter(move |&(left, right)| self.apply(left, right) == value)
    }

    /// The operand values that give `value`, if only one pair does.
    pub fn only_row(self, value: bool) -> Option<(bool, bool)> {
        let mut rows = self.rows(value);
        rows.next().filter(|_| rows.next().is_none())
    }
}

/// A formula, by its place in a `Formulas`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Formula(u32);

impl Formula {
    /// Its place in the array.
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// The outermost part of a formula.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Node {
    Constant(bool),
    Atom(Atom),
    Not(Formula),
    Binary(Connective, Formula, Formula),
}

impl Node {
    /// From left to right.
    pub fn operands(self) -> impl DoubleEndedIterator<Item = Formula> {
        let operands = match self {
            Node::Constant(_) | Node::Atom(_) => [None, None],
            Node::Not(inner) => [Some(inner), None],
            Node::Binary(_, left, right) => [Some(left), Some(right)],
        };
        operands.into_iter().flatten()
    }

    /// The same connective over other operands.
    pub fn with_operands(self, replace: impl Fn(Formula) -> Formula) -> Node {
        match self {
            Node::Not(inner) => Node::Not(replace(inner)),
            Node::Binary(connective, left, right) => Node::Binary(connective, replace(left), replace(right)),
            leaf => leaf,
        }
    }
}

/// Any number of formulas, which may share parts.
#[derive(Clone, Debug, Default)]
pub struct Formulas(Vec<Node>);

impl Formulas {
    /// The number of subformulas.
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// All subformulas, operands before the formulas built on them.
    pub fn nodes(&self) -> &[Node] {
        &self.0
    }

    /// Adds a formula, whose operands must be there.
    pub fn add(&mut self, node: Node) -> Formula {
        debug_assert!(node.operands().all(|operand| operand.index() < self.len()));
        self.0.push(node);
        Formula(self.0.len() as u32 - 1)
    }

    /// The first formula that is this node.
    pub fn find(&self, node: Node) -> Option<Formula> {
        self.0.iter().position(|&known| known == node).map(|place| Formula(place as u32))
    }

    /// Adds an atom or its negation.
    pub fn literal(&mut self, lit: Lit) -> Formula {
        let atom = self.add(Node::Atom(lit.atom()));
        if lit.is_positive() { atom } else { self.add(Node::Not(atom)) }
    }

    /// Joins `parts` with ∧ or ∨, grouping left. No parts give ⊤ for ∧ and ⊥ for ∨.
    pub fn join(&mut self, connective: Connective, parts: &[Formula]) -> Formula {
        let joined = parts.iter().copied().reduce(|all, part| self.add(Node::Binary(connective, all, part)));
        joined.unwrap_or_else(|| self.add(Node::Constant(connective == Connective::And)))
    }

    /// Adds the disjunction of the literals.
    pub fn clause(&mut self, lits: &[Lit]) -> Formula {
        let parts: Vec<Formula> = lits.iter().map(|&lit| self.literal(lit)).collect();
        self.join(Connective::Or, &parts)
    }

    /// The literal that the formula is, if it is one.
    pub fn as_literal(&self, formula: Formula) -> Option<Lit> {
        match self[formula] {
            Node::Atom(atom) => Some(atom.is(true)),
            Node::Not(inner) => match self[inner] {
                Node::Atom(atom) => Some(atom.is(false)),
                _ => None,
            },
            _ => None,
        }
    }

    /// Works out a constant operand of `node`. What is left is an existing formula, or else a node to add.
    pub fn without_constants(&self, node: Node) -> Result<Formula, Node> {
        let constant = |formula| if let Node::Constant(value) = self[formula] { Some(value) } else { None };
        let (other, results) = match node {
            Node::Not(inner) => (inner, [true, false]),
            Node::Binary(connective, left, right) => match (constant(left), constant(right)) {
                (Some(value), _) => (right, [false, true].map(|other| connective.apply(value, other))),
                (_, Some(value)) => (left, [false, true].map(|other| connective.apply(other, value))),
                _ => return Err(node),
            },
            _ => return Err(node),
        };
        match (results, constant(other)) {
            ([false, true], _) => Ok(other),
            ([true, false], None) => Err(Node::Not(other)),
            (_, value) => Err(Node::Constant(results[usize::from(value == Some(true))])),
        }
    }

    /// The value of every formula under 64 valuations at once, given a bit in each atom's column for each.
    pub fn evaluate(&self, columns: &[u64]) -> Vec<u64> {
        let mut values: Vec<u64> = Vec::with_capacity(self.len());
        let when = |bits: u64, value: bool| if value { bits } else { !bits };
        for &node in &self.0 {
            values.push(match node {
                Node::Constant(value) => when(u64::MAX, value),
                Node::Atom(atom) => columns[atom.index()],
                Node::Not(inner) => !values[inner.index()],
                Node::Binary(connective, left, right) => {
                    let (left, right) = (values[left.index()], values[right.index()]);
                    connective.rows(true).fold(0, |bits, (a, b)| bits | when(left, a) & when(right, b))
                }
            });
        }
        values
    }

    /// Replaces every atom.
    pub fn renumber_atoms(&mut self, new_atom: impl Fn(Atom) -> Atom) {
        for node in &mut self.0 {
            if let Node::Atom(atom) = node {
                *atom = new_atom(*atom);
            }
        }
    }

    /// A copy in which equal subformulas are one, and the place of each formula in it.
    pub fn shared(&self) -> (Formulas, Vec<Formula>) {
        let (mut copy, mut places) = (Formulas::default(), Vec::<Formula>::new());
        let mut known: HashMap<Node, Formula> = HashMap::new();
        for node in &self.0 {
            let node = node.with_operands(|operand| places[operand.index()]);
            places.push(*known.entry(node).or_insert_with(|| copy.add(node)));
        }
        (copy, places)
    }

    /// Each subformula once, operands first and left before right.
    pub fn bottom_up(&self, root: Formula) -> Vec<Formula> {
        self.bottom_up_unseen(root, &mut vec![false; self.len()])
    }

    /// As `bottom_up`, leaving out what earlier walks have marked in `seen`.
    pub fn bottom_up_unseen(&self, root: Formula, seen: &mut [bool]) -> Vec<Formula> {
        let mut order = Vec::new();
        let mut stack = vec![(root, false)];
        while let Some((formula, operands_done)) = stack.pop() {
            if operands_done {
                order.push(formula);
            } else if !std::mem::replace(&mut seen[formula.index()], true) {
                stack.push((formula, true));
                stack.extend(self[formula].operands().rev().map(|operand| (operand, false)));
            }
        }
        order
    }
}

impl Index<Formula> for Formulas {
    type Output = Node;

    fn index(&self, formula: Formula) -> &Node {
        &self.0[formula.index()]
    }
}
