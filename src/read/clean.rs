//! Turns pasted text into plain text, and remembers where each piece came from.

use super::Fault;
use super::block_comments::Blocks;
use super::decode::unscrambled;
use super::html;
use super::latex::{self, subscript};
use super::lexer::{BAR, is_subscript};
use super::look_alikes::{BARRED, BULLETS, COMMANDS, ENTITIES, GREEK, SPELLED_OUT, accented, look_up, plain};
use super::symbol_font::font_sign;
use super::token::BULLET;
use std::borrow::Cow;
use std::ops::Range;

/// How to take the characters of a text that are ambiguous before it has tokens.
#[derive(Clone, Copy, Default)]
pub struct Pasting {
    /// It was set in the Symbol font, so that Ù is ∧.
    pub has_symbol_font: bool,
    /// It is the inside of a `tabular`, so that `&` parts cells.
    pub has_cells: bool,
}

/// Plain text, and the way back to the places in the original.
pub struct Cleaned {
    pub text: String,
    /// Pairs of offsets (cleaned, original), one wherever the distance between the two changes.
    anchors: Vec<(u32, u32)>,
}

impl Cleaned {
    /// The same fault, at its place in the text before cleaning.
    pub fn in_original(&self, mut fault: Fault) -> Fault {
        fault.span = self.original_span(&fault.span);
        for (span, _) in fault.repair.iter_mut().flat_map(|repair| &mut repair.1) {
            *span = self.original_span(span);
        }
        fault
    }

    /// Where a part of the cleaned text came from.
    pub fn original_span(&self, span: &Range<usize>) -> Range<usize> {
        let original = |offset: usize| {
            let after = self.anchors.partition_point(|anchor| anchor.0 as usize <= offset);
            let (cleaned, original) = self.anchors[after - 1];
            original as usize + offset - cleaned as usize
        };
        let start = original(span.start);
        start..original(span.end).max(start)
    }

    /// Appends `replacement` for original text that ends at `end`.
    fn push(&mut self, replacement: &str, end: usize) {
        self.text.push_str(replacement);
        let anchor = (self.text.len() as u32, end as u32);
        let last = self.anchors[self.anchors.len() - 1];
        if anchor.0 - last.0 != anchor.1 - last.1 {
            self.anchors.push(anchor);
        }
    }
}

/// Replaces LaTeX, HTML and look-alike characters by what they stand for.
pub fn clean(text: &str) -> Result<Cleaned, Fault> {
    clean_pasted(text, Pasting::default())
}

/// As `clean`, with what has been guessed about the text's origin.
pub fn clean_pasted(text: &str, pasting: Pasting) -> Result<Cleaned, Fault> {
    let mut cleaned = Cleaned { text: String::with_capacity(text.len()), anchors: vec![(0, 0)] };
    let mut latex = latex::State::new(pasting.has_cells);
    let mut blocks = Blocks::default();
    let (mut at, mut has_closing_tag) = (0, None);
    while let Some(c) = text[at..].chars().next() {
        let (before, rest) = text.split_at(at);
        let kept = kept_length(rest);
        if kept > 0 {
            at += kept;
            cleaned.text.push_str(&rest[..kept]);
            continue;
        }
        if c == 'Â' || c == 'â' {
            check_encoding(text, at)?;
        }
        if let Some(length) = blocks.comment(rest, at)? {
            at += length;
            cleaned.push(" ", at);
            continue;
        }
        let markup = match c {
            '<' if !before.ends_with('<') => {
                html::tag(rest, &mut || *has_closing_tag.get_or_insert_with(|| text.contains("</")))
            }
            _ if pasting.has_symbol_font => font_sign(before, rest).map(|(sign, _)| (c.len_utf8(), sign)),
            _ => None,
        };
        if let Some((length, replacement)) = markup {
            at += length;
            cleaned.push(replacement, at);
            continue;
        }
        let (length, replacement) = match latex.take(rest, at).transpose()? {
            Some(replaced) => replaced,
            None => replace(before, rest, c).ok_or_else(|| Fault::new(at..at + 1, UNKNOWN_ENTITY))?,
        };
        at += length;
        cleaned.push(&replacement, at);
    }
    latex.finish().map(|()| cleaned)
}

/// How much at the start of the text cleaning leaves as it is, as far as that is quick to see.
fn kept_length(text: &str) -> usize {
    let is_kept = |byte: u8| {
        byte.is_ascii_alphanumeric()
            || matches!(byte, b' ' | b'\n' | b'!' | b'\''..=b')' | b'+' | b'-' | b'.' | b':'..=b'>' | b'[' | b']' | b'|' | b'~')
    };
    // Only a comma after a subscript is changed, and that starts a stretch. A < may open a tag.
    let is_plain = |&(at, byte): &(usize, u8)| match byte {
        b',' => at > 0,
        b'<' => matches!(text.as_bytes().get(at + 1), Some(b'-' | b'=')),
        _ => is_kept(byte),
    };
    let plain = text.bytes().enumerate().take_while(is_plain).count();
    match text[plain..].chars().next() {
        Some(sign @ ('¬' | '∧' | '∨' | '→' | '↔')) => plain + sign.len_utf8(),
        // It may be an accent on the last letter.
        Some(other) if !other.is_ascii() => plain.saturating_sub(1),
        _ => plain,
    }
}

