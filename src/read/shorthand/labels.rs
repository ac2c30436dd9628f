//! Numbers and letters that name a line: `(1)`, `[1]`, `1.`, `1)`, `1:`, `(a)`, `a)`.

use crate::read::token::{Kind, Token, is_number, starts_operand};

/// Puts one `Label` token in place of each, so that no later pass takes it for a formula.
pub fn mark(text: &str, tokens: &[Token]) -> Vec<Token> {
    let mut marked: Vec<Token> = Vec::with_capacity(tokens.len());
    let (mut at, mut depth) = (0, 0_usize);
    while let Some(&token) = tokens.get(at) {
        let starts_item = depth == 0
            && marked
                .last()
                .is_none_or(|last| matches!(last.kind, Kind::LineEnd | Kind::Comma | Kind::Semicolon));
        let (token, length) = starts_item.then(|| label(text, &tokens[at..])).flatten().unwrap_or((token, 1));
        match (token.kind, token.text(text)) {
            (Kind::Open, "(") => depth += 1,
            (Kind::Close, ")") => depth = depth.saturating_sub(1),
            _ => {}
        }
        marked.push(token);
        at += length;
    }
    marked
}

fn label(text: &str, tokens: &[Token]) -> Option<(Token, usize)> {
    let word = |at: usize| tokens.get(at).map_or("", |token| token.text(text));
    let (name, length) = match (word(0), word(1), word(2)) {
        ("(", _, ")") | ("[", _, "]") => (tokens[1], 3),
        (_, ")", _) => (tokens[0], 2),
        (number, "." | ":", _) if is_number(number) => (tokens[0], 2),
        _ => return None,
    };
    let is_call = word(length).starts_with(char::is_uppercase) && word(length + 1) == "(";
    let next = tokens.get(length).filter(|next| starts_operand(next.kind) || is_call)?;
    let is_or = matches!(word(length), "v" | "V")
        && tokens.get(length + 1).is_some_and(|after| starts_operand(after.kind));
    let is_letter = word(0) != "["
        && matches!(name.text(text).as_bytes(), [b'a'..=b'z'])
        && tokens[length - 1].end < next.start;
    let is_list = word(0) == "[" && word(length) == "[";
    ((is_number(name.text(text)) || is_letter) && !is_or && !is_list)
        .then_some((Token { kind: Kind::Label, ..name }, length))
}
