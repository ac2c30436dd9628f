//! Davis and Putnam's procedure as it is done on paper: a partial model M, a clause set S, and seven rules.

mod card;
mod coach;
mod machine;
mod moves;
mod rulebook;
mod rules;
mod story;
#[cfg(test)]
mod tests;
mod tutor;
mod written;

use super::search::BRANCHES;
use crate::trace::{
    Abilities, CodeLine, Drill, FIRST, Level, Method, Occurrence, ProblemShape, SIGNED_ORDER,
    play_interactive,
};
use rulebook::{EMPTY, FAIL, NEGATIVE_UNIT, POSITIVE_UNIT, PURE, SPLIT, SUBSUMED, TIDY};

const MOST_CLAUSES: usize = 2000;

pub const DP: Method = Method {
    name: "dp",
    title: "Davis-Putnam, rule by rule",
    purpose: "the search on paper",
    group: super::SEARCH,
    introduction: "This is the search as it is done on paper. Each box holds a partial model M and the clauses S that \
        are left. A rule turns one box into the next, until S is empty or contradicts itself.",
    rules: &[TIDY, EMPTY, FAIL, SUBSUMED, PURE, POSITIVE_UNIT, NEGATIVE_UNIT, SPLIT],
    pseudocode: &[
        CodeLine("solve(M, S)", &[]),
        CodeLine("  tidy S", &[TIDY]),
        CodeLine("  if S is empty: return M", &[EMPTY]),
        CodeLine("  if S contradicts itself: fail", &[FAIL]),
        CodeLine("  else drop a subsumed clause", &[SUBSUMED]),
        CodeLine("  else take a pure literal", &[PURE]),
        CodeLine("  else take a positive unit", &[POSITIVE_UNIT]),
        CodeLine("  else take a negative unit", &[NEGATIVE_UNIT]),
        CodeLine("  else try A, and then ¬A", &[SPLIT]),
        CodeLine("  solve what is left", &[]),
    ],
    options: &[&SIGNED_ORDER, &FIRST, &BRANCHES],
    pictures: &["Tree"],
    choice: Some("rule"),
    abilities: Abilities {
        all_models_option: Some((BRANCHES.name, "all")),
        drill: Some(Drill::of(
            ProblemShape::ClausesWithUnits,
            Occurrence::Conflict,
            &[
                Level::new(4, 5, &[PURE, POSITIVE_UNIT]),
                Level::new(5, 9, &[SPLIT, FAIL]),
                Level::new(6, 14, &[SPLIT, SPLIT, SUBSUMED, FAIL, FAIL]),
            ],
        )),
        ..Abilities::SEARCH
    },
    start: |task| {
        if task.clause_form().clauses.len() > MOST_CLAUSES {
            return Err(story::TooManyClauses.into());
        }
        let machine = machine::Dp::new(task);
        let story = story::DpStory::new(&machine);
        Ok(play_interactive(machine, story))
    },
};
