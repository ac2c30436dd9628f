use super::{Atom, Lit};
use std::cmp::Ordering;

/// The names of the user's atoms, and of any helper atoms numbered after them.
#[derive(Clone, Debug)]
pub struct Atoms {
    /// Empty when the atoms are just the numbers 1 to `count`.
    names: Vec<String>,
    count: usize,
    helper_prefix: String,
}

impl Atoms {
    pub fn numbered(count: usize) -> Self {
        Atoms { names: Vec::new(), count, helper_prefix: "t".into() }
    }

    /// `names` must be in natural order.
    pub fn named(names: Vec<String>) -> Self {
        let is_taken = |prefix: &str| {
            let mut rests = names.iter().filter_map(|name| name.strip_prefix(prefix));
            rests.any(|rest| rest.trim_start_matches('_').starts_with(char::is_numeric))
        };
        // No name that the reader accepts holds a `§`.
        let prefix = ["t", "h", "aux"].into_iter().find(|prefix| !is_taken(prefix)).unwrap_or("§");
        Atoms { count: names.len(), helper_prefix: prefix.into(), names }
    }

    /// How many atoms are the user's own.
    pub fn count(&self) -> usize {
        self.count
    }

    pub fn name(&self, atom: Atom) -> String {
        match self.names.get(atom.index()) {
            Some(name) => name.clone(),
            None if atom.index() < self.count => (atom.0 + 1).to_string(),
            None => format!("{}{}", self.helper_prefix, atom.index() - self.count + 1),
        }
    }

    pub fn find(&self, name: &str) -> Option<Atom> {
        if self.names.is_empty() {
            return Lit::parse(name, self.count).filter(|lit| lit.is_positive()).map(Lit::atom);
        }
        self.names.binary_search_by(|known| natural_order(known, name)).ok().map(|index| Atom(index as u32))
    }

    pub fn literal(&self, lit: Lit) -> String {
        let name = self.name(lit.atom());
        if lit.is_positive() { name } else { format!("¬{name}") }
    }

    /// `{A, ¬B}`, with the middle of a long set left out.
    pub fn set(&self, lits: &[Lit]) -> String {
        const SHOWN: usize = 12;
        let mut parts: Vec<String> = lits.iter().take(SHOWN).map(|&lit| self.literal(lit)).collect();
        if lits.len() > SHOWN {
            parts.push(format!("… {} more", lits.len() - SHOWN));
        }
        format!("{{{}}}", parts.join(", "))
    }

    pub fn clause(&self, lits: &[Lit]) -> String {
        if lits.is_empty() { "□".into() } else { self.set(lits) }
    }
}

/// Alphabetical, with runs of digits compared as numbers. Letter case only breaks ties.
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
            return Some((first.to_lowercase().next().unwrap_or(first), 0));
        };
        while let Some(next) = chars.peek().copied().and_then(digit) {
            number = number.saturating_mul(10).saturating_add(next.into());
            chars.next();
        }
        Some(('0', number))
    })
}
