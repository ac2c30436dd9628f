//! The words for the moves of elimination.

use super::machine::Eliminator;
use super::moves::{Move, Refusal};
use crate::logic::Atom;
use crate::scene::{Link, Offer, linked};
use crate::trace::Coach;

impl Eliminator {
    /// The clause as a set.
    pub fn text(&self, clause: usize) -> String {
        self.instance.problem.atoms.clause(&self.clauses[clause].lits)
    }

    /// The same, for a sentence.
    pub fn cite(&self, clause: usize) -> String {
        linked(&self.text(clause), Link::Clause(clause))
    }
}

impl Coach for Eliminator {
    fn offers(&self) -> Vec<Offer> {
        let offer = |&atom: &Atom| {
            let label = format!("eliminate {}", self.instance.problem.atoms.name(atom));
            Offer::new(Move::Take(atom), label).about(Link::Atom(atom))
        };
        self.waiting.iter().take(Offer::LISTED).map(offer).collect()
    }

    fn explain(&self, refusal: Refusal) -> String {
        let words = self.instance.words();
        match refusal {
            Refusal::Unavailable(unavailable) => self.instance.explain(unavailable),
            Refusal::NothingDue => "No move is due.".into(),
            Refusal::BucketNotDone(clause) => {
                format!("This bucket is not done: {} still has a new resolvent.", self.cite(clause))
            }
            Refusal::NotWaiting(atom) => {
                format!("{} has been eliminated already, or is in no clause.", words.atom(atom))
            }
            Refusal::NoPair => {
                "Those are not two clauses of this bucket, one with its atom and one with the negation."
                    .into()
            }
            Refusal::AtomsLeft => "The values come after all atoms are eliminated.".into(),
            Refusal::NotItsTurn(atom) => format!(
                "It is not the turn of {}: the values go from the last bucket to the first.",
                words.atom(atom)
            ),
            Refusal::Falsifies(lit, clause) => format!(
                "With {} and the values so far, {} would be false.",
                words.lit(lit),
                self.cite(clause)
            ),
        }
    }
}
