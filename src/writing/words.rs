//! The words that solutions are written in, whatever their method, and the truth values among them.

use super::glossary::gloss;
use crate::read::is_among;

/// What follows one of these is a reason or a place, and no claim.
pub const REASONS: &str = "from by because since as due using use via with of in on over to for per under below \
    according containing reason parents pivot resolve resolution res apply applying distribute \
    distributing replace replacing into";
/// What follows one of these is a claim again.
pub const RESULTS: &str = "so hence therefore thus then gives give giving yields yield yielding get gets obtain \
    derive we leaves leaving forces forcing becomes remain remains also follows introduce";
/// After one of these, "to" leads to a claim.
pub const CHANGES: &str = "equivalent equal simplifies simplified reduces reduce leads lead expands converts \
    splits branches rewrites rewritten written turns resolve resolves comes";
/// The number after one of these counts the writer's own text, and names nothing.
pub const COUNTERS: &str = "step round iteration case exercise task problem question part pass stage phase";
/// Words that may stand between an atom and its value.
pub const COPULAS: &str = "is are to must be gets becomes set as now has both all";
/// What an arrow may lead to, so that it is no connective there.
pub const OUTCOMES: &str = "conflict contradiction fail backtrack backjump jump flip learn close closed open sat \
    unsat satisfiable unsatisfiable valid invalid unit decide pure propagate mark new done tautology split merge \
    remove empty model cnf dnf nnf";
/// After `a`, these show that it is an atom and not the article.
const AFTER_AN_ATOM: &str =
    "and or at first next again forced decided flipped marked level true false stand stands denote denotes";

/// Whether the word is in the glossary or one of the lists above, and so is never a mistyped atom or a product of atoms.
pub fn is_known(word: &str) -> bool {
    [REASONS, RESULTS, COUNTERS, COPULAS, OUTCOMES, "up add the"].iter().any(|list| is_among(word, list))
        || gloss(word).is_some()
}

/// Whether `a` before this word is the article.
pub fn follows_article(word: &str) -> bool {
    let word = gloss(word).unwrap_or(word);
    ![REASONS, RESULTS, COPULAS, AFTER_AN_ATOM].iter().any(|list| is_among(word, list))
}

/// The runs of letters and digits, and each ⊤ and ⊥.
pub fn words(text: &str) -> impl Iterator<Item = &str> {
    let is_in_word = |c: char| c.is_alphanumeric() || "_⊤⊥".contains(c);
    text.split(move |c| !is_in_word(c)).filter(|word| !word.is_empty())
}

/// `T`, `true`, `1` and `⊤`, the `V` and `W` of other languages, or their opposites.
pub fn truth_value(word: &str) -> Option<bool> {
    if is_among(word, "t true 1 ⊤ top tt v w wahr waar vrai vero verdadero verdadeiro") {
        Some(true)
    } else {
        is_among(word, "f false 0 ⊥ bot ff falsch onwaar faux falso").then_some(false)
    }
}

/// In digits, or a small one in words.
pub fn number(word: &str) -> Option<usize> {
    let spelt = ["zero", "one", "two", "three", "four", "five", "six", "seven", "eight"];
    word.parse().ok().or(spelt.iter().position(|own| own.eq_ignore_ascii_case(word)))
}

/// `T F T`, `TFT` or `1, 0, 1`. Nothing if any word is something else.
pub fn truth_values(text: &str) -> Option<Vec<bool>> {
    let mut values = Vec::new();
    for word in words(text) {
        match truth_value(word).filter(|_| !is_among(word, "tt ff")) {
            Some(value) => values.push(value),
            None => {
                for letter in word.chars() {
                    values.push(truth_value(letter.encode_utf8(&mut [0; 4]))?);
                }
            }
        }
    }
    Some(values)
}

/// The parts of the text between these signs, where they stand outside all brackets.
pub fn split_outside<'a>(text: &'a str, signs: &[&str]) -> Vec<&'a str> {
    let (mut parts, mut start, mut depth) = (Vec::new(), 0, 0);
    for (at, c) in text.char_indices() {
        depth += i32::from("([{".contains(c)) - i32::from(")]}".contains(c));
        if let Some(sign) =
            signs.iter().find(|sign| depth == 0 && at >= start && text[at..].starts_with(**sign))
        {
            parts.push(text[start..at].trim());
            start = at + sign.len();
        }
    }
    parts.push(text[start..].trim());
    parts.retain(|part| !part.is_empty());
    parts
}

/// The text without one pair of brackets that goes around all of it.
pub fn unbracketed(text: &str) -> &str {
    let inside = text.strip_prefix(['(', '[', '{']).and_then(|rest| rest.strip_suffix([')', ']', '}']));
    let mut depth = 0;
    let stays_open = |inside: &&str| {
        inside.chars().all(|c| {
            depth += i32::from("([{".contains(c)) - i32::from(")]}".contains(c));
            depth >= 0
        })
    };
    inside.filter(stays_open).map_or(text, str::trim)
}
