//! One entry, judged on a run that moves on with it. The page and the mark both go through here.
//!
//! Invariant: a line is taken whole or not at all. After an objection the run is where it was.

use super::answer::{Answer, check_number_is_clear, ending};
use super::prose::is_prose;
use super::restating;
use super::turn::{Position, Turn, turn};
use crate::session::setup::Prepared;
use crate::session::walk::Walk;
use crate::trace::{Stepper, Tutor, Written};
use crate::writing::{Care, Line, Notebook, Objection, Row, unreadable, wrong};
use serde::Serialize;
use tsify::Tsify;

/// In characters. It bounds the work of reading a line and of naming its laws.
const LONGEST_LINE: usize = 4000;

/// A step that an entry has made.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
pub struct Made {
    /// The step that it follows.
    pub step: u32,
    /// The move, unless that is the default step.
    pub id: Option<String>,
}

/// What an entry that holds has done.
#[derive(Default)]
pub struct Entered {
    pub steps: Vec<Made>,
    /// After those it has given a part of a step.
    pub has_part: bool,
    /// Something in it was judged.
    pub is_judged: bool,
    /// It has made no progress, but later lines may rest on it.
    pub is_aside: bool,
    /// The text to keep, where that is not the line as it was written.
    pub kept_as: Option<String>,
    pub remark: String,
    pub passed_over: Vec<String>,
}

/// What a record says of a line's last move. The line is left after that.
#[derive(Clone, Copy)]
pub struct LastMove<'a> {
    /// It follows this step or a later one.
    pub step: u32,
    /// A reading that comes to another move is not the one that the page had.
    pub id: Option<&'a str>,
}

impl LastMove<'_> {
    pub const UNKNOWN: Self = LastMove { step: u32::MAX, id: None };
}

/// A run, with all that a student has written towards its next step.
pub struct Desk {
    pub walk: Walk<'static>,
    pub selection: Option<String>,
    pub notebook: Notebook,
    pub is_strict: bool,
    /// Propagation before this step is left to the method.
    pub skips_units_until: u32,
    /// The question that was last come to, with its step. Finding one may cost a copy of the run.
    asked: Option<(u32, Turn)>,
    /// Where the run was before the line's first step.
    way_back: Option<(Box<dyn Stepper>, u32)>,
}

/// The text as a row.
pub fn row_of(prepared: &Prepared, text: &str, aligns: bool) -> Result<Row, Objection> {
    if text.chars().count() > LONGEST_LINE {
        return unreadable("A step has at most 4,000 characters.");
    }
    Row::read(text, prepared.atom_names(), aligns).or_else(unreadable)
}

impl Desk {
    /// At this step of a run, with nothing written yet.
    pub fn new(stepper: Box<dyn Stepper>, step: u32, is_strict: bool) -> Self {
        let walk = Walk { stepper, step, choices: &[] };
        Desk {
            walk,
            selection: None,
            notebook: Notebook::default(),
            is_strict,
            skips_units_until: 0,
            asked: None,
            way_back: None,
        }
    }

    /// A copy that can go on by itself.
    pub fn fork(&self) -> Self {
        Desk {
            selection: self.selection.clone(),
            notebook: self.notebook.clone(),
            skips_units_until: self.skips_units_until,
            ..Desk::new(self.walk.stepper.fork(), self.walk.step, self.is_strict)
        }
    }

    /// Takes the steps that ask nothing, or that are left to the method. Nothing if the run is over then.
    pub fn go_to_question(&mut self) -> Option<Turn> {
        loop {
            let skips_units = self.walk.step < self.skips_units_until;
            let asked = self.turn().or_else(|| turn(self.walk.stepper.as_ref()));
            self.asked = asked.map(|turn| (self.walk.step, turn));
            let asked = asked.filter(|turn| !(skips_units && turn.is_unit));
            if asked.is_some() || !self.walk.advance(None) {
                return asked;
            }
        }
    }

    /// The question that the run has been taken to.
    fn turn(&self) -> Option<Turn> {
        self.asked.filter(|&(step, _)| step == self.walk.step).map(|(_, turn)| turn)
    }

