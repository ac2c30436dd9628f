//! The solver as a method: its rounds, its limits and its finding.

use super::rounds::Round;
use super::solver::{self, ClauseRef, Config, Solver, Status};
use crate::logic::{Atom, Clauses, Lit, ProofLog};
use crate::methods::search::{Instance, PURE, UNITS};
use crate::trace::{Finding, Machine, Outcome, Target, Task};
use std::rc::Rc;

/// A step of the solver, the start of the round with this number, or giving up.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Step {
    Search(solver::Step),
    Round(usize),
    GiveUp,
}

/// Ticks and bytes. A trace numbers its steps in 32 bits and keeps copies of the state, so it gets less of both.
const TRACED_LIMITS: (u64, usize) = (8_000_000_000, 500 << 20);
const UNTRACED_LIMITS: (u64, usize) = (u64::MAX, 1500 << 20);

/// A move of the user's that has been judged.
pub enum LegalMove {
    Decide(Lit),
    Force(Lit, ClauseRef),
    Pure(Lit),
    Conflict(ClauseRef),
    Learn(Vec<Lit>),
    /// The step that was due anyway.
    Default,
}

/// A run of CDCL.
#[derive(Clone)]
pub struct Cdcl {
    pub instance: Instance,
    pub solver: Solver,
    pub rounds: Rc<Vec<Round>>,
    rounds_begun: usize,
    pub is_in_clause_order: bool,
    pub sets_pure_literals: bool,
    limits: (u64, usize),
    outcome: Option<Outcome>,
}

impl Cdcl {
    /// At the start of the search on the task's clauses, with the rounds to follow it.
    pub fn new(task: &Task, config: Config, rounds: Vec<Round>) -> Self {
        let instance = Instance::new(task);
        let mut solver = Solver::new(config, ProofLog::recording(task.settings.records_proof));
        solver.grow_to(instance.form.atom_count);
        solver.prefer(&task.order(instance.form.atom_count), &task.first_values(instance.form.atom_count));
        solver.add_clauses(instance.form.clauses.iter());
        Cdcl {
            instance,
            solver,
            is_in_clause_order: task.options.value(&UNITS),
            // A later round may bring the complement of what is pure now.
            sets_pure_literals: task.options.value(&PURE) && rounds.is_empty(),
            rounds: Rc::new(rounds),
            rounds_begun: 0,
            limits: if task.settings.is_traced { TRACED_LIMITS } else { UNTRACED_LIMITS },
            outcome: None,
        }
    }

    fn advance<const PAUSES: bool>(&mut self, chosen: Option<Lit>) -> Step {
        if self.solver.is_finished() {
            match &self.rounds[self.rounds_begun] {
                Round::Assume(lits) => self.solver.begin_search(lits),
                Round::Add(lits) => self.solver.add_clauses([lits.as_slice()].into_iter()),
            }
            self.rounds_begun += 1;
            return Step::Round(self.rounds_begun - 1);
        }
        if self.solver.ticks() > self.limits.0 || self.solver.bytes() > self.limits.1 {
            self.outcome = Some(Finding::GaveUp.into());
            return Step::GiveUp;
        }
        if (self.is_in_clause_order || self.sets_pure_literals)
            && let Some(step) = self.step_as_on_paper()
        {
            return Step::Search(step);
        }
        // A pure literal may be due after any forced one.
        let step = if !PAUSES && self.sets_pure_literals {
            self.solver.advance::<true>(chosen)
        } else {
            self.solver.advance::<PAUSES>(chosen)
        };
        if self.solver.is_finished() && self.is_last_round() {
            self.finish();
        }
        Step::Search(step)
    }

    #[cold]
    fn step_as_on_paper(&mut self) -> Option<solver::Step> {
        if self.solver.status() != Status::Searching {
            return None;
        }
        self.is_in_clause_order.then(|| self.solver.propagate_in_clause_order()).flatten().or_else(|| {
            self.solver.charge_for_scan();
            self.due_pure_literals().first().map(|&lit| self.solver.set_pure(lit))
        })
    }

    /// The pure literals, if the rule is on and a decision would come next without it.
    pub(super) fn due_pure_literals(&self) -> Vec<Lit> {
        if self.sets_pure_literals && self.solver.is_deciding() {
            self.solver.pure_literals()
        } else {
            Vec::new()
        }
    }

    #[cold]
    fn finish(&mut self) {
        let solver = &mut self.solver;
        let mut added_clauses = Clauses::default();
        for round in self.rounds.iter() {
            if let Round::Add(lits) = round {
                added_clauses.push(lits);
            }
        }
        if let Some(Round::Assume(assumed)) = self.rounds.last() {
            let relied_on = if solver.status() == Status::Satisfied { assumed } else { solver.failed() };
            relied_on.iter().for_each(|&lit| added_clauses.push(&[lit]));
        }
        let finding = match solver.status() {
            Status::Satisfied => Finding::Model(solver.model()),
            _ => Some(solver.refutation())
                .filter(ProofLog::is_complete)
                .map_or(Finding::NoModel, Finding::Proved),
        };
        self.outcome = Some(Outcome { added_clauses, ..finding.into() });
    }

    /// Whether the search under way is the run's last.
    pub(super) fn is_last_round(&self) -> bool {
        self.rounds_begun == self.rounds.len()
    }

    /// Takes one step, by the chosen move or else the default.
    pub(super) fn take_step(&mut self, chosen: Option<LegalMove>) -> Step {
        match chosen {
            Some(LegalMove::Decide(lit)) => self.advance::<true>(Some(lit)),
            Some(LegalMove::Force(lit, clause)) => Step::Search(self.solver.force(lit, clause)),
            Some(LegalMove::Pure(lit)) => Step::Search(self.solver.set_pure(lit)),
            Some(LegalMove::Conflict(clause)) => Step::Search(self.solver.declare_conflict(clause)),
            Some(LegalMove::Learn(lits)) => Step::Search(self.solver.learn_part(&lits)),
            _ => self.advance::<true>(None),
        }
    }
}

impl Machine for Cdcl {
    type Step = Step;

    fn step(&mut self) -> Step {
        self.take_step(None)
    }

    fn rush(&mut self, effort: u64) {
        while self.outcome.is_none() && self.solver.effort() < effort {
            self.advance::<false>(None);
        }
    }

    fn outcome(&self) -> Option<&Outcome> {
        self.outcome.as_ref()
    }

    fn effort(&self) -> u64 {
        self.solver.effort()
    }

    fn conflicts(&self) -> u64 {
        self.solver.counts().conflicts
    }

    fn bytes(&self) -> usize {
        self.solver.bytes()
    }

    fn value(&self, atom: Atom) -> Option<bool> {
        self.solver.value(atom.is(true))
    }

    fn touches(&self, step: &Step, target: Target) -> bool {
        use solver::Step::{Assume, Backjump, Conflict, Decide, Force, Learn, Pure, Resolve};
        match (*step, target) {
            (
                Step::Search(
                    Decide { lit, .. } | Assume(lit) | Pure(lit) | Force(lit, _) | Backjump { lit, .. },
                ),
                Target::Atom(atom),
            ) => lit.atom() == atom,
            (
                Step::Search(
                    Force(_, own)
                    | Conflict(own)
                    | Resolve(_, own)
                    | Learn(own)
                    | Backjump { clause: own, .. },
                ),
                Target::Clause(clause),
            ) => own == clause,
            _ => false,
        }
    }
}
