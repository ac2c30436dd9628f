//! Operands that stand side by side: the products of circuit algebra, and compact clauses.

use super::dialect::{Dialect, Sign};
use crate::logic::Connective::{self, And, Or, Xor};
use crate::read::guess::{Guess, Odds};
use crate::read::lexer::is_conditional;
use crate::read::token::{
    Kind, Token, ends_operand, first, has_spelling, is_among, is_infix, name_parts, starts_operand,
};
use crate::read::{Notation, Notes};
use std::ops::Range;

/// Cleaning writes `\overline{A}` as `(¬(A))`.
const OVERLINE: &str = "(¬(";

/// Splits names into their letters and adds the connectives between them, where the text is written so.
pub fn resolve(
    text: &str,
    tokens: Vec<Token>,
    notation: Notation,
    dialect: &Dialect,
    notes: &mut Notes,
) -> Vec<Token> {
    // Without a name of several letters or two operands in a row, there is nothing to join.
    let may_join = |pair: &[Token]| {
        (ends_operand(pair[0].kind) && starts_operand(pair[1].kind))
            || (pair[0].kind == Kind::Name
                && pair[0].text(text).bytes().skip(1).any(|byte| !byte.is_ascii_digit()))
    };
    if !tokens.windows(2).any(may_join) {
        return tokens;
    }
    let style = Style::of(text, &tokens, dialect);
    let guesses = [
        (Guess::SmallCompact, Or, Notation::Compact),
        (Guess::SmallProducts, And, Notation::Circuit),
        (Guess::Products, And, Notation::Circuit),
        (Guess::Compact, Or, Notation::Compact),
    ];
    for (guess, connective, own_notation) in guesses {
        let odds = match guess {
            _ if notation != own_notation && notation != Notation::Guessed => Odds::Remote,
            Guess::SmallCompact => style.small_compact(notation == own_notation),
            Guess::SmallProducts => style.small_products(notation == own_notation),
            _ if notation == own_notation => Odds::Sure,
            Guess::Products => style.products(),
            _ if style.is_compact() => Odds::Likely,
            _ => Odds::Remote,
        };
        if notes.ignores(guess, odds) {
            continue;
        }
        let joiner = Joiner {
            text,
            connective,
            splits_small: matches!(guess, Guess::SmallProducts | Guess::SmallCompact),
            joins_across_spaces: connective == And || style.is_list() || first(&tokens, Kind::Not).is_some(),
        };
        let (joined, first_joint) = joiner.join(&tokens);
        if first_joint.is_some_and(|place| notes.takes(guess, odds, place)) {
            return joined;
        }
    }
    tokens
}

/// Capitals, each perhaps with an index: `AB`, `X1X2`.
fn is_capitals(name: &str) -> bool {
    name.starts_with(char::is_uppercase) && name.chars().all(|c| c.is_uppercase() || is_index_part(c))
}

/// Capitals that end in an adder's `Cin` or `Cout`.
fn has_carry(name: &str) -> bool {
    name.strip_suffix("Cin")
        .or_else(|| name.strip_suffix("Cout"))
        .is_some_and(|rest| rest.is_empty() || is_capitals(rest))
}

/// The same in lower case: `ab`, `x_1x_2`, but not `is_on`.
fn is_small(name: &str) -> bool {
    name.starts_with(|c: char| c.is_ascii_lowercase())
        && name.chars().all(|c| c.is_ascii_lowercase() || is_index_part(c))
        && name.split('_').skip(1).all(|index| index.starts_with(char::is_numeric))
        && !is_conditional(name)
}

fn is_index_part(c: char) -> bool {
    c.is_numeric() || matches!(c, '_' | ',')
}

fn letters(name: &str) -> impl Iterator<Item = u32> + Clone {
    name.chars().filter(|c| c.is_alphabetic()).map(u32::from)
}

fn is_ascending(name: &str) -> bool {
    letters(name).zip(letters(name).skip(1)).all(|(letter, next)| letter < next)
}

/// Close letters in their order, as in `pr`, or one letter with several indices, as in `x1x2`. Few words are so.
pub fn looks_like_product(name: &str) -> bool {
    let (count, start) = (letters(name).count() as u32, letters(name).next().unwrap_or(0));
    let is_indexed = name.split(char::is_alphabetic).skip(1).all(|index| !index.is_empty());
    let is_close = letters(name).all(|letter| (start..start + count.max(3) + 1).contains(&letter));
    count > 1 && is_close && (is_ascending(name) || is_indexed)
}

/// What the dialect, the names and the shape of a text say for the ways of reading it.
struct Style<'a> {
    text: &'a str,
    tokens: &'a [Token],
    dialect: &'a Dialect,
    is_circuit: bool,
}

impl<'a> Style<'a> {
    fn of(text: &'a str, tokens: &'a [Token], dialect: &'a Dialect) -> Self {
        let style = Style { text, tokens, dialect, is_circuit: dialect.is_circuit() };
        Style { is_circuit: style.is_circuit || style.has_shape_of_circuit(), ..style }
    }

    fn has(&self, kind: Kind, spellings: &[&str]) -> bool {
        has_spelling(self.text, self.tokens, kind, spellings)
    }

