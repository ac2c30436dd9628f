//! Spellings whose meaning depends on the whole text. Each guess leaves a note.

use super::lexer::BULLET;
use super::token::{Kind, Token, ends_operand, is_number, starts_operand};
use super::{Notation, Note};
use crate::logic::Connective;
use std::ops::Range;

/// Gives each such token its meaning, and adds the connectives that were left out.
pub fn resolve(text: &str, mut tokens: Vec<Token>, notation: Notation, notes: &mut Vec<Note>) -> Vec<Token> {
    resolve_bullets(text, &mut tokens, notes);
    resolve_letter_v(text, &mut tokens);
    note_buried_v(text, &tokens, notes);
    resolve_carets(text, &mut tokens, notes);
    resolve_ones(text, &mut tokens, notes);
    let prime = tokens.iter().find(|token| token.kind == Kind::Prime);
    notes.extend(prime.map(|prime| {
        prime.fault(
            "A prime or a bar on a name was read as “not”. For a different atom, use a different name.",
        )
    }));
    let bar = tokens.iter().find(|token| {
        token.kind != Kind::Turnstile
            && text[token.span().start..].starts_with("|-")
            && token.text(text) == "|"
    });
    notes.extend(
        bar.map(|bar| bar.fault("|- was read as “or not”. For a goal, put a space after it, or write |=.")),
    );

    let is_connective = |token: &Token| matches!(token.kind, Kind::Binary(_) | Kind::ImpliedBy);
    let is_compact =
        |token: &Token| !is_connective(token) && (token.kind != Kind::Name || is_capitals(token.text(text)));
    let has = |spelling: &str| tokens.iter().any(|token| token.text(text) == spelling);
    // Bars are common to both notations; a list is one of clauses.
    let is_clause_list = || (has(",") || has("{")) && tokens.iter().all(is_compact);
    let is_circuit = || has("+") || (prime.is_some() && (has("'") || !is_clause_list()));
    let (connective, note) = if notation.picks(Notation::Circuit, is_circuit) {
        (
            Connective::And,
            "Read as circuit algebra: AB means A ∧ B. For names of several capitals, choose the notation “formulas”.",
        )
    } else if notation.picks(Notation::Compact, || tokens.iter().all(is_compact)) {
        (
            Connective::Or,
            "Read as compact clauses: AB means A ∨ B. For names of several capitals, choose the notation “formulas”.",
        )
    } else {
        return tokens;
    };
    let tokens = if connective == Connective::And { open_products(text, &tokens) } else { tokens };
    let joined = join_neighbours(text, &tokens, connective);
    let first_joint = joined
        .windows(3)
        .find(|three| three[1].kind == Kind::Binary(connective) && three[1].span().is_empty());
    notes.extend(
        first_joint
            .filter(|_| notation == Notation::Guessed)
            .map(|three| Token { end: three[2].end, ..three[0] }.fault(note)),
    );
    joined
}

/// A bullet goes. A dash that may be one stays "not".
fn resolve_bullets(text: &str, tokens: &mut Vec<Token>, notes: &mut Vec<Note>) {
    let is_bullet = |token: &Token| token.text(text) == BULLET;
    // Only after an unmarked first line could it be meant as a connective.
    if !tokens.iter().find(|token| token.kind != Kind::LineEnd).is_some_and(is_bullet) {
        notes.extend(
            tokens.iter().find(|token| is_bullet(token)).map(|bullet| {
                bullet.fault("This was read as the bullet of a new premise. For “and”, write &.")
            }),
        );
    }
    tokens.retain(|token| !is_bullet(token));
    let is_dash = |&at: &usize| {
        text[tokens[at].span().start..].starts_with("- ") && (at == 0 || tokens[at - 1].kind == Kind::LineEnd)
    };
    notes.extend((0..tokens.len()).find(is_dash).map(|at| {
        tokens[at].fault("The dash that starts this line was read as “not”. If it is a bullet, delete it.")
    }));
}

