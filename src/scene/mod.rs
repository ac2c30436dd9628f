//! What the page shows at one step. Every method describes itself with the same few kinds of picture
//! and list, so the page knows no method by name.

mod count;
mod exercise;
mod link;
mod list;
mod pick;
mod picture;
mod rule;
mod shelves;
mod text;
mod transition;
mod words;
mod worked;

pub use count::Count;
pub use exercise::{Exercise, shuffled};
pub use link::Link;
pub use list::{List, Plot, Row, View, Wall};
pub use pick::{Action, Button, Offer};
pub use picture::{Edge, Graph, Item, Layout, Merge, Picture, Shape, TreeNode};
pub use rule::Rule;
pub use shelves::Shelves;
pub use text::{Span, Tone, count, counted, grouped, linked, shortened, spans};
pub use transition::Transition;
pub use words::Words;
pub use worked::{Product, Worked};

use serde::Serialize;
use tsify::Tsify;

/// What is said about one step. The sentence may hold `linked` parts.
pub struct Narration {
    pub rule: Option<&'static Rule>,
    pub sentence: String,
}

/// Tells a step that applies one of the method's rules.
pub fn by_rule(rule: &'static Rule, sentence: impl Into<String>) -> Narration {
    Narration { rule: Some(rule), sentence: sentence.into() }
}

/// Tells the start, or a step that no rule covers, such as giving up.
pub fn without_rule(sentence: impl Into<String>) -> Narration {
    Narration { rule: None, sentence: sentence.into() }
}

/// All that is shown at one step.
#[derive(Serialize, Tsify)]
pub struct Scene {
    pub sentence: Vec<Span>,
    /// The rule that this step applied.
    pub rule: Option<&'static Rule>,
    pub picture: Picture,
    pub transition: Option<Transition>,
    /// The method's state, beside the picture.
    pub lists: Vec<List>,
    pub wall: Option<Wall>,
    pub plot: Option<Plot>,
    pub counts: Vec<(&'static Count, String)>,
    /// What the method has made, by name, as text that can be the input of another.
    pub results: Vec<(&'static str, String)>,
}

impl Scene {
    /// A scene with nothing beside its picture.
    pub fn new(Narration { rule, sentence }: Narration, picture: Picture) -> Self {
        Scene {
            sentence: spans(&sentence),
            rule,
            picture,
            transition: None,
            wall: None,
            plot: None,
            lists: Vec::new(),
            counts: Vec::new(),
            results: Vec::new(),
        }
    }

    /// The same scene with these counts after its own.
    pub fn counting(mut self, counts: &[(&'static Count, u64)]) -> Self {
        self.counts.extend(counts.iter().map(|&(count, number)| (count, grouped(number))));
        self
    }
}
