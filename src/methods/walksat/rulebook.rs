//! The rules of WalkSAT and GSAT.

use crate::scene::Rule;

pub const PICK: &Rule = &Rule::new("pick", "Pick", "Pick a false clause at random.");
pub const FREE: &Rule =
    &Rule::new("free", "Free", "If flipping one of its atoms breaks no true clause, flip that one.");
pub const NOISE: &Rule = &Rule::new("noise", "Noise", "Otherwise, by chance, flip any of its atoms.");
pub const GREEDY: &Rule = &Rule::new(
    "greedy",
    "Greedy",
    "Or else flip one that breaks fewest. GSAT takes the best net gain among all atoms.",
);
pub const RESTART: &Rule = &Rule::new(
    "restart",
    "Restart",
    "GSAT starts again from random values when it has flipped for long enough.",
);
pub const MODEL: &Rule = &Rule::new("model", "Model", "When no clause is false, the values are a model.");
