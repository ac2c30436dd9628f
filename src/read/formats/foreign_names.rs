//! Atoms from formats that allow more in a name than we do.

use crate::logic::Atom;
use crate::read::build::Builder;
use crate::read::error::quoted;
use crate::read::lexer::{is_name_part, lex};
use crate::read::token::Kind;
use crate::read::{Fault, Notes, atom_key, limits};
use std::collections::HashMap;

/// Gives each name an atom of its own, which can be typed as a formula and is safe in every export.
#[derive(Default)]
pub struct ForeignNames {
    atoms: HashMap<String, Atom>,
    /// Only the first name that is changed gets a note.
    has_renamed: bool,
}

impl ForeignNames {
    /// The atom of `name`, which is written at `place`, a slice of `text`.
    pub fn atom(
        &mut self,
        name: &str,
        (text, place): (&str, &str),
        builder: &mut Builder,
        notes: &mut Notes,
    ) -> Result<Atom, Fault> {
        self.atom_by_key(name, name, (text, place), builder, notes)
    }

    /// The same, where the format tells atoms apart by a `key` that holds more than their names.
    pub fn atom_by_key(
        &mut self,
        key: &str,
        name: &str,
        (text, place): (&str, &str),
        builder: &mut Builder,
        notes: &mut Notes,
    ) -> Result<Atom, Fault> {
        if let Some(&atom) = self.atoms.get(key) {
            return Ok(atom);
        }
        if self.atoms.len() == limits::VARIABLES {
            return Err(Fault::at(text, place, limits::TOO_MANY_ATOMS));
        }
        let mut own: String = name.into();
        if !is_ours(&own) {
            own = name.replace(|c| !is_name_part(c), "_");
        }
        if !is_ours(&own) {
            own = format!("p_{own}");
        }
        while builder.has_name(&atom_key(&own)) {
            own = format!("{}_{}", own.replace(|c| !is_name_part(c), "_"), self.atoms.len());
        }
        if own != name && !std::mem::replace(&mut self.has_renamed, true) {
            notes.mention(Fault::at(
                text,
                place,
                format!("{RENAMED}: {} is {} here.", quoted(key), quoted(&own)),
            ));
        }
        let atom = builder.atom(&own);
        self.atoms.insert(key.into(), atom);
        Ok(atom)
    }
}

const RENAMED: &str = "Names that cannot be typed in a formula were changed";

fn is_ours(name: &str) -> bool {
    let is_one_name = |tokens: Vec<crate::read::token::Token>| {
        tokens[0].kind == Kind::Name && tokens[0].span() == (0..name.len())
    };
    name.starts_with(|c: char| c.is_alphabetic() || c == '_')
        && !name.contains(' ')
        && lex(name).is_ok_and(is_one_name)
}
