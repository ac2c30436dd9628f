//! Whether a step asks the student anything.

use crate::scene::View;
use crate::trace::Stepper;

/// What judging needs to know of a question.
#[derive(Clone, Copy, Default)]
pub struct Turn {
    pub is_unit: bool,
    pub takes_answer: bool,
}

/// Where a student stands in a run.
#[derive(Clone, Copy)]
pub struct Position<'a> {
    pub stepper: &'a dyn Stepper,
    pub step: u32,
    /// Nothing once the run is over.
    pub turn: Option<Turn>,
    pub selection: Option<&'a str>,
    pub is_strict: bool,
}

/// Nothing if the student is not asked for the next step.
pub fn turn(stepper: &dyn Stepper) -> Option<Turn> {
    let exercise = stepper.tutor()?.exercise(&View { is_for_judge: true, ..View::default() })?;
    Some(Turn { is_unit: exercise.is_unit, takes_answer: exercise.takes_answer })
}

/// Whether the student is asked for the next step, or there is none.
pub fn stops_practice(stepper: &dyn Stepper, skips_units: bool) -> bool {
    stepper.outcome().is_some() || turn(stepper).is_some_and(|turn| !(skips_units && turn.is_unit))
}
