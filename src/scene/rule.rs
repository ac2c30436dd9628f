//! The rules that steps apply.

use serde::Serialize;
use tsify::Tsify;

/// A rule of a method. Code goes by its id, so that its words are free to change.
#[derive(Debug, PartialEq, Serialize, Tsify)]
pub struct Rule {
    /// Unique within a method. Levels name it, and so it never changes.
    pub id: &'static str,
    /// Where the course numbers its rules.
    pub number: Option<u8>,
    pub title: &'static str,
    pub statement: &'static str,
}

impl Rule {
    /// A rule without a number.
    pub const fn new(id: &'static str, title: &'static str, statement: &'static str) -> Rule {
        Rule { id, number: None, title, statement }
    }

    /// The same, with the course's number.
    pub const fn numbered(self, number: u8) -> Rule {
        Rule { number: Some(number), ..self }
    }
}
