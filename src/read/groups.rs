//! Brackets that hold a list: clauses, and sets of premises or of clauses.

use super::token::{Kind, Token, is_infix, is_separator};
use super::{Fault, brackets};

/// Answers questions about the brackets of the tokens that it was made of.
pub struct Groups<'a> {
    text: &'a str,
    partners: Vec<u32>,
}

impl<'a> Groups<'a> {
    /// Fails if the brackets are not balanced.
    pub fn of(text: &'a str, tokens: &[Token]) -> Result<Self, Fault> {
        Ok(Groups { text, partners: brackets::partners(text, tokens)? })
    }

    /// The index of the bracket that closes the one at `open`.
    pub fn partner(&self, open: usize) -> usize {
        self.partners[open] as usize
    }

    /// The index after the token at `at`, or after its partner if it opens a bracket.
    pub fn skip(&self, tokens: &[Token], at: usize) -> usize {
        1 + if tokens[at].kind == Kind::Open { self.partner(at) } else { at }
    }

    /// Whether the token at `at` opens a group, and not the first operand of a formula.
    pub fn opens_group(&self, tokens: &[Token], at: usize) -> bool {
        tokens[at].kind == Kind::Open && (tokens[at].text(self.text) != "(" || self.is_tuple(tokens, at)) && {
            let next = tokens[self.partner(at) + 1..].iter().find(|token| token.kind != Kind::LineEnd);
            !next.is_some_and(|next| is_infix(next.kind) || next.kind == Kind::Prime)
        }
    }

    /// Whether the bracket at `open` has a comma of its own.
    pub fn is_tuple(&self, tokens: &[Token], open: usize) -> bool {
        let mut at = open + 1;
        while !matches!(tokens[at].kind, Kind::Comma | Kind::Close) {
            at = self.skip(tokens, at);
        }
        tokens[at].kind == Kind::Comma
    }

    /// Whether the group holds neither a connective between two formulas nor a further group.
    pub fn holds_only_literals(&self, tokens: &[Token], open: usize) -> bool {
        (open + 1..self.partner(open)).all(|at| match tokens[at].kind {
            Kind::Open => {
                let holds_arguments = tokens[at - 1].kind == Kind::Name;
                tokens[at].text(self.text) == "(" && (holds_arguments || !self.is_tuple(tokens, at))
            }
            Kind::Close | Kind::Name | Kind::Not | Kind::Prime | Kind::Constant(_) => true,
            kind => is_separator(kind),
        })
    }
}
