//! Conflict analysis to the first unique implication point (Marques-Silva and Sakallah, 1996), one resolution
//! at a time. Literals of level 0 are false for good, and are left out.

use super::{ClauseRef, Solver, Status, Step};
use crate::logic::{Atom, Lit, sort_by};

/// What the analysis knows of an atom.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Mark {
    #[default]
    None,
    /// In the clause under way, or resolved away from it.
    Seen,
    /// Implied by the clause's literals, or known not to be.
    Implied,
    NotImplied,
}

/// The clause under way, from a conflict to the jump.
#[derive(Clone, Default)]
pub struct Analysis {
    pub conflict: Option<ClauseRef>,
    pub(super) marks: Vec<Mark>,
    pub(super) marked: Vec<Atom>,
    /// The clause under way, apart from its literals of the current level.
    pub lower: Vec<Lit>,
    /// How many of those it has. They are the marked ones on the trail before `cursor`.
    open: usize,
    pub cursor: usize,
    /// For each level, the stamp of the latest count that met it.
    pub(super) level_stamps: Vec<u64>,
    pub(super) stamp: u64,
    pub(super) stack: Vec<(Atom, u32)>,
}

impl Analysis {
    /// Makes room for this many atoms in all.
    pub fn grow_to(&mut self, atom_count: usize) {
        self.marks.resize(atom_count, Mark::None);
    }

    /// Whether the atom is in the clause under way, or has been resolved away from it.
    #[inline(always)]
    pub fn has_seen(&self, atom: Atom) -> bool {
        self.marks[atom.index()] == Mark::Seen
    }

    fn clear_marks(&mut self) {
        self.marked.drain(..).for_each(|atom| self.marks[atom.index()] = Mark::None);
    }
}

impl Solver {
    /// Starts with the false clause as the clause under way. The level must be above 0.
    pub(super) fn begin_analysis(&mut self, conflict: ClauseRef) {
        debug_assert!(self.analysis.marked.is_empty(), "an earlier analysis has left its marks");
        debug_assert!(self.arena.lits(conflict).iter().all(|&lit| self.value(lit) == Some(false)));
        if self.config.rephasing && self.restarts.is_stable {
            self.phases.consider(&self.trail[..self.level_starts[self.level() - 1]]);
        }
        if self.analysis.level_stamps.len() <= self.level() {
            self.analysis.level_stamps.resize(self.level() * 2, 0);
        }
        self.analysis.lower.clear();
        (self.analysis.conflict, self.analysis.open, self.analysis.cursor) =
            (Some(conflict), 0, self.trail.len());
        self.status = Status::Analyzing;
        self.absorb(conflict);
    }

    /// Adds a clause's literals to the clause under way.
    #[inline(always)]
    fn absorb(&mut self, clause: ClauseRef) {
        if self.config.deletion && self.arena.is_learned(clause) {
            self.note_use(clause);
        }
        let (level, analysis) = (self.level() as u32, &mut self.analysis);
        let lits = self.arena.lits(clause);
        self.counts.other_work += lits.len() as u64;
        for &lit in lits {
            let (atom, own_level) = (lit.atom(), self.assignments[lit.atom().index()].level);
            if analysis.marks[atom.index()] == Mark::None && own_level > 0 {
                analysis.marks[atom.index()] = Mark::Seen;
                analysis.marked.push(atom);
                if own_level == level {
                    analysis.open += 1;
                } else {
                    analysis.lower.push(lit);
                }
            }
        }
    }

    /// A clause that takes part in a conflict is kept longer, and its glue may have fallen.
    fn note_use(&mut self, clause: ClauseRef) {
        let tuning = &self.config.tuning;
        let mut glue = self.arena.glue(clause);
        if glue > tuning.core_glue {
            self.analysis.stamp += 1;
            let mut levels = 0;
            for lit in self.arena.lits(clause) {
                let stamp =
                    &mut self.analysis.level_stamps[self.assignments[lit.atom().index()].level as usize];
                let is_new_level = *stamp != self.analysis.stamp;
                *stamp = self.analysis.stamp;
                levels += u32::from(is_new_level);
            }
            glue = glue.min(levels - 1).max(1);
            self.arena.set_glue(clause, glue);
        }
        self.renew_grace(clause, glue);
    }

    /// A useful clause survives two reductions without being used, and any other one.
    fn renew_grace(&mut self, clause: ClauseRef, glue: u32) {
        let is_useful = glue <= self.config.tuning.useful_glue;
        self.arena.set_grace(clause, if is_useful { 2 } else { 1 });
    }

    /// The place on the trail of the latest literal of the clause under way.
    #[inline(always)]
    fn latest_seen(&self) -> usize {
        let mut at = self.analysis.cursor - 1;
        while !self.analysis.has_seen(self.trail[at].atom()) {
            at -= 1;
        }
        at
    }

    /// The clause under way, its literals of the current level first.
    pub fn clause_under_way(&self) -> Vec<Lit> {
        let start = self.level_starts.last().copied().unwrap_or(0);
        let current = self.trail[start..self.analysis.cursor]
            .iter()
            .rev()
            .filter(|lit| self.analysis.has_seen(lit.atom()));
        current.map(|&lit| !lit).chain(self.analysis.lower.iter().copied()).collect()
    }

    /// Resolves on the latest literal, or ends the analysis once the first UIP is reached.
    #[inline(always)]
    pub(super) fn analyze(&mut self) -> Step {
        if self.analysis.open == 1 {
            return if self.config.learns_decisions { self.analyze_past_uip() } else { self.end_analysis() };
        }
        self.resolve_on_latest()
    }

