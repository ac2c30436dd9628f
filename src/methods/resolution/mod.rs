//! Resolution: by saturation, or as a linear or input derivation.

mod aim;
mod coach;
mod derivation;
mod draw;
mod linear;
mod moves;
mod rounds;
mod rulebook;
mod saturation;
mod slips;
mod story;
#[cfg(test)]
mod tests;
mod tutor;
mod written;

use crate::trace::{
    Abilities, CodeLine, Drill, Level, Menu, Method, ON_OR_OFF, Occurrence, ProblemShape, TextField,
    play_interactive,
};
use aim::Aim;
use rulebook::{BACKTRACK, DROP, REFUTED, RESOLVE, ROUND};
use story::ResolutionStory;

const MOST_CLAUSES: usize = 20_000;
const EFFORT_LIMIT: u64 = if cfg!(test) { 2_000_000 } else { 500_000_000 };

#[derive(Clone, Copy)]
enum StrategyName {
    Saturation,
    Linear,
    Input,
}

const STRATEGY: Menu<StrategyName> = Menu {
    name: "strategy",
    label: "Strategy",
    help: "Resolve all pairs, or always go on from the latest resolvent: with any clause, or with a given one.",
    values: &[
        (StrategyName::Saturation, "saturation", "saturation"),
        (StrategyName::Linear, "linear", "linear"),
        (StrategyName::Input, "input", "input"),
    ],
};
const TAUTOLOGIES: Menu<bool> = Menu {
    name: "drop-tautologies",
    label: "Saturation drops tautologies",
    help: "A clause with a literal and its complement is not kept.",
    values: ON_OR_OFF,
};
const SUBSUMED: Menu<bool> = Menu {
    name: "drop-subsumed",
    label: "Saturation drops subsumed clauses",
    help: "A clause that holds all the literals of another is not kept.",
    values: ON_OR_OFF,
};

#[derive(Clone, Copy)]
enum Stop {
    AtEmpty,
    AfterRound,
    Never,
}

const STOP: Menu<Stop> = Menu {
    name: "stop",
    label: "Saturation stops",
    help: "To find all resolvents, go on after □.",
    values: &[
        (Stop::AtEmpty, "empty", "at □"),
        (Stop::AfterRound, "round", "at the end of that round"),
        (Stop::Never, "never", "when nothing is new"),
    ],
};
const DERIVE: TextField = TextField {
    name: "derive",
    label: "Clause to derive",
    help: "Saturation stops as soon as it has this clause, or a part of it.",
    example: "a ∨ ¬b",
    names_atoms: true,
};

pub const RESOLUTION: Method = Method {
    name: "resolution",
    title: "Resolution",
    purpose: "a proof that clauses have no model",
    group: super::PROOF,
    introduction: "If one clause holds A and another ¬A, what is left of both must hold: their resolvent. Deriving the empty \
        clause □ proves that there is no model. In the graph, two arrows lead from the parents to each resolvent.",
    rules: &[RESOLVE, DROP, ROUND, BACKTRACK, REFUTED],
    pseudocode: &[
        CodeLine("while □ is not derived", &[]),
        CodeLine("  resolve the next pair", &[RESOLVE]),
        CodeLine("  drop what adds nothing", &[DROP]),
        CodeLine("  out of pairs: next round", &[ROUND]),
        CodeLine("  stuck chain: go back", &[BACKTRACK]),
        CodeLine("there is no model", &[REFUTED]),
    ],
    options: &[&STRATEGY, &TAUTOLOGIES, &SUBSUMED, &STOP, &DERIVE],
    pictures: &["Graph", "Derivation"],
    choice: Some("resolvent"),
    abilities: Abilities {
        is_plotted: true,
        most_moves: Some(1000),
        drill: Some(Drill::of(
            ProblemShape::ClausesWithUnits,
            Occurrence::Refutation,
            &[
                Level::new(3, 4, &[RESOLVE, RESOLVE, RESOLVE]).showing(Occurrence::Refutation),
                Level::new(4, 7, &[RESOLVE, RESOLVE, RESOLVE, RESOLVE, RESOLVE, RESOLVE])
                    .showing(Occurrence::Refutation),
                Level::new(
                    5,
                    10,
                    &[
                        RESOLVE, RESOLVE, RESOLVE, RESOLVE, RESOLVE, RESOLVE, RESOLVE, RESOLVE, RESOLVE,
                        RESOLVE,
                    ],
                )
                .showing(Occurrence::Refutation),
            ],
        )),
        ..Abilities::NONE
    },
    start: |task| {
        if task.clause_form().clauses.len() > MOST_CLAUSES {
            return Err(story::PastLimit.into());
        }
        let (aim, story) = (Aim::of(task)?, ResolutionStory::default());
        Ok(match task.options.value(&STRATEGY) {
            StrategyName::Saturation => play_interactive(saturation::Saturation::new(task, aim), story),
            _ if matches!(aim, Aim::Clause(_)) => return Err(aim::BadClause::NeedsSaturation.into()),
            StrategyName::Linear => play_interactive(linear::Linear::new(task, true), story),
            StrategyName::Input => play_interactive(linear::Linear::new(task, false), story),
        })
    },
};
