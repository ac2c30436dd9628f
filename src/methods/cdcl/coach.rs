//! The words for CDCL's moves.

use super::machine::Cdcl;
use super::moves::Refusal;
use crate::logic::Atom;
use crate::scene::Offer;
use crate::trace::Coach;

impl Coach for Cdcl {
    fn offers(&self) -> Vec<Offer> {
        let open = Atom::first(self.solver.atom_count()).filter(|&atom| self.solver.can_decide(atom));
        self.instance.words().literal_offers(open)
    }

    fn explain(&self, refusal: Refusal) -> String {
        let (solver, words) = (&self.solver, self.instance.words());
        match refusal {
            Refusal::Unavailable(unavailable) => self.instance.explain(unavailable),
            Refusal::NoDecisionDue => "No decision is due.".into(),
            Refusal::ConflictIsFound => "A clause is false, and that conflict is dealt with first.".into(),
            Refusal::NotForced(lit) => format!(
                "No clause has only {} left, so it is not forced. Another literal is, and units come before decisions.",
                words.lit(lit)
            ),
            Refusal::ConflictComesFirst => "A clause is false already, and that comes first.".into(),
            Refusal::NotItsReason(lit) => format!("That clause does not force {}.", words.lit(lit)),
            Refusal::ClauseNotFalse(lit) => {
                format!("{} is not false, so that clause is no conflict.", words.lit(lit))
            }
            Refusal::NotPure(lit) => format!(
                "{} is not pure in the open clauses, learned ones included. Another literal is, and that comes before a decision.",
                words.lit(lit)
            ),
            Refusal::NoDecision(lit) => {
                format!("{} was forced, and the clause may only negate decisions.", words.lit(lit))
            }
            Refusal::UipIsReached if solver.config().learns_decisions => {
                "Only decisions are left, so the resolving is over.".into()
            }
            Refusal::Superfluous(lit) if solver.config().learns_decisions => {
                format!("The conflict does not rest on {}.", words.lit(!lit))
            }
            Refusal::UipIsReached => {
                format!("Only one literal of level {} is left, so the resolving is over.", solver.level())
            }
            Refusal::NotOnLatest(pivot) => format!(
                "That is a resolvent, but the analysis takes the literal that became true last, {}.",
                words.lit(pivot)
            ),
            Refusal::NotTheResolvent { pivot, lit, is_missing } => {
                let effect = match is_missing {
                    true => "keeps all other literals of both, such as",
                    false if lit.atom() == pivot.atom() => "takes away",
                    false => "does not bring",
                };
                format!("Resolving with the reason for {} {effect} {}.", words.lit(pivot), words.lit(lit))
            }
            Refusal::NoClauseDue => "No conflict is waiting for its clause.".into(),
            Refusal::NoJumpDue => "No jump is due.".into(),
            Refusal::NotOpen(atom) => format!("{} is not open.", words.atom(atom)),
            Refusal::NotFalse(lit) => {
                format!("{} is not false, and every literal of a learned clause is.", words.lit(lit))
            }
            Refusal::NotAsserting(count) => format!(
                "A learned clause has exactly one literal of level {}; this one has {count}.",
                solver.level()
            ),
            Refusal::NotFirstUip(lit) => format!(
                "{} is not the first UIP: the literal nearest to the conflict that all paths from the decision pass.",
                words.lit(lit)
            ),
            Refusal::Superfluous(lit) => format!(
                "Resolving down to the first UIP leaves nothing that rests directly on {}, so {} does not belong.",
                words.lit(!lit),
                words.lit(lit)
            ),
            Refusal::Missing(lit) => format!(
                "A literal from level {} is missing: it is in the false clause, or in a reason that is resolved with.",
                solver.level_of(lit.atom())
            ),
            Refusal::JumpTooFar { level, open } => {
                format!("At level {level}, {} is open too, so the clause forces nothing.", words.lit(open))
            }
            Refusal::JumpTooShort { level } => format!(
                "The clause forces its literal at a lower level than {level}, and the jump goes to the lowest."
            ),
        }
    }
}
