//! Names that are given to formulas or sets and then used: `Γ = {p, q}` above `Γ ⊨ p`.

use super::groups::Groups;
use super::token::{Kind, Token, is_separator, starts_operand};
use std::collections::HashMap;

/// What is known of a name that stands as a label.
struct Named {
    /// The index of the token after its formula or set.
    end: usize,
    is_set: bool,
    has_colon: bool,
    first_use: Option<Token>,
    /// It also occurs where only an atom makes sense.
    is_atom: bool,
}

/// The labels that later stand for what they name, in the order of the text, each by its first use.
pub fn used_labels(text: &str, tokens: &[Token], groups: &Groups) -> Vec<Token> {
    let is_label = |at: usize| {
        let starts_item = at == 0 || is_separator(tokens[at - 1].kind) || tokens[at - 1].kind == Kind::Label;
        tokens[at].kind == Kind::Name
            && starts_item
            && matches!(tokens[at + 1].kind, Kind::Equal | Kind::Colon)
            && starts_operand(tokens[at + 2].kind)
    };
    let mut labels: HashMap<&str, Named> = HashMap::new();
    let mut at = 0;
    while at < tokens.len() {
        if !is_label(at) {
            at = groups.skip(tokens, at);
            continue;
        }
        let mut end = at + 2;
        while tokens[end].kind == Kind::Union
            || !(is_separator(tokens[end].kind) || matches!(tokens[end].kind, Kind::End | Kind::Turnstile))
        {
            end = groups.skip(tokens, end);
        }
        let name = tokens[at].text(text);
        let (is_set, has_colon) = (groups.opens_group(tokens, at + 2), tokens[at + 1].kind == Kind::Colon);
        labels.insert(
            name,
            Named { end, is_set, has_colon, first_use: None, is_atom: labels.contains_key(name) },
        );
        at = end;
    }
    if labels.is_empty() {
        return Vec::new();
    }

    // Tokens before this index are in a set that has other members than labels.
    let (mut clause_end, mut checked_end) = (0, 0);
    for (at, &token) in tokens.iter().enumerate() {
        if token.kind == Kind::Open && at >= checked_end && groups.opens_group(tokens, at) {
            checked_end = groups.partner(at);
            let is_member = |inner: &Token| is_separator(inner.kind) || labels.contains_key(inner.text(text));
            clause_end = if tokens[at + 1..checked_end].iter().all(is_member) { 0 } else { checked_end };
        }
        if let Some(named) =
            labels.get_mut(token.text(text)).filter(|_| token.kind == Kind::Name && !is_label(at))
        {
            named.is_atom |= at < named.end
                || (named.is_set && at < clause_end)
                || (named.has_colon && tokens[at + 1].kind != Kind::Turnstile);
            named.first_use.get_or_insert(token);
        }
    }
    let is_first_use = |token: &&Token| {
        let named = labels.get(token.text(text)).filter(|named| !named.is_atom);
        named.and_then(|named| named.first_use).is_some_and(|first| first.span() == token.span())
    };
    tokens.iter().filter(is_first_use).copied().collect()
}
