//! The lexer's tokens of one row, each told apart as mathematics or prose by itself and its neighbours.

use super::glossary::gloss;
use super::words::{follows_article, is_known};
use crate::logic::{Atom, Atoms};
use crate::read::{Kind, Token, atom_key, is_among, lex, open_arguments};
use std::ops::Range;

/// The names of a problem's atoms and helpers, for telling them from words.
pub struct AtomNames {
    /// Sorted.
    keys: Vec<String>,
    /// The atoms are numbers, as in DIMACS.
    are_numbers: bool,
}

/// `x1`, `x_1` and `x₁` have one key.
pub fn name_key(name: &str) -> String {
    atom_key(name).replace(['_', ' '], "")
}

impl AtomNames {
    /// Of the first `count` atoms.
    pub fn new(atoms: &Atoms, count: usize) -> Self {
        let mut keys: Vec<String> =
            Atom::first(count).map(|atom| name_key(&atoms.typed_name(atom))).collect();
        crate::logic::sort_by(&mut keys, String::cmp);
        AtomNames {
            keys,
            are_numbers: atoms.count() > 0 && atoms.plain_name(Atom(0)) == "1" || atoms.find("2").is_some(),
        }
    }

    fn has(&self, name: &str) -> bool {
        self.keys.binary_search(&name_key(name)).is_ok()
    }

    /// Whether a bare number may be an atom.
    pub fn are_numbers(&self) -> bool {
        self.are_numbers
    }

    /// `AB` or `x1x2`, as in a product or a compact clause.
    fn has_each_letter(&self, word: &str) -> bool {
        let mut starts = word.char_indices().filter(|(_, c)| c.is_alphabetic()).map(|(at, _)| at).peekable();
        while let Some(start) = starts.next() {
            if !self.has(&word[start..starts.peek().copied().unwrap_or(word.len())]) {
                return false;
            }
        }
        word.starts_with(char::is_alphabetic)
    }
}

/// What a token is to a solution.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Class {
    /// An atom of the problem, a constant or □.
    Operand,
    /// Such as `S`, `t1` or `n4`: it stands for something, and is no atom.
    Name,
    /// `3`, `4a` or `C3`.
    Number,
    Word,
    Not,
    Infix,
    /// Anything else, as the lexer has it.
    Sign(Kind),
}

/// A token with its class.
#[derive(Clone, Debug)]
pub struct Lexeme {
    pub class: Class,
    pub span: Range<usize>,
    /// Of a word that the glossary has.
    pub gloss: Option<&'static str>,
}

/// `3`, `4a`, `C3` or `K₁₂`.
pub fn is_label(name: &str) -> bool {
    let number = name.strip_prefix(['C', 'K', 'L', 'R', 'c']).unwrap_or(name).trim_start_matches('_');
    let number = number.strip_suffix(|c: char| c.is_ascii_alphabetic()).unwrap_or(number);
    !number.is_empty() && number.chars().all(char::is_numeric)
}

fn class_of_name(name: &str, names: &AtomNames) -> Class {
    let is_word = name.chars().filter(|c| c.is_alphabetic()).count() > 1 && !name.contains(char::is_numeric);
    // `Tp` is a signed atom.
    let is_signed = name.strip_prefix(['T', 'F']).is_some_and(|rest| names.has(rest)) && !is_known(name);
    match name {
        _ if name.starts_with(char::is_numeric) && is_label(name) => Class::Number,
        _ if names.has(name) => Class::Operand,
        _ if is_label(name) => Class::Number,
        _ if is_word && !is_signed && (!name.contains('_') || name.starts_with('_')) => Class::Word,
        _ => Class::Name,
    }
}

fn class_of(token: Token, text: &str, names: &AtomNames) -> Class {
    let spelling = token.text(text);
    match token.kind {
        Kind::Name => class_of_name(spelling, names),
        Kind::Constant(_) if spelling.starts_with(char::is_numeric) => Class::Number,
        Kind::Constant(_) | Kind::Quantifier(_) if spelling.starts_with(char::is_alphabetic) => Class::Word,
        Kind::Constant(_) | Kind::EmptyClause => Class::Operand,
        Kind::Not => Class::Not,
        Kind::Binary(_) | Kind::ImpliedBy | Kind::Caret | Kind::Unequal => Class::Infix,
        Kind::Unknown if spelling == "↦" => Class::Sign(Kind::Equal),
        kind => Class::Sign(kind),
    }
}

