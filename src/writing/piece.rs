//! Groups a row's tokens into pieces: formulas, values, numbers, words and the signs between them.
//!
//! Invariant: a connective between two operands is never a place to cut, whatever the operands are. A formula with a
//! slip in it stays whole, so that the slip is reported.

use super::lexeme::{Class, Lexeme};
use super::words::{COPULAS, OUTCOMES, is_known, truth_value};
use crate::read::{Kind, is_among};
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

    fn spelt(&self, at: usize) -> &str {
        self.lexemes.get(at).map_or("", |lexeme| &self.text[lexeme.span.clone()])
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
        if let Some(close) = self.partners[at] {
            let is_set = self.holds_clauses(at, close);
            if is_set || self.is_aside(at, close) {
                self.brackets.push((close, !is_set));
                return self.push(if is_set { Form::SetOpen } else { Form::Mark }, at..at + 1);
            }
        }
        if let Some(end) = self.valuation_of_atom(at) {
            return end;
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
            _ if spelling.starts_with(char::is_alphabetic) || spelling == "×" => Form::Word,
            _ => Form::Mark,
        }
    }

    /// `{{a}, {b}}`, `{□}` or `{a ∨ b, ¬c}`.
    fn holds_clauses(&self, open: usize, close: usize) -> bool {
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
    fn has_prose(&self, open: usize, close: usize) -> bool {
        let is_prose = |at: usize| {
            let is_operand = self.is_sign(at - 1) || self.class(at + 1) == Class::Infix;
            let is_loose = !is_operand || self.class(at + 1) == Class::Word || is_known(self.spelt(at));
            self.class(at) == Class::Word && is_loose && truth_value(self.spelt(at)).is_none()
        };
        (open + 1..close).any(is_prose)
    }

    /// Whether the bracket is a remark, and no operand. One that follows a connective is not asked about.
    fn is_aside(&self, open: usize, close: usize) -> bool {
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
        match self.spelt(open) {
            _ if close == open + 1 => false,
            "{" => self.has_prose(open, close) && !has(Class::Operand),
            _ if self.has_prose(open, close) => true,
            // `(eliminate →)` and `(→ E)` only speak of a connective.
            _ if !has(Class::Operand)
                && (self.class(open + 1) == Class::Infix || self.is_sign(close - 1)) =>
            {
                true
            }
            _ if !has(Class::Operand) && !has(Class::Name) && !has(Class::Word) => {
                follows_claim || !(self.has_numbered_atoms || (is_operand && has(Class::Infix)))
            }
            // `Res(1, 2, p)`.
            _ if self.class(open + 1) == Class::Number
                && self.is(open + 2, Kind::Comma)
                && !self.has_numbered_atoms =>
            {
                true
            }
            // A law, in letters of its own.
            _ if !has(Class::Operand)
                && follows_claim
                && (open..close).any(|at| SAME_AS.contains(&self.spelt(at))) =>
            {
                true
            }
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

    /// Where the operand ends that starts here, with its negations and primes.
    fn operand_end(&self, start: usize) -> Option<usize> {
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
    fn formula_end(&self, start: usize) -> Option<usize> {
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
        let leads_on = SAME_AS.contains(&spelling) || ["⇒", "=>", "==>", "×", "*"].contains(&spelling);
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
        let are_numerals =
            is_numeral(end - 1) && (is_numeral(end) || (self.spelt(end) == "-" && is_numeral(end + 1)));
        let is_sum = self.text.contains('+') && self.class(end) != Class::Number && self.spelt(end) != "-";
        let are_sets = self.spelt(end) == "{" || self.spelt(start) == "{";
        !is_remark
            && !are_sets
            && ((are_numerals && self.has_numbered_atoms) || is_sum || self.touches_next(end - 1))
    }

    fn take_formula(&mut self, start: usize, end: usize) -> usize {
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

    /// `I(p) = 1`.
    fn valuation_of_atom(&mut self, at: usize) -> Option<usize> {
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
