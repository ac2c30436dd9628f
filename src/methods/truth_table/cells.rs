//! The truth values in a written row.

use crate::writing::{Form, Row, truth_values, words};

/// The values that the row starts with, and where they end in its text. With `is_numbered`, its number comes first.
pub fn cells_of(row: &Row, is_numbered: bool) -> Option<(Vec<bool>, usize)> {
    let is_digit =
        row.label.as_ref().is_some_and(|label| label.is_bare && matches!(label.name.as_str(), "0" | "1"));
    let is_value = is_digit && !is_numbered && row.body().contains(['0', '1']);
    // `Row 3: T F T`.
    let named = row.pieces.get(2).filter(|it| it.form == Form::Colon && row.pieces[0].form == Form::Word);
    let start = if is_value { 0 } else { named.map_or(row.start, |colon| colon.span.end) };
    let text = &row.text[start..row.comment_start.max(start)];
    let text = &text[..text
        .find(|c: char| !c.is_alphanumeric() && !" \n,;|‖&:(){}=⊤⊥".contains(c))
        .unwrap_or(text.len())];
    let (mut cells, mut end) = (Vec::new(), 0);
    for (at, word) in words(text).enumerate() {
        let is_number = at == 0
            && row.label.is_none()
            && word.parse::<u32>().is_ok()
            && (is_numbered || truth_values(word).is_none());
        let Some(values) = truth_values(word).filter(|_| !is_number).or(is_number.then(Vec::new)) else {
            break;
        };
        cells.extend(values);
        end += text[end..].find(word).unwrap_or_default() + word.len();
    }
    (!cells.is_empty()).then_some((cells, start + end))
}
