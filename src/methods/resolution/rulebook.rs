//! The rules of resolution.

use crate::scene::Rule;

pub const RESOLVE: &Rule = &Rule::new(
    "resolve",
    "Resolve",
    "From a clause with A and one with ¬A, derive all their other literals. One pivot at a time.",
);
pub const DROP: &Rule = &Rule::new(
    "drop",
    "Drop",
    "A tautology, or a clause that holds all the literals of another, adds nothing.",
);
pub const ROUND: &Rule = &Rule::new(
    "round",
    "Round",
    "Saturation resolves all pairs, round by round. A round with nothing new means satisfiable.",
);
pub const BACKTRACK: &Rule = &Rule::new(
    "backtrack",
    "Backtrack",
    "A linear derivation that is stuck tries another side clause, or another start.",
);
pub const REFUTED: &Rule = &Rule::new("refuted", "Refuted", "The empty clause □ has no model.");
