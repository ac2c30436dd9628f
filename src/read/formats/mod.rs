//! The formats that have a reader of their own. Each has `recognises` and `read`.

pub mod casl;
pub mod dimacs;
mod foreign_names;
pub mod integer_lists;
pub mod minterms;
pub mod pla;
pub mod prolog;
pub mod smt_lib;
pub mod table;
pub mod tptp;

/// Lists of minterms, PLAs and truth tables can all leave a row open.
const DONT_CARE: &str = "This is a don't-care, and those are not read: a formula is true or false in every row. \
    Give each such row a value.";
