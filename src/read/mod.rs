//! Text or bytes to a `Problem`. `read` works out the notation; each notation has its own file.

mod brackets;
mod build;

mod clean;
mod decode;

mod error;
mod expression;
mod formats;
mod highlight;

mod labels;
mod latex;
mod lexer;
mod limits;
mod look_alikes;
mod notation;
mod premises;

mod shorthand;

#[cfg(test)]
mod tests;
mod token;
mod yard;

pub use build::atom_key;
pub use decode::decode;
pub use error::ReadError;
pub use formats::prolog::NOTATION as PROLOG;
pub use highlight::highlight;
pub use look_alikes::GREEK;
pub use notation::Notation;

use crate::logic::{Node, Premises, Problem};
use error::{Fault, Note};
use formats::{casl, dimacs, integer_lists, prolog, table};

/// A problem, and what the user should know about how it was read.
pub struct Reading {
    pub problem: Problem,
    pub notation: &'static str,
    pub notes: Vec<Note>,
}

/// Reads a text in the notation, or in the one that it looks like.
pub fn read(text: &str, notation: Notation) -> Result<Reading, ReadError> {
    read_any(text, notation).map_err(|fault| fault.locate(text))
}

/// The name that the text has in a problem, if the text is one atom and nothing else. DIMACS variables count.
pub fn atom_name(text: &str) -> Option<String> {
    if text.parse::<u32>().is_ok_and(|number| number > 0 && number.to_string() == text) {
        return Some(text.into());
    }
    let problem = read(text, Notation::Formulas).ok()?.problem;
    let Premises::Formulas(premises) = &problem.premises else {
        return None;
    };
    match (premises.as_slice(), problem.goal) {
        ([only], None) => match problem.formulas[only.formula] {
            Node::Atom(atom) => Some(problem.atoms.plain_name(atom)),
            _ => None,
        },
        _ => None,
    }
}

fn read_any(text: &str, notation: Notation) -> Result<Reading, Fault> {
    limits::check_length(text.len())?;
    // Benchmark files are large and plain, so they skip the cleaning of pasted text.
    if notation.picks(Notation::Dimacs, || dimacs::recognises(text)) && dimacs::is_plain(text) {
        return dimacs::read(text);
    }
    let cleaned = clean::clean(text)?;
    let reading = read_cleaned(&cleaned.text, notation).map_err(|fault| cleaned.in_original(fault))?;
    Ok(Reading {
        notes: reading.notes.into_iter().map(|note| cleaned.in_original(note)).collect(),
        ..reading
    })
}

fn read_cleaned(text: &str, notation: Notation) -> Result<Reading, Fault> {
    if notation.picks(Notation::Dimacs, || dimacs::recognises(text)) {
        return dimacs::read(text);
    }
    if matches!(notation, Notation::Guessed | Notation::Clauses) && integer_lists::recognises(text) {
        return integer_lists::read(text);
    }
    if notation.picks(Notation::Table, || table::recognises(text)) {
        return table::read(text);
    }
    let tokens = lexer::lex(text)?;
    if notation.picks(Notation::Casl, || casl::recognises(text, &tokens)) {
        casl::read(text, tokens)
    } else if notation.picks(Notation::Prolog, || prolog::recognises(text, &tokens)) {
        prolog::read(text, tokens)
    } else {
        premises::read(text, tokens, notation)
    }
}

/// Each line with the offset at which it starts, whatever the line ends.
fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> + Clone {
    let mut start = 0;
    std::iter::from_fn(move || {
        let rest = text.get(start..)?;
        let line = (
            start,
            &rest[..rest.bytes().position(|byte| byte == b'\n' || byte == b'\r').unwrap_or(rest.len())],
        );
        start += line.1.len() + 1;
        Some(line)
    })
}

/// Where `part`, a slice of `text`, starts.
fn offset_in(text: &str, part: &str) -> usize {
    part.as_ptr() as usize - text.as_ptr() as usize
}
