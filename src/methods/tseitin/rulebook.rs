//! The rules of Tseitin's conversion.

use crate::scene::Rule;

pub const DEFINE: &Rule = &Rule::new(
    "define",
    "Define",
    "A binary connective whose operands have names gets a fresh atom, and 3 clauses (4 for ↔ and ⊕). ¬ needs none, unless negations are named.",
);
pub const ASSERT: &Rule = &Rule::new("assert", "Assert", "A last clause says that the root is true.");
