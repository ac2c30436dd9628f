//! The rules of the Davis-Putnam procedure.

use crate::scene::Rule;

pub const TIDY: &Rule = &Rule::new("tidy", "Tidy", "First merge repeated literals and drop tautologies.");
pub const EMPTY: &Rule = &Rule::new("empty", "Empty", "S is empty: satisfiable, by M.").numbered(1);
pub const FAIL: &Rule =
    &Rule::new("fail", "Fail", "S has opposite unit clauses, or the empty clause: this branch fails.")
        .numbered(2);
pub const SUBSUMED: &Rule =
    &Rule::new("subsumed", "Subsumed", "Drop a clause that holds all the literals of another.").numbered(3);
pub const PURE: &Rule = &Rule::new("pure", "Pure", "A literal whose complement is not in S joins M, and its clauses go. That loses models, so it is off when all are wanted.").numbered(4);
pub const POSITIVE_UNIT: &Rule = &Rule::new(
    "positive-unit",
    "Unit",
    "A positive unit joins M: its clauses go, and its complement leaves the others.",
)
.numbered(5);
pub const NEGATIVE_UNIT: &Rule =
    &Rule::new("negative-unit", "Unit", "The same for a negative unit.").numbered(6);
pub const SPLIT: &Rule =
    &Rule::new("split", "Split", "Take an atom as in rule 5 on one branch, and as in rule 6 on the other.")
        .numbered(7);
