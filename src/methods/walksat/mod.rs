//! Local search: WalkSAT (Selman, Kautz and Cohen, 1994) and GSAT (Selman, Levesque and Mitchell, 1992).

mod coach;
mod cube;
mod draw;
mod machine;
mod moves;
mod rulebook;
mod settings;
mod story;
mod tally;
#[cfg(test)]
mod tests;
mod tutor;

use crate::trace::{
    Abilities, Breakpoint, CodeLine, Drill, Level, Method, Occurrence, ProblemShape, play_interactive,
};
use rulebook::{FREE, GREEDY, MODEL, PICK, RESTART};
use settings::{FLIPS, NOISE, SEED, STRATEGY, Settings};

pub const WALKSAT: Method = Method {
    name: "walksat",
    title: "WalkSAT: local search",
    purpose: "finds models fast, and proves nothing",
    group: super::SEARCH,
    introduction: "Start with random values for all atoms, and keep flipping one that mends a false clause. This often finds a \
        model quickly. But it keeps no record of where it has been, so it can never show that there is none.",
    rules: &[PICK, FREE, rulebook::NOISE, GREEDY, RESTART, MODEL],
    pseudocode: &[
        CodeLine("while a clause is false", &[]),
        CodeLine("  pick a false clause", &[PICK]),
        CodeLine("  if a flip breaks nothing: flip", &[FREE]),
        CodeLine("  else by chance: flip any", &[rulebook::NOISE]),
        CodeLine("  else flip the best", &[GREEDY]),
        CodeLine("  GSAT: now and then restart", &[RESTART]),
        CodeLine("the values are a model", &[MODEL]),
    ],
    options: &[&STRATEGY, &NOISE, &SEED, &FLIPS],
    pictures: &["Clauses", "Cube"],
    choice: Some("move"),
    abilities: Abilities {
        height: Some("false clauses"),
        breakpoints: &[Breakpoint::Restart, Breakpoint::Atom, Breakpoint::Clause],
        drill: Some(Drill::of(
            ProblemShape::Clauses,
            Occurrence::Model,
            &[
                Level::new(4, 7, &[GREEDY]).showing(Occurrence::Model),
                Level::new(5, 11, &[GREEDY, GREEDY]).showing(Occurrence::Model),
                Level::new(6, 16, &[GREEDY, GREEDY, GREEDY]).showing(Occurrence::Model),
            ],
        )),
        ..Abilities::NONE
    },
    start: |task| {
        let walk = machine::Walk::new(task, Settings::of(task)?);
        let story = story::WalkStory::new(&walk);
        Ok(play_interactive(walk, story))
    },
};
