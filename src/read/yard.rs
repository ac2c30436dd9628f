//! Postfix code, and the stack of Dijkstra's shunting yard that produces it.

use super::error::quoted;
use super::token::{Kind, Token};
use super::{Fault, limits};
use crate::logic::Connective;

#[derive(Clone, Copy)]
pub enum Code {
    Atom(Token),
    Constant(bool),
    Same(Token, Token),
    Not,
    Binary(Connective),
    ImpliedBy,
    /// Joins two formulas by ↔, and keeps the second for the next link of a chain.
    Link,
    IfThenElse,
    /// Starts a quantifier's scope, which runs once for each element.
    Bind(Token),
    /// Ends the innermost scope.
    Gather(Connective),
}

/// What is still waiting for its operands.
#[derive(Clone, Copy)]
pub enum Waiting {
    Not,
    Operator(Code, u8),
    Quantifier(Connective),
    Bracket,
    Call { name: Token, arguments: usize },
}

#[derive(Default)]
pub struct Yard {
    pub code: Vec<Code>,
    pub waiting: Vec<Waiting>,
    pub brackets: usize,
    /// Negations and quantifiers that wait.
    prefixes: usize,
}

impl Yard {
    /// Puts an operator or a bracket on the stack, to wait for its operands.
    pub fn open(&mut self, waiting: Waiting, token: Token) -> Result<(), Fault> {
        match waiting {
            Waiting::Bracket | Waiting::Call { .. } => self.brackets += 1,
            _ => self.prefixes += 1,
        }
        self.waiting.push(waiting);
        if self.prefixes > limits::NESTING { Err(limits::too_deep(token.span())) } else { Ok(()) }
    }

    /// Emits what waits and binds at least as tightly as `strength`. Quantifiers have strength 0.
    pub fn release(&mut self, strength: u8) {
        loop {
            let code = match self.waiting.last() {
                Some(Waiting::Not) => Code::Not,
                Some(&Waiting::Operator(code, own)) if own >= strength => code,
                Some(&Waiting::Quantifier(connective)) if strength == 0 => Code::Gather(connective),
                _ => return,
            };
            self.prefixes -= usize::from(matches!(code, Code::Not | Code::Gather(_)));
            self.code.push(code);
            self.waiting.pop();
        }
    }

    /// Turns the ↔ that waits into a link of a chain, as in a = b = c, and starts the next one.
    pub fn link(&mut self, strength: u8) {
        self.waiting.pop();
        self.code.push(Code::Link);
        let operators = [Connective::And, Connective::Iff].map(Code::Binary);
        self.waiting.extend(operators.map(|code| Waiting::Operator(code, strength)));
    }

    /// Ends one argument of a conditional at this comma.
    pub fn next_argument(&mut self, comma: Token) -> Result<(), Fault> {
        self.release(0);
        let Some(Waiting::Call { name, arguments }) = self.waiting.last_mut() else {
            return Err(
                comma.fault("A comma cannot stand inside a formula. Write & for “and” or | for “or”.")
            );
        };
        if let Kind::Binary(connective) = name.kind
            && *arguments > 1
        {
            // Nand(a, b, c) is ¬(a ∧ b ∧ c), and Equivalent(a, b, c) says that all are the same.
            self.code.push(match connective {
                Connective::Nand => Code::Binary(Connective::And),
                Connective::Nor => Code::Binary(Connective::Or),
                Connective::Iff => Code::Link,
                _ => Code::Binary(connective),
            });
        }
        *arguments += 1;
        Ok(())
    }

    /// Ends the innermost bracket.
    pub fn close(&mut self, text: &str) -> Result<(), Fault> {
        self.release(0);
        self.brackets -= 1;
        let Some(Waiting::Call { name, arguments }) = self.waiting.pop() else {
            return Ok(());
        };
        let (code, fits, wanted) = match name.kind {
            Kind::Binary(pair)
                if pair == Connective::Implies || name.text(text).eq_ignore_ascii_case("xnor") =>
            {
                (Code::Binary(pair), arguments == 2, "two")
            }
            Kind::Binary(chain) => (Code::Binary(chain), arguments >= 2, "two or more"),
            _ => (Code::IfThenElse, arguments == 3, "three"),
        };
        self.code.push(code);
        if name.kind == Kind::Binary(Connective::Iff) {
            self.code.extend((2..arguments).map(|_| Code::Binary(Connective::And)));
        }
        let complaint =
            || format!("{} takes {wanted} formulas, with commas between.", quoted(name.text(text)));
        if fits { Ok(()) } else { Err(name.fault(complaint())) }
    }
}
