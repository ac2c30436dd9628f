//! A run that nobody watches: the same machine, at full speed.

use super::answer::{ONE_MODEL_ONLY, Verdict, completed, confirmed};
use super::question::Question;
use super::setup::{Failure, Prepared, Setup};
use crate::logic::Atom;
use crate::trace::{Finding, Player};
use serde::Serialize;
use tsify::Tsify;

pub struct Solver {
    prepared: Prepared,
    player: Box<dyn Player>,
}

#[derive(Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Solved {
    pub verdict: Verdict,
    pub holds: Option<bool>,
    /// Every atom of the user's, in natural order.
    pub model: Option<Vec<(String, bool)>>,
    pub models: Option<String>,
    pub obdd_nodes: Option<usize>,
    pub notes: Vec<String>,
}

impl Solver {
    pub fn open(text: &str, setup: Setup) -> Result<Solver, Failure> {
        let (prepared, player) = setup.prepare(text, false)?;
        Ok(Solver { prepared, player })
    }

    /// Does about this much work, and gives the result if that was enough.
    pub fn work(&mut self, effort: u64) -> Option<Solved> {
        self.player.rush(self.player.effort().saturating_add(effort));
        let outcome = self.player.outcome()?;
        let problem = &self.prepared.task.problem;
        let mut notes = self.prepared.notes.clone();
        let (verdict, model) = match confirmed(problem, &outcome.finding) {
            Finding::Model(model) => {
                let names = Atom::first(problem.atoms.count()).map(|atom| problem.atoms.name(atom));
                (Verdict::Sat, Some(names.zip(completed(problem, &model, false)).collect()))
            }
            Finding::NoModel => (Verdict::Unsat, None),
            Finding::Unknown(reason) => {
                notes.push(reason);
                (Verdict::Unknown, None)
            }
        };
        if verdict == Verdict::Sat && self.prepared.question == Question::Models && outcome.models.is_none() {
            notes.push(ONE_MODEL_ONLY.into());
        }
        if !problem.domain.is_empty() {
            notes.push(format!("The answer is about the domain {} only.", problem.domain.join(", ")));
        }
        let is_known = verdict != Verdict::Unknown;
        Some(Solved {
            verdict,
            holds: (problem.goal.is_some() && is_known).then_some(verdict == Verdict::Unsat),
            model,
            models: outcome.models.as_ref().filter(|_| is_known).map(ToString::to_string),
            obdd_nodes: outcome.obdd_nodes,
            notes,
        })
    }
}
