//! APPLY as an exercise: the student says what each call comes to, and what each split returns.

use super::apply::{Event, Pair};
use super::bottom_up::{BottomUp, Step};
use super::store::{Id, Made};
use crate::logic::{Atom, Connective};
use crate::scene::{Button, Exercise, Offer, View, Words};
use crate::trace::{Machine, Tutor, Written};
use crate::writing::{Line, Objection, truth_value, unreadable, words, wrong};

/// What a student says of a call.
#[derive(Clone, Copy, PartialEq)]
enum Reply {
    Is(Id),
    Split(Option<Atom>),
    NewNode,
}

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

    fn reply(&self, line: &Line) -> Option<Reply> {
        let atoms = &self.after.plan.problem.atoms;
        let reader = line.reader(atoms, atoms.count());
        let text = line.text.rsplit('=').next()?.trim();
        if let Some(((), atom)) = reader.keyword(text, &[("split", ()), ("expand", ())]) {
            return if atom.is_empty() {
                Some(Reply::Split(None))
            } else {
                reader.atom(atom).map(|atom| Reply::Split(Some(atom)))
            };
        }
        let named = |word: &str| match self.after.store.named(word, text) {
            Some(id) => Some(Reply::Is(id)),
            _ if word.eq_ignore_ascii_case("new") => Some(Reply::NewNode),
            _ => reader
                .atom(word)
                .map(|atom| Reply::Split(Some(atom)))
                .or(truth_value(word).map(|value| Reply::Is(Id::terminal(value)))),
        };
        words(text).find_map(named)
    }

    fn why_not(&self, reply: Reply) -> Option<String> {
        let (call, words) = (self.call(), Words(&self.after.plan.problem.atoms));
        Some(match (self.event, reply) {
            (Event::Terminal(result) | Event::Memo(result) | Event::Join { result, .. }, Reply::Is(id))
                if id == result =>
            {
                return None;
            }
            (Event::Join { made: Made::New, .. }, Reply::NewNode) => return None,
            (Event::Split { level }, Reply::Split(atom)) => {
                let other = atom.filter(|&atom| atom != self.atom_at(level))?;
                format!("{} is not the earliest atom at the top of the two diagrams.", words.atom(other))
            }
            (Event::Split { .. }, _) => {
                format!("No terminal settles {call}, and it was not worked out before.")
            }
            (Event::Terminal(_), Reply::Is(id)) => {
                format!(
                    "{call} is not {}. Try both values for what is no terminal.",
                    self.after.store.cite(id)
                )
            }
            (Event::Terminal(_), _) => {
                format!("{call} needs no split: a terminal, or two equal sides, settle it.")
            }
            (Event::Memo(_), Reply::Is(id)) => {
                format!("{call} was worked out before, and did not give {}.", self.after.store.cite(id))
            }
            (Event::Memo(_), _) => format!("{call} was worked out before, so the memo table has its result."),
            (Event::Join { made: Made::Reduced, .. }, _) => {
                "Both sides gave the same, so there is nothing to test.".into()
            }
            (Event::Join { made: Made::Shared, .. }, Reply::NewNode) if self.after.store.has_complements => {
                "That node is there already, or else its negation, and is shared.".into()
            }
            (Event::Join { result, .. }, Reply::Is(id))
                if self.after.store.drawn(id) == self.after.store.drawn(result) =>
            {
                "That is the right node, but check whether the edge to it has a dot, which is written ¬."
                    .into()
            }
            (Event::Join { made: Made::Shared, .. }, Reply::NewNode) => {
                "A node with this atom and these two children is there already, and is shared.".into()
            }
            (Event::Join { .. }, Reply::Is(id)) => {
                format!("{} does not have this atom and these two children.", self.after.store.cite(id))
            }
            (Event::Join { .. }, _) => "This call has been split already, and has both its results.".into(),
        })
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
        let Some(reply) = next.reply(line) else {
            return unreadable("Write ⊤, ⊥, a node such as n4, “new”, or “split on” and an atom.");
        };
        next.why_not(reply).map_or(Ok(Written::Due), wrong)
    }
}
