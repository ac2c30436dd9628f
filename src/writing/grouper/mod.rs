//! Groups a row's tokens into pieces.

mod brackets;
mod formulas;
mod values;

use super::lexeme::{Class, Lexeme};
use super::piece::{Form, Piece, Role};
use crate::read::{Kind, is_among};
use std::cell::Cell;
use std::ops::Range;

const ARROWS: [&str; 7] = ["→", "⇒", "->", "=>", "-->", "==>", ">"];
const SAME_AS: [&str; 6] = ["≡", "⇔", "<=>", "<==>", "==", "⊣⊢"];

/// The pieces of a row. With `has_numbered_atoms`, a number that no word introduces is an atom.
pub fn pieces(text: &str, lexemes: &[Lexeme], has_numbered_atoms: bool) -> Vec<Piece> {
    let mut partners = vec![None; lexemes.len()];
    let mut open = Vec::new();
    for (at, lexeme) in lexemes.iter().enumerate() {
        match lexeme.class {
            Class::Sign(Kind::Open) => open.push(at),
            Class::Sign(Kind::Close) => open.pop().into_iter().for_each(|start| partners[start] = Some(at)),
            _ => {}
        }
    }
    let mut grouper =
        Grouper { text, lexemes, partners, has_numbered_atoms, pieces: Vec::new(), brackets: Vec::new() };
    let mut at = 0;
    while at < lexemes.len() - 1 {
        at = grouper.take(at);
    }
    grouper.pieces
}

struct Grouper<'a> {
    text: &'a str,
    lexemes: &'a [Lexeme],
    /// For each bracket that opens, the one that closes it.
    partners: Vec<Option<usize>>,
    has_numbered_atoms: bool,
    pieces: Vec<Piece>,
    /// The asides and sets that are open: where each ends, and whether it is an aside.
    brackets: Vec<(usize, bool)>,
}

impl Grouper<'_> {
    fn class(&self, at: usize) -> Class {
        self.lexemes.get(at).map_or(Class::Sign(Kind::End), |lexeme| lexeme.class)
    }

    /// A word of the glossary is given as the one that it stands for.
    fn spelt(&self, at: usize) -> &str {
        self.lexemes.get(at).map_or("", |lexeme| lexeme.gloss.unwrap_or(&self.text[lexeme.span.clone()]))
    }

    fn is(&self, at: usize, kind: Kind) -> bool {
        self.class(at) == Class::Sign(kind)
    }

    fn touches_next(&self, at: usize) -> bool {
        at + 2 < self.lexemes.len() && self.lexemes[at].span.end == self.lexemes[at + 1].span.start
    }

    /// Whether the connective is written as a sign, and not as a word.
    fn is_sign(&self, at: usize) -> bool {
        matches!(self.class(at), Class::Infix | Class::Not)
            && !self.spelt(at).starts_with(char::is_alphabetic)
    }

    fn push(&mut self, form: Form, tokens: Range<usize>) -> usize {
        let span = self.lexemes[tokens.start].span.start..self.lexemes[tokens.end - 1].span.end;
        let is_aside = self.brackets.iter().any(|&(_, is_aside)| is_aside);
        self.pieces.push(Piece {
            form,
            span,
            gloss: self.lexemes[tokens.start].gloss.filter(|_| form == Form::Word),
            is_aside,
            role: Cell::new(Role::Claim),
            is_taken: Cell::new(false),
        });
        tokens.end
    }

    fn last_form(&self) -> Option<Form> {
        self.pieces.last().map(|piece| piece.form)
    }

    /// Adds the piece that starts here, and gives the place after it.
    fn take(&mut self, at: usize) -> usize {
        if let Some(&(_, is_aside)) = self.brackets.last().filter(|&&(end, _)| end == at) {
            let next = self.push(if is_aside { Form::Mark } else { Form::SetClose }, at..at + 1);
            self.brackets.pop();
            return next;
        }
        if let Some(end) = self.valuation_of_atom(at) {
            return end;
        }
        if let Some(close) = self.partners[at] {
            let is_set = self.holds_clauses(at, close);
            if is_set || self.is_aside(at, close) {
                self.brackets.push((close, !is_set));
                return self.push(if is_set { Form::SetOpen } else { Form::Mark }, at..at + 1);
            }
        }
        if self.names_signed_rule(at) {
            return self.push(Form::Word, at..at + 2);
        }
        if is_among(self.spelt(at), "empty") && self.spelt(at + 1) == "clause" {
            return self.push(Form::Math, at..at + 2);
        }
        match self.formula_end(at) {
            Some(end) => self.take_formula(at, end),
            None if self.class(at) == Class::Number => {
                // `4.1` is one label.
                let is_dotted = self.is(at + 1, Kind::Dot)
                    && self.touches_next(at + 1)
                    && self.class(at + 2) == Class::Number;
                self.push(Form::Number, at..at + if is_dotted { 3 } else { 1 })
            }
            None => self.push(self.form_alone(at), at..at + 1),
        }
    }

    /// `F→` in `T p (F→ 1)`: a sign and a connective, with no operand after them.
    fn names_signed_rule(&self, at: usize) -> bool {
        matches!((self.class(at), self.spelt(at)), (Class::Name, "T" | "F"))
            && self.is_sign(at + 1)
            && self.touches_next(at)
            && !self.has_numbered_atoms
            && self.operand_end(at + 2).is_none()
            && self.pieces.iter().any(Piece::is_math)
    }

    fn form_alone(&self, at: usize) -> Form {
        let spelling = self.spelt(at);
        match self.class(at) {
            Class::Sign(Kind::Comma) => Form::Comma,
            Class::Sign(Kind::Semicolon | Kind::Dot) => Form::Stop,
            Class::Sign(Kind::Colon) => Form::Colon,
            Class::Sign(Kind::Equal) => Form::Equal,
            Class::Sign(Kind::Turnstile) => Form::Yields,
            Class::Sign(Kind::Union) => Form::Union,
            Class::Sign(Kind::LineEnd) => Form::Cell,
            Class::Infix if ARROWS.contains(&spelling) => Form::Yields,
            Class::Infix if SAME_AS.contains(&spelling) => Form::Equal,
            Class::Sign(Kind::Unknown) | Class::Word => Form::Word,
            _ if spelling.starts_with(char::is_alphabetic) || ["×", "⊙", "||"].contains(&spelling) => {
                Form::Word
            }
            _ => Form::Mark,
        }
    }
}
