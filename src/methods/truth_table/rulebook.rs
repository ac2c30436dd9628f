//! The rules of a truth table.

use crate::scene::Rule;

pub const TRUE_ROW: &Rule = &Rule::new(
    "true-row",
    "True row",
    "A row where the whole is true is a model, and a term of the canonical DNF.",
);
pub const FALSE_ROW: &Rule = &Rule::new(
    "false-row",
    "False row",
    "A row where it is false gives the clause of the canonical CNF that rules it out.",
);
pub const READ_OFF: &Rule = &Rule::new("read-off", "Read off", "Count the true rows.");
