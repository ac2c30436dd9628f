//! Numbers and letters that name a line: `(1)`, `[1]`, `1.`, `1)`, `1:`, `(a)`, `a)`, `(2a)`, `(ii)`, `P1.`

use crate::read::token::{Kind, Token, is_among, is_number, starts_operand};

/// Puts one `Label` token in place of each, so that no later pass takes it for a formula.
pub fn mark(text: &str, tokens: &[Token]) -> Vec<Token> {
    let mut marked: Vec<Token> = Vec::with_capacity(tokens.len());
    let (mut at, mut depth) = (0, 0_usize);
    let mut labels = Labels {
        text,
        latest: "",
        has_plus: text.contains('+'),
        has_b: text.contains("\nb. ") || text.contains("\rb. "),
    };
    while let Some(&token) = tokens.get(at) {
        let before = marked.last().map_or(Kind::LineEnd, |last| last.kind);
        let starts_item = depth == 0 && matches!(before, Kind::LineEnd | Kind::Comma | Kind::Semicolon);
        let label = starts_item.then(|| labels.take(&tokens[at..], before == Kind::LineEnd)).flatten();
        let (token, length) = label.unwrap_or((token, 1));
        match token.kind {
            Kind::Open if token.text(text) == "(" => depth += 1,
            Kind::Close if token.text(text) == ")" => depth = depth.saturating_sub(1),
            _ => {}
        }
        marked.push(token);
        at += length;
    }
    marked
}

/// `2a`.
fn is_numbered_part(name: &str) -> bool {
    name.strip_suffix(|c: char| c.is_ascii_lowercase()).is_some_and(is_number)
}

/// `P1`.
pub fn is_lettered_number(name: &str) -> bool {
    name.strip_prefix(|c: char| c.is_ascii_uppercase()).is_some_and(is_number)
}

struct Labels<'a> {
    text: &'a str,
    latest: &'a str,
    has_plus: bool,
    /// A line starts with `b.`, so one that starts with `a.` is no full stop after an atom.
    has_b: bool,
}

impl Labels<'_> {
    /// The label that the tokens start with, and how many of them it takes.
    fn take(&mut self, tokens: &[Token], starts_line: bool) -> Option<(Token, usize)> {
        let text = self.text;
        let word = |at: usize| tokens.get(at).map_or("", |token| token.text(text));
        let is_dotted = |at: usize| is_number(word(at)) && word(at + 1) == "." && is_number(word(at + 2));
        let (name, length) = match (word(0), word(1), word(2)) {
            ("(", _, ")") | ("[", _, "]") => (tokens[1], 3),
            ("(", ..) if is_dotted(1) && word(4) == ")" => (Token { end: tokens[3].end, ..tokens[1] }, 5),
            (_, ")", _) => (tokens[0], 2),
            (number, "." | ":", _) if is_number(number) || is_numbered_part(number) => (tokens[0], 2),
            (name, ".", _) if starts_line && !tokens[1].touches(tokens[2]) && self.may_have_dot(name) => {
                (tokens[0], 2)
            }
            _ => return None,
        };
        let is_call = word(length).starts_with(char::is_uppercase) && word(length + 1) == "(";
        let starts_premise =
            |next: &&Token| starts_operand(next.kind) || next.kind == Kind::Turnstile || is_call;
        let next = tokens.get(length).filter(starts_premise)?;
        let is_or = matches!(word(length), "v" | "V")
            && tokens.get(length + 1).is_some_and(|after| starts_operand(after.kind));
        let is_list = word(0) == "[" && word(length) == "[";
        let spelling = name.text(text);
        let is_word = word(0) != "[" && matches!(spelling.as_bytes(), [b'a'..=b'z'])
            || is_among(spelling, "ii iii iv vi vii viii ix")
            || (self.is_premise_name(spelling) && (!self.has_plus || word(0) != "("));
        // `(p) ⊨ q` and `[1] ⊨ 1` have a premise.
        let is_premise =
            next.kind == Kind::Turnstile && word(length) != "∴" && word(1) != "." && word(1) != ")";
        let is_label = spelling.starts_with(|c: char| c.is_ascii_digit())
            && (length == 5 || is_number(spelling) || is_numbered_part(spelling))
            || (is_word && !tokens[length - 1].touches(*next) && next.kind != Kind::Turnstile);
        if !is_label || is_or || is_list || is_premise {
            return None;
        }
        self.latest = spelling;
        Some((Token { kind: Kind::Label, ..name }, length))
    }

    /// P1, P2 and so on, and the C of the conclusion after them.
    fn is_premise_name(&self, name: &str) -> bool {
        is_lettered_number(name) || (name == "C" && is_lettered_number(self.latest))
    }

    fn may_have_dot(&self, name: &str) -> bool {
        match (self.latest.as_bytes(), name.as_bytes()) {
            (_, b"a") => self.has_b,
            (&[before], &[letter @ b'b'..=b'z']) => letter == before + 1,
            _ => self.is_premise_name(name),
        }
    }
}
