//! The rules of DPLL and plain backtracking.

use crate::scene::Rule;

pub const DECIDE: &Rule = &Rule::new("decide", "Decide", "Pick an open literal and make it true.");
pub const CONFLICT: &Rule =
    &Rule::new("conflict", "Conflict", "A clause whose literals are all false ends the branch.");
pub const BACKTRACK: &Rule = &Rule::new(
    "backtrack",
    "Backtrack",
    "Flip the latest decision that is not flipped yet. With none left, stop.",
);
pub const SATISFIED: &Rule =
    &Rule::new("satisfied", "Satisfied", "When every clause has a true literal, the trail is a model.");
pub const UNIT: &Rule =
    &Rule::new("unit", "Unit", "A clause with no true literal and one open literal forces that literal.");
pub const PURE: &Rule = &Rule::new(
    "pure",
    "Pure",
    "If switched on: a literal whose complement is in no open clause is made true.",
);
