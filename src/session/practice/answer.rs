//! A student's statement that the run is over, and of its answer.

use super::models::{Named, all_are_named, models_in};
use super::turn::{Position, Turn};
use super::verdicts::{Claim, MODELS, Verdict, verdicts_in};
use crate::logic::{Formulas, Node};
use crate::methods::equivalence::{Comparison, compare, under};
use crate::session::question::Question;
use crate::session::setup::Prepared;
use crate::trace::{Finding, Stepper, Tutor, Written};
use crate::writing::{Care, Form, GIVEN_WORDS, Line, Objection, Piece, Role, Row, number, unreadable, wrong};

/// An answer in a row, perhaps with models.
pub struct Answer {
    /// The first of the row's pieces that belong to it.
    pub start: usize,
    /// There is at least one.
    verdicts: Vec<Verdict>,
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

/// Whether the run has a model, if it is over or its next step is the answer.
fn last_finding(position: Position) -> Option<bool> {
    let stepper = position.stepper;
    let has_model = |run: &dyn Stepper| run.outcome().map(|it| matches!(it.finding, Finding::Model(_)));
    match (position.turn, stepper.tutor()) {
        (Some(Turn { takes_answer: true, .. }), Some(tutor)) => {
            let last = tutor.shown(position.selection, position.is_strict);
            has_model(ending(stepper, position.step, &last)?.as_ref())
        }
        _ => has_model(stepper),
    }
}

fn ends_with_model(position: Position) -> bool {
    position.turn.is_some() && last_finding(position) == Some(true)
}

/// Where all models are asked for, a number by itself may count them, or name a row of the table.
pub fn check_number_is_clear(prepared: &Prepared, row: &Row, position: Position) -> Result<(), Objection> {
    let number = row.body().parse::<u32>().ok().filter(|_| prepared.question == Question::Models);
    let has_rows = |tutor: &dyn Tutor| !tutor.rows("row 1", prepared.reader()).is_empty();
    match number.filter(|_| position.stepper.tutor().is_some_and(has_rows) && ends_with_model(position)) {
        // `10` may also be the values of a row.
        Some(number) if row.body().len() == 1 || row.body().contains(|c| c > '1') => {
            unreadable(format!("Do you mean “{number} models”, or “row {number}”?"))
        }
        _ => Ok(()),
    }
}

impl Answer {
    /// Nothing if the row gives none.
    pub fn find(prepared: &Prepared, row: &Row, position: Position) -> Result<Option<Answer>, Objection> {
        let verdicts = verdicts_in(prepared, row, &|| last_finding(position).is_some());
        let has_math = |pieces: &[Piece]| pieces.iter().any(Piece::is_math);
        let Some(first) = verdicts.first() else {
            let is_vague = row.word_count() <= 2
                && row.says("done finished answer")
                && !has_math(&row.pieces)
                && !row.is_heading();
            if is_vague && position.turn.is_some_and(|turn| turn.takes_answer) {
                let [(with, _), (without, _)] = prepared.question.answers();
                return unreadable(format!("Say what the answer is: “{with}” or “{without}”."));
            }
            return Ok(Answer::of_bare_values(prepared, row, position));
        };
        // `p = 1, q = 0 is a model`, or `Row 3 is one`.
        let values_come_first = row.is_word(&row.pieces[first.at], MODELS)
            && !has_math(&row.pieces[first.at..])
            && (has_math(&row.pieces) || row.pieces[..first.at].iter().any(|it| row.is_word(it, "row rows")));
        let is_bare =
            values_come_first && first.claim == Claim::HasModel(true) && last_finding(position) == Some(true);
        Ok(Some(Answer { start: if is_bare { 0 } else { first.start }, verdicts, is_bare }))
    }

