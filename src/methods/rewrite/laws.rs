//! The laws of equivalence, and where in a term each applies.
//!
//! Invariant: a rewrite gives an equivalent formula.

use super::term::{Symbol, Term, join, not};
use crate::logic::Connective::{self, And, Iff, Implies, Nand, Nor, Or, Xor};
use crate::logic::Lit;

/// A law of equivalence, in one direction.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Law {
    Constants,
    Eliminate,
    DoubleNegation,
    DeMorgan,
    Flatten,
    Repeat,
    Complement,
    Subsumed,
    Distribute,
}

/// In the default order. Tidying comes before distributing, which would copy the mess.
pub const LAWS: [Law; 9] = [
    Law::Constants,
    Law::Eliminate,
    Law::DoubleNegation,
    Law::DeMorgan,
    Law::Flatten,
    Law::Repeat,
    Law::Complement,
    Law::Subsumed,
    Law::Distribute,
];

/// The order that leaves tidying to the end, and so shows how far distributing blows a formula up.
pub const TIDYING_LATE: [Law; 9] = [
    Law::Constants,
    Law::Eliminate,
    Law::DoubleNegation,
    Law::DeMorgan,
    Law::Flatten,
    Law::Distribute,
    Law::Repeat,
    Law::Complement,
    Law::Subsumed,
];

/// The subformula at `root` becomes `result`. That is the place of the law, or its parent if the law drops it.
#[derive(Clone)]
pub struct Rewrite {
    pub law: Law,
    pub place: usize,
    pub root: usize,
    pub result: Vec<Symbol>,
    /// The operand that makes a dropped one needless.
    pub because: Option<usize>,
}

/// A term, with what the laws need to know about the surroundings of each place.
pub struct Site<'a> {
    term: &'a Term,
    outer: Connective,
    parents: Vec<Option<usize>>,
    /// For each group of literals, or lone literal, a bit for each literal modulo 64.
    signatures: Vec<Option<u64>>,
}

impl<'a> Site<'a> {
    /// Looks the term over once. `outer` is the main connective of the normal form.
    pub fn new(term: &'a Term, outer: Connective) -> Self {
        let mut parents = vec![None; term.len()];
        (0..term.len()).for_each(|at| term.operands(at).for_each(|operand| parents[operand] = Some(at)));
        let mut site = Site { term, outer, parents, signatures: Vec::new() };
        let signature =
            |at| site.group(at).map(|lits| lits.iter().fold(0, |bits, lit| bits | 1 << (lit.0 % 64)));
        site.signatures = (0..term.len()).map(signature).collect();
        site
    }

    /// Every rewrite, by law and then from the outside in and left to right.
    pub fn rewrites(&self, laws: &'static [Law]) -> impl Iterator<Item = Rewrite> {
        laws.iter()
            .flat_map(move |&law| (0..self.term.len()).filter_map(move |place| self.rewrite(law, place)))
    }

    /// The parent, if it is an ∧ or an ∨.
    fn chain_around(&self, at: usize) -> Option<(usize, Connective)> {
        let parent = self.parents[at]?;
        [And, Or]
            .into_iter()
            .find(|&connective| self.term.is_join(parent, connective))
            .map(|connective| (parent, connective))
    }

    /// The literals of an operand of ∧ that is a clause, or of an operand of ∨ that is a term.
    fn group(&self, at: usize) -> Option<Vec<Lit>> {
        let (_, connective) = self.chain_around(at)?;
        self.term.members(at, connective.dual()).into_iter().map(|member| self.term.literal(member)).collect()
    }

    fn without(&self, parent: usize, connective: Connective, dropped: usize) -> Vec<Symbol> {
        let kept = self.term.operands(parent).filter(|&operand| operand != dropped);
        join(connective, &kept.map(|operand| self.term.part(operand)).collect::<Vec<_>>())
    }

