//! Conflict-driven clause learning.

mod chain;
mod coach;
mod graph;
mod lists;
mod machine;
mod moves;
mod narrate;
mod rounds;
mod rulebook;
mod solver;
mod story;
#[cfg(test)]
mod tests;
mod tutor;
mod written;
mod written_analysis;

pub use solver::{Config, Preset, Solver, Status};

use super::search::{PURE, UNITS};
use crate::trace::{
    Abilities, Breakpoint, CodeLine, Drill, FIRST, Level, Menu, Method, Occurrence, ProblemShape,
    SIGNED_ORDER, Task, TextField, play_interactive,
};
use rulebook::{BACKJUMP, CONFLICT, DECIDE, LEARN, MINIMISE, MODEL, RESOLVE, UNIT, UPKEEP};

const PRESET: Menu<Preset> = Menu {
    name: "preset",
    label: "Preset",
    help: "Teaching keeps to the plain algorithm. Fast switches on all that a modern solver does.",
    values: &[
        (Preset::Teaching, "teaching", "teaching: plain"),
        (Preset::Fast, "fast", "fast: everything on"),
    ],
};

/// An option that overrules the preset, or else leaves a technique to it.
const fn switch(name: &'static str, label: &'static str, help: &'static str) -> Menu<Option<bool>> {
    Menu {
        name,
        label,
        help,
        values: &[
            (None, "preset", "as the preset has it"),
            (Some(true), "on", "on"),
            (Some(false), "off", "off"),
        ],
    }
}

const ACTIVITIES: Menu<Option<bool>> =
    switch("activities", "Branch by activity", "Decide the atom that took part in most recent conflicts.");
const PHASE_SAVING: Menu<Option<bool>> =
    switch("phase-saving", "Phase saving", "A decision gives an atom the value that it last had.");
const RESTARTS: Menu<Option<bool>> =
    switch("restarts", "Restarts", "Now and then, take all decisions back and keep what was learned.");
const DELETION: Menu<Option<bool>> =
    switch("deletion", "Clause deletion", "Now and then, forget learned clauses that were of no use.");
const MINIMIZATION: Menu<Option<bool>> =
    switch("minimization", "Minimise learned clauses", "Leave out the literals that the others imply.");
const SIMPLIFICATION: Menu<Option<bool>> =
    switch("simplification", "Eliminate atoms, shorten clauses", "Now and then, simplify the clauses.");
const ROUNDS: TextField = TextField {
    name: "rounds",
    label: "Further rounds",
    help: "Go on after the answer with assumptions or added clauses, keeping what was learned.",
    example: "assume a ¬b; add b c",
    names_atoms: true,
};
const LEARNING: Menu<bool> = Menu {
    name: "learning",
    label: "Learn",
    help: "Stop resolving at the first UIP, or go on until the clause only negates decisions.",
    values: &[(false, "first-uip", "at the first UIP"), (true, "decisions", "the negated decisions")],
};

pub const CDCL: Method = Method {
    name: "cdcl",
    title: "CDCL: clause learning",
    purpose: "for large problems",
    group: super::SEARCH,
    introduction: "At a conflict, CDCL asks what caused it, writes the cause down as a new clause, and jumps back to where \
        that clause helps. In the graph, arrows lead to each forced literal from those that forced it; the shaded part is the conflict's side of the cut.",
    rules: &[DECIDE, UNIT, CONFLICT, RESOLVE, MINIMISE, LEARN, BACKJUMP, rulebook::PURE, MODEL, UPKEEP],
    pseudocode: &[
        CodeLine("loop", &[]),
        CodeLine("  set the literal of each unit", &[UNIT]),
        CodeLine("  if a clause C is false", &[CONFLICT]),
        CodeLine("    until C has one literal of this level", &[]),
        CodeLine("      resolve C with a reason", &[RESOLVE]),
        CodeLine("    drop implied literals of C", &[MINIMISE]),
        CodeLine("    learn C", &[LEARN]),
        CodeLine("    jump back, and let C force", &[BACKJUMP]),
        CodeLine("  else if no atom is open: model", &[MODEL]),
        CodeLine("  else perhaps set a pure literal", &[rulebook::PURE]),
        CodeLine("  else perhaps restart or tidy", &[UPKEEP]),
        CodeLine("    decide a literal", &[DECIDE]),
    ],
    options: &[
        &SIGNED_ORDER,
        &FIRST,
        &PURE,
        &UNITS,
        &LEARNING,
        &PRESET,
        &ACTIVITIES,
        &PHASE_SAVING,
        &RESTARTS,
        &DELETION,
        &MINIMIZATION,
        &SIMPLIFICATION,
        &ROUNDS,
    ],
    pictures: &["Implication graph", "Search tree", "Watches"],
    choice: Some("decision"),
    abilities: Abilities {
        decides_literals: true,
        records_proofs: true,
        can_skip_units: true,
        is_plotted: true,
        breakpoints: &[
            Breakpoint::Conflict,
            Breakpoint::Learned,
            Breakpoint::Restart,
            Breakpoint::Model,
            Breakpoint::Atom,
            Breakpoint::Clause,
        ],
        has_search_tree: true,
        height: Some("depth"),
        quicker: Some(("preset", "fast", "Use the fast preset")),
        rounds_option: Some(ROUNDS.name),
        drill: Some(Drill::of(
            ProblemShape::Clauses,
            Occurrence::LearnedClause,
            &[
                Level::new(4, 6, &[RESOLVE, LEARN]),
                Level::new(7, 11, &[RESOLVE, RESOLVE]).showing(Occurrence::LongJump).refuted_on_sheets(),
                Level::new(8, 17, &[LEARN, LEARN, LEARN, RESOLVE, RESOLVE, RESOLVE, RESOLVE, RESOLVE])
                    .showing(Occurrence::LongJump)
                    .refuted_on_sheets(),
            ],
        )),
        ..Abilities::NONE
    },
    start: |task| {
        let rounds = task.options.text(&ROUNDS).map(|text| rounds::parse(text, &task.problem.atoms));
        let rounds = rounds.transpose()?.unwrap_or_default();
        let config = config(task);
        // A later round may name any atom, so none can be eliminated.
        let config = Config { elimination: config.elimination && rounds.is_empty(), ..config };
        Ok(play_interactive(machine::Cdcl::new(task, config, rounds), story::CdclStory::new()))
    },
};

fn config(task: &Task) -> Config {
    let preset = task.options.value(&PRESET).config();
    let is_on =
        |switch: &Menu<Option<bool>>, in_preset: bool| task.options.value(switch).unwrap_or(in_preset);
    Config {
        activities: is_on(&ACTIVITIES, preset.activities),
        phase_saving: is_on(&PHASE_SAVING, preset.phase_saving),
        restarts: is_on(&RESTARTS, preset.restarts),
        deletion: is_on(&DELETION, preset.deletion),
        minimization: is_on(&MINIMIZATION, preset.minimization),
        rephasing: is_on(&RESTARTS, preset.restarts)
            && is_on(&PHASE_SAVING, preset.phase_saving)
            && preset.rephasing,
        elimination: is_on(&SIMPLIFICATION, preset.elimination),
        vivification: is_on(&SIMPLIFICATION, preset.vivification),
        first_phase: task.options.given_value(&FIRST).unwrap_or(preset.first_phase),
        learns_decisions: task.options.value(&LEARNING),
        ..preset
    }
}
