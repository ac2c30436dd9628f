//! The reader's limits. `docs/input.md` states them.

use super::Fault;

pub const TEXT_BYTES: usize = 64 << 20;
pub const VARIABLES: usize = 2_000_000;
pub const NESTING: usize = 2_000;
/// Of the terms of an SMT-LIB script, where each `let` is one deeper.
pub const LET_NESTING: usize = 1_000_000;
/// Names, connectives and brackets, in any notation but DIMACS; also their number after grounding.
pub const SYMBOLS: usize = 12_000_000;
pub const GROUND_INSTANCES: usize = 1_000_000;

pub const TOO_MANY_ATOMS: &str = "There are more atoms than the limit of 2 million.";
pub const TOO_MANY_SYMBOLS: &str = "The text has more symbols than the limit of 12 million.";
pub const TOO_MANY_INSTANCES: &str = "Grounding this passes the limit of 1 million instances or 12 million symbols. \
    Use a smaller domain or fewer variables.";

/// Fails for a text of more bytes than the limit.
pub fn check_length(bytes: usize) -> Result<(), Fault> {
    if bytes > TEXT_BYTES { Err(too_long()) } else { Ok(()) }
}

/// The error for such a text.
pub fn too_long() -> Fault {
    Fault::new(0..0, "This input is larger than the limit of 64 MB of text.")
}

/// The error for nesting past the limit.
pub fn too_deep(span: std::ops::Range<usize>) -> Fault {
    Fault::new(span, "Brackets and negations are nested deeper here than the limit of 2,000.").over_limit()
}
