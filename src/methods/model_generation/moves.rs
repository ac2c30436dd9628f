//! Which clauses the user may apply. A move is the number of a clause, which extends or closes the branch.

use super::machine::{Generator, Step};
use crate::logic::{Atom, Lit};
use crate::methods::search::Unavailable;
use crate::trace::{ClauseNumber, Interactive};

/// Why a clause cannot be applied.
#[derive(strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Refusal {
    Unavailable(Unavailable),
    Satisfied { clause: u32, by: Lit },
    NegatesAtomOffBranch { clause: u32, atom: Atom },
    Dropped,
    OtherRuleComesFirst,
}

impl Interactive for Generator {
    type Move = ClauseNumber;
    type Legal = Step;
    type Refusal = Refusal;

    fn is_choice(&self) -> bool {
        self.due().is_none() && self.applicable_rules().next().is_some()
    }

    fn judge(&self, clause: ClauseNumber) -> Result<Step, Refusal> {
        let clause = self.instance.known_clause(clause).map_err(Refusal::Unavailable)?;
        let lits = &self.instance.form.clauses[clause as usize];
        if self.is_dropped(clause) {
            return Err(Refusal::Dropped);
        }
        if let Some(&by) = lits.iter().find(|&&lit| self.valuation.is_true(lit)) {
            return Err(Refusal::Satisfied { clause, by });
        }
        if let Some(lit) = lits.iter().find(|lit| !lit.is_positive() && self.valuation.is_open(lit.atom())) {
            return Err(Refusal::NegatesAtomOffBranch { clause, atom: lit.atom() });
        }
        self.rule_for(clause, lits).filter(|_| self.due().is_none()).ok_or(Refusal::OtherRuleComesFirst)
    }

    fn step_by(&mut self, step: Step) -> Step {
        self.take_step(Some(step))
    }
}
