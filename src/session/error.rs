//! What can be wrong with a request, and its form at the boundary.

use crate::read::ReadError;
use serde::Serialize;
use tsify::Tsify;

/// Why a request cannot be met.
#[derive(Debug, thiserror::Error)]
pub enum RequestError {
    #[error("{}", .0.message)]
    Input(ReadError),
    /// A method, a question, a notation or an option's value. `field` is the name under which it was given.
    #[error("There is no {what} “{given}”. Use one of: {}.", known.join(", "))]
    Unknown { field: &'static str, what: String, given: String, known: Vec<&'static str> },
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

/// The value that has this name among the `known` ones. `field` is what it was given for.
pub fn look_up<T: Copy>(
    field: &'static str,
    name: &str,
    known: &[(&'static str, T)],
) -> Result<T, RequestError> {
    match known.iter().find(|(own, _)| *own == name) {
        Some(&(_, value)) => Ok(value),
        None => Err(RequestError::Unknown {
            field,
            what: field.into(),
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
    Setup {
        message: String,
        /// The field of the setup that is at fault, if one is.
        field: Option<&'static str>,
    },
}

impl From<RequestError> for Failure {
    fn from(error: RequestError) -> Self {
        let field = match error {
            RequestError::Unknown { field, .. } => Some(field),
            RequestError::NoGoal | RequestError::NotTwoFormulas => Some("question"),
            _ => None,
        };
        match error {
            RequestError::Input(error) => Failure::Input(error),
            other => Failure::Setup { message: other.to_string(), field },
        }
    }
}
