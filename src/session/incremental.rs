//! One CDCL solver that takes more and more input, and answers under assumptions with all that it has learned.

use super::answer::Verdict;
use super::conclusion::FAILED_CHECK;
use super::setup::Failure;
use super::solver::{Solved, bits};
use crate::check;
use crate::logic::{Atom, ClauseForm, Lit, Problem, ProofLog};
use crate::methods::{Config, Solver, Status};
use crate::read::{Notation, read};
use std::collections::HashMap;

pub struct Incremental {
    solver: Solver,
    /// The user's atoms, in the order in which they were met.
    names: Vec<(String, Atom)>,
    atoms: HashMap<String, Atom>,
    /// Each input as typed, with the solver's atom for each of its own, for checking models.
    inputs: Vec<(Problem, Vec<Atom>)>,
    assumptions: Vec<Lit>,
}

impl Incremental {
    pub fn new() -> Self {
        // Later input may name any atom, so none can be eliminated.
        let solver = Solver::new(Config { elimination: false, ..Config::preset(true) }, ProofLog::default());
        Incremental {
            solver,
            names: Vec::new(),
            atoms: HashMap::new(),
            inputs: Vec::new(),
            assumptions: Vec::new(),
        }
    }

    fn fresh_atom(&mut self) -> Atom {
        self.solver.grow_to(self.solver.atom_count() + 1);
        Atom(self.solver.atom_count() as u32 - 1)
    }

    fn atom(&mut self, name: String) -> Atom {
        self.atoms.get(&name).copied().unwrap_or_else(|| {
            let atom = self.fresh_atom();
            self.atoms.insert(name.clone(), atom);
            self.names.push((name, atom));
            atom
        })
    }

    /// Returns the reader's notes.
    pub fn add(&mut self, text: &str) -> Result<Vec<String>, Failure> {
        let reading = read(text, Notation::Guessed).map_err(Failure::Input)?;
        let (problem, form) = (&reading.problem, ClauseForm::of(&reading.problem));
        let own = |atom: Atom| {
            if atom.index() < problem.atoms.count() {
                self.atom(problem.atoms.name(atom))
            } else {
                self.fresh_atom()
            }
        };
        let atoms: Vec<Atom> = Atom::first(form.atom_count).map(own).collect();
        let renamed =
            |lits: &[Lit]| lits.iter().map(|lit| atoms[lit.atom().index()].is(lit.is_positive())).collect();
        let clauses: Vec<Vec<Lit>> = form.clauses.iter().map(renamed).collect();
        self.solver.pose(clauses.iter().map(Vec::as_slice), &[]);
        let negated = problem.goal.map(|_| "The goal was added negated, and stays so.".into());
        self.inputs.push((reading.problem, atoms));
        Ok(reading.notes.into_iter().map(|note| note.message).chain(negated).collect())
    }

    pub fn begin(&mut self, assumptions: Vec<(String, bool)>) {
        self.assumptions = assumptions.into_iter().map(|(name, value)| self.atom(name).is(value)).collect();
        self.solver.pose(std::iter::empty(), &self.assumptions);
    }

    /// Does about this much work, and gives the result if that was enough, with the assumptions at fault.
    pub fn work(&mut self, effort: u64) -> Option<(Solved, Vec<String>)> {
        let until = self.solver.effort().saturating_add(effort);
        while !self.solver.is_finished() && self.solver.effort() < until {
            self.solver.advance::<false>(None);
        }
        let atoms = self
            .solver
            .is_finished()
            .then(|| self.names.iter().map(|(name, _)| name.as_str()).collect::<Vec<_>>().join(" "))?;
        let mut solved = Solved {
            verdict: Verdict::Unsat,
            holds: None,
            atoms,
            model: None,
            models: None,
            obdd_nodes: None,
            notes: Vec::new(),
        };
        if self.solver.status == Status::Satisfied {
            let model = self.solver.model();
            let value = |atom: &Atom| model.is_true(atom.is(true));
            let holds = |(problem, atoms): &(Problem, Vec<Atom>)| {
                check::is_model(problem, &atoms.iter().map(value).collect::<Vec<_>>())
            };
            if self.inputs.iter().all(holds) && self.assumptions.iter().all(|&lit| model.is_true(lit)) {
                (solved.verdict, solved.model) =
                    (Verdict::Sat, Some(bits(self.names.iter().map(|(_, atom)| value(atom)))));
            } else {
                (solved.verdict, solved.notes) = (Verdict::Unknown, vec![FAILED_CHECK.into()]);
            }
        }
        let at_fault =
            self.names.iter().filter(|(_, atom)| self.solver.failed.iter().any(|lit| lit.atom() == *atom));
        Some((solved, at_fault.map(|(name, _)| name.clone()).collect()))
    }
}
