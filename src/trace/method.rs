//! A method's entry in the registry. It is all that shared code, in Rust or in the page, knows of the method.

use super::{Drill, MethodOption, Stepper, Task};
use crate::scene::Rule;
use serde::Serialize;
use tsify::Tsify;

/// A run at its start, or else why the method cannot take the problem, and what to use instead.
pub type Started = Result<Box<dyn Stepper>, Box<dyn std::error::Error>>;

/// What a method is called, what it can do, and how to start it.
#[derive(Serialize, Tsify)]
pub struct Method {
    pub name: &'static str,
    pub title: &'static str,
    pub group: &'static str,
    /// What it is good for, in a few words for the menu.
    pub purpose: &'static str,
    /// What the method does and what its picture shows, for someone who has never heard of it.
    pub introduction: &'static str,
    #[tsify(type = "Rule[]")]
    pub rules: &'static [&'static Rule],
    #[tsify(type = "CodeLine[]")]
    pub pseudocode: &'static [CodeLine],
    #[tsify(type = "OptionSpec[]")]
    pub options: &'static [&'static dyn MethodOption],
    #[tsify(type = "string[]")]
    pub pictures: &'static [&'static str],
    /// What the user picks at a choice, if the method has any.
    pub choice: Option<&'static str>,
    pub abilities: Abilities,
    #[serde(skip)]
    pub start: fn(&Task) -> Started,
}

/// A line of pseudocode, indented by spaces, and the rules that light it.
#[derive(Serialize, Tsify)]
pub struct CodeLine(pub &'static str, #[tsify(type = "Rule[]")] pub &'static [&'static Rule]);

/// What only some methods can do.
#[derive(Serialize, Tsify)]
pub struct Abilities {
    /// A click on any literal decides it.
    pub decides_literals: bool,
    /// It finds all models when asked to.
    pub counts_models: bool,
    /// The option and the value with which it does so, if it does not by itself.
    pub all_models_option: Option<(&'static str, &'static str)>,
    /// It makes clauses of its own, and those are what the DIMACS export writes.
    pub makes_clauses: bool,
    /// What it builds can be exported as `.nnf`.
    pub makes_nnf: bool,
    /// It records a clausal proof when asked to, so no other method need confirm it.
    pub records_proofs: bool,
    /// It is one of the lines of the plot of steps against size.
    pub is_plotted: bool,
    /// What "Run until…" can wait for.
    #[tsify(type = "Breakpoint[]")]
    pub breakpoints: &'static [Breakpoint],
    /// The option through which a finished run goes on with assumptions or added clauses.
    pub rounds_option: Option<&'static str>,
    /// It searches a tree, which the overview shows whole.
    pub has_search_tree: bool,
    /// Its tree is drawn whole with at most so many leaves, where its labels are wider than a literal.
    #[serde(skip)]
    pub most_leaves: Option<u32>,
    /// What `Story::height` measures.
    pub height: Option<&'static str>,
    /// For a problem that is too hard: an option, its quicker value, and the words for the offer.
    pub quicker: Option<(&'static str, &'static str, &'static str)>,
    /// Its model is the least one, so a student's claim of that can be checked.
    #[serde(skip)]
    pub finds_least_model: bool,
    /// Its exercises mark propagation as such, so a student can leave that to the method.
    pub can_skip_units: bool,
    /// An option of which only these values can be practised. The first is taken in place of any other, or of none.
    #[tsify(type = "[string, string[]] | undefined")]
    pub practised_values: Option<(&'static str, &'static [&'static str])>,
    /// An attempt of more moves is not marked, where each move takes longer to judge than the one before.
    #[serde(skip)]
    pub most_moves: Option<usize>,
    /// How to draw problems for practice.
    pub drill: Option<Drill>,
}

impl Abilities {
    /// None of them.
    pub const NONE: Abilities = Abilities {
        decides_literals: false,
        counts_models: false,
        all_models_option: None,
        makes_clauses: false,
        makes_nnf: false,
        records_proofs: false,
        is_plotted: false,
        breakpoints: &[],
        rounds_option: None,
        has_search_tree: false,
        most_leaves: None,
        height: None,
        quicker: None,
        finds_least_model: false,
        can_skip_units: false,
        practised_values: None,
        most_moves: None,
        drill: None,
    };

    /// What every search through valuations has.
    pub const SEARCH: Abilities = Abilities {
        breakpoints: &[Breakpoint::Conflict, Breakpoint::Model, Breakpoint::Atom, Breakpoint::Clause],
        has_search_tree: true,
        height: Some("depth"),
        ..Abilities::NONE
    };
}

/// A kind of step that a run can be told to stop at.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum Breakpoint {
    Conflict,
    Learned,
    Restart,
    Model,
    /// A named atom gets a value.
    Atom,
    /// A numbered clause is worked on.
    Clause,
}
