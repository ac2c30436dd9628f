//! Steps, choices, checkpoints and seeking.

mod machine;
mod marks;
mod method;
mod moves;
mod options;
mod player;
mod task;
mod timeline;
mod tree;

pub use machine::{Finding, Machine, Outcome, Story, Target};
pub use marks::{Marks, Overview, Ticks};
pub use method::{Abilities, Breakpoint, Drill, Lesson, Method, ProblemShape, Rule, Started};
pub use moves::{ClauseNumber, Coach, Dotted, Interactive, UnreadableMove};
#[cfg(test)]
pub use options::OptionSpec;
pub use options::{
    GivenOptions, Menu, MethodOption, OFF_OR_ON, ON_OR_OFF, ORDER, TextField, UnknownValue, names_in,
};
pub use player::{Player, play, play_interactive};
pub use task::{RunSettings, Task};
pub use timeline::{Choice, RefusedChoice, Timeline};
pub use tree::{GrowingTree, Place};
