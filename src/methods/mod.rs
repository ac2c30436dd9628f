//! The reasoning methods, one module each, and their registry.

mod cdcl;
mod dp;
mod dpll;
mod equivalence;
mod horn;
mod model_generation;
mod obdd;
mod resolution;
mod rewrite;
mod search;
mod truth_table;
mod tseitin;
mod watched;

pub use cdcl::{Config, Preset, Solver, Status};

use crate::trace::Method;

/// The group of the methods that convert a formula.
pub const NORMAL_FORMS: &str = "Normal forms";

/// In the order of a course.
pub const ALL: &[&Method] = &[
    &truth_table::TRUTH_TABLE,
    &obdd::OBDD,
    &dpll::BACKTRACKING,
    &dpll::DPLL,
    &dp::DP,
    &watched::WATCHED,
    &cdcl::CDCL,
    &model_generation::MODEL_GENERATION,
    &resolution::RESOLUTION,
    &horn::HORN,
    &rewrite::CNF,
    &rewrite::DNF,
    &tseitin::TSEITIN,
];

/// For when only the answer matters: a method and its options.
pub const FASTEST: (&Method, &[(&str, &str)]) = (&cdcl::CDCL, &[("preset", "fast")]);

/// For when only the number of models matters.
pub const FASTEST_COUNTER: &Method = &obdd::OBDD;
