//! What is left of the clauses, in groups that share no atom.

use crate::logic::{Atom, Clauses, Lit, Random, sort_by};
use crate::methods::search::Residual;

/// Open clauses that hang together by their open atoms.
pub struct Component {
    pub atoms: Vec<Atom>,
    /// In the order in which they were typed.
    pub clauses: Vec<u32>,
    /// Of what is left of the clauses, whatever their order and their numbers.
    pub hash: u64,
}

impl Component {
    /// What is left of one of its clauses.
    pub fn rest(&self, clause: u32, clauses: &Clauses) -> Vec<Lit> {
        clauses[clause as usize].iter().copied().filter(|lit| self.atoms.contains(&lit.atom())).collect()
    }

    /// Whether the two hold the same clauses, as far as those are left.
    pub fn is_same(&self, other: &Component, clauses: &Clauses) -> bool {
        let sorted = |component: &Component| {
            let mut rests: Vec<Vec<Lit>> =
                component.clauses.iter().map(|&clause| component.rest(clause, clauses)).collect();
            rests.iter_mut().for_each(|rest| rest.sort_unstable());
            sort_by(&mut rests, Ord::cmp);
            rests
        };
        self.atoms.len() == other.atoms.len() && sorted(self) == sorted(other)
    }

    /// The words that it takes to keep it.
    pub fn size(&self) -> usize {
        self.atoms.len() + self.clauses.len() + 16
    }
}

/// Joins atoms into groups. Between two uses, each atom is a group of its own.
#[derive(Clone)]
pub struct Splitter {
    leaders: Vec<u32>,
    /// For a leader, the place of its component.
    places: Vec<Option<u32>>,
}

impl Splitter {
    /// For so many atoms.
    pub fn new(atom_count: usize) -> Self {
        Splitter { leaders: (0..atom_count as u32).collect(), places: vec![None; atom_count] }
    }

    fn leader(&mut self, atom: Atom) -> usize {
        let mut at = atom.index();
        while self.leaders[at] as usize != at {
            self.leaders[at] = self.leaders[self.leaders[at] as usize];
            at = self.leaders[at] as usize;
        }
        at
    }

    /// The components that are left of `whole`, by their first clauses. No clause of it may be false.
    pub fn split(&mut self, whole: &Component, residual: &Residual) -> Vec<Component> {
        let mut open: Vec<(u32, Atom, u64)> = Vec::with_capacity(whole.clauses.len());
        for &clause in whole.clauses.iter().filter(|&&clause| residual.is_open(clause)) {
            let (mut first, mut hash) = (None, 0_u64);
            for lit in residual.open_literals(clause) {
                let (own, joined) = (self.leader(lit.atom()), self.leader(*first.get_or_insert(lit.atom())));
                self.leaders[own] = joined as u32;
                hash = hash.wrapping_add(Random(lit.0.into()).next());
            }
            open.extend(first.map(|first| (clause, first, Random(hash).next())));
        }
        let mut components: Vec<Component> = Vec::new();
        for (clause, atom, hash) in open {
            let leader = self.leader(atom);
            let place = *self.places[leader].get_or_insert(components.len() as u32) as usize;
            if place == components.len() {
                components.push(Component { atoms: Vec::new(), clauses: Vec::new(), hash: 0 });
            }
            components[place].clauses.push(clause);
            components[place].hash = components[place].hash.wrapping_add(hash);
        }
        for &atom in &whole.atoms {
            let leader = self.leader(atom);
            self.places[leader].into_iter().for_each(|place| components[place as usize].atoms.push(atom));
        }
        whole
            .atoms
            .iter()
            .for_each(|atom| (self.leaders[atom.index()], self.places[atom.index()]) = (atom.0, None));
        components
    }
}
