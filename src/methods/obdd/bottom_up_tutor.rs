//! APPLY as an exercise: the student says what each call comes to, and what each split returns.

use super::apply::{Event, Pair};
use super::bottom_up::{BottomUp, Step};
use super::reply::{Diagrams, Reply};
use super::store::{Id, Made};
use crate::logic::{Atom, Connective};
use crate::scene::{Button, Exercise, Offer, View, Words};
use crate::trace::{Machine, Tutor, Written};
use crate::writing::{Care, Line, Objection, unreadable, wrong};

/// A call is followed to its end for no more steps than this.
const FARTHEST: usize = 2000;

/// The next step, where that is one of an APPLY.
pub struct Upcoming {
    /// The construction after it.
    pub after: BottomUp,
    pub pair: Pair,
    event: Event,
    connective: Connective,
}

impl BottomUp {
    /// Nothing if the next step is of another kind.
    pub fn upcoming(&self) -> Option<Upcoming> {
        let mut after = self.outcome().is_none().then(|| self.clone())?;
        let Step::Apply { pair, event } = after.step() else {
            return None;
        };
        let connective = after.apply.as_ref()?.0.connective;
        Some(Upcoming { after, pair, event, connective })
    }
}

impl Upcoming {
    fn call(&self) -> String {
        format!(
            "{} {} {}",
            self.after.store.cite(self.pair.0),
            self.connective.symbol(),
            self.after.store.cite(self.pair.1)
        )
    }

    fn atom_at(&self, level: u32) -> Atom {
        self.after.plan.order[level as usize]
    }

    /// The nodes that a reply may name: all but one that this step makes, or the latest if they are many.
    fn known_nodes(&self) -> impl Iterator<Item = Id> {
        let (made, result) = match self.event {
            Event::Join { result, made: Made::New, .. } => (Some(result), None),
            Event::Join { result, .. } | Event::Memo(result) | Event::Terminal(result) => {
                (None, Some(result))
            }
            Event::Split { .. } => (None, None),
        };
        let first = self.after.store.len().saturating_sub(Offer::LISTED);
        let is_listed = move |id: &Id| {
            made.is_none_or(|made| self.after.store.drawn(made) != self.after.store.drawn(*id))
                && (id.index() >= first || Some(*id) == result)
        };
        [Id::TRUE, Id::FALSE].into_iter().chain(self.after.store.inner_ids().filter(is_listed))
    }

    fn diagrams<'a>(machine: &'a BottomUp, line: &Line<'a>) -> Diagrams<'a> {
        let atoms = &machine.plan.problem.atoms;
        Diagrams {
            store: &machine.store,
            order: &machine.plan.order,
            reader: line.reader(atoms, atoms.count()),
        }
    }

    /// Whether the line gives what the call, which is to be split, comes to in the end.
    fn gives_final_result(&self, line: &Line) -> bool {
        let mut ahead = self.after.clone();
        let steps = std::iter::from_fn(|| ahead.outcome().is_none().then(|| ahead.step()));
        let result = steps.take(FARTHEST).find_map(|step| match step {
            Step::Apply { pair, event: Event::Join { result, .. } } if pair == self.pair => Some(result),
            _ => None,
        });
        let diagrams = Self::diagrams(&ahead, line);
        let is_result = |reply: &Reply| match *reply {
            Reply::Is(id) | Reply::Diagram(Some(id)) => Some(id) == result,
            Reply::Literal(lit) => result.is_some() && diagrams.of_literal(lit) == result,
            _ => false,
        };
        diagrams.said(line, 2).replies.iter().all(is_result)
    }

    fn check(&self, reply: Reply, line: &Line) -> Result<(), Objection> {
        let (call, store, words) = (self.call(), &self.after.store, Words(&self.after.plan.problem.atoms));
        let is_atom_alone = matches!(reply, Reply::Literal(_));
        let reply = match (reply, self.event) {
            (Reply::Literal(lit), Event::Split { .. }) if lit.is_positive() => Reply::Split(Some(lit.atom())),
            (Reply::Literal(lit), _) => Reply::Diagram(Self::diagrams(&self.after, line).of_literal(lit)),
            _ => reply,
        };
        let (named, that) = match reply {
            Reply::Is(id) => (Some(id), store.cite(id)),
            Reply::Diagram(id) => (id, "that".into()),
            _ => (None, String::new()),
        };
        match (self.event, reply) {
            (Event::Terminal(result) | Event::Memo(result) | Event::Join { result, .. }, _)
                if named == Some(result) =>
            {
                Ok(())
            }
            (Event::Join { made: Made::New, .. }, Reply::NewNode)
            | (Event::Split { .. }, Reply::Split(None)) => Ok(()),
            (Event::Split { level }, Reply::Split(Some(atom))) if atom == self.atom_at(level) => Ok(()),
            (Event::Split { .. }, _) if line.care != Care::Full && self.gives_final_result(line) => Ok(()),
            (Event::Split { .. }, _) if self.gives_final_result(line) => unreadable(format!(
                "That is what {call} comes to in the end. No terminal settles it, so say first on which atom it splits."
            )),
            (Event::Split { .. }, Reply::Split(Some(other))) if is_atom_alone => wrong(
                "split-is-due",
                format!("{call} does not come to {}, and does not split on it either.", words.atom(other)),
            ),
            (Event::Split { .. }, Reply::Split(Some(other))) => wrong(
                "not-the-top-atom",
                format!("{} is not the earliest atom at the top of the two diagrams.", words.atom(other)),
            ),
            (Event::Split { .. }, _) => wrong(
                "split-is-due",
                format!("No terminal settles {call}, and it was not worked out before."),
            ),
            (Event::Terminal(_), Reply::Is(_) | Reply::Diagram(_)) => wrong(
                "wrong-terminal-case",
                format!("{call} is not {that}. Try both values for what is no terminal."),
            ),
            (Event::Terminal(_), _) => wrong(
                "needless-split",
                format!("{call} needs no split: a terminal, or two equal sides, settle it."),
            ),
            (Event::Memo(_), Reply::Is(_) | Reply::Diagram(_)) => {
                wrong("wrong-memo", format!("{call} was worked out before, and did not give {that}."))
            }
            (Event::Memo(_), _) => wrong(
                "memo-missed",
                format!("{call} was worked out before, so the memo table has its result."),
            ),
            (Event::Join { made: Made::Reduced, .. }, _) => {
                wrong("needless-test", "Both sides gave the same, so there is nothing to test.")
            }
            (Event::Join { .. }, Reply::NewNode) if store.has_complements => {
                wrong("sharing-missed", "That node is there already, or else its negation, and is shared.")
            }
            (Event::Join { .. }, Reply::NewNode) => wrong(
                "sharing-missed",
                "A node with this atom and these two children is there already, and is shared.",
            ),
            (Event::Join { result, .. }, Reply::Is(id)) if store.drawn(id) == store.drawn(result) => wrong(
                "wrong-dot",
                "That is the right node, but check whether the edge to it has a dot, which is written ¬.",
            ),
            (Event::Join { .. }, Reply::Is(_)) => {
                wrong("wrong-node", format!("{that} does not have this atom and these two children."))
            }
            (Event::Join { .. }, Reply::Diagram(_)) => {
                wrong("wrong-node", "That does not have this atom and these two children.")
            }
            (Event::Join { .. }, _) => {
                wrong("needless-split", "This call has been split already, and has both its results.")
            }
        }
    }

