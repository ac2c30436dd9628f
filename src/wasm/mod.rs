//! The boundary with JavaScript. Values cross as plain objects, whose TypeScript types come from the Rust ones.

mod clock;

mod incremental;

pub use crate::link::read as link_fields;
use crate::session::{Entry, Event, Failure, RequestError, Session, Terms, UntracedSession};

use crate::{link, methods, read, session};
use clock::{now, work_for};
use serde::Serialize;
use serde_wasm_bindgen::from_value;
use wasm_bindgen::prelude::*;

/// No function returns a bare `JsValue`. The V8 of Node 20 and 22 inlines a call that does, and dies if it has to
/// deoptimise the caller meanwhile. A `Result` crosses as several values, and such a call is not inlined.
type Returned = Result<JsValue, JsValue>;

fn to_js(value: &impl Serialize) -> Returned {
    Ok(serde_wasm_bindgen::to_value(value)?)
}

fn to_thrown(error: RequestError) -> JsValue {
    to_js(&Failure::from(error)).unwrap_or_else(|thrown| thrown)
}

/// A panic would reach JavaScript as "unreachable", so its message is thrown instead. A trap that still says only that
/// is then a failed allocation, which does not come this way.
#[wasm_bindgen(start)]
fn report_panics() {
    std::panic::set_hook(Box::new(|panic| wasm_bindgen::throw_str(&panic.to_string())));
}

/// Every method's entry in the registry.
#[wasm_bindgen(unchecked_return_type = "Method[]")]
pub fn catalog() -> Returned {
    to_js(&methods::ALL)
}

/// A file's text. Throws a `Failure`.
#[wasm_bindgen]
pub fn decode(bytes: &[u8]) -> Result<String, JsValue> {
    read::decode(bytes).map(String::from).map_err(|error| to_thrown(RequestError::Input(error)))
}

/// For each token to colour: its start, its end and its kind.
#[wasm_bindgen]
pub fn highlight(text: &str) -> Vec<u32> {
    read::highlight(text)
}

/// The fields of a link's fragment.
#[wasm_bindgen(js_name = readLink, unchecked_return_type = "LinkFields")]
pub fn read_link(fragment: &str) -> Returned {
    to_js(&link::read(fragment))
}

/// What an attempt earns. Throws a `Failure`.
#[wasm_bindgen(unchecked_return_type = "Mark")]
pub fn mark(
    text: &str,
    #[wasm_bindgen(unchecked_param_type = "Terms")] terms: JsValue,
    #[wasm_bindgen(unchecked_param_type = "readonly object[]")] events: JsValue,
) -> Returned {
    let events: Vec<Event> = from_value(events)?;
    to_js(&session::mark(text, &from_value::<Terms>(terms)?, &events).map_err(to_thrown)?)
}

/// How many of an attempt's entries have brought progress. Throws a `Failure`.
#[wasm_bindgen(js_name = progressOf)]
pub fn progress_of(
    text: &str,
    #[wasm_bindgen(unchecked_param_type = "Terms")] terms: JsValue,
    #[wasm_bindgen(unchecked_param_type = "readonly object[]")] events: JsValue,
) -> Result<usize, JsValue> {
    let events: Vec<Event> = from_value(events)?;
    session::progress(text, &from_value(terms)?, &events).map_err(to_thrown)
}

/// The mark of an attempt that is nothing but Show me, at most so many times. Throws a `Failure`.
#[wasm_bindgen(js_name = shownAttempt, unchecked_return_type = "Mark")]
pub fn shown_attempt(
    text: &str,
    #[wasm_bindgen(unchecked_param_type = "Terms")] terms: JsValue,
    most: usize,
) -> Returned {
    to_js(&session::shown_attempt(text, &from_value(terms)?, most).map_err(to_thrown)?)
}

/// The run as a worked solution. Throws a `Failure`.
#[wasm_bindgen(unchecked_return_type = "Solution")]
pub fn solution(
    text: &str,
    #[wasm_bindgen(unchecked_param_type = "Setup")] setup: JsValue,
    is_full: bool,
) -> Returned {
    to_js(&session::solution(text, &from_value(setup)?, is_full).map_err(to_thrown)?)
}

/// A run whose steps can be looked at.
#[wasm_bindgen]
pub struct TracedRun(Session);

#[wasm_bindgen]
impl TracedRun {
    /// Throws a `Failure`.
    #[wasm_bindgen(constructor)]
    pub fn new(
        text: &str,
        #[wasm_bindgen(unchecked_param_type = "Setup")] setup: JsValue,
    ) -> Result<Self, JsValue> {
        Session::open(text, from_value(setup)?).map(TracedRun).map_err(to_thrown)
    }

    /// How the problem was read and converted.
    #[wasm_bindgen(unchecked_return_type = "Opening")]
    pub fn opening(&self) -> Returned {
        to_js(&self.0.opening())
    }

