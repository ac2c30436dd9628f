//! Pieces of text with their looks, and numbers in words.

use super::{Action, Link};
use num_bigint::BigUint;
use serde::Serialize;
use tsify::Tsify;

/// What a thing's look says about it. A tone looks the same in every view.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum Tone {
    #[default]
    Plain,
    /// Done with, or of little weight.
    Quiet,
    Open,
    True,
    False,
    Decided,
    Forced,
    Conflict,
    Model,
    /// Not there yet.
    Pending,
    /// What the step is about.
    Lit,
}

impl Tone {
    /// The tone of a literal with this value.
    pub fn of(value: Option<bool>) -> Tone {
        value.map_or(Tone::Open, |value| if value { Tone::True } else { Tone::False })
    }
}

/// A piece of text with one look.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Tsify)]
pub struct Span {
    pub text: String,
    pub tone: Tone,
    pub link: Option<Link>,
    pub pick: Option<Action>,
}

impl Span {
    /// Text that lights nothing, and cannot be clicked.
    pub fn new(text: impl Into<String>, tone: Tone) -> Self {
        Span { text: text.into(), tone, ..Span::default() }
    }

    /// The same, in the plain tone.
    pub fn plain(text: impl Into<String>) -> Self {
        Span::new(text, Tone::Plain)
    }
}

/// Marks a part of a sentence for `spans`. The marks are control characters, which no name can hold.
pub fn linked(text: &str, link: Link) -> String {
    format!("\u{1}{link}\u{2}{text}\u{1}")
}

/// Splits a sentence at its `linked` parts.
pub fn spans(sentence: &str) -> Vec<Span> {
    let span = |part: &str| match part.split_once('\u{2}') {
        Some((link, text)) => Span { link: Link::parse(link), ..Span::plain(text) },
        None => Span::plain(part),
    };
    sentence.split('\u{1}').filter(|part| !part.is_empty()).map(span).collect()
}

/// `12,345`.
pub fn grouped(number: impl ToString) -> String {
    let digits = number.to_string();
    let mut text = String::new();
    for (index, digit) in digits.char_indices() {
        if index > 0 && (digits.len() - index).is_multiple_of(3) {
            text.push(',');
        }
        text.push(digit);
    }
    text
}

/// `1 clause`, `2 clauses`.
pub fn counted(number: impl ToString, noun: &str) -> String {
    let number = grouped(number);
    format!("{number} {noun}{}", if number == "1" { "" } else { "s" })
}

/// A number of models, exact while that fits a line.
pub fn count(models: &BigUint) -> String {
    match models.bits() {
        0..=100 => counted(models, "model"),
        bits => format!("at least 2^{} models", bits - 1),
    }
}

/// The first `length` characters, with `…` if there are more.
pub fn shortened(text: &str, length: usize) -> String {
    text.char_indices().nth(length).map_or(text.into(), |(cut, _)| format!("{}…", &text[..cut]))
}