    /// Values alone state the answer too, where the run is about to end with a model.
    fn of_bare_values(prepared: &Prepared, row: &Row, position: Position) -> Option<Answer> {
        let verdicts = vec![Verdict { claim: Claim::HasModel(true), start: 0, at: 0 }];
        let names_rows = |tutor: &dyn Tutor| !tutor.rows(row.body(), prepared.reader()).is_empty();
        if (prepared.wants_models_named || row.says("rows"))
            && ends_with_model(position)
            && position.stepper.tutor().is_some_and(names_rows)
        {
            return Some(Answer { start: 0, verdicts, is_bare: true });
        }
        let math: Vec<&Piece> = row.pieces.iter().filter(|piece| piece.is_math()).collect();
        // `{p, ¬q}`, `(p, q) = (1, 0)`, or a solver's `v 1 -2 0`.
        let is_set = |piece: &&Piece| {
            let (text, after) = (row.spelt(piece), row.text[piece.span.end..].trim_start());
            text.starts_with('{')
                || (text.contains(',')
                    && after.strip_prefix('=').is_some_and(|it| it.trim_start().starts_with('(')))
                || (row.body().starts_with("v ") && text.ends_with(" 0"))
        };
        let follows_answer = position.turn.is_none()
            && matches!(math[..], [only] if is_set(&only))
            && position.stepper.reviewer().is_some_and(Tutor::ends_with_valuation)
            && last_finding(position) == Some(true);
        let are_values = match math[..] {
            [] => false,
            _ if row.says(GIVEN_WORDS) || row.says("open closed") => false,
            _ if math.iter().any(|piece| piece.role.get() != Role::Claim) => false,
            _ if prepared.wants_models_named => true,
            [only] => is_set(&only),
            _ => math.iter().all(|piece| matches!(piece.form, Form::Value(_))),
        };
        let models = (are_values && (follows_answer || ends_with_model(position)))
            .then(|| models_in(prepared, row, 0, None).ok())??;
        // `{}` is also the set that is left once every clause is satisfied.
        let is_empty_set = models.iter().any(|model| model.lits.is_empty() && model.check(prepared).is_err());
        row.pieces.iter().for_each(|piece| piece.is_taken.set(false));
        (!is_empty_set).then_some(Answer { start: 0, verdicts, is_bare: true })
    }

    /// The text under which a row that names models is kept, if its own does not say that it does.
    pub fn kept_text(&self, prepared: &Prepared, row: &Row) -> Option<String> {
        (prepared.question == Question::Models && (self.is_bare || !row.says(MODELS)))
            .then(|| format!("model {}", row.body().replace('\n', " ")))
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
        let mut said = Vec::new();
        for verdict in &self.verdicts {
            row.pieces[verdict.at].is_taken.set(true);
            match verdict.claim {
                Claim::HasModel(has_model) => said.push(has_model),
                Claim::IsDerived(is_derived) => match stepper.outcome().map(|outcome| &outcome.finding) {
                    Some(Finding::Derived(_)) if is_derived => return Written::known("That is right."),
                    Some(Finding::Derived(_)) => {
                        return wrong("wrong-answer", "The clause has been derived.");
                    }
                    _ => said.push(!is_derived),
                },
                Claim::IsValid(is_valid) => {
                    check_validity(prepared, is_valid)?;
                    said.extend((is_valid || row.says("contingent")).then_some(true));
                }
            }
        }
        let Some(&has_model) = said.first() else { return Written::known("That is so. Is it satisfiable?") };
        if said.contains(&!has_model) && line.care == Care::Full {
            return wrong("wrong-answer", "That gives both answers.");
        }
        let first = if self.is_bare { 0 } else { self.verdicts[0].at };
        let models = if has_model { models_in(prepared, row, first, tutor)? } else { Vec::new() };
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
        let wants_all = prepared.question == Question::Models && models.is_empty();
        let is_counted =
            |pair: &[Piece]| number(row.spelt(&pair[0])).filter(|_| row.is_word(&pair[1], "model models"));
        let count =
            row.pieces.windows(2).find_map(|pair| is_counted(pair).inspect(|_| pair[0].is_taken.set(true)));
        if count.zip(run.outcome().and_then(|outcome| outcome.models.as_ref())).is_some_and(
            |(count, models)| (count > 1 || (wants_all && !row.says("least"))) && *models != count.into(),
        ) {
            return wrong("wrong-count", "That is not the number of models.");
        }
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
