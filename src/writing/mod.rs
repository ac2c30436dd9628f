//! What a student types as a step: formulas, clauses and literals in the problem's atoms, with the labels and remarks
//! that homework has around them. Whether a step is right is for each method's `Tutor` to say.

mod line;
mod reader;
mod remark;
#[cfg(test)]
mod tests;
mod words;

pub use line::Line;
pub use reader::{Reader, WrittenFormula};
pub use remark::{Citation, Remark};
pub use words::{truth_value, truth_values, words};

/// Why a line is not taken. The sentence may hold `linked` parts.
#[derive(Debug, PartialEq)]
pub enum Objection {
    /// A slip in writing, which does not count as a mistake.
    Unreadable(String),
    Wrong(String),
}

/// The objection to a slip in writing.
pub fn unreadable<T>(reason: impl Into<String>) -> Result<T, Objection> {
    Err(Objection::Unreadable(reason.into()))
}

/// The objection to a wrong step.
pub fn wrong<T>(reason: impl Into<String>) -> Result<T, Objection> {
    Err(Objection::Wrong(reason.into()))
}
