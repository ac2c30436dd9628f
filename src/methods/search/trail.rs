use super::Instance;
use crate::logic::{Atom, Lit, Valuation};
use crate::scene::{List, Offer, Row, Tone, View, atom_link, clause_link};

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
    pub fn opens_level(self) -> bool {
        matches!(self, Cause::Decision | Cause::Flip)
    }

    pub fn tone(self) -> Tone {
        if self.opens_level() { Tone::Decided } else { Tone::Forced }
    }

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

    pub fn link(self) -> String {
        if let Cause::Clause(clause) = self { clause_link(clause as usize) } else { String::new() }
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
    pub fn new(atom_count: usize) -> Self {
        Trail { valuation: Valuation::empty(atom_count), entries: Vec::new(), level_starts: Vec::new() }
    }

    pub fn len(&self) -> usize {
        self.entries.len()
    }

    pub fn level(&self) -> usize {
        self.level_starts.len()
    }

    pub fn bytes(&self) -> usize {
        self.valuation.atom_count() * 2 + self.len() * 16
    }

    pub fn push(&mut self, lit: Lit, cause: Cause) {
        self.level_starts.extend(cause.opens_level().then_some(self.entries.len()));
        self.valuation.set(lit);
        self.entries.push((lit, cause));
    }

    pub fn pop(&mut self) -> Lit {
        let (lit, cause) = self.entries.pop().expect("only assigned literals are taken back");
        self.valuation.clear(lit.atom());
        self.level_starts.truncate(self.level() - usize::from(cause.opens_level()));
        lit
    }

    /// The place of the latest decision that has not been flipped.
    pub fn latest_decision(&self) -> Option<usize> {
        self.level_starts.iter().copied().rfind(|&start| self.entries[start].1 == Cause::Decision)
    }

    pub fn offers(&self, instance: &Instance) -> Vec<Offer> {
        let open = Atom::first(self.valuation.atom_count()).filter(|&atom| self.valuation.is_open(atom));
        instance.words().literal_offers(open)
    }

    /// The literal with this id, if it can be decided.
    pub fn open_literal(&self, id: &str, instance: &Instance) -> Result<Lit, String> {
        let lit = Lit::parse(id, self.valuation.atom_count()).ok_or("That is no literal of this problem.")?;
        match self.valuation.value(lit.atom().is(true)) {
            Some(value) => Err(format!("{} is {value} already.", instance.words().atom(lit.atom()))),
            None => Ok(lit),
        }
    }

    /// The entries from `queue_start` on are shown as waiting in the queue.
    pub fn list(&self, instance: &Instance, view: &View, queue_start: Option<usize>) -> List {
        let title = if queue_start.is_some() { "Trail and queue" } else { "Trail" };
        view.list(("trail", title), self.len(), self.len().checked_sub(1), &|index| {
            let (lit, cause) = self.entries[index];
            let level = self.level_starts.partition_point(|&start| start <= index);
            let is_queued = queue_start.is_some_and(|start| index >= start);
            Row {
                label: if cause.opens_level() || index == 0 {
                    format!("level {level}")
                } else {
                    String::new()
                },
                spans: vec![instance.words().chip(lit, cause.tone())],
                note: format!("{}{}", if is_queued { "queued · " } else { "" }, cause.describe(instance)),
                tone: if is_queued { Tone::Pending } else { Tone::Plain },
                link: atom_link(lit.atom()),
                ..Row::default()
            }
        })
    }
}
