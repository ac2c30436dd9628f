//! The formats that have a reader of their own. Each has `recognises` and `read`.

pub mod casl;
pub mod dimacs;
pub mod integer_lists;
pub mod prolog;
pub mod table;
