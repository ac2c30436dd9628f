//! A written solution, checked row by row up to its first wrong one. It can be left off between any two rows.

use super::desk::{Desk, LastMove, row_of};
use super::{Entry, Judgement, Ruling};
use crate::session::record::EventKind;
use crate::session::setup::Prepared;
use crate::writing::{Care, Row, Source, rows};
use serde::Serialize;
use std::collections::VecDeque;
use tsify::Tsify;

/// The rows that have been judged since the last time.
#[derive(Default, Serialize, Tsify)]
pub struct Checked {
    pub lines: Vec<Judgement>,
    /// How many rows are still to be checked, a refused one among them.
    pub left: usize,
    pub is_over: bool,
}

/// A solution of which some rows have been judged.
pub struct Checking {
    desk: Desk,
    waiting: VecDeque<Source>,
    is_refused: bool,
}

impl Checking {
    /// With no row judged yet.
    pub fn new(prepared: &Prepared, mut desk: Desk, entry: &Entry) -> Self {
        let texts = entry
            .earlier
            .iter()
            .filter_map(|event| Some((event.text.as_deref()?, event.kind == EventKind::Aside)));
        // Every label has a digit, or else a bracket.
        for (text, is_aside) in texts
            .clone()
            .filter(|(text, is_aside)| *is_aside || text.contains(|c: char| c.is_numeric() || c == ')'))
        {
            desk.note(prepared, text, is_aside);
        }
        let before = texts.clone().next_back().map_or("", |(text, _)| text);
        desk.note(prepared, before, false);
        let mut waiting = VecDeque::from(rows(entry.text.as_deref().unwrap_or_default(), before));
        if waiting.len() > 1 && desk.notebook.asides.is_empty() && desk.selection.is_none() {
            let rows = || {
                waiting
                    .iter()
                    .filter_map(|source| row_of(prepared, &source.text, true).ok())
                    .collect::<Vec<Row>>()
            };
            let heading = desk.walk.stepper.tutor().and_then(|tutor| tutor.heading(&rows, prepared.reader()));
            heading.into_iter().for_each(|text| waiting.push_front(Source { written: String::new(), text }));
        }
        Checking { desk, waiting, is_refused: false }
    }

    /// Judges the next row. Nothing once all are judged, or one is refused.
    pub fn next(&mut self, prepared: &Prepared) -> Option<Judgement> {
        let source = self.waiting.front().filter(|_| !self.is_refused)?;
        let entered = self.desk.enter_line(prepared, &source.text, Care::Full, LastMove::UNKNOWN);
        let judgement = Judgement::of(entered, &self.desk, Some(source));
        self.is_refused = matches!(judgement.ruling, Ruling::Mistake | Ruling::Unreadable);
        if !self.is_refused {
            self.waiting.pop_front();
        }
        Some(judgement)
    }

    /// How far it has come, with these rows as the news.
    pub fn report(&self, lines: Vec<Judgement>) -> Checked {
        Checked { lines, left: self.waiting.len(), is_over: self.is_refused || self.waiting.is_empty() }
    }

    /// The rows that have not been accepted.
    pub fn rest(&self) -> String {
        let written: Vec<&str> =
            self.waiting.iter().map(Source::by_itself).filter(|it| !it.is_empty()).collect();
        written.join("\n")
    }
}
