//! The rules of a tableau.

use crate::scene::Rule;

pub const CLOSE: &Rule =
    &Rule::new("close", "Close", "A branch with a formula and its negation, or with ⊥, is closed.");
pub const ALPHA: &Rule =
    &Rule::new("alpha", "α", "F ∧ G, ¬(F ∨ G), ¬(F → G) and ¬¬F add their parts to the branch.");
pub const BETA: &Rule = &Rule::new(
    "beta",
    "β",
    "F ∨ G, ¬(F ∧ G) and F → G split the branch, a part on each side. ↔ and ⊕ split it into two pairs.",
);
pub const OPEN: &Rule = &Rule::new(
    "open",
    "Open",
    "A branch is finished if it has all parts of each α and one side of each β. Its literals are a model.",
);
pub const NEXT: &Rule =
    &Rule::new("next", "Next", "Go on with the leftmost open branch. With none left, there is no model.");
