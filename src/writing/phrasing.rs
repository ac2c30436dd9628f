//! Finds where a line's next phrase ends.

use super::line::Line;
use super::phrase::Phrase;
use super::piece::{Form, Piece, Role};
use super::words::RESULTS;

impl<'a> Line<'a> {
    /// All that is left, as one phrase.
    pub fn whole(&'a self) -> Phrase<'a> {
        self.phrase_of(self.rest().len())
    }

    /// The first `length` pieces of what is left.
    pub fn phrase_of(&'a self, length: usize) -> Phrase<'a> {
        self.phrase_end.set(self.row.done.get() + length);
        Phrase { line: self, pieces: &self.rest()[..length] }
    }

    /// The next claim, with the words and reasons that go with it. The `verbs` are claims by themselves.
    pub fn phrase(&'a self, verbs: &str) -> Phrase<'a> {
        let (row, rest) = (self.row, self.rest());
        let is_claim = |piece: &Piece| piece.is_math() && piece.role.get() == Role::Claim;
        let is_head = |piece: &Piece| {
            is_claim(piece)
                || (row.is_word(piece, verbs) && !piece.is_aside && piece.role.get() != Role::PassedOver)
        };
        let parts = |piece: &Piece| {
            let is_sign = matches!(
                piece.form,
                Form::Comma | Form::Stop | Form::Yields | Form::Colon | Form::Cell | Form::SetOpen
            );
            !piece.is_aside && (is_sign || row.is_word(piece, RESULTS) || row.is_word(piece, "and"))
        };
        let Some(mut head) = rest.iter().position(is_head) else { return self.whole() };
        let next_after = |head: usize| (head + 1..rest.len()).find(|&at| is_head(&rest[at]));
        // A verb goes with what it is said of: `conflict: {a, b}`, `{a, b} is false`, `unit conflict`.
        let (mut has_claim, mut has_verb) = (is_claim(&rest[head]), !is_claim(&rest[head]));
        while let Some(next) = next_after(head) {
            let leads_to_it = |piece: &Piece| !has_claim && matches!(piece.form, Form::Colon | Form::Cell);
            let is_joined = rest[head + 1..next].iter().all(|piece| !parts(piece) || leads_to_it(piece));
            let is_new_kind = if is_claim(&rest[next]) { !has_claim } else { !has_verb || !has_claim };
            if !is_joined || !is_new_kind {
                break;
            }
            (head, has_claim, has_verb) =
                (next, has_claim || is_claim(&rest[next]), has_verb || !is_claim(&rest[next]));
        }
        let Some(next) = next_after(head) else { return self.whole() };
        let between = |is_it: &dyn Fn(&Piece) -> bool| (head + 1..next).rfind(|&at| is_it(&rest[at]));
        let stop = between(&|piece| piece.form == Form::Stop && !piece.is_aside);
        // What stands before a colon, as in `p, unit: q`, leads to the claim after it.
        let comma = between(&|piece| piece.form == Form::Comma && !piece.is_aside);
        let leads_on = |&at: &usize| rest[at + 1].form == Form::Word;
        let verb_start =
            (head + 1..next).rev().take_while(|&at| rest[at].form == Form::Word && !rest[at].is_aside).last();
        self.phrase_of(stop.or(comma.filter(leads_on)).or(between(&parts)).or(verb_start).unwrap_or(next))
    }

    /// A cell after the first claim holds a reason, unless the headings of the columns say otherwise.
    pub fn cast_columns(&'a self) {
        let all = Phrase { line: self, pieces: self.rest() };
        for piece in all.open().filter(|piece| piece.is_math() && !piece.is_aside) {
            if all.is_under(
                piece,
                "implied implications propagated propagations resolvent resolvents remaining",
            ) {
                piece.role.set(Role::Claim);
            } else if all.is_under(piece, "pivot parent parents") {
                piece.role.set(Role::Reason);
            }
        }
    }
}
