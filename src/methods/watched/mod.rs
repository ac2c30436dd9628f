//! DPLL with two watched literals a clause.

mod coach;
mod machine;
mod moves;
mod rulebook;
mod story;
#[cfg(test)]
mod tests;
mod tutor;
mod written;

use super::search::UNITS;
use crate::trace::{
    Abilities, CodeLine, Drill, FIRST, Level, Method, Occurrence, ProblemShape, SIGNED_ORDER,
    play_interactive,
};
use rulebook::{BACKTRACK, CONFLICT, DECIDE, FORCE, KEEP, MODEL, MOVE, QUEUE};

pub const WATCHED: Method = Method {
    name: "watched",
    title: "Watched literals",
    purpose: "how solvers find units fast",
    group: super::SEARCH,
    introduction: "This is DPLL with less looking. Each clause watches two of its literals, and is visited only when \
        one of those turns false. The markers under a clause are its two watches.",
    rules: &[QUEUE, KEEP, MOVE, FORCE, CONFLICT, BACKTRACK, DECIDE, MODEL],
    pseudocode: &[
        CodeLine("while the queue has a literal ℓ", &[QUEUE]),
        CodeLine("  for each clause watching ¬ℓ", &[]),
        CodeLine("    other watch true: keep", &[KEEP]),
        CodeLine("    else move the watch", &[MOVE]),
        CodeLine("    else force the other watch", &[FORCE]),
        CodeLine("    else conflict", &[CONFLICT]),
        CodeLine("      flip the latest decision", &[BACKTRACK]),
        CodeLine("if no atom is open: model", &[MODEL]),
        CodeLine("decide a literal, and repeat", &[DECIDE]),
    ],
    options: &[&SIGNED_ORDER, &FIRST, &UNITS],
    pictures: &["Watches", "Search tree"],
    choice: Some("decision"),
    abilities: Abilities {
        decides_literals: true,
        drill: Some(Drill::of(
            ProblemShape::Clauses,
            Occurrence::Conflict,
            &[
                Level::new(4, 5, &[MOVE, FORCE]),
                Level::new(5, 8, &[MOVE, KEEP, FORCE, BACKTRACK]),
                Level::new(6, 12, &[MOVE, MOVE, MOVE, KEEP, CONFLICT, CONFLICT]),
            ],
        )),
        ..Abilities::SEARCH
    },
    start: |task| Ok(play_interactive(machine::Watched::new(task), story::WatchedStory::new())),
};
