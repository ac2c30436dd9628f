//! The rules of building an OBDD.

use crate::scene::Rule;

pub const ATOM: &Rule = &Rule::new("atom", "Atom", "An atom X is the diagram if(X, ⊤, ⊥).");
pub const NEGATE: &Rule = &Rule::new("negate", "Negate", "Negation swaps the two terminals.");
pub const TERMINAL: &Rule =
    &Rule::new("terminal", "Terminal", "APPLY answers at once when a terminal settles the result.");
pub const MEMO: &Rule =
    &Rule::new("memo", "Memo", "A call that was made before is answered from the memo table.");
pub const SPLIT: &Rule = &Rule::new(
    "split",
    "Split",
    "Otherwise split on the earliest atom: solve the true side, then the false side.",
);
pub const REDUCE: &Rule = &Rule::new("reduce", "Reduce", "A node if(X, Y, Y) is just Y.");
pub const SHARE: &Rule =
    &Rule::new("share", "Share", "Equal nodes are one node: the unique table finds them.");
pub const NODE: &Rule = &Rule::new("node", "Node", "Any other pair of results becomes a new node.");
pub const SWAP: &Rule = &Rule::new(
    "swap",
    "Swap",
    "Sifting moves an atom through the order, and leaves it where the diagram is smallest.",
);
pub const RESTRICT: &Rule = &Rule::new(
    "restrict",
    "Restrict",
    "To give an atom a value, replace each of its nodes by that side. ∃ and ∀ join both values by ∨ and ∧.",
);
pub const READ_OFF: &Rule = &Rule::new("read-off", "Read off", "Each path to ⊤ is a model.");
