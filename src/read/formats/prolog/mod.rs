//! Function-free Prolog: `h :- b1, b2.`, facts, and a query `?- goal.` Variables range over the program's constants.

mod grounding;
mod syntax;

use crate::logic::Connective;
use crate::read::guess::{Guess, Odds};
use crate::read::token::{Kind, Token, first, is_among, name_parts};
use crate::read::{Fault, Notes, Parsed};

pub const NOTATION: &str = "a Prolog program";

/// Whether the text looks like a Prolog program.
pub fn recognises(text: &str, tokens: &[Token]) -> bool {
    let has = |kind| first(tokens, kind).is_some();
    if !has(Kind::ImpliedBy) && !has(Kind::Dot) {
        return has(Kind::Query);
    }
    let is_neck = |token: &Token| token.kind == Kind::ImpliedBy && token.text(text) == ":-";
    let has_neck = tokens.iter().any(is_neck);
    let is_plain = |token: &Token| {
        matches!(token.kind, Kind::Name | Kind::Comma | Kind::Dot | Kind::LineEnd | Kind::End)
    };
    let ends_in_dot = tokens
        .iter()
        .rev()
        .skip(1)
        .find(|token| token.kind != Kind::LineEnd)
        .is_some_and(|last| last.kind == Kind::Dot);
    let is_fact = |pair: &[Token]| {
        let is_label = pair[0].text(text).starts_with(char::is_numeric);
        pair[1].kind != Kind::Dot || !is_label
    };
    let has_only_rules = tokens.iter().all(|token| is_plain(token) || token.kind == Kind::ImpliedBy);
    let is_headless = |pair: &[Token]| matches!(pair[0].kind, Kind::Dot) && pair[1].kind == Kind::ImpliedBy;
    let has_constraint = || {
        let words: Vec<Token> = tokens.iter().copied().filter(|token| token.kind != Kind::LineEnd).collect();
        words[0].kind == Kind::ImpliedBy || words.windows(2).any(is_headless)
    };
    let has_variable = || {
        tokens
            .iter()
            .any(|&token| token.kind == Kind::Name && syntax::variables(text, token).next().is_some())
    };
    let has_formula = tokens.iter().any(|token| {
        token.kind == Kind::Turnstile || matches!(token.kind, Kind::Binary(connective) if connective != Connective::Or || token.text(text) != "+")
    });
    // A comma means "and" in a rule's body, so a rule beside a comma must never be read as a list of formulas.
    has(Kind::Query)
        || (rule_before_separator(tokens).is_some_and(|arrow| is_neck(&arrow) || has(Kind::Dot)))
        || (has_neck && has(Kind::Comma))
        || (has_neck
            && !has_formula
            && (0..tokens.len() - 1).any(|at| syntax::is_only_prolog(text, tokens, at)))
        || (has_only_rules
            && has(Kind::ImpliedBy)
            && (has_neck || ends_in_dot)
            && (has_constraint() || has_variable()))
        || (tokens.iter().all(|token| is_plain(token) || is_neck(token))
            && ends_in_dot
            && !has(Kind::Comma)
            && tokens.windows(2).all(is_fact)
            && !has_spaced_names(tokens))
}

/// As in `Therefore q.`
fn has_spaced_names(tokens: &[Token]) -> bool {
    tokens.windows(2).any(|pair| pair[0].kind == Kind::Name && pair[1].kind == Kind::Name)
}

/// Whether to read `p ← q, r` as a rule, although it has no full stop.
pub fn is_guessed(tokens: &[Token], notes: &mut Notes) -> bool {
    rule_before_separator(tokens).is_some_and(|arrow| notes.takes(Guess::Rules, Odds::Possible, arrow.span()))
}

/// The first reversed arrow with a comma or a semicolon later on its line.
fn rule_before_separator(tokens: &[Token]) -> Option<Token> {
    tokens.split(|token| token.kind == Kind::LineEnd).find_map(|line| {
        let arrow = line.iter().position(|token| token.kind == Kind::ImpliedBy)?;
        line[arrow..]
            .iter()
            .any(|token| matches!(token.kind, Kind::Comma | Kind::Semicolon))
            .then_some(line[arrow])
    })
}

/// Reads facts and rules as premises, and the query as the goal.
pub fn read(text: &str, tokens: Vec<Token>, notes: &mut Notes) -> Result<Parsed, Fault> {
    let rules = syntax::rules(text, tokens, notes)?;
    let is_built_in =
        |atom: &&Token| is_among(name_parts(atom.text(text)).0, "fail nl write writeln print format");
    let is_defined = || rules.iter().any(|rule| rule.head.is_some_and(|head| is_built_in(&&head)));
    if let Some(atom) = rules.iter().flat_map(|rule| &rule.body).find(is_built_in).filter(|_| !is_defined()) {
        notes.warn(
            atom.fault(
                "Prolog's built-in predicates are not run. This one was read as an atom like any other.",
            ),
        );
    }
    Ok((grounding::ground(text, &rules, notes)?, NOTATION))
}
