//! Incremental solving in a link: `assume A ¬B; add B C`. Each round goes on with what the earlier ones learned.
//! Added clauses stay; assumptions hold for their own round.

use crate::logic::{Atoms, Lit};
use crate::trace::names_in;

/// What to do once the search before it has ended.
#[derive(Clone)]
pub enum Round {
    Assume(Vec<Lit>),
    Add(Vec<Lit>),
}

/// Why the option cannot be read.
#[derive(Debug)]
pub enum BadRound {
    UnknownVerb,
    UnknownAtom(String),
}

fn literal(word: &str, atoms: &Atoms) -> Result<Lit, BadRound> {
    let name = word.trim_start_matches(['¬', '~', '!', '-']);
    let atom = atoms.find_as_shown(name).ok_or_else(|| BadRound::UnknownAtom(name.into()))?;
    let negations = word[..word.len() - name.len()].chars().count();
    Ok(atom.is(negations.is_multiple_of(2)))
}

/// Reads the option's text.
pub fn parse(text: &str, atoms: &Atoms) -> Result<Vec<Round>, BadRound> {
    let round = |text: &str| {
        let mut words = names_in(text).filter(|word| !["|", "∨", "&", "∧"].contains(word));
        let kind = match words.next() {
            Some("assume") => Round::Assume,
            Some("add") => Round::Add,
            _ => return Err(BadRound::UnknownVerb),
        };
        let mut lits: Vec<Lit> = Vec::new();
        for word in words {
            let lit = literal(word, atoms)?;
            if !lits.contains(&lit) {
                lits.push(lit);
            }
        }
        Ok(kind(lits))
    };
    text.split(';').filter(|part| !part.trim().is_empty()).map(round).collect()
}
