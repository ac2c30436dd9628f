//! Names that the lexer has cut at a comma or a dot: `P1,2` and `pump.on`.

use super::dialect::{Dialect, Sign};
use super::products::looks_like_product;
use crate::read::Notes;
use crate::read::guess::{Guess, Odds};
use crate::read::lexer::is_conditional;
use crate::read::token::{Kind, Token, ends_operand, is_number};

/// `P1,2` is one atom, except among the arguments of a connective or the elements of a domain.
pub fn join_comma_indices(text: &str, tokens: &mut Vec<Token>, dialect: &Dialect, notes: &mut Notes) {
    let is_index = |three: &[Token]| {
        three[1].kind == Kind::Comma
            && three[0].touches(three[1])
            && three[1].touches(three[2])
            && is_number(three[2].text(text))
            && three[0].text(text).starts_with(char::is_alphabetic)
            && three[0].text(text).ends_with(|c: char| c.is_ascii_digit())
    };
    if dialect.has_domain || !tokens.windows(3).any(is_index) {
        return;
    }
    let mut joined: Vec<Token> = Vec::with_capacity(tokens.len());
    // For each open bracket, whether it holds arguments.
    let mut brackets: Vec<bool> = Vec::new();
    for &token in tokens.iter() {
        match token.kind {
            Kind::Open => brackets.push(opens_arguments(text, &joined)),
            Kind::Close => drop(brackets.pop()),
            _ => {}
        }
        joined.push(token);
        if let [.., name, comma, number] = joined[..]
            && brackets.last() != Some(&true)
            && is_index(&[name, comma, number])
            && notes.takes(Guess::CommaIndex, Odds::Likely, name.span().start..number.span().end)
        {
            joined.truncate(joined.len() - 3);
            joined.push(Token { end: number.end, ..name });
        }
    }
    *tokens = joined;
}

/// Whether a bracket after these tokens would be that of `And(…)` or `if(…)`.
fn opens_arguments(text: &str, before: &[Token]) -> bool {
    let follows_operand = before.len() > 1 && ends_operand(before[before.len() - 2].kind);
    before.last().is_some_and(|last| {
        !follows_operand && (matches!(last.kind, Kind::Binary(_)) || is_conditional(last.text(text)))
    })
}

/// A dot with no space around it may be part of a name, as in a program, and no "and".
pub fn join_dotted(text: &str, tokens: &mut Vec<Token>, dialect: &Dialect, notes: &mut Notes) {
    // Under a domain, it ends a quantifier's variables.
    if !dialect.has(Sign::Dot) || dialect.has_domain {
        return;
    }
    let is_dotted = |three: &[Token]| {
        three[1].kind == Kind::Dot
            && three[0].kind == Kind::Name
            && matches!(three[2].kind, Kind::Name | Kind::Constant(_))
            && three[0].touches(three[1])
            && three[1].touches(three[2])
            && three[0].text(text).starts_with(char::is_alphabetic)
            && three[0].text(text).ends_with(char::is_alphanumeric)
            && three[2].text(text).starts_with(char::is_alphanumeric)
    };
    let is_word = |part: &Token| {
        let name = part.text(text);
        name.chars().skip(1).any(char::is_lowercase) && !looks_like_product(name)
    };
    let has_other_and = dialect.has(Sign::Bitwise) || dialect.has(Sign::Wedge);
    let mut likeliest: Option<(Odds, &[Token])> = None;
    for three in tokens.windows(3).filter(|three| is_dotted(three)) {
        let odds = match three.iter().any(is_word) {
            true => Odds::likely_if(!dialect.is_circuit() && !dialect.has(Sign::Horseshoe)),
            false if has_other_and || (dialect.has(Sign::Arrow) && is_number(three[2].text(text))) => {
                Odds::Possible
            }
            false => Odds::Remote,
        };
        likeliest = likeliest.filter(|best| best.0 >= odds).or(Some((odds, three)));
    }
    let place = |three: &[Token]| three[0].span().start..three[2].span().end;
    if !likeliest.is_some_and(|(odds, three)| notes.takes(Guess::DottedNames, odds, place(three))) {
        return;
    }
    for token in std::mem::take(tokens) {
        tokens.push(token);
        if let [.., name, dot, part] = tokens[..]
            && is_dotted(&[name, dot, part])
        {
            tokens.truncate(tokens.len() - 3);
            tokens.push(Token { end: part.end, ..name });
        }
    }
}
