//! One formula, from tokens to postfix code.

use super::error::quoted;
use super::guess::{Guess, Odds};
use super::lexer::is_conditional;
use super::token::{Kind, Token, is_infix, starts_operand};
use super::yard::{Code, Waiting, Yard};
use super::{Fault, Notes};
use crate::logic::Connective;

pub struct Parser<'a> {
    pub text: &'a str,
    pub tokens: Vec<Token>,
    pub at: usize,
    pub notes: &'a mut Notes,
    /// The latest ↔ or = that stood in no bracket.
    pub outer_equivalence: Option<usize>,
}

/// Higher binds tighter.
fn strength(connective: Connective) -> u8 {
    match connective {
        Connective::And | Connective::Nand => 6,
        Connective::Xor => 5,
        Connective::Or | Connective::Nor => 4,
        Connective::Implies => 3,
        Connective::Iff => 2,
    }
}

/// An = between formulas is a ↔ that binds more loosely than any connective.
const EQUATION_STRENGTH: u8 = 1;
/// Python's `>>` binds more tightly than any, and groups from the left.
const SHIFT_STRENGTH: u8 = 7;

impl<'a> Parser<'a> {
    /// A parser at the first token. The last one must be `End`.
    pub fn new(text: &'a str, tokens: Vec<Token>, notes: &'a mut Notes) -> Self {
        Parser { text, tokens, at: 0, notes, outer_equivalence: None }
    }

    /// The token this far ahead, or `End`.
    #[inline(always)]
    pub fn peek(&self, ahead: usize) -> Token {
        self.tokens[(self.at + ahead).min(self.tokens.len() - 1)]
    }

    /// Takes the next token.
    pub fn next(&mut self) -> Token {
        let token = self.peek(0);
        self.at = (self.at + 1).min(self.tokens.len() - 1);
        token
    }

    /// Takes the next token if it is of this kind.
    pub fn take(&mut self, kind: Kind) -> Option<Token> {
        (self.peek(0).kind == kind).then(|| self.next())
    }

    /// Moves to the next token that is no line end.
    pub fn skip_line_ends(&mut self) {
        while self.take(Kind::LineEnd).is_some() {}
    }

    /// Reads one formula, and stops before the first token that cannot continue it.
    pub fn formula(&mut self) -> Result<Vec<Code>, Fault> {
        if self.peek(0).kind == Kind::Name && matches!(self.peek(1).kind, Kind::Comma | Kind::Close) {
            return Ok(vec![Code::Atom(self.next())]);
        }
        let mut yard = Yard::default();
        loop {
            self.operand(&mut yard)?;
            if !self.operator(&mut yard)? {
                yard.release(0);
                return Ok(yard.code);
            }
        }
    }

    fn operand(&mut self, yard: &mut Yard) -> Result<(), Fault> {
        loop {
            self.skip_line_ends();
            let is_call = self.is_call(0);
            let token = self.next();
            match token.kind {
                _ if is_call => {
                    self.next();
                    yard.open(Waiting::Call { name: token, arguments: 1 }, token)?;
                }
                Kind::Not => yard.open(Waiting::Not, token)?,
                Kind::Open => yard.open(Waiting::Bracket, token)?,
                Kind::Quantifier(connective) => self.variables(connective, yard)?,
                Kind::Name | Kind::Constant(_)
                    if matches!(self.peek(0).kind, Kind::Equal | Kind::Unequal) =>
                {
                    let (relation, other) = (self.next(), self.next());
                    yard.code.push(Code::Same(token, other));
                    if relation.kind == Kind::Unequal {
                        yard.code.push(Code::Not);
                    }
                    return Ok(());
                }
                Kind::Name | Kind::Constant(_) | Kind::EmptyClause => {
                    let is_atom = token.kind == Kind::Name;
                    let is_true = token.kind == Kind::Constant(true);
                    yard.code.push(if is_atom { Code::Atom(token) } else { Code::Constant(is_true) });
                    return Ok(());
                }
                Kind::End => return Err(token.fault("The text ends where a formula is expected.")),
                _ => {
                    let found = quoted(token.text(self.text));
                    return Err(token.fault(format!("A formula is expected here, before {found}.")));
                }
            }
        }
    }

    /// Whether `And(`, `if(` or the like stands `ahead`.
    fn is_call(&self, ahead: usize) -> bool {
        let (name, open) = (self.peek(ahead), self.peek(ahead + 1));
        if open.kind != Kind::Open {
            return false;
        }
        let word = name.text(self.text);
        let is_connective =
            matches!(name.kind, Kind::Binary(_)) && word.len() > 1 && word.starts_with(char::is_alphabetic);
        (is_connective || is_conditional(word)) && matches!(open.text(self.text), "(" | "[")
    }

    /// Whether the bracket that stands `ahead` has a comma of its own.
    fn has_arguments(&self, ahead: usize) -> bool {
        let mut depths = self.tokens[self.at + ahead..].iter().scan(0, |depth, token| {
            *depth += i32::from(token.kind == Kind::Open) - i32::from(token.kind == Kind::Close);
            (*depth > 0).then_some((*depth, token.kind))
        });
        depths.any(|place| place == (1, Kind::Comma))
    }

