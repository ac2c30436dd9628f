//! The real cause of an error in a formula. The parser sees only the token at which it is stuck, and what is wrong
//! is often the whole line: prose, arithmetic, another logic, or a connective that is misspelt.

use super::Fault;
use super::error::quoted;
use super::lexer::lex;
use super::token::{Kind, Token, ends_operand, is_among, is_infix, is_number, starts_operand};
use crate::logic::Connective;

/// A line is searched only so far to each side of the error.
const REACH: usize = 200;

/// Spellings that other tools have or that slips produce, with what they are likely to mean.
const NEAR_SIGNS: [(&str, &str); 9] = [
    ("<->", "↔"),
    ("<=>", "↔"),
    ("<-->", "↔"),
    ("->", "→"),
    ("=>", "→"),
    ("-->", "→"),
    ("|=", "⊨"),
    ("&&", "∧"),
    ("||", "∨"),
];

const WORDS: [&str; 6] = ["and", "or", "xor", "nand", "implies", "iff"];

/// A better account of the fault, if its line gives one.
pub fn refine(text: &str, fault: Fault) -> Fault {
    let Some(tokens) = lex(text).ok().filter(|_| !fault.is_over_limit) else {
        return fault;
    };
    let at = tokens.partition_point(|token| token.span().end <= fault.span.start).min(tokens.len() - 1);
    let is_inside = |token: &&Token| !matches!(token.kind, Kind::LineEnd | Kind::End);
    let before = tokens[..at].iter().rev().take(REACH).take_while(is_inside).count();
    let after = tokens[at..].iter().take(REACH).take_while(is_inside).count();
    let line = FaultyLine { text, tokens: &tokens[at - before..at + after] };
    if tokens[at].kind == Kind::Comma
        && let Some(fault) = line.compared_sets()
    {
        return fault;
    }
    let causes = [
        FaultyLine::sign,
        FaultyLine::conditional,
        FaultyLine::other_logic,
        FaultyLine::misspelling,
        FaultyLine::prose,
    ];
    causes.iter().find_map(|cause| cause(&line)).unwrap_or(fault)
}

struct FaultyLine<'a> {
    text: &'a str,
    tokens: &'a [Token],
}

