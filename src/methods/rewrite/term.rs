//! A formula in prefix order, with ∧ and ∨ over any number of operands. A subformula is a slice,
//! so rewriting is splicing, and needs no recursion.

use crate::logic::{Atom, Atoms, Connective, Formula, Formulas, Lit, Node, sort_by};
use std::ops::Range;

/// One place of a term.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Symbol {
    Constant(bool),
    Atom(Atom),
    Not,
    /// With its number of operands, at least two.
    Join(Connective, u32),
}

/// A formula as its symbols in prefix order.
pub struct Term {
    pub symbols: Vec<Symbol>,
    /// For each place, where the subformula that starts there ends.
    ends: Vec<usize>,
}

/// The negation of a formula.
pub fn not(inner: &[Symbol]) -> Vec<Symbol> {
    [&[Symbol::Not], inner].concat()
}

/// One part is itself, and no parts are the connective's neutral constant.
pub fn join(connective: Connective, parts: &[impl AsRef<[Symbol]>]) -> Vec<Symbol> {
    let head = match parts.len() {
        0 => Some(Symbol::Constant(connective == Connective::And)),
        1 => None,
        count => Some(Symbol::Join(connective, count as u32)),
    };
    head.into_iter().chain(parts.iter().flat_map(|part| part.as_ref().iter().copied())).collect()
}

impl Term {
    /// The symbols must be exactly one formula.
    pub fn new(symbols: Vec<Symbol>) -> Self {
        let mut ends = vec![0; symbols.len()];
        for at in (0..symbols.len()).rev() {
            ends[at] = (0..arity(symbols[at])).fold(at + 1, |next, _| ends[next]);
        }
        debug_assert_eq!(ends[0], symbols.len(), "the symbols are not one formula");
        Term { symbols, ends }
    }

    /// A chain such as `a ∨ b ∨ c` becomes one connective. Nothing, if there are more than `limit` symbols.
    pub fn of(formulas: &Formulas, root: Formula, limit: usize) -> Option<Term> {
        let mut symbols = Vec::new();
        let mut stack = vec![root];
        while let Some(formula) = stack.pop() {
            let waiting = stack.len();
            symbols.push(match formulas[formula] {
                Node::Constant(value) => Symbol::Constant(value),
                Node::Atom(atom) => Symbol::Atom(atom),
                Node::Not(inner) => {
                    stack.push(inner);
                    Symbol::Not
                }
                Node::Binary(connective, mut left, right) => {
                    stack.push(right);
                    while let Node::Binary(same @ (Connective::And | Connective::Or), earlier, last) =
                        formulas[left]
                        && same == connective
                    {
                        stack.push(last);
                        left = earlier;
                    }
                    stack.push(left);
                    Symbol::Join(connective, (stack.len() - waiting) as u32)
                }
            });
            if symbols.len() > limit {
                return None;
            }
        }
        Some(Term::new(symbols))
    }

    /// Nothing unless the symbols are exactly one formula.
    pub fn checked(symbols: Vec<Symbol>) -> Option<Term> {
        let mut wanted = 1_usize;
        for &symbol in &symbols {
            wanted = wanted.checked_sub(1)?.checked_add(arity(symbol))?;
        }
        (wanted == 0).then(|| Term::new(symbols))
    }

    /// The same formula with binary connectives.
    pub fn as_formula(&self) -> (Formulas, Formula) {
        let (mut formulas, mut stack) = (Formulas::default(), Vec::new());
        for &symbol in self.symbols.iter().rev() {
            let mut operands = stack.split_off(stack.len() - arity(symbol));
            operands.reverse();
            stack.push(match symbol {
                Symbol::Constant(value) => formulas.add(Node::Constant(value)),
                Symbol::Atom(atom) => formulas.add(Node::Atom(atom)),
                Symbol::Not => formulas.add(Node::Not(operands[0])),
                Symbol::Join(connective, _) => formulas.join(connective, &operands),
            });
        }
        (formulas, stack[0])
    }

