//! The rules of compiling to d-DNNF.

use crate::scene::Rule;

pub const UNIT: &Rule =
    &Rule::new("unit", "Unit", "A clause with one literal left forces it. The literal joins the ∧.");
pub const CONFLICT: &Rule = &Rule::new("conflict", "Conflict", "A false clause makes this side ⊥.");
pub const COMPONENTS: &Rule = &Rule::new(
    "components",
    "Components",
    "Clauses that share no atom, even by way of others, are compiled apart.",
);
pub const CACHE: &Rule =
    &Rule::new("cache", "Cache", "A component that was compiled before is taken from the cache.");
pub const DECIDE: &Rule = &Rule::new(
    "decide",
    "Decide",
    "Otherwise take one of its atoms, under an ∨: true on one side, and false on the other.",
);
pub const COUNT: &Rule = &Rule::new(
    "count",
    "Count",
    "From below: multiply at ∧, with a factor 2 for each free atom, and add at ∨.",
);
