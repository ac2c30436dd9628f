//! From what a method found to a verdict that may be shown. Nothing is called checked unless it was.
//!
//! A model is checked against the problem as typed, and a refutation against its clause form. Where a method gives
//! no refutation, the fastest method is run to confirm its verdict, and that one's proof is checked.

use crate::check::{self, RupChecker};
use crate::logic::{Atom, Atoms, ClauseForm, Clauses, Formulas, Premises, Problem, ProofLog, Valuation};
use crate::methods;
use crate::trace::{Finding, GivenOptions, Outcome, RunSettings, Stepper, Task};
use serde::Deserialize;
use std::rc::Rc;
use tsify::Tsify;

/// How much work may go into confirming an "unsat" that comes without a refutation. There must be a limit, since a
/// diagram settles some problems at once that have no short clausal proof.
#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum Confirmation {
    None,
    /// Enough for homework, and little beside the method's own work: for callers who wait for the result.
    #[default]
    Brief,
    /// About a minute: for the page, which shows the verdict meanwhile.
    Thorough,
}

impl Confirmation {
    fn budget(self, method_effort: u64) -> Option<u64> {
        match self {
            Confirmation::None => None,
            Confirmation::Brief => Some(300_000 + method_effort / 16),
            Confirmation::Thorough => Some(2_000_000_000),
        }
    }
}

/// Whose refutation the checker has been given.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Evidence {
    OwnRefutation,
    Confirmed,
}

/// How far the check of an "unsat" has come.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Check {
    Pending,
    Passed(Evidence),
    /// No proof was asked for, or none was found within the limits.
    Missing,
}

/// What is known of the problem.
#[derive(Clone, Debug)]
pub enum Concluded {
    /// Checked against the problem as typed.
    Model(Valuation),
    NoModel(Check),
    /// With the method's reason.
    GaveUp(String),
    /// The method's result is wrong.
    FailedCheck,
}

enum Pending {
    /// The method has left the search for a model to the fastest one.
    Search {
        stepper: Box<dyn Stepper>,
        has_model: bool,
    },
    /// The fastest method looks for a proof of what the method has found.
    Confirm {
        stepper: Box<dyn Stepper>,
        form: Rc<ClauseForm>,
        budget: u64,
    },
    Check(Box<RupChecker>, Evidence),
}

/// A proof can take longer to check than to find, so there may be a result while work is still pending.
pub struct Conclusion {
    pub result: Option<Concluded>,
    pending: Option<Pending>,
    /// The effort that a confirmation may take, if there is to be one.
    budget: Option<u64>,
}

/// A value for each of the user's atoms, with `free` for those that the model leaves open.
pub fn completed(problem: &Problem, model: &Valuation, free: bool) -> Vec<bool> {
    Atom::first(problem.atoms.count()).map(|atom| model.value(atom.is(true)).unwrap_or(free)).collect()
}

/// The outcome of a run that is over.
pub fn outcome_of(stepper: &dyn Stepper) -> &Outcome {
    stepper.outcome().expect("the run is over")
}

/// The DRAT text of a refutation of the problem's own clauses.
pub fn proof_text(outcome: &Outcome) -> Option<String> {
    match &outcome.finding {
        Finding::Proved(proof) if outcome.added_clauses.len() == 0 => Some(proof.text()),
        _ => None,
    }
}

/// The fastest method at its start on these clauses, and its task.
fn start_fastest(clauses: &Clauses, atom_count: usize, records_proof: bool) -> (Box<dyn Stepper>, Task) {
    let premises = Premises::Clauses(clauses.clone());
    let problem = Problem::new(Atoms::numbered(atom_count), Formulas::default(), premises, None);
    let (method, options) = methods::FASTEST;
    let options = options.iter().map(|&(name, value)| (name.into(), value.into())).collect();
    let options = GivenOptions::check(options, method.options).expect("these are the method's own options");
    let task = Task::new(problem, options, RunSettings { records_proof, ..RunSettings::default() });
    ((method.start)(&task).expect("the fastest method takes any clauses"), task)
}

fn checker(form: &ClauseForm, added: &Clauses, proof: &ProofLog) -> Box<RupChecker> {
    let clauses = form.clauses.iter().chain(added.iter());
    let numbers = clauses.map(|lits| lits.iter().map(|lit| lit.to_dimacs()).collect());
    Box::new(RupChecker::new(numbers, form.atom_count, proof.clone()))
}

