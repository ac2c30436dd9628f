//! What a text has lost on its way from a slide or a LaTeX table. Cleaning needs to know, so this is guessed first.

use super::clean::{Pasting, clean_pasted};
use super::formats::table;
use super::guess::{Guess, Odds};
use super::{Notes, lines, symbol_font};
use std::ops::Range;

/// So many characters show whether a text is a table.
const TABLE_START: usize = 1000;

/// Decides how to clean a text as it was typed.
pub fn guess(text: &str, notes: &mut Notes) -> Pasting {
    let mut takes = |guess, found: Option<(Odds, Range<usize>)>| {
        found.is_some_and(|(odds, place)| notes.takes(guess, odds, place))
    };
    Pasting {
        has_symbol_font: takes(Guess::SymbolFont, symbol_font::odds(text)),
        has_cells: takes(Guess::TableRows, table_rows(text)),
    }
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
