//! A restriction as an exercise: the student says what each node becomes.

use super::restrict::{Restriction, Step};
use super::store::{Id, Made};
use crate::scene::{Button, Exercise, Offer, View, Words};
use crate::trace::{Machine, Tutor, Written};
use crate::writing::{Line, Objection, truth_value, unreadable, words, wrong};

impl Tutor for Restriction {
    fn exercise(&self, _: &View) -> Option<Exercise> {
        let (node, store, lit) = (self.next_node()?, &self.store, self.literal());
        let prompt = format!(
            "With {} {}, what does {} become?",
            Words(&self.problem.atoms).atom(lit.atom()),
            lit.is_positive(),
            store.cite(node)
        );
        let hint = match self.clone().step() {
            Step::Rebuild { sides: [high, low], .. } => {
                format!("Its sides have become {} and {}.", store.cite(high), store.cite(low))
            }
            _ => "It tests that atom. Which of its edges is taken?".into(),
        };
        let known = [Id::TRUE, Id::FALSE].into_iter().chain(store.inner_ids().take(Offer::LISTED));
        let nodes = known.map(|id| Button { link: Some(store.link(id)), ..Button::writing(store.name(id)) });
        let exercise = Exercise::new(&prompt, &hint, [Button::writing("new node")].into_iter().chain(nodes));
        Some(exercise.typed_as("⊤, ⊥, a node such as n4, or “new”"))
    }

    fn read(&self, line: &Line) -> Result<Written, Objection> {
        let text = line.text.rsplit(['=', '↦']).next().unwrap_or_default();
        // Nothing stands for a new node.
        let reply = |word: &str| match self.store.named(word, text).or(truth_value(word).map(Id::terminal)) {
            None => word.eq_ignore_ascii_case("new").then_some(None),
            known => Some(known),
        };
        let Some(reply) = words(text).find_map(reply) else {
            return unreadable("Write ⊤, ⊥, a node such as n4, or “new”.");
        };
        match self.clone().step() {
            Step::Bypass { result, .. } | Step::Rebuild { result, .. } if reply == Some(result) => {
                Ok(Written::Due)
            }
            Step::Rebuild { made: Made::New, .. } if reply.is_none() => Ok(Written::Due),
            Step::Rebuild { made: Made::Reduced, .. } => {
                wrong("Both its sides have become the same, so it becomes that too.")
            }
            Step::Rebuild { .. } if reply.is_none() => {
                wrong("A node with this atom and what its sides have become is there already.")
            }
            Step::Rebuild { .. } => {
                wrong("That does not have this atom, and what the two sides have become.")
            }
            _ => wrong("The node tests the atom, so it gives way to the end of the edge for that value."),
        }
    }
}
