//! Comments that read as formulas: a premise that was commented out by mistake, or a conclusion after `//`.

use super::guess::{Guess, Odds};
use super::token::is_among;
use super::{Fault, Notation, Notes, lines, offset_in, read_part};
use crate::logic::{Atom, Problem};
use std::ops::Range;

/// Each comment is read as a text of its own, so only so many are, and only short ones.
const MOST_COMMENTS: usize = 100;
const LONGEST_COMMENT: usize = 300;

/// A comment's mark, what follows it, and whether a formula stands before it on its line.
fn comments(text: &str) -> impl Iterator<Item = (&str, &str, bool)> {
    let has_mark = |line: &str| line.bytes().any(|byte| matches!(byte, b'#' | b'%' | b'/'));
    lines(text).filter(move |(_, line)| has_mark(line)).filter_map(|(_, line)| {
        let start = line.find(['#', '%']).into_iter().chain(line.find("//")).min()?;
        let length = if line[start..].starts_with('/') { 2 } else { 1 };
        let is_entity = line[..start].ends_with('&');
        let parts =
            (&line[start..start + length], line[start + length..].trim(), !line[..start].trim().is_empty());
        (!is_entity && (1..=LONGEST_COMMENT).contains(&parts.1.len())).then_some(parts)
    })
}

/// Whether the comment is a formula, and its atoms are the problem's, or like them are letters.
fn reads_as_formula(comment: &str, problem: &Problem, may_add_letters: bool) -> bool {
    let Some(own) = read_part(comment, Notation::Formulas).filter(|own| own.premise_count() <= 1) else {
        return false;
    };
    let is_letter = |name: String| name.chars().count() == 1 && name.starts_with(char::is_alphabetic);
    let has_letters = may_add_letters
        && Atom::first(problem.atoms.count().min(30)).all(|atom| is_letter(problem.atoms.plain_name(atom)));
    let is_known = |name: String| problem.atoms.find(&name).is_some() || (has_letters && is_letter(name));
    own.atoms.count() > 0 && Atom::first(own.atoms.count()).all(|atom| is_known(own.atoms.plain_name(atom)))
}

/// The place of a `//` that is to be read as the mark of the conclusion. `text` is as it was typed.
pub fn conclusion(text: &str, problem: &Problem, notes: &mut Notes) -> Option<Range<usize>> {
    let last_line = text.trim_end().rsplit(['\n', '\r']).next()?;
    let (mark, comment, _) = comments(last_line).next().filter(|comment| comment.0 == "//")?;
    let start = offset_in(text, mark);
    let is_slash = |(at, _): (usize, &str)| {
        !text[..at].ends_with(['\\', '/', '*']) && !text[at + 1..].starts_with(['\\', '/', '*'])
    };
    let has_slash = problem.goal.is_some() && text[..start].match_indices('/').any(is_slash);
    if (problem.goal.is_some() && !has_slash) || !reads_as_formula(comment, problem, true) {
        return None;
    }
    // The books that write // for "therefore" write ⊃ and •, or at least number their lines and use capitals.
    let is_like_book = text.trim_start().starts_with("1.") && comment.contains(char::is_uppercase);
    let odds = Odds::likely_if(has_slash || is_like_book || text.contains(['⊃', '•']));
    notes.takes(Guess::CommentGoal, odds, start..start + 2).then_some(start..start + 2)
}

/// Warns of a comment that reads as a formula over the problem's atoms, and of one that announces a goal.
pub fn check(text: &str, problem: &Problem, notes: &mut Notes) {
    let is_noted = |mark: &str| notes.list.iter().any(|note| note.remark.span.start == offset_in(text, mark));
    let names_goal =
        |comment: &str| is_among(comment.trim_matches(['#', ' ', ':']), "conclusion goal query therefore");
    let heading = comments(text).take(MOST_COMMENTS).find(|comment| !comment.2 && names_goal(comment.1));
    let heading = heading
        .filter(|_| problem.goal.is_none())
        .map(|(mark, comment, _)| offset_in(text, mark)..offset_in(text, comment) + comment.len());
    let mut candidates = comments(text).take(MOST_COMMENTS);
    if let Some((mark, comment, is_trailing)) = candidates.find(|&(mark, comment, is_trailing)| {
        !is_noted(mark) && reads_as_formula(comment, problem, is_trailing)
    }) {
        let start = offset_in(text, mark);
        let remark = format!("{mark} starts a comment, so the formula after it was left out.");
        let edit = (start..offset_in(text, comment), if is_trailing { "\n" } else { "" }.into());
        let fault = Fault::new(start..edit.0.end + comment.len(), remark);
        notes.warn(fault.with_repair("Make it a premise", vec![edit]));
    }
    if let Some(heading) = heading {
        notes.warn(
            Fault::new(
                heading,
                "This is a comment, so what follows was read as a premise, and not as the goal.",
            )
            .with_replacement("⊨"),
        );
    }
}
