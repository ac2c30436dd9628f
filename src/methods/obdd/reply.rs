//! Reads what a student says that a call or a node comes to: `n4`, `⊤`, `new`, `q`, `if(p, n3, ⊥)` or `split on p`.

use super::store::{Id, Store};
use crate::logic::{Atom, Lit};
use crate::read::is_among;
use crate::writing::{Form, Line, Reader, Role, split_outside, truth_value, unbracketed, words};

const CONNECTIVES: [&str; 5] = ["∧", "∨", "→", "↔", "⊕"];

/// One thing that a line says of the result.
#[derive(Clone, Copy, PartialEq)]
pub enum Reply {
    /// By its name.
    Is(Id),
    /// By its test and its sides. Nothing if no diagram is that.
    Diagram(Option<Id>),
    /// An atom alone may also be the one to split on.
    Literal(Lit),
    Split(Option<Atom>),
    NewNode,
}

/// A line such as `n2 ∧ n3 = if(p, n3, ⊥) = n5`.
#[derive(Default)]
pub struct Said {
    /// The nodes that it is about, if it starts with those.
    pub subject: Vec<Id>,
    /// The connective between those.
    pub connective: Option<&'static str>,
    pub replies: Vec<Reply>,
}

/// The diagrams that a reply may name, after the step.
pub struct Diagrams<'a> {
    pub store: &'a Store,
    pub order: &'a [Atom],
    pub reader: Reader<'a>,
}

impl Diagrams<'_> {
    /// The node with this atom and these sides, if there is one.
    fn find(&self, atom: Atom, high: Id, low: Id) -> Option<Id> {
        let level = self.order.iter().position(|&own| own == atom)? as u32;
        let is_it = |&id: &Id| {
            let node = self.store.node(id);
            (node.level, node.high, node.low) == (level, high, low)
        };
        if high == low { Some(high) } else { self.store.inner_ids().find(is_it) }
    }

    /// The diagram of the literal, if it has been made.
    pub fn of_literal(&self, lit: Lit) -> Option<Id> {
        self.find(lit.atom(), Id::terminal(lit.is_positive()), Id::terminal(!lit.is_positive()))
    }

    fn node(&self, word: &str, text: &str) -> Option<Id> {
        let constant = || truth_value(word).filter(|_| self.reader.atom(word).is_none()).map(Id::terminal);
        self.store.named(word, text).or_else(constant)
    }

    fn nodes(&self, text: &str) -> Vec<Id> {
        split_outside(text, &["∧", "∨", "→", "↔", "⊕", "&", ","])
            .into_iter()
            .flat_map(|part| words(part).filter_map(|word| self.node(word, part)))
            .collect()
    }

    /// Nothing if the text is no node, literal or `if(…)`.
    fn expression(&self, text: &str) -> Option<Reply> {
        let call = ["if", "ite", "mk", "node"]
            .iter()
            .find_map(|name| text.strip_prefix(name))
            .unwrap_or(text)
            .trim();
        let id = |text: &str| match self.expression(text)? {
            Reply::Is(id) => Some(Some(id)),
            Reply::Diagram(id) => Some(id),
            Reply::Literal(lit) => Some(self.of_literal(lit)),
            _ => None,
        };
        match split_outside(unbracketed(call), &[","])[..] {
            [atom, high, low] => {
                let (atom, sides) = (self.reader.atom(atom)?, id(high)?.zip(id(low)?));
                Some(Reply::Diagram(sides.and_then(|(high, low)| self.find(atom, high, low))))
            }
            _ if words(text).count() > 1 && !text.starts_with("not ") => None,
            _ => self
                .node(words(text).last()?, text)
                .map(Reply::Is)
                .or_else(|| self.reader.literal(text).ok().map(Reply::Literal)),
        }
    }

    fn replies(&self, text: &str) -> Vec<Reply> {
        if words(text).any(|word| is_among(word, "split expand")) {
            return vec![Reply::Split(words(text).filter_map(|word| self.reader.atom(word)).last())];
        }
        let is_new = words(text).any(|word| word.eq_ignore_ascii_case("new"));
        let call = ["if(", "ite(", "mk(", "("]
            .iter()
            .find_map(|start| text.find(start))
            .map_or(text, |at| &text[at..]);
        let named = self
            .expression(call)
            .map_or_else(|| self.nodes(text).into_iter().map(Reply::Is).collect(), |reply| vec![reply]);
        named.into_iter().chain(is_new.then_some(Reply::NewNode)).collect()
    }

    /// Takes all of the line but its remarks. `subjects` is the number of nodes that the question is about.
    pub fn said(&self, line: &Line, subjects: usize) -> Said {
        let (phrase, row) = (line.whole(), line.row);
        let is_remark = |&at: &usize| {
            let (piece, follows_call) = (
                &phrase.pieces[at],
                row.text[..phrase.pieces[at].span.start].ends_with(char::is_alphanumeric),
            );
            let is_triple = row.text[piece.span.start..]
                .split(')')
                .next()
                .is_some_and(|inside| inside.matches(',').count() == 2);
            let opens = piece.is_aside && !phrase.pieces[at - 1].is_aside && !follows_call && !is_triple;
            opens || row.is_word(piece, "by since because from as") || piece.span.start > row.comment_start
        };
        let (own, remark) =
            phrase.pieces.split_at((1..phrase.pieces.len()).find(is_remark).unwrap_or(phrase.pieces.len()));
        remark.iter().for_each(|piece| piece.role.set(Role::PassedOver));
        let mut text = phrase.take_all(own);
        if own.last().is_some_and(|piece| matches!(piece.form, Form::Value(_))) {
            text += &row.text[own[own.len() - 1].span.end
                ..remark.first().map_or(row.comment_start, |piece| piece.span.start)];
        }
        let signs: &[&str] = if subjects == 1 {
            &["=", "↦", "⇒", ":", "→", "->", " becomes "]
        } else {
            &["=", "↦", "⇒", ":", " gives ", " returns "]
        };
        let (mut sides, mut said) = (split_outside(&text, signs), Said::default());
        if sides.len() > 1
            && (subjects == 1 || self.expression(sides[0]).is_none())
            && !sides[0].contains("new")
        {
            let first = sides.remove(0);
            let inside = first.split_once('(').and_then(|(_, rest)| rest.strip_suffix(')')).unwrap_or(first);
            let operand = |text: &str| match self.expression(text) {
                Some(Reply::Literal(lit)) if subjects > 1 => self.of_literal(lit).into_iter().collect(),
                _ => self.nodes(text),
            };
            said.subject = split_outside(inside, &[&CONNECTIVES[..], &[","]].concat())
                .into_iter()
                .flat_map(operand)
                .collect();
            said.connective = CONNECTIVES.into_iter().find(|sign| subjects > 1 && first.contains(sign));
            said.subject.truncate(subjects);
        }
        said.replies = sides.into_iter().flat_map(|side| self.replies(side)).collect();
        if said.replies.is_empty() {
            own.iter().for_each(|piece| piece.is_taken.set(false));
        }
        said
    }
}
