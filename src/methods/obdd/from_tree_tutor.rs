//! The reduction of a decision tree as an exercise.

use super::from_tree::{FromTree, Step, level};
use super::from_tree_moves::Move;
use super::from_tree_story::name;
use crate::scene::{Exercise, Link, Offer, View};
use crate::trace::{Tutor, Written, reviewed};
use crate::writing::{Line, Objection};

impl Tutor for FromTree {
    fn exercise(&self, view: &View) -> Option<Exercise> {
        let (Step::Merge { node, .. } | Step::Remove { node, .. }) = self.reductions().next()? else {
            return None;
        };
        let hint = match self.order.get(level(node)) {
            Some(&atom) => format!("Look at the row of {}.", self.problem.atoms.name(atom)),
            None => "Look at the leaves.".into(),
        };
        let offer =
            |node: usize| Offer::new(node, format!("{} (n{node})", name(self, node))).about(Link::Node(node));
        let tests = (1..self.nodes.len() / 2).filter(|&node| self.nodes[node].is_some()).map(offer);
        let leaves = self.has_equal_leaves().then(|| Offer::new(Move::Leaves, "Merge equal leaves"));
        let prompt = "Which node equals another, or has two edges that lead to the same?";
        Some(
            Exercise::new(
                prompt,
                &hint,
                view.for_student(|| leaves.into_iter().chain(tests).collect::<Vec<_>>()),
            )
            .typed_as("leaves; remove n5; merge n6 n4"),
        )
    }

    fn read(&self, line: &Line) -> Result<Written, Objection> {
        self.read_phrase(line)
    }

    fn review(&self, line: &Line) -> Result<Written, Objection> {
        reviewed(self, self.read_phrase(line))
    }

    fn shown(&self, _: Option<&str>, _: bool) -> Written {
        if self.has_equal_leaves() { Written::Move(Move::Leaves.to_string()) } else { Written::Due }
    }

    fn departure(&self, id: &str) -> Option<String> {
        let (Step::Merge { node: due, .. } | Step::Remove { node: due, .. }) = self.reductions().next()?
        else {
            return None;
        };
        (level(id.parse().ok()?) != level(due)).then(|| "It goes up row by row, from the leaves.".into())
    }
}
