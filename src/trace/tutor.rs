//! What a method adds for practice: its questions, and the reading of the steps that a student writes.

use super::Coach;
use crate::logic::Lit;
use crate::scene::{Exercise, View};
use crate::writing::{Line, Objection, Reader, Row};
use std::fmt::Display;
use std::rc::Rc;

/// What a phrase that is not wrong comes to.
#[derive(Debug, PartialEq)]
pub enum Written {
    /// The move with this id. It is judged like one that was clicked.
    Move(String),
    /// The step that is due anyway.
    Due,
    /// The phrase builds on a step that it does not state: this move, or else the step that is due. It is read again after that.
    Implied(Option<String>),
    /// A right part of the step, with the selection that now stands for all parts so far.
    Part(String),
    /// The phrase is true, but adds nothing. The sentence says why.
    Known(String),
    /// The same, but later lines rest on it, as on the heading of a table.
    Noted(String),
    /// The method finds no step in it.
    Prose,
}

impl Written {
    /// The move, to be judged.
    pub fn making(attempt: impl Display) -> Result<Written, Objection> {
        Ok(Written::Move(attempt.to_string()))
    }

    /// The move, which goes without saying.
    pub fn implying(attempt: impl Display) -> Result<Written, Objection> {
        Ok(Written::Implied(Some(attempt.to_string())))
    }

    /// What is true and adds nothing, with the reason.
    pub fn known(remark: impl Into<String>) -> Result<Written, Objection> {
        Ok(Written::Known(remark.into()))
    }
}

/// What a phrase comes to after the last step, given what it would have come to before: no move is made any more.
pub fn reviewed<M: Coach>(machine: &M, read: Result<Written, Objection>) -> Result<Written, Objection> {
    match read? {
        Written::Move(id) | Written::Implied(Some(id)) => {
            match id.parse().map(|attempt| machine.judge(attempt)) {
                Ok(Err(refusal)) => Err(Objection::Wrong(machine.mistake(refusal))),
                _ => Written::known("That is right."),
            }
        }
        Written::Prose => Ok(Written::Prose),
        _ => Written::known("That is right."),
    }
}

/// What the latest step has done towards the end of the run. Marks depend on it, so it must not change.
pub enum Headway {
    /// It was work that the method needs.
    Made,
    /// It has added nothing.
    Idle,
    /// The end is about so many moves away. Only a step to a new low has brought progress.
    Distance(u32),
    /// This is the last clause. Whether it was needed shows only at the end.
    Resolvent { clause: Rc<[Lit]>, is_new: bool },
}

/// The part of a method that sets exercises. Only `review` and `rows` are called once there is an outcome.
pub trait Tutor {
    /// What the student is asked here. With nothing to ask, the step is taken for them.
    fn exercise(&self, view: &View) -> Option<Exercise>;

    /// Reads the line's next phrase. Called only where there is an exercise.
    fn read(&self, line: &Line) -> Result<Written, Objection>;

    /// The same, after the last step: the phrase may be known or wrong.
    fn review(&self, line: &Line) -> Result<Written, Objection> {
        line.whole();
        Ok(Written::Prose)
    }

    /// Whether a set of literals after the last step is a model. Elsewhere it is a clause, or a branch.
    fn ends_with_valuation(&self) -> bool {
        false
    }

    /// What the answer comes to where the next step is not the last, if it is not simply too early.
    fn read_answer(&self, _line: &Line, _has_model: bool) -> Option<Result<Written, Objection>> {
        None
    }

    /// The values of the atoms in each row of a table that the text names.
    fn rows(&self, _text: &str, _reader: Reader) -> Vec<Vec<Lit>> {
        Vec::new()
    }

    /// The heading that the layout of these rows shows, if they have none and need one.
    fn heading(&self, _rows: &dyn Fn() -> Vec<Row>, _reader: Reader) -> Option<String> {
        None
    }

    /// What "Show me" does, after these parts of the step.
    fn shown(&self, _selection: Option<&str>, _is_strict: bool) -> Written {
        Written::Due
    }

    /// Why the legal move with this id is not the one that the course's own order takes here.
    fn departure(&self, _id: &str) -> Option<String> {
        None
    }

    /// Whether the move says what its step comes to, as one that can be clicked does. One that only names a place, such
    /// as a row of a table, leaves the work to the method, and is marked as shown.
    fn states_step(&self, _id: &str) -> bool {
        true
    }

    /// Whether a move can be the run's last step. Finding out for each move costs a copy of the run.
    fn may_end_by_move(&self) -> bool {
        true
    }

    /// Only a method in which legal steps can go on without end need say.
    fn headway(&self) -> Headway {
        Headway::Made
    }
}
