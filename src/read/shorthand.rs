//! Spellings whose meaning depends on the whole text. Each guess leaves a note.

use super::lexer::{Kind, Token};
use crate::logic::Connective;

pub fn resolve(text: &str, mut tokens: Vec<Token>, notes: &mut Vec<String>) -> Vec<Token> {
    resolve_letter_v(text, &mut tokens);
    resolve_carets(text, &mut tokens, notes);
    let has_prime = tokens.iter().any(|token| token.kind == Kind::Prime);
    if has_prime {
        notes.push("A prime (') was read as “not”. For a different atom, use a different name.".into());
    }
    let is_connective = |token: &Token| matches!(token.kind, Kind::Binary(_) | Kind::ImpliedBy);
    let only_capitals = || {
        let mut names = tokens.iter().filter(|token| token.kind == Kind::Name);
        names.all(|name| is_capitals(name.text(text)))
    };
    let (connective, note) = if has_prime || tokens.iter().any(|token| token.text(text) == "+") {
        (Connective::And, "Read as circuit algebra: AB means A ∧ B. For longer names, use small letters.")
    } else if !tokens.iter().any(is_connective) && only_capitals() {
        (Connective::Or, "Read as compact clauses: AB means A ∨ B. For longer names, use small letters.")
    } else {
        return tokens;
    };
    let joined = join_neighbours(text, &tokens, connective);
    if joined.len() > tokens.len() {
        notes.push(note.into());
    }
    joined
}

fn ends_operand(kind: Kind) -> bool {
    matches!(kind, Kind::Name | Kind::Constant(_) | Kind::Close | Kind::Prime)
}

pub fn starts_operand(kind: Kind) -> bool {
    matches!(
        kind,
        Kind::Name | Kind::Constant(_) | Kind::EmptyClause | Kind::Open | Kind::Not | Kind::Quantifier(_)
    )
}

/// `v` is "or" where a connective is due, and an atom elsewhere.
fn resolve_letter_v(text: &str, tokens: &mut [Token]) {
    let mut previous: Option<usize> = None;
    for index in 0..tokens.len() {
        let token = tokens[index];
        if matches!(token.text(text), "v" | "V")
            && let Some(before) = previous.filter(|&before| ends_operand(tokens[before].kind))
        {
            let next = tokens[index + 1];
            let operand_follows = starts_operand(next.kind) && !matches!(next.text(text), "v" | "V");
            let starts_line = before + 1 < index;
            let follows_label = tokens[before].text(text) == ")"
                && tokens[before - usize::from(before > 0)].text(text).parse::<u32>().is_ok()
                && !operand_follows;
            let follows_keyword = matches!(tokens[before].text(text), "domain" | "props" | "prop");
            if (!starts_line || operand_follows) && !follows_label && !follows_keyword {
                tokens[index].kind = Kind::Binary(Connective::Or);
            }
        }
        if token.kind != Kind::LineEnd {
            previous = Some(index);
        }
    }
}

fn resolve_carets(text: &str, tokens: &mut [Token], notes: &mut Vec<String>) {
    if !tokens.iter().any(|token| token.kind == Kind::Caret) {
        return;
    }
    let (connective, note) = if tokens.iter().any(|token| matches!(token.text(text), "&" | "&&" | "|" | "||"))
    {
        (Connective::Xor, "^ was read as “xor”, because the text uses & or |. For “and”, write &.")
    } else {
        (Connective::And, "^ was read as “and”. For exclusive or, write xor.")
    };
    notes.push(note.into());
    for token in tokens.iter_mut().filter(|token| token.kind == Kind::Caret) {
        token.kind = Kind::Binary(connective);
    }
}

/// Capitals, each perhaps with an index: `AB`, `X1X2`.
fn is_capitals(name: &str) -> bool {
    name.starts_with(char::is_uppercase)
        && name.chars().all(|c| c.is_uppercase() || c.is_numeric() || c == '_')
}

/// Splits runs of capitals, and puts `connective` between operands that stand side by side.
fn join_neighbours(text: &str, tokens: &[Token], connective: Connective) -> Vec<Token> {
    let mut joined: Vec<Token> = Vec::with_capacity(tokens.len());
    let mut push = |token: Token| {
        if let Some(&last) = joined.last() {
            let is_factor = |token: Token| match token.kind {
                Kind::Name => is_capitals(token.text(text)) || token.text(text).chars().count() == 1,
                Kind::Open | Kind::Close => {
                    connective == Connective::And && matches!(token.text(text), "(" | ")")
                }
                kind => matches!(kind, Kind::Not | Kind::Prime),
            };
            let before_last = joined.len().checked_sub(2).map_or("", |index| joined[index].text(text));
            let ends_label = last.kind == Kind::Close && before_last.parse::<u32>().is_ok();
            // Two names with a space between them have more likely lost their connective.
            let is_product =
                connective == Connective::And && (last.kind, token.kind) != (Kind::Name, Kind::Name);
            let adjacent = ends_operand(last.kind) && starts_operand(token.kind) && !ends_label;
            if adjacent && is_factor(last) && is_factor(token) && (last.end == token.start || is_product) {
                joined.push(Token { kind: Kind::Binary(connective), start: token.start, end: token.start });
            }
        }
        joined.push(token);
    };
    for (index, &token) in tokens.iter().enumerate() {
        let name = token.text(text);
        let is_label =
            tokens.get(index + 1).is_some_and(|next| matches!(next.kind, Kind::Equal | Kind::Colon));
        if token.kind != Kind::Name || !is_capitals(name) || is_label {
            push(token);
            continue;
        }
        let mut start = token.start;
        for (offset, _) in name.match_indices(char::is_uppercase).skip(1) {
            let end = token.start + offset as u32;
            push(Token { start, end, ..token });
            start = end;
        }
        push(Token { start, ..token });
    }
    joined
}
