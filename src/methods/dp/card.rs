//! The text of one state (M, S) on its card, with what the next rule removed from it struck out.

use super::rules::{Clause, State};
use crate::logic::{Atoms, Lit};
use std::rc::Rc;

/// A card shows this many of the clauses of S, and of the latest literals of M.
const SHOWN_CLAUSES: usize = 18;
const SHOWN_LITERALS: usize = 8;
/// A clause shows this many of its literals.
const CLAUSE_LENGTH: usize = 12;
const WIDE_LINE: usize = 118;
const NARROW_LINE: usize = 40;

/// As much of a state as its card shows.
#[derive(Clone)]
pub struct Card {
    excerpt: Rc<State>,
    model_length: usize,
    clause_count: usize,
    /// What the next rule left of the clauses shown; after a split, on the first branch, which is the next line.
    remains: Option<Rc<[Clause]>>,
}

/// Text that is wrapped as it is written.
#[derive(Default)]
pub struct CardText {
    pub text: String,
    /// In characters.
    pub struck: Vec<(usize, usize)>,
    length: usize,
    line_start: usize,
    longest_line: usize,
}

impl CardText {
    fn push(&mut self, part: &str) {
        self.text.push_str(part);
        self.length += part.chars().count();
    }

    /// Writes a comma, and goes on to a new line if `coming` more characters would not fit.
    fn separate(&mut self, coming: usize) {
        let is_full = self.length - self.line_start + coming > self.longest_line;
        if is_full {
            self.line_start = self.length;
        }
        self.push(if is_full { ",\n    " } else { ", " });
    }

    fn clause(&mut self, lits: &[Lit], is_gone: &dyn Fn(Lit) -> bool, atoms: &Atoms) {
        let mut start = self.length + 1;
        self.push(&atoms.clause(lits));
        for &lit in lits.iter().take(CLAUSE_LENGTH) {
            let end = start + atoms.literal(lit).chars().count();
            if is_gone(lit) {
                self.struck.push((start, end));
            }
            start = end + ", ".len();
        }
    }
}

impl Card {
    /// With nothing struck out yet.
    pub fn of(state: &State) -> Self {
        let model = state.model[state.model.len().saturating_sub(SHOWN_LITERALS)..].into();
        let clauses = state.clauses.iter().take(SHOWN_CLAUSES).cloned().collect();
        Card {
            excerpt: Rc::new(State { model, clauses }),
            model_length: state.model.len(),
            clause_count: state.clauses.len(),
            remains: None,
        }
    }

    /// Strikes out what is no longer in the state that follows. Rules keep the order of S, so whatever is left of
    /// these clauses is among the first ones there.
    pub fn strike_for(&mut self, next: &Card) {
        self.remains.get_or_insert_with(|| next.excerpt.clauses.as_slice().into());
    }

    /// `M = {A}   S = {¬B, C}, {D}`.
    pub fn text(&self, atoms: &Atoms, is_narrow: bool) -> CardText {
        let mut text =
            CardText { longest_line: if is_narrow { NARROW_LINE } else { WIDE_LINE }, ..CardText::default() };
        let earlier = (self.model_length > SHOWN_LITERALS).then(|| "…".to_string());
        let model: Vec<String> =
            earlier.into_iter().chain(self.excerpt.model.iter().map(|&lit| atoms.literal(lit))).collect();
        text.push(&if model.is_empty() { "M = ∅".into() } else { format!("M = {{{}}}", model.join(", ")) });
        text.push(if self.clause_count == 0 { "     S = ∅" } else { "     S = " });
        for (at, clause) in self.excerpt.clauses.iter().enumerate() {
            if at > 0 {
                text.separate(atoms.clause(&clause.lits).chars().count());
            }
            let start = text.length;
            let rest =
                self.remains.as_ref().map(|remains| remains.iter().find(|rest| rest.origin == clause.origin));
            text.clause(
                &clause.lits,
                &|lit| rest.flatten().is_some_and(|rest| !rest.lits.contains(&lit)),
                atoms,
            );
            if let Some(None) = rest {
                text.struck.push((start, text.length));
            }
        }
        if self.clause_count > SHOWN_CLAUSES {
            text.push(&format!(", … {} more", self.clause_count - SHOWN_CLAUSES));
        }
        text
    }
}
