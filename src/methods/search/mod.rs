//! What the clausal methods share: their clauses, the trail, and its picture as a tree.

mod index_set;
mod trail;
mod tree;

pub use index_set::IndexSet;
pub use trail::{Cause, Trail};
pub use tree::SearchTree;

use crate::logic::{ClauseForm, Lit, Problem};
use crate::scene::{Offer, Words, clause_link, linked};
use crate::trace::{Finding, Outcome, Task};
use std::rc::Rc;

/// A search without learning gives up after this much effort.
pub const EFFORT_LIMIT: u64 = 1_500_000_000;

pub const GAVE_UP: &str = "The search has reached its limit of work, which is some hundred million steps. \
    Without learning it meets the same dead ends again and again; the method cdcl would cope better.";

pub fn gave_up() -> Outcome {
    Finding::Unknown(GAVE_UP.into()).into()
}

/// The clauses that a method works on, with the names to tell them in.
#[derive(Clone)]
pub struct Instance {
    pub problem: Rc<Problem>,
    pub form: Rc<ClauseForm>,
}

impl Instance {
    pub fn new(task: &Task) -> Self {
        Instance { problem: task.problem.clone(), form: task.clause_form() }
    }

    pub fn words(&self) -> Words<'_> {
        Words(&self.problem.atoms)
    }

    pub fn clause(&self, clause: u32) -> String {
        self.words().clause(&self.form, clause as usize)
    }

    /// Reads a clause's number, from 1.
    pub fn clause_numbered(&self, number: &str) -> Result<u32, String> {
        let exists = |&number: &u32| (1..=self.form.clauses.len()).contains(&(number as usize));
        number
            .parse()
            .ok()
            .filter(exists)
            .map(|number| number - 1)
            .ok_or_else(|| "There is no such clause.".into())
    }

    /// Clauses as moves, each by its number.
    pub fn clause_offers(&self, clauses: impl Iterator<Item = u32>) -> Vec<Offer> {
        let offer = |at: usize| Offer {
            link: clause_link(at),
            ..Offer::plain(&(at + 1).to_string(), &self.problem.atoms.clause(&self.form.clauses[at]))
        };
        clauses.take(Offer::LISTED).map(|clause| offer(clause as usize)).collect()
    }

    pub fn not_pure(&self, lit: Lit, rival: u32) -> String {
        let clause =
            linked(&format!("clause {}", self.form.label(rival as usize)), &clause_link(rival as usize));
        format!(
            "{} also occurs, in {clause}, so {} is not pure.",
            self.words().lit(!lit),
            self.words().lit(lit)
        )
    }

    pub fn conflict_sentence(&self, clause: u32) -> String {
        match self.form.clauses[clause as usize] {
            [] => format!(
                "The empty clause {} has no literal that could be true: a conflict.",
                self.clause(clause)
            ),
            _ => format!(
                "Every literal of {} is false: a conflict, so this branch fails.",
                self.clause(clause)
            ),
        }
    }
}
