//! The rules of model generation.

use crate::scene::Rule;

pub const TIDY: &Rule =
    &Rule::new("tidy", "Tidy", "If switched on: first drop tautologies and subsumed clauses.");
pub const POSITIVE: &Rule = &Rule::new(
    "positive",
    "Positive",
    "No clause left has a negative literal: make the remaining atoms true.",
)
.numbered(1);
pub const EXTEND: &Rule = &Rule::new(
    "extend",
    "Extend",
    "A clause whose negated atoms are all on the branch: branch on its positive atoms.",
)
.numbered(2);
pub const CLOSE: &Rule = &Rule::new(
    "close",
    "Close",
    "A clause of negative literals only, with all their atoms on the branch, closes it.",
)
.numbered(3);
pub const OPEN: &Rule = &Rule::new(
    "open",
    "Open",
    "Otherwise each clause left negates an atom off the branch: make those false.",
)
.numbered(4);