    /// Resolves on the latest literal that is no decision, on any level, or ends the analysis if there is none.
    #[cold]
    fn analyze_past_uip(&mut self) -> Step {
        self.counts.other_work += self.trail.len() as u64;
        let Some(pivot) = self.next_pivot() else {
            return self.end_analysis();
        };
        if self.level_of(pivot.atom()) == self.level() {
            return self.resolve_on_latest();
        }
        let reason = self.assignments[pivot.atom().index()].reason;
        self.analysis.lower.retain(|&lit| lit != !pivot);
        self.absorb(reason);
        Step::Resolve(pivot, self.arena.number(reason))
    }

    #[inline(always)]
    fn resolve_on_latest(&mut self) -> Step {
        self.analysis.cursor = self.latest_seen();
        self.analysis.open -= 1;
        let lit = self.trail[self.analysis.cursor];
        let reason = self.assignments[lit.atom().index()].reason;
        self.absorb(reason);
        Step::Resolve(lit, self.arena.number(reason))
    }

    fn resolve_to_the_end(&mut self) {
        while self.next_pivot().is_some() {
            self.analyze();
        }
    }

    /// The clause that the analysis under way will reach, before and after minimising. Each starts with the UIP's complement.
    pub fn final_clauses(&self) -> (Vec<Lit>, Vec<Lit>) {
        let mut copy = self.clone();
        copy.resolve_to_the_end();
        let whole = copy.clause_under_way();
        copy.minimize();
        (whole, copy.clause_under_way())
    }

    /// Ends the analysis with `lits`, which must lie between the two of `final_clauses`.
    pub fn learn_part(&mut self, lits: &[Lit]) -> Step {
        self.resolve_to_the_end();
        if self.status == Status::Analyzing {
            self.bump();
        }
        self.analysis.lower.retain(|lit| lits.contains(lit));
        self.learn()
    }

    fn bump(&mut self) {
        if self.config.activities {
            self.analysis.marked.iter().for_each(|&atom| self.activities.bump(atom));
            let tuning = &self.config.tuning;
            self.activities.decay(if self.restarts.is_stable {
                tuning.stable_decay
            } else {
                tuning.focused_decay
            });
        }
    }

    fn end_analysis(&mut self) -> Step {
        self.bump();
        let removed = if self.config.minimization { self.minimize() } else { 0 };
        if removed == 0 {
            return self.learn();
        }
        self.status = Status::Minimized;
        Step::Minimize { removed }
    }

    /// Stamps the levels of the lower literals, and counts them.
    pub(super) fn stamp_levels(&mut self) -> u32 {
        let analysis = &mut self.analysis;
        analysis.stamp += 1;
        let levels = analysis.lower.iter().map(|lit| self.assignments[lit.atom().index()].level as usize);
        levels
            .filter(|&level| {
                std::mem::replace(&mut analysis.level_stamps[level], analysis.stamp) != analysis.stamp
            })
            .count() as u32
    }

    /// The clause watches the literal that it will force, and the latest of the others.
    pub(super) fn learn(&mut self) -> Step {
        debug_assert_eq!(self.analysis.open, 1, "a learned clause has one literal of the current level");
        let glue = self.stamp_levels();
        let mut lits = std::mem::take(&mut self.analysis.lower);
        lits.push(!self.trail[self.latest_seen()]);
        let last = lits.len() - 1;
        lits.swap(0, last);
        if let Some(latest) = (1..lits.len()).max_by_key(|&at| self.level_of(lits[at].atom())) {
            lits.swap(1, latest);
        }
        let clause = self.derive(&lits, Some(glue));
        self.renew_grace(clause, glue);
        if lits.len() > 1 {
            self.attach(clause);
        }
        lits.swap_remove(0);
        self.analysis.lower = lits;
        self.restarts.record(glue, self.ticks(), &self.config.tuning);
        self.status = Status::Learned(clause);
        Step::Learn(self.arena.number(clause))
    }

    /// Goes back to where the learned clause is a unit, and makes its literal true.
    pub(super) fn backjump(&mut self, clause: ClauseRef) -> Step {
        let (lits, from) = (self.arena.lits(clause), self.level());
        let (lit, level) = (lits[0], lits.get(1).map_or(0, |second| self.level_of(second.atom())));
        self.analysis.clear_marks();
        self.analysis.conflict = None;
        self.backtrack(level);
        self.assign(lit, clause);
        self.status = Status::Searching;
        Step::Backjump { lit, clause: self.arena.number(clause), from }
    }

    /// The decisions that the values of `lits` rest on, earliest first.
    pub(super) fn decisions_behind(&mut self, lits: &[Lit]) -> Vec<Lit> {
        let mut decisions = Vec::new();
        let mut pending: Vec<Atom> = lits.iter().map(|lit| lit.atom()).collect();
        while let Some(atom) = pending.pop() {
            if self.level_of(atom) > 0 && !self.analysis.has_seen(atom) {
                self.analysis.marks[atom.index()] = Mark::Seen;
                self.analysis.marked.push(atom);
                match self.reason(atom) {
                    Some(reason) => pending.extend(self.arena.lits(reason).iter().map(|lit| lit.atom())),
                    None => decisions.push(atom.is(self.value(atom.is(true)) == Some(true))),
                }
            }
        }
        self.analysis.clear_marks();
        sort_by(&mut decisions, |a, b| self.level_of(a.atom()).cmp(&self.level_of(b.atom())));
        decisions
    }
}
