//! Tokens, and what every pass of the reader asks about them.

use super::Fault;
use crate::logic::Connective;
use std::ops::Range;

/// Cleaning puts this for any bullet that starts a line, and leaves it nowhere else.
pub const BULLET: &str = "•";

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
    Slash,
    Union,
    Query,
    /// After a label, or between the elements of a domain.
    Equal,
    /// An = between formulas. Set by a later pass, not by the lexer.
    Equation,
    Unequal,
    /// With the connective that joins its instances.
    Quantifier(Connective),
    /// CASL's `%implied` and `%implies`.
    Implied,
    /// Set by `labels::mark`, not by the lexer.
    Label,
    /// It is an error unless a pass removes it, as part of a remark.
    Unknown,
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

    /// How it is spelt in `source`. Inlined, each of its hundreds of callers would bring its own checks of the bounds.
    #[inline(never)]
    pub fn text(self, source: &str) -> &str {
        &source[self.span()]
    }

    /// A token that was left out in writing, and belongs right before this one.
    pub fn implied_before(self, kind: Kind) -> Token {
        Token { kind, start: self.start, end: self.start }
    }

    /// The token for `part`, a slice of `source`.
    pub fn of(source: &str, part: &str, kind: Kind) -> Token {
        let start = super::offset_in(source, part) as u32;
        Token { kind, start, end: start + part.len() as u32 }
    }

    /// Whether no space stands between this token and the next.
    pub fn touches(self, next: Token) -> bool {
        self.end == next.start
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

/// Whether such a token stands between two operands.
pub fn is_infix(kind: Kind) -> bool {
    matches!(kind, Kind::Binary(_) | Kind::ImpliedBy | Kind::Equation)
}

/// Whether such a token ends a premise.
pub fn is_separator(kind: Kind) -> bool {
    matches!(kind, Kind::Comma | Kind::Semicolon | Kind::LineEnd | Kind::Union)
}

/// The first token of a kind.
pub fn first(tokens: &[Token], kind: Kind) -> Option<Token> {
    tokens.iter().copied().find(|token| token.kind == kind)
}

/// Whether a token of the kind has one of the spellings.
pub fn has_spelling(text: &str, tokens: &[Token], kind: Kind, spellings: &[&str]) -> bool {
    tokens.iter().any(|token| token.kind == kind && spellings.contains(&token.text(text)))
}

/// Whether the word is in a list with spaces between, in any letter case.
pub fn is_among(word: &str, list: &str) -> bool {
    // The lists hold no indices, and most names of a large problem end in one.
    (word.len() == 1 || !word.ends_with(|c: char| c.is_ascii_digit() || c == ')'))
        && list
            .as_bytes()
            .split(|&byte| byte == b' ')
            .any(|known| known.eq_ignore_ascii_case(word.as_bytes()))
}

/// The name before the arguments, and the arguments, of `On(a, b)` or `rain`.
pub fn name_parts(name: &str) -> (&str, impl Iterator<Item = &str>) {
    let open = name.strip_suffix(')').and_then(|name| name.bytes().position(|byte| byte == b'('));
    let (stem, arguments) = open.map_or((name, ""), |open| (&name[..open], &name[open + 1..name.len() - 1]));
    (stem, arguments.split_terminator([',']).map(str::trim_ascii))
}

/// Whether the text starts with a line such as `domain a, b`, perhaps as an item of a list.
pub fn has_domain(text: &str, tokens: &[Token]) -> bool {
    let is_content = |token: &Token| token.kind != Kind::LineEnd && !matches!(token.text(text), BULLET | "-");
    let start = tokens.iter().position(is_content).unwrap_or(0);
    matches!(tokens[start..], [word, Token { kind: Kind::Name | Kind::Constant(_), .. }, ..]
        if word.text(text).eq_ignore_ascii_case("domain"))
}

/// How many brackets are open after the token, if `depth` were before it.
pub fn depth_after(token: Token, depth: usize) -> usize {
    (depth + usize::from(token.kind == Kind::Open)).saturating_sub(usize::from(token.kind == Kind::Close))
}