    /// The names that are no labels.
    fn names(&self) -> impl Iterator<Item = &'a str> + Clone {
        let (text, pairs) = (self.text, self.tokens.windows(2));
        pairs
            .filter(|pair| pair[0].kind == Kind::Name && !is_label(pair[1]))
            .map(move |pair| pair[0].text(text))
    }

    fn long_names(&self) -> impl Iterator<Item = &'a str> + Clone {
        self.names().filter(|name| letters(name).nth(1).is_some())
    }

    fn is_list(&self) -> bool {
        first(self.tokens, Kind::Comma).is_some() || self.has(Kind::Open, &["{"])
    }

    fn is_compact(&self) -> bool {
        self.tokens.iter().all(|token| {
            !is_infix(token.kind) && (token.kind != Kind::Name || is_capitals(token.text(self.text)))
        })
    }

    /// Bars are common to circuits and compact clauses; a list is one of clauses.
    fn has_shape_of_circuit(&self) -> bool {
        let has_bar = self.dialect.has(Sign::Bar) && !(self.is_list() && self.is_compact());
        let is_law = || first(self.tokens, Kind::Equation).is_some() && self.has_only_gates();
        has_bar || is_law() || self.is_one_output()
    }

    /// `Y = AB` or `f(x, y) = x · yz`. A label with a number names a clause.
    fn is_one_output(&self) -> bool {
        let mut labels = self.tokens.windows(2).filter(|pair| pair[1].kind == Kind::Equal);
        let is_output =
            labels.next().is_some_and(|pair| !pair[0].text(self.text).ends_with(char::is_numeric));
        is_output
            && labels.next().is_none()
            && !self.is_list()
            && self.has_only_gates()
            && self.long_names().all(looks_like_product)
    }

    /// Whether all connectives are spelt as circuit courses do.
    fn has_only_gates(&self) -> bool {
        let is_gate =
            |token: &Token| matches!(token.text(self.text), "·" | "." | "*" | "×" | "⊕" | "⊙" | "=");
        self.tokens.iter().filter(|token| is_infix(token.kind)).all(is_gate)
    }

    /// Whether two operands touch, which nothing but a product explains.
    fn has_touching_operands(&self) -> bool {
        let touch = |pair: &[Token]| {
            ends_operand(pair[0].kind) && starts_operand(pair[1].kind) && pair[0].touches(pair[1])
        };
        self.tokens.windows(2).any(touch)
    }

    fn has_sum(&self) -> bool {
        self.tokens.iter().any(|token| matches!(token.kind, Kind::Binary(Or | Xor)))
    }

    fn products(&self) -> Odds {
        if self.is_circuit {
            // Whoever writes EN · A has no need of letters side by side.
            let has_signals = self.has(Kind::Binary(And), &["·", ".", "*"])
                && !self.has_touching_operands()
                && !self.long_names().any(looks_like_product);
            return Odds::likely_if(!has_signals);
        }
        if !self.names().all(is_capitals) {
            return Odds::Remote;
        }
        if self.is_compact() {
            return self.lone_product();
        }
        if (self.has_only_gates() && self.text.contains(OVERLINE))
            || (self.has_sum() && self.has_touching_operands())
        {
            Odds::Likely
        } else if (self.has_only_gates() || self.has_sum()) && self.long_names().all(looks_like_product) {
            Odds::Possible
        } else {
            Odds::Remote
        }
    }

    /// One line without connectives is a product if it names an output, as `Y = AB` does, or has a bar over
    /// several letters.
    fn lone_product(&self) -> Odds {
        let lines = self.tokens.split(|token| token.kind == Kind::LineEnd);
        if self.is_list() || lines.filter(|line| first(line, Kind::Name).is_some()).count() > 1 {
            return Odds::Remote;
        }
        let names_output = first(self.tokens, Kind::Equal).is_some() && !self.text.contains(char::is_numeric);
        let mut barred = self.text.split(OVERLINE).skip(1).filter_map(|rest| rest.split(')').next());
        Odds::likely_if(names_output || barred.any(|inside| letters(inside).nth(1).is_some()))
    }

    /// `{pq, p̄r}`.
    fn small_compact(&self, is_forced: bool) -> Odds {
        let has_connective =
            || self.tokens.iter().any(|token| is_infix(token.kind)) || self.dialect.has(Sign::Prime);
        let is_short =
            |name: &str| is_small(name) && (letters(name).count() <= 2 || looks_like_product(name));
        if has_connective() || !(is_forced || self.is_list()) || !self.names().all(is_short) {
            Odds::Remote
        } else if self.has_touching_operands() {
            if is_forced { Odds::Sure } else { Odds::Likely }
        } else if is_forced || self.long_names().all(looks_like_product) {
            Odds::Possible
        } else {
            Odds::Remote
        }
    }

    fn small_products(&self, is_forced: bool) -> Odds {
        let is_circuit = is_forced || self.is_circuit;
        let words = || self.long_names().filter(|name| !is_capitals(name) && !is_conditional(name));
        // In `a(bc)'`, the argument is a product.
        let factors = || {
            words().flat_map(|word| {
                let (stem, arguments) = name_parts(word);
                arguments.chain([stem])
            })
        };
        let all = |test: &dyn Fn(&str) -> bool| {
            factors().all(|name| is_small(name) && (letters(name).nth(1).is_none() || test(name)))
        };
        let has_several_letters = |name: &str| is_small(name) && letters(name).nth(1).is_some();
        if self.dialect.has_domain || !(is_circuit || self.has_sum()) || !factors().any(has_several_letters) {
            return Odds::Remote;
        }
        if !is_circuit {
            let is_possible = all(&looks_like_product) && words().all(is_small);
            return if is_possible { Odds::likely_if(self.has_touching_operands()) } else { Odds::Remote };
        }
        let used = self.names().filter(|name| is_small(name)).flat_map(letters);
        let alphabet = used.fold(0_u32, |bits, letter| bits | 1 << ((letter - u32::from('a')) % 32));
        let width =
            32 - alphabet.leading_zeros() - alphabet.trailing_zeros().min(32 - alphabet.leading_zeros());
        let is_plain = width <= alphabet.count_ones() + 1 || self.has_touching_operands();
        let is_orderly = |name: &str| {
            looks_like_product(name) || (is_plain && (is_ascending(name) || letters(name).count() == 2))
        };
        if all(&is_orderly) && !words().any(|word| word.contains(',') && word.contains('(')) {
            if is_forced { Odds::Sure } else { Odds::Likely }
        } else if all(&|name| letters(name).count() <= 3) || factors().any(looks_like_product) {
            Odds::Possible
        } else {
            Odds::Remote
        }
    }
}

