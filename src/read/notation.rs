//! The formats that a text can have, and the notations that the user can force.

/// Which reader takes a text.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Format {
    /// Formulas and clause sets.
    Formulas,
    IntegerLists,
    Prolog,
    Casl,
    Table,
    Dimacs,
    Minterms,
    Pla,
    SmtLib,
    Tptp,
}

impl Format {
    /// Each with its name in the setting `reading`, in the order of the variants.
    pub const NAMES: [(&str, Format); 10] = [
        ("formulas", Format::Formulas),
        ("integer-lists", Format::IntegerLists),
        ("prolog", Format::Prolog),
        ("casl", Format::Casl),
        ("table", Format::Table),
        ("dimacs", Format::Dimacs),
        ("minterms", Format::Minterms),
        ("pla", Format::Pla),
        ("smt-lib", Format::SmtLib),
        ("tptp", Format::Tptp),
    ];

    /// Its name in the setting `reading`.
    pub fn name(self) -> &'static str {
        Format::NAMES[self as usize].0
    }
}

/// How the user wants a text to be read.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Notation {
    Guessed,
    /// Braces only group, and letters side by side are one name.
    Formulas,
    /// Braces make clauses, and letters side by side are one name.
    Clauses,
    Compact,
    Circuit,
    Other(Format),
}

impl Notation {
    pub const NAMES: [(&str, Notation); 11] = [
        ("formulas", Notation::Formulas),
        ("clauses", Notation::Clauses),
        ("compact", Notation::Compact),
        ("circuit", Notation::Circuit),
        ("prolog", Notation::Other(Format::Prolog)),
        ("casl", Notation::Other(Format::Casl)),
        ("table", Notation::Other(Format::Table)),
        ("dimacs", Notation::Other(Format::Dimacs)),
        ("pla", Notation::Other(Format::Pla)),
        ("smt-lib", Notation::Other(Format::SmtLib)),
        ("tptp", Notation::Other(Format::Tptp)),
    ];

    /// Whether a text in this notation can have the format, if it looks like it.
    pub fn allows(self, format: Format) -> bool {
        matches!(
            (self, format),
            (Notation::Guessed, _)
                | (Notation::Clauses, Format::IntegerLists)
                | (Notation::Circuit, Format::Minterms)
        )
    }
}
