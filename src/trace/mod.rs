//! Steps, choices, checkpoints and seeking.

mod drill;
mod icicle;
mod machine;
mod marks;
mod method;
mod moves;
mod options;
mod overview;
mod sequence;
mod stepper;
mod task;
mod timeline;
mod tree;
mod tutor;

pub use drill::{Drill, Level, Occurrence, ProblemShape};
pub use icicle::{Icicle, TreeShape};
pub use machine::{Artefact, Finding, Machine, Outcome, Story, Target};
pub use marks::Marks;
pub use method::{Abilities, Breakpoint, CodeLine, Method, Started};
pub use moves::{ClauseNumber, Coach, Dotted, Interactive, Kinded, UnreadableMove};
#[cfg(test)]
pub use options::OptionSpec;
pub use options::{
    FIRST, GivenOptions, Menu, MethodOption, OFF_OR_ON, ON_OR_OFF, ORDER, ROWS, SIGNED_ORDER, TextField,
    UnknownValue, names_in, unsigned,
};
pub use overview::{Chart, Overview};
pub use sequence::{Sequel, play_on};
pub use stepper::{Stepper, play, play_interactive, play_tutored};
pub use task::{RunSettings, Task};
pub use timeline::{Choice, RefusedChoice, Timeline};
pub use tree::{GrowingTree, Place};
pub use tutor::{Headway, Tutor, Written, reviewed};
