//! A student's statement that the run is over, and of its answer.

use super::desk::Desk;
use super::models::{Named, all_are_named, models_in};
use super::turn::Turn;
use crate::logic::{Formulas, Node};
use crate::methods::equivalence::{Comparison, compare, under};
use crate::session::question::Question;
use crate::session::setup::Prepared;
use crate::trace::{Finding, Stepper, Written};
use crate::writing::{Form, Line, Objection, Piece, Role, Row, unreadable, wrong};

const SATISFIABLE: &str = "satisfiable sat consistent satisfied erfüllbar satisfacible satisfatível";
const UNSATISFIABLE: &str =
    "unsatisfiable unsat inconsistent contradictory unerfüllbar insatisfacible insatisfatível insatisfiable";
/// These are an answer only with values, or denied.
pub const MODELS: &str =
    "model models counter-example counterexample countermodel counter-model modell modelo";
const VALID: &str =
    "valid tautology follows follow equivalent entailed allgemeingültig gültig tautologie válida válido";
const INVALID: &str = "invalid falsifiable contingent ungültig";
const DENYING: &str = "not no isn't doesn't cannot never neither nicht kein keine";
/// A sentence with one of these says what is to be shown, or speaks of a part of the run.
const INTENDING: &str =
    "show prove check whether if want test determine assume suppose branch case clause clauses";

/// What an answer says.
#[derive(Clone, Copy, PartialEq)]
enum Verdict {
    HasModel(bool),
    /// Of a question about satisfiability, where that is more than was asked: whether the formula is valid.
    IsValid(bool),
}

/// An answer in a row, perhaps with models.
pub struct Answer {
    /// The first of the row's pieces that belong to it.
    pub start: usize,
    verdict: Verdict,
    /// It gives values, and no word says what they are.
    is_bare: bool,
}

/// The run after the step, if that is its last.
pub fn ending(stepper: &dyn Stepper, step: u32, written: &Written) -> Option<Box<dyn Stepper>> {
    let mut after = stepper.fork();
    match written {
        Written::Move(id) => after.step_by(step + 1, id).ok()?,
        Written::Due => after.step(step + 1),
        _ => return None,
    };
    after.outcome().is_some().then_some(after)
}

/// Whether the run has ended with a model, or will with its next step.
fn ends_with_model(desk: &Desk) -> bool {
    let stepper = desk.walk.stepper.as_ref();
    let has_model =
        |run: &dyn Stepper| matches!(run.outcome().map(|it| &it.finding), Some(Finding::Model(_)));
    match (super::turn::turn(stepper), stepper.tutor()) {
        (Some(Turn { takes_answer: true, .. }), Some(tutor)) => {
            let last = tutor.shown(desk.selection.as_deref(), desk.is_strict);
            ending(stepper, desk.walk.step, &last).is_some_and(|run| has_model(run.as_ref()))
        }
        _ => false,
    }
}

