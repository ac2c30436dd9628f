//! Turns the page's slices of time into the engine's portions of effort.

use wasm_bindgen::prelude::*;

/// The effort between two looks at the clock: about a millisecond.
const PORTION: u64 = 30_000;

#[wasm_bindgen]
extern "C" {
    /// Pages, workers and Node all have this global.
    #[wasm_bindgen(thread_local_v2, js_name = performance)]
    static PERFORMANCE: web_sys::Performance;
}

/// In milliseconds.
pub fn now() -> f64 {
    PERFORMANCE.with(web_sys::Performance::now)
}

/// Hands `work` portions of effort until it has a result or the time is up.
pub fn work_for<T>(milliseconds: f64, mut work: impl FnMut(u64) -> Option<T>) -> Option<T> {
    let deadline = now() + milliseconds;
    loop {
        let result = work(PORTION);
        if result.is_some() || now() >= deadline {
            return result;
        }
    }
}
