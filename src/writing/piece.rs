//! The parts of a row: formulas, values, numbers, words and the signs between them.

use std::cell::Cell;
use std::ops::Range;

/// What a piece is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Form {
    /// A formula, a clause or a literal.
    Math,
    /// A literal, which is said to have this value.
    Value(bool),
    /// The like of a formula, with no atom of the problem in it: `S`, `Res^1`, `¬n4`.
    Name,
    Number,
    Word,
    Comma,
    /// A semicolon or a full stop.
    Stop,
    Colon,
    Equal,
    /// An arrow or a turnstile that is no connective here.
    Yields,
    Union,
    /// The braces around a set of clauses.
    SetOpen,
    SetClose,
    /// Between two cells of a table.
    Cell,
    /// A dash, a bracket or a connective that is only spoken of.
    Mark,
}

/// What a piece is for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    Claim,
    Reason,
    /// A further literal of the clause that is claimed.
    Member,
    /// A method has found that it says nothing that can be checked.
    PassedOver,
}

/// A part of a row. Judging changes what is in its cells.
#[derive(Clone, Debug)]
pub struct Piece {
    pub form: Form,
    pub span: Range<usize>,
    /// Of a word that the glossary has.
    pub gloss: Option<&'static str>,
    /// It stands in a bracket beside the claims.
    pub is_aside: bool,
    pub role: Cell<Role>,
    /// A method has read it.
    pub is_taken: Cell<bool>,
}

impl Piece {
    /// Whether it can be what a step says.
    pub fn is_math(&self) -> bool {
        matches!(self.form, Form::Math | Form::Value(_))
    }

    /// Whether it is still to be read.
    pub fn is_open(&self) -> bool {
        !self.is_taken.get() && self.role.get() != Role::PassedOver
    }

    /// Whether it is what a step says.
    pub fn is_claim(&self) -> bool {
        self.is_math() && self.role.get() == Role::Claim
    }
}
