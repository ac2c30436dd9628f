//! Judges what a practising student clicks or writes. It changes no run: the page makes the moves that it names.

mod answer;
mod checking;
mod desk;
mod models;
mod prose;
mod restating;
mod turn;
mod verdicts;

pub use checking::{Checked, Checking};
pub use desk::{Desk, Entered, LastMove, Made};
pub use turn::stops_practice;
#[cfg(test)]
pub use turn::turn;

use super::Session;
use super::record::Event;
use super::walk::MOST_STEPS;
use crate::scene::{Button, Exercise, Span, View, spans};
use crate::trace::{Stepper, Timeline};
use crate::writing::{Objection, Source, unreadable};
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// The effort by which a run that is behind an entry goes on at a time.
const PORTION: u64 = 1000;

/// What the student has done, and under which rules. With neither `id` nor `text`, they have asked to be shown the step.
#[derive(Clone, Default, Deserialize, Tsify)]
#[serde(default)]
pub struct Entry {
    /// A move that was clicked.
    pub id: Option<String>,
    /// The lines that were written.
    pub text: Option<String>,
    /// The parts of the step so far.
    pub selection: Option<String>,
    /// The events that stand. A line may refer to what was written in them.
    #[tsify(type = "readonly object[]")]
    pub earlier: Vec<Event>,
    pub is_strict: bool,
    /// Propagation is left to the method.
    pub skips_units: bool,
}

/// What an entry comes to.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum Ruling {
    Move,
    Part,
    /// Right, but nothing new.
    Known,
    /// Nothing in it was judged.
    Prose,
    Unreadable,
    Mistake,
}

/// The ruling on a click, or on one row of what was written.
#[derive(Debug, Serialize, Tsify)]
pub struct Judgement {
    pub ruling: Ruling,
    /// The step that the entry follows. Of one that makes several, it is the step that the last follows.
    pub step: u32,
    /// The move that makes the next step, unless that is the default step.
    pub id: Option<String>,
    /// The steps that it has made before that.
    pub implied: Vec<Made>,
    /// After a part: the new selection.
    pub selection: Option<String>,
    /// It makes no progress, but is to be kept, since later lines may rest on it.
    pub is_aside: bool,
    /// Of a mistake.
    pub kind: Option<&'static str>,
    pub remark: Vec<Span>,
    /// The row as it was written. A heading that was only implied is empty.
    pub written: String,
    /// The row as the record is to keep it.
    pub text: String,
    /// What of the row was not judged.
    pub passed_over: Vec<String>,
}

impl Judgement {
    fn of(outcome: Result<Entered, Objection>, desk: &Desk, source: Option<&Source>) -> Judgement {
        let (ruling, kind, mut entered) = match outcome {
            Ok(entered) if entered.has_part => (Ruling::Part, None, entered),
            Ok(entered) if !entered.steps.is_empty() => (Ruling::Move, None, entered),
            Ok(entered) => (if entered.is_judged { Ruling::Known } else { Ruling::Prose }, None, entered),
            Err(Objection::Unreadable(remark)) => {
                (Ruling::Unreadable, None, Entered { remark, ..Entered::default() })
            }
            Err(Objection::Wrong(mistake)) => (
                Ruling::Mistake,
                Some(mistake.kind),
                Entered { remark: mistake.reason, ..Entered::default() },
            ),
        };
        let last = entered.steps.pop_if(|_| ruling == Ruling::Move);
        let Made { step, id } = last.unwrap_or(Made { step: desk.walk.step, id: None });
        let Source { written, text } = source.cloned().unwrap_or_default();
        Judgement {
            ruling,
            step,
            id,
            implied: entered.steps,
            selection: desk.selection.clone().filter(|_| ruling == Ruling::Part),
            is_aside: entered.is_aside,
            kind,
            remark: spans(&entered.remark),
            written,
            text: entered.kept_as.unwrap_or(text),
            passed_over: entered.passed_over,
        }
    }
}

impl Session {
    /// The method's question at the step, with the buttons for the answer if it may be stated.
    pub(super) fn exercise(&mut self, step: u32, view: &View) -> Option<Exercise> {
        let mut exercise = self.timeline.seek(step).tutor()?.exercise(view)?;
        if exercise.takes_answer && self.prepared.wants_models_named {
            exercise.prompt.extend(spans(" With the answer, name every model."));
        }
        if exercise.takes_answer {
            exercise
                .answers
                .extend(self.prepared.question.answers().map(|(answer, _)| Button::writing(answer)));
        }
        Some(exercise)
    }

    /// The first step from `from` on at which the run stops for the student. The run goes that far if it has not yet,
    /// or an entry would be judged at an earlier step than the one that it follows.
    fn next_stop(&mut self, from: u32, skips_units: bool) -> Option<u32> {
        let stops = |stepper: &dyn Stepper| stops_practice(stepper, skips_units);
        let may_go_on = |timeline: &Timeline| timeline.outcome().is_none() && timeline.len() < MOST_STEPS;
        while self.timeline.len() < from && may_go_on(&self.timeline) {
            self.timeline.explore(PORTION);
        }
        if self.timeline.len() < from && self.timeline.outcome().is_none() {
            return None;
        }
        let mut searched = from.min(self.timeline.len());
        if stops(self.timeline.seek(searched)) {
            return Some(searched);
        }
        loop {
            let found = self.timeline.next_where(searched, &stops);
            if found.is_some() || !may_go_on(&self.timeline) {
                return found;
            }
            searched = self.timeline.len();
            self.timeline.explore(PORTION);
        }
    }

    /// A copy of the run at the first question from step `from` on, and whether there is one within reach.
    fn desk(&mut self, from: u32, entry: &Entry) -> (Desk, bool) {
        let stop = self.next_stop(from, entry.skips_units);
        let step = stop.unwrap_or(from);
        let mut desk = Desk::new(self.timeline.seek(step).fork(), step, entry.is_strict);
        desk.selection = entry.selection.clone();
        desk.skips_units_until = if entry.skips_units { u32::MAX } else { 0 };
        (desk, stop.is_some())
    }

    /// Judges an entry that follows step `from`. Of several rows, that is the first; `check_on` gives the others.
    pub fn judge(&mut self, from: u32, entry: &Entry) -> Judgement {
        let (mut desk, is_in_reach) = self.desk(from, entry);
        self.checking = None;
        let outcome = match (&entry.id, &entry.text) {
            _ if !is_in_reach => unreadable("The method is still taking its own steps."),
            (Some(id), _) => desk.enter_move(id),
            (None, None) => desk.enter_shown(),
            (None, Some(text)) if text.trim().is_empty() => Ok(Entered::default()),
            (None, Some(_)) => {
                let checking = self.checking.insert(Checking::new(&self.prepared, desk, entry));
                return checking.next(&self.prepared).expect("a text that is not blank has a row");
            }
        };
        Judgement::of(outcome, &desk, None)
    }

    /// Judges more rows of the last entry, for as long as there is time.
    pub fn check_on(&mut self, has_time: &dyn Fn() -> bool) -> Checked {
        let Some(checking) = &mut self.checking else {
            return Checked { is_over: true, ..Checked::default() };
        };
        let mut lines = Vec::new();
        while let Some(judgement) = has_time().then(|| checking.next(&self.prepared)).flatten() {
            lines.push(judgement);
        }
        checking.report(lines)
    }

    /// Gives up the last entry. The text is its rows that have not been accepted, if it had any.
    pub fn stop_checking(&mut self) -> Option<String> {
        self.checking.take().map(|checking| checking.rest())
    }
}
