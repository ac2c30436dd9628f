//! The moves that a student may make, and why others are refused.

use super::machine::Watched;
use crate::logic::Lit;
use crate::scene::{Exercise, Offer, atom_link};
use crate::trace::Machine;

impl Watched {
    /// At a visit: `keep`, `conflict`, or the literal that the watch moves to or that is forced. Otherwise a decision.
    /// The result is the literal to decide or move to, if the step has one.
    pub(super) fn judge(&self, id: &str) -> Result<Option<Lit>, String> {
        let (instance, valuation) = (&self.instance, &self.trail.valuation);
        let Some((clause, falsified, other)) = self.next_visit() else {
            let lit = self.trail.open_literal(id, instance)?;
            return if self.is_choice() { Ok(Some(lit)) } else { Err("No decision is due.".into()) };
        };
        let (lits, words) = (&instance.form.clauses[clause as usize], instance.words());
        let free = lits.iter().copied().find(|&lit| lit != other && !valuation.is_false(lit));
        let name = words.lit(other);
        match (id, Lit::parse(id, valuation.atom_count()), valuation.value(other), free) {
            ("keep", _, Some(true), _) => Ok(None),
            (.., Some(true), _) => {
                Err(format!("The other watch, {name}, is true, so the clause needs no work."))
            }
            ("keep", ..) => Err(format!(
                "The other watch, {name}, is not true, so the watch cannot stay on {}.",
                words.lit(falsified)
            )),
            (_, Some(lit), ..) if !lits.contains(&lit) => {
                Err(format!("{} is not in {}.", words.lit(lit), instance.clause(clause)))
            }
            (_, Some(lit), ..) if valuation.is_false(lit) => {
                Err(format!("{} is false, so it can be neither watched nor forced.", words.lit(lit)))
            }
            (_, Some(lit), _, Some(_)) if lit != other => Ok(Some(lit)),
            (.., Some(free)) => {
                Err(format!("{} is not false, so the watch can still move.", words.lit(free)))
            }
            ("conflict", _, Some(false), _) | (_, Some(_), None, _) => Ok(None),
            ("conflict", ..) => Err(format!("{name} is still open, so this is no conflict.")),
            _ => Err("That is no move here.".into()),
        }
    }

    pub(super) fn ask(&self) -> Option<Exercise> {
        let (instance, words) = (&self.instance, self.instance.words());
        let Some((clause, falsified, other)) = self.next_visit() else {
            let decide = || {
                Exercise::new(
                    "The queue is empty. Click a literal to decide.",
                    "Any open literal will do.",
                    self.offers(),
                )
            };
            return self.is_choice().then(decide);
        };
        let prompt = format!(
            "{} watches {}, which is false. Click where the watch moves, or the literal that is forced.",
            instance.clause(clause),
            words.lit(falsified)
        );
        let hint = format!(
            "First look at the other watch, {}; then for an unwatched literal that is not false.",
            words.lit(other)
        );
        let offer = |&lit: &Lit| Offer {
            link: atom_link(lit.atom()),
            ..Offer::plain(&lit.to_dimacs().to_string(), &words.0.literal(lit))
        };
        let lits = instance.form.clauses[clause as usize].iter().take(Offer::LISTED).map(offer);
        Some(Exercise::new(
            &prompt,
            &hint,
            lits.chain([Offer::plain("keep", "Nothing to do"), Offer::plain("conflict", "Conflict")]),
        ))
    }
}
