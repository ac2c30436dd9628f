//! The state (M, S), and where each rule applies. No atom of M is in S.

use crate::logic::{Atom, Lit};
use std::collections::HashSet;
use std::rc::Rc;

/// A clause of S.
#[derive(Clone)]
pub struct Clause {
    /// Which of the given clauses this is what is left of.
    pub origin: u32,
    pub lits: Rc<[Lit]>,
    /// A bit for each literal, modulo 64: a quick way to see that one clause is not within another.
    signature: u64,
}

impl Clause {
    /// What is left of the given clause `origin`.
    pub fn new(origin: u32, lits: Rc<[Lit]>) -> Self {
        Clause { origin, signature: lits.iter().fold(0, |bits, lit| bits | 1 << (lit.0 % 64)), lits }
    }

    fn is_within(&self, other: &Clause) -> bool {
        self.signature & !other.signature == 0 && self.lits.iter().all(|lit| other.lits.contains(lit))
    }
}

/// A rule, and where in the state it applies.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Application {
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

/// The partial model M and the clauses S.
#[derive(Clone)]
pub struct State {
    pub model: Vec<Lit>,
    pub clauses: Vec<Clause>,
}

impl State {
    /// The first repeat to merge, or else the first tautology to drop.
    pub fn first_untidy(&self) -> Option<Application> {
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
        find(&|lit| lit).map(Application::Merge).or_else(|| find(&|lit| !lit).map(Application::Tautology))
    }

    /// The literals of S, in natural order.
    pub fn literals(&self) -> Vec<Lit> {
        let mut lits: Vec<Lit> = self.clauses.iter().flat_map(|clause| clause.lits.iter().copied()).collect();
        lits.sort_unstable();
        lits.dedup();
        lits
    }

    /// The literals of the unit clauses, in the order of S.
    pub fn units(&self) -> impl Iterator<Item = Lit> + Clone {
        self.clauses.iter().filter(|clause| clause.lits.len() == 1).map(|clause| clause.lits[0])
    }

    /// Rule 2, if it applies.
    pub fn failure(&self) -> Option<Application> {
        let units: HashSet<Lit> = self.units().collect();
        if self.clauses.iter().any(|clause| clause.lits.is_empty()) {
            return Some(Application::Fail(None));
        }
        self.units().find(|&lit| units.contains(&!lit)).map(|lit| Application::Fail(Some(lit.atom())))
    }

    /// Of two equal clauses, only the later counts as subsumed, unless `either` is set.
    pub fn subsumption(&self, clause: usize, either: bool) -> Option<Application> {
        let own = &self.clauses[clause];
        let subsumes = |(at, other): (usize, &Clause)| {
            other.is_within(own)
                && (at < clause || (either && at != clause) || other.lits.len() < own.lits.len())
        };
        self.clauses.iter().enumerate().position(subsumes).map(|by| Application::Subsumed { clause, by })
    }

    /// Every application in a tidy state, by the number of its rule.
    pub fn applications(&self) -> impl Iterator<Item = Application> {
        let lits = self.literals();
        let pure: Vec<Lit> = lits.iter().copied().filter(|&lit| lits.binary_search(&!lit).is_err()).collect();
        let mut atoms: Vec<Atom> = lits.iter().map(|lit| lit.atom()).collect();
        atoms.dedup();
        let units =
            |sign: bool| self.units().filter(move |lit| lit.is_positive() == sign).map(Application::Unit);
        (self.clauses.is_empty().then_some(Application::Empty).into_iter())
            .chain(self.failure())
            .chain((0..self.clauses.len()).filter_map(|clause| self.subsumption(clause, false)))
            .chain(pure.into_iter().map(Application::Pure))
            .chain(units(true))
            .chain(units(false))
            .chain(atoms.into_iter().flat_map(Atom::literals).map(Application::Split))
    }

    /// Changes M and S as the rule says. For a split, that is its first branch.
    pub fn apply(&mut self, chosen: Application) {
        match chosen {
            Application::Merge(at) => {
                let Clause { origin, lits, .. } = &self.clauses[at];
                let mut seen = HashSet::new();
                self.clauses[at] =
                    Clause::new(*origin, lits.iter().copied().filter(|&lit| seen.insert(lit)).collect());
            }
            Application::Tautology(clause) | Application::Subsumed { clause, .. } => {
                drop(self.clauses.remove(clause))
            }
            Application::Pure(lit) | Application::Unit(lit) | Application::Split(lit) => {
                debug_assert!(self.model.iter().all(|own| own.atom() != lit.atom()), "an atom joins M twice");
                self.model.push(lit);
                self.clauses.retain(|clause| !clause.lits.contains(&lit));
                for clause in self.clauses.iter_mut().filter(|clause| clause.lits.contains(&!lit)) {
                    *clause = Clause::new(
                        clause.origin,
                        clause.lits.iter().copied().filter(|&other| other != !lit).collect(),
                    );
                }
            }
            Application::Empty | Application::Fail(_) => {}
        }
    }
}
