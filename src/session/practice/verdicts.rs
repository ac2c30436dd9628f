//! Finds the words with which a row gives the answer, and what each of them claims.

use crate::logic::Node;
use crate::methods::equivalence::{Comparison, compare};
use crate::session::question::Question;
use crate::session::setup::Prepared;
use crate::writing::{Form, Piece, Row};

const SATISFIABLE: &str = "satisfiable sat consistent";
const UNSATISFIABLE: &str = "unsatisfiable unsat inconsistent contradictory";
/// These are an answer only with values, or denied.
pub const MODELS: &str = "model models counter-example counterexample countermodel counter-model";
const VALID: &str = "valid tautology follows follow equivalent entailed consequence";
const INVALID: &str = "invalid falsifiable contingent";
/// What is said to hold or to fail.
const ENTAILMENTS: &str = "entailment consequence sequent argument inference claim";
const DENYING: &str = "not no isn't doesn't cannot never neither nor";
const CONCLUDING: &str = "so hence therefore thus also";
/// A sentence with one of these says what is to be shown, or speaks of a part of the run.
const INTENDING: &str =
    "show prove check whether if iff want test determine assume suppose branch case clause clauses";

/// What an answer says.
#[derive(Clone, Copy, PartialEq)]
pub enum Claim {
    HasModel(bool),
    /// Of a question about satisfiability, where that is more than was asked.
    IsValid(bool),
    /// Of the clause that is to be derived.
    IsDerived(bool),
}

/// One word of an answer.
pub struct Verdict {
    pub claim: Claim,
    /// The first piece of what it is said of, as the F in "so F is satisfiable".
    pub start: usize,
    /// Its own piece.
    pub at: usize,
}

/// What a word says before the question is considered: that there is a model, or that something is valid.
#[derive(Clone, Copy)]
enum Said {
    Satisfiable(bool),
    Valid(bool),
    /// Whatever the question is, it has a model or none.
    Model(bool),
}

/// `is_at_end` says whether only the answer is left to give. Before that, a word such as "contradiction" is about a step.
pub fn verdicts_in(prepared: &Prepared, row: &Row, is_at_end: &dyn Fn() -> bool) -> Vec<Verdict> {
    let asks_for_model =
        matches!(prepared.question, Question::Satisfiable | Question::Models) && !prepared.derives_clause;
    let word =
        |at: usize| Some((at, said_by(row, at, asks_for_model, is_at_end).filter(|_| !is_intent(row, at))?));
    let mut found: Vec<(usize, Said)> =
        (0..row.pieces.len()).filter(|_| !row.is_heading()).filter_map(word).collect();
    if found.is_empty() {
        found.extend(concluded_goal(prepared, row).filter(|_| is_at_end()));
    }
    // In "satisfiable but not valid", the first word is about the formula, and not about its negation.
    let has_validity = found.iter().any(|(_, said)| matches!(said, Said::Valid(_)));
    let verdict = |(at, said): (usize, Said)| {
        let claim = match said {
            Said::Valid(follows) if prepared.derives_clause => Claim::IsDerived(follows),
            Said::Valid(is_valid) if asks_for_model => Claim::IsValid(is_valid),
            // That ¬q follows is not what a proof of q has shown.
            Said::Valid(true)
                if at > 0 && sign_as_goal(prepared, row, &row.pieces[at - 1]) == Some(false) =>
            {
                Claim::HasModel(true)
            }
            Said::Valid(is_valid) => Claim::HasModel(!is_valid),
            Said::Satisfiable(_) if has_validity && !asks_for_model => return None,
            Said::Satisfiable(has_model) | Said::Model(has_model) => Claim::HasModel(has_model),
        };
        Some(Verdict { claim, start: subject_start(row, at), at })
    };
    found.into_iter().filter_map(verdict).collect()
}

fn is_intent(row: &Row, at: usize) -> bool {
    let before = row.pieces[..at].iter().rev().take_while(|piece| piece.form != Form::Stop);
    let mut sentence = before.chain(row.pieces[at..].iter().take_while(|piece| piece.form != Form::Stop));
    let concludes = |piece: &Piece| {
        row.is_word(piece, CONCLUDING)
            || row.is_word(piece, "since because empty")
            || piece.form == Form::Colon
            || (piece.form == Form::Yields && !row.says("if"))
    };
    !sentence.clone().any(concludes) && sentence.any(|piece| row.is_word(piece, INTENDING))
}

fn subject_start(row: &Row, at: usize) -> usize {
    let (piece, before) = (&row.pieces[at], &row.pieces[..at]);
    let is_sign = ["⊨", "|=", "⊭"].contains(&row.spelt(piece));
    let is_counted = before.last().is_some_and(|it| it.form == Form::Number) && row.is_word(piece, MODELS);
    let parts = |it: &Piece| {
        matches!(it.form, Form::Stop | Form::Colon | Form::Yields)
            || (it.form == Form::Comma && !is_sign)
            || row.is_word(it, CONCLUDING)
            || row.is_word(it, "and")
    };
    let start = before.iter().rposition(parts).map_or(0, |sign| sign + 1);
    let has_subject = is_sign
        || piece.is_math()
        || row.is_word(piece, "follows follow entails entail holds hold fails")
        || before[start..].iter().any(|it| row.is_word(it, "is are has"));
    if has_subject { start } else { at - usize::from(is_counted) }
}

