//! Which rules the user may fire. A move is the number of a clause.

use super::machine::{Horn, Step};
use crate::logic::Atom;
use crate::methods::search::Unavailable;
use crate::trace::{ClauseNumber, Interactive};

/// Why a rule cannot fire.
#[derive(strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Refusal {
    Unavailable(Unavailable),
    NotHorn,
    BodyUnmarked { clause: u32, atom: Atom },
    HeadMarked(Atom),
}

impl Interactive for Horn {
    type Move = ClauseNumber;
    type Legal = u32;
    type Refusal = Refusal;

    fn is_choice(&self) -> bool {
        self.not_horn.is_none() && self.first_ready().is_some()
    }

    fn judge(&self, clause: ClauseNumber) -> Result<u32, Refusal> {
        let clause = self.instance.known_clause(clause).map_err(Refusal::Unavailable)?;
        if self.not_horn.is_some() {
            Err(Refusal::NotHorn)
        } else if let Some(atom) = self.body(clause).find(|atom| !self.marked[atom.index()]) {
            Err(Refusal::BodyUnmarked { clause, atom })
        } else if let Some(head) = self.head(clause).filter(|head| self.marked[head.index()]) {
            Err(Refusal::HeadMarked(head))
        } else {
            Ok(clause)
        }
    }

    fn step_by(&mut self, clause: u32) -> Step {
        self.take_step(Some(clause))
    }
}
