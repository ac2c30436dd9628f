//! Errors and notes with their places in the text.

use std::ops::Range;

/// An error or a note, and where in the text it belongs.
#[derive(Clone, Debug, PartialEq, serde::Serialize, tsify::Tsify)]
pub struct ReadError {
    pub message: String,
    /// From 1.
    pub line: usize,
    /// From 1, in characters.
    pub column: usize,
    /// The span, in the UTF-16 units that an editor counts.
    pub from: usize,
    pub to: usize,
}

/// An error at a range of bytes.
#[derive(Debug)]
pub struct Fault {
    pub span: Range<usize>,
    pub message: String,
}

/// A guess that the user should know of. It has a place and a message, as an error has.
pub type Note = Fault;

impl Fault {
    /// A fault at a range of bytes.
    pub fn new(span: Range<usize>, message: impl Into<String>) -> Self {
        Fault { span, message: message.into() }
    }

    /// A fault at `part`, a slice of `text`.
    pub fn at(text: &str, part: &str, message: impl Into<String>) -> Self {
        let start = super::offset_in(text, part);
        Fault::new(start..start + part.len(), message)
    }

    /// Turns the bytes of `text` into a line, a column and an editor's units.
    pub fn locate(self, text: &str) -> ReadError {
        let (mut line, mut column, mut from, mut to) = (1, 1, 0, 0);
        let mut previous = ' ';
        for (offset, c) in text.char_indices().take_while(|(offset, _)| *offset < self.span.end) {
            to += c.len_utf16();
            if offset < self.span.start {
                from = to;
                match c {
                    '\n' if previous == '\r' => {}
                    '\n' | '\r' => (line, column) = (line + 1, 1),
                    _ => column += 1,
                }
            }
            previous = c;
        }
        ReadError { message: self.message, line, column, from, to }
    }
}

/// A piece of the user's text, short enough for a message.
pub fn quoted(text: &str) -> String {
    match text.char_indices().nth(40) {
        Some((cut, _)) => format!("“{}…”", &text[..cut]),
        None => format!("“{text}”"),
    }
}
