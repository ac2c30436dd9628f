//! Steps, choices, checkpoints and seeking.

mod machine;
mod marks;
mod moves;
mod player;
mod task;
mod timeline;
mod tree;

pub use machine::{Finding, Machine, Outcome, Story, Target};
pub use marks::{Marks, Overview, Ticks};
pub use moves::{ClauseNumber, Coach, Dotted, Interactive, UnreadableMove};
pub use player::{Player, play, play_interactive};
pub use task::{Method, OptionSpec, Rule, RunSettings, Task, names_in};
pub use timeline::{Choice, RefusedChoice, Timeline};
pub use tree::{GrowingTree, Place};
