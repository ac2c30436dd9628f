//! Independent checks of answers. Nothing here shares code with the methods.

mod model;
mod resolution;

pub use model::is_model;
pub use resolution::{ResolutionStep, is_refutation};
