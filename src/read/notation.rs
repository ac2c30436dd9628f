//! The notations that the user can force.

/// How the user wants a text to be read.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Notation {
    Guessed,
    /// Braces only group, and capitals side by side are one name.
    Formulas,
    /// Braces make clauses, and capitals side by side are one name.
    Clauses,
    Compact,
    Circuit,
    Prolog,
    Casl,
    Table,
    Dimacs,
}

impl Notation {
    pub const NAMES: [(&str, Notation); 8] = [
        ("formulas", Notation::Formulas),
        ("clauses", Notation::Clauses),
        ("compact", Notation::Compact),
        ("circuit", Notation::Circuit),
        ("prolog", Notation::Prolog),
        ("casl", Notation::Casl),
        ("table", Notation::Table),
        ("dimacs", Notation::Dimacs),
    ];

    /// Whether to read a text as `candidate`.
    pub fn picks(self, candidate: Notation, looks_like_it: impl FnOnce() -> bool) -> bool {
        self == candidate || (self == Notation::Guessed && looks_like_it())
    }
}
