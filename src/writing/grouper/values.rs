//! A formula as a piece, which is a value where a literal is said to be true or false.

use super::{ARROWS, Class, Form, Grouper, Kind, is_among};
use crate::writing::words::{COPULAS, truth_value};

impl Grouper<'_> {
    /// Adds the formula between these tokens, and gives the place after it and its value.
    pub(super) fn take_formula(&mut self, start: usize, end: usize) -> usize {
        let has = |is_it: &dyn Fn(usize) -> bool| (start..end).any(is_it);
        let is_math = has(&|at| match self.class(at) {
            Class::Operand => true,
            Class::Word | Class::Number if is_among(self.spelt(at), "true false 0 1") && at > start => {
                self.spelt(at - 1) != "^"
            }
            Class::Number => self.has_numbered_atoms && (at == start || self.spelt(at - 1) != "^"),
            Class::Infix => self.spelt(at) != "^",
            Class::Sign(Kind::Open) => self.spelt(at) == "{" || self.is(at + 1, Kind::Close),
            _ => false,
        });
        let is_literal =
            (start..end - 1).all(|at| self.class(at) == Class::Not) && self.spelt(end - 1) != "□";
        let is_plural = is_among(self.spelt(end), "are both all");
        let is_list = (start..end).all(|at| self.class(at) == Class::Operand || self.spelt(at) == "and");
        match self.value_after(end).filter(|_| is_literal || (is_list && is_plural)) {
            Some((value, after)) if is_math || self.is(end, Kind::Equal) => {
                self.share_value(value, is_plural);
                let members: Vec<usize> =
                    (start..end).filter(|&at| is_literal || self.class(at) == Class::Operand).collect();
                for member in members.chunks(if is_literal { end - start } else { 1 }) {
                    self.push(Form::Value(value), member[0]..member[member.len() - 1] + 1);
                }
                after
            }
            _ => self.push(if is_math { Form::Math } else { Form::Name }, start..end),
        }
    }

    /// `I(p) = 1`, `F[p/⊤]`, or the start of `F|p=1 = q`.
    pub(super) fn valuation_of_atom(&mut self, at: usize) -> Option<usize> {
        let is_further = matches!(self.last_form(), Some(Form::Value(_)))
            && self.spelt(at) == "["
            && self.touches_next(at - 1);
        let open = if is_further { at } else { at + 1 };
        let follows_name = is_further || (self.class(at) == Class::Name && self.touches_next(at));
        if follows_name && self.spelt(open) == "[" && self.class(open + 1) == Class::Operand {
            let (value, end) =
                self.value_after(open + 2).filter(|&(_, end)| self.partners[open] == Some(end))?;
            self.push(Form::Value(value), open + 1..open + 2);
            return Some(end + 1);
        }
        if self.class(at) == Class::Name && self.spelt(at + 1) == "|" && self.class(at + 2) == Class::Operand
        {
            let goes_on =
                |end: usize| [Kind::Equal, Kind::Comma, Kind::Colon].iter().any(|&kind| self.is(end, kind));
            let (value, end) = self.value_after(at + 3).filter(|&(_, end)| goes_on(end))?;
            self.push(Form::Value(value), at + 2..at + 3);
            return Some(end);
        }
        let is_applied =
            self.touches_next(at) && self.spelt(at + 1) == "(" && self.partners[at + 1] == Some(at + 3);
        let is_function = matches!(self.class(at), Class::Name | Class::Word | Class::Operand)
            && self.class(at + 2) == Class::Operand;
        let (value, end) =
            self.value_after(at + 4).filter(|_| is_applied && is_function && self.is(at + 4, Kind::Equal))?;
        self.push(Form::Value(value), at + 2..at + 3);
        Some(end)
    }

    /// The value in `= 1`, `is true` or `must be false`, and the place after it.
    fn value_after(&self, start: usize) -> Option<(bool, usize)> {
        let is_sign = self.is(start, Kind::Equal)
            || self.is(start, Kind::Slash)
            || matches!(self.spelt(start), "←" | "<-");
        let is_colon = self.is(start, Kind::Colon) && self.class(start + 1) != Class::Name;
        let is_copula = |at: &usize| self.class(*at) == Class::Word && is_among(self.spelt(*at), COPULAS);
        let at = start + if is_sign || is_colon { 1 } else { (start..).take_while(is_copula).count() };
        let is_atom = self.class(at) == Class::Operand && !["T", "F", "⊤", "⊥"].contains(&self.spelt(at));
        let is_plain =
            (at > start && !(is_colon && self.class(at) == Class::Operand)) || self.class(at) == Class::Word;
        let goes_on = self.is_sign(at + 1)
            && self.class(at + 1) == Class::Infix
            && !ARROWS.contains(&self.spelt(at + 1))
            && self.operand_end(at + 2).is_some_and(|end| !self.is(end, Kind::Equal));
        Some((truth_value(self.spelt(at)).filter(|_| is_plain && !is_atom && !goes_on)?, at + 1))
    }

    /// In `p = q = 1` and `p, q are true`, the value is that of the atoms before too.
    fn share_value(&mut self, value: bool, is_plural: bool) {
        let joint = if is_plural { Form::Comma } else { Form::Equal };
        let mut end = self.pieces.len();
        while let [.., atom, sign] = &mut self.pieces[..end]
            && sign.form == joint
            && atom.form == Form::Math
            && !self.text[atom.span.clone()].contains([' ', '{'])
        {
            (atom.form, sign.form) = (Form::Value(value), Form::Comma);
            end -= 2;
        }
    }
}