    /// The nodes of the atom that exist before this step. Not all of them are in the picture.
    fn nodes_at(&self, level: u32) -> String {
        let store = &self.after.store;
        let described = |id: Id| {
            format!(
                "{} has {}, {}",
                self.after.store.cite(id),
                self.after.store.cite(store.node(id).high),
                self.after.store.cite(store.node(id).low)
            )
        };
        let nodes: Vec<String> = self
            .known_nodes()
            .filter(|&id| store.node(id).level == level && store.drawn(id) == id)
            .map(described)
            .collect();
        if nodes.is_empty() { "none".into() } else { nodes[nodes.len().saturating_sub(12)..].join("; ") }
    }
}

impl Tutor for BottomUp {
    fn exercise(&self, _: &View) -> Option<Exercise> {
        let (next, words) = (self.upcoming()?, Words(&self.plan.problem.atoms));
        let nodes = next
            .known_nodes()
            .map(|id| Button { link: Some(self.store.link(id)), ..Button::writing(self.store.name(id)) });
        if let Event::Join { level, high, low, .. } = next.event {
            let (atom, known) = (words.atom(next.atom_at(level)), next.nodes_at(level));
            let prompt = format!(
                "What does {} return, as if({atom}, {}, {})? Nodes for {atom} so far: {known}.",
                next.call(),
                self.store.cite(high),
                self.store.cite(low)
            );
            let hint = "Are the two sides the same? If not, has a node these two children already?";
            let buttons = [Button::writing("new node")].into_iter().chain(nodes);
            return Some(Exercise::new(&prompt, hint, buttons).typed_as("“new”, or a node such as n4"));
        }
        let split = |&atom: &Atom| Button::writing(format!("split on {}", words.0.name(atom)));
        let buttons = self.plan.order.iter().take(Offer::LISTED).map(split).chain(nodes);
        let hint = match next.event {
            Event::Memo(_) => "This call has been made before.",
            _ => "Does a terminal settle it, or are both sides the same? If not, look for the earliest atom.",
        };
        let prompt = format!("What does the call {} come to?", next.call());
        Some(Exercise::new(&prompt, hint, buttons).typed_as("⊤, ⊥, a node such as n4, or “split on p”"))
    }

    fn read(&self, line: &Line) -> Result<Written, Objection> {
        let next = self.upcoming().expect("there is an exercise");
        let said = Upcoming::diagrams(&next.after, line).said(line, 2);
        let (first, second) = next.pair;
        let is_other_call = matches!(said.subject[..], [one, other] if (one, other) != (first, second) && (one, other) != (second, first))
            || said.connective.is_some_and(|sign| sign != next.connective.symbol());
        match (&said.replies[..], next.event) {
            ([], _) if line.row.word_count() > 0 && !line.owes_any() => return Ok(Written::Prose),
            ([], _) => return unreadable("Write ⊤, ⊥, a node such as n4, “new”, or “split on” and an atom."),
            _ if is_other_call && line.care == Care::Full => {
                return unreadable(format!("The call that is due is {}.", next.call()));
            }
            // That only repeats the question.
            (&[Reply::Diagram(id)], Event::Join { result, made: Made::Shared | Made::Reduced, .. })
                if id == Some(result) =>
            {
                return unreadable(
                    "That is the right function. Does it need a node that is not there yet? If not, name the one that it is.",
                );
            }
            _ => {}
        }
        let checked = if line.care == Care::ClaimsOnly {
            &said.replies[said.replies.len() - 1..]
        } else {
            &said.replies
        };
        checked.iter().try_for_each(|&reply| next.check(reply, line)).map(|()| Written::Due)
    }
}
