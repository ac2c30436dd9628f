//! A method's outcome, checked and put in the words of the question.

use super::conclusion::{Concluded, outcome_of, remarks};
use super::question::Question;
use super::setup::Prepared;
use crate::logic::{Atom, Valuation};
use crate::scene::{Span, Tone, Words, count, counted};
use crate::trace::{Finding, Outcome, Player};
use serde::Serialize;
use tsify::Tsify;

/// Whether the premises and the negated goal have a model.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum Verdict {
    /// They have one.
    Sat,
    /// They have none.
    Unsat,
    /// The method does not apply, or has reached its limit.
    Unknown,
}

#[derive(Clone, Serialize, Tsify)]
pub struct Answer {
    pub verdict: Verdict,
    pub headline: String,
    pub detail: String,
    pub model: Vec<Span>,
    pub remarks: Vec<String>,
    /// What an independent checker has confirmed; empty if nothing.
    pub checked: &'static str,
    /// A refutation can be had as DRAT.
    pub has_proof: bool,
}

impl Answer {
    pub fn of(prepared: &Prepared, player: &dyn Player, concluded: &Concluded) -> Self {
        let outcome = outcome_of(player);
        let problem = &prepared.task.problem;
        let [with_model, without] = prepared.question.answers();
        let plain = |verdict, (headline, detail): (&str, &str)| Answer {
            verdict,
            headline: headline.into(),
            detail: detail.into(),
            model: Vec::new(),
            remarks: Vec::new(),
            checked: "",
            has_proof: matches!(outcome.finding, Finding::Proved(_)) && outcome.added_clauses.len() == 0,
        };
        let mut answer = match concluded {
            Concluded::Unknown(reason) => {
                return plain(Verdict::Unknown, ("No answer from this method", reason));
            }
            Concluded::NoModel { is_checked } => Answer {
                checked: if *is_checked { "Refutation checked" } else { "" },
                ..plain(Verdict::Unsat, without)
            },
            Concluded::Model(model) => plain(Verdict::Sat, with_model).with_model(prepared, model, outcome),
        };
        answer.remarks.extend(remarks(player));
        if prepared.notation == crate::read::PROLOG
            && problem.goal.is_some()
            && prepared.question == Question::Follows
        {
            answer.headline = if answer.verdict == Verdict::Unsat { "Yes" } else { "No" }.into();
        }
        if !problem.domain.is_empty() {
            let size = counted(problem.domain.len(), "element");
            answer.remarks.push(match (answer.verdict, problem.goal) {
                (Verdict::Unsat, Some(_)) => format!(
                    "This shows that no counter-model has exactly these {size}. It is no general proof."
                ),
                _ => format!("This answer is about the given domain of {size}."),
            });
        }
        answer
    }

    fn with_model(mut self, prepared: &Prepared, model: &Valuation, outcome: &Outcome) -> Self {
        let atoms = &prepared.task.problem.atoms;
        let lits: Vec<_> = model.literals().filter(|lit| lit.atom().index() < atoms.count()).collect();
        self.checked = "Model checked";
        self.model = match lits.as_slice() {
            [] => vec![Span::plain("any values")],
            _ => Words(atoms).chips(&lits, &|lit| Words(atoms).chip(lit, Tone::Open)),
        };
        let free: Vec<Atom> = Atom::first(atoms.count()).filter(|&atom| model.is_open(atom)).collect();
        self.remarks.extend(match free.as_slice() {
            _ if lits.is_empty() => None,
            [] => None,
            [only] => Some(format!("{} is free: either value will do.", atoms.name(*only))),
            _ => Some(format!("The other {} are free: any values will do.", counted(free.len(), "atom"))),
        });
        if prepared.task.problem.goal.is_none()
            && outcome.models.as_ref().is_some_and(|models| models.bits() > atoms.count() as u64)
        {
            self.remarks.push("It is even valid: true under all values.".into());
        }
        match (&outcome.models, prepared.question) {
            (Some(models), Question::Models) => {
                (self.headline, self.detail) = (count(models), "The first:".into())
            }
            (Some(models), Question::Satisfiable) => self.remarks.push(format!("In all: {}.", count(models))),
            (None, Question::Models) => self.remarks.push(ONE_MODEL_ONLY.into()),
            _ => {}
        }
        self
    }
}

pub const ONE_MODEL_ONLY: &str =
    "This method stops at one model. To list them all, use truth-table, dpll or obdd.";
