//! What ties the views together: things with the same link light up together.

use crate::logic::Atom;
use serde::{Serialize, Serializer};
use std::fmt;

/// What a word, a row or a node stands for. To the page it is an opaque text.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Link {
    Atom(Atom),
    /// By its place, from 0.
    Clause(usize),
    /// A node of a diagram.
    Node(usize),
}

impl fmt::Display for Link {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Link::Atom(atom) => write!(formatter, "a{}", atom.0),
            Link::Clause(clause) => write!(formatter, "c{clause}"),
            Link::Node(node) => write!(formatter, "n{node}"),
        }
    }
}

impl Link {
    /// Reads what `Display` writes.
    pub(super) fn parse(text: &str) -> Option<Link> {
        let (kind, number) = text.split_at_checked(1)?;
        match kind {
            "a" => number.parse().ok().map(Atom).map(Link::Atom),
            "c" => number.parse().ok().map(Link::Clause),
            "n" => number.parse().ok().map(Link::Node),
            _ => None,
        }
    }
}

impl Serialize for Link {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

#[wasm_bindgen::prelude::wasm_bindgen(typescript_custom_section)]
const LINK_TYPE: &str = "export type Link = string;";
