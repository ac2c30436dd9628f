//! The words for the moves of the marking algorithm.

use super::machine::Horn;
use super::moves::Refusal;
use super::story::as_rule;
use crate::scene::Offer;
use crate::trace::Coach;

/// The first of the clauses that are wanted, as moves.
pub fn rule_offers(horn: &Horn, is_wanted: impl Fn(u32) -> bool) -> Vec<Offer> {
    let clauses = (0..horn.instance.form.clauses.len() as u32).filter(|&clause| is_wanted(clause));
    clauses
        .take(Offer::LISTED)
        .map(|clause| horn.instance.clause_offer(clause, as_rule(horn, clause)))
        .collect()
}

impl Coach for Horn {
    fn offers(&self) -> Vec<Offer> {
        rule_offers(self, |clause| self.is_ready(clause))
    }

    fn explain(&self, refusal: Refusal) -> String {
        let words = self.instance.words();
        match refusal {
            Refusal::Unavailable(unavailable) => self.instance.explain(unavailable),
            Refusal::NotHorn => "These are not all Horn clauses.".into(),
            Refusal::BodyUnmarked { clause, atom } => {
                format!("{} is not marked yet, so {} cannot fire.", words.atom(atom), as_rule(self, clause))
            }
            Refusal::HeadMarked(head) => {
                format!("{} is marked already, so this rule adds nothing.", words.atom(head))
            }
        }
    }
}
