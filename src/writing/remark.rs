//! What follows a step on its line: `(De Morgan)`, `from 1, 3 on p`, `by {¬a, b}`.

use super::reader::COPULAS;
use super::{Objection, Reader, words};
use crate::logic::{Atom, ClauseForm, Lit};
use crate::read::atom_key;

/// A line is tried with no more different remarks than this.
const MOST_CUTS: usize = 16;
const CONNECTIVE_WORDS: [&str; 11] =
    ["and", "or", "not", "xor", "nand", "nor", "implies", "iff", "true", "false", "then"];
const PIVOT_WORDS: [&str; 3] = ["on", "over", "pivot"];

/// A clause that a line refers to.
#[derive(Debug, PartialEq)]
pub enum Citation {
    /// By its number or label. There may be no such clause.
    Place(usize),
    /// By its literals, sorted.
    Literals(Vec<Lit>),
}

/// What a remark names. Its other words are passed over.
#[derive(Debug, Default, PartialEq)]
pub struct Remark {
    pub clauses: Vec<Citation>,
    pub atom: Option<Atom>,
    pub level: Option<usize>,
}

impl Reader<'_> {
    /// What `read` makes of the longest start of the text that is followed by nothing or by a remark, and that remark.
    pub fn before_remark<'t, T>(
        &self,
        text: &'t str,
        read: &dyn Fn(&str) -> Result<T, Objection>,
    ) -> Result<(T, &'t str), Objection> {
        // The shortest is tried first, since the reader would drop some remarks without a look at them.
        let mut objection = None;
        for cut in self.remark_starts(text).into_iter().take(MOST_CUTS).chain([text.len()]) {
            match read(text[..cut].trim_end_matches([' ', '\t', ',', ';', '.'])) {
                Ok(found) => return Ok((found, &text[cut..])),
                Err(reason) => objection = Some(reason),
            }
        }
        Err(objection.expect("the whole text is tried last"))
    }

    /// The places outside all brackets from which the rest could be a remark, and could not go on with a formula.
    fn remark_starts(&self, text: &str) -> Vec<usize> {
        let (mut starts, mut depth, mut previous) = (Vec::new(), 0, 'a');
        for (at, c) in text.char_indices() {
            let is_apart = previous.is_whitespace() || "}□".contains(previous) || c == '@';
            if depth == 0 && is_apart && !c.is_whitespace() && self.is_remark(&text[at..]) {
                starts.push(at);
            }
            depth += i32::from("([{".contains(c)) - i32::from(")]}".contains(c));
            previous = c;
        }
        starts
    }

    fn is_remark(&self, rest: &str) -> bool {
        let is_prose = |word: &str| {
            let is_connective = CONNECTIVE_WORDS.iter().any(|known| known.eq_ignore_ascii_case(word));
            // A run of atoms' letters is a product or a compact clause.
            let is_product = word.chars().all(|c| self.atom(c.encode_utf8(&mut [0; 4])).is_some());
            // A word with a digit after its start is a label, or else a mistyped atom.
            let is_number = word.trim_start_matches(['C', 'K', 'L', 'R']).starts_with(char::is_numeric);
            let is_word = word.chars().count() > 1 && word.chars().all(char::is_alphabetic);
            (is_number || is_word) && !is_connective && !is_product && self.atom(word).is_none()
        };
        let starts_with_prose = |text: &str| {
            text.starts_with(char::is_alphanumeric)
                && words(text).take(1).any(|word| is_prose(word) && !COPULAS.contains(&word))
        };
        let inside = rest.strip_prefix(['(', '[']);
        let is_aside = inside.is_some_and(|inside| {
            // In `(a ∧ b) ∨ c (by line 2)` the first bracket is no aside.
            let first = inside.split([')', ']']).next().unwrap_or(inside);
            rest.ends_with([')', ']']) && (words(first).any(is_prose) || words(inside).next().is_none())
        });
        is_aside
            || starts_with_prose(rest)
            || ["#", "%", "//", "--", "—", "–", "@"].iter().any(|mark| rest.starts_with(mark))
    }

    /// The clause that a number or a label names.
    pub fn place(&self, word: &str, form: &ClauseForm) -> Option<usize> {
        let plain = |label: &str| atom_key(label).replace('_', "").to_ascii_lowercase();
        let word = plain(word.trim_matches(['(', ')', '[', ']', '#', '.']));
        let labelled = (0..form.clauses.len()).find(|&clause| plain(&form.label(clause)) == word);
        labelled.or_else(|| word.trim_start_matches('c').parse::<usize>().ok()?.checked_sub(1))
    }

    /// One clause, by its literals, its number or its label.
    pub fn citation(&self, text: &str, form: &ClauseForm) -> Result<Citation, Objection> {
        match self.place(text, form).filter(|_| self.atom(text).is_none()) {
            Some(place) => Ok(Citation::Place(place)),
            None => {
                self.literal(text).map(|lit| vec![lit]).or_else(|_| self.clause(text)).map(Citation::Literals)
            }
        }
    }

    /// The clauses and the atom that a remark names.
    pub fn remark(&self, text: &str, form: &ClauseForm) -> Remark {
        let (mut remark, mut previous) = (Remark::default(), "");
        for (at, part) in text.split(['{', '}']).enumerate() {
            if at % 2 == 1 {
                remark.clauses.extend(self.clause(&format!("{{{part}}}")).ok().map(Citation::Literals));
                continue;
            }
            for word in words(part) {
                let is_pivot = PIVOT_WORDS.contains(&previous);
                match (self.place(word, form), self.atom(word)) {
                    _ if previous == "level" || (previous.is_empty() && part.starts_with('@')) => {
                        remark.level = word.parse().ok()
                    }
                    _ if ["round", "step"].contains(&previous) => {}
                    (Some(place), atom) if atom.is_none() || !is_pivot => {
                        remark.clauses.push(Citation::Place(place))
                    }
                    // Elsewhere a letter may be a word, as in “by a unit”.
                    (_, Some(atom)) if is_pivot || words(text).last() == Some(word) => {
                        remark.atom = Some(atom)
                    }
                    _ => {}
                }
                previous = word;
            }
        }
        remark
    }
}

impl Citation {
    /// Whether it names the clause that has this place and these literals.
    pub fn names(&self, place: usize, lits: &[Lit]) -> bool {
        match self {
            Citation::Place(own) => *own == place,
            Citation::Literals(own) => {
                own.iter().all(|lit| lits.contains(lit)) && lits.iter().all(|lit| own.contains(lit))
            }
        }
    }
}
