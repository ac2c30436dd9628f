//! Passes over the tokens of a list of formulas, for spellings whose meaning depends on their surroundings.

mod argument;
mod calls;
mod dialect;
mod equations;
mod labels;
mod languages;
mod names;
mod naming;
mod products;
mod remarks;
mod rules;
mod symbols;
mod unions;

pub use calls::is_call_word;

use super::token::{Token, has_domain};
use super::{Fault, Notation, Notes};
use dialect::Dialect;

/// Gives each token its meaning in the text's `Dialect`, adds what was left out, and removes what is not to be read.
pub fn resolve(
    text: &str,
    tokens: Vec<Token>,
    notation: Notation,
    notes: &mut Notes,
) -> Result<Vec<Token>, Fault> {
    let mut dialect = Dialect::of(text, &tokens);
    let mut tokens = find_formulas(text, tokens, &mut dialect, notes);
    resolve_connectives(text, &mut tokens, &mut dialect, notes)?;
    // Only now is it known which operands stand side by side, and which letters are left as names.
    tokens = products::resolve(text, tokens, notation, &dialect, notes);
    symbols::resolve_constants(text, &mut tokens, &dialect, notes);
    Ok(tokens)
}

/// Parts the formulas from what stands around them: bullets, labels, headings and remarks.
///
/// A word that is a connective must be known as one before it could be taken for a heading or a remark.
fn find_formulas(text: &str, mut tokens: Vec<Token>, dialect: &mut Dialect, notes: &mut Notes) -> Vec<Token> {
    symbols::remove_bullets(text, &mut tokens, dialect, notes);
    tokens = calls::resolve(text, tokens, dialect, notes);
    names::join_comma_indices(text, &mut tokens, dialect, notes);
    tokens = labels::mark(text, &tokens, dialect, notes);
    tokens = argument::resolve(text, tokens, notes);
    // A heading may have stood above the domain.
    dialect.has_domain = has_domain(text, &tokens);
    symbols::resolve_letters(text, &mut tokens, dialect, notes);
    remarks::remove(text, tokens, dialect, notes)
}

/// Settles each sign that can mean several things.
fn resolve_connectives(
    text: &str,
    tokens: &mut Vec<Token>,
    dialect: &mut Dialect,
    notes: &mut Notes,
) -> Result<(), Fault> {
    names::join_dotted(text, tokens, dialect, notes);
    symbols::resolve_signs(text, tokens, dialect, notes);
    rules::resolve(text, tokens, dialect, notes);
    naming::resolve(text, tokens, dialect, notes);
    unions::resolve(text, tokens, dialect, notes);
    equations::resolve(text, tokens, dialect, notes)
}
