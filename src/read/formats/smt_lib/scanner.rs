//! The words of an SMT-LIB script, one at a time.

use crate::read::Fault;
use crate::read::error::quoted;

/// Each word is a slice of the text. At its end they are empty.
#[derive(Clone)]
pub struct Scanner<'a> {
    pub text: &'a str,
    rest: &'a str,
}

impl<'a> Scanner<'a> {
    /// At the start of the text.
    pub fn new(text: &'a str) -> Self {
        Scanner { text, rest: text }
    }

    /// A bracket, a symbol or a string. One whose closing bar or quote is missing runs to the end.
    pub fn next(&mut self) -> &'a str {
        let is_blank = |c: char| c.is_whitespace() || c == '\u{feff}';
        let mut rest = self.rest.trim_start_matches(is_blank);
        while rest.starts_with(';') {
            rest = rest[rest.find(['\n', '\r']).unwrap_or(rest.len())..].trim_start_matches(is_blank);
        }
        let length = match rest.chars().next() {
            Some('(' | ')') => Some(1),
            // A doubled quote within a string makes two strings of it, and strings are only ever skipped.
            Some(quote @ ('|' | '"')) => rest[1..].find(quote).map(|end| end + 2),
            _ => rest.find(|c| is_blank(c) || "();|\"".contains(c)),
        };
        let word;
        (word, self.rest) = rest.split_at(length.unwrap_or(rest.len()));
        word
    }

    /// The next word, without taking it.
    pub fn peek(&self) -> &'a str {
        self.clone().next()
    }

    /// Takes the next word, which must be this one.
    pub fn expect(&mut self, wanted: &str) -> Result<(), Fault> {
        let word = self.next();
        if word == wanted { Ok(()) } else { Err(self.unexpected(word, &format!("“{wanted}”"))) }
    }

    /// Takes all up to the bracket that closes the current list, and that too.
    pub fn skip_rest(&mut self) -> Result<(), Fault> {
        let mut depth = 1_usize;
        while depth > 0 {
            match self.next() {
                "(" => depth += 1,
                ")" => depth -= 1,
                end @ "" => return Err(self.unexpected(end, "“)”")),
                _ => {}
            }
        }
        Ok(())
    }

    /// The error for a word that stands where something else is due.
    pub fn unexpected(&self, word: &str, wanted: &str) -> Fault {
        if word.is_empty() {
            let end = self.text.trim_end().len();
            return Fault::new(end..end, format!("The SMT-LIB script ends where {wanted} is due."));
        }
        Fault::at(self.text, word, format!("In SMT-LIB, {wanted} is due here, not {}.", quoted(word)))
    }
}
