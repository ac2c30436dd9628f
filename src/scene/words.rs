//! The phrases and rows that all methods share.

use super::{Action, Link, Offer, Row, Span, Tone, View, linked};
use crate::logic::{Atom, Atoms, ClauseForm, Lit, Valuation};

/// Atoms, literals and clauses in the user's own names, for sentences and lists.
#[derive(Clone, Copy)]
pub struct Words<'a>(pub &'a Atoms);

impl Words<'_> {
    /// A row shows no more literals than this.
    pub const ROW_LENGTH: usize = 200;

    /// The atom, for a sentence.
    pub fn atom(self, atom: Atom) -> String {
        self.lit(atom.is(true))
    }

    /// The literal, for a sentence.
    pub fn lit(self, lit: Lit) -> String {
        linked(&self.0.literal(lit), Link::Atom(lit.atom()))
    }

    /// A given clause, for a sentence.
    pub fn clause(self, form: &ClauseForm, clause: usize) -> String {
        linked(&self.0.clause(&form.clauses[clause]), Link::Clause(clause))
    }

    /// `M must be true`, `M must be false`.
    pub fn must_be(self, lit: Lit) -> String {
        format!("{} must be {}", self.atom(lit.atom()), lit.is_positive())
    }

    /// Why a clause of `length` literals forces `lit`.
    pub fn forced(self, clause: &str, length: usize, lit: Lit) -> String {
        format!(
            "{clause} has only {}{}, so {}.",
            self.lit(lit),
            if length == 1 { "" } else { " left" },
            self.must_be(lit)
        )
    }

    /// The clause itself if it is given and short, else its label.
    pub fn clause_or_label(self, form: &ClauseForm, clause: usize) -> String {
        let text = (clause < form.clauses.len()).then(|| self.0.clause(&form.clauses[clause]));
        text.filter(|text| text.chars().count() <= 16).unwrap_or_else(|| form.label(clause))
    }

    /// The literal, for a row.
    pub fn chip(self, lit: Lit, tone: Tone) -> Span {
        Span { link: Some(Link::Atom(lit.atom())), ..Span::new(self.0.literal(lit), tone) }
    }

    /// A chip for each literal, or `□` for none.
    pub fn chips(self, lits: &[Lit], chip: &dyn Fn(Lit) -> Span) -> Vec<Span> {
        let mut spans: Vec<Span> = lits.iter().take(Words::ROW_LENGTH).map(|&lit| chip(lit)).collect();
        match lits.len() {
            0 => spans.push(Span::new("□", Tone::Conflict)),
            length if length > spans.len() => {
                spans.push(Span::plain(format!("… {} more", length - spans.len())))
            }
            _ => {}
        }
        spans
    }

    /// A clause with its literals in the tones of their values, and a remark if it is satisfied.
    pub fn valued_row(self, label: String, clause: usize, lits: &[Lit], valuation: &Valuation) -> Row {
        let is_satisfied = lits.iter().any(|&lit| valuation.is_true(lit));
        Row {
            label: Some(label),
            spans: self.chips(lits, &|lit| self.chip(lit, Tone::of(valuation.value(lit)))),
            note: is_satisfied.then(|| "satisfied".into()),
            tone: if is_satisfied { Tone::Quiet } else { Tone::Plain },
            link: Some(Link::Clause(clause)),
            ..Row::default()
        }
    }

    /// As `valued_row`, for a search: a click on a literal decides it, and a unit or false clause is flagged.
    pub fn clause_row(
        self,
        label: String,
        clause: usize,
        lits: &[Lit],
        valuation: &Valuation,
        view: &View,
    ) -> Row {
        let mut row = self.valued_row(label, clause, lits, valuation);
        for (span, lit) in row.spans.iter_mut().zip(lits).take(Words::ROW_LENGTH) {
            span.pick = Some(Action::making(lit));
        }
        match lits.iter().filter(|lit| valuation.is_open(lit.atom())).count() {
            _ if row.tone == Tone::Quiet => row,
            0 => view.flag(row, Tone::Conflict, "false"),
            1 => view.flag(row, Tone::Forced, "unit"),
            _ => row,
        }
    }

    /// Makes a click on the row say that its clause is false. If it is, a click on any of its literals says the same.
    pub fn offer_as_conflict(row: &mut Row, conflict: Action) {
        if row.spans.iter().all(|span| span.tone != Tone::Open && span.tone != Tone::True) {
            row.spans.iter_mut().for_each(|span| span.pick = Some(conflict.clone()));
        }
        row.pick = Some(conflict);
    }

    /// A model that may leave some of the user's atoms free.
    pub fn model_row(self, index: usize, lits: &[Lit]) -> Row {
        let free = self.0.count() - lits.len();
        Row {
            label: Some((index + 1).to_string()),
            spans: match lits {
                [] => vec![Span::plain("any values")],
                _ => self.chips(lits, &|lit| self.chip(lit, Tone::Open)),
            },
            note: (free > 0).then(|| format!("{free} free")),
            ..Row::default()
        }
    }

    /// The move that is this literal.
    pub fn literal_offer(self, lit: Lit) -> Offer {
        Offer::new(lit, self.0.literal(lit)).about(Link::Atom(lit.atom()))
    }

    /// Both literals of each atom, as moves.
    pub fn literal_offers(self, atoms: impl Iterator<Item = Atom>) -> Vec<Offer> {
        atoms.flat_map(Atom::literals).take(Offer::LISTED).map(|lit| self.literal_offer(lit)).collect()
    }
}
