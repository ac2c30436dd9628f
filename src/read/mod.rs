//! Text or bytes to a `Problem`. `read` works out the notation; each notation has its own file.

mod brackets;
mod build;
mod casl;
mod clean;
mod decode;
mod dimacs;
mod error;
mod expression;
mod integer_lists;
mod lexer;
mod limits;
mod look_alikes;
mod premises;
mod prolog;
mod shorthand;
mod table;
#[cfg(test)]
mod tests;

pub use decode::decode;
pub use error::ReadError;
pub use prolog::NOTATION as PROLOG;

use crate::logic::Problem;
use error::Fault;

/// A problem, and what the user should know about how it was read.
pub struct Reading {
    pub problem: Problem,
    pub notation: &'static str,
    pub notes: Vec<String>,
}

pub fn read(text: &str) -> Result<Reading, ReadError> {
    read_any(text).map_err(|fault| fault.locate(text))
}

fn read_any(text: &str) -> Result<Reading, Fault> {
    limits::check_length(text.len())?;
    // Benchmark files are large and plain, so they skip the cleaning of pasted text.
    if text.is_ascii() && dimacs::recognises(text) {
        return dimacs::read(text);
    }
    let cleaned = clean::clean(text)?;
    read_cleaned(&cleaned.text).map_err(|fault| cleaned.in_original(fault))
}

fn read_cleaned(text: &str) -> Result<Reading, Fault> {
    if dimacs::recognises(text) {
        return dimacs::read(text);
    }
    if integer_lists::recognises(text) {
        return integer_lists::read(text);
    }
    if table::recognises(text) {
        return table::read(text);
    }
    let tokens = lexer::lex(text)?;
    if casl::recognises(text, &tokens) {
        casl::read(text, tokens)
    } else if prolog::recognises(text, &tokens) {
        prolog::read(text, tokens)
    } else {
        premises::read(text, tokens)
    }
}

/// Each line with the offset at which it starts, whatever the line ends.
fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> + Clone {
    text.split(['\n', '\r']).map(move |line| (offset_in(text, line), line))
}

/// Where `part`, a slice of `text`, starts.
fn offset_in(text: &str, part: &str) -> usize {
    part.as_ptr() as usize - text.as_ptr() as usize
}