impl Conclusion {
    /// Begins to conclude from a run of the task that is over.
    pub fn new(task: &Task, stepper: &dyn Stepper, confirmation: Confirmation) -> Self {
        let mut conclusion =
            Conclusion { result: None, pending: None, budget: confirmation.budget(stepper.effort()) };
        conclusion.take_finding(task, stepper);
        conclusion
    }

    fn take_finding(&mut self, task: &Task, stepper: &dyn Stepper) {
        let outcome = outcome_of(stepper);
        let holds = |model, free| {
            let values = completed(&task.problem, model, free);
            check::is_model(&task.problem, &values) && check::satisfies(&outcome.added_clauses, &values)
        };
        match &outcome.finding {
            Finding::Model(model) if holds(model, false) && holds(model, true) => {
                self.end(Concluded::Model(model.clone()))
            }
            Finding::Refuted(steps) if check::is_refutation(&task.clause_form().clauses, steps) => {
                self.end(Concluded::NoModel(Check::Passed(Evidence::OwnRefutation)));
            }
            Finding::Derived(steps) if check::is_derivation(&task.clause_form().clauses, steps) => {
                let form = task.clause_form();
                self.search(&form.clauses, form.atom_count, false);
            }
            Finding::Model(_) | Finding::Refuted(_) | Finding::Derived(_) => self.end(Concluded::FailedCheck),
            Finding::GaveUp => {
                self.end(Concluded::GaveUp(stepper.why_no_answer().expect("a method that gives up says why")))
            }
            Finding::Proved(proof) => {
                let checker = checker(&task.clause_form(), &outcome.added_clauses, proof);
                self.await_check(Pending::Check(checker, Evidence::OwnRefutation));
            }
            Finding::NoModel => self.confirm(task),
            Finding::SomeModel => {
                let form = task.clause_form();
                self.search(&form.clauses, form.atom_count, true);
            }
            Finding::Converted(clauses, atom_count) => self.search(clauses, *atom_count, false),
        }
    }

    fn search(&mut self, clauses: &Clauses, atom_count: usize, has_model: bool) {
        let (stepper, _) = start_fastest(clauses, atom_count, false);
        self.pending = Some(Pending::Search { stepper, has_model });
    }

    fn end(&mut self, result: Concluded) {
        (self.result, self.pending) = (Some(result), None);
    }

    fn await_check(&mut self, pending: Pending) {
        (self.result, self.pending) = (Some(Concluded::NoModel(Check::Pending)), Some(pending));
    }

    /// Starts from the problem's clause form, and so from nothing that the method has made.
    fn confirm(&mut self, task: &Task) {
        let Some(budget) = self.budget else {
            return self.end(Concluded::NoModel(Check::Missing));
        };
        let (stepper, own_task) =
            task.with_clause_form(|form| start_fastest(&form.clauses, form.atom_count, true));
        self.await_check(Pending::Confirm { stepper, form: own_task.clause_form(), budget });
    }

    /// Does about this much work. True when there is none left.
    pub fn work(&mut self, task: &Task, effort: u64) -> bool {
        match self.pending.take() {
            None => {}
            Some(Pending::Check(mut checker, evidence)) => match checker.work(effort) {
                None => self.pending = Some(Pending::Check(checker, evidence)),
                Some(true) => self.end(Concluded::NoModel(Check::Passed(evidence))),
                Some(false) => self.end(Concluded::FailedCheck),
            },
            Some(Pending::Search { mut stepper, has_model }) => {
                stepper.rush(stepper.effort().saturating_add(effort));
                match stepper.outcome().map(|outcome| &outcome.finding) {
                    None => self.pending = Some(Pending::Search { stepper, has_model }),
                    Some(Finding::NoModel) if has_model => self.end(Concluded::FailedCheck),
                    Some(_) => self.take_finding(task, stepper.as_ref()),
                }
            }
            Some(Pending::Confirm { mut stepper, form, budget }) => {
                stepper.rush(stepper.effort().saturating_add(effort).min(budget));
                match stepper.outcome().map(|outcome| &outcome.finding) {
                    None if stepper.effort() < budget => {
                        self.pending = Some(Pending::Confirm { stepper, form, budget })
                    }
                    Some(Finding::Proved(proof)) => {
                        self.await_check(Pending::Check(
                            checker(&form, &Clauses::default(), proof),
                            Evidence::Confirmed,
                        ));
                    }
                    Some(Finding::Model(_)) => self.end(Concluded::FailedCheck),
                    _ => self.end(Concluded::NoModel(Check::Missing)),
                }
            }
        }
        self.pending.is_none()
    }
}
