//! The search: the step that is due, or else a decision.
//!
//! Invariant: a decision on the trail has its other side still to try, and a flip has had its other side searched
//! to the end. So no branch is searched twice, and none is missed.

use super::heuristic::{self, Basis, Heuristic, Proposal};
use crate::logic::{Atom, Lit, Valuation};
use crate::methods::search::Residual;
use crate::methods::search::{Cause, EFFORT_LIMIT, Instance};
use crate::trace::{Finding, Machine, Outcome, Target, Task};
use num_bigint::BigUint;
use std::rc::Rc;

/// Which variant of the search to run.
#[derive(Clone, Copy)]
pub struct Options {
    pub propagates: bool,
    pub pure: bool,
    pub all_models: bool,
    pub heuristic: Heuristic,
    /// For `Heuristic::Random`.
    pub seed: u64,
}

/// One step. A number is a clause.
#[derive(Clone, Copy, Debug)]
pub enum Step {
    Decide(Lit, Basis),
    Unit(Lit, u32),
    Pure(Lit),
    /// The literal fails on the clause, so its complement is made true.
    Failed(Lit, u32),
    Conflict(u32),
    /// The literal replaces its complement.
    Flip(Lit),
    Satisfied,
    /// No decision is left to flip.
    Exhausted,
    GiveUp,
}

/// The state of the search.
#[derive(Clone)]
pub struct Dpll {
    pub state: Residual,
    pub options: Options,
    order: Rc<Vec<Atom>>,
    first_values: Rc<Vec<Option<bool>>>,
    /// For each decision level, a place in `order` before which no atom can be decided.
    order_cursors: Vec<usize>,
    branch_is_over: bool,
    first_model: Option<Valuation>,
    pub models: BigUint,
    decisions: u64,
    outcome: Option<Outcome>,
}

impl Dpll {
    /// With no atom assigned.
    pub fn new(task: &Task, options: Options) -> Self {
        let state = Residual::new(Instance::new(task));
        Dpll {
            order: Rc::new(task.order(state.instance.form.atom_count)),
            first_values: Rc::new(task.first_values(state.instance.form.atom_count)),
            order_cursors: vec![0],
            state,
            options,
            branch_is_over: false,
            first_model: None,
            models: BigUint::ZERO,
            decisions: 0,
            outcome: None,
        }
    }

    /// The step that the rules dictate, if they leave no choice.
    pub(super) fn due(&self) -> Option<Step> {
        let state = &self.state;
        if self.branch_is_over {
            let decision = state.trail.latest_decision();
            return Some(decision.map_or(Step::Exhausted, |at| Step::Flip(!state.trail.entries[at].0)));
        }
        (state.effort > EFFORT_LIMIT)
            .then_some(Step::GiveUp)
            .or_else(|| state.first_conflict().map(Step::Conflict))
            .or_else(|| (state.open_clauses == 0).then_some(Step::Satisfied))
            .or_else(|| {
                state.first_unit().filter(|_| self.options.propagates).map(|(at, lit)| Step::Unit(lit, at))
            })
            .or_else(|| self.options.pure.then(|| state.first_pure()).flatten().map(Step::Pure))
    }

    fn default_decision(&mut self) -> Step {
        if self.options.heuristic != Heuristic::Order {
            return match heuristic::propose(
                self.options.heuristic,
                self.options.seed,
                &mut self.state,
                self.decisions,
            ) {
                Proposal::Decide(lit, _)
                    if self.first_values[lit.atom().index()] == Some(!lit.is_positive()) =>
                {
                    Step::Decide(!lit, Basis::OtherValue)
                }
                Proposal::Decide(lit, basis) => Step::Decide(lit, basis),
                Proposal::Failed(lit, clause) => Step::Failed(lit, clause),
            };
        }
        let state = &self.state;
        // Backtracking does not simplify, so it also decides atoms whose clauses are all satisfied.
        let is_candidate = |atom: Atom| {
            if self.options.propagates {
                return state.is_relevant(atom);
            }
            let occurs = atom.literals().iter().any(|&lit| !state.occurrences(lit).is_empty());
            occurs && state.trail.valuation.is_open(atom)
        };
        let cursor = &mut self.order_cursors[state.trail.level()];
        let skipped = self.order[*cursor..].iter().take_while(|&&atom| !is_candidate(atom)).count();
        *cursor += skipped;
        self.state.effort += skipped as u64 / 4;
        let atom = self.order[*cursor];
        Step::Decide(atom.is(self.first_values[atom.index()].unwrap_or(true)), Basis::Order)
    }

