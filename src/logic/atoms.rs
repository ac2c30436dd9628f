//! The names of atoms, and their natural order.
//!
//! Invariant: names are sorted in natural order, so an atom's number is its place in that order.

use super::{Atom, Connective, Lit};
use std::cmp::Ordering;

/// The names of the user's atoms, and of any helper atoms numbered after them.
#[derive(Clone, Debug)]
pub struct Atoms {
    /// Empty when the atoms are just the numbers 1 to `count`.
    names: Vec<String>,
    count: usize,
    helper_prefix: String,
    /// The names of the first helpers, where a student has given any.
    helper_names: Vec<String>,
    /// Nothing that is written with these names is cut short to fit a screen.
    pub is_unabridged: bool,
}

impl Atoms {
    /// The atoms 1 to `count`, as in DIMACS.
    pub fn numbered(count: usize) -> Self {
        Atoms {
            names: Vec::new(),
            count,
            helper_prefix: "t".into(),
            helper_names: Vec::new(),
            is_unabridged: false,
        }
    }

    /// `names` must be in natural order.
    pub fn named(names: Vec<String>) -> Self {
        debug_assert!(names.is_sorted_by(|a, b| natural_order(a, b).is_le()));
        let is_taken = |prefix: &str| {
            let mut rests = names.iter().filter_map(|name| name.strip_prefix(prefix));
            rests.any(|rest| rest.trim_start_matches('_').starts_with(char::is_numeric))
        };
        let mut prefixes = ["t", "h"]
            .map(String::from)
            .into_iter()
            .chain((1..).map(|length| format!("au{}", "x".repeat(length))));
        let helper_prefix = prefixes.find(|prefix| !is_taken(prefix)).unwrap_or_default();
        Atoms { count: names.len(), helper_prefix, names, helper_names: Vec::new(), is_unabridged: false }
    }

    /// How many atoms are the user's own.
    pub fn count(&self) -> usize {
        self.count
    }

    /// The name as it is set in pictures and sentences: `x_1` is x₁, and so is DIMACS variable 1, which would
    /// otherwise look like a count.
    pub fn name(&self, atom: Atom) -> String {
        let plain = self.plain_name(atom);
        let (stem, index) =
            if self.names.is_empty() { ("x", &*plain) } else { plain.split_once('_').unwrap_or_default() };
        // In `q1_2` both numbers are indices, and lowering one would set them apart.
        if !stem.ends_with(char::is_alphabetic)
            || index.is_empty()
            || !index.bytes().all(|byte| byte.is_ascii_digit())
        {
            return plain;
        }
        subscripted(stem, index)
    }

    /// The name that the user gave the atom, or a fresh one for a helper. Results, files and options use it.
    pub fn plain_name(&self, atom: Atom) -> String {
        match self.names.get(atom.index()) {
            Some(name) => name.clone(),
            None if atom.index() < self.count => (atom.0 + 1).to_string(),
            None => self.helper_name(atom.index() - self.count),
        }
    }

    /// The helpers without a name of their own are numbered, around the names that are taken.
    fn helper_name(&self, helper: usize) -> String {
        let numbered = |number: usize| format!("{}{number}", self.helper_prefix);
        let is_free = |name: &String| self.helper_names.iter().all(|own| own.replace('_', "") != *name);
        let given = self.helper_names.len();
        match self.helper_names.get(helper) {
            Some(name) => name.clone(),
            None if given == 0 => numbered(helper + 1),
            None => (given + 1..).map(numbered).filter(is_free).nth(helper - given).unwrap_or_default(),
        }
    }

    /// Gives the helper a name, which no atom and no earlier helper may have. The earlier ones keep theirs.
    pub fn name_helper(&mut self, helper: Atom, name: String) {
        let earlier: Vec<String> = (0..helper.index() - self.count).map(|at| self.helper_name(at)).collect();
        self.helper_names = earlier.into_iter().chain([name]).collect();
    }

    /// The name for use in a formula, where a bare 1 would be a constant.
    pub fn typed_name(&self, atom: Atom) -> String {
        if self.names.is_empty() && atom.index() < self.count {
            format!("x{}", atom.0 + 1)
        } else {
            self.plain_name(atom)
        }
    }

    /// The user's atom of this name.
    pub fn find(&self, name: &str) -> Option<Atom> {
        if self.names.is_empty() {
            let lit: Lit = name.parse().ok()?;
            return (lit.is_positive() && lit.atom().index() < self.count).then(|| lit.atom());
        }
        self.names.binary_search_by(|known| natural_order(known, name)).ok().map(|index| Atom(index as u32))
    }

