//! The Davis-Putnam procedure of 1960, bucket by bucket (Dechter and Rish, 1994).

mod coach;
mod draw;
mod machine;
mod moves;
mod rulebook;
mod story;
#[cfg(test)]
mod tests;
mod tutor;
mod written;
mod written_sets;

use crate::trace::{
    Abilities, CodeLine, Drill, Level, Menu, Method, ORDER, Occurrence, ProblemShape, play_interactive,
};
use rulebook::{BUCKET, DROP, REFUTED, RESOLVE, VALUE};

const FEWEST: Menu<bool> = Menu {
    name: "heuristic",
    label: "Next atom",
    help: "The order decides how many resolvents there are.",
    values: &[(false, "order", "by the atom order"), (true, "fewest", "fewest resolvents first")],
};

pub const ELIMINATION: Method = Method {
    name: "elimination",
    title: "Bucket elimination",
    purpose: "Davis and Putnam's procedure of 1960",
    group: super::PROOF,
    introduction: "Each clause lies in the bucket of its first atom. To get rid of an atom, resolve on it in every way within \
        its bucket; the resolvents fall into later buckets. Either □ turns up, or a model can be built on the way back.",
    rules: &[BUCKET, RESOLVE, DROP, REFUTED, VALUE],
    pseudocode: &[
        CodeLine("for each atom A in turn", &[BUCKET]),
        CodeLine("  for each pair in its bucket", &[]),
        CodeLine("    resolve on A", &[RESOLVE]),
        CodeLine("    drop what adds nothing", &[DROP]),
        CodeLine("    if that is □: no model", &[REFUTED]),
        CodeLine("for each atom, from the last", &[]),
        CodeLine("  satisfy its bucket", &[VALUE]),
    ],
    options: &[&ORDER, &FEWEST],
    pictures: &["Buckets"],
    choice: Some("atom"),
    abilities: Abilities {
        height: Some("clauses left"),
        drill: Some(Drill::any(
            ProblemShape::ClausesWithUnits,
            &[
                Level::new(3, 4, &[RESOLVE, RESOLVE]),
                Level::new(4, 6, &[RESOLVE, RESOLVE, RESOLVE, RESOLVE, DROP]).showing(Occurrence::Model),
                Level::new(5, 10, &[RESOLVE, RESOLVE, RESOLVE, RESOLVE, RESOLVE, RESOLVE, DROP])
                    .showing(Occurrence::Refutation),
            ],
        )),
        ..Abilities::NONE
    },
    start: |task| {
        let machine = machine::Eliminator::new(task);
        let story = story::EliminationStory::new(&machine);
        Ok(play_interactive(machine, story))
    },
};
