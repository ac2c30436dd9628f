//! Tells a bracket that is an operand from one that holds a remark, or a set of clauses.

use super::{Class, Form, Grouper, Kind, Piece, SAME_AS};
use crate::writing::words::{is_known, truth_value};

impl Grouper<'_> {
    /// `{{a}, {b}}`, `{□}` or `{a ∨ b, ¬c}`.
    pub(super) fn holds_clauses(&self, open: usize, close: usize) -> bool {
        let is_inner = |at: usize| {
            matches!(self.spelt(at), "{" | "□") || (self.spelt(at), self.spelt(open)) == ("[", "[")
        };
        let (mut at, mut has_comma, mut is_compound) = (open + 1, false, false);
        while at < close {
            has_comma |= self.is(at, Kind::Comma);
            is_compound |= self.is_sign(at) && self.class(at) == Class::Infix && self.spelt(at) != "^"
                || self.spelt(at) == "(";
            at = self.partners[at].unwrap_or(at) + 1;
        }
        let is_beside_claim = self.spelt(open) != "{" && self.pieces.last().is_some_and(Piece::is_math);
        let is_list = is_inner(open + 1) || (self.spelt(open) == "{" && has_comma && is_compound);
        is_list && !is_beside_claim && !self.has_prose(open, close)
    }

    /// Whether some word in the bracket is no operand of a connective.
    pub(super) fn has_prose(&self, open: usize, close: usize) -> bool {
        let is_prose = |at: usize| {
            let is_operand = self.is_sign(at - 1) || self.class(at + 1) == Class::Infix;
            let is_loose = !is_operand || self.class(at + 1) == Class::Word || is_known(self.spelt(at));
            self.class(at) == Class::Word && is_loose && truth_value(self.spelt(at)).is_none()
        };
        (open + 1..close).any(is_prose)
    }

    /// Whether the bracket is a remark, and no operand. One that follows a connective is not asked about.
    pub(super) fn is_aside(&self, open: usize, close: usize) -> bool {
        let has = |class: Class| (open + 1..close).any(|at| self.class(at) == class);
        let follows_claim = self.pieces.last().is_some_and(|last| {
            last.is_math()
                || matches!(last.form, Form::SetClose | Form::Name)
                || (last.form == Form::Number && self.pieces.iter().any(Piece::is_math))
                || (last.is_aside && self.brackets.is_empty())
        });
        let is_operand = self.is_sign(close + 1)
            && self.class(close + 1) == Class::Infix
            && self.operand_end(close + 2).is_some()
            || self.is(close + 1, Kind::Prime);
        let is_next_clause = open > 0
            && self.spelt(open - 1) == self.spelt(close)
            && !self.pieces.last().is_some_and(|last| last.is_aside);
        let has_same_as = (open..close).any(|at| SAME_AS.contains(&self.spelt(at)));
        match self.spelt(open) {
            _ if close == open + 1 => false,
            // `= { p ∧ ¬p ≡ ⊥ }` gives the law between two lines.
            "{" if self.pieces.len() == 1 && self.last_form() == Some(Form::Equal) && has_same_as => true,
            "{" => self.has_prose(open, close) && !has(Class::Operand),
            _ if self.has_prose(open, close) || (open..close).any(|at| self.names_signed_rule(at)) => true,
            // `(x1)` by itself is a clause of one helper.
            _ if self.pieces.is_empty()
                && close + 2 == self.lexemes.len()
                && has(Class::Name)
                && close < open + 4 =>
            {
                has(Class::Number)
            }
            // `(eliminate →)` and `(→ E)` only speak of a connective.
            _ if !has(Class::Operand)
                && (self.class(open + 1) == Class::Infix || self.is_sign(close - 1)) =>
            {
                true
            }
            _ if !has(Class::Operand) && !has(Class::Name) && !has(Class::Word) => {
                follows_claim || !(self.has_numbered_atoms || (is_operand && has(Class::Infix)))
            }
            // `Res(p ∨ q, C2, p)`.
            _ if open > 0
                && self.spelt(open - 1) == "Res"
                && has(Class::Number)
                && !self.has_numbered_atoms =>
            {
                true
            }
            // `Res(1, 2, p)`.
            _ if self.class(open + 1) == Class::Number
                && self.is(open + 2, Kind::Comma)
                && !self.has_numbered_atoms =>
            {
                true
            }
            // A law, in letters of its own.
            _ if !has(Class::Operand) && follows_claim && has_same_as => true,
            _ if !has(Class::Operand) => {
                !is_operand && (open..close).all(|at| self.class(at) != Class::Infix || self.spelt(at) == "+")
            }
            _ => {
                follows_claim
                    && !is_operand
                    && (!is_next_clause || has(Class::Number))
                    && self.last_form() != Some(Form::Name)
            }
        }
    }
}
