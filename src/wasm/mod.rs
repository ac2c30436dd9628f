//! The boundary with JavaScript. Values cross as plain objects, whose TypeScript types come from the Rust ones.

mod clock;

mod incremental;

use crate::session::{Failure, Session, UntracedSession};
use crate::{link, methods, read};
use clock::work_for;
use serde::Serialize;
use serde_wasm_bindgen::from_value;
use wasm_bindgen::prelude::*;

fn to_js(value: &impl Serialize) -> JsValue {
    serde_wasm_bindgen::to_value(value).unwrap_throw()
}

/// A panic only reaches JavaScript as "unreachable", so its message goes to the console first.
#[wasm_bindgen(start)]
fn report_panics() {
    std::panic::set_hook(Box::new(|panic| web_sys::console::error_1(&panic.to_string().into())));
}

#[wasm_bindgen(unchecked_return_type = "Method[]")]
pub fn catalog() -> JsValue {
    to_js(&methods::ALL)
}

/// A file's text. Throws a `Failure`.
#[wasm_bindgen]
pub fn decode(bytes: &[u8]) -> Result<String, JsValue> {
    read::decode(bytes).map(String::from).map_err(|error| to_js(&Failure::Input(error)))
}

#[wasm_bindgen]
pub fn highlight(text: &str) -> Vec<u32> {
    read::highlight(text)
}

/// What is wrong with the link, if anything, and then each field's name and value.
#[wasm_bindgen(js_name = readLink)]
pub fn read_link(fragment: &str) -> Vec<String> {
    let link = link::read(fragment);
    [link.complaint.into()]
        .into_iter()
        .chain(link.fields.into_iter().flat_map(|(name, value)| [name, value]))
        .collect()
}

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
        Session::open(text, from_value(setup)?).map(TracedRun).map_err(|failure| to_js(&failure))
    }

    #[wasm_bindgen(unchecked_return_type = "Opening")]
    pub fn opening(&self) -> JsValue {
        to_js(&self.0.opening())
    }

    #[wasm_bindgen(unchecked_return_type = "Progress")]
    pub fn work(&mut self, milliseconds: f64) -> JsValue {
        work_for(milliseconds, |effort| self.0.work(effort).then_some(()));
        to_js(&self.0.progress())
    }

    #[wasm_bindgen(unchecked_return_type = "Frame")]
    pub fn frame(
        &mut self,
        step: u32,
        #[wasm_bindgen(unchecked_param_type = "View")] view: JsValue,
    ) -> Result<JsValue, JsValue> {
        Ok(to_js(&self.0.frame(step, &from_value(view)?)))
    }

    /// Throws a `Failure`.
    pub fn export(&self, format: &str) -> Result<String, JsValue> {
        self.0.export(format).map_err(|message| to_js(&Failure::Setup { message: message.into() }))
    }

    #[wasm_bindgen(unchecked_return_type = "Span[] | undefined")]
    pub fn refusal(&mut self, step: u32, id: &str) -> JsValue {
        to_js(&self.0.refusal(step, id))
    }

    pub fn find(&mut self, from: u32, mark: &str, forwards: bool) -> Option<u32> {
        self.0.find(from, mark, forwards)
    }

    #[wasm_bindgen(js_name = stepForMove)]
    pub fn step_for_move(&mut self, shown: u32, id: &str) -> Option<u32> {
        self.0.step_for_move(shown, id)
    }
}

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
        UntracedSession::open(text, from_value(setup)?, proof)
            .map(UntracedRun)
            .map_err(|failure| to_js(&failure))
    }

    #[wasm_bindgen(unchecked_return_type = "Headway")]
    pub fn work(&mut self, milliseconds: f64) -> JsValue {
        work_for(milliseconds, |effort| self.0.work(effort).then_some(()));
        to_js(&self.0.progress())
    }

    #[wasm_bindgen(unchecked_return_type = "Solved | undefined")]
    pub fn solved(&self) -> JsValue {
        to_js(&self.0.solved())
    }

    pub fn proof(&self) -> Option<String> {
        self.0.proof()
    }
}
