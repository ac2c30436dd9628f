//! Text or bytes to a `Problem`. A text's format is recognised first, and then read by that format's reader.

mod block_comments;
mod brackets;
mod build;
mod clean;
mod comments;
mod decode;
mod definitions;
mod diagnosis;
mod domain;
mod error;
mod expression;
mod flat_sets;
mod formats;
mod groups;
mod guess;
mod highlight;
mod html;
mod latex;
mod lexer;
mod limits;
mod look_alikes;
mod notation;
mod notes;
mod pasting;
mod premises;
mod refusals;
mod shorthand;
mod suspicion;
mod symbol_font;
#[cfg(test)]
mod tests;
mod token;
mod yard;

pub use build::atom_key;
pub use decode::decode;
pub use error::ReadError;
pub use formats::prolog::NOTATION as PROLOG;
pub use guess::Settled;
pub use highlight::highlight;
pub use lexer::{lex, open_arguments};
pub use look_alikes::GREEK;
pub use notation::Notation;
pub use notes::{Note, Offer};
pub use token::{Kind, Token, is_among};

use crate::logic::{Node, Premises, Problem};
use error::Fault;
use formats::{casl, dimacs, integer_lists, minterms, pla, prolog, smt_lib, table, tptp};
use notation::Format;
use notes::Notes;
use std::borrow::Cow;

/// A problem, and what the user should know about how it was read.
pub struct Reading {
    pub problem: Problem,
    pub notation: &'static str,
    pub notes: Vec<Note>,
    /// The format and every guess that was taken. It gives this reading whatever is guessed in future.
    pub settled: Settled,
    /// The guesses that the user has decided against the odds.
    pub overruled: Settled,
}

