//! What the clausal methods share: their clauses, the trail, and its picture as a tree.

mod evidence;
mod history;
mod index_set;
mod instance;
mod residual;
mod state;
mod statement;
mod trail;
mod tree;
mod written_trail;

pub use history::History;
pub use index_set::IndexSet;
pub use residual::Residual;
pub use state::{Numbered, Search};
pub use statement::{CONFLICTS, FLIPS, Ground, Stated, Statement, is_clausal};
pub use trail::{Cause, Trail};
pub use tree::SearchTree;

pub use instance::{Instance, Unavailable};

use crate::trace::{Menu, OFF_OR_ON};

/// A search without learning gives up after this much effort.
pub const EFFORT_LIMIT: u64 = 1_500_000_000;

/// What its story says then.
pub const GAVE_UP: &str = "The search has reached its limit of work, which is some hundred million steps. \
    Without learning it meets the same dead ends again and again; the method cdcl would cope better.";

/// The rule for pure literals, in a search that can do without it.
pub const PURE: Menu<bool> = Menu {
    name: "pure",
    label: "Pure literals",
    help: "Before a decision, make a literal true whose complement is in no open clause.",
    values: OFF_OR_ON,
};

/// Whether units go in the order of their clauses, in a search with watches.
pub const UNITS: Menu<bool> = Menu {
    name: "units",
    label: "Order of units",
    help: "A solver works through a queue of literals. On paper the first unit clause goes first.",
    values: &[(false, "queue", "by the queue"), (true, "clause-order", "first clause first")],
};

/// Whether a search on paper goes on after its first success.
pub const BRANCHES: Menu<bool> = Menu {
    name: "branches",
    label: "Branches",
    help: "Stop at the first model, or go through every branch and count the models.",
    values: &[(false, "first", "until the first model"), (true, "all", "all")],
};
