//! The CDCL solver. One set of functions serves both the lecture and the benchmark: `advance` does the next
//! thing that is due, and its parameter says only whether to pause after each forced literal.
//!
//! Invariants between two steps. `propagate` goes without bounds checks on the strength of the first three, so all
//! fields are private to this folder, and tests check each invariant with `validate`.
//!
//! 1. Every literal in a clause, in a watch or on the trail is of an atom that the solver has grown to.
//! 2. No clause repeats a literal.
//! 3. A clause of two or more literals is watched by its first two, once each. There are no other watches.
//! 4. The true literals are those on the trail, where levels never fall, and the reason for each forces it.
//! 5. Atoms are marked only during the analysis of a conflict.

mod analyze;
mod arena;
mod assign;
mod by_hand;
mod config;
mod conventions;
mod decide;
mod eliminate;
mod heap;
mod minimize;
mod preset;
mod propagate;
mod reduce;
mod rephase;
mod restart;
mod subsume;
#[cfg(test)]
mod validate;
mod vivify;
mod walk;

pub use arena::ClauseRef;
pub use config::{Config, Tuning};
pub use preset::Preset;

use crate::logic::{Atom, Lit, ProofLog, sort_by};
use analyze::Analysis;
use arena::Arena;
use assign::Assignment;
use eliminate::Eliminated;
use heap::Activities;
use propagate::{Pass, Watch};
use rephase::Phases;
use restart::Restarts;

/// What one call of `advance` has done.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Step {
    Decide {
        lit: Lit,
        by_user: bool,
    },
    /// An assumption; it may have been true already.
    Assume(Lit),
    /// This and the next two name a clause by its number.
    Force(Lit, u32),
    Conflict(u32),
    Pure(Lit),
    /// The clause under way is resolved with the reason for this literal.
    Resolve(Lit, u32),
    Minimize {
        removed: usize,
    },
    Learn(u32),
    Backjump {
        lit: Lit,
        clause: u32,
        from: usize,
    },
    Restart {
        to: usize,
    },
    Reduce {
        deleted: usize,
    },
    Rephase,
    Eliminate {
        atoms: usize,
    },
    Vivify {
        shortened: usize,
    },
    Satisfied,
    Refuted,
    /// This assumption is false.
    AssumptionFails(Lit),
}

/// What the next step is part of. The last three end a search.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Status {
    Searching,
    Analyzing,
    Minimized,
    /// The clause is learned, and the jump is due.
    Learned(ClauseRef),
    /// A conflict at level 0.
    Contradicted,
    Satisfied,
    Refuted,
    AssumptionsFail,
}

/// Totals over all searches so far.
#[derive(Clone, Copy, Default, Debug, PartialEq)]
pub struct Counts {
    pub decisions: u64,
    pub propagations: u64,
    pub conflicts: u64,
    pub restarts: u64,
    pub deleted: u64,
    pub eliminated: u64,
    pub shortened: u64,
    pub visits: u64,
    /// Work other than visits of watches, in about the same unit.
    pub other_work: u64,
}

/// The clauses, the trail, and all that the search has learned.
#[derive(Clone)]
pub struct Solver {
    config: Config,
    status: Status,
    counts: Counts,
    /// Calls of `advance`. A watched run makes more of them than one that is not, so this must steer nothing.
    steps: u64,
    arena: Arena,
    /// For each literal, the clauses that watch it. A clause of two or more literals watches its first two.
    watches: Vec<Vec<Watch>>,
    /// By literal: 1 for true, -1 for false, 0 for open.
    values: Vec<i8>,
    assignments: Vec<Assignment>,
    trail: Vec<Lit>,
    /// Where each decision level starts on the trail.
    level_starts: Vec<usize>,
    /// The trail from here on is the queue.
    propagated: usize,
    pass: Option<Pass>,
    /// Clauses too short to watch that are still to be dealt with, last first.
    short_clauses: Vec<ClauseRef>,
    activities: Activities,
    phases: Phases,
    analysis: Analysis,
    restarts: Restarts,
    schedule: Schedule,
    eliminated: Eliminated,
    assumptions: Vec<Lit>,
    failed: Vec<Lit>,
    /// The literals on the trail that were made true because they were pure.
    pure: Vec<Lit>,
    proof: ProofLog,
}

