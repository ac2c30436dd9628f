//! The state (M, S), and where each rule applies. No atom of M is in S.

use crate::logic::{Atom, Lit};
use std::collections::HashSet;
use std::rc::Rc;

#[derive(Clone)]
pub struct Clause {
    /// Which of the given clauses this is what is left of.
    pub origin: u32,
    pub lits: Rc<[Lit]>,
    /// A bit for each literal, modulo 64: a quick way to see that one clause is not within another.
    signature: u64,
}

impl Clause {
    pub fn new(origin: u32, lits: Rc<[Lit]>) -> Self {
        Clause { origin, signature: lits.iter().fold(0, |bits, lit| bits | 1 << (lit.0 % 64)), lits }
    }

    fn is_within(&self, other: &Clause) -> bool {
        self.signature & !other.signature == 0 && self.lits.iter().all(|lit| other.lits.contains(lit))
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Move {
    /// This and the next two name a clause by its place in S.
    Merge(usize),
    Tautology(usize),
    Subsumed {
        clause: usize,
        by: usize,
    },
    Empty,
    /// With the atom of the opposite units, or none for the empty clause.
    Fail(Option<Atom>),
    Pure(Lit),
    Unit(Lit),
    /// With the literal of the first branch.
    Split(Lit),
}

#[derive(Clone)]
pub struct State {
    pub model: Vec<Lit>,
    pub clauses: Vec<Clause>,
}

impl State {
    pub fn first_untidy(&self) -> Option<Move> {
        let find = |clash: &dyn Fn(Lit) -> Lit| {
            let has_clash = |lits: &[Lit]| {
                let mut seen = HashSet::new();
                lits.iter().any(|&lit| {
                    let clashes = seen.contains(&clash(lit));
                    seen.insert(lit);
                    clashes
                })
            };
            self.clauses.iter().position(|clause| has_clash(&clause.lits))
        };
        find(&|lit| lit).map(Move::Merge).or_else(|| find(&|lit| !lit).map(Move::Tautology))
    }

    /// The literals of S, in natural order.
    pub fn literals(&self) -> Vec<Lit> {
        let mut lits: Vec<Lit> = self.clauses.iter().flat_map(|clause| clause.lits.iter().copied()).collect();
        lits.sort_unstable();
        lits.dedup();
        lits
    }

    pub fn units(&self) -> impl Iterator<Item = Lit> + Clone {
        self.clauses.iter().filter(|clause| clause.lits.len() == 1).map(|clause| clause.lits[0])
    }

    pub fn failure(&self) -> Option<Move> {
        let units: HashSet<Lit> = self.units().collect();
        match self.clauses.iter().any(|clause| clause.lits.is_empty()) {
            true => Some(Move::Fail(None)),
            false => self.units().find(|&lit| units.contains(&!lit)).map(|lit| Move::Fail(Some(lit.atom()))),
        }
    }

    /// Of two equal clauses, only the later counts as subsumed, unless `either` is set.
    pub fn subsumption(&self, clause: usize, either: bool) -> Option<Move> {
        let own = &self.clauses[clause];
        let subsumes = |(at, other): (usize, &Clause)| {
            other.is_within(own)
                && (at < clause || (either && at != clause) || other.lits.len() < own.lits.len())
        };
        self.clauses.iter().enumerate().position(subsumes).map(|by| Move::Subsumed { clause, by })
    }

    /// Every move in a tidy state, by the number of its rule.
    pub fn moves(&self) -> impl Iterator<Item = Move> {
        let lits = self.literals();
        let pure: Vec<Lit> = lits.iter().copied().filter(|&lit| lits.binary_search(&!lit).is_err()).collect();
        let mut atoms: Vec<Atom> = lits.iter().map(|lit| lit.atom()).collect();
        atoms.dedup();
        let units = |sign: bool| self.units().filter(move |lit| lit.is_positive() == sign).map(Move::Unit);
        (self.clauses.is_empty().then_some(Move::Empty).into_iter())
            .chain(self.failure())
            .chain((0..self.clauses.len()).filter_map(|clause| self.subsumption(clause, false)))
            .chain(pure.into_iter().map(Move::Pure))
            .chain(units(true))
            .chain(units(false))
            .chain(atoms.into_iter().flat_map(Atom::literals).map(Move::Split))
    }

    pub fn apply(&mut self, chosen: Move) {
        match chosen {
            Move::Merge(at) => {
                let Clause { origin, lits, .. } = &self.clauses[at];
                let mut seen = HashSet::new();
                self.clauses[at] =
                    Clause::new(*origin, lits.iter().copied().filter(|&lit| seen.insert(lit)).collect());
            }
            Move::Tautology(clause) | Move::Subsumed { clause, .. } => drop(self.clauses.remove(clause)),
            Move::Pure(lit) | Move::Unit(lit) | Move::Split(lit) => {
                self.model.push(lit);
                self.clauses.retain(|clause| !clause.lits.contains(&lit));
                for clause in self.clauses.iter_mut().filter(|clause| clause.lits.contains(&!lit)) {
                    *clause = Clause::new(
                        clause.origin,
                        clause.lits.iter().copied().filter(|&other| other != !lit).collect(),
                    );
                }
            }
            Move::Empty | Move::Fail(_) => {}
        }
    }
}
