use super::Player;
use crate::logic::{Atom, ClauseForm, Problem};
use serde::Serialize;
use std::cell::OnceCell;
use std::rc::Rc;
use tsify::Tsify;

/// A method's entry in the registry.
#[derive(Serialize, Tsify)]
pub struct Method {
    pub name: &'static str,
    pub title: &'static str,
    pub group: &'static str,
    /// What the method does and what its picture shows, for someone who has never heard of it.
    pub introduction: &'static str,
    #[tsify(type = "Rule[]")]
    pub rules: &'static [Rule],
    #[tsify(type = "OptionSpec[]")]
    pub options: &'static [OptionSpec],
    #[tsify(type = "string[]")]
    pub pictures: &'static [&'static str],
    /// What the user picks at a choice; empty if the method has none.
    pub choice: &'static str,
    /// Fails, with the reason and what to use instead, if the method cannot take the problem.
    #[serde(skip)]
    pub start: fn(&Task) -> Result<Box<dyn Player>, String>,
}

/// A name and a statement.
#[derive(Serialize, Tsify)]
pub struct Rule(pub &'static str, pub &'static str);

#[derive(Serialize, Tsify)]
pub struct OptionSpec {
    pub name: &'static str,
    pub label: &'static str,
    /// Values with their labels, the default first. With none, the option is free text.
    #[tsify(type = "[string, string][]")]
    pub values: &'static [(&'static str, &'static str)],
}

impl OptionSpec {
    pub const OFF_OR_ON: &[(&str, &str)] = &[("off", "off"), ("on", "on")];
    pub const ORDER: OptionSpec = OptionSpec { name: "order", label: "Atom order", values: &[] };
}

#[derive(Clone, Copy, Default)]
pub struct RunSettings {
    /// Checkpoints will be kept, so a method may have less memory to itself.
    pub is_traced: bool,
    pub records_proof: bool,
    pub lists_all_models: bool,
    pub is_practice: bool,
}

/// The names in an option's text. No atom's name has a space, but a comma may be among its arguments.
pub fn names_in(text: &str) -> impl Iterator<Item = &str> {
    let mut depth = 0;
    let is_separator = move |c: char| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        c.is_whitespace() || (depth == 0 && matches!(c, ',' | '<'))
    };
    text.split(is_separator).filter(|name| !name.is_empty())
}

/// A problem and the options to run it with.
pub struct Task {
    pub problem: Rc<Problem>,
    /// Checked against the method's `options`.
    options: Vec<(String, String)>,
    pub settings: RunSettings,
    clause_form: OnceCell<Rc<ClauseForm>>,
}

impl Task {
    pub fn new(problem: Problem, options: Vec<(String, String)>, settings: RunSettings) -> Self {
        Task { problem: Rc::new(problem), options, settings, clause_form: OnceCell::new() }
    }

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

    pub fn option(&self, spec: &OptionSpec) -> &str {
        let given = self.options.iter().find(|(name, _)| name == spec.name).map(|(_, value)| value.as_str());
        given.or(spec.values.first().map(|value| value.0)).unwrap_or("")
    }

    pub fn is_on(&self, spec: &OptionSpec) -> bool {
        self.option(spec) == "on"
    }

    pub fn ordered_names(&self) -> impl Iterator<Item = &str> {
        names_in(self.option(&OptionSpec::ORDER))
    }

    /// The atoms that the user has put in order, then the rest of the first `atom_count` in natural order.
    pub fn order(&self, atom_count: usize) -> Vec<Atom> {
        let mut placed = vec![false; atom_count];
        let named = self.ordered_names().filter_map(|name| self.problem.atoms.find(name));
        let all = named.chain(Atom::first(atom_count));
        all.filter(|atom| !std::mem::replace(&mut placed[atom.index()], true)).collect()
    }
}
