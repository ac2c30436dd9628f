//! The boundary with JavaScript. Values cross as plain objects, whose TypeScript types come from the Rust ones.

mod clock;

mod incremental;

pub use crate::link::read as link_fields;
use crate::session::{Entry, Failure, RequestError, Session, UntracedSession};

use crate::{link, methods, read, session};
use clock::work_for;
use serde::Serialize;
use serde_wasm_bindgen::from_value;
use wasm_bindgen::prelude::*;

fn to_js(value: &impl Serialize) -> JsValue {
    serde_wasm_bindgen::to_value(value).unwrap_throw()
}

fn to_thrown(error: RequestError) -> JsValue {
    to_js(&Failure::from(error))
}

/// A panic only reaches JavaScript as "unreachable", so its message goes to the console first.
#[wasm_bindgen(start)]
fn report_panics() {
    std::panic::set_hook(Box::new(|panic| web_sys::console::error_1(&panic.to_string().into())));
}

/// Every method's entry in the registry.
#[wasm_bindgen(unchecked_return_type = "Method[]")]
pub fn catalog() -> JsValue {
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
pub fn read_link(fragment: &str) -> JsValue {
    to_js(&link::read(fragment))
}

/// How far a student's entries hold. Throws a `Failure`.
#[wasm_bindgen(unchecked_return_type = "Replayed")]
pub fn replay(
    text: &str,
    #[wasm_bindgen(unchecked_param_type = "Setup")] setup: JsValue,
    start: u32,
    #[wasm_bindgen(unchecked_param_type = "[number, Entry][]")] entries: JsValue,
) -> Result<JsValue, JsValue> {
    Ok(to_js(&session::replay(text, &from_value(setup)?, start, from_value(entries)?).map_err(to_thrown)?))
}

/// The run as a worked solution. Throws a `Failure`.
#[wasm_bindgen(unchecked_return_type = "Solution")]
pub fn solution(
    text: &str,
    #[wasm_bindgen(unchecked_param_type = "Setup")] setup: JsValue,
    is_full: bool,
) -> Result<JsValue, JsValue> {
    Ok(to_js(&session::solution(text, &from_value(setup)?, is_full).map_err(to_thrown)?))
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
    pub fn opening(&self) -> JsValue {
        to_js(&self.0.opening())
    }

    /// Runs ahead for about this long.
    #[wasm_bindgen(unchecked_return_type = "Progress")]
    pub fn work(&mut self, milliseconds: f64) -> JsValue {
        work_for(milliseconds, |effort| self.0.work(effort).then_some(()));
        to_js(&self.0.progress())
    }

    /// What to show at the step, or at the last one known so far.
    #[wasm_bindgen(unchecked_return_type = "Frame")]
    pub fn frame(
        &mut self,
        step: u32,
        #[wasm_bindgen(unchecked_param_type = "View")] view: JsValue,
    ) -> Result<JsValue, JsValue> {
        Ok(to_js(&self.0.frame(step, &from_value(view)?)))
    }

    /// The figure alone, for laying out steps that are still to be shown.
    #[wasm_bindgen(unchecked_return_type = "Picture | undefined")]
    pub fn figure(
        &mut self,
        step: u32,
        #[wasm_bindgen(unchecked_param_type = "View")] view: JsValue,
    ) -> Result<JsValue, JsValue> {
        Ok(to_js(&self.0.figure(step, from_value(view)?)))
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
    pub fn trial(&self, values: &str) -> JsValue {
        to_js(&self.0.trial(values))
    }

    /// The rules that the steps so far have applied, in order.
    #[wasm_bindgen(unchecked_return_type = "string[]")]
    pub fn rules(&mut self) -> JsValue {
        to_js(&self.0.rules())
    }

    /// Why the move cannot follow `step`; nothing if it can.
    #[wasm_bindgen(unchecked_return_type = "Span[] | undefined")]
    pub fn refusal(&mut self, step: u32, id: &str) -> JsValue {
        to_js(&self.0.refusal(step, id))
    }

    /// What a student's entry comes to, with step `from` on show.
    #[wasm_bindgen(unchecked_return_type = "Judgement")]
    pub fn judge(
        &mut self,
        from: u32,
        #[wasm_bindgen(unchecked_param_type = "Entry")] entry: JsValue,
    ) -> Result<JsValue, JsValue> {
        Ok(to_js(&self.0.judge(from, &from_value::<Entry>(entry)?)))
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
    pub fn work(&mut self, milliseconds: f64) -> JsValue {
        work_for(milliseconds, |effort| self.0.work(effort).then_some(()));
        to_js(&self.0.progress())
    }

    /// The result, once there is a verdict.
    #[wasm_bindgen(unchecked_return_type = "Solved | undefined")]
    pub fn solved(&self) -> JsValue {
        to_js(&self.0.solved())
    }

    /// The DRAT text, if the run has ended with a clausal proof.
    pub fn proof(&self) -> Option<String> {
        self.0.proof()
    }
}
