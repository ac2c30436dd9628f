//! What practice adds to a scene.

use super::{Button, Span, spans};
use serde::Serialize;
use tsify::Tsify;

/// What a practising student is asked for at one step.
#[derive(Serialize, Tsify)]
pub struct Exercise {
    pub prompt: Vec<Span>,
    /// Says where to look, without giving the move.
    pub hint: Vec<Span>,
    /// Every move that a click in the picture can make, legal or not, so that a keyboard can make it too.
    pub buttons: Vec<Button>,
}

impl Exercise {
    /// The prompt and the hint may hold `linked` parts.
    pub fn new(prompt: &str, hint: &str, buttons: impl IntoIterator<Item = impl Into<Button>>) -> Self {
        Exercise {
            prompt: spans(prompt),
            hint: spans(hint),
            buttons: buttons.into_iter().map(Into::into).collect(),
        }
    }
}
