//! The words for the moves of local search.

use super::machine::Walk;
use super::moves::{Move, Refusal};
use crate::logic::{Atom, sort_by};
use crate::scene::{Link, Offer, counted};
use crate::trace::{ClauseNumber, Coach, Interactive};

impl Walk {
    /// The move that picks the clause, legal or not.
    pub fn pick_offer(&self, clause: u32) -> Offer {
        Offer::new(Move::Pick(ClauseNumber(clause)), self.instance.clause_text(clause))
            .about(Link::Clause(clause as usize))
    }

    /// The move that flips the atom, legal or not.
    pub fn flip_offer(&self, atom: Atom) -> Offer {
        Offer::new(Move::Flip(atom), format!("flip {}", self.instance.problem.atoms.name(atom)))
            .about(Link::Atom(atom))
    }

    /// The false clauses, as they were typed.
    pub fn false_clauses(&self) -> Vec<u32> {
        let mut clauses = self.tally.false_clauses.clone();
        sort_by(&mut clauses, Ord::cmp);
        clauses
    }
}

impl Coach for Walk {
    fn offers(&self) -> Vec<Offer> {
        let atoms = match self.picked {
            _ if self.settings.is_gsat => self.best().0,
            Some(_) => self
                .candidates()
                .into_iter()
                .take(Offer::LISTED)
                .filter(|&atom| self.judge(Move::Flip(atom)).is_ok())
                .collect(),
            None => {
                return self
                    .false_clauses()
                    .into_iter()
                    .take(Offer::LISTED)
                    .map(|clause| self.pick_offer(clause))
                    .collect();
            }
        };
        atoms.into_iter().take(Offer::LISTED).map(|atom| self.flip_offer(atom)).collect()
    }

    fn explain(&self, refusal: Refusal) -> String {
        let (instance, words) = (&self.instance, self.instance.words());
        match refusal {
            Refusal::Unavailable(unavailable) => instance.explain(unavailable),
            Refusal::NothingDue if self.tally.false_clauses.is_empty() => {
                "No clause is false, so no move is left.".into()
            }
            Refusal::NothingDue => "No move is due.".into(),
            Refusal::FlipIsDue => "An atom is to be flipped now.".into(),
            Refusal::PickIsDue => "A false clause is picked first, and then one of its atoms.".into(),
            Refusal::NotFalse(clause) => {
                format!("{} has a true literal, so it is not false.", instance.clause(clause))
            }
            Refusal::NoCandidate(atom) if self.settings.is_gsat => {
                format!("{} is in no clause that can be false.", words.atom(atom))
            }
            Refusal::NoCandidate(atom) => {
                format!("{} is not in the clause that was picked.", words.atom(atom))
            }
            Refusal::NotBest(atom) if self.settings.is_gsat => format!(
                "Flipping {} mends {} and breaks {}. Another atom has a better net gain.",
                words.atom(atom),
                counted(self.tally.mends(atom), "clause"),
                self.tally.breaks(atom)
            ),
            Refusal::NotBest(atom) => {
                let broken = self
                    .tally
                    .broken_by(atom)
                    .next()
                    .map(|clause| instance.clause(clause))
                    .unwrap_or_default();
                let rival = if self.best().1 == 0 {
                    "nothing, and that comes first"
                } else {
                    "less, and there is no noise"
                };
                format!(
                    "Flipping {} would break {broken}. Another atom of the clause breaks {rival}.",
                    words.atom(atom)
                )
            }
        }
    }
}
