//! Tokens, and what every pass of the reader asks about them.

use super::Fault;
use crate::logic::Connective;
use std::ops::Range;

/// What a token means.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    /// With its arguments, if it has any.
    Name,
    Constant(bool),
    EmptyClause,
    Not,
    Prime,
    Binary(Connective),
    ImpliedBy,
    Caret,
    Open,
    Close,
    Comma,
    Semicolon,
    LineEnd,
    Dot,
    Colon,
    Turnstile,
    Query,
    Equal,
    Unequal,
    /// With the connective that joins its instances.
    Quantifier(Connective),
    /// CASL's `%implied` and `%implies`.
    Implied,
    /// Set by `labels::mark`, not by the lexer.
    Label,
    End,
}

/// A kind, and the bytes that it covers.
#[derive(Clone, Copy, Debug)]
pub struct Token {
    pub kind: Kind,
    pub start: u32,
    pub end: u32,
}

impl Token {
    /// The bytes that it covers.
    pub fn span(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    /// How it is spelt in `source`.
    pub fn text(self, source: &str) -> &str {
        &source[self.span()]
    }

    /// An error or a note at this token.
    pub fn fault(self, message: impl Into<String>) -> Fault {
        Fault::new(self.span(), message)
    }
}

/// Whether the text is digits alone.
pub fn is_number(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Whether an operand can end with such a token.
pub fn ends_operand(kind: Kind) -> bool {
    matches!(kind, Kind::Name | Kind::Constant(_) | Kind::Close | Kind::Prime)
}

/// Whether an operand can start with such a token.
pub fn starts_operand(kind: Kind) -> bool {
    matches!(
        kind,
        Kind::Name | Kind::Constant(_) | Kind::EmptyClause | Kind::Open | Kind::Not | Kind::Quantifier(_)
    )
}
