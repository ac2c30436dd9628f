//! Local search by ProbSAT (Balint and Schöning, 2012). It proves nothing: it only leaves its best assignment
//! in the phases, from where the search reaches it without a conflict if it is a model.

use super::Solver;
use crate::logic::{Clauses, Lit, Random};

struct Walker {
    clauses: Clauses,
    occurrences: Vec<Vec<u32>>,
    values: Vec<bool>,
    /// For each clause, how many literals are true, and those literals xor-ed: the one itself when there is one.
    truths: Vec<(u32, u32)>,
    /// For each atom, the clauses that only it satisfies.
    breaks: Vec<u32>,
    broken: Vec<u32>,
    places: Vec<u32>,
}

impl Walker {
    fn new(clauses: Clauses, values: Vec<bool>) -> Self {
        let mut walker = Walker {
            occurrences: clauses.occurrences(values.len()),
            truths: Vec::with_capacity(clauses.len()),
            breaks: vec![0; values.len()],
            broken: Vec::new(),
            places: vec![0; clauses.len()],
            clauses,
            values,
        };
        for clause in 0..walker.clauses.len() {
            let true_lits = walker.clauses[clause]
                .iter()
                .filter(|lit| walker.values[lit.atom().index()] == lit.is_positive());
            let (count, mixed) = true_lits.fold((0, 0), |(count, mixed), lit| (count + 1, mixed ^ lit.0));
            walker.truths.push((count, mixed));
            match count {
                0 => walker.break_clause(clause as u32),
                1 => walker.breaks[Lit(mixed).atom().index()] += 1,
                _ => {}
            }
        }
        walker
    }

    #[inline(always)]
    fn break_clause(&mut self, clause: u32) {
        self.places[clause as usize] = self.broken.len() as u32;
        self.broken.push(clause);
    }

    /// Makes the false literal `lit` true, and returns the work done.
    fn flip(&mut self, lit: Lit) -> usize {
        self.values[lit.atom().index()] = lit.is_positive();
        for &clause in &self.occurrences[lit.index()] {
            let (count, mixed) = self.truths[clause as usize];
            self.truths[clause as usize] = (count + 1, mixed ^ lit.0);
            if count == 0 {
                let place = self.places[clause as usize];
                self.places[self.broken[self.broken.len() - 1] as usize] = place;
                self.broken.swap_remove(place as usize);
                self.breaks[lit.atom().index()] += 1;
            } else if count == 1 {
                self.breaks[Lit(mixed).atom().index()] -= 1;
            }
        }
        for at in 0..self.occurrences[(!lit).index()].len() {
            let clause = self.occurrences[(!lit).index()][at];
            let (count, mixed) = self.truths[clause as usize];
            self.truths[clause as usize] = (count - 1, mixed ^ (!lit).0);
            if count == 1 {
                self.break_clause(clause);
                self.breaks[lit.atom().index()] -= 1;
            } else if count == 2 {
                self.breaks[Lit(mixed ^ (!lit).0).atom().index()] += 1;
            }
        }
        4 + self.occurrences[lit.index()].len() + self.occurrences[(!lit).index()].len()
    }
}

impl Solver {
    /// Runs at level 0.
    pub(super) fn walk(&mut self, ticks: u64) {
        debug_assert_eq!(self.level(), 0);
        let mut clauses = Clauses::default();
        let mut open: Vec<Lit> = Vec::new();
        for clause in self
            .arena
            .clauses()
            .into_iter()
            .filter(|&clause| !self.arena.is_learned(clause) && !self.is_satisfied(clause))
        {
            open.clear();
            open.extend(self.arena.lits(clause).iter().filter(|&&lit| self.value(lit).is_none()));
            clauses.push(&open);
        }
        if ticks < clauses.literal_count() as u64 * self.config.tuning.least_walk_ticks {
            return;
        }
        let mean_length = clauses.literal_count() as f64 / clauses.len().max(1) as f64;
        // ProbSAT weighs a flip by base^−breaks, and longer clauses call for a steeper fall.
        let base = 2.5 + (mean_length - 3.0).clamp(-0.5, 4.0) * 0.7;
        let weights: Vec<f64> =
            std::iter::successors(Some(1.0), |weight| Some(weight / base)).take(40).collect();
        let mut walker = Walker::new(clauses, self.phases.saved.clone());
        let mut random = Random(self.counts.conflicts);
        // The flips since the best assignment so far, which is in the saved phases.
        let (mut flips, mut fewest, mut work): (Vec<Lit>, _, _) = (Vec::new(), walker.broken.len(), 0);
        while !walker.broken.is_empty() && work < ticks {
            let lits = &walker.clauses[walker.broken[random.below(walker.broken.len())] as usize];
            let weight =
                |lit: &Lit| weights[(walker.breaks[lit.atom().index()] as usize).min(weights.len() - 1)];
            let mut rest = random.fraction() * lits.iter().map(weight).sum::<f64>();
            let is_drawn = |lit: &&Lit| {
                rest -= weight(lit);
                rest <= 0.0
            };
            let lit = *lits.iter().find(is_drawn).unwrap_or(&lits[0]);
            work += walker.flip(lit) as u64;
            flips.push(lit);
            if walker.broken.len() < fewest {
                fewest = walker.broken.len();
                self.phases.save(&flips);
                flips.clear();
            }
        }
        self.counts.other_work += work;
    }
}
