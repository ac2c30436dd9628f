//! Tells the = of a label, `F = a & b`, from that of an equation, `a + ab = a`.

use super::dialect::Dialect;
use super::labels::is_lettered_number;
use crate::read::groups::Groups;
use crate::read::guess::{Guess, Odds};
use crate::read::token::{Kind, Token, first, is_among, is_number, is_separator};
use crate::read::{Fault, Notes};

/// Makes an `Equation` of each = that stands between formulas. With a domain, = compares its elements instead.
pub fn resolve(text: &str, tokens: &mut [Token], dialect: &Dialect, notes: &mut Notes) -> Result<(), Fault> {
    if first(tokens, Kind::Equal).is_none() || dialect.has_domain {
        return Ok(());
    }
    let groups = Groups::of(text, tokens)?;
    let (mut equations, mut labels, mut round_brackets) = (Vec::new(), Vec::new(), 0);
    for (at, token) in tokens.iter().enumerate() {
        match (token.kind, token.text(text)) {
            (Kind::Open, "(") => round_brackets += 1,
            (Kind::Close, ")") => round_brackets -= 1,
            (Kind::Equal, "=") if round_brackets > 0 || !follows_first_name(text, &tokens[..at]) => {
                equations.push(at)
            }
            (Kind::Equal, "=") if !groups.opens_group(tokens, at + 1) => labels.push(at),
            _ => {}
        }
    }
    let weighed = labels.iter().map(|&at| (odds_of_equation(text, tokens[at - 1], &tokens[at + 1..]), at));
    let likeliest = weighed.reduce(|best, next| if next.0 > best.0 { next } else { best });
    if likeliest.is_some_and(|(odds, at)| notes.takes(Guess::Equations, odds, tokens[at].span())) {
        equations.append(&mut labels);
    }
    for &at in &equations {
        tokens[at].kind = Kind::Equation;
    }
    equations.into_iter().try_for_each(|at| check(text, tokens, at))
}

/// Whether the last of the tokens is a name that starts a premise.
pub fn follows_first_name(text: &str, before: &[Token]) -> bool {
    match before {
        [name] => name.kind == Kind::Name,
        [.., start, name] => {
            name.kind == Kind::Name
                && (is_separator(start.kind)
                    || start.kind == Kind::Label
                    || matches!(start.text(text), "{" | "["))
        }
        [] => false,
    }
}

/// A name is hardly a label if it has a truth value for its formula, or occurs in that.
fn odds_of_equation(text: &str, name: Token, after: &[Token]) -> Odds {
    let name = name.text(text);
    let length =
        after.iter().position(|token| is_separator(token.kind) || token.kind == Kind::End).unwrap_or(0);
    let is_in = |token: &Token| {
        let other = token.text(text);
        let are_capitals = name.len() <= 4 && name.chars().chain(other.chars()).all(char::is_uppercase);
        let is_reordered =
            (2..=4).contains(&name.len()) && other.len() == name.len() && !name.contains(char::is_numeric);
        other == name || ((are_capitals || is_reordered) && name.chars().all(|letter| other.contains(letter)))
    };
    match after[..length] {
        [value] | [value, _, _, Token { kind: Kind::Equal, .. }, ..]
            if is_among(value.text(text), "0 1 true false") =>
        {
            Odds::likely_if(!is_lettered_number(name))
        }
        // F is a common name for both a function and its sixth input.
        ref formula if formula.iter().any(is_in) => Odds::likely_if(name != "F"),
        _ if matches!(name.as_bytes(), [b'a'..=b'e' | b'p'..=b'x']) => Odds::Possible,
        _ => Odds::Unlikely,
    }
}

fn check(text: &str, tokens: &[Token], at: usize) -> Result<(), Fault> {
    let is_numeral = |token: &Token| token.kind == Kind::Name && is_number(token.text(text));
    if tokens[at.saturating_sub(1)..=at + 1].iter().any(is_numeral) {
        let message =
            "This looks like arithmetic, which is not read. Give each comparison an atom of its own.";
        return Err(tokens[at].fault(message));
    }
    match tokens[at + 1..] {
        [Token { kind: Kind::Constant(_), .. }, Token { kind: Kind::Binary(_), .. }, _, next, ..]
            if next.kind == Kind::Equation =>
        {
            Err(next.fault("= binds last, so each equation needs its brackets, as in (a = 1) & (b = 0)."))
        }
        _ => Ok(()),
    }
}
