//! What the clausal methods share: their clauses, the trail, and its picture as a tree.

mod index_set;
mod instance;
mod statement;
mod trail;
mod tree;

pub use index_set::IndexSet;
pub use statement::{Ground, Statement};
pub use trail::{Cause, Trail};
pub use tree::SearchTree;

pub use instance::{Instance, Unavailable};

/// A search without learning gives up after this much effort.
pub const EFFORT_LIMIT: u64 = 1_500_000_000;

/// What its story says then.
pub const GAVE_UP: &str = "The search has reached its limit of work, which is some hundred million steps. \
    Without learning it meets the same dead ends again and again; the method cdcl would cope better.";
