//! The words for the moves of model generation.

use super::machine::{Generator, Step};
use super::moves::Refusal;
use crate::scene::{Exercise, Offer, View};
use crate::trace::Coach;

impl Coach for Generator {
    fn offers(&self) -> Vec<Offer> {
        let offer = |step| {
            let (verb, clause) = match step {
                Step::Extend(clause) => ("extend", clause),
                Step::Close(clause) => ("close", clause),
                _ => return None,
            };
            let label = format!("{verb} by {}", self.instance.clause_text(clause));
            Some(self.instance.clause_offer(clause, label))
        };
        self.applicable_rules().filter_map(offer).take(Offer::LISTED).collect()
    }

    fn explain(&self, refusal: Refusal) -> String {
        let (instance, words) = (&self.instance, self.instance.words());
        match refusal {
            Refusal::Unavailable(unavailable) => instance.explain(unavailable),
            Refusal::Satisfied { clause, by } => format!(
                "{} is on the branch, so {} is satisfied already.",
                words.lit(by),
                instance.clause(clause)
            ),
            Refusal::NegatesAtomOffBranch { clause, atom } => format!(
                "{} negates {}, which is not on the branch.",
                instance.clause(clause),
                words.atom(atom)
            ),
            Refusal::OtherRuleComesFirst => "Another rule comes first here.".into(),
        }
    }

    fn exercise(&self, _: &View) -> Option<Exercise> {
        let (None, Step::Extend(clause) | Step::Close(clause)) = (self.due(), self.default_move()) else {
            return None;
        };
        let instance = &self.instance;
        let hint = format!("Compare the negated atoms of {} with the branch.", instance.clause(clause));
        let clauses = (0..instance.form.clauses.len() as u32).take(Offer::LISTED);
        let offers = clauses.map(|clause| instance.clause_offer(clause, instance.clause_text(clause)));
        Some(Exercise::new("Click a clause that extends or closes the branch.", &hint, offers))
    }
}
