//! The rules of rewriting to a normal form.

use crate::scene::Rule;

pub const CONSTANTS: &Rule =
    &Rule::new("constants", "Constants", "Work out ⊤ and ⊥: F ∧ ⊤ is F, F ∨ ⊤ is ⊤, and so on.");
pub const ELIMINATE: &Rule =
    &Rule::new("eliminate", "Eliminate", "F → G is ¬F ∨ G, and F ↔ G is (F → G) ∧ (G → F).");
pub const DOUBLE_NEGATION: &Rule = &Rule::new("double-negation", "Double negation", "¬¬F is F.");
pub const DE_MORGAN: &Rule =
    &Rule::new("de-morgan", "De Morgan", "¬(F ∧ G) is ¬F ∨ ¬G, and ¬(F ∨ G) is ¬F ∧ ¬G.");
pub const FLATTEN: &Rule = &Rule::new("flatten", "Flatten", "Brackets within a chain of ∧, or of ∨, can go.");
pub const DROP: &Rule = &Rule::new(
    "drop",
    "Drop",
    "Drop a repeat, a group with a literal and its complement, or a group that another subsumes.",
);
pub const DISTRIBUTE: &Rule = &Rule::new(
    "distribute",
    "Distribute",
    "F ∨ (G ∧ H) is (F ∨ G) ∧ (F ∨ H), and the same with ∧ and ∨ exchanged.",
);
