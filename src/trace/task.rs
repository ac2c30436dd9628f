//! What a method is given to work on.

use super::options::{FIRST, GivenOptions, ORDER, names_in, unsigned};
use crate::logic::{Atom, ClauseForm, Lit, Problem};
use std::cell::OnceCell;
use std::rc::Rc;

/// What a run is for.
#[derive(Clone, Copy, Default)]
pub struct RunSettings {
    /// Checkpoints will be kept, so a method may have less memory to itself.
    pub is_traced: bool,
    pub records_proof: bool,
    pub lists_all_models: bool,
    pub is_practice: bool,
    /// It is for paper, where no formula is cut short.
    pub is_unabridged: bool,
}

/// A problem and the options to run it with.
pub struct Task {
    pub problem: Rc<Problem>,
    pub options: GivenOptions,
    pub settings: RunSettings,
    clause_form: OnceCell<Rc<ClauseForm>>,
}

impl Task {
    /// The clause form is made when it is first asked for.
    pub fn new(problem: Problem, options: GivenOptions, settings: RunSettings) -> Self {
        Task { problem: Rc::new(problem), options, settings, clause_form: OnceCell::new() }
    }

    /// The problem as clauses, made once and shared.
    pub fn clause_form(&self) -> Rc<ClauseForm> {
        self.clause_form.get_or_init(|| Rc::new(ClauseForm::of(&self.problem))).clone()
    }

    /// Uses the clause form without making it seem that the method has.
    pub fn with_clause_form<T>(&self, action: impl FnOnce(&ClauseForm) -> T) -> T {
        match self.used_clause_form() {
            Some(form) => action(form),
            None => action(&ClauseForm::of(&self.problem)),
        }
    }

    /// The clause form, if the method has asked for it.
    pub fn used_clause_form(&self) -> Option<&ClauseForm> {
        self.clause_form.get().map(Rc::as_ref)
    }

    /// The names in the option `order`, whether they are atoms or not.
    pub fn ordered_names(&self) -> impl Iterator<Item = &str> {
        self.signed_names().map(|(name, _)| name)
    }

    fn signed_names(&self) -> impl Iterator<Item = (&str, Option<bool>)> {
        self.options.text(&ORDER).into_iter().flat_map(names_in).map(unsigned)
    }

    /// For each atom, the value that a decision is to try first, where `first` or a sign in `order` asks for one.
    pub fn first_values(&self, atom_count: usize) -> Vec<Option<bool>> {
        let mut values = vec![self.options.given_value(&FIRST); atom_count];
        for (name, sign) in self.signed_names().filter(|(_, sign)| sign.is_some()) {
            self.problem.atoms.find(name).into_iter().for_each(|atom| values[atom.index()] = sign);
        }
        values
    }

    /// The atoms in order, each with the value that a decision tries first.
    pub fn decisions(&self, atom_count: usize) -> Vec<Lit> {
        let values = self.first_values(atom_count);
        self.order(atom_count).into_iter().map(|atom| atom.is(values[atom.index()].unwrap_or(true))).collect()
    }

    /// The atoms that the user has put in order, then the rest of the first `atom_count` in natural order.
    pub fn order(&self, atom_count: usize) -> Vec<Atom> {
        let (mut order, mut is_placed) = (Vec::new(), vec![false; atom_count]);
        let named = self.ordered_names().filter_map(|name| self.problem.atoms.find(name));
        for atom in named.chain(Atom::first(atom_count)) {
            if !is_placed[atom.index()] {
                is_placed[atom.index()] = true;
                order.push(atom);
            }
        }
        order
    }
}
