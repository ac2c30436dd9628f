//! Whether `{p, q}` is one clause, or a set of two premises.

use super::groups::Groups;
use super::guess::{Guess, Odds};
use super::token::{Kind, Token, first};
use super::{Notation, Notes};

/// Whether the sets of literals that stand in no other set hold premises. `has_definitions` says that a name is used
/// for what it labels.
pub fn hold_premises(
    text: &str,
    tokens: &[Token],
    groups: &Groups,
    notation: Notation,
    has_definitions: bool,
    notes: &mut Notes,
) -> bool {
    let (mut flat, mut has_nested, mut has_formula_sets, mut has_bare_formulas) =
        (Vec::new(), false, false, false);
    let mut at = 0;
    while !matches!(tokens[at].kind, Kind::End | Kind::Turnstile) {
        if !groups.opens_group(tokens, at) {
            let is_label = matches!(tokens[at + 1].kind, Kind::Equal | Kind::Colon);
            has_bare_formulas |= matches!(tokens[at].kind, Kind::Name | Kind::Open) && !is_label;
        } else if groups.holds_only_literals(tokens, at) {
            flat.push(at);
        } else if (at + 1..groups.partner(at)).any(|inner| groups.opens_group(tokens, inner)) {
            has_nested = true;
        } else {
            has_formula_sets = true;
        }
        at = groups.skip(tokens, at);
    }
    // A set of one literal means the same either way.
    let differs = |&&open: &&usize| {
        groups.partner(open) == open + 1
            || first(&tokens[open..groups.partner(open)], Kind::Comma).is_some()
            || first(&tokens[open..groups.partner(open)], Kind::Semicolon).is_some()
    };
    let Some(&open) = flat.iter().find(differs) else {
        return false;
    };
    let goal = (tokens[at].kind == Kind::Turnstile).then_some(at + 1);
    let has_goal_formula = goal.is_some_and(|goal| !groups.opens_group(tokens, goal));
    let is_union = tokens.iter().any(|token| token.kind == Kind::Union && token.text(text) != "+");
    let is_one_set = !has_nested && (flat.len() == 1 || is_union);
    let is_empty = groups.partner(open) == open + 1;
    let odds = match notation {
        Notation::Guessed if is_one_set => {
            let is_alone = has_definitions || is_union || !has_bare_formulas;
            Odds::likely_if(
                (is_alone && (has_goal_formula || (goal.is_some() && is_empty)))
                    || (has_formula_sets && is_union),
            )
        }
        _ => Odds::Remote,
    };
    // Among further clauses, as in `{A, B}, ¬A`, a set is plainly one more.
    let odds =
        if odds == Odds::Possible && goal.is_none() && has_bare_formulas { Odds::Remote } else { odds };
    notes.takes(Guess::PremiseSet, odds, tokens[open].span().start..tokens[groups.partner(open)].span().end)
}
