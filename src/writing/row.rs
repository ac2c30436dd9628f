//! One row of a solution as its label, its claims and their reasons.

use super::grouper::pieces;
use super::lexeme::{AtomNames, Class, Lexeme, lexemes, name_key};
use super::markup::{is_rule, plain};
use super::piece::{Form, Piece};
use super::words::{REASONS, RESULTS};
use crate::read::{Kind, is_among};
use std::cell::Cell;

/// What a row is called.
#[derive(Clone, Debug, PartialEq)]
pub struct Label {
    /// `5`, `4a` or `C5`.
    pub name: String,
    /// It has no bracket or stop, so it may be the row's first value, or the number of a rule.
    pub is_bare: bool,
}

/// A row, and how far it has been judged.
#[derive(Clone, Debug)]
pub struct Row {
    /// Plain, with `markup::CELL` between its cells.
    pub text: String,
    pub label: Option<Label>,
    /// Where the text goes on after the label.
    pub start: usize,
    /// Where its comment starts, or else its end.
    pub comment_start: usize,
    pub pieces: Vec<Piece>,
    /// The pieces before this one are done with.
    pub(super) done: Cell<usize>,
    /// How often the next phrase has been given back to be read again.
    pub(super) rereadings: Cell<usize>,
}

impl Row {
    /// Without `aligns`, an `&` is always "and". The error says what cannot be read.
    pub fn read(source: &str, names: &AtomNames, aligns: bool) -> Result<Row, String> {
        let source = source.trim();
        let is_idle = is_rule(source) || source.starts_with("```");
        let unquoted = ["> ", "* ", "+ "].iter().find_map(|mark| source.strip_prefix(mark)).unwrap_or(source);
        let (text, comment_start) = plain(if is_idle { "" } else { unquoted }, aligns)?;
        // A brace by itself belongs to a group of LaTeX that goes around other rows.
        let (text, comment_start) =
            if ["{", "}"].contains(&text.trim()) { (String::new(), 0) } else { (text, comment_start) };
        let lexemes = lexemes(&text, names).ok_or("That line has too many symbols.")?;
        let (label, first) = label_of(&text, &lexemes, names).unzip();
        let rest = &lexemes[first.unwrap_or(0)..];
        // A row that is all comment is a heading.
        let is_comment = text[..comment_start].trim().is_empty();
        let pieces = if is_comment { Vec::new() } else { pieces(&text, rest, names.are_numbers()) };
        let start = if first.is_some() { rest[0].span.start } else { 0 }.min(comment_start);
        let mut row =
            Row { text, label, start, comment_start, pieces, done: Cell::new(0), rereadings: Cell::new(0) };
        row.pass_over_counters(names.are_numbers());
        row.give_roles();
        row.pass_over_unasserted();
        Ok(row)
    }

    /// A copy of which nothing has been read.
    pub fn afresh(&self) -> Row {
        let row = Row { done: Cell::new(0), rereadings: Cell::new(0), ..self.clone() };
        row.pieces.iter().for_each(|piece| piece.is_taken.set(false));
        row
    }

    /// Whether this piece is a label within the row, as in `C1 = {p}, C2 = {q}`.
    pub fn is_inner_label(&self, piece: &Piece) -> bool {
        let next = self.pieces.iter().find(|next| next.span.start >= piece.span.end);
        let is_stemmed = piece.form == Form::Number && !self.spelt(piece).starts_with(char::is_numeric);
        let before = self.pieces.iter().rfind(|it| it.span.end <= piece.span.start && it.form != Form::Comma);
        let is_parent = before.is_some_and(|it| {
            matches!(it.form, Form::Number | Form::Mark) && !it.is_aside || self.is_word(it, "and with")
        });
        is_stemmed && !piece.is_aside && !is_parent && next.is_some_and(|next| next.form == Form::Equal)
    }

    /// A row for each of those labels, with the pieces up to the next.
    pub fn inner_rows(&self) -> impl Iterator<Item = Row> {
        let starts = (0..self.pieces.len()).filter(|&at| self.is_inner_label(&self.pieces[at]));
        starts.map(|at| Row {
            label: Some(Label { name: name_key(self.spelt(&self.pieces[at])), is_bare: false }),
            pieces: self.pieces[at + 2..].iter().take_while(|it| !self.is_inner_label(it)).cloned().collect(),
            ..self.afresh()
        })
    }

    /// The text up to the first word or bracket that follows something that is named.
    pub fn without_remark(&self) -> &str {
        let named = self.pieces.iter().skip_while(|piece| matches!(piece.form, Form::Word | Form::Equal));
        let remark =
            named.skip(1).find(|piece| piece.is_aside || matches!(piece.form, Form::Word | Form::Mark));
        &self.text[..remark.map_or(self.comment_start, |piece| piece.span.start.min(self.comment_start))]
    }

    /// Its label, if that is a number.
    pub fn number(&self) -> Option<usize> {
        self.label.as_ref()?.name.parse().ok()
    }