    /// Notes a line that stands, without judging it again.
    pub fn note(&mut self, prepared: &Prepared, text: &str, is_aside: bool) {
        if let Ok(row) = row_of(prepared, text, true) {
            self.notebook.add(row, is_aside);
        }
    }

    fn tutor_at_question(&mut self) -> Result<(&dyn Tutor, Turn), Objection> {
        let turn = self.go_to_question();
        self.walk.stepper.tutor().zip(turn).map_or(unreadable("The exercise was finished before this."), Ok)
    }

    /// Makes the move that was clicked.
    pub fn enter_move(&mut self, id: &str) -> Result<Entered, Objection> {
        let (mut entered, (_, turn)) = (Entered::default(), self.tutor_at_question()?);
        let written = self.checked(Written::Move(id.into()), turn)?;
        self.apply(written, &mut entered);
        Ok(entered)
    }

    /// Takes the step that "Show me" takes.
    pub fn enter_shown(&mut self) -> Result<Entered, Objection> {
        let mut entered = Entered::default();
        loop {
            let (selection, is_strict) = (self.selection.clone(), self.is_strict);
            let written = self.tutor_at_question()?.0.shown(selection.as_deref(), is_strict);
            let is_last = !matches!(written, Written::Implied(_));
            self.apply(written, &mut entered);
            if is_last {
                return Ok(entered);
            }
        }
    }

    /// Judges the line, and makes its steps.
    pub fn enter_line(
        &mut self,
        prepared: &Prepared,
        text: &str,
        care: Care,
        last: LastMove,
    ) -> Result<Entered, Objection> {
        let aligns = care == Care::Full || !text.contains('&') || text.contains("\\equiv");
        let (row, selection) = (row_of(prepared, text, aligns)?, self.selection.clone());
        self.go_to_question();
        let mut entered = Entered::default();
        let outcome = self.read_row(prepared, &row, care, last, &mut entered);
        let way_back = self.way_back.take();
        if let Err(objection) = outcome {
            if let Some(position) = way_back {
                (self.walk.stepper, self.walk.step) = position;
                self.asked = None;
            }
            self.selection = selection;
            let remark = restating::excused(prepared, &row, objection)?;
            entered = Entered {
                is_judged: remark.is_some(),
                remark: remark.unwrap_or_default().into(),
                ..Entered::default()
            };
        } else {
            entered.passed_over = row.passed_over();
        }
        if !entered.steps.is_empty() && !entered.has_part {
            self.selection = None;
        }
        let has_label = row.label.is_some() || row.inner_rows().next().is_some();
        let is_referred_to = entered.is_aside || row.is_column_heading() || (has_label && entered.is_judged);
        entered.is_aside = is_referred_to
            && entered.steps.is_empty()
            && !entered.has_part
            && self.walk.stepper.outcome().is_none();
        match &entered.kept_as {
            Some(text) => self.note(prepared, text, entered.is_aside),
            None if entered.is_judged || entered.is_aside => self.notebook.add(row, entered.is_aside),
            None => {}
        }
        Ok(entered)
    }

