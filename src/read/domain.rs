//! The line `domain a, b, c`, and the variables that range over it without a quantifier.

use super::Fault;
use super::build::Builder;
use super::error::quoted;
use super::expression::Parser;
use super::token::{Kind, Token, has_domain, name_parts};
use super::yard::Code;
use crate::logic::Connective;

/// Takes the colon, = and braces out of `Domain: {a, b}`, if the text has atoms with arguments to use it.
pub fn tidy_declaration(text: &str, tokens: &mut Vec<Token>) {
    let start = tokens.iter().position(|token| token.kind != Kind::LineEnd).unwrap_or(0);
    let has_arguments = |token: &Token| token.kind == Kind::Name && token.text(text).ends_with(')');
    if !tokens[start].text(text).eq_ignore_ascii_case("domain") || !tokens.iter().any(has_arguments) {
        return;
    }
    let line = start + 1
        ..start
            + tokens[start..]
                .iter()
                .position(|token| matches!(token.kind, Kind::LineEnd | Kind::End))
                .unwrap_or(1);
    let is_list = |token: &Token| {
        matches!(token.kind, Kind::Name | Kind::Constant(_) | Kind::Comma) && !has_arguments(token)
    };
    if tokens[line.clone()]
        .iter()
        .all(|token| is_list(token) || matches!(token.text(text), ":" | "=" | "{" | "}"))
    {
        let elements: Vec<Token> = tokens[line.clone()].iter().copied().filter(is_list).collect();
        tokens.splice(line, elements);
    }
}

/// Reads the line, if the text starts with one. True if it does.
pub fn declare<'a>(parser: &mut Parser<'a>, builder: &mut Builder<'a>) -> Result<bool, Fault> {
    if !has_domain(parser.text, &parser.tokens) {
        return Ok(false);
    }
    parser.skip_line_ends();
    parser.next();
    loop {
        let element = parser.next();
        let name = element.text(parser.text);
        if !matches!(element.kind, Kind::Name | Kind::Constant(_)) || name.contains('(') {
            return Err(element.fault("An element's name is expected here, as in “domain a, b, c”."));
        }
        if !builder.elements.insert(name) {
            return Err(element.fault(format!("{} is in the domain already.", quoted(name))));
        }
        builder.domain.push(name);
        if parser.take(Kind::Comma).is_none() {
            return Ok(true);
        }
    }
}

/// x, y or z, perhaps with an index.
pub fn looks_like_variable(term: &str) -> bool {
    term.strip_prefix(['x', 'y', 'z']).is_some_and(|index| index.chars().all(|c| c.is_numeric() || c == '_'))
}

/// The code with each free variable bound by "for all", if it has one.
pub fn closure(parser: &mut Parser, builder: &Builder, code: &[Code]) -> Option<Vec<Code>> {
    if builder.domain.is_empty() {
        return None;
    }
    let text = parser.text;
    let (mut bound, mut free): (Vec<&str>, Vec<&str>) = (Vec::new(), Vec::new());
    for &instruction in code {
        let terms = match instruction {
            Code::Atom(atom) => name_parts(atom.text(text)).1.collect(),
            Code::Same(left, right) => vec![left.text(text), right.text(text)],
            _ => Vec::new(),
        };
        match instruction {
            Code::Bind(variable) => bound.push(variable.text(text)),
            Code::Gather(_) => drop(bound.pop()),
            _ => {}
        }
        for term in
            terms.into_iter().filter(|term| looks_like_variable(term) && !builder.elements.contains(term))
        {
            if free.len() < super::limits::NESTING && !bound.contains(&term) && !free.contains(&term) {
                free.push(term);
            }
        }
    }
    let remark = "A variable without a quantifier was read as “for all”, over its whole premise or goal.";
    parser.notes.warn(Fault::at(text, free.first()?, remark));
    let binds = free.iter().map(|variable| Code::Bind(Token::of(text, variable, Kind::Name)));
    Some(
        binds.chain(code.iter().copied()).chain(free.iter().map(|_| Code::Gather(Connective::And))).collect(),
    )
}
