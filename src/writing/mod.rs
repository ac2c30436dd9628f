//! What a student writes as a solution. Nothing here knows a method; whether a step is right is for its `Tutor` to say.
//!
//! A text is cut into rows (`layout`), each of which loses its `markup` and goes through the one lexer (`lexeme`). The
//! tokens are grouped into pieces (`grouper`), and each is a claim or a reason by its form alone (`roles`). A
//! method then reads a `Line`, one `Phrase` at a time. Whatever it leaves is asked about, or shown as passed over.

mod clauses;
mod glossary;
mod grouper;
mod layout;
mod lexeme;
mod line;
mod markup;
mod notebook;
mod phrase;
mod phrasing;
mod piece;
mod reader;
mod roles;
mod row;
#[cfg(test)]
mod tests;
mod words;

pub use layout::{Source, rows};
pub use lexeme::{AtomNames, name_key};
pub use line::{Care, Line};
pub use notebook::Notebook;
pub use phrase::{Citation, GIVEN_WORDS, Phrase, Reasons};
pub use piece::{Form, Piece, Role};
pub use reader::{Reader, WrittenFormula};
pub use row::Row;
pub use words::{number, split_outside, truth_value, truth_values, unbracketed, words};

/// A wrong step.
#[derive(Clone, Debug, PartialEq)]
pub struct Mistake {
    /// An id that mistakes of one kind share, whatever their wording and their atoms.
    pub kind: &'static str,
    /// It may hold `linked` parts.
    pub reason: String,
}

/// Why a line is not taken.
#[derive(Clone, Debug, PartialEq)]
pub enum Objection {
    /// A slip in writing, or a question about what is meant. It does not count as a mistake.
    Unreadable(String),
    Wrong(Mistake),
}

/// The objection to a slip in writing.
pub fn unreadable<T>(reason: impl Into<String>) -> Result<T, Objection> {
    Err(Objection::Unreadable(reason.into()))
}

/// The objection to a wrong step.
pub fn wrong<T>(kind: &'static str, reason: impl Into<String>) -> Result<T, Objection> {
    Err(Objection::Wrong(Mistake { kind, reason: reason.into() }))
}
