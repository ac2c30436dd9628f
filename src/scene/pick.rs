//! What the user can click. Here a method's typed moves become the ids that the page and links carry.

use super::Link;
use serde::Serialize;
use std::fmt::Display;
use tsify::Tsify;

/// What a click does.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Action {
    Move {
        id: String,
    },
    /// Part of a move, such as the first of two clauses. It comes back as `View::selection`.
    Select {
        selection: String,
    },
    Deselect,
    /// In practice: as if the text had been typed.
    Write {
        text: String,
    },
}

impl Action {
    /// A click that tries the move.
    pub fn making(attempt: impl Display) -> Action {
        Action::Move { id: attempt.to_string() }
    }

    /// A click that replaces the selection.
    pub fn selecting(selection: impl Display) -> Action {
        Action::Select { selection: selection.to_string() }
    }
}

/// A legal move at a choice. Its `id` goes into links, so its meaning never changes.
#[derive(Clone, Serialize, Tsify)]
pub struct Offer {
    pub id: String,
    pub label: String,
    pub link: Option<Link>,
}

impl Offer {
    /// A choice among more moves than this lists only the first ones; the others stay legal.
    pub const LISTED: usize = 120;

    /// The move under this label.
    pub fn new(offered: impl Display, label: impl Into<String>) -> Self {
        Offer { id: offered.to_string(), label: label.into(), link: None }
    }

    /// The same offer, lit together with `link`.
    pub fn about(self, link: Link) -> Self {
        Offer { link: Some(link), ..self }
    }
}

/// A button of an exercise. Its move may be legal or not.
#[derive(Serialize, Tsify)]
pub struct Button {
    pub pick: Action,
    pub label: String,
    pub link: Option<Link>,
    /// For a part of a move: whether it is in the selection.
    pub pressed: Option<bool>,
}

impl Button {
    /// A button that lights nothing and is no toggle.
    pub fn new(pick: Action, label: impl Into<String>) -> Self {
        Button { pick, label: label.into(), link: None, pressed: None }
    }

    /// A button that writes its own label.
    pub fn writing(text: impl Into<String>) -> Self {
        let text = text.into();
        Button::new(Action::Write { text: text.clone() }, text)
    }
}

impl From<Offer> for Button {
    fn from(Offer { id, label, link }: Offer) -> Self {
        Button { pick: Action::Move { id }, label, link, pressed: None }
    }
}
