//! Lists of formulas and clause sets, with labels, a domain and a goal.

use super::build::Builder;
use super::error::quoted;
use super::expression::Parser;
use super::groups::Groups;
use super::lexer::expect_known;
use super::token::{Kind, Token, is_separator, starts_operand};
use super::{Fault, Notation, Notes, Parsed, shorthand};
use crate::logic::{Connective, Formula, Premise};

/// Reads formulas and clause sets, and any goal after a turnstile.
pub fn read(text: &str, tokens: Vec<Token>, notation: Notation, notes: &mut Notes) -> Result<Parsed, Fault> {
    let tokens = shorthand::resolve(text, tokens, notation, notes)?;
    expect_known(text, &tokens)?;
    let partners = Groups::of(text, &tokens)?;
    let parser = Parser::new(text, tokens, notes);
    let mut reader =
        Reader { parser, partners, builder: Builder::default(), notation, groups: 0, formula_group: None };
    reader.domain()?;
    reader.list()?;
    let goal = reader.goal()?;
    let Reader { mut parser, builder, groups, formula_group, .. } = reader;
    match builder.premises.as_slice() {
        [] if goal.is_none() => {
            return Err(parser.peek(0).fault("There is no formula yet. Try “(A | B) & ~A”."));
        }
        [only]
            if only.is_set
                && groups == 1
                && notation == Notation::Guessed
                && builder.formulas.as_literal(only.formula).is_none() =>
        {
            let brace = parser
                .tokens
                .iter()
                .copied()
                .find(|token| token.kind == Kind::Open)
                .unwrap_or(parser.peek(0));
            parser.notes.warn(brace.fault(
                "One group of literals was read as one clause. For separate premises, leave out the braces.",
            ));
        }
        _ => {}
    }
    if let Some(brace) = formula_group.filter(|_| builder.premises.iter().any(|premise| premise.is_set)) {
        parser.notes.warn(brace.fault(
            "This group holds a connective, so it was read as separate premises and not as a clause.",
        ));
    }
    let notation = match builder.premises.iter().filter(|premise| premise.is_set).count() {
        _ if !builder.domain.is_empty() => "formulas over a finite domain",
        sets if sets > 0 && sets == builder.premises.len() => "a clause set",
        _ => "formulas",
    };
    Ok((builder.finish(goal), notation))
}

struct Reader<'a> {
    parser: Parser<'a>,
    partners: Groups<'a>,
    builder: Builder<'a>,
    notation: Notation,
    groups: usize,
    /// The first group that holds formulas, and so is no clause.
    formula_group: Option<Token>,
}

