//! What can be wrong with a request, and its form at the boundary.

use crate::read::ReadError;
use serde::Serialize;
use tsify::Tsify;

/// Why a request cannot be met.
#[derive(Debug, thiserror::Error)]
pub enum RequestError {
    #[error("{}", .0.message)]
    Input(ReadError),
    /// A method, a question, a notation or an option's value.
    #[error("There is no {what} “{given}”. Use one of: {}.", known.join(", "))]
    Unknown { what: String, given: String, known: Vec<&'static str> },
    #[error("To ask what follows, type formulas, and put ⊨ or |= before the goal.")]
    NoGoal,
    #[error("To ask whether two formulas are equivalent, type exactly two, one a line.")]
    NotTwoFormulas,
    #[error("“{0}” is not the name of an atom. To assume that a is false, write {{ a: false }}.")]
    NotAnAtom(String),
    #[error("A truth table is exported for at most 16 atoms.")]
    TableTooLarge,
    #[error("Written out as formulas, this problem is longer than the limit of 16 MB.")]
    FormulasTooLong,
    #[error("This run has no clausal proof of the problem's own clauses, so there is none to write as DRAT.")]
    NoClausalProof,
    #[error("Only a finished run of the method dnnf can be written as .nnf.")]
    NoNnf,
}

/// The value that has this name among the `known` ones. `what` is their kind, for the error.
pub fn look_up<T: Copy>(what: &str, name: &str, known: &[(&'static str, T)]) -> Result<T, RequestError> {
    match known.iter().find(|(own, _)| *own == name) {
        Some(&(_, value)) => Ok(value),
        None => Err(RequestError::Unknown {
            what: what.into(),
            given: name.into(),
            known: known.iter().map(|&(name, _)| name).collect(),
        }),
    }
}

/// A `RequestError` as JavaScript sees it.
#[derive(Debug, Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Failure {
    Input(ReadError),
    Setup { message: String },
}

impl From<RequestError> for Failure {
    fn from(error: RequestError) -> Self {
        match error {
            RequestError::Input(error) => Failure::Input(error),
            other => Failure::Setup { message: other.to_string() },
        }
    }
}
