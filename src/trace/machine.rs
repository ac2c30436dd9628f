//! What a method is made of: a machine that takes the steps, and a story that tells them.
//!
//! A machine holds no English. A story sees its machine only through a shared reference, so it cannot change the run.

use super::Marks;
use crate::check::ResolutionStep;
use crate::logic::{Atom, Clauses, ProofLog, Valuation};
use crate::scene::{Product, Scene, View, Worked};
use num_bigint::BigUint;
use std::any::Any;
use std::rc::Rc;

/// What a run has found out about premises ∧ ¬goal.
#[derive(Clone)]
pub enum Finding {
    /// Atoms without a value are free.
    Model(Valuation),
    NoModel,
    /// No model, by resolution from the clause form.
    Refuted(Vec<ResolutionStep>),
    /// These steps of resolution lead to a clause that was asked for. That leaves open whether there is a model.
    Derived(Vec<ResolutionStep>),
    /// No model, by a clausal proof from the clause form.
    Proved(ProofLog),
    /// There is a model, but the method does not give one.
    SomeModel,
    /// These clauses, over this many atoms, have a model exactly if the problem has, and each is one of the problem.
    Converted(Rc<Clauses>, usize),
    /// The method cannot answer. Its story says why.
    GaveUp,
}

/// How a run has ended.
#[derive(Clone)]
pub struct Outcome {
    pub finding: Finding,
    /// Over the user's atoms.
    pub models: Option<BigUint>,
    pub obdd_nodes: Option<usize>,
    /// Clauses that the user added during the run, and that the finding is about as well.
    pub added_clauses: Clauses,
    pub artefact: Option<Rc<dyn Artefact>>,
}

/// What a run has built, for a run that goes on from it or for an export.
pub trait Artefact: Any {
    /// In the format of the compiler c2d, if it is a decomposable negation normal form.
    fn nnf(&self) -> Option<String> {
        None
    }
}

/// What a breakpoint waits for.
#[derive(Clone, Copy, PartialEq)]
pub enum Target {
    Atom(Atom),
    Clause(u32),
}

impl From<Finding> for Outcome {
    fn from(finding: Finding) -> Self {
        Outcome { finding, models: None, obdd_nodes: None, added_clauses: Clauses::default(), artefact: None }
    }
}

/// A method as a resumable, deterministic state machine. A clone is a checkpoint.
///
/// Links name steps by number, so the steps that a released machine takes must never change.
pub trait Machine: Clone + 'static {
    type Step: Clone;

    /// Takes the default step. Never called once there is an outcome.
    fn step(&mut self) -> Self::Step;

    /// What the run has found, once it is over.
    fn outcome(&self) -> Option<&Outcome>;

    /// Work done so far, roughly in literals or nodes touched. It grows with each step, and stands in
    /// for time wherever a run must be the same on every computer.
    fn effort(&self) -> u64;

    /// The size of a clone, roughly.
    fn bytes(&self) -> usize;

    /// The value that the run has given the atom so far, if it gives any.
    fn value(&self, _atom: Atom) -> Option<bool> {
        None
    }

    /// Whether `step`, just taken, gave the atom a value or worked on the clause.
    fn touches(&self, _step: &Self::Step, _target: Target) -> bool {
        false
    }

    /// For showing progress where there is no story.
    fn conflicts(&self) -> u64 {
        0
    }

    /// Runs with no observer until `effort` is reached or the run ends.
    fn rush(&mut self, effort: u64) {
        while self.outcome().is_none() && self.effort() < effort {
            self.step();
        }
    }
}

/// The observer of a machine: it remembers what the picture needs, and tells each step.
pub trait Story<M: Machine>: Clone + 'static {
    /// Notes the step numbered `number`, which `machine` has just taken.
    fn record(&mut self, machine: &M, step: &M::Step, number: u32) -> Marks;

    /// The scene after `step`, or at the start.
    fn scene(&self, machine: &M, step: Option<&M::Step>, view: &View) -> Scene;

    /// The id of that scene's rule. Drawing exercises asks for it at every step of many runs, so a story with a
    /// costly picture gives it directly.
    fn rule(&self, machine: &M, step: Option<&M::Step>) -> Option<&'static str> {
        self.scene(machine, step, &View { is_for_picture: true, ..View::default() }).rule.map(|rule| rule.id)
    }

    /// What the chart of the run plots: the decision level of a search, or the size of a diagram. It is asked for
    /// at every step.
    fn height(&self, _machine: &M) -> usize {
        0
    }

    /// The step as a worked solution has it.
    fn worked(&self, _machine: &M, _step: &M::Step) -> Worked {
        Worked::AsTold
    }

    /// What the run has made, once it is over.
    fn products(&self, _machine: &M) -> Vec<Product> {
        Vec::new()
    }

    /// After `Finding::GaveUp`: the reason, and what to use instead. The steps may not have been recorded.
    fn why_no_answer(&self, _machine: &M) -> Option<String> {
        None
    }

    /// What must be said with the answer. The steps may not have been recorded.
    fn remarks(&self, _machine: &M) -> Vec<String> {
        Vec::new()
    }

    /// The size of a clone, roughly.
    fn bytes(&self) -> usize {
        0
    }
}
