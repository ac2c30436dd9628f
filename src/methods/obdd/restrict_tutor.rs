//! A restriction as an exercise: the student says what each node becomes.

use super::reply::{Diagrams, Reply};
use super::restrict::{Restriction, Step};
use super::store::{Id, Made};
use crate::scene::{Button, Exercise, Offer, View, Words};
use crate::trace::{Machine, Tutor, Written};
use crate::writing::{Care, Line, Objection, unreadable, wrong};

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
        let (mut after, atoms) = (self.clone(), &self.problem.atoms);
        let (node, result, made) = match after.step() {
            Step::Bypass { node, result } => (node, result, None),
            Step::Rebuild { node, result, made, .. } => (node, result, Some(made)),
            Step::Done => return Ok(Written::Prose),
        };
        let diagrams =
            Diagrams { store: &after.store, order: &self.order, reader: line.reader(atoms, atoms.count()) };
        let said = diagrams.said(line, 1);
        let is_right = |reply: &&Reply| match **reply {
            Reply::Is(id) | Reply::Diagram(Some(id)) => id == result,
            Reply::Literal(lit) => diagrams.of_literal(lit) == Some(result),
            Reply::NewNode => matches!(made, Some(Made::New)),
            _ => false,
        };
        match (said.replies.iter().find(|reply| !is_right(reply)), made) {
            _ if said.replies.is_empty() && line.row.word_count() > 0 && !line.owes_any() => {
                Ok(Written::Prose)
            }
            _ if said.replies.is_empty() => unreadable("Write ⊤, ⊥, a node such as n4, or “new”."),
            _ if line.care == Care::Full
                && said.subject.iter().any(|&other| other != node && other.value().is_none()) =>
            {
                unreadable(format!("The node that is due is {}.", self.store.cite(node)))
            }
            (None, _) => Ok(Written::Due),
            (_, Some(Made::Reduced)) => {
                wrong("needless-test", "Both its sides have become the same, so it becomes that too.")
            }
            (Some(Reply::NewNode), Some(_)) => wrong(
                "sharing-missed",
                "A node with this atom and what its sides have become is there already.",
            ),
            (_, Some(_)) => {
                wrong("wrong-node", "That does not have this atom, and what the two sides have become.")
            }
            (_, None) => wrong(
                "wrong-edge",
                "The node tests the atom, so it gives way to the end of the edge for that value.",
            ),
        }
    }
}
