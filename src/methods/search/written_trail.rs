//! Trails as they are written on paper: `p^d q`, `•p q` or `[p*, q]`.

use super::Search;
use crate::logic::Lit;
use crate::read::is_among;
use crate::writing::{Citation, Form, Line, Objection, Piece, Reader, Role, split_outside, unbracketed};

/// Cleaning has turned `•` into `·`.
const DECISION_DOTS: [char; 2] = ['·', '*'];

/// A literal, with what is raised after it.
pub type Raised = (Lit, String);

/// Whether what is raised after a literal calls it a decision.
pub fn marks_decision(raised: &str) -> bool {
    is_among(raised, "d dec *")
}

/// `p^d, q` for `p* q` and `·p q`. A dot between two operands stays an "and".
fn with_dots_raised(text: &str) -> String {
    let words: Vec<&str> = unbracketed(text).split([' ', ',']).filter(|word| !word.is_empty()).collect();
    let raised = |word: &str| {
        let bare = word.strip_prefix(DECISION_DOTS).or(word.strip_suffix(DECISION_DOTS));
        bare.filter(|bare| !bare.is_empty()).map(|bare| format!("{}^d", bare.trim_end_matches('^')))
    };
    if words.iter().all(|word| raised(word).is_none()) {
        return text.into();
    }
    words.into_iter().map(|word| raised(word).unwrap_or(word.into())).collect::<Vec<String>>().join(",")
}

/// The literals of `p`, `p^d`, `p ∧ ¬q`, `{p, ¬q}` or `p → q`.
pub fn raised_literals(text: &str, reader: Reader) -> Result<Vec<Raised>, Objection> {
    let mut all = Vec::new();
    for link in split_outside(text, &["→", "⇒", "-->", "->", "=>"]) {
        let link = with_dots_raised(link);
        let parts =
            if link.contains('^') { split_outside(unbracketed(&link), &[","]) } else { vec![link.as_str()] };
        for part in parts {
            let is_raised = |mark: &str| mark == "d" || reader.literal(mark).is_err();
            let (text, mark) = part.split_once('^').filter(|(_, mark)| is_raised(mark)).unwrap_or((part, ""));
            all.extend(reader.literals(text)?.into_iter().map(|lit| (lit, mark.to_string())));
        }
    }
    Ok(all)
}

/// Whether the text is literals, one of which is marked as a decision.
pub fn has_decision_mark(text: &str, reader: Reader) -> bool {
    raised_literals(text, reader).is_ok_and(|all| all.iter().any(|(_, raised)| marks_decision(raised)))
}

/// The literals that stand before the piece in one list with it.
pub fn listed_before(line: &Line, piece: &Piece, reader: Reader) -> Vec<Raised> {
    let before = line.row.pieces.iter().rev().skip_while(|own| own.span.start >= piece.span.start);
    let is_listed =
        |own: &&Piece| matches!(own.form, Form::Math | Form::Comma) && own.role.get() == Role::Claim;
    let pieces: Vec<&Piece> = before.take_while(is_listed).filter(|own| own.is_math()).collect();
    let literals = |own: &Piece| raised_literals(line.row.spelt(own), reader).unwrap_or_default();
    pieces.into_iter().rev().flat_map(literals).collect()
}

impl dyn Search + '_ {
    /// Whether what could be the clause that is cited is a list of literals: `-1 2`, or `[p, ¬q]` if there is no such clause.
    /// In braces it must also go on from a literal that is true.
    pub(super) fn is_trail(&self, text: &str, citation: &Citation) -> bool {
        let Citation::Literals(lits) = citation else { return false };
        let is_numeral =
            |word: &str| word.trim_start_matches('¬').parse::<i32>().is_ok_and(|number| number != 0);
        let goes_on = text.starts_with('{') && lits.iter().any(|&lit| self.value(lit) == Some(true));
        let is_list =
            text.contains(',') && (text.starts_with('[') || goes_on) && self.cited(citation).is_empty();
        is_list || (text.contains(' ') && text.split_whitespace().all(is_numeral))
    }
}
