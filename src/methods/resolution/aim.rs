//! What saturation is to come to, from the options `stop` and `derive`.

use super::Stop;
use crate::logic::{Atoms, ClauseForm, Lit, is_tautology};
use crate::read::{Notation, Settled, read_as};
use crate::scene::shortened;
use crate::trace::Task;
use std::rc::Rc;

/// What ends the run, unless nothing new can be derived before that.
#[derive(Clone)]
pub enum Aim {
    /// The line □.
    Empty,
    /// All resolvents of the round in which □ comes.
    Round,
    /// Nothing does, not even □.
    AllResolvents,
    /// This clause or a part of it. It is sorted, and neither empty nor a tautology.
    Clause(Rc<[Lit]>),
}

/// Why the clause to derive is not taken.
#[derive(Debug, thiserror::Error)]
pub enum BadClause {
    #[error("The option “Clause to derive” takes one clause, such as a ∨ ¬b or {{a, ¬b}}.")]
    NotOneClause,
    #[error("“{0}” is no atom of this problem. Change the option “Clause to derive”.")]
    UnknownAtom(String),
    #[error("The clause to derive is a tautology. It follows from any clauses, so it needs no derivation.")]
    Tautology,
    #[error(
        "Only the strategy saturation derives a given clause. Choose it, or clear the option “Clause to derive”."
    )]
    NeedsSaturation,
}

impl Aim {
    /// A clause to derive overrules `stop`.
    pub fn of(task: &Task) -> Result<Aim, BadClause> {
        let Some(text) = task.options.text(&super::DERIVE).filter(|text| !text.trim().is_empty()) else {
            return Ok(match task.options.value(&super::STOP) {
                Stop::AtEmpty => Aim::Empty,
                Stop::AfterRound => Aim::Round,
                Stop::Never => Aim::AllResolvents,
            });
        };
        match read_clause(text, &task.problem.atoms)? {
            lits if lits.is_empty() => Ok(Aim::Empty),
            lits if is_tautology(&lits) => Err(BadClause::Tautology),
            lits => Ok(Aim::Clause(lits.into())),
        }
    }

    /// The clause of which a part is looked for: □, unless another is given.
    pub fn clause(&self) -> &[Lit] {
        if let Aim::Clause(lits) = self { lits } else { &[] }
    }

    /// Whether the line is that clause, or a part of it.
    pub fn is_met_by(&self, line: &[Lit]) -> bool {
        line.iter().all(|lit| self.clause().contains(lit))
    }
}

/// Sorted, and in the problem's atoms.
fn read_clause(text: &str, atoms: &Atoms) -> Result<Vec<Lit>, BadClause> {
    // A clause has no use for constants, and the problem may have atoms called T or f.
    let settled = Settled::parse("no-constants,no-small-constants").unwrap_or_default();
    let written = read_as(text, Notation::Guessed, settled).map_err(|_| BadClause::NotOneClause)?.problem;
    let form = ClauseForm::of(&written);
    if written.goal.is_some() || form.clauses.len() != 1 || form.atom_count != written.atoms.count() {
        return Err(BadClause::NotOneClause);
    }
    let mut lits = Vec::new();
    for lit in &form.clauses[0] {
        let name = written.atoms.plain_name(lit.atom());
        let atom = atoms.find_as_shown(&name).ok_or_else(|| BadClause::UnknownAtom(shortened(&name, 40)))?;
        lits.push(atom.is(lit.is_positive()));
    }
    lits.sort_unstable();
    Ok(lits)
}
