//! Whether `{p, q}` is one clause, or a set of two premises.

use super::groups::Groups;
use super::guess::{Guess, Odds};
use super::token::{Kind, Token};
use super::{Notation, Notes};

/// What stands before the goal, outside all brackets.
#[derive(Default)]
struct Census {
    /// Where each set of literals opens.
    flat: Vec<usize>,
    has_nested_sets: bool,
    has_formula_sets: bool,
    has_bare_formulas: bool,
    /// The index of the turnstile, or else of the end.
    end: usize,
}

fn census(tokens: &[Token], groups: &Groups) -> Census {
    let mut census = Census::default();
    while !matches!(tokens[census.end].kind, Kind::End | Kind::Turnstile) {
        let at = census.end;
        if !groups.opens_group(tokens, at) {
            let is_label = matches!(tokens[at + 1].kind, Kind::Equal | Kind::Colon);
            census.has_bare_formulas |= matches!(tokens[at].kind, Kind::Name | Kind::Open) && !is_label;
        } else if groups.holds_only_literals(tokens, at) {
            census.flat.push(at);
        } else if (at + 1..groups.partner(at)).any(|inner| groups.opens_group(tokens, inner)) {
            census.has_nested_sets = true;
        } else {
            census.has_formula_sets = true;
        }
        census.end = groups.skip(tokens, at);
    }
    census
}

/// Whether the sets of literals that stand in no other set hold premises.
pub fn hold_premises(
    text: &str,
    tokens: &[Token],
    groups: &Groups,
    notation: Notation,
    notes: &mut Notes,
) -> bool {
    let census = census(tokens, groups);
    let inside = |open: usize| &tokens[open + 1..groups.partner(open)];
    // A set of one literal means the same either way.
    let differs = |&&open: &&usize| {
        inside(open).is_empty()
            || inside(open).iter().any(|token| matches!(token.kind, Kind::Comma | Kind::Semicolon))
    };
    let Some(&open) = census.flat.iter().find(differs) else {
        return false;
    };
    let is_union = tokens.iter().any(|token| token.kind == Kind::Union && token.text(text) != "+");
    let is_one_set = !census.has_nested_sets && (census.flat.len() == 1 || is_union);
    let odds = match tokens[census.end].kind {
        _ if notation != Notation::Guessed || !is_one_set => Odds::Remote,
        _ if is_union && census.has_formula_sets => Odds::Likely,
        // Where the goal is a clause, so is the premise.
        Kind::Turnstile => {
            Odds::likely_if(inside(open).is_empty() || !groups.opens_group(tokens, census.end + 1))
        }
        // Among further clauses, as in `{A, B}, ¬A`, a set is plainly one more.
        _ if census.has_bare_formulas => Odds::Remote,
        _ => Odds::Possible,
    };
    notes.takes(Guess::PremiseSet, odds, tokens[open].span().start..tokens[groups.partner(open)].span().end)
}
