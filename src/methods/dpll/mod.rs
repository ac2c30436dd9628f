//! DPLL, and plain backtracking, which is DPLL without propagation.

mod coach;
mod heuristic;
mod machine;
mod moves;
mod rulebook;
mod story;
mod tutor;

use super::search::PURE;
use crate::logic::Random;
use crate::trace::{
    Abilities, CodeLine, Drill, FIRST, Level, Menu, Method, Occurrence, ProblemShape, SIGNED_ORDER,
    TextField, play_interactive,
};
use heuristic::Heuristic;
use machine::{Dpll, Options};
use rulebook::{BACKTRACK, CONFLICT, DECIDE, SATISFIED, UNIT};
use story::DpllStory;

const HEURISTIC: Menu<Heuristic> = Menu {
    name: "heuristic",
    label: "Branch on",
    help: "How a decision picks its literal.",
    values: &[
        (Heuristic::Order, "order", "the atom order"),
        (Heuristic::Shortest, "shortest", "a shortest clause"),
        (Heuristic::Dlis, "dlis", "DLIS: the commonest literal"),
        (Heuristic::Moms, "moms", "MOMS: commonest in short clauses"),
        (Heuristic::JeroslowWang, "jeroslow-wang", "Jeroslow-Wang weights"),
        (Heuristic::LookAhead, "look-ahead", "look-ahead"),
        (Heuristic::Random, "random", "a random literal"),
    ],
};
const SEED: TextField = TextField {
    name: "seed",
    label: "Seed for random",
    help: "Any text. The same one gives the same random decisions.",
    example: "7",
    names_atoms: false,
};

pub const DPLL: Method = Method {
    name: "dpll",
    title: "DPLL",
    purpose: "the classic search, with units",
    group: super::SEARCH,
    introduction: "DPLL looks for values that make every clause true. It guesses one value, works out all that the \
        guess forces, and turns back when a clause becomes false. The tree shows each guess as a branch.",
    rules: &[CONFLICT, BACKTRACK, SATISFIED, UNIT, rulebook::PURE, DECIDE],
    pseudocode: &[
        CodeLine("loop", &[]),
        CodeLine("  if a clause is false", &[CONFLICT]),
        CodeLine("    flip the latest decision", &[BACKTRACK]),
        CodeLine("  else if all clauses are true", &[]),
        CodeLine("    return the model", &[SATISFIED]),
        CodeLine("  else if a clause is unit", &[]),
        CodeLine("    set its literal", &[UNIT]),
        CodeLine("  else if a literal is pure", &[]),
        CodeLine("    set it", &[rulebook::PURE]),
        CodeLine("  else decide a literal", &[DECIDE]),
    ],
    options: &[&SIGNED_ORDER, &FIRST, &PURE, &HEURISTIC, &SEED],
    pictures: &["Search tree"],
    choice: Some("decision"),
    abilities: Abilities {
        decides_literals: true,
        counts_models: true,
        is_plotted: true,
        drill: Some(Drill::of(
            ProblemShape::Clauses,
            Occurrence::Conflict,
            &[
                Level::new(4, 6, &[UNIT, UNIT, BACKTRACK]),
                Level::new(6, 11, &[UNIT, UNIT, UNIT, UNIT, CONFLICT, CONFLICT]).showing(Occurrence::Model),
                Level::new(7, 16, &[CONFLICT, CONFLICT, CONFLICT]).showing(Occurrence::Refutation),
            ],
        )),
        ..Abilities::SEARCH
    },
    start: |task| {
        let options = Options {
            propagates: true,
            // Pure literals lose models.
            pure: task.options.value(&PURE) && !task.settings.lists_all_models,
            all_models: task.settings.lists_all_models,
            heuristic: task.options.value(&HEURISTIC),
            seed: task.options.text(&SEED).map_or(0, Random::seed_from),
        };
        Ok(play_interactive(Dpll::new(task, options), DpllStory::new()))
    },
};

pub const BACKTRACKING: Method = Method {
    name: "backtracking",
    title: "Backtracking",
    purpose: "the plainest search",
    group: super::SEARCH,
    introduction: "Backtracking gives the atoms values one at a time, and turns back as soon as a clause is false. \
        It never looks ahead. The tree shows each value tried as a branch.",
    rules: &[CONFLICT, BACKTRACK, SATISFIED, DECIDE],
    pseudocode: &[
        CodeLine("loop", &[]),
        CodeLine("  if a clause is false", &[CONFLICT]),
        CodeLine("    flip the latest decision", &[BACKTRACK]),
        CodeLine("  else if all clauses are true", &[]),
        CodeLine("    return the model", &[SATISFIED]),
        CodeLine("  else decide the next atom", &[DECIDE]),
    ],
    options: &[&SIGNED_ORDER, &FIRST],
    pictures: &["Search tree"],
    choice: Some("decision"),
    abilities: Abilities {
        decides_literals: true,
        counts_models: true,
        is_plotted: true,
        drill: Some(Drill::of(
            ProblemShape::Clauses,
            Occurrence::Conflict,
            &[
                Level::new(3, 4, &[CONFLICT, BACKTRACK]),
                Level::new(4, 7, &[CONFLICT, CONFLICT, CONFLICT]),
                Level::new(4, 10, &[CONFLICT, CONFLICT, CONFLICT, CONFLICT, CONFLICT])
                    .showing(Occurrence::Refutation),
            ],
        )),
        ..Abilities::SEARCH
    },
    start: |task| {
        let options = Options {
            propagates: false,
            pure: false,
            all_models: task.settings.lists_all_models,
            heuristic: Heuristic::Order,
            seed: 0,
        };
        Ok(play_interactive(Dpll::new(task, options), DpllStory::new()))
    },
};
