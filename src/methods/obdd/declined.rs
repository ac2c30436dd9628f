//! The words for a problem that no diagram is built for.

/// Why the method does not start.
#[derive(Debug, thiserror::Error)]
pub enum TooManyAtoms {
    #[error("This problem has more atoms than an OBDD's limit of 10,000. The method cdcl would cope.")]
    ForDiagram,
    #[error("The full decision tree is drawn for at most 6 atoms. Build the diagram bottom-up instead.")]
    ForTree,
}
