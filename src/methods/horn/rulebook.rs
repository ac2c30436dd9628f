//! The rules of the marking of Horn clauses.

use crate::scene::Rule;

pub const FACT: &Rule = &Rule::new("fact", "Fact", "Mark the head of a clause ⊤ → B.");
pub const FIRE: &Rule = &Rule::new("fire", "Fire", "When all of a body is marked, mark the head.");
pub const CONTRADICTION: &Rule = &Rule::new(
    "contradiction",
    "Contradiction",
    "A marked body whose head is ⊥ means that there is no model.",
);
pub const LEAST_MODEL: &Rule = &Rule::new(
    "least-model",
    "Least model",
    "When no rule fires, the marked atoms are true and all others false.",
);
