//! Reads what a student writes: an atom, a resolvent, a bucket or the whole set of clauses, and the values.

use super::machine::{Eliminator, Fate, Pair, Step};
use super::moves::Move;
use super::written_sets::TAKES;
use crate::logic::{Lit, is_tautology};
use crate::trace::{Interactive, Machine, Written};
use crate::writing::{Care, Citation, Form, Line, Objection, Phrase, Piece, Role, Row, wrong};

impl Eliminator {
    /// Reads the line's next phrase.
    pub fn read_phrase(&self, line: &Line) -> Result<Written, Objection> {
        if let Some(read) = self.read_atom(line) {
            return read;
        }
        line.cast_parents();
        let (row, reader) = (line.row, self.instance.reader(line));
        let is_done = self.owed_pair().is_none();
        let first = line.rest().iter().find(|piece| piece.is_claim());
        let is_literal = |piece: &Piece| {
            (!row.spelt(piece).starts_with(['{', '['])
                || (line.care != Care::Full && is_done && self.waiting.is_empty()))
                && reader.literal(row.spelt(piece)).is_ok()
        };
        if let Some(piece) = first.filter(|piece| is_literal(piece)) {
            let is_value = (piece.form != Form::Math && (is_done || line.care == Care::Full))
                || row.says("set value")
                || (is_done && self.waiting.is_empty());
            let is_alone = row
                .pieces
                .iter()
                .filter(|it| (it.is_math() || it.form == Form::Number) && it.span.start < row.comment_start)
                .count()
                == 1;
            let leads_on =
                line.rest().iter().any(|it| it.form == Form::Colon && it.span.start == piece.span.end);
            let lit = reader.literal(row.spelt(piece))?;
            let is_atom =
                is_done && lit.is_positive() && (is_alone || leads_on) && self.waiting.contains(&lit.atom());
            if is_value || is_atom {
                let phrase = line.phrase("");
                let lit = phrase.literal(piece, reader)?;
                phrase.pass_over_reasons();
                return if is_value {
                    self.read_value(lit, line)
                } else {
                    Written::making(Move::Take(lit.atom()))
                };
            }
        }
        self.read_clause(line.clause_phrase(""))
    }

    /// `eliminate p`, `bucket of p` or `resolve on p:`.
    fn read_atom(&self, line: &Line) -> Option<Result<Written, Objection>> {
        let (row, rest, reader) = (line.row, line.rest(), self.instance.reader(line));
        let first = rest.iter().position(|piece| piece.is_math());
        let lit = first
            .filter(|&at| !row.spelt(&rest[at]).starts_with('{'))
            .and_then(|at| reader.literal(row.spelt(&rest[at])).ok());
        let has_colon = first.and_then(|at| rest.get(at + 1)).is_some_and(|next| next.form == Form::Colon);
        let phrase = line.phrase_of(first.map_or(rest.len(), |at| at + usize::from(lit.is_some())));
        let is_in_column =
            first.is_some_and(|at| phrase.is_under(&rest[at], "variable atom eliminate eliminated bucket"));
        if !(phrase.says(TAKES) || (has_colon && phrase.says("on by")) || is_in_column) {
            return None;
        }
        let Some(atom) = lit.map(Lit::atom) else {
            let Step::Take(atom) = self.moving_on() else { return None };
            return (row.pieces.len() == 1).then(|| Written::making(Move::Take(atom)));
        };
        phrase.take(&rest[first?]);
        // What follows the atom is its bucket or its resolvents, whatever sign stands between.
        let later = rest[first? + 1..].iter().filter(|piece| piece.is_math() && !piece.is_aside);
        if row.text.contains('\n') {
            later.clone().for_each(|piece| piece.role.set(Role::Claim));
        }
        let is_latest = self.buckets.last().is_some_and(|bucket| bucket.atom == atom);
        let is_listing = row.says("bucket") && later.count() > 0 && self.judge(Move::Take(atom)).is_err();
        Some(if is_latest || is_listing {
            Written::known("That is its bucket.")
        } else {
            Written::making(Move::Take(atom))
        })
    }

