//! Which value a decision takes: the one that the atom last had (Pipatsrisawat and Darwiche, 2007), or in stable
//! mode the one from the longest trail without a conflict. Now and then all are reset (Biere and Fleury, 2020).

use super::{Solver, Step, Tuning};
use crate::logic::{Atom, Lit};

/// For each atom, the values that a decision may give it.
#[derive(Clone)]
pub struct Phases {
    pub saved: Vec<bool>,
    target: Vec<Option<bool>>,
    target_length: usize,
    next_reset: u64,
    resets: u64,
    ticks_at_walk: u64,
}

impl Phases {
    /// With no atoms.
    pub fn new(tuning: &Tuning) -> Self {
        Phases {
            saved: Vec::new(),
            target: Vec::new(),
            target_length: 0,
            next_reset: tuning.rephase_interval,
            resets: 0,
            ticks_at_walk: 0,
        }
    }

    /// Makes room for this many atoms in all.
    pub fn grow_to(&mut self, atom_count: usize, first_phase: bool) {
        self.saved.resize(atom_count, first_phase);
        self.target.resize(atom_count, None);
    }

    /// Remembers the values that these literals give.
    #[inline(always)]
    pub fn save(&mut self, lits: &[Lit]) {
        lits.iter().for_each(|lit| self.saved[lit.atom().index()] = lit.is_positive());
    }

    /// Makes a trail without a conflict the target, if it is the longest since the last reset.
    pub fn consider(&mut self, trail: &[Lit]) {
        if trail.len() > self.target_length {
            self.target_length = trail.len();
            trail.iter().for_each(|lit| self.target[lit.atom().index()] = Some(lit.is_positive()));
        }
    }

    /// The literal to decide for the atom.
    pub fn literal(&self, atom: Atom, is_stable: bool) -> Lit {
        atom.is(self.target[atom.index()].filter(|_| is_stable).unwrap_or(self.saved[atom.index()]))
    }
}

impl Solver {
    /// Whether it is time to reset the phases.
    pub(super) fn is_rephase_due(&self) -> bool {
        self.counts.conflicts >= self.phases.next_reset
    }

    /// Goes round: the target improved by local search, the target, local search again, all true or all false.
    pub(super) fn rephase(&mut self) -> Step {
        self.backtrack(0);
        let phases = &mut self.phases;
        for (saved, target) in phases.saved.iter_mut().zip(&mut phases.target) {
            *saved = target.take().unwrap_or(*saved);
        }
        phases.target_length = 0;
        phases.resets += 1;
        phases.next_reset = self.counts.conflicts + self.config.tuning.rephase_interval * (phases.resets + 1);
        match phases.resets % 8 {
            4 => phases.saved.fill(!self.config.first_phase),
            0 => phases.saved.fill(self.config.first_phase),
            2 | 6 => {}
            _ => {
                let searched = self.ticks() - self.phases.ticks_at_walk;
                self.walk((searched as f64 * self.config.tuning.walk_share) as u64);
                self.phases.ticks_at_walk = self.ticks();
            }
        }
        Step::Rephase
    }
}