    /// Without brackets inside any chain of ∧ or of ∨. With `sorts`, operands whose order does not matter are sorted.
    pub fn flattened(&self, sorts: bool) -> Term {
        // For each subformula that waits for its parent: its members, and the connective between them.
        let mut stack: Vec<(Option<Connective>, Vec<Vec<Symbol>>)> = Vec::new();
        let whole = |(between, members): (Option<Connective>, Vec<Vec<Symbol>>)| {
            join(between.unwrap_or(Connective::And), &members)
        };
        for &symbol in self.symbols.iter().rev() {
            let operands = stack.split_off(stack.len() - arity(symbol)).into_iter().rev();
            let Symbol::Join(connective, _) = symbol else {
                stack.push((None, vec![[symbol].into_iter().chain(operands.flat_map(whole)).collect()]));
                continue;
            };
            let is_chain = matches!(connective, Connective::And | Connective::Or);
            let mut members = Vec::new();
            for operand in operands {
                if is_chain && operand.0 == Some(connective) {
                    members.extend(operand.1)
                } else {
                    members.push(whole(operand))
                }
            }
            if sorts && connective != Connective::Implies {
                sort_by(&mut members, Ord::cmp);
            }
            stack.push((Some(connective), members));
        }
        Term::new(stack.into_iter().flat_map(whole).collect())
    }

    /// Whether it is a constant, or an `outer` connective over groups of literals, with no needless brackets.
    pub fn is_normal(&self, outer: Connective) -> bool {
        let mut members =
            self.members(0, outer).into_iter().flat_map(|group| self.members(group, outer.dual()));
        matches!(self.symbols[..], [Symbol::Constant(_)])
            || members.all(|member| self.literal(member).is_some())
    }

    /// The number of symbols.
    pub fn len(&self) -> usize {
        self.symbols.len()
    }

    /// The places of the subformula that starts at `at`.
    pub fn span(&self, at: usize) -> Range<usize> {
        at..self.ends[at]
    }

    /// Its symbols.
    pub fn part(&self, at: usize) -> &[Symbol] {
        &self.symbols[self.span(at)]
    }

    /// The places at which its operands start.
    pub fn operands(&self, at: usize) -> impl Iterator<Item = usize> + Clone {
        let next = |&operand: &usize| self.ends.get(operand).copied();
        std::iter::successors(Some(at + 1), next).take(arity(self.symbols[at]))
    }

    /// Whether its main connective is this one.
    pub fn is_join(&self, at: usize, connective: Connective) -> bool {
        matches!(self.symbols[at], Symbol::Join(own, _) if own == connective)
    }

    /// The literal that it is, if it is one.
    pub fn literal(&self, at: usize) -> Option<Lit> {
        match *self.part(at) {
            [Symbol::Atom(atom)] => Some(atom.is(true)),
            [Symbol::Not, Symbol::Atom(atom)] => Some(atom.is(false)),
            _ => None,
        }
    }

    /// The operands if this is a `connective`, and otherwise the subformula alone.
    pub fn members(&self, at: usize, connective: Connective) -> Vec<usize> {
        if self.is_join(at, connective) { self.operands(at).collect() } else { vec![at] }
    }

    /// The whole term with another subformula at `at`.
    pub fn replaced(&self, at: usize, replacement: &[Symbol]) -> Term {
        Term::new([&self.symbols[..at], replacement, &self.symbols[self.ends[at]..]].concat())
    }

    /// The subformula at `root` as text, and for each of its places the bytes that it covers.
    pub fn print(&self, root: usize, atoms: &Atoms) -> (String, Vec<Range<usize>>) {
        let mut text = String::new();
        let mut covers = vec![0..0; self.span(root).len()];
        let mut open: Vec<usize> = Vec::new();
        for at in self.span(root) {
            if let Some(&parent) = open.last()
                && let Symbol::Join(connective, _) = self.symbols[parent]
                && at > parent + 1
            {
                text.extend([" ", connective.symbol(), " "]);
            }
            let is_bracketed = |at: usize| at != root && matches!(self.symbols[at], Symbol::Join(..));
            covers[at - root].start = text.len();
            match self.symbols[at] {
                Symbol::Constant(value) => text.push(if value { '⊤' } else { '⊥' }),
                Symbol::Atom(atom) => text.push_str(&atoms.name(atom)),
                Symbol::Not => text.push('¬'),
                Symbol::Join(..) if is_bracketed(at) => text.push('('),
                Symbol::Join(..) => {}
            }
            open.push(at);
            while let Some(done) = open.pop_if(|&mut done| self.ends[done] == at + 1) {
                if is_bracketed(done) {
                    text.push(')');
                }
                covers[done - root].end = text.len();
            }
        }
        (text, covers)
    }
}

fn arity(symbol: Symbol) -> usize {
    match symbol {
        Symbol::Constant(_) | Symbol::Atom(_) => 0,
        Symbol::Not => 1,
        Symbol::Join(_, count) => count as usize,
    }
}