    fn read_row(
        &mut self,
        prepared: &Prepared,
        row: &Row,
        care: Care,
        last: LastMove,
        entered: &mut Entered,
    ) -> Result<(), Objection> {
        let position = Position {
            stepper: self.walk.stepper.as_ref(),
            step: self.walk.step,
            turn: self.turn(),
            selection: self.selection.as_deref(),
            is_strict: self.is_strict,
        };
        if care == Care::Full {
            check_number_is_clear(prepared, row, position)?;
        }
        let mut answer = Answer::find(prepared, row, position)?;
        let end = answer.as_ref().map_or(row.pieces.len(), |answer| answer.start);
        while !row.is_done_up_to(end) || answer.is_some() {
            let turn = self.go_to_question();
            let (selection, stepper) = (self.selection.clone(), self.walk.stepper.as_ref());
            let line = Line::new(row, &self.notebook, prepared.settled).under(
                selection.as_deref(),
                self.is_strict,
                care,
                end,
            );
            let written = match answer.take_if(|_| row.is_done_up_to(end)) {
                Some(stated) => {
                    let written = stated.judge(prepared, &line, stepper, self.walk.step, turn)?;
                    entered.kept_as = matches!(written, Written::Noted(_))
                        .then(|| stated.kept_text(prepared, row))
                        .flatten();
                    // The answer may be a move, as "saturated" is, or come after one that goes without saying.
                    answer = matches!(written, Written::Implied(_)).then_some(stated);
                    written
                }
                None => self.read_phrase(&line, turn)?,
            };
            let is_step = matches!(written, Written::Move(_) | Written::Due | Written::Implied(_));
            if is_step && self.way_back.is_none() && (answer.is_some() || !row.is_done_up_to(end)) {
                self.way_back = Some((stepper.fork(), self.walk.step));
            }
            // The first release read only the first claim of a line, and its records go on from there.
            let is_last = matches!(written, Written::Move(_) | Written::Due) && self.walk.step >= last.step;
            if matches!((&written, last.id), (Written::Move(own), Some(id)) if is_last && own != id) {
                return unreadable("That is not the move that was recorded.");
            }
            self.apply(written, entered);
            if is_last {
                break;
            }
        }
        Ok(())
    }

    /// Has the method read the next phrase, and sees to it that nothing of that is left.
    fn read_phrase(&self, line: &Line, turn: Option<Turn>) -> Result<Written, Objection> {
        line.cast_columns();
        let read = match (self.walk.stepper.reviewer(), turn) {
            (Some(tutor), Some(turn)) => tutor.read(line).and_then(|written| self.checked(written, turn)),
            (Some(tutor), None) => tutor.review(line),
            (None, _) => return unreadable("The exercise was finished before this line."),
        };
        if is_prose(line, &read) {
            line.pass_over_rest();
            return Ok(Written::Prose);
        }
        let written = read?;
        match written {
            Written::Implied(_) => line.again(),
            Written::Move(_) | Written::Due if line.repeats_phrase() => {}
            _ if line.repeats_phrase() => return unreadable("Write one step a line here."),
            _ => line.finish_phrase()?,
        }
        Ok(written)
    }

    /// Holds a move against the rules. The last step is not made until the answer is given.
    fn checked(&self, written: Written, turn: Turn) -> Result<Written, Objection> {
        let (Written::Move(id) | Written::Implied(Some(id))) = &written else { return Ok(written) };
        let stepper = self.walk.stepper.as_ref();
        if let Some(mistake) = stepper.refusal(id) {
            return Err(Objection::Wrong(mistake));
        }
        if let Some(departure) =
            stepper.tutor().filter(|_| self.is_strict).and_then(|tutor| tutor.departure(id))
        {
            return wrong(
                "out-of-order",
                format!("That is legal, but the course's order is asked for. {departure}"),
            );
        }
        let may_end = turn.takes_answer && stepper.tutor().is_some_and(|tutor| tutor.may_end_by_move());
        if may_end && ending(stepper, self.walk.step, &written).is_some() {
            return Written::known("That is right, and it ends the run. What is the answer?");
        }
        Ok(written)
    }

    fn apply(&mut self, written: Written, entered: &mut Entered) {
        entered.is_judged |= written != Written::Prose;
        self.selection.take_if(|_| matches!(written, Written::Move(_) | Written::Due));
        match written {
            Written::Implied(id) => self.take_step(id, entered),
            Written::Move(id) => self.take_step(Some(id), entered),
            Written::Due => self.take_step(None, entered),
            Written::Part(parts) => (self.selection, entered.has_part) = (Some(parts), true),
            Written::Noted(remark) => (entered.remark, entered.is_aside) = (remark, true),
            Written::Known(remark) => entered.remark = remark,
            Written::Prose => {}
        }
    }

    fn take_step(&mut self, id: Option<String>, entered: &mut Entered) {
        let step = self.walk.step;
        self.walk.advance(id.as_deref());
        entered.steps.push(Made { step, id });
        (entered.has_part, entered.remark) = (false, String::new());
    }
}
