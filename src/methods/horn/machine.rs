//! The state of the marking algorithm.
//!
//! Invariant: a clause is in `ready` exactly if all atoms of its body are marked and its head is not.

use crate::logic::{Atom, Lit, Valuation};
use crate::methods::search::{IndexSet, Instance};
use crate::trace::{Finding, Machine, Outcome, Task};
use std::rc::Rc;

/// A number is a clause.
#[derive(Clone, Copy)]
pub enum Step {
    NotHorn(u32),
    Fire(u32),
    LeastModel,
}

/// The state of the marking algorithm.
#[derive(Clone)]
pub struct Horn {
    pub instance: Instance,
    /// The first clause with several positive literals.
    pub not_horn: Option<u32>,
    occurrences: Rc<Vec<Vec<u32>>>,
    pub marked: Vec<bool>,
    unmarked_in_body: Vec<u32>,
    /// The facts, and the other clauses, whose body is marked and whose head is not.
    ready: [IndexSet; 2],
    effort: u64,
    outcome: Option<Outcome>,
}

impl Horn {
    /// With nothing marked.
    pub fn new(task: &Task) -> Self {
        let instance = Instance::new(task);
        let clauses = &instance.form.clauses;
        let count =
            |lits: &[Lit], sign: bool| lits.iter().filter(|lit| lit.is_positive() == sign).count() as u32;
        let mut ready = [IndexSet::new(clauses.len()), IndexSet::new(clauses.len())];
        (0..).zip(clauses.iter()).for_each(|(clause, lits)| ready[0].set(clause, count(lits, false) == 0));
        let not_horn = clauses.iter().position(|lits| count(lits, true) > 1).map(|clause| clause as u32);
        Horn {
            not_horn,
            occurrences: Rc::new(clauses.occurrences(instance.form.atom_count)),
            marked: vec![false; instance.form.atom_count],
            unmarked_in_body: clauses.iter().map(|lits| count(lits, false)).collect(),
            ready,
            effort: 0,
            outcome: None,
            instance,
        }
    }

    /// The clause's positive atom; nothing for ⊥.
    pub fn head(&self, clause: u32) -> Option<Atom> {
        self.instance.form.clauses[clause as usize].iter().find(|lit| lit.is_positive()).map(|lit| lit.atom())
    }

    /// The clause's negated atoms.
    pub fn body(&self, clause: u32) -> impl Iterator<Item = Atom> {
        self.instance.form.clauses[clause as usize]
            .iter()
            .filter(|lit| !lit.is_positive())
            .map(|lit| lit.atom())
    }

    /// Whether firing the clause would mark something new, or reach ⊥.
    pub fn is_ready(&self, clause: u32) -> bool {
        self.unmarked_in_body[clause as usize] == 0
            && self.head(clause).is_none_or(|head| !self.marked[head.index()])
    }

    /// The clause that fires by default: a fact if one is left, and otherwise the first rule that is ready.
    pub fn first_ready(&self) -> Option<u32> {
        self.ready.iter().find_map(IndexSet::first)
    }

    fn mark(&mut self, atom: Atom) {
        debug_assert!(!self.marked[atom.index()], "an atom is marked twice");
        self.marked[atom.index()] = true;
        let occurrences = self.occurrences.clone();
        let [as_head, in_body] = atom.literals().map(|lit| &occurrences[lit.index()]);
        for &clause in as_head {
            self.ready.iter_mut().for_each(|ready| ready.set(clause, false));
        }
        for &clause in in_body {
            self.unmarked_in_body[clause as usize] -= 1;
            let is_ready = self.is_ready(clause);
            self.ready[1].set(clause, is_ready);
        }
        self.effort += (as_head.len() + in_body.len()) as u64;
    }

    /// Takes one step, by the chosen move or else the default.
    pub(super) fn take_step(&mut self, chosen: Option<u32>) -> Step {
        self.effort += 1;
        if let Some(clause) = self.not_horn {
            self.outcome = Some(Finding::GaveUp.into());
            return Step::NotHorn(clause);
        }
        let Some(clause) = chosen.or_else(|| self.first_ready()) else {
            let lits = Atom::first(self.marked.len()).map(|atom| atom.is(self.marked[atom.index()]));
            self.outcome = Some(Finding::Model(Valuation::of(self.marked.len(), lits)).into());
            return Step::LeastModel;
        };
        match self.head(clause) {
            Some(head) => self.mark(head),
            None => self.outcome = Some(Finding::NoModel.into()),
        }
        Step::Fire(clause)
    }
}

impl Machine for Horn {
    type Step = Step;

    fn step(&mut self) -> Step {
        self.take_step(None)
    }

    fn outcome(&self) -> Option<&Outcome> {
        self.outcome.as_ref()
    }

    fn effort(&self) -> u64 {
        self.effort
    }

    fn bytes(&self) -> usize {
        self.marked.len() + self.unmarked_in_body.len() * 5
    }
}
