//! Applies the seven rules depth first.
//!
//! Invariant: the problem has a model exactly if the current state or an untried branch of a split has one.

use super::rules::{Application, Clause, State};
use crate::logic::{Atom, Lit, Valuation};
use crate::methods::search::{EFFORT_LIMIT, Instance};
use crate::trace::{Finding, Machine, Outcome, Target, Task};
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
    pub has_failed: bool,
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
            instance,
            untidy: state.first_untidy(),
            state,
            splits: Vec::new(),
            has_failed: false,
            effort: 0,
            outcome: None,
        }
    }

    fn turn_back(&mut self) -> Step {
        let Some((before, lit)) = self.splits.pop() else {
            self.outcome = Some(Finding::NoModel.into());
            return Step::Exhausted;
        };
        (self.state, self.has_failed) = (before, false);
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
        if self.has_failed {
            return self.turn_back();
        }
        let before = self.state.clone();
        let taken = chosen
            .or(self.untidy)
            .or_else(|| before.applications().next())
            .expect("some rule always applies");
        Rc::make_mut(&mut self.state).apply(taken);
        self.untidy = self.untidy.and_then(|_| self.state.first_untidy());
        match taken {
            Application::Split(lit) => self.splits.push((before.clone(), !lit)),
            Application::Fail(_) => self.has_failed = true,
            Application::Empty => {
                let model = Valuation::of(self.instance.form.atom_count, self.state.model.iter().copied());
                self.outcome = Some(Finding::Model(model).into());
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
