//! The moves that the user may make, and which of them are legal.

use super::machine::{Compiler, Step};
use crate::logic::{Atom, Lit};
use crate::methods::search::Unavailable;
use crate::trace::Interactive;

/// Why a move is not legal.
#[derive(strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Refusal {
    Unavailable(Unavailable),
    NotForced(Lit),
    NotInComponent(Atom),
    /// With the step that comes first.
    NotNow(Step),
}

impl Interactive for Compiler {
    /// The literal is forced if any is, and otherwise decided.
    type Move = Lit;
    type Legal = Step;
    type Refusal = Refusal;

    fn is_choice(&self) -> bool {
        matches!(self.due(), Step::Decide(_))
    }

    fn judge(&self, lit: Lit) -> Result<Step, Refusal> {
        let residual = &self.residual;
        let open = || residual.trail.open_literal(lit, &residual.instance).map_err(Refusal::Unavailable);
        match self.due() {
            Step::Unit(..) => {
                let is_unit = |&clause: &u32| residual.open_literals(clause).count() == 1;
                let reason = residual.open_clauses_with(open()?).find(is_unit);
                reason.map(|clause| Step::Unit(lit, clause)).ok_or(Refusal::NotForced(lit))
            }
            Step::Decide(_) => {
                let atom = open()?.atom();
                let is_inside =
                    self.next_component().is_some_and(|component| component.atoms.contains(&atom));
                if is_inside { Ok(Step::Decide(lit)) } else { Err(Refusal::NotInComponent(atom)) }
            }
            step => Err(Refusal::NotNow(step)),
        }
    }

    fn step_by(&mut self, step: Step) -> Step {
        self.take(step)
    }
}