/// Fails where a symbol's UTF-8 was shown as Windows-1252, as in `Â¬p` or `âˆ§`.
fn check_encoding(text: &str, at: usize) -> Result<(), Fault> {
    let Some(start) =
        ["Â¬", "âˆ", "â†", "âŠ", "â‡", "â‰"].iter().find(|start| text[at..].starts_with(**start))
    else {
        return Ok(());
    };
    let fault = Fault::new(
        at..at + start.len(),
        "This symbol was scrambled by a wrong encoding: UTF-8 was read as Windows-1252.",
    );
    Err(match unscrambled(text) {
        Some(meant) => fault.with_repair("Unscramble the text", vec![(0..text.len(), meant)]),
        None => fault,
    })
}

const UNKNOWN_ENTITY: &str =
    "This looks like an HTML entity that is not known. If the & means “and”, put a space after it.";

/// How many bytes at the start of `rest` to replace, and by what. Nothing for an unknown entity.
fn replace<'a>(before: &str, rest: &'a str, c: char) -> Option<(usize, Cow<'a, str>)> {
    let kept = |length: usize| Some((length, rest[..length].into()));
    let put = |length: usize, replacement: &'static str| Some((length, replacement.into()));
    // A bar is read as a prime, which must come after the name's index.
    let barred = |letter: &str| {
        let (length, index) = subscript(&rest[c.len_utf8()..]);
        Some((c.len_utf8() + length, format!("{letter}{index}{BAR}").into()))
    };
    let is_in_word =
        || before.ends_with(char::is_lowercase) || rest[c.len_utf8()..].starts_with(char::is_lowercase);
    // In `xȳ + z` the letters are factors. Only the surroundings are searched, so that cleaning stays linear.
    let is_in_sum = || {
        let mut near = before.chars().rev().take(6).chain(rest.chars().take(7));
        let length =
            |side: &mut dyn Iterator<Item = char>| side.take(5).take_while(|c| c.is_alphabetic()).count();
        near.any(|c| c == '+') && length(&mut before.chars().rev()) + length(&mut rest.chars()) <= 4
    };
    let starts_line = || {
        let is_blank = |c| matches!(plain(c), None | Some(' ')) && c != '\n' && c != '\r';
        before.trim_end_matches(is_blank).chars().next_back().is_none_or(|last| last.is_whitespace())
    };
    match c {
        '/' if rest.starts_with("/\\") => put(2, "∧"),
        '%' if rest.starts_with("%implie") => kept(1),

        '#' | '%' | '/' if c != '/' || rest.starts_with("//") => {
            kept(rest.find(['\n', '\r']).unwrap_or(rest.len()))
        }
        '&' => entity(rest),
        // Markdown's bold.
        '*' if rest.starts_with("**") => put(2, " "),
        'Ø' | '⌀' if !is_in_word() && !rest[c.len_utf8()..].starts_with(char::is_alphanumeric) => {
            put(c.len_utf8(), "{}")
        }
        '`' if rest.starts_with("```") => {
            put(3 + rest[3..].bytes().take_while(u8::is_ascii_alphabetic).count(), " ")
        }
        '`' | '$' | '\t' | '\x0b' | '\x0c' => put(1, " "),
        ',' if before.ends_with(is_subscript) && rest[1..].starts_with(is_subscript) => put(1, "_"),

        _ if c.is_ascii() => {
            accented(rest).map_or(kept(1), |(length, letter)| Some((length, letter.to_string().into())))
        }
        _ if BULLETS.contains(c) && starts_line() => put(c.len_utf8(), BULLET),
        '\u{304}' | '\u{305}' => barred(""),
        _ => match (look_up(BARRED, &rest[..c.len_utf8()]), look_up(SPELLED_OUT, &rest[..c.len_utf8()])) {
            (Some(letter), _) if !is_in_word() || is_in_sum() => barred(letter),
            (_, Some(letters)) => put(c.len_utf8(), letters),
            _ => Some((c.len_utf8(), plain(c).map(String::from).unwrap_or_default().into())),
        },
    }
}

fn entity(text: &str) -> Option<(usize, Cow<'static, str>)> {
    let length =
        text[1..].bytes().take(32).take_while(|&byte| byte.is_ascii_alphanumeric() || byte == b'#').count();
    if !text[1 + length..].starts_with(';') {
        return Some((1, "&".into()));
    }
    let name = &text[1..=length];
    let code = match name.strip_prefix('#').map(|number| (number, number.strip_prefix(['x', 'X']))) {
        Some((_, Some(hexadecimal))) => u32::from_str_radix(hexadecimal, 16).ok(),
        Some((decimal, None)) => decimal.parse().ok(),
        None => None,
    };
    let numbered = code
        .and_then(char::from_u32)
        .filter(|c| !c.is_control())
        .map(|c| plain(c).map(String::from).unwrap_or_default().into());
    match look_up(ENTITIES, name)
        .or_else(|| look_up(COMMANDS, name))
        .or_else(|| look_up(GREEK, name))
        .map(Cow::from)
        .or(numbered)
    {
        Some(replacement) => Some((length + 2, replacement)),
        // In `a &b; c` the short name is an atom.
        None if length > 2 => None,
        None => Some((1, "&".into())),
    }
}
