//! The reasoning methods, one module each, and their registry.

mod cdcl;
mod dnnf;
mod dp;
mod dpll;
mod elimination;
pub mod equivalence;
mod horn;
mod model_generation;
mod obdd;
mod resolution;
mod rewrite;
mod search;
mod tableau;
mod truth_table;
mod tseitin;
mod walksat;
mod watched;

pub use cdcl::{Config, Preset, Solver, Status};

use crate::trace::Method;

const SEARCH: &str = "Search";
const PROOF: &str = "Proof";
/// The group of the methods that convert a formula.
pub const NORMAL_FORMS: &str = "Normal forms";
const DIAGRAMS: &str = "Tables and diagrams";

/// In the order of the menu.
pub const ALL: &[&Method] = &[
    &truth_table::TRUTH_TABLE,
    &obdd::OBDD,
    &dnnf::DNNF,
    &dpll::BACKTRACKING,
    &dpll::DPLL,
    &dp::DP,
    &watched::WATCHED,
    &cdcl::CDCL,
    &model_generation::MODEL_GENERATION,
    &walksat::WALKSAT,
    &resolution::RESOLUTION,
    &elimination::ELIMINATION,
    &tableau::TABLEAU,
    &horn::HORN,
    &rewrite::CNF,
    &rewrite::DNF,
    &tseitin::TSEITIN,
];

/// For when only the answer matters: a method and its options.
pub const FASTEST: (&Method, &[(&str, &str)]) = (&cdcl::CDCL, &[("preset", "fast")]);

/// For when only the number of models matters.
pub const FASTEST_COUNTER: &Method = &obdd::OBDD;
