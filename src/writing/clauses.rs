//! Phrases that claim a clause, for the methods that derive clauses from others.

use super::piece::{Form, Piece, Role};
use super::words::RESULTS;
use super::{Line, Objection, Phrase, Reader};
use crate::logic::Lit;

impl<'a> Line<'a> {
    /// In `{a, b}, {¬a} ⊢ {b}` and `1, 2: {b}`, what stands before the sign is the reason for what follows it.
    pub fn cast_parents(&self) {
        let (row, rest) = (self.row, self.rest());
        let sentence =
            &rest[..rest.iter().position(|it| it.form == Form::Stop && !it.is_aside).unwrap_or(rest.len())];
        let is_clause = |piece: &&Piece| (piece.is_math() || piece.form == Form::Number) && !piece.is_aside;
        let is_sign = |piece: &Piece| {
            matches!(piece.form, Form::Yields | Form::Colon | Form::Equal | Form::Cell)
                || row.is_word(piece, RESULTS)
                || (row.is_word(piece, "to") && row.says("resolve resolves"))
        };
        // The resolvent is the last clause after such a sign.
        let Some(result) = sentence.iter().rposition(|it| it.is_math() && !it.is_aside) else { return };
        let Some(sign) = sentence[..result].iter().rposition(is_sign) else { return };
        let (before, after) = (
            sentence[..sign].iter().filter(is_clause),
            sentence[sign..].iter().filter(|it| it.is_math() && !it.is_aside),
        );
        let is_pivot_cell =
            sentence[sign].form == Form::Cell && !row.spelt(&sentence[result]).contains(['{', '∨', '□', '⊥']);
        let is_in_set = sentence.iter().any(|piece| piece.form == Form::SetOpen);
        let parents = before.clone().filter(|it| {
            it.form == Form::Number || it.role.get() == Role::Claim || sentence[sign].form == Form::Cell
        });
        let has_own_reason = sentence[sign..result].iter().any(|piece| row.is_word(piece, "from by on with"));
        let is_after_claim = sentence[sign].form == Form::Cell
            && before.clone().any(|it| it.form == Form::Number)
            && before.clone().any(Piece::is_math);
        if parents.map(|it| row.spelt(it).split(" and ").count()).sum::<usize>() == 2
            && after.count() == 1
            && !is_pivot_cell
            && !is_in_set
            && !has_own_reason
            && !is_after_claim
        {
            before.for_each(|parent| parent.role.set(Role::Reason));
            sentence[result].role.set(Role::Claim);
        }
    }

    /// As `phrase`. Literals with only commas or spaces between them are one clause, and so one phrase.
    pub fn clause_phrase(&'a self, verbs: &str) -> Phrase<'a> {
        let rest = self.rest();
        let Some(first) = rest.iter().position(|piece| piece.is_math() && piece.role.get() == Role::Claim)
        else {
            return self.phrase(verbs);
        };
        let is_in_set =
            self.row.pieces[..self.before().len() + first].iter().any(|it| it.form == Form::SetOpen);
        let is_literal = |piece: &Piece| {
            let text = self.row.spelt(piece);
            piece.form == Form::Math
                && !piece.is_aside
                && !text.contains(['{', '[', '∨', '|', '+', '→', '>', '□', '⊥'])
                && !text.contains(" or ")
                && !text.contains(" v ")
        };
        if is_literal(&rest[first]) && !is_in_set {
            let listed =
                rest[first + 1..].iter().take_while(|&piece| piece.form == Form::Comma || is_literal(piece));
            listed.filter(|piece| piece.form == Form::Math).for_each(|piece| piece.role.set(Role::Member));
        }
        self.phrase(verbs)
    }
}

impl Phrase<'_> {
    /// Takes the clause that is claimed, if one is.
    pub fn take_clause(&self, reader: Reader) -> Result<Option<Vec<Lit>>, Objection> {
        let is_zero = |piece: &&Piece| self.spelt(piece) == "0" && self.line.before().is_empty();
        let Some(claim) = self.claim() else {
            return Ok(self
                .pieces
                .iter()
                .find(|it| it.form != Form::Equal)
                .filter(is_zero)
                .map(|zero| self.take(zero))
                .map(|_| Vec::new()));
        };
        let mut lits = self.clause(claim, reader)?;
        for member in self.open().filter(|piece| piece.role.get() == Role::Member) {
            lits.extend(self.clause(member, reader)?);
        }
        lits.sort_unstable();
        lits.dedup();
        Ok(Some(lits))
    }
}
