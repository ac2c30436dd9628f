//! The rules of bucket elimination.

use crate::scene::Rule;

pub const BUCKET: &Rule = &Rule::new(
    "bucket",
    "Bucket",
    "Take the next atom. Its bucket holds all the clauses left that mention it.",
);
pub const RESOLVE: &Rule = &Rule::new(
    "resolve",
    "Resolve",
    "Resolve each clause that has the atom with each that has its negation, and put the resolvent in its own bucket.",
);
pub const DROP: &Rule =
    &Rule::new("drop", "Drop", "A tautology, or a clause that is there already, adds nothing.");
pub const REFUTED: &Rule = &Rule::new("refuted", "Refuted", "The empty clause □ has no model.");
pub const VALUE: &Rule = &Rule::new(
    "value",
    "Value",
    "Go back through the buckets, and give each atom a value that satisfies its bucket.",
);
