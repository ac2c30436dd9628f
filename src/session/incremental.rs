//! One CDCL solver that takes more and more input, and answers under assumptions with all that it has learned.
//!
//! A search may be left after any step. The next `add` or `begin` starts from what it had learned by then.

#[cfg(test)]
mod tests;

use super::answer::{FAILED_CHECK, Verdict};
use super::error::RequestError;
use super::untraced::{Solved, bits};
use crate::check;
use crate::logic::{Atom, ClauseForm, Lit, Problem, ProofLog};
use crate::methods::{Config, Preset, Solver, Status};
use crate::read::{Notation, atom_key, atom_name, read};
use std::collections::HashMap;

/// The solver behind `createSolver`.
pub struct Incremental {
    solver: Solver,
    /// The user's atoms, in the order in which they were met.
    names: Vec<(String, Atom)>,
    /// By `atom_key`, so that two inputs may spell an atom differently.
    atoms: HashMap<String, Atom>,
    /// Each input as typed, with the solver's atom for each of its own, for checking models.
    inputs: Vec<(Problem, Vec<Atom>)>,
    assumptions: Vec<Lit>,
    /// Assumptions about atoms that no input has. They are part of this search's model, and of no later one.
    idle_assumptions: Vec<(String, bool)>,
}

impl Incremental {
    /// A solver with no input yet, and the fast preset.
    pub fn new() -> Self {
        Incremental::with_config(Preset::Fast.config())
    }

    fn with_config(config: Config) -> Self {
        Incremental {
            // Later input may name any atom, so none can be eliminated.
            solver: Solver::new(Config { elimination: false, ..config }, ProofLog::default()),
            names: Vec::new(),
            atoms: HashMap::new(),
            inputs: Vec::new(),
            assumptions: Vec::new(),
            idle_assumptions: Vec::new(),
        }
    }

    fn fresh_atom(&mut self) -> Atom {
        self.solver.grow_to(self.solver.atom_count() + 1);
        Atom(self.solver.atom_count() as u32 - 1)
    }

    fn atom_called(&mut self, name: String) -> Atom {
        if let Some(&atom) = self.atoms.get(&atom_key(&name)) {
            return atom;
        }
        let atom = self.fresh_atom();
        self.atoms.insert(atom_key(&name), atom);
        self.names.push((name, atom));
        atom
    }

    /// Adds the premises of the text, and its goal negated. Returns notes on how it was read.
    pub fn add(&mut self, text: &str) -> Result<Vec<String>, RequestError> {
        let reading = read(text, Notation::Guessed).map_err(RequestError::Input)?;
        let (problem, form) = (&reading.problem, ClauseForm::of(&reading.problem));
        let solver_atom = |atom: Atom| {
            let is_helper = atom.index() >= problem.atoms.count();
            if is_helper { self.fresh_atom() } else { self.atom_called(problem.atoms.plain_name(atom)) }
        };
        let atoms: Vec<Atom> = Atom::first(form.atom_count).map(solver_atom).collect();
        let renamed =
            |lits: &[Lit]| lits.iter().map(|lit| atoms[lit.atom().index()].is(lit.is_positive())).collect();
        let clauses: Vec<Vec<Lit>> = form.clauses.iter().map(renamed).collect();
        self.solver.add_clauses(clauses.iter().map(Vec::as_slice));

        let mut notes: Vec<String> = reading.notes.into_iter().map(|note| note.remark.message).collect();
        if problem.goal.is_some() {
            notes.push("The goal was added negated, and stays so.".into());
        }
        self.inputs.push((reading.problem, atoms));
        Ok(notes)
    }

    /// Begins a search in which each named atom has the value beside it. On an error nothing has changed.
    pub fn begin(&mut self, assumptions: Vec<(String, bool)>) -> Result<(), RequestError> {
        let (mut lits, mut idle) = (Vec::new(), Vec::<(String, bool)>::new());
        for (text, value) in assumptions {
            let name = Some(text.replace(' ', "")).filter(|name| self.atoms.contains_key(&atom_key(name)));
            let Some(name) = name.or_else(|| atom_name(&text)) else {
                return Err(RequestError::NotAnAtom(text));
            };
            match self.atoms.get(&atom_key(&name)) {
                Some(atom) => lits.push(atom.is(value)),
                None => idle.push((name, value)),
            }
        }
        // Two spellings of one new name may contradict each other, which only the solver would notice.
        let is_contradicted = |(name, value): &(String, bool)| {
            idle.iter().any(|(other, other_value)| other_value != value && atom_key(other) == atom_key(name))
        };
        let (contradicted, idle): (Vec<_>, Vec<_>) = idle.iter().cloned().partition(is_contradicted);
        lits.extend(contradicted.into_iter().map(|(name, value)| self.atom_called(name).is(value)));

        self.solver.begin_search(&lits);
        (self.assumptions, self.idle_assumptions) = (lits, idle);
        Ok(())
    }

    /// Does about this much work; an effort of 1 is one step. Once the search is over, gives its result and the
    /// atoms whose assumptions are at fault.
    pub fn work(&mut self, effort: u64) -> Option<(Solved, Vec<String>)> {
        let until = self.solver.effort().saturating_add(effort);
        while !self.solver.is_finished() && self.solver.effort() < until {
            self.solver.advance::<false>(None);
        }
        self.solver.is_finished().then(|| (self.solved(), self.at_fault()))
    }

    fn at_fault(&self) -> Vec<String> {
        let has_failed = |atom: Atom| self.solver.failed().iter().any(|lit| lit.atom() == atom);
        self.names.iter().filter(|(_, atom)| has_failed(*atom)).map(|(name, _)| name.clone()).collect()
    }

    /// The value of each of `names`, unless the solver's model fails an input as typed, or an assumption.
    fn checked_model(&self) -> Option<Vec<bool>> {
        let model = self.solver.model();
        let value = |atom: &Atom| model.is_true(atom.is(true));
        let holds = |(problem, atoms): &(Problem, Vec<Atom>)| {
            check::is_model(problem, &atoms.iter().map(value).collect::<Vec<_>>())
        };
        let passes = self.inputs.iter().all(holds) && self.assumptions.iter().all(|&lit| model.is_true(lit));
        passes.then(|| self.names.iter().map(|(_, atom)| value(atom)).collect())
    }

    fn solved(&self) -> Solved {
        let (idle_names, idle_values): (Vec<String>, Vec<bool>) =
            self.idle_assumptions.iter().cloned().unzip();
        let idle_note = |name: &String| format!("“{name}” is in no premise, so assuming it changes nothing.");
        let mut notes: Vec<String> = idle_names.iter().map(idle_note).collect();
        let (verdict, model) = if self.solver.status() != Status::Satisfied {
            (Verdict::Unsat, None)
        } else if let Some(values) = self.checked_model() {
            (Verdict::Sat, Some(bits(values.into_iter().chain(idle_values))))
        } else {
            notes.push(FAILED_CHECK.into());
            (Verdict::Unknown, None)
        };
        let names: Vec<String> = self.names.iter().map(|(name, _)| name.clone()).chain(idle_names).collect();
        Solved {
            verdict,
            checked: verdict == Verdict::Sat,
            holds: None,
            atoms: names.join(" "),
            model,
            models: None,
            obdd_nodes: None,
            notes,
        }
    }
}
