//! Shortens good learned clauses by assuming their literals false, one by one: if a conflict comes early, or one
//! of them turns true, the literals that this did not rest on can go (Luo et al., 2017).

use super::propagate::Halt;
use super::{ClauseRef, Solver, Step};
use crate::logic::{Lit, sort_by};

impl Solver {
    /// Restarts, and tries to shorten useful clauses for a share of the search's visits.
    pub(super) fn vivify(&mut self) -> Step {
        self.backtrack(0);
        let tuning = self.config.tuning;
        let budget =
            ((self.counts.visits - self.schedule.visits_at_vivify) as f64 * tuning.vivify_share) as u64;
        let until = self.counts.visits + budget;
        let mut shortened = 0;
        for (lits, clause) in self.vivify_candidates() {
            if self.counts.visits > until {
                break;
            }
            self.arena.set_vivified(clause);
            let Some(shorter) = self.shorten(&lits, clause) else {
                continue;
            };
            shortened += 1;
            self.unassign(0);
            let replacement =
                self.derive(&shorter, Some(self.arena.glue(clause).min(shorter.len().max(1) as u32 - 1)));
            self.arena.set_vivified(replacement);
            self.arena.set_grace(replacement, 2);
            self.attach(replacement);
            self.detach(clause);
            self.delete(clause);
            // A unit is for the search to propagate.
            if shorter.len() < 2 {
                self.schedule.vivify = self.counts.conflicts + 1;
                self.counts.shortened += shortened as u64;
                return Step::Vivify { shortened };
            }
        }
        self.unassign(0);
        self.counts.shortened += shortened as u64;
        self.schedule.visits_at_vivify = self.counts.visits;
        self.schedule.vivify = self.counts.conflicts + tuning.vivify_interval + self.counts.conflicts / 20;
        Step::Vivify { shortened }
    }

    /// With common literals first, and sorted, so that one clause can reuse the decisions of the one before.
    fn vivify_candidates(&self) -> Vec<(Vec<Lit>, ClauseRef)> {
        let arena = &self.arena;
        let is_worth_it = |&clause: &ClauseRef| {
            let is_fresh = arena.is_learned(clause) && !arena.is_vivified(clause) && arena.len(clause) > 2;
            is_fresh && arena.glue(clause) <= self.config.tuning.useful_glue && !self.is_satisfied(clause)
        };
        let clauses: Vec<ClauseRef> = arena.clauses().into_iter().filter(is_worth_it).collect();
        let mut rarity = vec![u32::MAX; self.values.len()];
        clauses.iter().flat_map(|&clause| arena.lits(clause)).for_each(|lit| rarity[lit.index()] -= 1);
        let keyed = |clause: ClauseRef| {
            let mut lits: Vec<(u32, Lit)> =
                arena.lits(clause).iter().map(|&lit| (rarity[lit.index()], lit)).collect();
            sort_by(&mut lits, Ord::cmp);
            (lits, clause)
        };
        let mut candidates: Vec<_> = clauses.into_iter().map(keyed).collect();
        sort_by(&mut candidates, Ord::cmp);
        let without_keys = |lits: Vec<(u32, Lit)>| lits.into_iter().map(|(_, lit)| lit).collect();
        candidates.into_iter().map(|(lits, clause)| (without_keys(lits), clause)).collect()
    }

    fn shorten(&mut self, lits: &[Lit], clause: ClauseRef) -> Option<Vec<Lit>> {
        let reused = self
            .level_starts
            .iter()
            .zip(lits)
            .take_while(|&(&start, &lit)| self.trail[start] == !lit)
            .count();
        self.unassign(reused);
        let (mut true_literal, mut false_clause) = (None, clause);
        for &lit in lits {
            match self.value(lit) {
                Some(true) => {
                    true_literal = Some(lit);
                    break;
                }
                Some(false) => {}
                None => {
                    self.open_level(!lit);
                    if let Some(Halt::Conflict(conflict)) = self.propagate::<false>() {
                        false_clause = conflict;
                        break;
                    }
                }
            }
        }
        let grounds = true_literal.map_or_else(|| self.arena.lits(false_clause).to_vec(), |lit| vec![lit]);
        let shorter: Vec<Lit> = self
            .decisions_behind(&grounds)
            .into_iter()
            .map(|decision| !decision)
            .chain(true_literal)
            .collect();
        if true_literal.is_none() {
            self.unassign(self.level().saturating_sub(1));
        }
        (shorter.len() < lits.len()).then_some(shorter)
    }
}