    fn variables(&mut self, connective: Connective, yard: &mut Yard) -> Result<(), Fault> {
        loop {
            let variable = self.next();
            if variable.kind != Kind::Name || variable.text(self.text).contains('(') {
                return Err(
                    variable.fault("A variable and a colon are expected here, as in “forall x: p(x)”.")
                );
            }
            yard.code.push(Code::Bind(variable));
            yard.open(Waiting::Quantifier(connective), variable)?;
            if self.take(Kind::Comma).is_none() {
                self.take(Kind::Colon).or_else(|| self.take(Kind::Dot));
                return Ok(());
            }
        }
    }

    /// Reads up to the next operand. False if the formula ends instead.
    fn operator(&mut self, yard: &mut Yard) -> Result<bool, Fault> {
        loop {
            let line_ends = (0..).take_while(|&ahead| self.peek(ahead).kind == Kind::LineEnd).count();
            let token = self.peek(line_ends);
            let joins = line_ends > 0
                && yard.brackets == 0
                && is_infix(token.kind)
                && !(self.is_call(line_ends) && self.has_arguments(line_ends + 1));
            if line_ends > 0 && yard.brackets == 0 && !joins {
                return Ok(false);
            }
            self.at += line_ends;
            match token.kind {
                Kind::Prime => yard.code.push(Code::Not),
                Kind::Close if yard.brackets > 0 => yard.close(self.text)?,
                kind if is_infix(kind) => {
                    self.binary(token, yard)?;
                    self.next();
                    return Ok(true);
                }
                Kind::Comma if yard.brackets > 0 && self.is_trailing_comma() => {}
                Kind::Comma if yard.brackets > 0 => {
                    yard.next_argument(token)?;
                    self.next();
                    return Ok(true);
                }
                kind if starts_operand(kind) && (yard.brackets > 0 || token.text(self.text) != "end") => {
                    return Err(self.missing_connective(self.tokens[self.at - line_ends - 1], token));
                }
                _ if yard.brackets > 0 => {
                    return Err(token.fault("A connective or a closing bracket is due here."));
                }
                _ => return Ok(false),
            }
            self.next();
        }
    }

    /// Whether the comma that is next ends a list, as programs allow.
    fn is_trailing_comma(&self) -> bool {
        let next = self.tokens[self.at + 1..].iter().find(|token| token.kind != Kind::LineEnd);
        next.is_some_and(|next| next.kind == Kind::Close)
    }

    fn missing_connective(&self, before: Token, after: Token) -> Fault {
        let [first, second] = [before, after].map(|token| quoted(token.text(self.text)));
        let fault =
            after.fault(format!("A connective is missing between {first} and {second}. Add &, | or ->."));
        let start = after.span().start;
        match (before.kind, after.kind) {
            (Kind::Close, Kind::Open) => {
                fault.with_repair("Put ∧ between", vec![(start..start, " ∧ ".into())])
            }
            (Kind::Name, Kind::Name) if before.span().len() > 2 && after.span().len() > 2 => {
                let message = format!("{} A name cannot have a space in it.", fault.message);
                after
                    .fault(message)
                    .with_repair("Make it one name", vec![(before.span().end..start, "_".into())])
            }
            _ => fault,
        }
    }

    fn binary(&mut self, token: Token, yard: &mut Yard) -> Result<(), Fault> {
        let (code, connective) = match token.kind {
            Kind::Binary(connective) => (Code::Binary(connective), connective),
            Kind::Equation => (Code::Binary(Connective::Iff), Connective::Iff),
            _ => (Code::ImpliedBy, Connective::Implies),
        };
        let is_tight = self.notes.decided.takes(Guess::TightShift) == Some(true);
        let strength = match token.kind {
            Kind::Equation => EQUATION_STRENGTH,
            _ if is_tight && matches!(token.text(self.text), ">>" | "<<") => SHIFT_STRENGTH,
            _ => strength(connective),
        };
        if connective == Connective::Iff && yard.brackets == 0 {
            self.outer_equivalence = Some(self.at);
        }
        yard.release(strength + 1);
        if let Some(&Waiting::Operator(earlier, same)) = yard.waiting.last()
            && same == strength
        {
            use Connective::{Iff, Implies, Nand, Nor};
            match (earlier, code) {
                (Code::Binary(Implies), Code::ImpliedBy) | (Code::ImpliedBy, Code::Binary(Implies)) => {
                    return Err(
                        token.fault("Arrows point both ways here. Add brackets to show the grouping.")
                    );
                }
                (_, Code::Binary(Iff)) => {
                    let odds = Odds::likely_if(token.kind == Kind::Equation);
                    if self.notes.takes(Guess::AllSame, odds, token.span()) {
                        yard.link(strength);
                        return Ok(());
                    }
                }
                (Code::Binary(Nand | Nor), _) | (_, Code::Binary(Nand | Nor)) => {
                    let remark =
                        "A chain with nand or nor was grouped from the left. Add brackets to change that.";
                    self.notes.warn(token.fault(remark));
                }
                _ => {}
            }
        }
        if strength == SHIFT_STRENGTH || !matches!(code, Code::Binary(Connective::Implies)) {
            yard.release(strength);
        }
        yard.waiting.push(Waiting::Operator(code, strength));
        Ok(())
    }
}
