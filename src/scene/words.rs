use super::{Offer, Row, Span, Tone, atom_link, clause_link, linked};
use crate::logic::{Atom, Atoms, ClauseForm, Lit, Valuation};

/// Atoms, literals and clauses in the user's own names, for sentences and lists.
#[derive(Clone, Copy)]
pub struct Words<'a>(pub &'a Atoms);

impl Words<'_> {
    /// A row shows no more literals than this.
    pub const ROW_LENGTH: usize = 200;

    pub fn atom(self, atom: Atom) -> String {
        self.lit(atom.is(true))
    }

    pub fn lit(self, lit: Lit) -> String {
        linked(&self.0.literal(lit), &atom_link(lit.atom()))
    }

    pub fn clause(self, form: &ClauseForm, clause: usize) -> String {
        linked(&self.0.clause(&form.clauses[clause]), &clause_link(clause))
    }

    /// `M must be true`, `M must be false`.
    pub fn must_be(self, lit: Lit) -> String {
        format!("{} must be {}", self.atom(lit.atom()), lit.is_positive())
    }

    /// Why a clause of `length` literals forces `lit`.
    pub fn forced(self, clause: &str, length: usize, lit: Lit) -> String {
        format!(
            "{clause} has only {}{}, so {}.",
            self.lit(lit),
            if length == 1 { "" } else { " left" },
            self.must_be(lit)
        )
    }

    /// The clause itself if it is given and short, else its label.
    pub fn clause_or_label(self, form: &ClauseForm, clause: usize) -> String {
        let text = (clause < form.clauses.len()).then(|| self.0.clause(&form.clauses[clause]));
        text.filter(|text| text.chars().count() <= 16)
            .unwrap_or_else(|| format!("clause {}", form.label(clause)))
    }

    pub fn chip(self, lit: Lit, tone: Tone) -> Span {
        Span { link: atom_link(lit.atom()), ..Span::new(self.0.literal(lit), tone) }
    }

    /// A chip for each literal, or `□` for none.
    pub fn chips(self, lits: &[Lit], chip: &dyn Fn(Lit) -> Span) -> Vec<Span> {
        let mut spans: Vec<Span> = lits.iter().take(Words::ROW_LENGTH).map(|&lit| chip(lit)).collect();
        match lits.len() {
            0 => spans.push(Span::new("□", Tone::Conflict)),
            length if length > spans.len() => {
                spans.push(Span::plain(format!("… {} more", length - spans.len())))
            }
            _ => {}
        }
        spans
    }

    /// A clause under a valuation; a click on a literal decides it.
    pub fn clause_row(self, label: String, clause: usize, lits: &[Lit], valuation: &Valuation) -> Row {
        let chip = |lit: Lit| Span {
            pick: lit.to_dimacs().to_string(),
            ..self.chip(lit, Tone::of(valuation.value(lit)))
        };
        let open = lits.iter().filter(|lit| valuation.is_open(lit.atom())).count();
        let (tone, note) = match open {
            _ if lits.iter().any(|&lit| valuation.is_true(lit)) => (Tone::Quiet, "satisfied"),
            0 => (Tone::Conflict, "false"),
            1 => (Tone::Forced, "unit"),
            _ => (Tone::Plain, ""),
        };
        Row {
            label,
            spans: self.chips(lits, &chip),
            note: note.into(),
            tone,
            link: clause_link(clause),
            ..Row::default()
        }
    }

    /// A model that may leave some of the user's atoms free.
    pub fn model_row(self, index: usize, lits: &[Lit]) -> Row {
        let free = self.0.count() - lits.len();
        Row {
            label: (index + 1).to_string(),
            spans: match lits {
                [] => vec![Span::plain("any values")],
                _ => self.chips(lits, &|lit| self.chip(lit, Tone::Open)),
            },
            note: if free > 0 { format!("{free} free") } else { String::new() },
            ..Row::default()
        }
    }

    /// Both literals of each atom, as moves.
    pub fn literal_offers(self, atoms: impl Iterator<Item = Atom>) -> Vec<Offer> {
        let offer = |lit: Lit| Offer {
            id: lit.to_dimacs().to_string(),
            label: self.0.literal(lit),
            link: atom_link(lit.atom()),
            pressed: false,
        };
        atoms.flat_map(Atom::literals).take(Offer::LISTED).map(offer).collect()
    }
}
