//! Lists of formulas and clause sets, with labels, a domain and a goal.

use super::build::Builder;
use super::error::quoted;
use super::expression::Parser;
use super::groups::Groups;
use super::guess::{Guess, Odds};
use super::lexer::expect_known;
use super::notes::Offer;
use super::token::{Kind, Token, is_separator, starts_operand};
use super::yard::Code;
use super::{Fault, Notation, Notes, Parsed, definitions, domain, flat_sets, limits, shorthand};
use crate::logic::{Connective, Formula, Premise};
use std::collections::{HashMap, HashSet};

/// Reads formulas and clause sets, and any goal after a turnstile.
pub fn read(
    text: &str,
    mut tokens: Vec<Token>,
    notation: Notation,
    notes: &mut Notes,
) -> Result<Parsed, Fault> {
    domain::tidy_declaration(text, &mut tokens);
    let tokens = shorthand::resolve(text, tokens, notation, notes)?;
    expect_known(text, &tokens)?;
    let groups = Groups::of(text, &tokens)?;
    let mut used = definitions::used_labels(text, &tokens, &groups);
    if used.first().is_some_and(|name| !notes.takes(Guess::Definitions, Odds::Likely, name.span())) {
        used.clear();
    }
    let has_flat_clauses =
        notation != Notation::Formulas && !flat_sets::hold_premises(text, &tokens, &groups, notation, notes);
    let mut reader = Reader {
        parser: Parser::new(text, tokens, notes),
        groups,
        builder: Builder::default(),
        has_flat_clauses,
        has_inner_clauses: notation != Notation::Formulas,
        defined: used.iter().map(|name| (name.text(text), Vec::new())).collect(),
        formula_group: None,
        laws: Vec::new(),
    };
    if domain::declare(&mut reader.parser, &mut reader.builder)? {
        reader.end_of_item()?;
    }
    let is_empty = reader.list()?;
    let goal = reader.goal()?;
    let Reader { parser, builder, formula_group, laws, .. } = reader;
    if is_empty && goal.is_none() {
        return Err(parser.peek(0).fault("There is no formula yet. Try “(A | B) & ~A”."));
    }

    let sets = builder.premises.iter().filter(|premise| premise.is_set).count();
    if let Some(brace) = formula_group.filter(|_| sets > 0) {
        let remark =
            "This group holds a connective, so it was read as separate premises and not as a clause.";
        parser.notes.warn(brace.fault(remark));
    }
    if let Some(sign) = laws.first().filter(|_| goal.is_none() && laws.len() == builder.premises.len()) {
        let remark = format!(
            "{} was read as “if and only if”, and the question is whether that can be true. \
             To see whether the two sides are equivalent, ask whether it is valid.",
            sign.text(text)
        );
        parser.notes.add(sign.fault(remark), true, Some(Offer::AskValidity));
    }
    let notation = match sets {
        _ if !builder.domain.is_empty() => "formulas over a finite domain",
        1.. if sets == builder.premises.len() => "a clause set",
        _ => "formulas",
    };
    Ok((builder.finish(goal), notation))
}

struct Reader<'a> {
    parser: Parser<'a>,
    groups: Groups<'a>,
    builder: Builder<'a>,
    /// Whether a set of literals is a clause when it stands alone, and when it stands in a set.
    has_flat_clauses: bool,
    has_inner_clauses: bool,
    /// The premises that each name stands for, once they have been read.
    defined: HashMap<&'a str, Vec<Premise>>,
    /// The first group that holds formulas, and so is no clause.
    formula_group: Option<Token>,
    /// The sign of each premise that has the form of a law.
    laws: Vec<Token>,
}

impl<'a> Reader<'a> {
    fn skip_separators(&mut self) {
        while is_separator(self.parser.peek(0).kind) {
            self.parser.next();
        }
    }

    fn formula(&mut self) -> Result<Formula, Fault> {
        let start = self.parser.at;
        self.parser.outer_equivalence = None;
        let code = self.parser.formula()?;
        let code = domain::closure(&mut self.parser, &self.builder, &code).unwrap_or(code);
        let formula = self.builder.build(self.parser.text, &code)?;
        self.laws.extend(self.law_since(start));
        self.end_of_item()?;
        Ok(formula)
    }