/// Whether a name before this token is a label.
fn is_label(next: Token) -> bool {
    matches!(next.kind, Kind::Equal | Kind::Colon)
}

struct Joiner<'a> {
    text: &'a str,
    connective: Connective,
    splits_small: bool,
    joins_across_spaces: bool,
}

impl Joiner<'_> {
    /// The tokens with the connective between neighbours, and the first two that it joins.
    fn join(&self, tokens: &[Token]) -> (Vec<Token>, Option<Range<usize>>) {
        let mut joined: Vec<Token> = Vec::with_capacity(tokens.len());
        let mut first_joint = None;
        let mut push = |token: Token| {
            if let Some(&last) = joined.last().filter(|&&last| self.are_neighbours(last, token)) {
                first_joint.get_or_insert(last.span().start..token.span().end);
                joined.push(token.implied_before(Kind::Binary(self.connective)));
            }
            joined.push(token);
        };
        for (index, &token) in tokens.iter().enumerate() {
            if token.kind != Kind::Name || is_label(tokens[index + 1]) {
                push(token);
                continue;
            }
            for part in self.opened(token) {
                let name = part.text(self.text);
                let mut start = part.start;
                let starts_factor = if is_small(name) { char::is_alphabetic } else { char::is_uppercase };
                let letters = if self.splits(name) { name } else { "" };
                for (offset, _) in letters.match_indices(starts_factor).skip(1) {
                    let end = part.start + offset as u32;
                    push(Token { start, end, ..part });
                    start = end;
                }
                push(Token { start, ..part });
            }
        }
        (joined, first_joint)
    }

    fn splits(&self, name: &str) -> bool {
        (is_capitals(name)
            || (self.splits_small && is_small(name))
            || (self.connective == And && has_carry(name)))
            && !is_among(name, "if then else unless only")
    }

    /// In circuit algebra, `A(BC)` is a product, and no atom with an argument.
    fn opened(&self, token: Token) -> Vec<Token> {
        match token.text(self.text).strip_suffix(')').and_then(|name| name.split_once('(')) {
            Some((factor, inside))
                if self.connective == And
                    && self.splits(factor)
                    && self.splits(inside)
                    && !inside.contains(',') =>
            {
                crate::read::lexer::open_arguments(self.text, token)
            }
            _ => vec![token],
        }
    }

    fn are_neighbours(&self, last: Token, token: Token) -> bool {
        if !ends_operand(last.kind) || !starts_operand(token.kind) {
            return false;
        }
        let is_product = self.connective == And;
        let is_factor = |token: Token| match (token.kind, token.text(self.text)) {
            (Kind::Name, name) => {
                let is_letter =
                    name.chars().count() == 1 || (is_product && is_small(name) && letters(name).count() == 1);
                is_letter || self.splits(name) || (is_product && name.ends_with(']'))
            }
            (Kind::Open | Kind::Close, "(" | ")") => is_product || is_overline_bracket(self.text, token),
            (kind, _) => matches!(kind, Kind::Not | Kind::Prime),
        };
        let follows_prime = is_product && last.kind == Kind::Prime && token.kind == Kind::Name;
        let is_close = last.touches(token) || self.joins_across_spaces;
        (is_factor(last) && is_factor(token) && is_close) || (follows_prime && last.touches(token))
    }
}

fn is_overline_bracket(text: &str, token: Token) -> bool {
    let Range { start, end } = token.span();
    text[start..].starts_with(OVERLINE) || text[..end].ends_with("))")
}