    /// Runs ahead for about this long.
    #[wasm_bindgen(unchecked_return_type = "Progress")]
    pub fn work(&mut self, milliseconds: f64) -> Returned {
        work_for(milliseconds, |effort| self.0.work(effort).then_some(()));
        to_js(&self.0.progress())
    }

    /// What to show at the step, or at the last one known so far.
    #[wasm_bindgen(unchecked_return_type = "Frame")]
    pub fn frame(
        &mut self,
        step: u32,
        #[wasm_bindgen(unchecked_param_type = "View")] view: JsValue,
    ) -> Returned {
        to_js(&self.0.frame(step, &from_value(view)?))
    }

    /// The figure alone, for laying out steps that are still to be shown.
    #[wasm_bindgen(unchecked_return_type = "Picture | undefined")]
    pub fn figure(
        &mut self,
        step: u32,
        #[wasm_bindgen(unchecked_param_type = "View")] view: JsValue,
    ) -> Returned {
        to_js(&self.0.figure(step, from_value(view)?))
    }

    /// Throws a `Failure`.
    pub fn export(
        &self,
        #[wasm_bindgen(unchecked_param_type = "TextFormat")] format: JsValue,
    ) -> Result<String, JsValue> {
        self.0.export(from_value(format)?).map_err(to_thrown)
    }

    /// What the values make of the problem: a `1`, a `0` or a `?` for each atom.
    #[wasm_bindgen(unchecked_return_type = "Trial")]
    pub fn trial(&self, values: &str) -> Returned {
        to_js(&self.0.trial(values))
    }

    /// The ids of the rules that the steps so far have applied, in order.
    #[wasm_bindgen(unchecked_return_type = "string[]")]
    pub fn rules(&mut self) -> Returned {
        to_js(&self.0.rules())
    }

    /// Why the move cannot follow `step`; nothing if it can.
    #[wasm_bindgen(unchecked_return_type = "Span[] | undefined")]
    pub fn refusal(&mut self, step: u32, id: &str) -> Returned {
        to_js(&self.0.refusal(step, id))
    }

    /// What a student's entry comes to, with step `from` on show.
    #[wasm_bindgen(unchecked_return_type = "Judgement")]
    pub fn judge(
        &mut self,
        from: u32,
        #[wasm_bindgen(unchecked_param_type = "Entry")] entry: JsValue,
    ) -> Returned {
        to_js(&self.0.judge(from, &from_value::<Entry>(entry)?))
    }

    /// Judges more rows of the last entry, for about this long.
    #[wasm_bindgen(js_name = checkOn, unchecked_return_type = "Checked")]
    pub fn check_on(&mut self, milliseconds: f64) -> Returned {
        let until = now() + milliseconds;
        to_js(&self.0.check_on(&|| now() < until))
    }

    /// Gives up the last entry. The text is its rows that have not been accepted, if it had any.
    #[wasm_bindgen(js_name = stopChecking)]
    pub fn stop_checking(&mut self) -> Option<String> {
        self.0.stop_checking()
    }

    /// The nearest step that fits the query.
    pub fn find(
        &mut self,
        from: u32,
        #[wasm_bindgen(unchecked_param_type = "Query")] query: JsValue,
    ) -> Result<Option<u32>, JsValue> {
        Ok(self.0.find(from, &from_value(query)?))
    }

    /// The step that a click on the move would make.
    #[wasm_bindgen(js_name = stepForMove)]
    pub fn step_for_move(&mut self, shown: u32, id: &str) -> Option<u32> {
        self.0.step_for_move(shown, id)
    }
}

/// A run for the answer alone.
#[wasm_bindgen]
pub struct UntracedRun(UntracedSession);

#[wasm_bindgen]
impl UntracedRun {
    /// Throws a `Failure`.
    #[wasm_bindgen(constructor)]
    pub fn new(
        text: &str,
        #[wasm_bindgen(unchecked_param_type = "Setup")] setup: JsValue,
        proof: bool,
    ) -> Result<Self, JsValue> {
        UntracedSession::open(text, from_value(setup)?, proof).map(UntracedRun).map_err(to_thrown)
    }

    /// Solves for about this long.
    #[wasm_bindgen(unchecked_return_type = "UntracedProgress")]
    pub fn work(&mut self, milliseconds: f64) -> Returned {
        work_for(milliseconds, |effort| self.0.work(effort).then_some(()));
        to_js(&self.0.progress())
    }

    /// The result, once there is a verdict.
    #[wasm_bindgen(unchecked_return_type = "Solved | undefined")]
    pub fn solved(&self) -> Returned {
        to_js(&self.0.solved())
    }

    /// The DRAT text, if the run has ended with a clausal proof.
    pub fn proof(&self) -> Option<String> {
        self.0.proof()
    }
}
