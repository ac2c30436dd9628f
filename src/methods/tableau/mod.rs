//! Analytic tableaux (Smullyan, 1968), on the formulas as typed.

mod branch;
mod coach;
mod draw;
mod machine;
mod moves;
mod rules;
mod slips;
mod story;
#[cfg(test)]
mod tests;
mod tutor;
mod written;

use crate::trace::{
    Abilities, Breakpoint, CodeLine, Drill, Level, Menu, Method, OFF_OR_ON, Occurrence, ProblemShape, Rule,
    play_interactive,
};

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
    rules: &[
        Rule("Close", "A branch with a formula and its negation, or with ⊥, is closed."),
        Rule("α", "F ∧ G, ¬(F ∨ G), ¬(F → G) and ¬¬F add their parts to the branch."),
        Rule(
            "β",
            "F ∨ G, ¬(F ∧ G) and F → G split the branch, a part on each side. ↔ and ⊕ split it into two pairs.",
        ),
        Rule(
            "Open",
            "A branch is finished if it has all parts of each α and one side of each β. Its literals are a model.",
        ),
        Rule("Next", "Go on with the leftmost open branch. With none left, there is no model."),
    ],
    pseudocode: &[
        CodeLine("take the leftmost open branch", &["Next"]),
        CodeLine("  if it contradicts itself: close it", &["Close"]),
        CodeLine("  else add the parts of an α", &["α"]),
        CodeLine("  else split it by a β", &["β"]),
        CodeLine("  else it gives a model", &["Open"]),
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
                Level::new(3, 3, &["α", "β", "Close"]),
                Level::new(3, 5, &["α", "α", "β", "β", "Close", "Close"]),
                Level::new(4, 7, &["α", "α", "β", "β", "β", "Close", "Close", "Close", "Close"]),
            ],
        )),
        ..Abilities::SEARCH
    },
    start: |task| Ok(play_interactive(machine::Tableau::new(task), story::TableauStory::default())),
};
