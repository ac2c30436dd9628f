//! Connectives that were set in the Symbol font, and arrive as the letters that have their codes.

use super::guess::Odds;
use super::lines;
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
pub fn odds(text: &str) -> Option<(Odds, Range<usize>)> {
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