impl Answer {
    /// Nothing if the row gives none.
    pub fn find(prepared: &Prepared, row: &Row, desk: &Desk) -> Result<Option<Answer>, Objection> {
        let asks_for_model = matches!(prepared.question, Question::Satisfiable | Question::Models);
        let has_math = |pieces: &[Piece]| pieces.iter().any(Piece::is_math);
        let is_short = row.word_count() <= 2;
        let mut found: Vec<(usize, bool, bool)> = Vec::new();
        for (at, piece) in
            row.pieces.iter().enumerate().filter(|(_, it)| it.form == Form::Word && !it.is_aside)
        {
            let (before, after) = (&row.pieces[..at], &row.pieces[at + 1..]);
            let near = before.iter().rev().take(3).take_while(|it| it.form == Form::Word);
            let is_denied = near.into_iter().any(|word| row.is_word(word, DENYING));
            let is = |list: &str| row.is_word(piece, list);
            let leads_on =
                after.first().is_some_and(|next| next.is_math() || row.is_word(next, "that from to by"));
            let has_values =
                has_math(&row.pieces) || row.says("row") || after.iter().any(|it| it.form == Form::Name);
            let is_of_clause =
                is("satisfied") && (!has_math(after) || !leads_on || has_math(before) || at == 0);
            let is_of_goal = before.iter().any(|it| row.is_word(it, "goal conclusion"));
            match () {
                _ if is_of_clause || (is("satisfied") && before.iter().any(|it| it.form == Form::Number)) => {
                }
                _ if is(SATISFIABLE) || is(UNSATISFIABLE) => {
                    found.push((at, is(SATISFIABLE) != is_denied, false))
                }
                _ if is(MODELS)
                    && (is_denied || has_values || row.says("has least") || row.pieces.len() == 1) =>
                {
                    found.push((at, !is_denied, false));
                }
                _ if (is("follows follow equivalent entailed")
                    && (leads_on || row.says("as"))
                    && !is_of_goal) => {}
                _ if is("tautology tautologie equivalent") && has_math(before) => {}
                _ if is(VALID) || is(INVALID) => found.push((at, is(INVALID) != is_denied, true)),
                _ if is("yes no") && row.word_count() == 1 && !has_math(&row.pieces) && after.len() < 2 => {
                    found.push((at, is("yes") == asks_for_model, false));
                }
                _ => {}
            }
        }
        // In "F is satisfiable but not valid", the question's own words count.
        let own =
            found.iter().find(|&&(.., is_of_validity)| is_of_validity != asks_for_model).or(found.first());
        let is_intent = row.says(INTENDING) && !row.says("so hence therefore thus since because empty");
        let Some(&(_, has_model, is_of_validity)) = own.filter(|_| !is_intent && !row.is_heading()) else {
            if is_short
                && row.says("done finished answer")
                && !has_math(&row.pieces)
                && !row.is_heading()
                && asks_answer(desk)
            {
                let [(with, _), (without, _)] = prepared.question.answers();
                return unreadable(format!("Say what the answer is: “{with}” or “{without}”."));
            }
            return Ok(Answer::of_bare_values(prepared, row, desk));
        };
        let verdict = if is_of_validity && asks_for_model {
            Verdict::IsValid(!has_model)
        } else {
            Verdict::HasModel(has_model)
        };
        let start = found[0].0;
        let values_come_first = row.is_word(&row.pieces[start], MODELS) && !has_math(&row.pieces[start..]);
        let start = if values_come_first && has_model && ends_with_model(desk) { 0 } else { start };
        Ok(Some(Answer { start, verdict, is_bare: false }))
    }

    /// Values alone state the answer too, where the run is about to end with a model.
    fn of_bare_values(prepared: &Prepared, row: &Row, desk: &Desk) -> Option<Answer> {
        let math: Vec<&Piece> = row.pieces.iter().filter(|piece| piece.is_math()).collect();
        let is_set = |piece: &&Piece| row.spelt(piece).starts_with('{');
        let are_values = match math[..] {
            [] => false,
            _ if math.iter().any(|piece| piece.role.get() != Role::Claim) => false,
            _ if prepared.wants_models_named => true,
            [only] => is_set(&only),
            _ => math.iter().all(|piece| matches!(piece.form, Form::Value(_))),
        };
        let models =
            (are_values && ends_with_model(desk)).then(|| models_in(prepared, row, 0, None).ok())??;
        // `{}` is also the set that is left once every clause is satisfied.
        let is_empty_set = models.iter().any(|model| model.lits.is_empty() && model.check(prepared).is_err());
        row.pieces.iter().for_each(|piece| piece.is_taken.set(false));
        (!is_empty_set).then_some(Answer { start: 0, verdict: Verdict::HasModel(true), is_bare: true })
    }

    /// The text under which a row that names models is kept, if its own does not say that it does.
    pub fn kept_text(&self, row: &Row) -> Option<String> {
        (self.is_bare || !row.says(MODELS)).then(|| format!("model {}", row.body().replace('\n', " ")))
    }