impl<'a> FaultyLine<'a> {
    fn word(&self, at: usize) -> &'a str {
        self.tokens.get(at).map_or("", |token| token.text(self.text))
    }

    fn kind(&self, at: usize) -> Kind {
        self.tokens.get(at).map_or(Kind::End, |token| token.kind)
    }

    /// One token from the first to the last of these.
    fn stretch(&self, first: usize, last: usize) -> Token {
        Token { end: self.tokens[last].end, ..self.tokens[first] }
    }

    fn find(&self, words: &str) -> Option<usize> {
        (0..self.tokens.len()).find(|&at| is_among(self.word(at), words))
    }

    fn first_cause(&self, cause: &dyn Fn(usize) -> Option<Fault>) -> Option<Fault> {
        (0..self.tokens.len()).find_map(cause)
    }

    fn sign(&self) -> Option<Fault> {
        self.first_cause(&|at| {
            let has_number = |next: usize| is_number(self.word(next)) || is_number(self.word(at.wrapping_sub(1)));
            for last in (at + 1..(at + 4).min(self.tokens.len())).rev() {
                let place = self.stretch(at, last);
                let joined = place.text(self.text).replace(' ', "");
                if let Some((_, sign)) = NEAR_SIGNS.iter().find(|near| near.0 == joined) {
                    return Some(place.fault(format!("Write {joined} with no space in it.")).with_replacement(sign));
                }
                let (message, sign) = match joined.as_str() {
                    "<=" | ">=" if has_number(last + 1) => return Some(place.fault(ARITHMETIC)),
                    "<=" => ("<= may mean “if” or “at most”. For “if”, write <-.", "←"),
                    "<>" if ends_operand(self.kind(at.wrapping_sub(1))) => ("<> is no connective. For “if and only if”, write <->.", "↔"),
                    "<>" | "[]" if starts_operand(self.kind(last + 1)) => return Some(place.fault(MODAL)),
                    "\\not⊨" | "|!=" | "|≠" | "|/=" => (NOT_FOLLOWS, "⊨"),
                    _ => continue,
                };
                return Some(place.fault(message).with_replacement(sign));
            }
            let token = self.tokens[at];
            match self.word(at) {
                "⊭" => Some(token.fault(NOT_FOLLOWS).with_replacement("⊨")),
                "≢" => Some(token.fault("≢ is no connective. Write ≡, and ask whether that is valid.").with_replacement("≡")),
                "∪" | "∩" if !self.text.contains('{') => {
                    let sign = if self.word(at) == "∪" { "∨" } else { "∧" };
                    Some(token.fault(format!("{} is for sets. Between formulas, write {sign}.", self.word(at))).with_replacement(sign))
                }
                "?" if at + 1 == self.tokens.len() => Some(
                    token.fault("A question mark is not read. To ask whether something follows, put ⊨ or |= before it.")
                        .with_repair("Remove it", vec![(token.span(), String::new())]),
                ),
                "<" | ">" | "≤" | "≥" | "/" if has_number(at + 1) && ends_operand(self.kind(at.wrapping_sub(1))) => Some(token.fault(ARITHMETIC)),
                "≤" | "≥" => Some(token.fault(ARITHMETIC)),
                "?" if self.kind(at + 1) == Kind::Name => Some(token.fault("A variable has no question mark here. Start with a line like “domain a, b”, and write x.")),
                "=" if at == 0 && token.span().start == 0 => Some(token.fault("A spreadsheet's = is not needed.").with_repair("Remove it", vec![(token.span(), String::new())])),
                "…" => Some(token.fault(DOTS)),
                "." if (self.word(at + 1), self.word(at + 2)) == (".", ".") => Some(self.stretch(at, at + 2).fault(DOTS)),
                _ => None,
            }
        })
    }

    /// A set may be a clause or a list of premises, so what `{a, b} ≡ {c}` claims is not guessed.
    fn compared_sets(&self) -> Option<Fault> {
        let message = "Two sets cannot be compared, nor a set with a formula. To ask whether they are equivalent, \
            write each as one formula: with & between premises, and | within a clause.";
        self.first_cause(&|at| {
            let (follows_set, precedes_set) =
                (self.word(at.wrapping_sub(1)) == "}", self.word(at + 1) == "{");
            let compares = match self.kind(at) {
                Kind::Binary(Connective::Iff) => follows_set || precedes_set,
                kind => kind == Kind::Equal && follows_set,
            };
            compares.then(|| self.tokens[at].fault(message))
        })
    }

    /// "If p then q", and the other ways in which English says it.
    fn conditional(&self) -> Option<Fault> {
        let is_symbolic = !self.has_prose_apart_from("if then only unless but");
        let phrases = [("if and only if", "↔"), ("only if", "→"), ("unless", "∨"), ("but", "∧")];
        let phrase = self.first_cause(&|at| {
            let (phrase, sign) = phrases.iter().find(|(phrase, _)| {
                at > 0
                    && phrase
                        .split(' ')
                        .enumerate()
                        .all(|(ahead, word)| self.word(at + ahead).eq_ignore_ascii_case(word))
            })?;
            let place = self.stretch(at, at + phrase.split(' ').count() - 1);
            Some(
                place
                    .fault(format!("“{phrase}” is not read as a connective. Write {sign} for it."))
                    .with_replacement(sign),
            )
        });
        let if_then = || {
            let then = self.find("then")?;
            let fault = self.tokens[then].fault("“if p then q” is not read in words. Write p -> q.");
            let start = self.find("if").filter(|&start| start + 1 < then && then + 1 < self.tokens.len());
            let is_simple = |start: &usize| {
                self.find("else").is_none()
                    && !self.tokens[start + 1..]
                        .iter()
                        .any(|token| is_among(token.text(self.text), "if") || token.kind == Kind::Turnstile)
            };
            let Some(start) = start.filter(is_simple) else {
                return Some(fault);
            };
            let condition =
                self.bracketed(start + 1, then - 1 - usize::from(self.kind(then - 1) == Kind::Comma))?;
            let length = self.tokens[then..]
                .iter()
                .take_while(|token| !matches!(token.kind, Kind::Comma | Kind::Semicolon | Kind::Dot))
                .count();
            let last = then + length - 1;
            let edit = (
                self.stretch(start, last).span(),
                format!("{condition} → {}", self.bracketed(then + 1, last)?),
            );
            Some(fault.with_repair("Write it with →", vec![edit]))
        };
        phrase.or_else(if_then).filter(|_| is_symbolic)
    }

    /// The tokens as text, in brackets if they hold a connective.
    fn bracketed(&self, first: usize, last: usize) -> Option<String> {
        let is_compound = self
            .tokens
            .get(first..=last)
            .filter(|part| !part.is_empty())?
            .iter()
            .any(|token| is_infix(token.kind));
        let part = self.stretch(first, last).text(self.text);
        Some(if is_compound { format!("({part})") } else { part.into() })
    }

    fn other_logic(&self) -> Option<Fault> {
        self.first_cause(&|at| {
            let (token, next) = (self.tokens[at], self.kind(at + 1));
            let inner = self.tokens[at..].iter().skip(2).take_while(|token| matches!(token.kind, Kind::Name | Kind::Comma));
            let has_term = inner.clone().any(|term| term.text(self.text).ends_with(')'));
            match self.word(at) {
                "□" | "◇" | "◊" | "⋄" if starts_operand(next) || next == Kind::Unknown => Some(token.fault(MODAL)),
                "if" | "ite" => None,
                name if token.kind == Kind::Name && self.word(at + 1) == "(" && token.touches(self.tokens[at + 1]) && name.len() > 1 || has_term && token.kind == Kind::Name && next == Kind::Open => {
                    let is_known = super::shorthand::is_call_word(name);
                    let message = if has_term {
                        "A term inside an argument, as in P(f(x)), is not read. Arguments are plain names.".into()
                    } else {
                        format!("{} is no connective, and an atom's arguments are plain names. The calls are And, Or, Not, Xor, Implies, Iff and If.", quoted(name))
                    };
                    (!is_known).then(|| token.fault(message))
                }
                _ => None,
            }
        })
    }

    fn misspelling(&self) -> Option<Fault> {
        self.first_cause(&|at| {
            let word = self.word(at).to_ascii_lowercase();
            let is_infix = at > 0 && ends_operand(self.kind(at - 1)) && starts_operand(self.kind(at + 1));
            let known: &[&str] = if is_infix { &WORDS } else { &["not"] };
            let is_near =
                |known: &&&str| word.len() > 1 && is_one_slip_from(word.as_bytes(), known.as_bytes());
            let meant = known
                .iter()
                .find(is_near)
                .filter(|_| self.kind(at) == Kind::Name && starts_operand(self.kind(at + 1)))?;
            let message =
                format!("{} is no connective. It may be a slip for “{meant}”.", quoted(self.word(at)));
            (!self.has_prose_apart_from(&word))
                .then(|| self.tokens[at].fault(message).with_replacement(meant))
        })
    }

    /// Whether a word stands beside another name.
    fn has_prose_apart_from(&self, words: &str) -> bool {
        let is_name = |at: usize| {
            self.kind(at) == Kind::Name && !is_among(self.word(at), words) && self.word(at) != "v"
        };
        (1..self.tokens.len()).any(|at| is_name(at - 1) && is_name(at))
    }

    fn prose(&self) -> Option<Fault> {
        let is_word = |at: &usize| {
            self.kind(*at) == Kind::Name
                && self.word(*at).len() > 1
                && self.word(*at).ends_with(char::is_lowercase)
        };
        let pairs =
            (1..self.tokens.len()).filter(|at| is_word(at) && self.kind(at - 1) == Kind::Name).count();
        let place = self.stretch_all()?;
        let message = "This reads as a sentence, and words are not translated into logic. \
            Give each statement a short name, as in rain -> wet, or start the line with # to make it a comment.";
        let start = place.span().start;
        (pairs > 1)
            .then(|| place.fault(message).with_repair("Make it a comment", vec![(start..start, "# ".into())]))
    }

    fn stretch_all(&self) -> Option<Token> {
        Some(self.stretch(0, self.tokens.len().checked_sub(1)?))
    }
}

const ARITHMETIC: &str =
    "This looks like arithmetic, which is not read. Give each comparison an atom of its own.";
const MODAL: &str =
    "This looks like modal or temporal logic, which is not read. □ stands only for the empty clause.";
const NOT_FOLLOWS: &str =
    "“Does not follow” is for the answer to say. Ask with ⊨, and you get a counter-example if there is one.";
const DOTS: &str = "Dots are not filled in. Write out all that they stand for, or use “domain” and “forall”.";

/// One letter more, less or other, or two swapped.
fn is_one_slip_from(word: &[u8], known: &[u8]) -> bool {
    let same = word.iter().zip(known).take_while(|(a, b)| a == b).count();
    let (word, known) = (&word[same..], &known[same..]);
    let is_swap =
        matches!((word, known), ([a, b, rest @ ..], [c, d, other @ ..]) if (a, b) == (d, c) && rest == other);
    word != known
        && (is_swap
            || word.get(1..) == Some(known)
            || known.get(1..) == Some(word)
            || word.get(1..) == known.get(1..))
}
