//! What a student has written towards the next steps: definitions, and some of their clauses. A definition becomes a
//! step once all are complete, so that the page does not write clauses that the student still owes.

use super::Tseitin;
use super::gate::Gate;
use super::moves::Move;
use super::plan::Directions;
use crate::logic::{Atom, Formula, Lit};
use crate::trace::{Dotted, Interactive, UnreadableMove};
use std::fmt;
use std::str::FromStr;

/// The selection: `2.t1 5.t2/-4.1 -4.2/4.-1`, and `/root` after that once the root is given.
#[derive(Clone, Default)]
pub struct Draft {
    pub definitions: Vec<Move>,
    pub clauses: Vec<Dotted<Lit>>,
    /// The literals that have been clicked for the next clause.
    pub picked: Dotted<Lit>,
    /// The root has been asserted, before the last of the clauses.
    pub has_root: bool,
}

impl FromStr for Draft {
    type Err = UnreadableMove;

    fn from_str(text: &str) -> Result<Draft, UnreadableMove> {
        let (has_root, text) = (text.ends_with("/root"), text.trim_end_matches("/root"));
        let [definitions, clauses, picked] = text.split('/').collect::<Vec<_>>()[..] else {
            return Err(UnreadableMove);
        };
        Ok(Draft {
            definitions: definitions.split_whitespace().map(str::parse).collect::<Result<_, _>>()?,
            clauses: clauses.split_whitespace().map(str::parse).collect::<Result<_, _>>()?,
            picked: picked.parse()?,
            has_root,
        })
    }
}

impl fmt::Display for Draft {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let definitions: Vec<String> = self.definitions.iter().map(Move::to_string).collect();
        let clauses: Vec<String> = self.clauses.iter().map(Dotted::to_string).collect();
        let root = if self.has_root { "/root" } else { "" };
        write!(formatter, "{}/{}/{}{root}", definitions.join(" "), clauses.join(" "), self.picked)
    }
}

/// `helper ↔ gate`, or one direction of that.
#[derive(Clone, Copy)]
pub struct Definition {
    pub helper: Atom,
    pub gate: Gate,
    pub directions: Directions,
}

impl Definition {
    /// The atoms of the operands, and the helper.
    pub fn atoms(self) -> Vec<Atom> {
        let mut atoms = [&self.gate.atoms()[..], &[self.helper]].concat();
        atoms.dedup();
        atoms
    }

    /// The valuations of its atoms under which it has this value.
    fn rows(self, value: bool) -> Vec<Vec<Lit>> {
        let atoms = self.atoms();
        let row = |bits: usize| {
            atoms.iter().enumerate().map(|(at, atom)| atom.is(bits >> at & 1 == 0)).collect::<Vec<Lit>>()
        };
        let holds = |row: &Vec<Lit>| {
            let helper = row.contains(&self.helper.is(true));
            helper == self.gate.value(row) || !self.directions.include(helper)
        };
        (0..1 << atoms.len()).map(row).filter(|row| holds(row) == value).collect()
    }

    /// A valuation under which the definition is true, and the clause is not.
    pub fn counter_example(self, clause: &[Lit]) -> Option<Vec<Lit>> {
        self.rows(true).into_iter().find(|row| !clause.iter().any(|lit| row.contains(lit)))
    }

    /// A valuation under which the definition is false, and that none of the clauses rules out.
    pub fn gap(self, clauses: &[Dotted<Lit>]) -> Option<Vec<Lit>> {
        let is_ruled_out =
            |row: &Vec<Lit>| clauses.iter().any(|clause| clause.0.iter().all(|&lit| row.contains(&!lit)));
        self.rows(false).into_iter().find(|row| !is_ruled_out(row))
    }
}

impl Tseitin {
    /// The conversion as it will be once the draft's definitions are made, and what each of them says.
    pub fn after(&self, draft: &Draft) -> (Tseitin, Vec<Definition>) {
        let mut ahead = self.clone();
        for attempt in &draft.definitions {
            if let Ok(legal) = ahead.judge(attempt.clone()) {
                ahead.step_by(legal);
            }
        }
        let definitions = draft
            .definitions
            .iter()
            .filter_map(|attempt| ahead.definition(*self.plan.parts.get(attempt.part)?))
            .collect();
        (ahead, definitions)
    }

    /// What the part's helper says, if it has one.
    pub fn definition(&self, part: Formula) -> Option<Definition> {
        let (own, gate) = (self.definitions.literal(part)?, self.gate(part)?);
        let is_sign = matches!(gate, Gate::Not(inner) if inner == !own);
        (!is_sign).then_some(Definition { helper: own.atom(), gate, directions: self.plan.directions(part) })
    }
}