    /// The sign of the formula just read, if it is one with which laws are stated and its sides have something in common.
    fn law_since(&self, start: usize) -> Option<Token> {
        let Parser { text, tokens, at, .. } = &self.parser;
        let middle = self.parser.outer_equivalence?;
        let sign =
            Some(tokens[middle]).filter(|sign| matches!(sign.text(text), "≡" | "=" | "==" | "⇔" | "⊣⊢"))?;
        let (left, right) = (&tokens[start..middle], &tokens[middle + 1..*at]);
        let names: HashSet<&str> =
            left.iter().filter(|token| token.kind == Kind::Name).map(|name| name.text(text)).collect();
        let is_value = |side: &[Token]| matches!(side, [only] if only.kind != Kind::Name || matches!(only.text(text), "T" | "F"));
        let has_value = left.len() + right.len() > 2 && (is_value(left) || is_value(right));
        (has_value || right.iter().any(|token| names.contains(token.text(text)))).then_some(sign)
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
            Kind::Equal => Err(token
                .fault("With a domain, = compares elements. Between formulas, write <->.")
                .with_replacement("↔")),
            _ => {
                let found = quoted(token.text(self.parser.text));
                Err(token.fault(format!("{found} cannot stand here. A connective or a new line is due.")))
            }
        }
    }

    /// Reads premises up to the goal. True if there is not even an empty set of them.
    fn list(&mut self) -> Result<bool, Fault> {
        let mut is_empty = true;
        // The premises with no name of their own, and whether the last item only refers to named ones.
        let (mut unnamed, mut is_selection) = (Vec::new(), false);
        loop {
            self.skip_separators();
            if matches!(self.parser.peek(0).kind, Kind::End | Kind::Turnstile) {
                break;
            }
            is_empty = false;
            let (start, label) = (self.builder.premises.len(), self.label());
            if label.is_some() && self.parser.peek(0).kind == Kind::Turnstile {
                break;
            }
            let refers = self.item(label)?;
            let name =
                label.filter(|label| label.kind == Kind::Name).map(|label| label.text(self.parser.text));
            if let Some(name) = name.filter(|name| self.defined.contains_key(name)) {
                let premises = self.builder.premises.split_off(start);
                let formulas: Vec<Formula> = premises.iter().map(|premise| premise.formula).collect();
                let all = self.builder.formulas.join(Connective::And, &formulas);
                self.builder.definitions.insert(name, all);
                self.defined.insert(name, premises);
            } else if name.is_none() && !self.defined.is_empty() {
                unnamed.extend_from_slice(&self.builder.premises[start..]);
                is_selection |= refers;
            }
        }
        if is_selection
            && self.parser.peek(0).kind == Kind::Turnstile
            && unnamed.len() < self.builder.premises.len()
        {
            let remark = "What has a name and is not mentioned before ⊨ was left out of the premises.";
            self.parser.notes.warn(self.parser.peek(0).fault(remark));
            self.builder.premises = unnamed;
        }
        Ok(is_empty)
    }

    /// Reads a premise, or a set or a union of sets of them. True if one is a name that was defined.
    fn item(&mut self, mut label: Option<Token>) -> Result<bool, Fault> {
        let (mut open_sets, mut refers) = (0, false);
        loop {
            let (at, token) = (self.parser.at, self.parser.peek(0));
            let is_group = self.is_group(at);
            let is_clause = if is_group && self.holds_defined_names(at) {
                false
            } else if open_sets > 0 {
                self.has_inner_clauses
            } else {
                self.has_flat_clauses && is_group && self.groups.holds_only_literals(&self.parser.tokens, at)
            };
            if is_group && !is_clause {
                self.open_set();
                open_sets += 1;
            } else if let Some(premises) = self.reference() {
                self.parser.next();
                self.builder.premises.extend(premises);
                refers = true;
                if self.builder.premises.len() > limits::GROUND_INSTANCES {
                    return Err(token
                        .fault("With the named sets put in, the premises pass the limit of 1 million.")
                        .over_limit());
                }
            } else {
                let is_box = token.kind == Kind::EmptyClause && is_separator(self.parser.peek(1).kind);
                let formula = if is_group { self.clause()? } else { self.formula()? };
                let label = label.map(|label| label.text(self.parser.text).to_string());
                self.builder.premises.push(Premise { formula, label, is_set: is_group || is_box });
            }
            while open_sets > 0 {
                self.skip_separators();
                if self.parser.take(Kind::Close).is_none() {
                    break;
                }
                open_sets -= 1;
            }
            if open_sets == 0 && self.parser.take(Kind::Union).is_none() {
                if self.parser.peek(0).kind == Kind::Dot {
                    self.end_of_item()?;
                }
                return Ok(refers);
            }
            self.parser.skip_line_ends();
            label = self.label();
        }
    }

    fn open_set(&mut self) {
        let is_flat = self.groups.holds_only_literals(&self.parser.tokens[..], self.parser.at);
        let brace = self.parser.next();
        if !is_flat
            && !self.is_group(self.parser.at)
            && self.parser.peek(1).kind != Kind::Equal
            && self.parser.peek(0).kind != Kind::LineEnd
        {
            self.formula_group.get_or_insert(brace);
        }
    }

    /// Such a set, as in `S = {C1, C2}`, holds what they name, and is no clause.
    fn holds_defined_names(&self, open: usize) -> bool {
        let inside = &self.parser.tokens[open + 1..self.groups.partner(open)];
        let is_name = |token: &Token| self.defined.contains_key(token.text(self.parser.text));
        inside.first().is_some_and(is_name)
            && inside.iter().all(|token| is_separator(token.kind) || is_name(token))
    }

    /// The premises of a defined name that stands alone.
    fn reference(&self) -> Option<Vec<Premise>> {
        let next = self.parser.peek(1).kind;
        let is_alone = is_separator(next) || matches!(next, Kind::Close | Kind::Turnstile | Kind::End);
        self.defined.get(self.parser.peek(0).text(self.parser.text)).filter(|_| is_alone).cloned()
    }

    /// A name if the item has one, or else its number.
    fn label(&mut self) -> Option<Token> {
        let mut number = None;
        while let Some(label) = self.parser.take(Kind::Label) {
            number = number.or(Some(label));
        }
        let [name, sign, next] = [0, 1, 2].map(|ahead| self.parser.peek(ahead));
        let is_word = name.kind == Kind::Name && !self.builder.elements.contains(name.text(self.parser.text));
        let is_variable = !self.builder.domain.is_empty()
            && sign.kind == Kind::Equal
            && domain::looks_like_variable(name.text(self.parser.text));
        let starts_formula = starts_operand(next.kind)
            || matches!(next.kind, Kind::Binary(_)) && self.parser.peek(3).kind == Kind::Open;
        if is_word && !is_variable && matches!(sign.kind, Kind::Colon | Kind::Equal) && starts_formula {
            self.parser.at += 2;
            return Some(name);
        }
        number
    }

    fn is_group(&self, at: usize) -> bool {
        self.groups.opens_group(&self.parser.tokens, at)
    }

    fn clause(&mut self) -> Result<Formula, Fault> {
        let open = self.parser.next();
        if self.parser.text[open.span().start..].starts_with("[]") && self.parser.peek(1).kind == Kind::Name {
            return Err(open.fault("A connective or a new line is due after this empty clause."));
        }
        if open.text(self.parser.text) == "(" {
            self.parser.notes.mention(open.fault("A list in round brackets was read as a clause."));
        }
        let (mut disjuncts, mut all) = (Vec::new(), Vec::new());
        loop {
            self.skip_separators();
            if self.parser.take(Kind::Close).is_some() {
                break;
            }
            if self.is_group(self.parser.at) {
                return Err(self.parser.peek(0).fault("A clause holds literals, not further sets."));
            }
            let code = self.parser.formula()?;
            self.end_of_item()?;
            if self.builder.domain.is_empty() {
                disjuncts.push(self.builder.build(self.parser.text, &code)?);
            } else {
                all.push(code);
            }
        }
        // A free variable is the same one throughout its clause.
        let joints = all.iter().skip(1).map(|_| Code::Binary(Connective::Or));
        let whole: Vec<Code> = all.concat().into_iter().chain(joints).collect();
        if let Some(closed) = domain::closure(&mut self.parser, &self.builder, &whole) {
            return self.builder.build(self.parser.text, &closed);
        }
        for code in &all {
            disjuncts.push(self.builder.build(self.parser.text, code)?);
        }
        Ok(self.builder.formulas.join(Connective::Or, &disjuncts))
    }

    fn goal(&mut self) -> Result<Option<Formula>, Fault> {
        let Some(mut turnstile) = self.parser.take(Kind::Turnstile) else {
            return Ok(None);
        };
        while matches!(self.parser.peek(0).kind, Kind::LineEnd | Kind::Label | Kind::Turnstile) {
            turnstile =
                Some(self.parser.next()).filter(|next| next.kind == Kind::Turnstile).unwrap_or(turnstile);
        }
        if turnstile.text(self.parser.text).chars().all(|c| "-_─=".contains(c))
            && !turnstile.span().is_empty()
        {
            self.parser.notes.mention(turnstile.fault("What stands under the line was read as the goal."));
        }
        let goal = if self.is_group(self.parser.at) { self.clause()? } else { self.formula()? };
        self.skip_separators();
        match self.parser.peek(0) {
            Token { kind: Kind::End, .. } => Ok(Some(goal)),
            extra => Err(extra.fault("The goal is one formula, and comes last. Join goals with & or |, and leave out the steps of a proof.")),
        }
    }
}
