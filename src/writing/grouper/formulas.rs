//! Finds where a formula ends.
//!
//! Invariant: a connective between two operands is never a place to cut, whatever the operands are. A formula with a
//! slip in it stays whole, so that the slip is reported.

use super::{ARROWS, Class, Form, Grouper, Kind, Piece, SAME_AS, is_among};
use crate::writing::words::{OUTCOMES, is_known};

impl Grouper<'_> {
    /// Where the operand ends that starts here, with its negations and primes.
    pub(super) fn operand_end(&self, start: usize) -> Option<usize> {
        let mut at = start;
        // A sign that is not known may be a negation.
        while self.class(at) == Class::Not
            || (self.is(at, Kind::Unknown) && self.touches_next(at) && !"@‖".contains(self.spelt(at)))
        {
            at += 1;
        }
        let is_call = self.spelt(at + 1) == "(" && self.touches_next(at);
        let mut end = match self.class(at) {
            Class::Infix | Class::Word
                if is_call && is_among(self.spelt(at), "if ite and or xor implies") =>
            {
                self.partners[at + 1]? + 1
            }
            Class::Operand | Class::Name => at + 1,
            Class::Sign(Kind::Open) => self.partners[at].unwrap_or(self.lexemes.len() - 2) + 1,
            Class::Number if self.has_numbered_atoms && self.spelt(at).starts_with(char::is_numeric) => {
                at + 1
            }
            Class::Word | Class::Number
                if at > start && self.is_sign(at - 1) && self.touches_next(at - 1) =>
            {
                at + 1
            }
            Class::Word if at > start && is_among(self.spelt(at), "true false") && self.is_sign(at - 1) => {
                at + 1
            }
            _ => return None,
        };
        while self.is(end, Kind::Prime) {
            end += 1;
        }
        Some(end)
    }

    /// As `operand_end`, after the connective at this place: there a word or a number is an operand too, as a rule.
    fn right_operand_end(&self, sign: usize) -> Option<usize> {
        // A long formula goes on in the next cell.
        let at = (sign + 1..).find(|&at| !self.is(at, Kind::LineEnd))?;
        let (word, is_arrow) = (self.spelt(at), ARROWS.contains(&self.spelt(sign)));
        let is_value = is_among(word, "true false 0 1") || (is_among(word, "t f") && !self.is_sign(sign));
        let is_set = matches!(word, "{" | "□");
        match self.class(at) {
            _ if is_set && (is_arrow || !self.is_sign(sign) || self.spelt(sign) == "||") => None,
            Class::Name if self.spelt(sign) == "||" => None,
            // Beside ∨ and ∧, a bar sets a remark off.
            Class::Word if self.spelt(sign) == "|" && self.text.contains(['∨', '∧']) => None,
            Class::Number if ["<-", "←"].contains(&self.spelt(sign)) && !self.has_numbered_atoms => None,
            Class::Sign(Kind::Open)
                if is_arrow && self.partners[at].is_some_and(|close| self.has_prose(at, close)) =>
            {
                None
            }
            // In `p × (2, 4)`, the cross closes a branch.
            Class::Sign(Kind::Open)
                if self.class(at + 1) == Class::Number && self.is(at + 2, Kind::Comma) =>
            {
                None
            }
            Class::Word | Class::Number if is_value && !self.is(at + 1, Kind::Dot) => Some(at + 1),
            Class::Number if self.is(at + 1, Kind::Dot) || !self.is_sign(sign) => None,
            Class::Word if is_among(word, OUTCOMES) || (is_arrow && self.class(at + 1) == Class::Word) => {
                None
            }
            Class::Word if !self.is_sign(sign) => {
                (self.is(at + 1, Kind::End) && !is_known(word) && self.operand_end(at).is_none())
                    .then_some(at + 1)
            }
            Class::Word | Class::Number => self.operand_end(at).or(Some(at + 1)),
            _ => self.operand_end(at),
        }
    }

    /// Where the first operand of a formula ends. A word or a number is one only before a connective.
    fn left_operand_end(&self, at: usize) -> Option<usize> {
        let (word, sign) = (self.spelt(at), self.spelt(at + 1));
        let is_dash = word == "-"
            && !self.touches_next(at)
            && !self.pieces.is_empty()
            && self.last_form() != Some(Form::Comma);
        let is_joined = || {
            self.class(at + 1) == Class::Infix && self.is_sign(at + 1) && self.operand_end(at + 2).is_some()
        };
        let is_introduced = self.last_form() == Some(Form::Word);
        match self.class(at) {
            _ if is_dash || (word == "-" && self.spelt(at + 1) == "-" && !self.pieces.is_empty()) => None,
            Class::Number if self.has_numbered_atoms && ["∨", "|"].contains(&sign) && is_joined() => {
                Some(at + 1)
            }
            Class::Number if self.brackets.last().is_some_and(|bracket| bracket.1) => None,
            Class::Number
                if self.has_numbered_atoms && self.pieces.iter().any(Piece::is_math) && is_introduced =>
            {
                None
            }
            Class::Word | Class::Number if is_among(word, "true false 0 1") && is_joined() => Some(at + 1),
            Class::Word if sign == "^" && self.touches_next(at) => Some(at + 1),
            Class::Word if !is_known(word) && !SAME_AS.contains(&sign) && sign != "⇒" && is_joined() => {
                (!is_introduced).then_some(at + 1)
            }
            _ => self.operand_end(at),
        }
    }

    /// Where the formula ends that starts here, if one does.
    pub(super) fn formula_end(&self, start: usize) -> Option<usize> {
        let mut end = self.left_operand_end(start)?;
        loop {
            let sign = (end..).find(|&at| !self.is(at, Kind::LineEnd))?;
            let follows_set = self.spelt(end - 1) == "}" && self.spelt(start) == "{";
            let is_arrow = ARROWS.contains(&self.spelt(sign));
            let is_tight_dot =
                self.is(sign, Kind::Dot) && self.touches_next(end - 1) == self.touches_next(sign);
            let is_strange = self.is(sign, Kind::Unknown) && !"@‖✗✓✔".contains(self.spelt(sign));
            let next = match self.class(sign) {
                Class::Infix
                    if follows_set && (is_arrow || !self.is_sign(sign) || self.spelt(sign) == "+") =>
                {
                    None
                }
                // Beside ∧ and ∨, "and" joins two things that are said.
                Class::Infix
                    if self.spelt(sign) == "and" && (self.text.contains('∧') || self.has_loose_or(start)) =>
                {
                    None
                }
                _ if follows_set && self.spelt(sign) == "⊗" => None,
                Class::Infix => self.right_operand_end(sign).or(self.dangles(sign).then_some(sign + 1)),
                _ if sign > end => None,
                _ if is_tight_dot || is_strange => {
                    self.operand_end(sign + 1).filter(|_| self.class(end - 1) != Class::Number)
                }
                Class::Sign(Kind::Close) if self.brackets.is_empty() => Some(end + 1),
                _ if self.is_next_factor(start, end) => self.operand_end(end),
                _ => None,
            };
            match next {
                Some(next) => end = next,
                None => return Some(end),
            }
        }
    }

    /// Whether an ∨ follows outside all brackets.
    fn has_loose_or(&self, start: usize) -> bool {
        let next =
            |&at: &usize| Some(self.partners[at].unwrap_or(at) + 1).filter(|&next| next < self.lexemes.len());
        std::iter::successors(Some(start), next).any(|at| self.spelt(at) == "∨")
    }

    /// Whether the connective lacks its right operand, and is no sign that leads on to something else.
    fn dangles(&self, sign: usize) -> bool {
        let spelling = self.spelt(sign);
        let leads_on = SAME_AS.contains(&spelling) || ["⇒", "=>", "==>", "×", "*", "⊙"].contains(&spelling);
        let is_last = self.is(sign + 1, Kind::End) || self.class(sign + 1) == Class::Infix;
        self.is_sign(sign) && !leads_on && is_last
    }

    /// Whether an operand follows with no connective: in a product, or in a clause of DIMACS.
    fn is_next_factor(&self, start: usize, end: usize) -> bool {
        let is_remark = self.partners[end].is_some_and(|close| {
            self.has_prose(end, close) || !(end..close).any(|at| self.class(at) == Class::Operand)
        });
        let is_numeral =
            |at: usize| self.class(at) == Class::Number && self.spelt(at).starts_with(char::is_numeric);
        // In a trail, each number is a literal by itself.
        let are_numerals = !self.text.contains(['^', '‖'])
            && !self.text.contains("|| F")
            && is_numeral(end - 1)
            && (is_numeral(end) || (self.spelt(end) == "-" && is_numeral(end + 1)));
        let is_sum = self.text.contains('+') && self.class(end) != Class::Number && self.spelt(end) != "-";
        let are_sets = self.spelt(end) == "{" || self.spelt(start) == "{";
        !is_remark
            && !are_sets
            && ((are_numerals && self.has_numbered_atoms) || is_sum || self.touches_next(end - 1))
    }
}
