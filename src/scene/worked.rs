//! The parts of a worked solution.

use serde::Serialize;
use tsify::Tsify;

/// How a tutor would write a step down. Texts may hold `linked` parts.
pub enum Worked {
    /// As the page tells it.
    AsTold,
    Omitted,
    /// New items of the solution.
    Items(Vec<String>),
    /// A short sentence that goes on the end of the item before.
    Addition(String),
}

impl Worked {
    /// One new item.
    pub fn item(text: impl Into<String>) -> Worked {
        Worked::Items(vec![text.into()])
    }
}

/// Something that a method has made, and that an exercise would ask for.
#[derive(Serialize, Tsify)]
pub struct Product {
    pub title: &'static str,
    /// With headings this is a table. Without, each row is one line.
    pub headings: Vec<String>,
    pub rows: Vec<Vec<String>>,
}

impl Product {
    /// Lines of text.
    pub fn lines(title: &'static str, lines: impl IntoIterator<Item = String>) -> Product {
        Product { title, headings: Vec::new(), rows: lines.into_iter().map(|line| vec![line]).collect() }
    }
}
