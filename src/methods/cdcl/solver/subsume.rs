//! The occurrence lists that elimination works on, with backward subsumption and strengthening on them.

use super::{ClauseRef, Solver};
use crate::logic::Lit;

/// What one elimination knows about the clauses. It stands in for the watches meanwhile.
pub struct Occurrences {
    /// The clauses that are not learned, by literal, each with a bit for each of its atoms modulo 32.
    /// Deleted clauses stay in the lists until someone looks.
    pub lists: Vec<Vec<(ClauseRef, u32)>>,
    /// Clauses still to be tried as subsumers.
    pub fresh: Vec<ClauseRef>,
    /// For each atom, whether its clauses have changed since it was last tried.
    pub touched: Vec<bool>,
    /// By literal, scratch.
    pub marks: Vec<bool>,
    /// A unit or empty clause has been derived that contradicts level 0.
    pub is_contradicted: bool,
    longest_subsumer: usize,
}

fn signature(lits: &[Lit]) -> u32 {
    lits.iter().fold(0, |bits, lit| bits | 1 << (lit.atom().0 % 32))
}

impl Solver {
    /// Lists the clauses that are not learned, and deletes the tautologies among them.
    pub(super) fn occurrences(&mut self) -> Occurrences {
        let mut occurrences = Occurrences {
            lists: vec![Vec::new(); self.values.len()],
            fresh: Vec::new(),
            touched: vec![false; self.atom_count()],
            marks: vec![false; self.values.len()],
            is_contradicted: false,
            longest_subsumer: self.config.tuning.longest_resolvent,
        };
        for clause in self.arena.clauses() {
            let lits = self.arena.lits(clause);
            if self.arena.is_learned(clause) {
                continue;
            }
            occurrences.mark(lits, true);
            let is_tautology = lits.iter().any(|&lit| occurrences.marks[(!lit).index()]);
            occurrences.mark(lits, false);
            if is_tautology { self.delete(clause) } else { occurrences.list(clause, lits) }
        }
        occurrences
    }

    /// Adds a derived clause. A unit is assigned at once, but only propagated when the search resumes.
    pub(super) fn add_listed(&mut self, occurrences: &mut Occurrences, lits: &[Lit]) {
        let clause = self.derive(lits, None);
        match *lits {
            [_, _, ..] => occurrences.list(clause, lits),
            [lit] if self.value(lit).is_none() => self.assign(lit, clause),
            _ => occurrences.is_contradicted |= !self.is_satisfied(clause),
        }
    }

    /// Deletes a clause, and marks its atoms to be tried again.
    pub(super) fn delete_listed(&mut self, occurrences: &mut Occurrences, clause: ClauseRef) {
        self.arena.lits(clause).iter().for_each(|lit| occurrences.touched[lit.atom().index()] = true);
        self.delete(clause);
    }

    /// Lets each fresh clause remove the clauses that it subsumes, and shorten those that it subsumes but for one sign.
    pub(super) fn subsume(&mut self, occurrences: &mut Occurrences, ticks: u64) {
        let mut victims: Vec<(ClauseRef, Option<Lit>)> = Vec::new();
        while let Some(clause) = occurrences.fresh.pop() {
            let lits = self.arena.lits(clause);
            let both_lists =
                |lit: &Lit| occurrences.lists[lit.index()].len() + occurrences.lists[(!*lit).index()].len();
            let rarest = lits
                .iter()
                .copied()
                .min_by_key(both_lists)
                .filter(|lit| both_lists(lit) <= self.config.tuning.most_occurrences);
            let Some(rarest) = rarest.filter(|_| !self.arena.is_garbage(clause) && self.ticks() < ticks)
            else {
                continue;
            };
            self.counts.other_work += both_lists(&rarest) as u64 / 2;
            let own = signature(lits);
            occurrences.mark(lits, true);
            for &(other, bits) in
                occurrences.lists[rarest.index()].iter().chain(&occurrences.lists[(!rarest).index()])
            {
                if own & !bits != 0 || other == clause || self.arena.is_garbage(other) {
                    continue;
                }
                let others = self.arena.lits(other);
                let shared = others.iter().filter(|lit| occurrences.marks[lit.index()]).count();
                let clash = others.iter().copied().find(|&lit| occurrences.marks[(!lit).index()]);
                if shared + usize::from(clash.is_some()) == lits.len() {
                    victims.push((other, clash));
                }
            }
            occurrences.mark(lits, false);
            for (victim, clash) in victims.drain(..) {
                if clash.is_some() {
                    let shorter: Vec<Lit> =
                        self.arena.lits(victim).iter().copied().filter(|&lit| Some(lit) != clash).collect();
                    self.add_listed(occurrences, &shorter);
                }
                self.delete_listed(occurrences, victim);
            }
        }
    }
}

impl Occurrences {
    /// Sets or clears the scratch marks of the literals.
    pub fn mark(&mut self, lits: &[Lit], value: bool) {
        lits.iter().for_each(|lit| self.marks[lit.index()] = value);
    }

    fn list(&mut self, clause: ClauseRef, lits: &[Lit]) {
        let bits = signature(lits);
        for lit in lits {
            self.lists[lit.index()].push((clause, bits));
            self.touched[lit.atom().index()] = true;
        }
        if lits.len() <= self.longest_subsumer {
            self.fresh.push(clause);
        }
    }
}
