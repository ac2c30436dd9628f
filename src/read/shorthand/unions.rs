//! Unions of sets, which are also written with `+` or a capital U.

use super::dialect::Dialect;
use crate::read::Notes;
use crate::read::guess::{Guess, Odds};
use crate::read::token::{Kind, Token, first, is_infix};

/// Makes a `Union` of each such sign between two sets, and an `Unknown` of a ∪ in a text without sets.
pub fn resolve(text: &str, tokens: &mut [Token], dialect: &mut Dialect, notes: &mut Notes) {
    if !text.contains(['{', '[']) && first(tokens, Kind::Equal).is_none() {
        tokens
            .iter_mut()
            .filter(|token| token.kind == Kind::Union)
            .for_each(|token| token.kind = Kind::Unknown);
        return;
    }
    let mut pluses = Vec::new();
    for at in 1..tokens.len() - 1 {
        if tokens[at + 1].kind != Kind::Open || tokens[at + 1].text(text) != "{" {
            continue;
        }
        match (tokens[at - 1].kind, tokens[at].text(text)) {
            (Kind::Close | Kind::Name, "U" | "u" | "union") => tokens[at].kind = Kind::Union,
            (Kind::Close, "+") if tokens[at - 1].text(text) == "}" => pluses.push(at),
            _ => {}
        }
    }
    let Some(&plus) = pluses.first() else {
        return;
    };
    // Among other connectives, braces may only group.
    let is_alone = tokens.iter().filter(|token| is_infix(token.kind)).count() == pluses.len();
    if !notes.takes(Guess::Unions, Odds::likely_if(is_alone), tokens[plus].span()) {
        return;
    }
    for at in pluses {
        dialect.disregard(text, &tokens[at..=at]);
        tokens[at].kind = Kind::Union;
    }
}
