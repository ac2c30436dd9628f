//! The one lexer behind formulas, clause sets, Prolog and CASL. It reads cleaned text.

use super::error::quoted;
use super::token::{BULLET, Kind, Token, ends_operand, first, is_number, starts_operand};
use super::{Fault, limits};
use crate::logic::Connective::{And, Iff, Implies, Nand, Nor, Or, Xor};

/// Cleaning puts this for a bar over the name before it. It leaves none of the user's own.
pub const BAR: &str = "′";

/// The first match wins, so a spelling stands before any that it starts with. The commonest come first.
const SYMBOLS: &[(&[&str], Kind)] = &[
    (&["(", "[", "{"], Kind::Open),
    (&[")", "]", "}"], Kind::Close),
    (&[","], Kind::Comma),
    (&["\n", "\r"], Kind::LineEnd),
    (&["¬", "~"], Kind::Not),
    (&["&&", "&", "∧"], Kind::Binary(And)),
    (&["<-->", "<==>", "<->", "<=>", "↔", "⇔", "≡", "⊙", "⊣⊢"], Kind::Binary(Iff)),
    (&["-->", "==>", "->", "=>", "→", "⇒", "⊃", ">>", ">"], Kind::Binary(Implies)),
    (&["=="], Kind::Binary(Iff)),
    (&["<--", "<-", ":-", "←", "<<"], Kind::ImpliedBy),
    (&["|=", "|-", "⊨", "⊢", "∴", ":|-:", ":|=:", ":.", ".:"], Kind::Turnstile),
    (&["!=", "≠"], Kind::Unequal),
    (&[":=", "=", "::=", ":⇔", ":↔", ":≡", ":<=>", ":<->"], Kind::Equal),
    (&["!", "-"], Kind::Not),
    (&["·", "∙", "*", "×", BULLET], Kind::Binary(And)),
    (&["||", "|", "∨", "+"], Kind::Binary(Or)),
    (&["⊕", "⊻"], Kind::Binary(Xor)),
    (&["⊼", "↑"], Kind::Binary(Nand)),
    (&["⊽", "↓"], Kind::Binary(Nor)),
    (&["^"], Kind::Caret),
    (&["'", BAR], Kind::Prime),
    (&["⊤"], Kind::Constant(true)),
    (&["⊥"], Kind::Constant(false)),
    (&["□"], Kind::EmptyClause),
    (&["∀"], Kind::Quantifier(And)),
    (&["∃"], Kind::Quantifier(Or)),
    (&["∪"], Kind::Union),
    (&["?-"], Kind::Query),
    (&[";"], Kind::Semicolon),
    (&["."], Kind::Dot),
    (&[":"], Kind::Colon),
    (&["%implied", "%implies"], Kind::Implied),
];

const WORDS: &[(&str, Kind)] = &[
    ("not", Kind::Not),
    ("and", Kind::Binary(And)),
    ("or", Kind::Binary(Or)),
    ("xor", Kind::Binary(Xor)),
    ("nand", Kind::Binary(Nand)),
    ("nor", Kind::Binary(Nor)),
    ("implies", Kind::Binary(Implies)),
    ("iff", Kind::Binary(Iff)),
    ("true", Kind::Constant(true)),
    ("false", Kind::Constant(false)),
    ("1", Kind::Constant(true)),
    ("0", Kind::Constant(false)),
    ("forall", Kind::Quantifier(And)),
    ("exists", Kind::Quantifier(Or)),
];

/// Whether the character can be in an atom's name.
pub fn is_name_part(c: char) -> bool {
    c.is_alphanumeric() || c == '_' || ('\u{300}'..='\u{36f}').contains(&c)
}

/// Whether the word starts `if(…, …, …)`.
pub fn is_conditional(word: &str) -> bool {
    word.eq_ignore_ascii_case("if") || word.eq_ignore_ascii_case("ite")
}

/// Whether it is one of ₀ to ₉.
pub fn is_subscript(c: char) -> bool {
    ('₀'..='₉').contains(&c)
}

/// The rule drawn between premises and their conclusion.
fn inference_line(text: &str) -> Option<usize> {
    let after = text.trim_start_matches(['-', '_', '─', '=']);
    let length = text.len() - after.len();
    (length >= 3 && after.trim_start_matches(' ').starts_with(['\n', '\r'])).then_some(length)
}

