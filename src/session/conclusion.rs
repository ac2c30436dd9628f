//! From what a method found to a verdict that may be shown. Nothing passes unchecked that can be checked.

use crate::check;
use crate::logic::{Atom, Atoms, Clauses, Formulas, Premises, Problem, Valuation};
use crate::methods;
use crate::trace::{Finding, Player, Task};

const FAILED_CHECK: &str =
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

pub enum Conclusion {
    /// The method has left the search for a model to the fastest one.
    Searching {
        player: Box<dyn Player>,
        has_model: bool,
    },
    Reached(Concluded),
}

/// A value for each of the user's atoms, with `free` for those that the model leaves open.
pub fn completed(problem: &Problem, model: &Valuation, free: bool) -> Vec<bool> {
    Atom::first(problem.atoms.count()).map(|atom| model.value(atom.is(true)).unwrap_or(free)).collect()
}

/// Who answers when the method itself does not.
pub fn credit(finding: &Finding) -> Option<&'static str> {
    match finding {
        Finding::Converted(..) => {
            Some("Converting decides nothing; this answer comes from a search on the result.")
        }
        Finding::SomeModel => {
            Some("The failed refutation shows that there is a model; a search has found this one.")
        }
        _ => None,
    }
}

fn search(clauses: &Clauses, atom_count: usize, has_model: bool) -> Conclusion {
    let problem = Problem::new(
        Atoms::numbered(atom_count),
        Formulas::default(),
        Premises::Clauses(clauses.clone()),
        None,
    );
    let (method, options) = methods::FASTEST;
    let options = options.iter().map(|&(name, value)| (name.into(), value.into())).collect();
    match (method.start)(&Task::new(problem, options, false, false)) {
        Ok(player) => Conclusion::Searching { player, has_model },
        Err(reason) => Conclusion::Reached(Concluded::Unknown(reason)),
    }
}

impl Conclusion {
    pub fn new(task: &Task, finding: &Finding) -> Self {
        let problem = &task.problem;
        let holds = |model, free| check::is_model(problem, &completed(problem, model, free));
        Conclusion::Reached(match finding {
            Finding::Model(model) if holds(model, false) && holds(model, true) => {
                Concluded::Model(model.clone())
            }
            Finding::Refuted(steps) if check::is_refutation(&task.clause_form().clauses, steps) => {
                Concluded::NoModel { is_checked: true }
            }
            Finding::Model(_) | Finding::Refuted(_) => Concluded::Unknown(FAILED_CHECK.into()),
            Finding::NoModel => Concluded::NoModel { is_checked: false },
            Finding::Unknown(reason) => Concluded::Unknown(reason.clone()),
            Finding::SomeModel => {
                return search(&task.clause_form().clauses, task.clause_form().atom_count, true);
            }
            Finding::Converted(clauses, atom_count) => return search(clauses, *atom_count, false),
        })
    }

    /// Does about this much work, and gives the result if that was enough.
    pub fn work(&mut self, task: &Task, effort: u64) -> Option<&Concluded> {
        if let Conclusion::Searching { player, has_model } = self {
            player.rush(player.effort().saturating_add(effort));
            *self = match &player.outcome()?.finding {
                finding @ (Finding::Model(_) | Finding::Unknown(_)) => Conclusion::new(task, finding),
                _ if *has_model => Conclusion::Reached(Concluded::Unknown(FAILED_CHECK.into())),
                _ => Conclusion::Reached(Concluded::NoModel { is_checked: false }),
            };
        }
        if let Conclusion::Reached(concluded) = self { Some(concluded) } else { None }
    }
}
