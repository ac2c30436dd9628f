//! Resolution: by saturation, or as a linear or input derivation.

mod coach;
mod derivation;
mod draw;
mod linear;
mod moves;
mod saturation;
mod story;
#[cfg(test)]
mod tests;

use crate::trace::{Method, OptionSpec, Rule, play_interactive};
use story::ResolutionStory;

const MOST_CLAUSES: usize = 20_000;
const EFFORT_LIMIT: u64 = if cfg!(test) { 2_000_000 } else { 500_000_000 };

const ON_OR_OFF: &[(&str, &str)] = &[("on", "on"), ("off", "off")];
const STRATEGY: OptionSpec = OptionSpec {
    name: "strategy",
    label: "Strategy",
    values: &[("saturation", "saturation"), ("linear", "linear"), ("input", "input")],
};
const TAUTOLOGIES: OptionSpec =
    OptionSpec { name: "drop-tautologies", label: "Saturation drops tautologies", values: ON_OR_OFF };
const SUBSUMED: OptionSpec =
    OptionSpec { name: "drop-subsumed", label: "Saturation drops subsumed clauses", values: ON_OR_OFF };

pub const RESOLUTION: Method = Method {
    name: "resolution",
    title: "Resolution",
    group: "Proof",
    introduction: "If one clause holds A and another ¬A, what is left of both must hold: their resolvent. Deriving the empty \
        clause □ proves that there is no model. In the graph, two arrows lead from the parents to each resolvent.",
    rules: &[
        Rule(
            "Resolve",
            "From a clause with A and one with ¬A, derive all their other literals. One pivot at a time.",
        ),
        Rule("Drop", "A tautology, or a clause that holds all the literals of another, adds nothing."),
        Rule(
            "Round",
            "Saturation resolves all pairs, round by round. A round with nothing new means satisfiable.",
        ),
        Rule("Backtrack", "A linear derivation that is stuck tries another side clause, or another start."),
        Rule("Refuted", "The empty clause □ has no model."),
    ],
    options: &[STRATEGY, TAUTOLOGIES, SUBSUMED],
    pictures: &["Graph", "Derivation"],
    choice: "resolvent",
    start: |task| {
        if task.clause_form().clauses.len() > MOST_CLAUSES {
            return Err(story::GAVE_UP.into());
        }
        Ok(match task.option(&STRATEGY) {
            "saturation" => play_interactive(
                saturation::Saturation::new(task, task.is_on(&TAUTOLOGIES), task.is_on(&SUBSUMED)),
                ResolutionStory::default(),
            ),
            strategy => {
                play_interactive(linear::Linear::new(task, strategy == "linear"), ResolutionStory::default())
            }
        })
    },
};