    fn read_value(&self, lit: Lit, line: &Line) -> Result<Written, Objection> {
        let words = self.instance.words();
        // An answer that came before the values ends the run with the last of them.
        let has_answered = line.notebook.asides.iter().any(|row| row.says("sat satisfiable invalid"));
        if has_answered && self.valuation.value(lit).is_none() {
            line.again();
        }
        match self.valuation.value(lit) {
            Some(true) if has_answered && self.moving_on() == Step::Satisfied && self.outcome().is_none() => {
                Ok(Written::Due)
            }
            Some(true) => Written::known(format!("{} is true already.", words.lit(lit))),
            Some(false) => {
                wrong("reason-not-true", format!("{} has the other value.", words.atom(lit.atom())))
            }
            None => match self.bucket_to_satisfy().is_some_and(|bucket| bucket.atom == lit.atom()) {
                true => Written::making(Move::Value(lit)),
                false => self.way_to_values(line).map_or_else(|| Written::making(Move::Value(lit)), Ok),
            },
        }
    }

    /// The step that goes without saying before the line's values: a bucket with nothing to resolve, or the value that is due.
    fn way_to_values(&self, line: &Line) -> Option<Written> {
        let Some(bucket) = self.bucket_to_satisfy() else {
            return self.clone().skip_to(&|ahead| ahead.waiting.is_empty() && ahead.owed_pair().is_none());
        };
        let reader = self.instance.reader(line);
        let signed = |piece: &Piece| {
            let lits = reader.literals(line.row.spelt(piece)).unwrap_or_default();
            let is_false = piece.form == Form::Value(false);
            lits.into_iter().map(move |lit| if is_false { !lit } else { lit })
        };
        let mut named = line.row.pieces.iter().filter(|piece| piece.is_math()).flat_map(signed);
        let due = named.find(|lit| lit.atom() == bucket.atom).filter(|_| !line.is_strict)?;
        Some(Written::Implied(Some(Move::Value(due).to_string())))
    }

    /// "Satisfiable" is right once nothing is left to resolve. A model that comes with it gives the values.
    pub fn read_early_answer(&self, line: &Line) -> Option<Result<Written, Objection>> {
        if self.owed_pair().is_some() || self.urgent().is_some() {
            return None;
        }
        match self.way_to_values(line) {
            Some(step) => Some(Ok(step)),
            None => self.waiting.is_empty().then(|| {
                Ok(Written::Noted("That is right. Now give the values, from the last atom.".into()))
            }),
        }
    }

    fn read_clause(&self, phrase: Phrase) -> Result<Written, Objection> {
        let (line, reader) = (phrase.line, self.instance.reader(phrase.line));
        let Some(lits) = self.take_clause(phrase)? else { return Ok(Written::Prose) };
        let own_clause = |row: &Row| {
            let (row, is_own) =
                (row.afresh(), row.number().is_none_or(|number| number > self.instance.form.clauses.len()));
            let own = Line::new(&row, line.notebook, line.reading);
            own.cast_parents();
            (is_own || line.notebook.has_labelled_asides())
                .then(|| own.clause_phrase("").take_clause(reader).ok())??
        };
        let reasons = phrase.reasons(reader, &self.instance.form, &own_clause)?;
        let is_as_said = |pair: &Pair| {
            let is_parent =
                |cited: &Citation| pair.iter().any(|&clause| cited.names(clause, &self.clauses[clause].lits));
            let is_pivot = |lit: &Lit| self.buckets.last().is_some_and(|bucket| bucket.atom == lit.atom());
            let is_repeated = matches!(&reasons.clauses[..], [one, other] if one == other);
            reasons.clauses.iter().all(is_parent) && reasons.literals.iter().all(is_pivot) && !is_repeated
        };
        let place = self
            .clauses
            .iter()
            .position(|clause| *clause.lits == *lits)
            .filter(|_| reasons.clauses.len() < 2);
        let read = match (self.pairs_for(&lits).find(is_as_said), place) {
            (Some(pair), _) if self.fate(pair) == Fate::Tautology => {
                Written::known("That is a tautology, so it is dropped.")
            }
            (Some(pair), _) if self.fate(pair) == Fate::New => Written::making(Move::Resolve(pair)),
            (None, Some(_)) if self.is_listed_in_other_bucket(&lits, line) => {
                wrong("not-in-bucket", "That clause does not have the atom of this bucket.")
            }
            (Some(_), _) | (_, Some(_)) => Written::known("That clause is there already."),
            _ if self.pairs_for(&lits).next().is_some() => wrong(
                "wrong-parents",
                "That is a resolvent of this bucket, but not of those clauses on that atom.",
            ),
            _ if lits.is_empty()
                && self.left.is_empty()
                && self.owed_pair().is_none()
                && is_empty_set(phrase) =>
            {
                return Written::known("No clause is left.");
            }
            _ => {
                let skipped = self.clone().skip_to(&|ahead| ahead.pairs_for(&lits).next().is_some());
                let skipped = skipped.filter(|_| !self.is_about_last_bucket(phrase));
                return skipped.map_or_else(|| wrong("no-resolvent", self.why_no_resolvent(&lits)), Ok);
            }
        }?;
        self.check_whole_set(phrase)?;
        Ok(read)
    }

