//! The rules of watched literals.

use crate::scene::Rule;

pub const QUEUE: &Rule = &Rule::new(
    "queue",
    "Queue",
    "Take the next true literal, and visit the clauses that watch its complement.",
);
pub const KEEP: &Rule = &Rule::new("keep", "Keep", "If the other watch is true, there is nothing to do.");
pub const MOVE: &Rule =
    &Rule::new("move", "Move", "Otherwise the watch moves to a literal that is not false.");
pub const FORCE: &Rule = &Rule::new("force", "Force", "If there is none, the other watch is forced.");
pub const CONFLICT: &Rule =
    &Rule::new("conflict", "Conflict", "If the other watch is false too, the branch fails.");
pub const BACKTRACK: &Rule =
    &Rule::new("backtrack", "Backtrack", "Flip the latest decision that is not flipped yet. No watch moves.");
pub const DECIDE: &Rule =
    &Rule::new("decide", "Decide", "When the queue is empty, make an open literal true.");
pub const MODEL: &Rule =
    &Rule::new("model", "Model", "With no atom open and no clause false, the trail is a model.");