    /// How the piece is spelt.
    pub fn spelt(&self, piece: &Piece) -> &str {
        &self.text[piece.span.clone()]
    }

    /// How the piece is spelt, or the word that it stands for.
    pub fn sense(&self, piece: &Piece) -> &str {
        piece.gloss.unwrap_or(self.spelt(piece))
    }

    /// Whether the piece is one of the words in the list.
    pub fn is_word(&self, piece: &Piece, list: &str) -> bool {
        piece.form == Form::Word && is_among(self.sense(piece), list)
    }

    /// Whether the row has one of the words.
    pub fn says(&self, list: &str) -> bool {
        self.pieces.iter().any(|piece| self.is_word(piece, list))
    }

    /// The text after the label and before any comment.
    pub fn body(&self) -> &str {
        self.text[self.start..self.comment_start].trim()
    }

    /// Whether it ends in a colon or a question mark, and so only leads to what follows.
    pub fn is_heading(&self) -> bool {
        self.body().ends_with([':', '?'])
    }

    /// How many of its pieces are words.
    pub fn word_count(&self) -> usize {
        self.pieces.iter().filter(|piece| piece.form == Form::Word).count()
    }

    /// Whether only signs are left to be read among the first `end` pieces.
    pub fn is_done_up_to(&self, end: usize) -> bool {
        let says_something =
            |piece: &Piece| piece.is_math() || matches!(piece.form, Form::Word | Form::Name | Form::Number);
        !self.pieces[self.done.get().min(end)..end].iter().any(says_something)
    }

    /// What no method has read, apart from the signs and the small words that hold a row together.
    pub fn passed_over(&self) -> Vec<String> {
        let is_left = |piece: &&Piece| {
            let is_joint = self.is_word(piece, REASONS)
                || self.is_word(piece, RESULTS)
                || self.is_word(piece, "and level @");
            !piece.is_taken.get()
                && (piece.is_math() || matches!(piece.form, Form::Word | Form::Number) && !is_joint)
        };
        self.pieces.iter().filter(is_left).map(|piece| self.spelt(piece).into()).collect()
    }
}

/// The label that the row starts with, and the first token after it. A label that is all there is is none.
fn label_of(text: &str, all: &[Lexeme], names: &AtomNames) -> Option<(Label, usize)> {
    let class = |at: usize| all.get(at).map_or(Class::Sign(Kind::End), |lexeme| lexeme.class);
    let spelt = |at: usize| all.get(at).map_or("", |lexeme| &text[lexeme.span.clone()]);
    let is_tight = |at: usize| at + 2 < all.len() && all[at].span.end == all[at + 1].span.start;
    let first = (0..).find(|&at| !matches!(spelt(at), "\n" | "•"))?;
    let open = first + usize::from(matches!(spelt(first), "(" | "["));
    let mut end = open + 1;
    while spelt(end) == "." && is_tight(end) && class(end + 1) == Class::Number {
        end += 2;
    }
    let is_number = class(open) == Class::Number;
    let is_stemmed = !spelt(open).starts_with(char::is_numeric);
    // `a)` and `(ii)` are labels only before a claim, since `(a)` may be one itself.
    let is_letter =
        (spelt(open).len() == 1 || is_among(spelt(open), "ii iii iv vi vii viii ix")) && !is_tight(end);
    let starts_claim = matches!(class(end + 1), Class::Operand | Class::Name | Class::Word | Class::Not)
        || spelt(end + 1) == "{";
    let is_value = matches!(spelt(end + 1), "0" | "1");
    let (length, is_bare) = match spelt(end) {
        // `(1), (3) ⇒ {q}` starts with a parent.
        ")" if matches!(spelt(end + 1), "," | "+" | "&" | "and") => return None,
        ")" | "]" if is_number && (open == first || !is_stemmed || starts_claim) => (1, false),
        ")" if is_letter && (open == first || (starts_claim && class(open) != Class::Operand)) => (1, false),
        _ if open > first || !is_number => return None,
        ":" | "." => (1, false),
        "=" | ":=" if is_stemmed && !is_value => (1, false),
        "\n" => (1, !is_stemmed),
        "|" if spelt(open).parse::<u32>().is_ok_and(|number| number > 1) && !names.are_numbers() => (1, true),
        "{" | "□" => (0, !is_stemmed),
        "-" if spelt(end + 1) == "-" => return None,
        _ if matches!(class(end), Class::Operand | Class::Not | Class::Name) && !names.are_numbers() => {
            (0, !is_stemmed)
        }
        _ => return None,
    };
    let after =
        end + length + usize::from(length == 1 && matches!(spelt(end + 1), ":" | ".") && spelt(end) == ")");
    let rest = (after..).find(|&at| spelt(at) != "\n")?;
    let name = name_key(&text[all[open].span.start..all[end - 1].span.end]);
    (class(rest) != Class::Sign(Kind::End)).then_some((Label { name, is_bare }, rest))
}
