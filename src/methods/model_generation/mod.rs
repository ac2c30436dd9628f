//! Model generation: a branch B holds atoms only, and S is the clauses that no atom of B satisfies.

mod coach;
mod machine;
mod moves;
mod rulebook;
mod story;
mod tidying;
mod tutor;

use super::search::BRANCHES;
use crate::trace::{
    Abilities, CodeLine, Drill, Level, Menu, Method, OFF_OR_ON, Occurrence, ProblemShape, play_interactive,
};
use rulebook::{CLOSE, EXTEND, OPEN, POSITIVE};

const CLOSE_FIRST: Menu<bool> = Menu {
    name: "close-first",
    label: "Rule 3 before rule 2",
    help: "Close a branch as soon as it can be closed.",
    values: OFF_OR_ON,
};
const TIDY: Menu<bool> = Menu {
    name: "tidy",
    label: "Tidy up",
    help: "First drop tautologies and subsumed clauses.",
    values: OFF_OR_ON,
};

pub const MODEL_GENERATION: Method = Method {
    name: "model-generation",
    title: "Model generation",
    purpose: "small models, atom by atom",
    group: super::SEARCH,
    introduction: "Read each clause as “if all its negated atoms are true, one of its positive atoms must be”. A branch \
        collects true atoms for as long as some clause demands one. The tree shows the atoms of each branch.",
    rules: &[rulebook::TIDY, POSITIVE, EXTEND, CLOSE, OPEN],
    pseudocode: &[
        CodeLine("perhaps tidy the clauses", &[rulebook::TIDY]),
        CodeLine("on each open branch B", &[]),
        CodeLine("  if no clause left negates: model", &[POSITIVE]),
        CodeLine("  else if a clause demands an atom", &[]),
        CodeLine("    branch on its positive atoms", &[EXTEND]),
        CodeLine("  else if a clause is false: close B", &[CLOSE]),
        CodeLine("  else B gives a model", &[OPEN]),
    ],
    options: &[&CLOSE_FIRST, &TIDY, &BRANCHES],
    pictures: &["Tree"],
    choice: Some("clause"),
    abilities: Abilities {
        all_models_option: Some((BRANCHES.name, "all")),
        drill: Some(Drill::of(
            ProblemShape::Clauses,
            Occurrence::Conflict,
            &[
                Level::new(4, 5, &[EXTEND, EXTEND, CLOSE]),
                Level::new(5, 8, &[EXTEND, EXTEND, EXTEND, CLOSE, CLOSE]).showing(Occurrence::Model),
                Level::new(6, 12, &[EXTEND, EXTEND, EXTEND, EXTEND, CLOSE, CLOSE, CLOSE])
                    .showing(Occurrence::Refutation),
            ],
        )),
        ..Abilities::SEARCH
    },
    start: |task| Ok(play_interactive(machine::Generator::new(task), story::GeneratorStory::new())),
};

#[cfg(test)]
mod tests {
    use crate::testing::{FIVE_CLAUSES, model_text, setup, story, with_moves};

    #[test]
    fn five_clauses_can_go_as_in_the_lecture() {
        let mut session = with_moves(
            FIVE_CLAUSES,
            setup("model-generation", &[]),
            &["extend by {M, R}", "extend by {¬M, K}"],
        );
        let rules: Vec<&str> = story(&mut session).into_iter().map(|step| step.0).collect();
        assert_eq!(rules, ["extend", "extend", "open"]);
        assert_eq!(model_text(&session), "K ¬L M");
    }
}
