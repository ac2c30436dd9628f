//! Analytic tableaux (Smullyan, 1968), on the formulas as typed.

mod branch;
mod coach;
mod draw;
mod machine;
mod moves;
mod notation;
mod phrases;
mod rulebook;
mod rules;
mod slips;
mod story;
#[cfg(test)]
mod tests;
mod tutor;
mod written;
mod written_ends;

use crate::trace::{
    Abilities, Breakpoint, CodeLine, Drill, Level, Menu, Method, OFF_OR_ON, Occurrence, ProblemShape,
    play_interactive,
};
use rulebook::{ALPHA, BETA, CLOSE, NEXT, OPEN};

const SIGNED: Menu<bool> = Menu {
    name: "signed",
    label: "Signed formulas",
    help: "Write T or F before each formula.",
    values: OFF_OR_ON,
};
const FINISH: Menu<bool> = Menu {
    name: "finish",
    label: "Branches to finish",
    help: "Stop at the first model, or finish every branch and count the models.",
    values: &[(false, "first", "until the first model"), (true, "all", "all")],
};

pub const TABLEAU: Method = Method {
    name: "tableau",
    title: "Tableau",
    purpose: "a proof or a model, with no clause form",
    group: super::PROOF,
    introduction: "A tableau takes formulas apart. Each branch is one way to make them all true. A branch that holds a \
        formula and its negation is closed; if all are closed, there is no model.",
    rules: &[CLOSE, ALPHA, BETA, OPEN, NEXT],
    pseudocode: &[
        CodeLine("take the leftmost open branch", &[NEXT]),
        CodeLine("  if it contradicts itself: close it", &[CLOSE]),
        CodeLine("  else add the parts of an α", &[ALPHA]),
        CodeLine("  else split it by a β", &[BETA]),
        CodeLine("  else it gives a model", &[OPEN]),
    ],
    options: &[&SIGNED, &FINISH],
    pictures: &["Tableau"],
    choice: Some("formula"),
    abilities: Abilities {
        breakpoints: &[Breakpoint::Conflict],
        all_models_option: Some((FINISH.name, "all")),
        most_leaves: Some(15),
        drill: Some(Drill::of(
            ProblemShape::Formula,
            Occurrence::Conflict,
            &[
                Level::new(3, 3, &[ALPHA, BETA, CLOSE]),
                Level::new(3, 5, &[ALPHA, ALPHA, BETA, BETA, CLOSE, CLOSE]),
                Level::new(4, 7, &[ALPHA, ALPHA, BETA, BETA, BETA, CLOSE, CLOSE, CLOSE, CLOSE]),
            ],
        )),
        ..Abilities::SEARCH
    },
    start: |task| Ok(play_interactive(machine::Tableau::new(task), story::TableauStory::default())),
};
