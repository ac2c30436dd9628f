//! Independent checks of answers. Nothing here shares code with the methods.

mod model;
mod resolution;
mod rup;

pub use model::{is_model, satisfies};
pub use resolution::{ResolutionStep, is_derivation, is_refutation};
pub use rup::RupChecker;
