//! What the page shows at one step. Every method describes itself with the same few kinds of picture
//! and list, so the page knows no method by name.

mod exercise;
mod list;
mod picture;
mod text;
mod words;

pub use exercise::Exercise;
pub use list::{List, Row, View};
pub use picture::{Edge, Graph, Item, Merge, Picture, Shape, TreeNode};
pub use text::{Span, Tone, atom_link, clause_link, count, counted, grouped, linked, shortened, spans};
pub use words::Words;

use serde::Serialize;
use tsify::Tsify;

#[derive(Serialize, Tsify)]
pub struct Scene {
    pub sentence: Vec<Span>,
    /// The name of the rule that this step applied; empty at the start.
    pub rule: &'static str,
    pub picture: Picture,
    /// The method's state, beside the picture.
    pub lists: Vec<List>,
    pub counts: Vec<(&'static str, String)>,
    /// What the method has made, by name, as text that can be the input of another.
    pub results: Vec<(&'static str, String)>,
}

impl Scene {
    pub fn new(rule: &'static str, sentence: &str, picture: Picture) -> Self {
        Scene {
            sentence: spans(sentence),
            rule,
            picture,
            lists: Vec::new(),
            counts: Vec::new(),
            results: Vec::new(),
        }
    }

    pub fn counting(mut self, counts: &[(&'static str, u64)]) -> Self {
        self.counts.extend(counts.iter().map(|&(name, count)| (name, grouped(count))));
        self
    }

    pub fn cite(self, rule: &'static str, sentence: &str) -> Self {
        Scene { rule, sentence: spans(sentence), ..self }
    }
}

/// A legal move at a choice. Its `id` goes into links, so its meaning never changes.
#[derive(Clone, Default, Serialize, Tsify)]
pub struct Offer {
    pub id: String,
    pub label: String,
    pub link: String,
    /// For a part of a move: it is in the selection.
    pub pressed: bool,
}

impl Offer {
    /// A choice among more moves than this lists only the first ones; the others stay legal.
    pub const LISTED: usize = 120;

    pub fn plain(id: &str, label: &str) -> Self {
        Offer { id: id.into(), label: label.into(), ..Offer::default() }
    }
}
