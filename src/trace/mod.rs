//! Steps, choices, checkpoints and seeking.

mod machine;
mod marks;
mod player;
mod task;
mod timeline;
mod tree;

pub use machine::{Finding, Machine, Outcome, Story, Target};
pub use marks::{Marks, Overview, Ticks};
pub use player::{Player, play};
pub use task::{Method, OptionSpec, Rule, RunSettings, Task, names_in};
pub use timeline::{Choice, Timeline};
pub use tree::{GrowingTree, Place};
