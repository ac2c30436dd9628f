//! Signs that give a formula a name, though they also stand between formulas: `G =def a ∧ b` and `G ≡ a ∧ b`.

use super::dialect::{Dialect, Sign};
use super::equations::follows_first_name;
use crate::logic::Connective::Iff;
use crate::read::Notes;
use crate::read::guess::{Guess, Odds};
use crate::read::token::{Kind, Token, depth_after, is_among, is_infix, is_separator, starts_operand};

/// Makes an `Equal` of each such sign, which no later pass takes for an equation.
pub fn resolve(text: &str, tokens: &mut Vec<Token>, dialect: &Dialect, notes: &mut Notes) {
    if text.contains("def") || text.contains("df") {
        join_annotations(text, tokens, dialect);
    }
    if text.contains('≡') && !dialect.has(Sign::Horseshoe) {
        resolve_equivalences(text, tokens, notes);
    }
}

/// `=def`, `≡df` and `=_{def}` are one sign each.
fn join_annotations(text: &str, tokens: &mut Vec<Token>, dialect: &Dialect) {
    let written = std::mem::take(tokens);
    let word = |at: usize| written.get(at).map_or("", |token| token.text(text));
    let mut at = 0;
    while let Some(&token) = written.get(at) {
        let length = match [word(at + 1), word(at + 2), word(at + 3), word(at + 4)] {
            _ if !matches!(token.kind, Kind::Equal | Kind::Binary(Iff)) => 0,
            ["_", "{", "def" | "df", "}"] => 4,
            // Set apart or in a circuit, def is an atom or a product.
            [annotation, ..] => usize::from(is_among(
                annotation,
                if dialect.is_circuit() || !token.touches(written[at + 1]) {
                    "_def _df"
                } else {
                    "_def _df def df"
                },
            )),
        };
        if length > 0 && starts_operand(written[at + length + 1].kind) {
            at += length;
            tokens.push(Token { kind: Kind::Equal, end: written[at].end, ..token });
        } else {
            tokens.push(token);
        }
        at += 1;
    }
}

/// A name before ≡ may be the label of a compound formula in which it does not occur.
fn resolve_equivalences(text: &str, tokens: &mut [Token], notes: &mut Notes) {
    let mut depth = 0;
    for at in 1..tokens.len() {
        depth = depth_after(tokens[at - 1], depth);
        if depth > 0 || tokens[at].text(text) != "≡" || !follows_first_name(text, &tokens[..at]) {
            continue;
        }
        let (name, mut is_compound, mut is_new) = (tokens[at - 1].text(text), false, true);
        for token in tokens[at + 1..].iter().take_while(|token| !is_separator(token.kind)) {
            is_compound |= is_infix(token.kind) || token.kind == Kind::Open;
            is_new &= token.text(text) != name;
        }
        if is_compound && is_new && notes.takes(Guess::EquivLabels, Odds::Possible, tokens[at].span()) {
            tokens[at].kind = Kind::Equal;
        }
    }
}
