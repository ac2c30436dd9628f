//! The rules of CDCL.

use crate::scene::Rule;

pub const DECIDE: &Rule =
    &Rule::new("decide", "Decide", "When nothing is forced, make an open literal true, on a new level.");
pub const UNIT: &Rule =
    &Rule::new("unit", "Unit", "A clause with no true literal and one open literal forces that literal.");
pub const CONFLICT: &Rule = &Rule::new(
    "conflict",
    "Conflict",
    "A clause whose literals are all false starts the analysis. At level 0, there is no model.",
);
pub const RESOLVE: &Rule = &Rule::new(
    "resolve",
    "Resolve",
    "Resolve with the reason of the latest literal, until one of this level is left: the first UIP. If so set, go on until only decisions are left.",
);
pub const MINIMISE: &Rule = &Rule::new("minimise", "Minimise", "Drop the literals that the others imply.");
pub const LEARN: &Rule =
    &Rule::new("learn", "Learn", "Keep the clause, and raise the activity of the atoms that took part.");
pub const BACKJUMP: &Rule = &Rule::new(
    "backjump",
    "Backjump",
    "Go back to the clause's second highest level, where it forces the UIP's complement.",
);
pub const PURE: &Rule = &Rule::new(
    "pure",
    "Pure",
    "If switched on: a literal whose complement is in no open clause is made true.",
);
pub const MODEL: &Rule =
    &Rule::new("model", "Model", "With no atom open and no clause false, the trail is a model.");
pub const UPKEEP: &Rule =
    &Rule::new("upkeep", "Upkeep", "If switched on: restart, delete clauses, simplify.");
