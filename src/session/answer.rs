//! A method's outcome, checked and put in the words of the question.

use super::conclusion::{Check, Concluded, Evidence, outcome_of};
use super::question::Question;
use super::setup::Prepared;
use crate::logic::{Atom, Valuation};
use crate::methods;
use crate::scene::{Span, Tone, Words, count, counted};
use crate::trace::{Finding, Method, Outcome, Stepper};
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

/// What is said when a checker rejects a method's result.
pub const FAILED_CHECK: &str =
    "The method's result failed the independent check. This is a fault in satscope; please report it.";

const NO_ANSWER: &str = "No answer from this method";

/// What an independent checker has made of a verdict.
#[derive(Clone, Serialize, Tsify)]
pub struct CheckReport {
    pub passed: bool,
    pub text: String,
}

impl CheckReport {
    fn of_refutation(check: Check) -> Self {
        let text = match check {
            Check::Passed(Evidence::OwnRefutation) => "Refutation checked".into(),
            Check::Passed(Evidence::Confirmed) => {
                format!("Verdict checked, by a proof from {}", methods::FASTEST.0.name)
            }
            Check::Pending => "Unconfirmed so far".into(),
            Check::Missing => "Unconfirmed: a proof would be too long".into(),
        };
        CheckReport { passed: matches!(check, Check::Passed(_)), text }
    }
}

/// What must be said with the answer, such as who gave it when the method itself did not.
pub fn remarks(stepper: &dyn Stepper) -> Vec<String> {
    let credit = match outcome_of(stepper).finding {
        Finding::Converted(..) => {
            Some("Converting decides nothing; this answer comes from a search on the result.")
        }
        Finding::Derived(_) => Some("Whether they have a model was left to a search."),
        Finding::SomeModel => {
            Some("The failed refutation shows that there is a model; a search has found this one.")
        }
        _ => None,
    };
    stepper.remarks().into_iter().chain(credit.map(String::from)).collect()
}

/// What is said when all models were asked of a method that cannot list them.
pub fn one_model_only(method: &Method) -> String {
    if let Some((option, value)) = method.abilities.all_models_option {
        return format!("This method stops at one model, unless its option “{option}” is “{value}”.");
    }
    let counters = methods::ALL.iter().filter(|method| method.abilities.counts_models);
    let names: Vec<&str> = counters.map(|method| method.name).collect();
    format!("This method stops at one model. To list them all, use one of: {}.", names.join(", "))
}

/// The answer as the page shows it.
#[derive(Clone, Serialize, Tsify)]
pub struct Answer {
    pub verdict: Verdict,
    pub headline: String,
    pub detail: String,
    pub model: Vec<Span>,
    pub remarks: Vec<String>,
    /// For a verdict other than unknown.
    pub check: Option<CheckReport>,
    /// A refutation can be had as DRAT.
    pub has_proof: bool,
}

impl Answer {
    /// The answer from a run that is over, as far as it has been concluded.
    pub fn of(prepared: &Prepared, stepper: &dyn Stepper, concluded: &Concluded) -> Self {
        let outcome = outcome_of(stepper);
        let problem = &prepared.task.problem;
        let [with_model, without] = prepared.question.answers();
        let plain = |verdict, (headline, detail): (&str, &str)| Answer {
            verdict,
            headline: headline.into(),
            detail: detail.into(),
            model: Vec::new(),
            remarks: Vec::new(),
            check: None,
            has_proof: matches!(outcome.finding, Finding::Proved(_)) && outcome.added_clauses.len() == 0,
        };
        let mut answer = match concluded {
            Concluded::GaveUp(reason) => return plain(Verdict::Unknown, (NO_ANSWER, reason)),
            Concluded::FailedCheck => return plain(Verdict::Unknown, (NO_ANSWER, FAILED_CHECK)),
            Concluded::NoModel(check) => {
                Answer { check: Some(CheckReport::of_refutation(*check)), ..plain(Verdict::Unsat, without) }
            }
            Concluded::Model(model) => plain(Verdict::Sat, with_model).with_model(prepared, model, outcome),
        };
        answer.remarks.extend(remarks(stepper));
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
        self.check = Some(CheckReport { passed: true, text: "Model checked".into() });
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
            (None, Question::Models) => self.remarks.push(one_model_only(prepared.method)),
            _ => {}
        }
        self
    }
}
