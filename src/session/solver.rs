//! A run that nobody watches: the same machine, at full speed.

use super::answer::{ONE_MODEL_ONLY, Verdict};
use super::conclusion::{Concluded, Conclusion, completed, credit};
use super::question::Question;
use super::setup::{Failure, Prepared, Setup};
use crate::logic::Atom;
use crate::trace::Player;
use serde::Serialize;
use tsify::Tsify;

pub struct Solver {
    prepared: Prepared,
    player: Box<dyn Player>,
    conclusion: Option<Conclusion>,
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
        Ok(Solver { prepared, player, conclusion: None })
    }

    /// Does about this much work, and gives the result if that was enough.
    pub fn work(&mut self, effort: u64) -> Option<Solved> {
        self.player.rush(self.player.effort().saturating_add(effort));
        let outcome = self.player.outcome()?;
        let (task, problem) = (&self.prepared.task, &self.prepared.task.problem);
        let concluded = self
            .conclusion
            .get_or_insert_with(|| Conclusion::new(task, &outcome.finding))
            .work(task, effort)?;
        let mut notes = self.prepared.notes.clone();
        notes.extend(credit(&outcome.finding).map(String::from));
        let (verdict, model) = match concluded {
            Concluded::Model(model) => {
                let names = Atom::first(problem.atoms.count()).map(|atom| problem.atoms.name(atom));
                (Verdict::Sat, Some(names.zip(completed(problem, model, false)).collect()))
            }
            Concluded::NoModel { .. } => (Verdict::Unsat, None),
            Concluded::Unknown(reason) => {
                notes.push(reason.clone());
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
