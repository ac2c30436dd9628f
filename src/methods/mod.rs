//! The reasoning methods, one module each, and their registry.

mod dpll;
mod obdd;
mod search;
mod watched;

use crate::trace::Method;

/// In the order of a course.
pub const ALL: &[&Method] = &[&dpll::BACKTRACKING, &dpll::DPLL, &watched::WATCHED, &obdd::OBDD];

/// For when only the answer matters: a method and its options.
pub const FASTEST: (&Method, &[(&str, &str)]) = (&dpll::DPLL, &[("heuristic", "moms")]);