/// What a format's reader gives: the problem, and the notation in words.
type Parsed = (Problem, &'static str);

/// Reads a text in the notation, or in the one that it looks like.
pub fn read(text: &str, notation: Notation) -> Result<Reading, ReadError> {
    read_as(text, notation, Settled::default())
}

/// As `read`, with some or all of the guesses settled.
pub fn read_as(text: &str, notation: Notation, wanted: Settled) -> Result<Reading, ReadError> {
    let mut notes = Notes { wanted, ..Notes::default() };
    let (format, (problem, notation)) =
        read_any(text, notation, &mut notes).map_err(|fault| fault.locate(text))?;
    let mut settled = notes.decided;
    settled.format = Some(format);
    Ok(Reading { problem, notation, notes: notes.list, settled, overruled: notes.overruled })
}

/// The text without its LaTeX and its look-alike characters, as the lexer takes it. The error says what is wrong.
pub fn plain_text(text: &str) -> Result<String, String> {
    clean::clean(text).map(|cleaned| cleaned.text).map_err(|fault| fault.message)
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

/// Whether to read a text in the format: because that was asked for, or because the text looks like it.
fn picks(
    format: Format,
    notation: Notation,
    wanted: Settled,
    looks_like_it: &mut dyn FnMut() -> bool,
) -> bool {
    match (notation, wanted.format) {
        (Notation::Other(forced), _) | (_, Some(forced)) => forced == format,
        _ => notation.allows(format) && looks_like_it(),
    }
}

fn read_any(text: &str, notation: Notation, notes: &mut Notes) -> Result<(Format, Parsed), Fault> {
    limits::check_length(text.len())?;
    refusals::check_text(text)?;
    let unfenced = without_fence(text);
    for (format, recognises, read) in STANDARD_FORMATS {
        if picks(format, notation, notes.wanted, &mut || recognises(&unfenced)) {
            return Ok((format, read(&unfenced, notes)?));
        }
    }
    // Benchmark files are large and plain, so they skip the cleaning of pasted text.
    if picks(Format::Dimacs, notation, notes.wanted, &mut || dimacs::recognises(text))
        && dimacs::is_plain(text)
    {
        return Ok((Format::Dimacs, dimacs::read(text, notes)?));
    }
    let (format, parsed) = read_pasted(text, notation, notes)?;
    if format != Format::Formulas {
        return Ok((format, parsed));
    }
    let mut second = Notes { wanted: notes.wanted, ..Notes::default() };
    if let Some(mark) = comments::conclusion(text, &parsed.0, &mut second) {
        // The turnstile is as long as the mark, so all places stay the same.
        let marked = [&text[..mark.start], "|=", &text[mark.end..]].concat();
        *notes = second;
        return read_pasted(&marked, notation, notes);
    }
    comments::conclusion(text, &parsed.0, notes);
    comments::check(text, &parsed.0, notes);
    Ok((format, parsed))
}

/// The text with spaces for a Markdown fence around it, so that all places stay the same.
fn without_fence(text: &str) -> Cow<'_, str> {
    let Some(inside) = text.trim().strip_prefix("```").and_then(|rest| rest.strip_suffix("```")) else {
        return text.into();
    };
    let code = inside.trim_start_matches(|c: char| c.is_ascii_alphanumeric() || c == '-');
    (" ".repeat(offset_in(text, code)) + code).into()
}

fn read_pasted(text: &str, notation: Notation, notes: &mut Notes) -> Result<(Format, Parsed), Fault> {
    let cleaned = clean::clean_pasted(text, pasting::guess(text, notes))?;
    let earlier = std::mem::take(&mut notes.list);
    let (format, parsed) =
        read_cleaned(&cleaned.text, notation, notes).map_err(|fault| cleaned.in_original(fault))?;
    if matches!(format, Format::Formulas | Format::Prolog) {
        suspicion::check(&cleaned.text, &parsed.0, format == Format::Prolog, notes);
    }
    let in_original = |note: Note| Note { remark: cleaned.in_original(note.remark), ..note };
    let found = std::mem::replace(&mut notes.list, earlier);
    notes.list.extend(found.into_iter().map(in_original));
    Ok((format, parsed))
}

/// A comment or a heading as a list of formulas, if it is one.
fn read_part(text: &str, notation: Notation) -> Option<Problem> {
    let cleaned = clean::clean(text).ok()?.text;
    Some(premises::read(&cleaned, lexer::lex(&cleaned).ok()?, notation, &mut Notes::default()).ok()?.0)
}

type Recogniser = fn(&str) -> bool;
type Reader = fn(&str, &mut Notes) -> Result<Parsed, Fault>;

/// The formats whose standards give a meaning to what cleaning would change.
const STANDARD_FORMATS: [(Format, Recogniser, Reader); 2] =
    [(Format::SmtLib, smt_lib::recognises, smt_lib::read), (Format::Tptp, tptp::recognises, tptp::read)];

/// The formats that are recognised in cleaned text, line by line. The first that fits is taken.
const LINE_FORMATS: [(Format, Recogniser, Reader); 5] = [
    (Format::Pla, pla::recognises, pla::read),
    (Format::Minterms, minterms::recognises, minterms::read),
    (Format::Dimacs, dimacs::recognises, dimacs::read),
    (Format::IntegerLists, integer_lists::recognises, integer_lists::read),
    (Format::Table, table::recognises, table::read),
];

fn read_cleaned(text: &str, notation: Notation, notes: &mut Notes) -> Result<(Format, Parsed), Fault> {
    let wanted = notes.wanted;
    for (format, recognises, read) in LINE_FORMATS {
        if picks(format, notation, wanted, &mut || recognises(text)) {
            return Ok((format, read(text, notes)?));
        }
    }
    let tokens = lexer::lex(text)?;
    if picks(Format::Casl, notation, wanted, &mut || casl::recognises(text, &tokens)) {
        return Ok((Format::Casl, casl::read(text, tokens, notes)?));
    }
    let is_prolog = prolog::recognises(text, &tokens);
    let is_free = !is_prolog && !matches!(notation, Notation::Other(_));
    if (is_free && prolog::is_guessed(&tokens, notes))
        || picks(Format::Prolog, notation, wanted, &mut || is_prolog)
    {
        return Ok((Format::Prolog, prolog::read(text, tokens, notes)?));
    }
    let parsed =
        premises::read(text, tokens, notation, notes).map_err(|fault| diagnosis::refine(text, fault))?;
    Ok((Format::Formulas, parsed))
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