fn is_denied(row: &Row, at: usize) -> bool {
    let is_near = |it: &&Piece| it.form == Form::Word || row.spelt(it) == "a";
    let mut near = row.pieces[..at]
        .iter()
        .rev()
        .take(3)
        .take_while(is_near)
        .take_while(|it| !row.is_word(it, CONCLUDING) && !row.is_word(it, "but and"));
    // `Valid? No.`
    let is_answered_no = match &row.pieces[at + 1..] {
        [sign, reply, rest @ ..] => {
            ["?", ":", "="].contains(&row.spelt(sign))
                && row.is_word(reply, "no false")
                && rest.first().is_none_or(|it| it.form != Form::Word && !it.is_math())
        }
        _ => false,
    };
    near.any(|word| row.is_word(word, DENYING)) != is_answered_no
}

fn said_by(row: &Row, at: usize, asks_for_model: bool, is_at_end: &dyn Fn() -> bool) -> Option<Said> {
    let (piece, before, after) = (&row.pieces[at], &row.pieces[..at], &row.pieces[at + 1..]);
    if ["⊨", "|=", "⊭"].contains(&row.spelt(piece)) && !asks_for_model && is_at_end() {
        return Some(Said::Valid(row.spelt(piece) != "⊭"));
    }
    if piece.form != Form::Word || piece.is_aside {
        return None;
    }
    let (is, holds) = (|list: &str| row.is_word(piece, list), !is_denied(row, at));
    let has_math = |pieces: &[Piece]| pieces.iter().any(Piece::is_math);
    let leads_on = after.first().is_some_and(|next| next.is_math() || row.is_word(next, "that from to by"));
    let is_of_goal = before.iter().any(|it| row.is_word(it, "goal conclusion query"))
        || (row.says("premises clause clauses") && is_at_end());
    let is_counted = before.last().is_some_and(|it| it.form == Form::Number);
    let has_values =
        has_math(&row.pieces) || row.says("row has least") || after.iter().any(|it| it.form == Form::Name);
    let is_of_formula = || {
        row.says("formula") && row.says("is")
            || before.first().is_some_and(|it| it.form == Form::Name) && row.says("is")
    };
    let next_is = |list: &str| after.first().is_some_and(|next| row.is_word(next, list));
    let is_of_entailment = before.iter().any(|it| row.is_word(it, ENTAILMENTS));
    match () {
        // "Tautology rule" is the name of a step.
        _ if next_is("rule elimination deletion removal") => None,
        _ if is("holds hold fails") && is_of_entailment && !asks_for_model => {
            Some(Said::Valid(holds != is("fails")))
        }
        _ if is("entails entail") && !asks_for_model && is_at_end() => Some(Said::Valid(holds)),
        _ if is("always") && next_is("true false") && !has_math(before) && is_at_end() => {
            match next_is("true") {
                true => Some(Said::Valid(holds)),
                false => Some(Said::Satisfiable(!holds)),
            }
        }
        _ if is("consequence") && (asks_for_model || !is_at_end() || next_is("holds fails does")) => None,
        _ if is(SATISFIABLE) || is(UNSATISFIABLE) => Some(Said::Satisfiable(is(SATISFIABLE) == holds)),
        // "Satisfied by p = 1", but not "C1 is satisfied by p".
        _ if is("satisfied")
            && at > 0
            && leads_on
            && has_math(after)
            && before.iter().all(|it| it.form == Form::Word) =>
        {
            Some(Said::Model(holds))
        }
        _ if is("satisfying") && next_is("assignment assignments valuation interpretation") => {
            (!holds || has_values || is_at_end()).then_some(Said::Model(holds))
        }
        _ if is("contradiction") && asks_for_model && is_of_formula() => Some(Said::Satisfiable(!holds)),
        _ if is(MODELS) && (!holds || has_values || (is_counted && is_at_end()) || row.pieces.len() == 1) => {
            Some(Said::Model(holds && !(is_counted && row.spelt(&before[at - 1]) == "0")))
        }
        _ if is("follows follow equivalent entailed") && (leads_on || row.says("as")) && !is_of_goal => None,
        _ if is("tautology equivalent") && has_math(before) && (asks_for_model || !is_at_end()) => None,
        _ if is(VALID) || is(INVALID) => Some(Said::Valid(is(VALID) == holds)),
        _ if is("yes no") && row.word_count() == 1 && !has_math(&row.pieces) && after.len() < 2 => {
            Some(Said::Model(is("yes") == asks_for_model))
        }
        _ => None,
    }
}

/// "Therefore q", where q is the goal or its negation.
fn concluded_goal(prepared: &Prepared, row: &Row) -> Option<(usize, Said)> {
    let ([word, claim] | [word, claim, Piece { form: Form::Stop, .. }]) = &row.pieces[..] else {
        return None;
    };
    row.is_word(word, CONCLUDING)
        .then(|| sign_as_goal(prepared, row, claim))?
        .map(|sign| (1, Said::Valid(sign)))
}

/// True if the piece is the goal, and false if it is its negation.
fn sign_as_goal(prepared: &Prepared, row: &Row, piece: &Piece) -> Option<bool> {
    let problem = &prepared.task.problem;
    let goal = problem.goal.filter(|_| piece.form == Form::Math)?;
    let (written, mut formulas) =
        (prepared.reader().formula(row.spelt(piece)).ok()?, problem.premise_formulas().0);
    let negation = formulas.add(Node::Not(goal));
    let is = |formula| {
        compare([(&formulas, formula), (&written.formulas, written.root)], problem.atoms.count())
            == Comparison::Equivalent
    };
    // A goal that is a constant is the same as □, which is a step.
    let has_atom = written.formulas.nodes().iter().any(|node| matches!(node, Node::Atom(_)));
    (has_atom && (is(goal) || is(negation))).then(|| is(goal))
}