    fn open_level(&mut self, lit: Lit, cause: Cause) {
        let level = self.state.trail.level();
        self.order_cursors.truncate(level + 1);
        self.order_cursors.push(self.order_cursors[level]);
        self.state.assign(lit, cause);
    }

    /// The user's atoms that have no value. Helpers always have one here, since the user's atoms define them.
    pub fn free_atoms(&self) -> usize {
        let atoms = Atom::first(self.state.instance.problem.atoms.count());
        atoms.filter(|&atom| self.state.trail.valuation.is_open(atom)).count()
    }

    fn finish(&mut self) {
        let finding = self.first_model.take().map_or(Finding::NoModel, Finding::Model);
        let models = self.options.all_models.then(|| self.models.clone());
        self.outcome = Some(Outcome { models, ..finding.into() });
    }

    fn take(&mut self, step: Step) {
        match step {
            Step::Decide(lit, _) => {
                self.decisions += 1;
                self.open_level(lit, Cause::Decision);
            }
            Step::Unit(lit, clause) => {
                debug_assert!(self.state.open_literals(clause).eq([lit]), "the clause is no unit");
                self.state.assign(lit, Cause::Clause(clause));
            }
            Step::Pure(lit) => self.state.assign(lit, Cause::Pure),
            Step::Failed(lit, _) => self.state.assign(!lit, Cause::FailedComplement),
            Step::Conflict(_) => self.branch_is_over = true,
            Step::Flip(lit) => {
                self.state.undo_to(self.state.trail.latest_decision().expect("there is a decision to flip"));
                self.open_level(lit, Cause::Flip);
                self.branch_is_over = false;
            }
            Step::Satisfied => {
                self.first_model.get_or_insert_with(|| self.state.trail.valuation.clone());
                self.models += BigUint::from(1_u8) << self.free_atoms();
                self.state.effort += 16 + self.order.len() as u64;
                self.branch_is_over = true;
                if !self.options.all_models {
                    self.finish();
                }
            }
            Step::Exhausted => self.finish(),
            Step::GiveUp => self.outcome = Some(Finding::GaveUp.into()),
        }
    }

    /// Takes one step, by the chosen move or else the default.
    pub(super) fn take_step(&mut self, chosen: Option<Step>) -> Step {
        let step = chosen.or_else(|| self.due()).unwrap_or_else(|| self.default_decision());
        self.state.effort += 1 + if self.options.pure { self.order.len() as u64 / 4 } else { 0 };
        self.take(step);
        step
    }
}

impl Machine for Dpll {
    type Step = Step;

    fn step(&mut self) -> Step {
        self.take_step(None)
    }

    fn outcome(&self) -> Option<&Outcome> {
        self.outcome.as_ref()
    }

    fn effort(&self) -> u64 {
        self.state.effort
    }

    fn bytes(&self) -> usize {
        self.state.bytes()
    }

    fn value(&self, atom: Atom) -> Option<bool> {
        self.state.trail.valuation.value(atom.is(true))
    }

    fn touches(&self, step: &Step, target: Target) -> bool {
        let holds = |clause: u32, atom: Atom| {
            atom.literals().iter().any(|&lit| self.state.occurrences(lit).contains(&clause))
        };
        match (*step, target) {
            (Step::Conflict(own), _) => target == Target::Clause(own),
            (
                Step::Decide(lit, _)
                | Step::Unit(lit, _)
                | Step::Pure(lit)
                | Step::Failed(lit, _)
                | Step::Flip(lit),
                _,
            ) => match target {
                Target::Atom(atom) => lit.atom() == atom,
                Target::Clause(clause) => holds(clause, lit.atom()),
            },
            _ => false,
        }
    }
}
