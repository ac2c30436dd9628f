//! Words after a formula that explain it: `¬A (the witness denies it)`, `p → q  premise`.

use super::argument::PREMISE_WORDS;
use super::dialect::Dialect;
use super::labels::is_lettered_number;
use super::languages::{Role, role_of};
use super::products::looks_like_product;
use crate::read::Notes;
use crate::read::lexer::is_conditional;
use crate::read::token::{Kind, Token, ends_operand, first, is_among, is_infix, is_number};

const CONCLUSIONS: &str = "conclusion goal query";

/// Takes each remark off its line. One that calls the line the conclusion leaves a turnstile before it.
pub fn remove(text: &str, tokens: Vec<Token>, dialect: &mut Dialect, notes: &mut Notes) -> Vec<Token> {
    let mut kept = Vec::with_capacity(tokens.len());
    for line in tokens.split_inclusive(|token| token.kind == Kind::LineEnd) {
        let (content, end) = line.split_at(line.len() - 1);
        let (formula, remark) = content.split_at(start_of_remark(text, content).unwrap_or(content.len()));
        if let (Some(start), Some(last)) = (remark.first(), remark.last()) {
            dialect.disregard(text, remark);
            let has = |list: &str| remark.iter().any(|token| is_among(token.text(text), list));
            let place = Token { end: last.end, ..*start };
            let names_goal = remark.iter().any(|token| role_of(token.text(text)) == Some(Role::Goal));
            let is_one_word = remark.len() == 3 && start.kind == Kind::Open;
            if ((has(CONCLUSIONS) && remark.len() <= 4) || (names_goal && is_one_word))
                && first(formula, Kind::Turnstile).is_none()
            {
                kept.push(formula[0].implied_before(Kind::Turnstile));
            } else if has("if unless not except only or") || has(CONCLUSIONS) || names_goal {
                notes.warn(place.fault(
                    "These words were left out as a remark. If they matter, write them as a formula.",
                ));
            } else {
                notes.mention(place.fault("Words after a formula were left out as a remark."));
            }
        }
        kept.extend_from_slice(formula);
        kept.extend_from_slice(end);
    }
    kept
}

fn start_of_remark(text: &str, line: &[Token]) -> Option<usize> {
    let follows_formula = |&at: &usize| {
        line[..at].last().is_some_and(|&last| {
            let ends = ends_operand(last.kind) || matches!(last.kind, Kind::EmptyClause | Kind::Dot);
            ends && !last.touches(line[at]) && !is_conditional(last.text(text)) && last.text(text) != "domain"
        })
    };
    let is_role = |token: &Token| {
        let word = token.text(text);
        word.len() > 3
            && (is_among(word, PREMISE_WORDS) || is_among(word, CONCLUSIONS) || is_among(word, "fact rule"))
    };
    let last = line.len().checked_sub(1)?;
    // After a clause, such a bracket holds the next one.
    let is_clause = |open: usize| {
        line[open].text(text) == "{" || (line[open].text(text), line[open - 1].text(text)) == ("[", "]")
    };
    let bracketed =
        opening_of_last(line).filter(follows_formula).filter(|&open| !is_clause(open)).filter(|&open| {
            match &line[open + 1..last] {
                [only] => {
                    is_role(only)
                        || matches!(role_of(only.text(text)), Some(Role::Premise | Role::Goal))
                        || (is_lettered_number(only.text(text)) && only.text(text).starts_with('P'))
                        || is_number(only.text(text)) && !matches!(only.kind, Kind::Constant(false))
                }
                inside => is_prose(text, inside),
            }
        });
    let is_dash = |&at: &usize| line[at].kind == Kind::Not && line[at].text(text) == "-";
    let dashed =
        || (1..last).filter(is_dash).find(follows_formula).filter(|&dash| is_prose(text, &line[dash..]));
    // Carnap marks a premise with `:PR`.
    let marked = || {
        matches!(line, [.., colon, rule] if (colon.text(text), rule.text(text)) == (":", "PR"))
            .then(|| last - 1)
            .filter(follows_formula)
    };
    bracketed
        .or_else(dashed)
        .or_else(marked)
        .or_else(|| Some(last).filter(|&at| is_role(&line[at])).filter(follows_formula))
}

/// The bracket that the line's last token closes, if it is on this line.
fn opening_of_last(line: &[Token]) -> Option<usize> {
    line.last().filter(|last| last.kind == Kind::Close)?;
    let mut depth = 0;
    line.iter().rposition(|token| {
        depth += i32::from(token.kind == Kind::Close) - i32::from(token.kind == Kind::Open);
        depth == 0
    })
}

/// Whether a word stands beside another name, as it does in no formula.
fn is_prose(text: &str, tokens: &[Token]) -> bool {
    let has_plus = tokens.iter().any(|token| is_infix(token.kind) && token.text(text) == "+");
    let is_name = |token: &Token| matches!(token.kind, Kind::Name | Kind::Constant(_));
    let is_word = |token: &Token| {
        let name = token.text(text);
        name.len() > 1 && name.ends_with(char::is_lowercase) && !looks_like_product(name) && !has_plus
    };
    tokens.windows(2).any(|pair| pair.iter().all(is_name) && pair.iter().any(is_word))
}
