//! A sentence is no step just because it has a number or an atom in it, or a word such as "conflict".

use crate::trace::Written;
use crate::writing::{Form, Line, Objection, Piece};

/// Whether the rest of the line is prose, given what the method has made of it and taken from it.
pub fn is_prose(line: &Line, read: &Result<Written, Objection>) -> bool {
    let (row, words) = (line.row, line.row.word_count());
    let taken =
        |form: Form| row.pieces.iter().filter(|piece| piece.form == form && piece.is_taken.get()).count();
    let has_math = row.pieces.iter().any(Piece::is_math);
    // "The empty clause" is a claim in words, and as often only spoken of.
    let has_signs = row.pieces.iter().any(|piece| piece.is_math() && !row.spelt(piece).ends_with("clause"));
    let names_nothing = !has_signs && taken(Form::Number) + taken(Form::Name) == 0;
    let is_talk = names_nothing && ((words > 2 && taken(Form::Word) < 2) || row.is_heading());
    let is_afterword =
        !line.is_at_start() && line.rest().iter().all(|piece| piece.form != Form::Number && !piece.is_math());
    let is_formula = |piece: &Piece| {
        piece.is_math() && !row.spelt(piece).chars().all(|c| c.is_alphanumeric() || " _¬".contains(c))
    };
    match read {
        // What is to be read again has been given back, so none of it is taken.
        Ok(Written::Move(_)) if line.repeats_phrase() => false,
        _ if !has_math && words > 1 && taken(Form::Word) + taken(Form::Name) == 0 => true,
        Err(Objection::Unreadable(_)) if is_afterword && !line.owes_any() => true,
        Err(_) => is_talk,
        Ok(Written::Prose) => {
            row.is_heading()
                || (line.end < row.pieces.len() && line.takes_all())
                || (words > 3
                    && line.is_at_start()
                    && !line.rest().iter().any(|it| is_formula(it) || matches!(it.form, Form::Value(_)))
                    && line.takes_all())
        }
        Ok(_) => false,
    }
}
