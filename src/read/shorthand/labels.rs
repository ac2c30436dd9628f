//! Numbers and letters that name a line: `(1)`, `[1]`, `1.`, `1)`, `1:`, `(a)`, `a)`, `(2a)`, `(ii)`, `P1.`, `4.12`, `(2iv)`

use super::dialect::Dialect;
use super::rules::is_arrow;
use crate::read::guess::{Guess, Odds};
use crate::read::token::{Kind, Token, is_among, is_number, starts_operand};
use crate::read::{Notes, lines};

const ROMAN: &str = "i ii iii iv v vi vii viii ix x";
const EXERCISE_WORDS: &str = "exercise problem example task aufgabe exercice ejercicio esercizio";

/// Puts one `Label` token in place of each, so that no later pass takes it for a formula.
pub fn mark(text: &str, tokens: &[Token], dialect: &Dialect, notes: &mut Notes) -> Vec<Token> {
    let mut marked: Vec<Token> = Vec::with_capacity(tokens.len());
    let (mut at, mut depth) = (0, 0_usize);
    let mut labels =
        Labels { text, notes, latest: "", is_circuit: dialect.is_circuit(), has_second: [None; 3] };
    while let Some(&token) = tokens.get(at) {
        let before = marked.last().map_or(Kind::LineEnd, |last| last.kind);
        let starts_item = depth == 0 && matches!(before, Kind::LineEnd | Kind::Comma | Kind::Semicolon);
        let label = match before {
            Kind::Label => labels.take_part(&tokens[at..]),
            _ if starts_item => labels.take(&tokens[at..], before == Kind::LineEnd),
            _ => None,
        };
        let (token, length) = label.unwrap_or((token, 1));
        match token.kind {
            Kind::Open if token.text(text) == "(" => depth += 1,
            Kind::Close if token.text(text) == ")" => depth = depth.saturating_sub(1),
            _ => {}
        }
        marked.push(token);
        at += length;
    }
    marked
}

/// `2a`.
fn is_numbered_part(name: &str) -> bool {
    name.strip_suffix(|c: char| c.is_ascii_lowercase()).is_some_and(is_number)
}

/// Whether the tokens start a formula or a goal, and do not go on with one.
fn starts_premise(text: &str, tokens: &[Token]) -> bool {
    let [next, after, ..] = *tokens else {
        return false;
    };
    let is_or = matches!(next.text(text), "v" | "V") && starts_operand(after.kind);
    let is_call = next.text(text).starts_with(char::is_uppercase) && after.text(text) == "(";
    !is_or && (starts_operand(next.kind) || next.kind == Kind::Turnstile || is_call)
}

/// A label of several parts before a premise, and how many tokens it takes: `4.12`, `(2iv)`, `3(b)`, `Exercise 1.2.3:`
fn exercise_number(text: &str, tokens: &[Token]) -> Option<(Token, usize)> {
    let word = |at: usize| tokens.get(at).map_or("", |token| token.text(text));
    let is_numeral = |at: usize| word(at).starts_with(|c: char| c.is_ascii_digit());
    let is_bracketed = matches!(word(0), "(" | "[");
    let first = usize::from(is_bracketed || (is_numeral(1) && is_among(word(0), EXERCISE_WORDS)));
    if !is_numeral(first) {
        return None;
    }
    let mut last = first;
    while word(last + 1) == "."
        && tokens[last].touches(tokens[last + 1])
        && tokens[last + 1].touches(tokens[last + 2])
        && (is_numeral(last + 2) || (word(last + 3) == ")" && tokens[last + 2].kind == Kind::Name))
    {
        last += 2;
    }
    let part = word(last).trim_start_matches(|c: char| c.is_ascii_digit());
    let has_parts = last > first || (part.len() > 1 && (part.ends_with(')') || is_among(part, ROMAN)));
    let is_closed =
        matches!(word(last + 1), ")" | "]") || (!is_bracketed && matches!(word(last + 1), "." | ":"));
    let length = last + 1 + usize::from(is_closed);
    // `2(a) ⊨ q` has a premise.
    let is_set_off = is_closed || (!is_bracketed && (last > first || tokens[length].kind != Kind::Turnstile));
    (has_parts && is_set_off && starts_premise(text, &tokens[length..]))
        .then_some((Token { kind: Kind::Label, end: tokens[last].end, ..tokens[first] }, length))
}

/// `P1`.
pub fn is_lettered_number(name: &str) -> bool {
    name.strip_prefix(|c: char| c.is_ascii_uppercase()).is_some_and(is_number)
}

struct Labels<'a> {
    text: &'a str,
    notes: &'a mut Notes,
    latest: &'a str,
    is_circuit: bool,
    /// For `a`, `A` and `I`, once it is known: whether a line starts with the next label, so that a dot is no full stop.
    has_second: [Option<bool>; 3],
}