impl Reader<'_> {
    fn domain(&mut self) -> Result<(), Fault> {
        let parser = &mut self.parser;
        let is_element = |token: Token| matches!(token.kind, Kind::Name | Kind::Constant(_));
        parser.skip_line_ends();
        if !parser.peek(0).text(parser.text).eq_ignore_ascii_case("domain") || !is_element(parser.peek(1)) {
            return Ok(());
        }
        parser.next();
        loop {
            let element = parser.next();
            let name = element.text(parser.text);
            if !is_element(element) || name.contains('(') {
                return Err(element.fault("An element's name is expected here, as in “domain a, b, c”."));
            }
            if !self.builder.elements.insert(name) {
                return Err(element.fault(format!("{} is in the domain already.", quoted(name))));
            }
            self.builder.domain.push(name);
            if parser.take(Kind::Comma).is_none() {
                return self.end_of_item();
            }
        }
    }

    fn skip_separators(&mut self) {
        while is_separator(self.parser.peek(0).kind) {
            self.parser.next();
        }
    }

    fn formula(&mut self) -> Result<Formula, Fault> {
        let code = self.parser.formula()?;
        let formula = self.builder.build(self.parser.text, &code)?;
        self.end_of_item()?;
        Ok(formula)
    }

    fn end_of_item(&mut self) -> Result<(), Fault> {
        let token = self.parser.peek(0);
        match token.kind {
            Kind::Dot if matches!(self.parser.peek(1).kind, Kind::LineEnd | Kind::End) => {
                self.parser.next();
                Ok(())
            }
            Kind::Close | Kind::Turnstile | Kind::End => Ok(()),
            kind if is_separator(kind) => Ok(()),
            Kind::Equal => Err(token.fault("= is no connective. For “if and only if”, write <->.")),
            _ => {
                let found = quoted(token.text(self.parser.text));
                Err(token.fault(format!("{found} cannot stand here. A connective or a new line is due.")))
            }
        }
    }

    /// Reads premises up to the goal. Braces around several of them only group.
    fn list(&mut self) -> Result<(), Fault> {
        let mut open_sets = 0;
        loop {
            self.skip_separators();
            match self.parser.peek(0).kind {
                Kind::End | Kind::Turnstile if open_sets == 0 => return Ok(()),
                Kind::Close if open_sets > 0 => {
                    self.parser.next();
                    open_sets -= 1;
                    continue;
                }
                _ => {}
            }
            let label = self.label();
            let is_group = self.is_group(self.parser.at);
            let is_set = is_group
                && self.notation != Notation::Formulas
                && (open_sets > 0 || self.partners.holds_only_literals(&self.parser.tokens, self.parser.at));
            if is_group {
                self.groups += 1;
            }
            if is_group && !is_set {
                let brace = self.parser.next();
                if !self.is_group(self.parser.at)
                    && self.parser.peek(1).kind != Kind::Equal
                    && self.parser.peek(0).kind != Kind::LineEnd
                {
                    self.formula_group.get_or_insert(brace);
                }
                open_sets += 1;
                continue;
            }
            let is_box =
                self.parser.peek(0).kind == Kind::EmptyClause && is_separator(self.parser.peek(1).kind);
            let formula = if is_set { self.clause()? } else { self.formula()? };
            self.builder.premises.push(Premise { formula, label, is_set: is_set || is_box });
        }
    }

    fn label(&mut self) -> Option<String> {
        let parser = &mut self.parser;
        let [first, second, third] = [0, 1, 2].map(|ahead| parser.peek(ahead));
        let text = |token: Token| token.text(parser.text);
        let is_word = first.kind == Kind::Name && !self.builder.elements.contains(text(first));
        let (label, length) = match second.kind {
            _ if first.kind == Kind::Label => (first, 1),
            Kind::Colon | Kind::Equal if is_word && starts_operand(third.kind) => (first, 2),
            _ => return None,
        };
        let label = text(label).to_string();

        parser.at += length;
        Some(label)
    }

    fn is_group(&self, index: usize) -> bool {
        self.partners.opens_group(&self.parser.tokens, index)
    }

    fn clause(&mut self) -> Result<Formula, Fault> {
        self.parser.next();
        let mut disjuncts = Vec::new();
        loop {
            self.skip_separators();
            if self.parser.take(Kind::Close).is_some() {
                return Ok(self.builder.formulas.join(Connective::Or, &disjuncts));
            }
            if self.is_group(self.parser.at) {
                return Err(self.parser.peek(0).fault("A clause holds literals, not further sets."));
            }
            disjuncts.push(self.formula()?);
        }
    }

    fn goal(&mut self) -> Result<Option<Formula>, Fault> {
        let Some(turnstile) = self.parser.take(Kind::Turnstile) else {
            return Ok(None);
        };
        self.parser.skip_line_ends();
        if turnstile.text(self.parser.text).starts_with(['-', '_', '─', '='])
            && self.parser.take(Kind::Turnstile).is_none()
        {
            self.parser.notes.warn(turnstile.fault("What stands under the line was read as the goal."));
        }
        self.parser.take(Kind::Label);
        let goal = if self.is_group(self.parser.at) { self.clause()? } else { self.formula()? };
        self.skip_separators();
        match self.parser.peek(0) {
            Token { kind: Kind::End, .. } => Ok(Some(goal)),
            extra => Err(extra.fault("The goal is one formula, and comes last. Join goals with & or |.")),
        }
    }
}
