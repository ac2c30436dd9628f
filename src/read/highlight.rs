//! Colours for the editor, from the same lexer that reads the text.

use super::clean;
use super::formats::dimacs;
use super::lexer::lex;
use super::token::Kind;

/// Triples: from and to in UTF-16 units, then 0 for a connective, 1 for a constant, 2 for punctuation, 3 for a comment.
pub fn highlight(text: &str) -> Vec<u32> {
    let Some(cleaned) = clean::clean(text).ok().filter(|cleaned| !dimacs::recognises(&cleaned.text)) else {
        return Vec::new();
    };
    let tokens = lex(&cleaned.text).unwrap_or_default();
    let mut chars = text.char_indices().peekable();
    let (mut triples, mut units) = (Vec::new(), 0);
    let mut push = |span: std::ops::Range<usize>, class: u32| {
        let span = cleaned.original_span(&span);
        let [from, to] = [span.start, span.end].map(|offset| {
            while let Some((_, c)) = chars.next_if(|&(at, _)| at < offset) {
                units += c.len_utf16() as u32;
            }
            units
        });
        triples.extend([from, to, class].into_iter().filter(|_| from < to));
    };
    let mut end = 0;
    for token in tokens.into_iter().filter(|token| token.kind != Kind::End) {
        if cleaned.text[end..token.span().start].contains(['#', '%', '/']) {
            push(end..token.span().start, 3);
        }
        end = token.span().end;
        match token.kind {
            Kind::Name | Kind::LineEnd | Kind::Unknown => {}
            Kind::Constant(_) | Kind::EmptyClause => push(token.span(), 1),
            Kind::Open | Kind::Close | Kind::Comma | Kind::Semicolon | Kind::Dot | Kind::Colon => {
                push(token.span(), 2)
            }
            _ => push(token.span(), 0),
        }
    }
    if cleaned.text[end..].trim_start().starts_with(['#', '%', '/']) {
        push(end..cleaned.text.len(), 3);
    }
    triples
}