    /// The clause that is claimed. Of a conjunction, it is the first that is not there yet, and the phrase is read again.
    fn take_clause(&self, phrase: Phrase) -> Result<Option<Vec<Lit>>, Objection> {
        let reader = self.instance.reader(phrase.line);
        let conjunction =
            phrase.claim().and_then(|piece| Some((piece, reader.clauses(phrase.spelt(piece)).ok()?)));
        let Some((piece, mut clauses)) = conjunction.filter(|(_, clauses)| clauses.len() > 1) else {
            return phrase.take_clause(reader);
        };
        phrase.take(piece);
        let is_new =
            |lits: &Vec<Lit>| !is_tautology(lits) && !self.clauses.iter().any(|own| *own.lits == **lits);
        let Some(new) = clauses.iter().position(is_new) else { return Ok(clauses.pop()) };
        if clauses[new + 1..].iter().any(|lits| is_new(lits) && *lits != clauses[new]) {
            phrase.line.again();
        }
        Ok(Some(clauses.swap_remove(new)))
    }

    /// The pairs of the last bucket whose resolvent is the clause.
    pub(super) fn pairs_for(&self, lits: &[Lit]) -> impl Iterator<Item = Pair> {
        self.buckets
            .last()
            .into_iter()
            .flat_map(|bucket| bucket.pairs(0))
            .filter(move |&pair| *self.resolvent(pair) == *lits)
    }

    /// The default atom as a step that goes without saying, if taking that and perhaps more leads to what is wanted.
    fn skip_to(mut self, is_wanted: &dyn Fn(&Eliminator) -> bool) -> Option<Written> {
        let first = self.course_move();
        while let Some(Move::Take(atom)) = self.course_move() {
            self.take(Step::Take(atom));
            if is_wanted(&self) {
                return Some(Written::Implied(first.map(|first| first.to_string())));
            }
        }
        None
    }

    fn why_no_resolvent(&self, lits: &[Lit]) -> String {
        let words = self.instance.words();
        let Some(bucket) = self.buckets.last() else {
            return "That is no resolvent in the first bucket. To start with another atom, write “eliminate” and the atom.".into();
        };
        let (atom, clause) = (words.atom(bucket.atom), words.0.clause(lits));
        match lits.iter().any(|lit| lit.atom() == bucket.atom) {
            true => format!("A resolvent on {atom} no longer mentions it."),
            false => format!(
                "No two clauses in the bucket of {atom} give {clause}. A resolvent keeps all other literals of both."
            ),
        }
    }
}

/// `{}` is the empty clause only inside a set.
fn is_empty_set(phrase: Phrase) -> bool {
    let row = phrase.line.row;
    !row.pieces.iter().any(|piece| piece.form == Form::SetOpen || ["□", "⊥"].contains(&row.spelt(piece)))
}