    /// What the answer comes to, with the run at a question or at its end.
    pub fn judge(
        &self,
        prepared: &Prepared,
        line: &Line,
        stepper: &dyn Stepper,
        step: u32,
        turn: Option<Turn>,
    ) -> Result<Written, Objection> {
        let (row, tutor) = (line.row, stepper.reviewer());
        let has_model = match self.verdict {
            Verdict::HasModel(has_model) => has_model,
            Verdict::IsValid(is_valid) => {
                check_validity(prepared, is_valid)?;
                if !is_valid && !row.says("contingent") {
                    return Written::known("That is so. Is it satisfiable?");
                }
                true
            }
        };
        let models = if has_model { models_in(prepared, row, self.start, tutor)? } else { Vec::new() };
        let lists = [SATISFIABLE, UNSATISFIABLE, MODELS, VALID, INVALID, DENYING, "yes least"];
        row.pieces
            .iter()
            .filter(|it| lists.iter().any(|list| row.is_word(it, list)))
            .for_each(|it| it.is_taken.set(true));
        let check_models = || models.iter().try_for_each(|model| model.check(prepared));
        let (Some(tutor), Some(turn)) = (tutor, turn) else {
            self.check(prepared, row, stepper, has_model, &models)?;
            return Written::known("That is right.");
        };
        let last = tutor.shown(line.selection, line.is_strict);
        let Some(ended) = turn.takes_answer.then(|| ending(stepper, step, &last)).flatten() else {
            check_models()?;
            return match tutor.read_answer(line, has_model) {
                _ if prepared.question == Question::Models && !models.is_empty() => {
                    Ok(Written::Noted("That is a model.".into()))
                }
                Some(written) => written.and_then(|written| legal(stepper, written)),
                None if turn.takes_answer => {
                    wrong("not-over", "The run is not over yet: there is still a step to take.")
                }
                None => unreadable("The answer comes last, and there is still a step to take."),
            };
        };
        self.check(prepared, row, ended.as_ref(), has_model, &models)?;
        let is_named = !(prepared.wants_models_named && has_model)
            || all_are_named(prepared, line.notebook, &models, tutor);
        match (is_named, models.is_empty()) {
            (true, _) => Ok(last),
            (false, true) => {
                Written::known("That is right. Now name every model, as in {p, ¬q} or p = 1, q = 0.")
            }
            (false, false) => Ok(Written::Noted("That is right, and there are more models to name.".into())),
        }
    }

    /// Holds the answer against a run that is over.
    fn check(
        &self,
        prepared: &Prepared,
        row: &Row,
        run: &dyn Stepper,
        has_model: bool,
        models: &[Named],
    ) -> Result<(), Objection> {
        let finding = run.outcome().map(|outcome| &outcome.finding);
        let (is_right, found) = match finding {
            Some(Finding::Model(_) | Finding::SomeModel) => {
                (has_model, "The run is over, but it has found a model.")
            }
            Some(Finding::NoModel | Finding::Refuted(_) | Finding::Proved(_)) => {
                (!has_model, "The run is over, but it has shown that there is no model.")
            }
            _ => match against_constant(prepared, false) {
                Comparison::Equivalent => (!has_model, "There is no model."),
                Comparison::Differ(..) => (has_model, "There is a model."),
                Comparison::TooHard => return unreadable("That answer is too hard to be checked."),
            },
        };
        if !is_right {
            let is_reduced = !matches!(prepared.question, Question::Satisfiable | Question::Models);
            let reduction = if is_reduced { prepared.question.reduction() } else { "" };
            return wrong("wrong-answer", format!("{found} {reduction}").trim_end());
        }
        models.iter().try_for_each(|model| model.check(prepared))?;
        let is_least = row.says("least minimal smallest") && prepared.method.abilities.finds_least_model;
        let spare = match (finding, models.first()) {
            (Some(Finding::Model(own)), Some(model)) if is_least => {
                model.lits.iter().find(|&&lit| lit.is_positive() && !own.is_true(lit))
            }
            _ => None,
        };
        spare.map_or(Ok(()), |&lit| {
            let name = prepared.task.problem.atoms.literal(lit);
            wrong("not-least", format!("That is a model, but not the least: nothing demands {name}."))
        })
    }
}

fn asks_answer(desk: &Desk) -> bool {
    super::turn::turn(desk.walk.stepper.as_ref()).is_some_and(|turn| turn.takes_answer)
}

fn legal(stepper: &dyn Stepper, written: Written) -> Result<Written, Objection> {
    let refusal = if let Written::Move(id) | Written::Implied(Some(id)) = &written {
        stepper.refusal(id)
    } else {
        None
    };
    refusal.map_or(Ok(written), |mistake| Err(Objection::Wrong(mistake)))
}

fn against_constant(prepared: &Prepared, value: bool) -> Comparison {
    let (problem, mut constant) = (&prepared.task.problem, Formulas::default());
    let ((formulas, root), only) = (problem.as_formula(), constant.add(Node::Constant(value)));
    compare([(&formulas, root), (&constant, only)], problem.atoms.count())
}

fn check_validity(prepared: &Prepared, is_valid: bool) -> Result<(), Objection> {
    match against_constant(prepared, true) {
        Comparison::TooHard => unreadable("That answer is too hard to be checked."),
        Comparison::Equivalent if !is_valid => wrong("wrong-answer", "It is true under all values."),
        Comparison::Differ(lits, _) if is_valid => {
            wrong("wrong-answer", format!("{}, it is false.", under(&lits, &prepared.task.problem.atoms)))
        }
        _ => Ok(()),
    }
}
