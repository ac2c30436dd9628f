//! Holds a written bucket, or the whole set of clauses after one, against the state.

use super::machine::{Eliminator, Step};
use crate::logic::{Atom, Lit, is_tautology};
use crate::writing::{Care, Form, Line, Objection, Phrase, Piece, wrong};

/// These lead to the atom of a bucket.
pub const TAKES: &str = "eliminate eliminating elimination bucket take next";

impl Eliminator {
    /// The atom that the row starts by naming.
    fn named_atom(&self, line: &Line) -> Option<Atom> {
        let first = line.row.pieces.iter().find(|piece| piece.is_math() && line.row.says(TAKES))?;
        let text = Some(line.row.spelt(first)).filter(|text| !text.starts_with('{'))?;
        Some(self.instance.reader(line).literal(text).ok()?.atom())
    }

    /// `Bucket p: {q, r}`, where that clause is no resolvent.
    pub(super) fn is_listed_in_other_bucket(&self, lits: &[Lit], line: &Line) -> bool {
        let atom = self.named_atom(line).filter(|_| line.row.says("bucket") && line.row.word_count() < 3);
        let is_latest = atom.is_some() && atom == self.buckets.last().map(|bucket| bucket.atom);
        is_latest
            && line.care == Care::Full
            && !line.row.text.contains('\n')
            && lits.iter().all(|lit| Some(lit.atom()) != atom)
            && self.pairs_for(lits).next().is_none()
    }

    /// Whether the row names the last bucket's atom, or is the whole set after it, so that no later bucket goes without saying.
    pub(super) fn is_about_last_bucket(&self, phrase: Phrase) -> bool {
        let (line, Some(bucket)) = (phrase.line, self.buckets.last()) else { return false };
        let (is_nested, written) = self.set_around(phrase);
        let has_bucket = |lits: &Vec<Lit>| lits.iter().any(|lit| lit.atom() == bucket.atom);
        let is_next = |lit: &Lit| self.moving_on() == Step::Take(lit.atom());
        let is_old = |lits: &Vec<Lit>| {
            self.pairs_for(lits).next().is_none()
                && self.left.iter().any(|&own| *self.clauses[own].lits == **lits)
        };
        let is_whole = (is_nested || written.iter().any(is_old))
            && written.iter().flatten().any(is_next)
            && !written.iter().any(has_bucket)
            && written.iter().any(|lits| self.pairs_for(lits).next().is_some());
        line.care == Care::Full && (is_whole || self.named_atom(line) == Some(bucket.atom))
    }

    /// Whether the phrase stands in a set of clauses, and the clauses of the list that it stands in.
    fn set_around(&self, phrase: Phrase) -> (bool, Vec<Vec<Lit>>) {
        let (row, reader) = (phrase.line.row, self.instance.reader(phrase.line));
        let Some(own) = place_of_claim(phrase) else { return (false, Vec::new()) };
        let start = own - row.pieces[..own].iter().rev().take_while(is_in_list).count();
        let members = row.pieces[start..].iter().take_while(is_in_list).filter(|piece| piece.is_claim());
        let clauses = |piece: &Piece| {
            let text = row.spelt(piece);
            reader.clause(text).map(|lits| vec![lits]).or_else(|_| reader.clauses(text)).unwrap_or_default()
        };
        let is_conjunction = clauses(&row.pieces[own]).len() > 1;
        let is_nested = start > 0 && row.pieces[start - 1].form == Form::SetOpen;
        (is_nested || is_conjunction, members.flat_map(clauses).collect())
    }

    /// At the last member of a set that is all the clauses after a bucket: none may be gone, and none missing.
    pub(super) fn check_whole_set(&self, phrase: Phrase) -> Result<(), Objection> {
        let (line, row) = (phrase.line, phrase.line.row);
        let (Some(own), Some(bucket)) = (place_of_claim(phrase), self.buckets.last()) else { return Ok(()) };
        if line.repeats_phrase() || row.pieces[own + 1..].iter().take_while(is_in_list).any(Piece::is_claim) {
            return Ok(());
        }
        let (is_nested, written) = self.set_around(phrase);
        let has_atom = |lits: &Vec<Lit>| lits.iter().any(|lit| lit.atom() == bucket.atom);
        let is_old = |lits: &Vec<Lit>| self.pairs_for(lits).next().is_none() && !has_atom(lits);
        let is_partial = row.says("resolvent resolvents add bucket without rest other")
            || (row.says("new") && !row.says("set"))
            || row.pieces.iter().any(|it| it.form == Form::Union);
        let is_whole =
            (is_nested || (written.len() > 1 && written.iter().any(is_old))) && !written.iter().all(has_atom);
        if !is_whole || is_partial || line.care != Care::Full {
            return Ok(());
        }
        let atoms = &self.instance.problem.atoms;
        let is_gone = |lits: &&Vec<Lit>| lits.iter().any(|lit| !self.waiting.contains(&lit.atom()));
        if let Some(gone) = written.iter().find(is_gone) {
            return wrong("clause-not-left", format!("{} has gone with its bucket.", atoms.clause(gone)));
        }
        let due = self.left.iter().map(|&clause| self.clauses[clause].lits.clone());
        let is_covered = |lits: &[Lit]| {
            is_tautology(lits) || written.iter().any(|own| own.iter().all(|lit| lits.contains(lit)))
        };
        if !due.chain(self.pairs_left().map(|pair| self.resolvent(pair))).all(|lits| is_covered(&lits)) {
            let atom = self.instance.words().atom(bucket.atom);
            return wrong(
                "clause-missing",
                format!("A clause is missing. All without {atom} stay, and all resolvents on it join them."),
            );
        }
        Ok(())
    }
}

fn is_in_list(piece: &&Piece) -> bool {
    piece.is_claim() || matches!(piece.form, Form::Comma | Form::SetClose)
}

/// Where the phrase's claim stands among the pieces of its row.
fn place_of_claim(phrase: Phrase) -> Option<usize> {
    Some(phrase.line.before().len() + phrase.pieces.iter().rposition(Piece::is_claim)?)
}