/// When each kind of upkeep is next due, in conflicts, and what it has done so far.
#[derive(Clone, Default)]
struct Schedule {
    reduce: u64,
    reductions: u64,
    vivify: u64,
    visits_at_vivify: u64,
    eliminate: u64,
    eliminations: u64,
    /// The level-0 literals before this place on the trail have been cleared from the clauses.
    fixed: usize,
}

impl Solver {
    /// With no atoms and no clauses.
    pub fn new(config: Config, proof: ProofLog) -> Self {
        let tuning = config.tuning;
        Solver {
            config,
            status: Status::Searching,
            counts: Counts::default(),
            steps: 0,
            arena: Arena::default(),
            watches: Vec::new(),
            values: Vec::new(),
            assignments: Vec::new(),
            trail: Vec::new(),
            level_starts: Vec::new(),
            propagated: 0,
            pass: None,
            short_clauses: Vec::new(),
            activities: Activities::new(),
            phases: Phases::new(&tuning),
            analysis: Analysis::default(),
            restarts: Restarts::new(&tuning),
            schedule: Schedule {
                reduce: tuning.reduce_interval,
                vivify: tuning.vivify_interval,
                eliminate: tuning.first_elimination,
                ..Schedule::default()
            },
            eliminated: Eliminated::default(),
            assumptions: Vec::new(),
            failed: Vec::new(),
            pure: Vec::new(),
            proof,
        }
    }

    /// How many atoms it has grown to.
    pub fn atom_count(&self) -> usize {
        self.assignments.len()
    }

    /// The solver's clock, in about the time of one visit to a watch. It steers the search, by saying when modes
    /// switch and how long upkeep may take, so the formula is as frozen as the presets.
    #[inline(always)]
    pub fn ticks(&self) -> u64 {
        let Counts { visits, propagations, conflicts, other_work, .. } = self.counts;
        visits + propagations * 4 + conflicts * 20 + other_work
    }

    /// The work done so far, for pacing slices and checkpoints. It grows with every step, and steers nothing.
    pub fn effort(&self) -> u64 {
        self.ticks() + self.steps
    }

    /// The techniques that are on.
    pub fn config(&self) -> &Config {
        &self.config
    }

    /// Where the search stands.
    pub fn status(&self) -> Status {
        self.status
    }

    /// What the search has done so far.
    pub fn counts(&self) -> Counts {
        self.counts
    }

    /// The given and the learned clauses.
    pub fn arena(&self) -> &Arena {
        &self.arena
    }

    /// The true literals, in the order in which they became true.
    pub fn trail(&self) -> &[Lit] {
        &self.trail
    }

    /// The scores by which atoms are chosen for decisions.
    pub fn activities(&self) -> &Activities {
        &self.activities
    }

    /// The analysis of the current conflict, if there is one.
    pub fn analysis(&self) -> &Analysis {
        &self.analysis
    }

    /// After `AssumptionsFail`: assumptions that cannot all hold.
    pub fn failed(&self) -> &[Lit] {
        &self.failed
    }

    /// The proof so far, ended by the empty clause. After `AssumptionsFail` that follows from the clauses together
    /// with the failed assumptions.
    pub fn refutation(&mut self) -> ProofLog {
        debug_assert!(matches!(self.status, Status::Refuted | Status::AssumptionsFail));
        if self.status == Status::AssumptionsFail {
            self.proof.add(&[]);
        }
        self.proof.clone()
    }

    /// The size of a clone, roughly. A run gives up by it, so the formula is frozen.
    pub fn bytes(&self) -> usize {
        self.arena.bytes() * 2 + self.atom_count() * 120 + self.eliminated.bytes()
    }

    /// Makes room for this many atoms in all.
    pub fn grow_to(&mut self, atom_count: usize) {
        assert!(atom_count >= self.atom_count(), "atoms are never taken away");
        self.watches.resize(atom_count * 2, Vec::new());
        self.values.resize(atom_count * 2, 0);
        self.assignments.resize(atom_count, Assignment::default());
        self.analysis.grow_to(atom_count);
        self.phases.grow_to(atom_count, self.config.first_phase);
        self.eliminated.grow_to(atom_count);
        self.activities.grow_to(atom_count);
    }