fn note_buried_v(text: &str, tokens: &[Token], notes: &mut Vec<Note>) {
    let is_like_or = |token: &&Token| {
        matches!(
            token.text(text).as_bytes(),
            [b'p'..=b's', b'v', b'p'..=b's'] | [b'A'..=b'Z', b'v', b'A'..=b'Z']
        )
    };
    notes.extend(tokens.iter().find(is_like_or).map(|name| {
        name.fault("A name with a v in its middle was read as one atom. For “or”, put spaces around the v.")
    }));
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
            let follows_keyword = matches!(tokens[before].text(text), "domain" | "props" | "prop");
            if (!starts_line || operand_follows) && !follows_keyword {
                tokens[index].kind = Kind::Binary(Connective::Or);
            }
        }
        if token.kind != Kind::LineEnd {
            previous = Some(index);
        }
    }
}

/// Among atoms that are numbers, 1 is one of them. With a domain, numbers are its elements.
fn resolve_ones(text: &str, tokens: &mut [Token], notes: &mut Vec<Note>) {
    let has_numbers = tokens.iter().any(|token| token.kind == Kind::Name && is_number(token.text(text)));
    let is_one = |token: &Token| token.kind == Kind::Constant(true) && token.text(text) == "1";
    if has_numbers && !tokens.iter().any(|token| token.text(text).eq_ignore_ascii_case("domain")) {
        notes.extend(tokens.iter().find(|token| is_one(token)).map(|one| {
            one.fault("1 was read as an atom, like the other numbers. For the constant, write true.")
        }));
        tokens.iter_mut().filter(|token| is_one(token)).for_each(|token| token.kind = Kind::Name);
    }
}

/// In circuit algebra, `A(BC)` is a product, and no atom with an argument.
fn open_products(text: &str, tokens: &[Token]) -> Vec<Token> {
    let parts =
        |&token: &Token| match token.text(text).strip_suffix(')').and_then(|name| name.split_once('(')) {
            Some((factor, inside))
                if token.kind == Kind::Name && is_capitals(factor) && is_capitals(inside) =>
            {
                let (open, close) = (token.start + factor.len() as u32, token.end - 1);
                let pieces = [
                    (Kind::Name, token.start, open),
                    (Kind::Open, open, open + 1),
                    (Kind::Name, open + 1, close),
                    (Kind::Close, close, token.end),
                ];
                pieces.map(|(kind, start, end)| Token { kind, start, end }).into()
            }
            _ => vec![token],
        };
    tokens.iter().flat_map(parts).collect()
}

fn resolve_carets(text: &str, tokens: &mut [Token], notes: &mut Vec<Note>) {
    let Some(&caret) = tokens.iter().find(|token| token.kind == Kind::Caret) else {
        return;
    };
    let (connective, note) = if tokens.iter().any(|token| matches!(token.text(text), "&" | "&&" | "|" | "||"))
    {
        (Connective::Xor, "^ was read as “xor”, because the text uses & or |. For “and”, write &.")
    } else {
        (Connective::And, "^ was read as “and”. For exclusive or, write xor.")
    };
    notes.push(caret.fault(note));
    for token in tokens.iter_mut().filter(|token| token.kind == Kind::Caret) {
        token.kind = Kind::Binary(connective);
    }
}

/// Capitals, each perhaps with an index: `AB`, `X1X2`.
fn is_capitals(name: &str) -> bool {
    name.starts_with(char::is_uppercase)
        && name.chars().all(|c| c.is_uppercase() || c.is_numeric() || c == '_')
}

/// Cleaning writes `\overline{A}` as `(¬(A))`.
fn is_overline_bracket(text: &str, token: Token) -> bool {
    let Range { start, end } = token.span();
    text[start..].starts_with("(¬(") || text[..end].ends_with("))")
}

/// Splits runs of capitals, and puts `connective` between operands that stand side by side.
fn join_neighbours(text: &str, tokens: &[Token], connective: Connective) -> Vec<Token> {
    let mut joined: Vec<Token> = Vec::with_capacity(tokens.len());
    let mut push = |token: Token| {
        if let Some(&last) = joined.last() {
            let is_factor = |token: Token| match token.kind {
                Kind::Name => is_capitals(token.text(text)) || token.text(text).chars().count() == 1,
                Kind::Open | Kind::Close => {
                    matches!(token.text(text), "(" | ")")
                        && (connective == Connective::And || is_overline_bracket(text, token))
                }
                kind => matches!(kind, Kind::Not | Kind::Prime),
            };
            // Two names with a space between them have more likely lost their connective.
            let is_product =
                connective == Connective::And && (last.kind, token.kind) != (Kind::Name, Kind::Name);
            let adjacent = ends_operand(last.kind) && starts_operand(token.kind);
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
