//! What a text has lost on its way from a slide or a LaTeX table. Cleaning needs to know, so this is guessed first.

use super::clean::clean_pasted;
use super::formats::table;
use super::guess::{Guess, Odds};
use super::{Notes, lines};
use std::ops::Range;

/// The signs of the Symbol font, by the Latin-1 characters that have their codes.
const SYMBOL_FONT: [(char, &str); 11] = [
    ('Ø', "¬"),
    ('Ù', "∧"),
    ('Ú', "∨"),
    ('Þ', "⇒"),
    ('Û', "⇔"),
    ('®', "→"),
    ('«', "↔"),
    ('º', "≡"),
    ('É', "⊃"),
    ('Å', "⊕"),
    ('Ü', "←"),
];

/// So many characters show whether a text is a table.
const TABLE_START: usize = 1000;

/// How to take the characters of a text that are ambiguous before it has tokens.
#[derive(Clone, Copy, Default)]
pub struct Pasting {
    /// It was set in the Symbol font, so that Ù is ∧.
    pub has_symbol_font: bool,
    /// It is the inside of a `tabular`, so that `&` parts cells.
    pub has_cells: bool,
}

impl Pasting {
    /// Decides both for a text as it was typed.
    pub fn of(text: &str, notes: &mut Notes) -> Pasting {
        let mut takes = |guess, found: Option<(Odds, Range<usize>)>| {
            found.is_some_and(|(odds, place)| notes.takes(guess, odds, place))
        };
        Pasting {
            has_symbol_font: takes(Guess::SymbolFont, symbol_font(text)),
            has_cells: takes(Guess::TableRows, table_rows(text)),
        }
    }
}

/// The sign of the Symbol font at the start of `rest`, if it could be one there, and whether it could hardly be a letter.
pub fn font_sign(before: &str, rest: &str) -> Option<(&'static str, bool)> {
    let &(letter, sign) = SYMBOL_FONT.iter().find(|entry| rest.starts_with(entry.0))?;
    let after = &rest[letter.len_utf8()..];
    let starts_operand =
        after.trim_start_matches([' ', 'Ø']).starts_with(|c: char| c.is_alphanumeric() || "([¬~".contains(c));
    let run =
        |side: &mut dyn Iterator<Item = char>| side.take(2).take_while(char::is_ascii_alphabetic).count();
    let (left, right) = (run(&mut before.chars().rev()), run(&mut after.chars()));
    if letter == 'Ø' {
        return starts_operand
            .then_some((sign, left == 0 && right < 2 && !after.starts_with(char::is_numeric)));
    }
    let follows_operand =
        before.trim_end_matches(' ').ends_with(|c: char| c.is_alphanumeric() || ")]".contains(c));
    let is_set_off = (before.ends_with(' ') && right == 0) || before.ends_with(')');
    // These are common in words, as in `ÉTÉ` and `nº1`. A capital after a small letter is not.
    let is_in_words = "ºÉÅÜ".contains(letter);
    let follows_short_name = left == 1 || before.ends_with(|c: char| c.is_ascii_digit());
    let is_inside = (before.ends_with(char::is_lowercase) && letter != 'º')
        || (!is_in_words && follows_short_name && right < 2);
    (follows_operand && starts_operand && (!is_in_words || is_set_off || is_inside))
        .then_some((sign, is_set_off || is_inside))
}

/// The odds of the Symbol font, and the sign that speaks most for it.
fn symbol_font(text: &str) -> Option<(Odds, Range<usize>)> {
    // The signs' UTF-8 starts with one of these bytes. Most texts have none, apart from that of ¬.
    let is_candidate = |pair: &[u8]| pair[0] == 0xc3 || (pair[0] == 0xc2 && pair[1] != 0xac);
    if text.is_ascii() || !text.as_bytes().windows(2).any(is_candidate) {
        return None;
    }
    // Beside connectives of the usual kind, Øl is more likely a word.
    let has_usual_signs = text.contains(['¬', '~', '∧', '&', '∨', '|', '→', '>']);
    let mut best = None;
    for (start, line) in lines(text) {
        let line = line.split(['#', '%']).next()?.split("//").next()?;
        for (at, letter) in line.char_indices().filter(|(_, letter)| !letter.is_ascii()) {
            let place = start + at..start + at + letter.len_utf8();
            match font_sign(&line[..at], &line[at..]) {
                Some((_, true)) if letter != 'Ø' || !has_usual_signs => return Some((Odds::Likely, place)),
                Some((_, is_plain)) if is_plain || !has_usual_signs => {
                    best = best.or(Some((Odds::Possible, place)))
                }
                _ => {}
            }
        }
    }
    best
}

/// The odds that the text is rows of a LaTeX table, and its first `&`.
fn table_rows(text: &str) -> Option<(Odds, Range<usize>)> {
    let start = text.char_indices().nth(TABLE_START).map_or(text, |(end, _)| &text[..end]);
    let start = &start[..if start.len() < text.len() { start.rfind(['\n', '\\'])? } else { start.len() }];
    let (ampersand, has_row_ends) = (start.find('&')?, start.contains("\\\\"));
    let is_table = |has_cells| {
        clean_pasted(start, Pasting { has_cells, ..Pasting::default() })
            .is_ok_and(|start| table::recognises(&start.text))
    };
    ((has_row_ends || lines(start).count() > 2) && is_table(true) && !is_table(false))
        .then(|| (Odds::likely_if(has_row_ends), ampersand..ampersand + 1))
}
