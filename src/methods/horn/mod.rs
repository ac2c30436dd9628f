//! The marking algorithm for Horn clauses. Each clause counts the atoms of its body that are still unmarked,
//! so the whole run takes linear time.

mod coach;
mod machine;
mod moves;
mod rulebook;
mod story;
mod tutor;
mod written;

use crate::trace::{Abilities, CodeLine, Drill, Level, Method, Occurrence, ProblemShape, play_interactive};
use machine::Horn;
use rulebook::{CONTRADICTION, FACT, FIRE, LEAST_MODEL};

pub const HORN: Method = Method {
    name: "horn",
    title: "Horn clauses",
    purpose: "rules and facts, in linear time",
    group: super::PROOF,
    introduction: "A Horn clause has at most one positive literal, so it is a rule: if all of its body is true, so is its \
        head. Marking what the rules demand needs no guessing. The graph lights up as atoms are marked.",
    rules: &[FACT, FIRE, CONTRADICTION, LEAST_MODEL],
    pseudocode: &[
        CodeLine("while a rule's body is marked", &[]),
        CodeLine("  if it is ⊤ → B: mark B", &[FACT]),
        CodeLine("  if its head is an atom: mark it", &[FIRE]),
        CodeLine("  if its head is ⊥: no model", &[CONTRADICTION]),
        CodeLine("the marked atoms are a model", &[LEAST_MODEL]),
    ],
    options: &[],
    pictures: &["Rule graph"],
    choice: Some("rule"),
    abilities: Abilities {
        finds_least_model: true,
        drill: Some(Drill::any(
            ProblemShape::HornClauses,
            &[
                Level::new(4, 5, &[FIRE, FIRE]),
                Level::new(6, 8, &[FIRE, FIRE, FIRE]).showing(Occurrence::Model),
                Level::new(8, 12, &[FIRE, FIRE, FIRE, FIRE]).showing(Occurrence::Refutation),
            ],
        )),
        ..Abilities::NONE
    },
    start: |task| Ok(play_interactive(Horn::new(task), story::HornStory::default())),
};