/// The last token is always `End`.
pub fn lex(text: &str) -> Result<Vec<Token>, Fault> {
    let mut tokens = lex_from(text, 0)?;
    let end = tokens.iter().rfind(|token| token.kind != Kind::LineEnd).map_or(0, |token| token.end);
    tokens.push(Token { kind: Kind::End, start: end, end });
    Ok(tokens)
}

/// The name, the brackets, the arguments and the commas of a token such as `Equivalent(a, b)`.
pub fn open_arguments(text: &str, name: Token) -> Vec<Token> {
    let Some(bracket) = name.text(text).find('(').map(|at| name.start + at as u32) else {
        return vec![name];
    };
    let inside = lex_from(&text[..name.end as usize], bracket as usize).unwrap_or_default();
    [vec![Token { end: bracket, ..name }], inside].concat()
}

fn lex_from(text: &str, mut at: usize) -> Result<Vec<Token>, Fault> {
    let mut tokens: Vec<Token> = Vec::new();
    while let Some(c) = text[at..].chars().next() {
        let rest = &text[at..];
        if c == ' ' {
            at += 1;
            continue;
        }
        let (length, kind) = if c.is_whitespace() && c != '\n' && c != '\r' {
            (c.len_utf8(), None)
        } else if let Some(length) = tokens
            .last()
            .is_none_or(|last| last.kind == Kind::LineEnd)
            .then(|| inference_line(rest))
            .flatten()
        {
            (length, Some(Kind::Turnstile))
        } else if is_subscript(c) || ('\u{300}'..='\u{36f}').contains(&c) {
            (c.len_utf8(), Some(Kind::Unknown))
        } else if c == '_' && rest.starts_with("_|_") && !rest[3..].starts_with(is_name_part) {
            (3, Some(Kind::Constant(false)))
        } else if is_name_part(c) {
            // After an operand, `v(q)` is "or q", and no atom with an argument.
            let is_or = rest[c.len_utf8()..].starts_with('(')
                && matches!(c, 'v' | 'V')
                && tokens
                    .last()
                    .is_some_and(|last| matches!(last.kind, Kind::Name | Kind::Close | Kind::Prime))
                && !tokens.iter().rev().nth(1).is_some_and(|before| is_number(before.text(text)));
            let (length, kind) = if is_or { (1, Kind::Name) } else { word(rest) };
            (length, Some(kind))
        } else if is_bar_before_minus(rest, &tokens, text) {
            (1, Some(Kind::Binary(Or)))
        } else if let Some(name) = quoted_name(rest, tokens.last()) {
            tokens.push(Token::of(text, name, Kind::Name));
            (name.len() + 2, None)
        } else if let Some((length, kind)) = symbol(rest) {
            (length + if kind == Kind::Turnstile { calculus(&rest[length..]) } else { 0 }, Some(kind))
        } else if let Some(length) = comment(rest) {
            (length, None)
        } else if c == '/' {
            (1, Some(Kind::Slash))
        } else {
            let letters =
                if c == '\\' { rest[1..].bytes().take_while(u8::is_ascii_alphabetic).count() } else { 0 };
            (c.len_utf8() + letters, Some(Kind::Unknown))
        };
        tokens.extend(kind.map(|kind| Token { kind, start: at as u32, end: (at + length) as u32 }));
        if tokens.len() > limits::SYMBOLS {
            return Err(Fault::new(at..at + length, limits::TOO_MANY_SYMBOLS));
        }
        at += length;
    }
    Ok(tokens)
}

/// The name in `"rain"` or `'rain'`, as programs write atoms. After an operand, a single quote is a prime.
fn quoted_name<'a>(rest: &'a str, last: Option<&Token>) -> Option<&'a str> {
    let is_quote = |c| c == '"' || (c == '\'' && last.is_none_or(|last| !ends_operand(last.kind)));
    let inside = rest.strip_prefix(is_quote)?;
    let name = &inside[..inside.find(|c| !is_name_part(c))?];
    (name.starts_with(char::is_alphabetic) && inside[name.len()..].starts_with(&rest[..1])).then_some(name)
}

