//! Incremental solving in a link: `assume A ¬B; add B C`. Each round goes on with what the earlier ones learned.
//! Added clauses stay; assumptions hold for their own round.

use crate::logic::{Atoms, Lit};
use crate::trace::names_in;

#[derive(Clone)]
pub enum Round {
    Assume(Vec<Lit>),
    Add(Vec<Lit>),
}

fn literal(word: &str, atoms: &Atoms) -> Result<Lit, String> {
    let name = word.trim_start_matches(['¬', '~', '!', '-']);
    let atom = atoms
        .find(name)
        .ok_or_else(|| format!("“{name}” is no atom of this problem. Change the option “Further rounds”."))?;
    Ok(atom.is(word[..word.len() - name.len()].chars().count().is_multiple_of(2)))
}

pub fn parse(text: &str, atoms: &Atoms) -> Result<Vec<Round>, String> {
    let round = |text: &str| {
        let mut words = names_in(text).filter(|word| !["|", "∨", "&", "∧"].contains(word));
        let kind = match words.next() {
            Some("assume") => Round::Assume,
            Some("add") => Round::Add,
            _ => {
                return Err(
                    "Each part of the option “Further rounds” starts with “assume” or “add”.".to_string()
                );
            }
        };
        let mut lits: Vec<Lit> = Vec::new();
        for word in words {
            let lit = literal(word, atoms)?;
            lits.extend((!lits.contains(&lit)).then_some(lit));
        }
        Ok(kind(lits))
    };
    text.split(';').filter(|part| !part.trim().is_empty()).map(round).collect()
}
