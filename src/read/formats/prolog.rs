//! Ground Prolog: `h :- b1, b2.`, facts, and a query `?- goal.`

use crate::logic::{Connective, Formula, Node};
use crate::read::build::Builder;
use crate::read::error::quoted;
use crate::read::expression::Parser;
use crate::read::guess::{Guess, Odds};
use crate::read::token::{Kind, Token};
use crate::read::yard::Code;
use crate::read::{Fault, Notes, Parsed};

pub const NOTATION: &str = "a Prolog program";

/// Whether the text looks like a Prolog program.
pub fn recognises(text: &str, tokens: &[Token]) -> bool {
    let is_neck = |token: &Token| token.text(text) == ":-";
    let is_prolog = |token: &Token| {
        is_neck(token)
            || matches!(token.kind, Kind::Name | Kind::Comma | Kind::Dot | Kind::LineEnd | Kind::End)
    };
    let has = |kind| tokens.iter().any(|token| token.kind == kind);
    let is_rule_with_list =
        rule_before_separator(tokens).is_some_and(|arrow| is_neck(&arrow) || has(Kind::Dot));
    let is_fact =
        |pair: &[Token]| pair[1].kind != Kind::Dot || !pair[0].text(text).starts_with(char::is_numeric);
    let ends_in_dot =
        tokens.iter().rev().skip(1).find(|token| token.kind != Kind::LineEnd).map(|token| token.kind)
            == Some(Kind::Dot);
    // A comma means "and" in a rule's body, so a rule beside a comma must never be read as a list of formulas.
    has(Kind::Query)
        || is_rule_with_list
        || (tokens.iter().any(is_neck) && has(Kind::Comma))
        || (tokens.iter().all(is_prolog)
            && ends_in_dot
            && !has(Kind::Comma)
            && tokens.windows(2).all(is_fact))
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
    crate::read::lexer::expect_known(text, &tokens)?;
    let mut program = Program { parser: Parser::new(text, tokens, notes), builder: Builder::default() };
    let mut goal = None;
    loop {
        program.parser.skip_line_ends();
        if program.parser.peek(0).kind == Kind::End {
            return Ok((program.builder.finish(goal), NOTATION));
        }
        match program.parser.take(Kind::Query) {
            Some(query) if goal.is_some() => return Err(query.fault("Ask one query at a time.")),
            Some(_) => goal = Some(program.body()?),
            None => program.clause()?,
        }
        let end = program.parser.next();
        if end.kind == Kind::Semicolon {
            return Err(end.fault("A rule with “;” is no Horn clause. Write a rule for each alternative."));
        }
        if !matches!(end.kind, Kind::Dot | Kind::LineEnd | Kind::End) {
            return Err(end.fault("A full stop is due here. A Prolog rule has the form “h :- b1, b2.”"));
        }
    }
}

struct Program<'a> {
    parser: Parser<'a>,
    builder: Builder<'a>,
}

impl Program<'_> {
    fn clause(&mut self) -> Result<(), Fault> {
        let head = match self.parser.peek(0).kind {
            Kind::ImpliedBy => self.builder.formulas.add(Node::Constant(false)),
            _ => self.atom()?,
        };
        self.continue_before(Kind::ImpliedBy);
        let formula = match self.parser.take(Kind::ImpliedBy) {
            Some(_) => {
                let body = self.body()?;
                self.builder.formulas.add(Node::Binary(Connective::Implies, body, head))
            }
            None => head,
        };
        self.builder.add_premise(formula);
        Ok(())
    }

    /// Skips line ends if `kind` comes after them.
    fn continue_before(&mut self, kind: Kind) {
        let line_ends = (0..).take_while(|&ahead| self.parser.peek(ahead).kind == Kind::LineEnd).count();
        if self.parser.peek(line_ends).kind == kind {
            self.parser.at += line_ends;
        }
    }

    fn body(&mut self) -> Result<Formula, Fault> {
        let mut atoms = Vec::new();
        loop {
            self.parser.skip_line_ends();
            atoms.push(self.atom()?);
            self.continue_before(Kind::Comma);
            if self.parser.take(Kind::Comma).is_none() {
                return Ok(self.builder.formulas.join(Connective::And, &atoms));
            }
        }
    }

    fn atom(&mut self) -> Result<Formula, Fault> {
        let (token, text) = (self.parser.next(), self.parser.text);
        let mut arguments = token.text(text).split(['(', ',', ')']).skip(1).map(str::trim);
        if let Some(variable) =
            arguments.find(|term| term.starts_with(|c: char| c.is_uppercase() || c == '_'))
        {
            let message = format!(
                "{} is a Prolog variable, and only ground programs are read. Write out its instances, \
                 or use “domain” and “forall”.",
                quoted(variable)
            );
            return Err(Fault::at(text, variable, message));
        }
        match token.kind {
            Kind::Name => self.builder.build(text, &[Code::Atom(token)]),
            Kind::Constant(value) => self.builder.build(text, &[Code::Constant(value)]),
            _ => Err(token.fault("An atom is expected here. A Prolog rule has the form “h :- b1, b2.”")),
        }
    }
}
