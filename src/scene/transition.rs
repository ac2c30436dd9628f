//! What a step has done, for the page to show as a movement. Stepping back plays it in reverse.

use super::Link;
use serde::Serialize;
use tsify::Tsify;

/// Each ends at what the step is about: the figure's current item, or the focus of a list.
#[derive(Clone, Copy, Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum Transition {
    /// The search climbs from where its branch ended, one node at a time.
    Backtrack,
    /// It passes over the levels between, at once.
    Backjump,
    /// This clause forces a literal.
    Force { clause: Link },
    /// This clause goes from one row of the list of watch lists to another.
    MoveWatch { clause: Link, from: usize, to: usize },
}

impl Transition {
    /// The clause at this place forces a literal.
    pub fn force(clause: u32) -> Self {
        Transition::Force { clause: Link::Clause(clause as usize) }
    }
}
