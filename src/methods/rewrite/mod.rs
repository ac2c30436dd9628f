//! Conjunctive and disjunctive normal form by rewriting, one law a step. The two are mirror images:
//! the form is an `outer` connective over groups of literals, each joined by its dual.

mod coach;
mod laws;
mod machine;
mod moves;
mod naming;
mod rulebook;
mod slips;
mod story;
mod term;
#[cfg(test)]
mod tests;
mod tutor;
mod written;

use crate::logic::Connective;
use crate::scene::Rule;
use crate::trace::{
    Abilities, CodeLine, Drill, Level, Menu, Method, ProblemShape, Started, Task, play_interactive,
};
use rulebook::{CONSTANTS, DE_MORGAN, DISTRIBUTE, DOUBLE_NEGATION, DROP, ELIMINATE, FLATTEN};

const MOST_SYMBOLS: usize = 5000;

const TIDY: Menu<&[laws::Law]> = Menu {
    name: "tidy",
    label: "Tidy up",
    help: "Dropping what adds nothing keeps the formula small. Leave it to the end to see the blow-up.",
    values: &[(&laws::LAWS, "early", "before distributing"), (&laws::TIDYING_LATE, "late", "at the end")],
};

const RULES: &[&Rule] = &[CONSTANTS, ELIMINATE, DOUBLE_NEGATION, DE_MORGAN, FLATTEN, DROP, DISTRIBUTE];

const ABILITIES: Abilities = Abilities {
    drill: Some(Drill::any(
        ProblemShape::Formula,
        &[
            Level::new(3, 2, &[ELIMINATE, DE_MORGAN]),
            Level::new(3, 3, &[ELIMINATE, DE_MORGAN, DISTRIBUTE]),
            Level::new(4, 4, &[ELIMINATE, ELIMINATE, DE_MORGAN, DOUBLE_NEGATION, DISTRIBUTE, DISTRIBUTE]),
        ],
    )),
    ..Abilities::NONE
};

fn start(task: &Task, outer: Connective) -> Started {
    let machine = machine::Rewriter::new(task, outer).ok_or(story::TooLarge)?;
    let story = story::RewriteStory::new(&machine);
    Ok(play_interactive(machine, story))
}

pub const CNF: Method = Method {
    name: "cnf",
    title: "Conjunctive normal form",
    purpose: "equivalent clauses",
    group: super::NORMAL_FORMS,
    introduction: "Any formula can be rewritten as an ∧ of clauses, each an ∨ of literals. Each line applies one law, \
        which keeps the meaning; the part that changes is lit before and after.",
    rules: RULES,
    pseudocode: &[
        CodeLine("apply the first law that fits", &[]),
        CodeLine("  work out ⊤ and ⊥", &[CONSTANTS]),
        CodeLine("  eliminate → and ↔", &[ELIMINATE]),
        CodeLine("  remove ¬¬", &[DOUBLE_NEGATION]),
        CodeLine("  move ¬ inwards", &[DE_MORGAN]),
        CodeLine("  remove needless brackets", &[FLATTEN]),
        CodeLine("  drop what adds nothing", &[DROP]),
        CodeLine("  distribute", &[DISTRIBUTE]),
        CodeLine("until none does", &[]),
    ],
    options: &[&TIDY],
    pictures: &["Rewriting", "Syntax tree"],
    choice: Some("law"),
    abilities: Abilities { makes_clauses: true, ..ABILITIES },
    start: |task| start(task, Connective::And),
};

pub const DNF: Method = Method {
    name: "dnf",
    title: "Disjunctive normal form",
    purpose: "the models as terms",
    introduction: "Any formula can be rewritten as an ∨ of terms, each an ∧ of literals; every term is then a model. \
        Each line applies one law, which keeps the meaning; the part that changes is lit before and after.",
    abilities: ABILITIES,
    start: |task| start(task, Connective::Or),
    ..CNF
};
