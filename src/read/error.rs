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
    pub repair: Option<Repaired>,
}

/// The likely repair, made.
#[derive(Clone, Debug, PartialEq, serde::Serialize, tsify::Tsify)]
pub struct Repaired {
    /// What its button says.
    pub label: String,
    /// The whole text after it.
    pub text: String,
}

/// A longer text cannot be edited on the page, so no repair is made to it.
const REPAIRED_BYTES: usize = 100_000;

/// What to put in place of a range of bytes.
pub type Edit = (Range<usize>, String);

/// An error or a remark at a range of bytes.
#[derive(Debug)]
pub struct Fault {
    pub span: Range<usize>,
    pub message: String,
    /// A label, and edits in the order of their places.
    pub repair: Option<(String, Vec<Edit>)>,
    /// The text is too large, so no other cause is to be looked for.
    pub is_over_limit: bool,
}

impl Fault {
    /// A fault at a range of bytes.
    pub fn new(span: Range<usize>, message: impl Into<String>) -> Self {
        Fault { span, message: message.into(), repair: None, is_over_limit: false }
    }

    /// The same, as the refusal of a text that passes a limit.
    pub fn over_limit(self) -> Self {
        Fault { is_over_limit: true, ..self }
    }

    /// The same, with a repair to offer.
    pub fn with_repair(self, label: impl Into<String>, edits: Vec<Edit>) -> Self {
        Fault { repair: Some((label.into(), edits)), ..self }
    }

    /// The same, with the offer to write `replacement` in its place.
    pub fn with_replacement(self, replacement: &str) -> Self {
        let edit = (self.span.clone(), replacement.into());
        self.with_repair(format!("Write {}", replacement.trim()), vec![edit])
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
        let repair = self.repair.filter(|_| text.len() <= REPAIRED_BYTES);
        let repair = repair.and_then(|(label, edits)| Some(Repaired { label, text: edited(text, &edits)? }));
        ReadError { message: self.message, line, column, from, to, repair }
    }
}

/// Nothing if an edit would cut a character in two, as one inside a cleaned spelling can.
fn edited(text: &str, edits: &[Edit]) -> Option<String> {
    let (mut result, mut done) = (String::new(), 0);
    for (span, replacement) in edits {
        result += text.get(done..span.start)?;
        result += replacement;
        done = span.end;
    }
    Some(result + text.get(done..)?)
}

/// A piece of the user's text, short enough for a message.
pub fn quoted(text: &str) -> String {
    match text.char_indices().nth(40) {
        Some((cut, _)) => format!("“{}…”", &text[..cut]),
        None => format!("“{text}”"),
    }
}
