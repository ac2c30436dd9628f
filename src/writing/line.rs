//! A row while it is being judged: a method takes one phrase of it at a time, and no piece goes missing.

use super::piece::{Form, Piece, Role};
use super::{Notebook, Objection, Reader, Row, unreadable};
use crate::logic::Atoms;
use crate::read::Settled;
use crate::scene::shortened;
use std::cell::Cell;
use std::str::FromStr;

/// How much of a row is held against it.
#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
pub enum Care {
    #[default]
    Full,
    /// For a recorded line, which the page has accepted and cannot ask about: what is in doubt is taken as it was.
    Recorded,
    /// The same, with no look at its reasons, most of which the first release did not check.
    ClaimsOnly,
}

/// A row, and all that bears on how it is judged.
pub struct Line<'a> {
    pub row: &'a Row,
    pub notebook: &'a Notebook,
    /// The parts of the step that were given before.
    pub selection: Option<&'a str>,
    /// The course's own order of moves is demanded.
    pub is_strict: bool,
    pub care: Care,
    /// How the problem was read.
    pub reading: Settled,
    /// The pieces from here on state the answer, which is not for the method to read.
    pub end: usize,
    /// Where the phrase ends that the method is reading.
    pub(super) phrase_end: Cell<usize>,
}

impl<'a> Line<'a> {
    /// With the rules of a free exercise, and nothing selected.
    pub fn new(row: &'a Row, notebook: &'a Notebook, reading: Settled) -> Self {
        let (end, phrase_end) = (row.pieces.len(), Cell::new(row.done.get()));
        Line { row, notebook, selection: None, is_strict: false, care: Care::Full, reading, end, phrase_end }
    }

    /// The same, for the first `end` pieces of the row and under these rules.
    pub fn under(self, selection: Option<&'a str>, is_strict: bool, care: Care, end: usize) -> Self {
        Line { selection, is_strict, care, end, ..self }
    }

    /// The selection, as the type that the method made it from.
    pub fn selected<T: FromStr>(&self) -> Option<T> {
        self.selection?.parse().ok()
    }

    /// Reads parts of the line in the first `atom_count` atoms, which may include helpers.
    pub fn reader(&self, atoms: &'a Atoms, atom_count: usize) -> Reader<'a> {
        Reader { atoms, atom_count, reading: self.reading }
    }

    /// The pieces that are done with.
    pub fn before(&self) -> &'a [Piece] {
        &self.row.pieces[..self.row.done.get()]
    }

    /// The pieces that are still to be read.
    pub fn rest(&self) -> &'a [Piece] {
        &self.row.pieces[self.row.done.get().min(self.end)..self.end]
    }

    /// Whether no claim of the row has been read yet.
    pub fn is_at_start(&self) -> bool {
        !self.before().iter().any(|piece| piece.is_taken.get())
    }

    /// Whether the piece must be judged. A name that a word or a sign speaks of need not be.
    fn is_owed(&self, at: usize) -> bool {
        let (pieces, piece) = (&self.row.pieces, &self.row.pieces[at]);
        let speaks_of_it = |other: &Piece| {
            matches!(other.form, Form::Word | Form::Equal | Form::Union | Form::Colon | Form::Yields)
                || piece.is_aside
        };
        // The R of `R(1, 2)` names a rule.
        let is_call =
            pieces.get(at + 1).is_some_and(|next| next.is_aside && next.span.start == piece.span.end);
        let is_beside = |other: &&Piece| !other.is_aside;
        let neighbours =
            pieces[..at].iter().rfind(is_beside).into_iter().chain(pieces[at + 1..].iter().find(is_beside));
        match piece.form {
            _ if piece.is_taken.get() || piece.role.get() == Role::PassedOver => false,
            _ if piece.span.start > self.row.comment_start => false,
            Form::Math | Form::Value(_) | Form::Number => true,
            Form::Name => !is_call && !neighbours.into_iter().any(speaks_of_it),
            _ => false,
        }
    }

    /// Whether some piece that is still to be read must be judged.
    pub fn owes_any(&self) -> bool {
        (self.row.done.get()..self.end).any(|at| self.is_owed(at))
    }

    /// Goes on after the phrase that has been judged. If the method has left a part of it, the writer is asked.
    pub fn finish_phrase(&self) -> Result<(), Objection> {
        let (start, end) = (self.row.done.get(), self.phrase_end.get());
        let left = (start..end).find(|&at| self.is_owed(at)).filter(|_| self.care == Care::Full);
        if let Some(at) = left {
            let piece = &self.row.pieces[at];
            let text = shortened(self.row.spelt(piece), 40);
            return unreadable(match piece.form {
                Form::Name => format!("“{text}” is no atom of this problem."),
                _ => format!(
                    "What does “{text}” say here? Give it a line of its own, or put it after # as a remark."
                ),
            });
        }
        self.row.done.set(end);
        self.row.rereadings.set(0);
        Ok(())
    }

    /// Leaves all that is still to be read as prose.
    pub fn pass_over_rest(&self) {
        self.again();
        self.row.done.set(self.end);
    }

    /// Whether the phrase that is being read is all that is left.
    pub fn takes_all(&self) -> bool {
        self.phrase_end.get() >= self.end
    }

    /// Whether the method is to be given the same phrase again.
    pub fn repeats_phrase(&self) -> bool {
        self.phrase_end.get() == self.row.done.get()
    }

    /// Gives back what has been taken of the phrase, so that it is read again after the step that is made now.
    pub fn again(&self) {
        for piece in self.rest() {
            piece.is_taken.set(false);
            piece.role.update(|role| if role == Role::Member { Role::Claim } else { role });
        }
        self.phrase_end.set(self.row.done.get());
        self.row.rereadings.update(|count| count + 1);
    }

    /// How many steps the phrase has made so far.
    pub fn rereadings(&self) -> usize {
        self.row.rereadings.get()
    }
}
