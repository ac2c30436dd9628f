//! Tells a row's claims from their reasons, and both from what it does not assert.

use super::piece::{Form, Piece, Role};
use super::row::Row;
use super::words::{CHANGES, COUNTERS, REASONS, RESULTS};

/// A part of a sentence that has one of these asserts nothing.
const DENYING: &str = "not cannot can't doesn't isn't never";
/// Nor does what follows one of these.
const NOT_ASSERTING: &str = "no want aim until whether show prove recall undo undone";
/// The number after one of these names something, also before a colon.
const CITING: &str = "clause klausel cláusula rule line row node level dl @ conflict unit visit remove expand α β alpha beta \
    jump backjump backtrack under close";

impl Row {
    /// The 2 of `Round 2` or `Decision 2:` is a word, and so is the letter of `Part a`. The R0 of `R0 ∪ {…}` is a name.
    pub(super) fn pass_over_counters(&mut self, has_numbered_atoms: bool) {
        for at in 1..self.pieces.len() {
            let (counter, own) = (&self.pieces[at - 1], &self.pieces[at]);
            let is_letter =
                self.spelt(own).len() == 1 && self.is_word(counter, "part exercise task question");
            let is_count = own.form == Form::Number || self.spelt(own).parse::<u32>().is_ok() || is_letter;
            let is_title = at == 1
                && counter.form == Form::Word
                && self.spelt(own).parse::<u32>().is_ok()
                && self.pieces.get(2).is_some_and(|next| next.form == Form::Colon)
                && !has_numbered_atoms
                && ![CITING, REASONS].iter().any(|list| self.is_word(counter, list));
            if is_count
                && (is_title || self.is_word(counter, COUNTERS))
                && !matches!(own.form, Form::Value(_))
            {
                self.pieces[at].form = Form::Word;
            } else if (counter.form, own.form) == (Form::Number, Form::Union) {
                self.pieces[at - 1].form = Form::Name;
            }
        }
    }

    /// A word such as "from" starts the reasons, and one such as "so" goes back to claims.
    pub(super) fn give_roles(&self) {
        let (mut role, mut has_claim, mut is_later_cell) = (Role::Claim, false, false);
        for (at, piece) in self.pieces.iter().enumerate().filter(|(_, piece)| !piece.is_aside) {
            let follows_reason_word = at > 0 && self.is_word(&self.pieces[at - 1], REASONS);
            let follows_change = at > 0 && self.is_word(&self.pieces[at - 1], CHANGES);
            match piece.form {
                Form::Word if follows_change && self.is_word(piece, "to into as") => role = Role::Claim,
                Form::Word if self.is_word(piece, REASONS) => role = Role::Reason,
                Form::Word if self.is_word(piece, RESULTS) && !is_later_cell => role = Role::Claim,
                Form::Mark if has_claim && self.spelt(piece) == "-" => role = Role::Reason,
                Form::Cell if has_claim => (role, is_later_cell) = (Role::Reason, true),
                Form::Colon if follows_reason_word && has_claim => {}
                Form::Colon | Form::Stop | Form::Yields | Form::Equal | Form::Cell if !is_later_cell => {
                    role = Role::Claim
                }
                // `Since p is true, q`, and `p by C1, q by C2`.
                Form::Comma if !is_later_cell && self.claims_after_comma(at, has_claim) => role = Role::Claim,
                _ => {}
            }
            has_claim |= piece.is_math() && role == Role::Claim;
            piece.role.set(role);
        }
        for piece in
            self.pieces.iter().filter(|piece| piece.is_aside || piece.span.start > self.comment_start)
        {
            piece.role.set(Role::Reason);
        }
    }

    /// Whether what follows the comma is a claim, and not one more of the reasons before it.
    fn claims_after_comma(&self, comma: usize, has_claim: bool) -> bool {
        let rest = &self.pieces[comma + 1..];
        let has_own_reason = rest.get(1).is_some_and(|next| self.is_word(next, "from by because since"));
        let is_value = rest.first().is_some_and(|next| matches!(next.form, Form::Value(_)));
        let follows_number = comma > 0 && self.pieces[comma - 1].form == Form::Number;
        let leads_on = |piece: &Piece| {
            matches!(piece.form, Form::Comma | Form::Colon | Form::Yields | Form::Equal)
                || self.is_word(piece, RESULTS)
        };
        let is_last_of_row = !rest.iter().any(leads_on);
        let starts_with_verb = rest.first().is_some_and(|next| next.form == Form::Word);
        if has_claim {
            has_own_reason || starts_with_verb || (is_value && follows_number)
        } else {
            is_last_of_row
        }
    }

    /// `q → r cannot fire` and `no contradiction` are no steps.
    pub(super) fn pass_over_unasserted(&self) {
        let parts = |one: &Piece, next: &Piece| {
            let is_sign =
                matches!(next.form, Form::Comma | Form::Stop | Form::Colon | Form::Cell | Form::Yields);
            is_sign
                || one.is_aside != next.is_aside
                || self.is_word(next, RESULTS) && !self.is_word(next, "derive get obtain give yield")
                || self.is_word(next, "but since because as")
        };
        for part in self.pieces.chunk_by(|one, next| !parts(one, next)) {
            let word = part
                .iter()
                .position(|piece| self.is_word(piece, DENYING) || self.is_word(piece, NOT_ASSERTING));
            let Some(word) = word else { continue };
            let subject = part[..word]
                .iter()
                .filter(|piece| piece.form != Form::Word && self.is_word(&part[word], DENYING));
            subject.chain(&part[word + 1..]).for_each(|piece| piece.role.set(Role::PassedOver));
        }
        if self.says("goal aim") && self.says("derive") {
            self.pieces.iter().for_each(|piece| piece.role.set(Role::PassedOver));
        }
        // In `p ⟹ (Decide)`, the rule is that of the next row.
        let last = self
            .pieces
            .iter()
            .rposition(|piece| !piece.is_aside)
            .filter(|&at| at > 0 && self.pieces[at].form == Form::Yields);
        last.iter().flat_map(|&at| &self.pieces[at..]).for_each(|piece| piece.role.set(Role::PassedOver));
    }
}
