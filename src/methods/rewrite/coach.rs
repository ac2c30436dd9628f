//! The words for the moves of rewriting.

use super::laws::{Law, Rewrite, Site};
use super::machine::Rewriter;
use super::moves::{Move, PlacedLaw, Refusal};
use super::slips::likely_slip;
use super::story::{excerpt, rule_name};
use crate::methods::equivalence::under;
use crate::scene::{Offer, shortened};
use crate::trace::{Coach, Kinded};
use crate::writing::Mistake;

/// The law's name on a button, and what it needs.
pub fn wording(law: Law) -> (&'static str, &'static str) {
    match law {
        Law::Constants => ("Constants", "has no ⊤ or ⊥ as an operand"),
        Law::Eliminate => ("Eliminate", "has no arrow, ⊕, nand or nor as its main connective"),
        Law::DoubleNegation => ("Double negation", "does not start with two negations"),
        Law::DeMorgan => ("De Morgan", "is not the negation of an ∧ or an ∨"),
        Law::Flatten => ("Flatten", "has no operand with its own connective"),
        Law::Repeat => ("Drop a repeat", "holds no repeat, and is none in its own chain"),
        Law::Complement => {
            ("Drop a complement pair", "is not a group that holds a literal and its complement")
        }
        Law::Subsumed => {
            ("Drop a subsumed group", "is not a group of literals that holds all those of a neighbour")
        }
        Law::Distribute => ("Distribute", "has nothing to distribute towards this normal form"),
    }
}

impl Coach for Rewriter {
    fn offers(&self) -> Vec<Offer> {
        let offer = |Rewrite { law, place, .. }| {
            let part = shortened(&excerpt(self, &self.term, place), 30);
            Offer::new(Move::Apply(PlacedLaw { law, place }), format!("{}: {part}", rule_name(law)))
        };
        Site::new(&self.term, self.outer).rewrites(self.laws).take(Offer::LISTED / 4).map(offer).collect()
    }

    fn explain(&self, refusal: Refusal) -> String {
        match refusal {
            Refusal::NoSuchPlace => "There is no such place.".into(),
            Refusal::NoFormula => "That is no formula over the atoms of this problem.".into(),
            Refusal::TooLarge => "That line is too large to be checked.".into(),
            Refusal::Differs(_, lits, value) => {
                format!(
                    "{}, the line above is {value} and yours is {}.",
                    under(&lits, &self.problem.atoms),
                    !value
                )
            }
            Refusal::NotNormal => {
                let (outer, inner) = (self.outer.symbol(), self.outer.dual().symbol());
                format!("This is not yet an {outer} of groups, each an {inner} of literals.")
            }
            Refusal::DoesNotApply(PlacedLaw { law, place }) => {
                format!("{} {}.", excerpt(self, &self.term, place), wording(law).1)
            }
        }
    }

    fn mistake(&self, refusal: Refusal) -> Mistake {
        let slip = if let Refusal::Differs(line, ..) = &refusal { likely_slip(self, line) } else { None };
        let (kind, evidence) = (refusal.kind(), self.explain(refusal));
        match slip {
            Some(slip) => Mistake { kind: slip.kind, reason: format!("{evidence} {}", slip.reason) },
            None => Mistake { kind, reason: evidence },
        }
    }
}
