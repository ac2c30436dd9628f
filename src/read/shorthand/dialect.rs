//! The habits of a text's writer. They are worked out once, and decide what the ambiguous spellings mean.

use crate::logic::Connective::{And, Implies, Or};
use crate::read::lexer::BAR;
use crate::read::token::{Kind, Token, has_domain};

/// A spelling that tells where a text comes from.
#[derive(Clone, Copy)]
pub enum Sign {
    /// `+` for "or".
    Plus,
    /// `'` for "not".
    Prime,
    /// A bar over a name.
    Bar,
    /// `¬`, `~` or `!`, beside which a dash is free to mean something else.
    Negation,
    /// `&` or `|`, single or doubled, as programs write "and" and "or".
    Bitwise,
    /// `∧`.
    Wedge,
    /// `⊃`, whose books write ≡ for "if and only if".
    Horseshoe,
    /// Python's `>>` or `<<`.
    Shift,
    /// Any other arrow, pointing either way.
    Arrow,
    /// `.`, which may be "and", a full stop or part of a name.
    Dot,
}

impl Sign {
    const COUNT: usize = Sign::Dot as usize + 1;

    /// The sign that the token is, if it is one.
    #[inline(always)]
    pub fn of(text: &str, token: Token) -> Option<Sign> {
        let spelling = || token.text(text);
        Some(match token.kind {
            Kind::Binary(And | Or) => match spelling() {
                "+" => Sign::Plus,
                "∧" => Sign::Wedge,
                "&" | "&&" | "|" | "||" => Sign::Bitwise,
                _ => return None,
            },
            Kind::Binary(Implies) | Kind::ImpliedBy => match spelling() {
                "⊃" | ">" => Sign::Horseshoe,
                ">>" | "<<" => Sign::Shift,
                word if word.starts_with(char::is_alphabetic) => return None,
                _ => Sign::Arrow,
            },
            Kind::Not if matches!(spelling(), "¬" | "~" | "!") => Sign::Negation,
            Kind::Prime if spelling() == BAR => Sign::Bar,
            Kind::Prime => Sign::Prime,
            Kind::Dot => Sign::Dot,
            _ => return None,
        })
    }
}

/// How a text is written. A pass asks this, and does not search the text for itself.
pub struct Dialect {
    /// How often each `Sign` occurs.
    counts: [u32; Sign::COUNT],
    /// The text starts with a line such as `domain a, b`, so that names with arguments are predicates.
    pub has_domain: bool,
}

impl Dialect {
    /// The dialect of a text, from its tokens as the lexer gives them.
    pub fn of(text: &str, tokens: &[Token]) -> Dialect {
        let mut counts = [0; Sign::COUNT];
        for &token in tokens {
            if let Some(sign) = Sign::of(text, token) {
                counts[sign as usize] += 1;
            }
        }
        Dialect { counts, has_domain: has_domain(text, tokens) }
    }

    /// Takes back the say of tokens that have turned out to be no part of a formula, as those of a remark are.
    pub fn disregard(&mut self, text: &str, tokens: &[Token]) {
        for &token in tokens {
            if let Some(sign) = Sign::of(text, token) {
                self.counts[sign as usize] = self.counts[sign as usize].saturating_sub(1);
            }
        }
    }

    /// Whether the text uses the sign.
    pub fn has(&self, sign: Sign) -> bool {
        self.counts[sign as usize] > 0
    }

    /// Whether the text has the signs of circuit algebra, in which operands side by side are a product.
    pub fn is_circuit(&self) -> bool {
        self.has(Sign::Plus) || self.has(Sign::Prime)
    }
}
