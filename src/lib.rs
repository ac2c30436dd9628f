//! The methods of a propositional-logic course, as a library.
//!
//! ```
//! use satscope::{Verdict, solve};
//!
//! let solution = solve("rain -> wet, rain |= wet", None)?;
//! assert_eq!(solution.verdict, Verdict::Unsat);
//! assert_eq!(solution.holds, Some(true));
//!
//! let solution = solve("X & (Y | ~Z)", Some("obdd"))?;
//! assert_eq!(solution.models.as_deref(), Some("3"));
//! # Ok::<(), satscope::Error>(())
//! ```

#![warn(missing_docs)]

mod check;
mod inflate;
mod link;
mod logic;
mod methods;
mod read;
mod scene;
mod session;
#[cfg(test)]
mod testing;
mod trace;
// The page's own way into the engine, visible for its tests. It is not part of the public interface.
#[doc(hidden)]
pub mod wasm;
mod writing;

pub use session::Verdict;

use session::{RequestError, Setup, Solved, UntracedSession};

/// The answer to a problem.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Solution {
    /// Of the premises and the negated goal.
    pub verdict: Verdict,
    /// Whether an independent checker has passed the verdict. It has for every model.
    pub checked: bool,
    /// With a goal: whether it follows.
    pub holds: Option<bool>,
    /// When satisfiable: every atom of the input with its value, checked against the input.
    pub model: Option<Vec<(String, bool)>>,
    /// From methods that count: the exact number of models, in decimal.
    pub models: Option<String>,
    /// From `obdd`: the number of inner nodes.
    pub obdd_nodes: Option<usize>,
    /// How the input was read, and why the verdict is unknown.
    pub notes: Vec<String>,
}

/// Why a problem could not be taken on.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The input could not be read.
    #[error("line {line}, column {column}: {message}")]
    #[non_exhaustive]
    Input {
        /// The cause, and the likely repair.
        message: String,
        /// From 1.
        line: usize,
        /// From 1, in characters.
        column: usize,
    },
    /// There is no such method.
    #[error("{0}")]
    Setup(String),
}

/// Solves a problem, given as text or as a file's bytes, by the named method or else the fastest.
pub fn solve(input: impl AsRef<[u8]>, method: Option<&str>) -> Result<Solution, Error> {
    let setup =
        Setup { method: method.filter(|name| !name.is_empty()).map(String::from), ..Setup::default() };
    let opened = read::decode(input.as_ref())
        .map_err(RequestError::Input)
        .and_then(|text| UntracedSession::open(&text, setup, false));
    let solver = opened.map_err(|error| match error {
        RequestError::Input(read::ReadError { message, line, column, .. }) => {
            Error::Input { message, line, column }
        }
        other => Error::Setup(other.to_string()),
    })?;
    let solved = solver.finish();
    let model = solved.named_model();
    let Solved { verdict, checked, holds, models, obdd_nodes, notes, .. } = solved;
    Ok(Solution { verdict, checked, holds, model, models, obdd_nodes, notes })
}
