//! Independent checks of answers. Nothing here shares code with the methods.

mod model;

pub use model::is_model;
