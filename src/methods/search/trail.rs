//! The trail of a search, and its list.
//!
//! Invariant: the valuation makes exactly the literals of the entries true, and no atom has two entries.

use super::{Instance, Unavailable};
use crate::logic::{Atom, Lit, Valuation};
use crate::scene::{Link, List, Offer, Row, Tone, View};
use crate::trace::Marks;

/// Why a literal is true.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Cause {
    Decision,
    /// The other side of a decision.
    Flip,
    Clause(u32),
    Pure,
    /// Its complement led to a conflict in look-ahead.
    FailedComplement,
    /// True at level 0, by a clause that has since been cleared away.
    Settled,
}

impl Cause {
    /// Whether a literal with this cause starts a decision level.
    pub fn opens_level(self) -> bool {
        matches!(self, Cause::Decision | Cause::Flip)
    }

    /// What is notable about the step that makes such a literal true.
    pub fn marks(self) -> Marks {
        match self {
            Cause::Decision => Marks::BIG,
            Cause::Flip => Marks::BIG | Marks::FLIP,
            _ => Marks::NONE,
        }
    }

    /// How such a literal looks.
    pub fn tone(self) -> Tone {
        if self.opens_level() { Tone::Decided } else { Tone::Forced }
    }

    /// The small print beside such a literal.
    pub fn describe(self, instance: &Instance) -> String {
        match self {
            Cause::Decision => "decided".into(),
            Cause::Flip => "flipped".into(),
            Cause::Clause(clause) => instance.words().clause_or_label(&instance.form, clause as usize),
            Cause::Pure => "pure".into(),
            Cause::Settled => "settled".into(),
            Cause::FailedComplement => "look-ahead".into(),
        }
    }

    /// The clause that is the cause, if one is.
    pub fn link(self) -> Option<Link> {
        if let Cause::Clause(clause) = self { Some(Link::Clause(clause as usize)) } else { None }
    }
}

/// The true literals, in the order in which they became true.
#[derive(Clone)]
pub struct Trail {
    pub valuation: Valuation,
    pub entries: Vec<(Lit, Cause)>,
    /// Where each decision or flip stands in `entries`.
    level_starts: Vec<usize>,
}

impl Trail {
    /// With no atom assigned.
    pub fn new(atom_count: usize) -> Self {
        Trail { valuation: Valuation::empty(atom_count), entries: Vec::new(), level_starts: Vec::new() }
    }

    /// The number of true literals.
    pub fn len(&self) -> usize {
        self.entries.len()
    }

    /// The current decision level.
    pub fn level(&self) -> usize {
        self.level_starts.len()
    }

    /// The size of a clone, roughly.
    pub fn bytes(&self) -> usize {
        self.valuation.atom_count() * 2 + self.len() * 16
    }

    /// Makes an open literal true.
    pub fn push(&mut self, lit: Lit, cause: Cause) {
        debug_assert!(self.valuation.is_open(lit.atom()), "an atom is assigned twice");
        if cause.opens_level() {
            self.level_starts.push(self.entries.len());
        }
        self.valuation.set(lit);
        self.entries.push((lit, cause));
    }

    /// Takes the latest literal back.
    #[inline(always)]
    pub fn pop(&mut self) -> Lit {
        let (lit, cause) = self.entries.pop().expect("only assigned literals are taken back");
        self.valuation.clear(lit.atom());
        if cause.opens_level() {
            self.level_starts.pop();
        }
        lit
    }

    /// The place of the latest decision that has not been flipped.
    pub fn latest_decision(&self) -> Option<usize> {
        self.level_starts.iter().copied().rfind(|&start| self.entries[start].1 == Cause::Decision)
    }

    /// Both literals of each open atom, as decisions.
    pub fn offers(&self, instance: &Instance) -> Vec<Offer> {
        let open = Atom::first(self.valuation.atom_count()).filter(|&atom| self.valuation.is_open(atom));
        instance.words().literal_offers(open)
    }

    /// The literal, if it can be decided.
    pub fn open_literal(&self, lit: Lit, instance: &Instance) -> Result<Lit, Unavailable> {
        let atom = instance.known_literal(lit)?.atom();
        match self.valuation.value(atom.is(true)) {
            Some(value) => Err(Unavailable::Assigned(atom, value)),
            None => Ok(lit),
        }
    }

    /// The entries from `queue_start` on are shown as waiting in the queue.
    pub fn list(&self, instance: &Instance, view: &View, queue_start: Option<usize>) -> List {
        self.list_around(self.len().checked_sub(1), instance, view, queue_start)
    }

    /// As `list`, with another entry than the latest as its focus.
    pub fn list_around(
        &self,
        focus: Option<usize>,
        instance: &Instance,
        view: &View,
        queue_start: Option<usize>,
    ) -> List {
        let title = if queue_start.is_some() { "Trail and queue" } else { "Trail" };
        view.list(("trail", title), self.len(), focus, &|index| {
            let (lit, cause) = self.entries[index];
            let level = self.level_starts.partition_point(|&start| start <= index);
            let is_queued = queue_start.is_some_and(|start| index >= start);
            Row {
                label: (cause.opens_level() || index == 0).then(|| format!("level {level}")),
                spans: vec![instance.words().chip(lit, cause.tone())],
                note: Some(format!(
                    "{}{}",
                    if is_queued { "queued · " } else { "" },
                    cause.describe(instance)
                )),
                tone: if is_queued { Tone::Pending } else { Tone::Plain },
                link: Some(Link::Atom(lit.atom())),
                ..Row::default()
            }
        })
    }
}
