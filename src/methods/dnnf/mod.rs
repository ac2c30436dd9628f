//! Compilation to decomposable negation normal form, as the trace of an exhaustive search (Huang and Darwiche, 2005).

mod circuit;
mod coach;
mod component;
mod draw;
mod draw_components;
mod machine;
mod moves;
mod rulebook;
mod story;
#[cfg(test)]
mod tests;
mod tutor;
mod written;

use super::search::Instance;
use crate::logic::Atom;
use crate::trace::{
    Abilities, Breakpoint, CodeLine, Drill, Level, Machine, Menu, Method, ORDER, Occurrence, ProblemShape,
    play_interactive,
};
use machine::Compiler;
use num_bigint::BigUint;
use rulebook::{CACHE, COMPONENTS, CONFLICT, COUNT, DECIDE, UNIT};

const COMMONEST: Menu<bool> = Menu {
    name: "heuristic",
    label: "Decide",
    help: "Where the atom order names none. The atom that is in most clauses tends to make them fall apart sooner.",
    values: &[(true, "commonest", "the commonest atom"), (false, "order", "the first atom")],
};

pub const DNNF: Method = Method {
    name: "dnnf",
    title: "DNNF compilation",
    purpose: "counts models, by independent parts",
    group: super::DIAGRAMS,
    introduction: "Search through all values, and keep the search as a graph. Clauses that share no atom are dealt with apart, under \
        an ∧; a decision gives an ∨ whose sides share no model. So the models can be counted by multiplying and adding.",
    rules: &[UNIT, CONFLICT, COMPONENTS, CACHE, DECIDE, COUNT],
    pseudocode: &[
        CodeLine("compile(S)", &[]),
        CodeLine("  set the literal of each unit", &[UNIT]),
        CodeLine("  if a clause is false: ⊥", &[CONFLICT]),
        CodeLine("  ∧ over the components of S", &[COMPONENTS]),
        CodeLine("    if it is cached: that node", &[CACHE]),
        CodeLine("    else compile(A) ∨ compile(¬A)", &[DECIDE]),
        CodeLine("count from below", &[COUNT]),
    ],
    options: &[&ORDER, &COMMONEST],
    pictures: &["Graph", "Components"],
    choice: Some("atom"),
    abilities: Abilities {
        counts_models: true,
        makes_nnf: true,
        height: Some("depth"),
        breakpoints: &[Breakpoint::Conflict],
        drill: Some(Drill::of(
            ProblemShape::Clauses,
            Occurrence::Model,
            &[
                Level::new(4, 3, &[DECIDE, DECIDE, UNIT]).showing(Occurrence::Model),
                Level::new(6, 5, &[DECIDE, DECIDE, DECIDE, DECIDE, UNIT]).showing(Occurrence::Model),
                Level::new(7, 6, &[DECIDE, DECIDE, DECIDE, DECIDE, DECIDE, DECIDE])
                    .showing(Occurrence::SharedNode),
            ],
        )),
        ..Abilities::NONE
    },
    start: |task| {
        let instance = Instance::new(task);
        let order = task.order(instance.form.atom_count);
        let named = task.ordered_names().filter_map(|name| task.problem.atoms.find(name));
        let in_order = if task.options.value(&COMMONEST) { named.collect() } else { order.clone() };
        Ok(play_interactive(Compiler::new(instance, &order, &in_order), story::DnnfStory::default()))
    },
};

/// The number of models, unless finding it takes longer than one step of another method may.
pub fn count(instance: &Instance) -> Option<BigUint> {
    let order: Vec<Atom> = Atom::first(instance.form.atom_count).collect();
    let mut compiler = Compiler::new(instance.clone(), &order, &[]);
    compiler.rush(100_000_000);
    compiler.outcome()?.models.clone()
}