/// The length of the index that names a turnstile's calculus, as in `⊢_R B`.
fn calculus(text: &str) -> usize {
    // Pasting loses the lowering. In `⊢R v q`, R is an atom.
    let is_calculus = ["R ", "Res ", "res ", "PL "].iter().any(|name| {
        text.strip_prefix(name)
            .is_some_and(|rest| !rest.starts_with(['v', 'V']) && !matches!(word(rest).1, Kind::Binary(_)))
    });
    let after = match text.strip_prefix("_{") {
        Some(inside) => inside.trim_start_matches(is_name_part).strip_prefix('}').unwrap_or(text),
        None if text.starts_with('_') => text.trim_start_matches(is_name_part),
        None if is_calculus => text.trim_start_matches(is_name_part),
        None => text.trim_start_matches(|c| matches!(c, 'ᵢ'..='ᵪ' | 'ₐ'..='ₜ')),
    };
    let goal = after.trim_start_matches(' ');
    let has_goal =
        goal.starts_with(is_name_part) || symbol(goal).is_some_and(|(_, kind)| starts_operand(kind));
    if has_goal { text.len() - after.len() } else { 0 }
}

/// In `a|-b` and `a |-b`, the bar is "or" and the minus is "not". A turnstile has space after it,
/// or nothing before it.
fn is_bar_before_minus(rest: &str, tokens: &[Token], text: &str) -> bool {
    let touches_operand = |after: &str| after.starts_with(|c| is_name_part(c) || c == '(');
    let follows_operand = |token: &Token| token.kind == Kind::Name || token.text(text) == ")";
    rest.strip_prefix("|-").is_some_and(touches_operand) && tokens.last().is_some_and(follows_operand)
}

fn symbol(text: &str) -> Option<(usize, Kind)> {
    let first = *text.as_bytes().first()?;
    SYMBOLS.iter().find_map(|(spellings, kind)| {
        spellings
            .iter()
            .find(|spelling| spelling.as_bytes()[0] == first && text.starts_with(**spelling))
            .map(|spelling| (spelling.len(), *kind))
    })
}

fn comment(text: &str) -> Option<usize> {
    if !text.starts_with(['#', '%']) && !text.starts_with("//") {
        return None;
    }
    Some(text.find(['\n', '\r']).unwrap_or(text.len()))
}

fn word(text: &str) -> (usize, Kind) {
    let plain = text.bytes().take_while(|byte| byte.is_ascii_alphanumeric()).count();
    let length = text[plain..].find(|c| !is_name_part(c)).map_or(text.len(), |more| plain + more);
    let word = &text[..length];
    match WORDS.iter().find(|(known, _)| known.len() == length && known.eq_ignore_ascii_case(word)) {
        Some(&(_, kind)) => (length, kind),
        None if !matches!(text.as_bytes().get(length), Some(b'(' | b'[')) || is_conditional(word) => {
            (length, Kind::Name)
        }
        None => (length + arguments(&text[length..]).unwrap_or_else(|| indices(&text[length..])), Kind::Name),
    }
}

/// The length of the indices in `row[0]`, `x[1][2]` or `x[1, 2]`.
fn indices(text: &str) -> usize {
    let mut rest = text;
    while let Some(inside) = rest.strip_prefix('[') {
        let end = inside.find(|c: char| !c.is_ascii_digit() && c != ',' && c != ' ').unwrap_or(0);
        if !inside[end..].starts_with(']') || !inside[..end].split(',').map(str::trim).all(is_number) {
            break;
        }
        rest = &inside[end + 1..];
    }
    text.len() - rest.len()
}

/// The length of a bracketed list of plain words, such as `(b, a)`.
fn arguments(text: &str) -> Option<usize> {
    let inside = text.strip_prefix('(')?;
    let end = inside.find(|c| !is_name_part(c) && c != ',' && c != ' ')?;
    let is_word = |argument: &str| !argument.is_empty() && !argument.contains(' ');
    let all_words = inside[..end].split(',').map(str::trim).all(is_word);
    (all_words && inside[end..].starts_with(')')).then_some(end + 2)
}

/// Fails at the first symbol that has no meaning, or none where it stands.
pub fn expect_known(text: &str, tokens: &[Token]) -> Result<(), Fault> {
    let Some(token) = first(tokens, Kind::Unknown).or_else(|| first(tokens, Kind::Slash)) else {
        return Ok(());
    };
    let symbol = token.text(text);
    Err(token.fault(match symbol.chars().next().unwrap_or(' ') {
        c if c.is_control() => {
            format!("The control character U+{:04X} cannot be read. Is this text?", c as u32)
        }
        c if is_name_part(c) => "This index or accent belongs to no name. Put it right after one.".into(),
        '<' | '>' => {
            format!("{} is no connective here. Write -> for implies and <-> for iff.", quoted(symbol))
        }
        _ => format!("{} is no connective. Use ~ (not), & (and), | (or), -> or <->.", quoted(symbol)),
    }))
}
