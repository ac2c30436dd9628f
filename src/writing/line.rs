//! One typed line, without what only numbers it or joins it to the line above.

use super::Reader;
use crate::logic::Atoms;
use crate::read::Settled;
use std::str::FromStr;

/// The signs with which a line goes on from the one above it. A longer one comes before its own start.
const LEADING_SIGNS: [&str; 16] = [
    "&\\equiv",
    "\\equiv",
    "\\Leftrightarrow",
    "<=>",
    "<->",
    "==",
    "=>",
    "⇒",
    "≡",
    "⇔",
    "⟺",
    "↔",
    "⊢",
    "∴",
    "=",
    "•",
];

/// A line, and all that bears on how it is judged.
#[derive(Clone, Copy, Default)]
pub struct Line<'a> {
    pub text: &'a str,
    /// The parts of the step that were given before this line.
    pub selection: Option<&'a str>,
    /// The course's own order of moves is demanded.
    pub is_strict: bool,
    /// If the line states the answer: whether that is one with a model.
    pub claims_model: Option<bool>,
    /// How the problem was read.
    pub reading: Settled,
}

impl<'a> Line<'a> {
    /// The text is empty if it holds only a comment.
    pub fn new(typed: &'a str) -> Self {
        let text = typed.trim();
        let is_comment = ["# ", "%", "//"].iter().any(|mark| text.starts_with(mark));
        let text = without_label(text).trim_end_matches("\\hline").trim_end().trim_end_matches("\\\\").trim();
        let text = LEADING_SIGNS.iter().find_map(|sign| text.strip_prefix(sign)).unwrap_or(text);
        Line { text: if is_comment { "" } else { text.trim() }, ..Line::default() }
    }

    /// The selection, as the type that the method made it from.
    pub fn selected<T: FromStr>(&self) -> Option<T> {
        self.selection?.parse().ok()
    }

    /// Reads parts of the line in the first `atom_count` atoms, which may include helpers.
    pub fn reader(&self, atoms: &'a Atoms, atom_count: usize) -> Reader<'a> {
        Reader { atoms, atom_count, reading: self.reading }
    }
}

/// Without `5.`, `(5)`, `5)`, `C5:` or, before a clause, `C5 =`. A label that is all there is stays.
fn without_label(text: &str) -> &str {
    let inside = text.strip_prefix('(');
    let start = inside.unwrap_or(text);
    let number = start.strip_prefix(['C', 'K', 'L', 'R']).unwrap_or(start).trim_start_matches('_');
    let rest = number.trim_start_matches(char::is_numeric);
    let (is_bare, after) = (number.len() == start.len(), rest.trim_start());
    let unlabelled = match (inside, after.strip_prefix(":=").or(after.strip_prefix('='))) {
        _ if rest.len() == number.len() => None,
        (Some(_), _) => rest.strip_prefix(')').filter(|_| is_bare),
        (None, Some(value)) => Some(value).filter(|value| value.trim_start().starts_with(['{', '□'])),
        (None, None) if is_bare && after.starts_with(['{', '□']) => Some(after),
        (None, None) => after.strip_prefix(':').or(rest.strip_prefix(['.', ')']).filter(|_| is_bare)),
    };
    unlabelled.map(str::trim).filter(|rest| !rest.is_empty()).unwrap_or(text)
}
