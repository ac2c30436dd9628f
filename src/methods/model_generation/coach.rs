//! The words for the moves of model generation.

use super::machine::{Generator, Step};
use super::moves::Refusal;
use crate::scene::Offer;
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
            Refusal::Dropped => "That clause has been dropped.".into(),
            Refusal::OtherRuleComesFirst => match self.due() {
                Some(Step::Positive) => {
                    "No clause that is left has a negated atom, so rule 1 applies.".into()
                }
                Some(Step::Exhausted) => "No branch is left.".into(),
                _ => "Another rule comes first here.".into(),
            },
        }
    }
}
