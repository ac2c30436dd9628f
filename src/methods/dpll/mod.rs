//! DPLL, and plain backtracking, which is DPLL without propagation.

mod coach;
mod heuristic;
mod machine;
mod moves;
mod state;
mod story;

use crate::trace::{Method, OptionSpec, Rule, play_interactive};
use machine::{Dpll, Options};
use story::DpllStory;

const DECIDE: Rule = Rule("Decide", "Pick an open literal and make it true.");
const CONFLICT: Rule = Rule("Conflict", "A clause whose literals are all false ends the branch.");
const BACKTRACK: Rule =
    Rule("Backtrack", "Flip the latest decision that is not flipped yet. With none left, stop.");
const SATISFIED: Rule = Rule("Satisfied", "When every clause has a true literal, the trail is a model.");

const HEURISTIC: OptionSpec = OptionSpec { name: "heuristic", label: "Branch on", values: heuristic::NAMES };
const PURE: OptionSpec = OptionSpec { name: "pure", label: "Pure literals", values: OptionSpec::OFF_OR_ON };
const SEED: OptionSpec = OptionSpec { name: "seed", label: "Seed for random", values: &[] };

pub const DPLL: Method = Method {
    name: "dpll",
    title: "DPLL",
    group: "Search",
    introduction: "DPLL looks for values that make every clause true. It guesses one value, works out all that the \
        guess forces, and turns back when a clause becomes false. The tree shows each guess as a branch.",
    rules: &[
        CONFLICT,
        BACKTRACK,
        SATISFIED,
        Rule("Unit", "A clause with no true literal and one open literal forces that literal."),
        Rule("Pure", "If switched on: a literal whose complement is in no open clause is made true."),
        DECIDE,
    ],
    options: &[HEURISTIC, PURE, OptionSpec::ORDER, SEED],
    pictures: &["Search tree"],
    choice: "decision",
    start: |task| {
        let options = Options {
            propagates: true,
            // Pure literals lose models.
            pure: task.is_on(&PURE) && !task.settings.lists_all_models,
            all_models: task.settings.lists_all_models,
            heuristic: heuristic::named(task.option(&HEURISTIC), task.option(&SEED)),
        };
        Ok(play_interactive(Dpll::new(task, options), DpllStory::new()))
    },
};

pub const BACKTRACKING: Method = Method {
    name: "backtracking",
    title: "Backtracking",
    group: "Search",
    introduction: "Backtracking gives the atoms values one at a time, and turns back as soon as a clause is false. \
        It never looks ahead. The tree shows each value tried as a branch.",
    rules: &[CONFLICT, BACKTRACK, SATISFIED, DECIDE],
    options: &[OptionSpec::ORDER],
    pictures: &["Search tree"],
    choice: "decision",
    start: |task| {
        let heuristic = heuristic::Heuristic::Order;
        let options =
            Options { propagates: false, pure: false, all_models: task.settings.lists_all_models, heuristic };
        Ok(play_interactive(Dpll::new(task, options), DpllStory::new()))
    },
};