impl Labels<'_> {
    /// The label that the tokens start with, and how many of them it takes.
    fn take(&mut self, tokens: &[Token], starts_line: bool) -> Option<(Token, usize)> {
        let text = self.text;
        let word = |at: usize| tokens.get(at).map_or("", |token| token.text(text));
        let is_dotted = |at: usize| is_number(word(at)) && word(at + 1) == "." && is_number(word(at + 2));
        let is_plain = word(0) == "(" && is_dotted(1) && word(4) == ")";
        if let Some((name, length)) = exercise_number(text, tokens).filter(|_| !is_plain)
            && self.notes.takes(Guess::ExerciseNumbers, Odds::Sure, name.span())
        {
            self.latest = name.text(text);
            return Some((name, length));
        }
        let (name, length) = match (word(0), word(1), word(2)) {
            ("(", _, ")") | ("[", _, "]") => (tokens[1], 3),
            _ if is_plain => (Token { end: tokens[3].end, ..tokens[1] }, 5),
            (_, ")", _) => (tokens[0], 2),
            (number, "." | ":", _) if is_number(number) || is_numbered_part(number) => (tokens[0], 2),
            (name, ".", _) if starts_line && !tokens[1].touches(tokens[2]) && self.may_have_dot(name) => {
                (tokens[0], 2)
            }
            _ => return None,
        };
        self.confirm(tokens, name, length)
    }

    /// The second label of `1. (a) p`.
    fn take_part(&mut self, tokens: &[Token]) -> Option<(Token, usize)> {
        let [open, name, close, next, ..] = *tokens else {
            return None;
        };
        let part = name.text(self.text);
        let is_part = (open.text(self.text), close.text(self.text)) == ("(", ")")
            && (matches!(part.as_bytes(), [b'a'..=b'h']) || is_among(part, ROMAN))
            && !close.touches(next)
            && !self.is_circuit
            && starts_premise(self.text, &tokens[3..]);
        (is_part && self.notes.takes(Guess::ExerciseNumbers, Odds::Sure, name.span()))
            .then_some((Token { kind: Kind::Label, ..name }, 3))
    }

    /// The label, if a premise follows it and it is itself no operand.
    fn confirm(&mut self, tokens: &[Token], name: Token, length: usize) -> Option<(Token, usize)> {
        let text = self.text;
        let word = |at: usize| tokens.get(at).map_or("", |token| token.text(text));
        let next = tokens
            .get(length)
            .filter(|&&next| is_arrow(text, next) || starts_premise(text, &tokens[length..]))?;
        let is_list = word(0) == "[" && word(length) == "[";
        let spelling = name.text(text);
        let is_bracketed = tokens[0].kind == Kind::Open;
        let is_word = match spelling.as_bytes() {
            [b'a'..=b'z'] => word(0) != "[",
            // In a circuit, `(A) B` is a product.
            _ if is_bracketed && (self.is_circuit || word(0) == "[") => false,
            [b'A'..=b'Z'] => true,
            _ => is_among(spelling, ROMAN) || is_lettered_number(spelling),
        };
        let is_numeral = is_number(spelling) || is_numbered_part(spelling) || length == 5;
        let is_label = match next.kind {
            // `(p) ⊨ q` and `[1] ⊨ 1` have a premise.
            Kind::Turnstile => is_numeral && (!is_bracketed || word(length) == "∴"),
            // `(p) → q` and `(1) → q` have a body.
            _ if is_arrow(text, *next) => {
                is_numeral
                    && (!is_bracketed
                        || (name.kind == Kind::Name
                            && self.notes.takes(Guess::Facts, Odds::Likely, next.span())))
            }
            _ => is_numeral || (is_word && !tokens[length - 1].touches(*next)),
        };
        if !is_label || is_list {
            return None;
        }
        self.latest = spelling;
        Some((Token { kind: Kind::Label, ..name }, length))
    }

    /// P1, P2 and so on, and the C of the conclusion after them.
    fn is_premise_name(&self, name: &str) -> bool {
        is_lettered_number(name)
            || (name == "C" && (is_lettered_number(self.latest) || is_number(self.latest)))
    }

    fn may_have_dot(&mut self, name: &str) -> bool {
        if let Some(kind) = ["a", "A", "I"].iter().position(|first| *first == name) {
            let (text, second) = (self.text, ["b. ", "B. ", "II. "][kind]);
            let has_second = || lines(text).any(|(_, line)| line.trim_start().starts_with(second));
            return *self.has_second[kind].get_or_insert_with(has_second);
        }
        let is_next = matches!((self.latest.as_bytes(), name.as_bytes()), (&[before], &[letter]) if letter == before + 1);
        is_next || self.is_premise_name(name) || (is_among(name, ROMAN) && is_among(self.latest, ROMAN))
    }
}
