//! Applies the seven rules depth first.
//!
//! Invariant: the problem has a model exactly if the current state or an untried branch of a split has one.

use super::rules::{Application, Clause, State};
use crate::logic::{Atom, Lit, Valuation};
use crate::methods::search::{BRANCHES, EFFORT_LIMIT, Instance};
use crate::trace::{Finding, Machine, Outcome, Target, Task};
use num_bigint::BigUint;
use std::rc::Rc;

#[derive(Clone)]
pub enum Step {
    /// With the state that the rule was applied to.
    Rule(Application, Rc<State>),
    /// The second branch of the latest split that has one left.
    OtherBranch(Lit),
    Exhausted,
    GiveUp,
}

/// The current state, and the branches that are still to try.
#[derive(Clone)]
pub struct Dp {
    pub instance: Instance,
    pub state: Rc<State>,
    /// For each split with a branch left: the state before it, and that branch's literal.
    pub splits: Vec<(Rc<State>, Lit)>,
    /// The tidying that is due. It comes before every rule.
    pub untidy: Option<Application>,
    pub branch_is_over: bool,
    /// The atoms in the order of splitting, each with its first value.
    splitting_order: Rc<Vec<Lit>>,
    pub takes_all_branches: bool,
    first_model: Option<Valuation>,
    pub models: BigUint,
    effort: u64,
    outcome: Option<Outcome>,
}

impl Dp {
    /// With M empty, and S the clauses as they were typed.
    pub fn new(task: &Task) -> Self {
        let instance = Instance::new(task);
        let clauses = (0..)
            .zip(instance.form.as_typed.iter())
            .map(|(origin, lits)| Clause::new(origin, lits.into()))
            .collect();
        let state = Rc::new(State { model: Vec::new(), clauses });
        Dp {
            splitting_order: Rc::new(task.decisions(instance.form.atom_count)),
            takes_all_branches: task.options.value(&BRANCHES),
            first_model: None,
            models: BigUint::ZERO,
            instance,
            untidy: state.first_untidy(),
            state,
            splits: Vec::new(),
            branch_is_over: false,
            effort: 0,
            outcome: None,
        }
    }

    /// The rules that apply to a tidy state and are on, by their numbers.
    pub fn applications(&self) -> impl Iterator<Item = Application> {
        self.state
            .applications()
            .filter(|each| !(self.takes_all_branches && matches!(each, Application::Pure(_))))
    }

    /// The first of them, with a split as the options have it.
    pub fn default_application(&self) -> Application {
        let first = self.applications().next().expect("some rule always applies");
        let Application::Split(_) = first else { return first };
        let lits = self.state.literals();
        let occurs = |lit: &&Lit| lit.atom().literals().iter().any(|lit| lits.binary_search(lit).is_ok());
        self.splitting_order.iter().find(occurs).map_or(first, |&lit| Application::Split(lit))
    }

    /// How many models M stands for once S is empty. Helpers are never free, since the user's atoms define them.
    pub fn models_of_branch(&self) -> BigUint {
        BigUint::from(1_u8) << (self.instance.form.atom_count - self.state.model.len())
    }

    fn finish(&mut self) {
        let finding = self.first_model.take().map_or(Finding::NoModel, Finding::Model);
        self.outcome =
            Some(Outcome { models: self.takes_all_branches.then(|| self.models.clone()), ..finding.into() });
    }

    fn turn_back(&mut self) -> Step {
        let Some((before, lit)) = self.splits.pop() else {
            self.finish();
            return Step::Exhausted;
        };
        (self.state, self.branch_is_over) = (before, false);
        Rc::make_mut(&mut self.state).apply(Application::Split(lit));
        Step::OtherBranch(lit)
    }

    /// Takes one step, by the chosen move or else the default.
    pub(super) fn take_step(&mut self, chosen: Option<Application>) -> Step {
        let size = self.state.clauses.len() as u64;
        self.effort += 20
            + size * size / 8
            + self.state.clauses.iter().map(|clause| clause.lits.len() as u64 * 4).sum::<u64>();
        if self.effort > EFFORT_LIMIT {
            self.outcome = Some(Finding::GaveUp.into());
            return Step::GiveUp;
        }
        if self.branch_is_over {
            return self.turn_back();
        }
        let before = self.state.clone();
        let taken = chosen.or(self.untidy).unwrap_or_else(|| self.default_application());
        Rc::make_mut(&mut self.state).apply(taken);
        self.untidy = self.untidy.and_then(|_| self.state.first_untidy());
        match taken {
            Application::Split(lit) => self.splits.push((before.clone(), !lit)),
            Application::Fail(_) => self.branch_is_over = true,
            Application::Empty => {
                let model = Valuation::of(self.instance.form.atom_count, self.state.model.iter().copied());
                self.first_model.get_or_insert(model);
                self.models += self.models_of_branch();
                self.branch_is_over = true;
                if !self.takes_all_branches {
                    self.finish();
                }
            }
            _ => {}
        }
        Step::Rule(taken, before)
    }
}

impl Machine for Dp {
    type Step = Step;

    fn step(&mut self) -> Step {
        self.take_step(None)
    }

    fn outcome(&self) -> Option<&Outcome> {
        self.outcome.as_ref()
    }

    fn effort(&self) -> u64 {
        self.effort
    }

    fn bytes(&self) -> usize {
        let states = self.splits.iter().map(|(state, _)| state).chain([&self.state]);
        states.map(|state| state.clauses.len() * size_of::<Clause>() + state.model.len() * 4).sum()
    }

    fn value(&self, atom: Atom) -> Option<bool> {
        self.state.model.iter().find(|lit| lit.atom() == atom).map(|lit| lit.is_positive())
    }

    fn touches(&self, step: &Step, target: Target) -> bool {
        let length = |state: &State, origin: u32| {
            state.clauses.iter().find(|clause| clause.origin == origin).map(|clause| clause.lits.len())
        };
        match (step, target) {
            (Step::Rule(_, before), Target::Clause(origin)) => {
                length(before, origin) != length(&self.state, origin)
            }
            (
                Step::Rule(Application::Pure(lit) | Application::Unit(lit) | Application::Split(lit), _)
                | Step::OtherBranch(lit),
                Target::Atom(atom),
            ) => lit.atom() == atom,
            _ => false,
        }
    }
}