/// The text's tokens. The last is always the end.
pub fn lexemes(text: &str, names: &AtomNames) -> Option<Vec<Lexeme>> {
    let mut all: Vec<Lexeme> = Vec::new();
    for token in lex(text).ok()? {
        // `Res(1, 2)` is a word and a bracket, but `On(a, b)` may be an atom.
        let is_call =
            token.kind == Kind::Name && token.text(text).ends_with(')') && !names.has(token.text(text));
        for token in if is_call { open_arguments(text, token) } else { vec![token] } {
            let (class, span) = (class_of(token, text, names), token.span());
            // `Morgan's` and `counter-example` are one word each.
            if let [.., word, joint] = &mut all[..]
                && word.class == Class::Word
                && ["'", "-"].contains(&&text[joint.span.clone()])
                && (word.span.end, joint.span.end) == (joint.span.start, span.start)
                && token.text(text).starts_with(char::is_alphabetic)
                && !names.has_each_letter(&text[word.span.clone()])
            {
                word.span.end = span.end;
                all.pop();
            } else {
                all.push(Lexeme { class, span, gloss: None });
            }
        }
    }
    for at in 0..all.len() - 1 {
        all[at].class = among_neighbours(&all, at, text, names);
        if all[at].class == Class::Word {
            all[at].gloss = gloss(&text[all[at].span.clone()]);
        }
    }
    Some(all)
}

/// The class of a token whose spelling alone does not settle it. Those before it are settled.
fn among_neighbours(all: &[Lexeme], at: usize, text: &str, names: &AtomNames) -> Class {
    let spelt = |at: usize| all.get(at).map_or("", |lexeme| &text[lexeme.span.clone()]);
    let (own, word, next) = (all[at].class, spelt(at), all[at + 1].class);
    let before = at.checked_sub(1).map(|at| all[at].class);
    let is_word = |at: usize| {
        all.get(at).is_some_and(|it| it.class == Class::Word && !names.has_each_letter(spelt(at)))
    };
    let follows_operand =
        matches!(before, Some(Class::Operand | Class::Name | Class::Sign(Kind::Close | Kind::Prime)))
            || (before == Some(Class::Number) && names.are_numbers());
    let precedes_operand =
        matches!(next, Class::Operand | Class::Name | Class::Not | Class::Sign(Kind::Open));
    let is_in_sentence = || match before {
        Some(Class::Word) => true,
        Some(Class::Not | Class::Infix) if spelt(at - 1).starts_with(char::is_alphabetic) => {
            at > 1 && all[at - 2].class == Class::Word
        }
        _ => {
            !follows_operand && before != Some(Class::Infix) && before != Some(Class::Not) && is_word(at + 2)
        }
    };
    match own {
        Class::Operand | Class::Name if matches!(word, "v" | "V") && follows_operand && precedes_operand => {
            // Beside an atom v, only a row that has no other connective leaves it open.
            let follows_label = at > 1 && all[at - 2].class == Class::Number;
            let is_atom =
                own == Class::Operand && (before != Some(Class::Sign(Kind::Close)) || follows_label);
            if is_atom { own } else { Class::Infix }
        }
        Class::Operand | Class::Name
            if matches!(word, "a" | "A" | "I")
                && is_word(at + 1)
                && follows_article(spelt(at + 1))
                && is_in_sentence() =>
        {
            Class::Word
        }
        // The "and" of Spanish and Portuguese, between two clauses.
        Class::Name
            if matches!(word, "y" | "e") && at > 0 && (spelt(at - 1), spelt(at + 1)) == ("}", "{") =>
        {
            Class::Word
        }
        Class::Word
            if is_among(word, "xnor equiv eqv bicond imp impl") && follows_operand && precedes_operand =>
        {
            Class::Infix
        }
        Class::Word | Class::Name if names.has_each_letter(word) && !is_known(word) => {
            let is_prose =
                before == Some(Class::Word) && is_word(at + 1) && word.contains(char::is_lowercase);
            if is_prose { own } else { Class::Operand }
        }
        _ => own,
    }
}
