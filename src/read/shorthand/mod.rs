//! Passes over the tokens of a list of formulas, for spellings whose meaning depends on their surroundings.

mod argument;
mod calls;
mod equations;
mod labels;
mod products;
mod remarks;
mod symbols;
mod unions;

pub use calls::is_call_word;

use super::token::Token;
use super::{Fault, Notation, Notes};

/// Gives each token its meaning, adds what was left out, and removes what is not to be read.
///
/// The order matters: labels and headings go before any pass could take them for formulas, a `v` is "or" before
/// remarks are looked for, and names are split last.
pub fn resolve(
    text: &str,
    mut tokens: Vec<Token>,
    notation: Notation,
    notes: &mut Notes,
) -> Result<Vec<Token>, Fault> {
    symbols::remove_bullets(text, &mut tokens, notes);
    tokens = calls::resolve(text, tokens, notes);
    symbols::join_comma_indices(text, &mut tokens, notes);
    tokens = labels::mark(text, &tokens);
    tokens = argument::resolve(text, tokens, notes);
    symbols::resolve_letters(text, &mut tokens, notes);
    tokens = remarks::remove(text, tokens, notes);
    symbols::resolve_signs(text, &mut tokens, notes);
    unions::resolve(text, &mut tokens, notes);
    equations::resolve(text, &mut tokens, notes)?;
    tokens = products::resolve(text, tokens, notation, notes);
    symbols::resolve_constants(text, &mut tokens, notes);
    Ok(tokens)
}