    /// What the law makes of the place, if it applies there.
    pub fn rewrite(&self, law: Law, place: usize) -> Option<Rewrite> {
        let term = self.term;
        let in_place = |result| Rewrite { law, place, root: place, result, because: None };
        let dropping = |because| {
            let (root, connective) = self.chain_around(place)?;
            Some(Rewrite { law, place, root, result: self.without(root, connective, place), because })
        };
        match law {
            Law::Constants => self.constants(place).map(in_place),
            Law::Eliminate => self.eliminate(place).map(in_place),
            Law::DoubleNegation => {
                term.part(place).strip_prefix(&[Symbol::Not; 2]).map(|inner| in_place(inner.into()))
            }
            Law::DeMorgan => match *term.part(place) {
                [Symbol::Not, Symbol::Join(connective @ (And | Or), _), ..] => {
                    let negated: Vec<_> =
                        term.operands(place + 1).map(|operand| not(term.part(operand))).collect();
                    Some(in_place(join(connective.dual(), &negated)))
                }
                _ => None,
            },
            Law::Flatten => {
                let connective = [And, Or].into_iter().find(|&connective| term.is_join(place, connective))?;
                term.operands(place).find(|&operand| term.is_join(operand, connective))?;
                let members = term.operands(place).flat_map(|operand| term.members(operand, connective));
                Some(in_place(join(connective, &members.map(|member| term.part(member)).collect::<Vec<_>>())))
            }
            Law::Repeat => {
                let (parent, _) = self.chain_around(place)?;
                let mut earlier = term.operands(parent).take_while(|&operand| operand < place);
                dropping(Some(earlier.find(|&operand| term.part(operand) == term.part(place))?))
            }
            Law::Complement => {
                let members = term.is_join(place, self.outer.dual()).then(|| term.operands(place))?;
                let lits: Vec<Lit> = members.filter_map(|member| term.literal(member)).collect();
                lits.iter().find(|&&lit| lits.contains(&!lit))?;
                match self.chain_around(place) {
                    Some((_, connective)) if connective == self.outer => dropping(None),
                    _ => Some(in_place(vec![Symbol::Constant(self.outer == And)])),
                }
            }
            Law::Subsumed => dropping(Some(self.subsumer(place)?)),
            Law::Distribute => self.distribute(place).map(in_place),
        }
    }

    fn constants(&self, at: usize) -> Option<Vec<Symbol>> {
        let term = self.term;
        let value_at = |operand: usize| {
            if let Symbol::Constant(value) = term.symbols[operand] { Some((operand, value)) } else { None }
        };
        let (operand, value) = term.operands(at).find_map(value_at)?;
        let Symbol::Join(connective, _) = term.symbols[at] else {
            return Some(vec![Symbol::Constant(!value)]);
        };
        let rest = self.without(at, connective, operand);
        let given = |other: bool| {
            if operand == at + 1 { connective.apply(value, other) } else { connective.apply(other, value) }
        };
        Some(match [false, true].map(given) {
            [false, true] => rest,
            [true, false] => not(&rest),
            [always, _] => vec![Symbol::Constant(always)],
        })
    }

    fn eliminate(&self, at: usize) -> Option<Vec<Symbol>> {
        let Symbol::Join(connective, 2) = self.term.symbols[at] else {
            return None;
        };
        let (left, right) = (self.term.part(at + 1), self.term.part(self.term.span(at + 1).end));
        Some(match connective {
            And | Or => return None,
            Implies => join(Or, &[&not(left), right]),
            Iff => join(And, &[join(Implies, &[left, right]), join(Implies, &[right, left])]),
            Xor => join(And, &[join(Or, &[left, right]), join(Or, &[not(left), not(right)])]),
            Nand => not(&join(And, &[left, right])),
            Nor => not(&join(Or, &[left, right])),
        })
    }

    /// A sibling whose literals are all among those at `place`. Of two with the same literals, the earlier stays.
    fn subsumer(&self, place: usize) -> Option<usize> {
        let ((parent, _), signature) = (self.chain_around(place)?, self.signatures[place]?);
        let may_be_within = |&other: &usize| {
            other != place && self.signatures[other].is_some_and(|bits| bits & !signature == 0)
        };
        self.term.operands(parent).filter(may_be_within).find(|&other| {
            let (own, others) =
                (self.group(place).unwrap_or_default(), self.group(other).unwrap_or_default());
            others.iter().all(|lit| own.contains(lit))
                && (other < place || own.iter().any(|lit| !others.contains(lit)))
        })
    }

    fn distribute(&self, at: usize) -> Option<Vec<Symbol>> {
        let (term, inner) = (self.term, self.outer.dual());
        let opened = term
            .operands(at)
            .find(|&operand| term.is_join(at, inner) && term.is_join(operand, self.outer))?;
        let with = |member: usize| {
            let parts =
                term.operands(at).map(|operand| term.part(if operand == opened { member } else { operand }));
            join(inner, &parts.collect::<Vec<_>>())
        };
        Some(join(self.outer, &term.operands(opened).map(with).collect::<Vec<_>>()))
    }
}