    /// As `find`, or else by a name that the page has shown.
    pub fn find_as_shown(&self, name: &str) -> Option<Atom> {
        let is_it = |&atom: &Atom| self.name(atom) == name || self.typed_name(atom) == name;
        self.find(name).or_else(|| Atom::first(self.count).find(is_it))
    }

    /// How much of something to write, where a screen has room for so much.
    pub fn room(&self, on_screen: usize) -> usize {
        if self.is_unabridged { on_screen.max(100_000) } else { on_screen }
    }

    /// `A` or `¬A`.
    pub fn literal(&self, lit: Lit) -> String {
        let name = self.name(lit.atom());
        if lit.is_positive() { name } else { format!("¬{name}") }
    }

    /// `{A, ¬B}`, with the middle of a long set left out.
    pub fn set(&self, lits: &[Lit]) -> String {
        let shown = self.room(12);
        let mut parts: Vec<String> = lits.iter().take(shown).map(|&lit| self.literal(lit)).collect();
        if lits.len() > shown {
            parts.push(format!("… {} more", lits.len() - shown));
        }
        format!("{{{}}}", parts.join(", "))
    }

    /// `A ∧ ¬B`, or the connective's neutral constant for no literals.
    pub fn group(&self, lits: &[Lit], connective: Connective) -> String {
        joined(lits.iter().map(|&lit| self.literal(lit)).collect(), connective)
    }

    /// A normal form as text that the reader takes back unchanged.
    pub fn as_input<'a>(&self, groups: impl Iterator<Item = &'a [Lit]>, inner: Connective) -> String {
        let literal = |&lit: &Lit| {
            format!("{}{}", if lit.is_positive() { "" } else { "¬" }, self.typed_name(lit.atom()))
        };
        let group = |lits: &[Lit]| {
            let text = joined(lits.iter().map(literal).collect(), inner);
            if lits.len() > 1 { format!("({text})") } else { text }
        };
        let text = joined(groups.map(group).collect(), inner.dual());
        // Without a connective, a name in capitals would be a compact clause.
        if text.contains(' ') || text.matches(char::is_uppercase).count() < 2 {
            text
        } else {
            format!("{text} ∧ ⊤")
        }
    }

    /// As `clause`, with nothing left out, so that it can be read again.
    pub fn whole_clause(&self, lits: &[Lit]) -> String {
        format!("{{{}}}", lits.iter().map(|&lit| self.literal(lit)).collect::<Vec<_>>().join(", "))
    }

    /// As `set`, with `□` for the empty clause.
    pub fn clause(&self, lits: &[Lit]) -> String {
        if lits.is_empty() { "□".into() } else { self.set(lits) }
    }
}

/// `C` and `47` give `C₄₇`.
pub fn subscripted(stem: &str, digits: &str) -> String {
    let lowered = digits.chars().filter_map(|digit| char::from_u32('₀' as u32 + digit.to_digit(10)?));
    stem.chars().chain(lowered).collect()
}

fn joined(parts: Vec<String>, connective: Connective) -> String {
    match (parts.is_empty(), connective) {
        (true, Connective::And) => "⊤".into(),
        (true, _) => "⊥".into(),
        _ => parts.join(&format!(" {} ", connective.symbol())),
    }
}

/// Alphabetical, with runs of digits compared as numbers. The case of A to Z only breaks ties. Moves name
/// atoms by their place in this order, so it must not change.
pub fn natural_order(left: &str, right: &str) -> Ordering {
    sort_keys(left).cmp(sort_keys(right)).then_with(|| left.cmp(right))
}

/// A key for each character, and one for each run of digits.
fn sort_keys(name: &str) -> impl Iterator<Item = (char, u128)> {
    let digit = |c: char| match c {
        '₀'..='₉' => Some(c as u32 - '₀' as u32),
        _ => c.to_digit(10),
    };
    let mut chars = name.chars().peekable();
    std::iter::from_fn(move || {
        let first = chars.next()?;
        let Some(mut number) = digit(first).map(u128::from) else {
            return Some((first.to_ascii_lowercase(), 0));
        };
        while let Some(next) = chars.peek().copied().and_then(digit) {
            number = number.saturating_mul(10).saturating_add(next.into());
            chars.next();
        }
        Some(('0', number))
    })
}
