//! From what a method found to a verdict that may be shown. Nothing is called checked unless it was.

use crate::check::{self, RupChecker};
use crate::logic::{Atom, Atoms, Clauses, Formulas, Premises, Problem, Valuation};
use crate::methods;
use crate::trace::{Finding, Outcome, Player, RunSettings, Task};

pub const FAILED_CHECK: &str =
    "The method's result failed the independent check. This is a fault in satscope; please report it.";

#[derive(Clone, Debug)]
pub enum Concluded {
    /// Checked against the problem as typed.
    Model(Valuation),
    NoModel {
        is_checked: bool,
    },
    Unknown(String),
}

enum Pending {
    /// The method has left the search for a model to the fastest one.
    Search {
        player: Box<dyn Player>,
        has_model: bool,
    },
    Check(Box<RupChecker>),
}

/// A proof can take longer to check than to find, so there may be a result while work is still pending.
pub struct Conclusion {
    pub result: Option<Concluded>,
    pending: Option<Pending>,
}

/// A value for each of the user's atoms, with `free` for those that the model leaves open.
pub fn completed(problem: &Problem, model: &Valuation, free: bool) -> Vec<bool> {
    Atom::first(problem.atoms.count()).map(|atom| model.value(atom.is(true)).unwrap_or(free)).collect()
}

/// The outcome of a run that is over.
pub fn outcome_of(player: &dyn Player) -> &Outcome {
    player.outcome().expect("the run is over")
}

/// What must be said with the answer, such as who gave it when the method itself did not.
pub fn remarks(player: &dyn Player) -> Vec<String> {
    let credit = match outcome_of(player).finding {
        Finding::Converted(..) => {
            Some("Converting decides nothing; this answer comes from a search on the result.")
        }
        Finding::SomeModel => {
            Some("The failed refutation shows that there is a model; a search has found this one.")
        }
        _ => None,
    };
    player.remarks().into_iter().chain(credit.map(String::from)).collect()
}

impl Conclusion {
    fn reached(result: Concluded) -> Self {
        Conclusion { result: Some(result), pending: None }
    }

    fn search(clauses: &Clauses, atom_count: usize, has_model: bool) -> Self {
        let problem = Problem::new(
            Atoms::numbered(atom_count),
            Formulas::default(),
            Premises::Clauses(clauses.clone()),
            None,
        );
        let (method, options) = methods::FASTEST;
        let options = options.iter().map(|&(name, value)| (name.into(), value.into())).collect();
        match (method.start)(&Task::new(problem, options, RunSettings::default())) {
            Ok(player) => Conclusion { result: None, pending: Some(Pending::Search { player, has_model }) },
            Err(reason) => Conclusion::reached(Concluded::Unknown(reason)),
        }
    }

    pub fn new(task: &Task, player: &dyn Player) -> Self {
        let (problem, outcome) = (&task.problem, outcome_of(player));
        let holds = |model, free| {
            let values = completed(problem, model, free);
            check::is_model(problem, &values) && check::satisfies(&outcome.added_clauses, &values)
        };
        Conclusion::reached(match &outcome.finding {
            Finding::Model(model) if holds(model, false) && holds(model, true) => {
                Concluded::Model(model.clone())
            }
            Finding::Refuted(steps) if check::is_refutation(&task.clause_form().clauses, steps) => {
                Concluded::NoModel { is_checked: true }
            }
            Finding::Model(_) | Finding::Refuted(_) => Concluded::Unknown(FAILED_CHECK.into()),
            Finding::NoModel => Concluded::NoModel { is_checked: false },
            Finding::GaveUp => {
                Concluded::Unknown(player.why_no_answer().expect("a method that gives up says why"))
            }
            Finding::SomeModel => {
                return Conclusion::search(&task.clause_form().clauses, task.clause_form().atom_count, true);
            }
            Finding::Converted(clauses, atom_count) => {
                return Conclusion::search(clauses, *atom_count, false);
            }
            Finding::Proved(proof) => {
                let form = task.clause_form();
                let given = form
                    .clauses
                    .iter()
                    .chain(outcome.added_clauses.iter())
                    .map(|lits| lits.iter().map(|lit| lit.to_dimacs()).collect());
                let checker = Box::new(RupChecker::new(given, form.atom_count, proof.clone()));
                return Conclusion {
                    result: Some(Concluded::NoModel { is_checked: false }),
                    pending: Some(Pending::Check(checker)),
                };
            }
        })
    }

    /// Does about this much work. True when there is none left.
    pub fn work(&mut self, task: &Task, effort: u64) -> bool {
        let failed = || Conclusion::reached(Concluded::Unknown(FAILED_CHECK.into()));
        let next = match &mut self.pending {
            None => None,
            Some(Pending::Check(checker)) => checker.work(effort).map(|passed| {
                if passed { Conclusion::reached(Concluded::NoModel { is_checked: true }) } else { failed() }
            }),
            Some(Pending::Search { player, has_model }) => {
                player.rush(player.effort().saturating_add(effort));
                player.outcome().map(|outcome| match outcome.finding {
                    Finding::NoModel if *has_model => failed(),
                    _ => Conclusion::new(task, player.as_ref()),
                })
            }
        };
        if let Some(next) = next {
            *self = next;
        }
        self.pending.is_none()
    }
}

/// The DRAT text of a refutation of the problem's own clauses.
pub fn proof_text(outcome: Option<&Outcome>) -> Option<String> {
    match outcome? {
        Outcome { finding: Finding::Proved(proof), added_clauses, .. } if added_clauses.len() == 0 => {
            Some(proof.text())
        }
        _ => None,
    }
}