    /// Adds clauses to all that has been learned, and begins a search without assumptions.
    ///
    /// # Panics
    /// If a clause repeats a literal, or has an atom that is unknown or eliminated.
    pub fn add_clauses<'a>(&mut self, clauses: impl Iterator<Item = &'a [Lit]>) {
        self.begin_search(&[]);

        let mut is_in_clause = vec![false; self.values.len()];
        for lits in clauses {
            for &lit in lits {
                assert!(!self.eliminated.has(lit.atom()), "a new clause has an eliminated atom");
                assert!(!is_in_clause[lit.index()], "a new clause repeats a literal");
                is_in_clause[lit.index()] = true;
                self.activities.insert(lit.atom());
            }
            lits.iter().for_each(|lit| is_in_clause[lit.index()] = false);
            let clause = self.arena.add(lits, None);
            self.attach(clause);
        }
        sort_by(&mut self.short_clauses, |a, b| b.cmp(a));
    }

    /// Begins a search under the assumptions, with all that has been learned. The search before it may have been
    /// left at any step.
    pub fn begin_search(&mut self, assumptions: &[Lit]) {
        // Only the jump at the end of an analysis clears its marks.
        while self.is_analyzing() {
            self.advance::<false>(None);
        }
        self.backtrack(0);
        // New clauses may watch literals that are false already, so those are propagated again.
        (self.propagated, self.pass) = (0, None);
        sort_by(&mut self.short_clauses, |a, b| b.cmp(a));
        self.assumptions = assumptions.into();
        self.failed.clear();
        self.status = match self.status {
            Status::Contradicted | Status::Refuted => Status::Contradicted,
            _ => Status::Searching,
        };
    }

    /// Whether a conflict is on its way to a learned clause and a jump.
    pub fn is_analyzing(&self) -> bool {
        matches!(self.status, Status::Analyzing | Status::Minimized | Status::Learned(_))
    }

    /// Whether the search has its result.
    pub fn is_finished(&self) -> bool {
        matches!(self.status, Status::Satisfied | Status::Refuted | Status::AssumptionsFail)
    }

    /// Takes a step, or without `PAUSES` all the forced ones and then a step. `chosen` is for a decision.
    pub fn advance<const PAUSES: bool>(&mut self, chosen: Option<Lit>) -> Step {
        self.steps += 1;
        match self.status {
            Status::Searching => self
                .short_clause()
                .or_else(|| self.propagate_for_search::<PAUSES>())
                .unwrap_or_else(|| self.after_propagation(chosen)),
            Status::Analyzing => self.analyze(),
            Status::Minimized => self.learn(),
            Status::Learned(clause) => self.backjump(clause),
            Status::Contradicted => {
                self.proof.add(&[]);
                self.status = Status::Refuted;
                Step::Refuted
            }
            Status::Satisfied | Status::Refuted | Status::AssumptionsFail => {
                unreachable!("the search is over")
            }
        }
    }

    /// What comes next when nothing is left to propagate, if it is not a decision.
    fn upkeep(&self) -> Option<fn(&mut Solver) -> Step> {
        let (config, conflicts) = (&self.config, self.counts.conflicts);
        if self.trail.len() == self.atom_count() {
            None
        } else if config.restarts && self.is_restart_due() {
            Some(Solver::restart)
        } else if config.deletion && conflicts >= self.schedule.reduce {
            Some(Solver::reduce)
        } else if config.rephasing && self.is_rephase_due() {
            Some(Solver::rephase)
        } else if config.elimination && conflicts >= self.schedule.eliminate {
            Some(Solver::eliminate)
        } else if config.vivification && conflicts >= self.schedule.vivify {
            Some(Solver::vivify)
        } else {
            None
        }
    }

    fn after_propagation(&mut self, chosen: Option<Lit>) -> Step {
        match (self.upkeep(), self.assumptions.get(self.level())) {
            (Some(upkeep), _) => upkeep(self),
            (None, Some(&assumption)) => self.assume(assumption),
            (None, None) => self.decide(chosen),
        }
    }

    /// Whether the next step is a decision.
    pub fn is_deciding(&self) -> bool {
        let may_decide = self.status == Status::Searching
            && self.upkeep().is_none()
            && self.level() >= self.assumptions.len();
        may_decide
            && self.short_clauses.iter().all(|&clause| self.is_satisfied(clause))
            && self.queue_forces_nothing()
            && self.activities.queued().any(|atom| self.can_decide(atom))
    }

    /// Whether the atom is open, and still in the problem.
    pub fn can_decide(&self, atom: Atom) -> bool {
        self.value(atom.is(true)).is_none() && !self.eliminated.has(atom)
    }
}
