//! The rules of a Prolog program as they are written.

use crate::read::expression::Parser;
use crate::read::lexer::expect_known;
use crate::read::token::{Kind, Token, is_among, name_parts};
use crate::read::{Fault, Notes};

const DIRECTIVES: &str =
    "dynamic discontiguous multifile initialization use_module ensure_loaded set_prolog_flag style_check";
const FORM: &str = "A Prolog rule has the form “h :- b1, b2.”";

/// A fact, a rule, a rule without a head, or the query.
#[derive(Default)]
pub struct Rule {
    pub is_query: bool,
    pub head: Option<Token>,
    /// Atoms and constants.
    pub body: Vec<Token>,
    /// Two terms, and whether they are to be the same.
    pub comparisons: Vec<(Token, Token, bool)>,
}

/// Whether the term is a variable.
pub fn is_variable(term: &str) -> bool {
    term.starts_with(|c: char| c.is_uppercase() || c == '_')
}

/// The variables among an atom's arguments. An atom that starts with a capital is no Prolog, and has none.
pub fn variables(text: &str, atom: Token) -> impl Iterator<Item = &str> {
    let (predicate, terms) = name_parts(atom.text(text));
    terms.filter(move |term| is_variable(term) && !is_variable(predicate))
}

/// Whether what stands at `at` has a meaning in Prolog, and none or another in a formula.
pub fn is_only_prolog(text: &str, tokens: &[Token], at: usize) -> bool {
    let (token, next) = (tokens[at], tokens[at + 1]);
    let has_term = token.kind == Kind::Name && next.text(text) == "(" && token.touches(next);
    matches!(token.text(text), "not" | "\\") || has_term || is_directive(text, &tokens[at..])
}

fn is_directive(text: &str, tokens: &[Token]) -> bool {
    let [neck, name, next, ..] = tokens else {
        return false;
    };
    if neck.kind != Kind::ImpliedBy {
        return false;
    }
    let stem = name_parts(name.text(text)).0;
    let has_operand = matches!(next.kind, Kind::Name | Kind::Open);
    neck.text(text) == ":-"
        && ((is_among(stem, DIRECTIVES) && (has_operand || stem != name.text(text)))
            || (is_among(stem, "table module op") && has_operand))
}

/// The rules, without the directives.
pub fn rules(text: &str, tokens: Vec<Token>, notes: &mut Notes) -> Result<Vec<Rule>, Fault> {
    let mut parser = Parser::new(text, tokens, notes);
    let (mut rules, mut has_query) = (Vec::new(), false);
    loop {
        parser.skip_line_ends();
        let start = parser.peek(0);
        let mut rule = Rule::default();
        match start.kind {
            Kind::End => return Ok(rules),
            _ if is_directive(text, &parser.tokens[parser.at..]) => {
                parser.notes.mention(start.fault("A directive is for the Prolog system, and was left out."));
                while !matches!(parser.next().kind, Kind::Dot | Kind::End) {}
                continue;
            }
            Kind::Query if has_query => return Err(start.fault("Ask one query at a time.")),
            Kind::Query => (rule.is_query, has_query) = (true, true),
            Kind::ImpliedBy => {}
            _ => rule.head = Some(atom(&mut parser)?),
        }
        continue_before(&mut parser, Kind::ImpliedBy);
        if parser.take(if rule.is_query { Kind::Query } else { Kind::ImpliedBy }).is_some() {
            body(&mut parser, &mut rule)?;
        }
        let end = parser.next();
        match end.kind {
            Kind::Dot | Kind::LineEnd | Kind::End => rules.push(rule),
            Kind::Semicolon => {
                return Err(
                    end.fault("A rule with “;” is no Horn clause. Write a rule for each alternative.")
                );
            }
            _ if is_among(end.text(text), "is < > =") => {
                return Err(end.fault("Prolog's arithmetic is not read."));
            }
            _ => {
                expect_known(text, &[end])?;
                return Err(end.fault(format!("A full stop is due here. {FORM}")));
            }
        }
    }
}

/// Skips line ends if `kind` comes after them.
fn continue_before(parser: &mut Parser, kind: Kind) {
    let line_ends = (0..).take_while(|&ahead| parser.peek(ahead).kind == Kind::LineEnd).count();
    if parser.peek(line_ends).kind == kind {
        parser.at += line_ends;
    }
}

fn body(parser: &mut Parser, rule: &mut Rule) -> Result<(), Fault> {
    loop {
        parser.skip_line_ends();
        match comparison(parser) {
            Some(comparison) => rule.comparisons.push(comparison),
            None => rule.body.push(atom(parser)?),
        }
        continue_before(parser, Kind::Comma);
        if parser.take(Kind::Comma).is_none() {
            return Ok(());
        }
    }
}

/// `X = Y`, `X \= Y`, their doubled forms, and `dif(X, Y)` with a variable.
fn comparison(parser: &mut Parser) -> Option<(Token, Token, bool)> {
    let text = parser.text;
    if matches!(parser.peek(1).kind, Kind::Comma | Kind::Dot) && !parser.peek(0).text(text).starts_with("dif")
    {
        return None;
    }
    let is_term = |word: &str| !word.is_empty() && word.chars().all(|c| c.is_alphanumeric() || c == '_');
    let ((left, right, is_same), length) = match [0, 1, 2, 3].map(|ahead| parser.peek(ahead).text(text)) {
        [left, "=" | "==", right, _] => ((left, right, true), 3),
        [left, "!=" | "≠", right, _] => ((left, right, false), 3),
        [left, "\\", "=" | "==", right] => ((left, right, false), 4),
        [call, ..] => match name_parts(call) {
            ("dif", terms) => match terms.collect::<Vec<_>>()[..] {
                [left, right] if is_variable(left) || is_variable(right) => ((left, right, false), 1),
                _ => return None,
            },
            _ => return None,
        },
    };
    if !is_term(left) || !is_term(right) {
        return None;
    }
    parser.at += length;
    Some((Token::of(text, left, Kind::Name), Token::of(text, right, Kind::Name), is_same))
}

fn atom(parser: &mut Parser) -> Result<Token, Fault> {
    let (token, next) = (parser.next(), parser.peek(0));
    let message = match (token.kind, token.text(parser.text), next.text(parser.text)) {
        (Kind::Name, _, "(") if token.touches(next) => {
            "Function terms, lists and quoted atoms are not read. An argument is a plain name or a variable.".into()
        }
        (Kind::Name | Kind::Constant(_), ..) => return Ok(token),
        (_, "not", _) | (_, "\\", "+") => {
            "This is negation as failure, which takes as false what cannot be derived. That is no classical “not”, \
             and is not read. For the classical one, write the rule as a formula: b <- a & ~c."
                .into()
        }
        (_, "!", "," | ".") => "The cut steers Prolog's search and has no logical meaning, so it is not read.".into(),
        _ => {
            expect_known(parser.text, &[token])?;
            format!("An atom is expected here. {FORM}")
        }
    };
    Err(token.fault(message))
}
