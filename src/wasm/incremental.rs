use super::clock::work_for;
use super::{to_js, to_thrown};
use crate::session::Incremental;
use serde_wasm_bindgen::from_value;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct IncrementalRun(Incremental);

#[wasm_bindgen]
impl IncrementalRun {
    pub fn create() -> Self {
        IncrementalRun(Incremental::new())
    }

    /// Throws a `Failure`.
    #[wasm_bindgen(unchecked_return_type = "string[]")]
    pub fn add(&mut self, text: &str) -> Result<JsValue, JsValue> {
        self.0.add(text).map(|notes| to_js(&notes)).map_err(to_thrown)
    }

    pub fn begin(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "[string, boolean][]")] assumptions: JsValue,
    ) -> Result<(), JsValue> {
        self.0.begin(from_value(assumptions)?).map_err(to_thrown)
    }

    #[wasm_bindgen(unchecked_return_type = "[Solved, string[]] | undefined")]
    pub fn work(&mut self, milliseconds: f64) -> JsValue {
        to_js(&work_for(milliseconds, |effort| self.0.work(effort)))
    }
}
