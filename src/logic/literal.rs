//! Atoms and literals as small numbers.

use std::fmt;
use std::num::NonZeroI32;
use std::ops::Not;
use std::str::FromStr;

/// An atom, by its place in natural order. Helper atoms come after the user's.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Atom(pub u32);

impl Atom {
    /// The atoms numbered below `count`.
    pub fn first(count: usize) -> impl DoubleEndedIterator<Item = Atom> + Clone {
        (0..count as u32).map(Atom)
    }

    /// Its place in an array with an entry for each atom.
    #[inline(always)]
    pub fn index(self) -> usize {
        self.0 as usize
    }

    /// The literal that says this atom has `value`.
    #[inline(always)]
    pub fn is(self, value: bool) -> Lit {
        Lit(self.0 * 2 + u32::from(!value))
    }

    /// The positive literal, then the negative one.
    pub fn literals(self) -> [Lit; 2] {
        [self.is(true), self.is(false)]
    }
}

/// An atom or its negation. Literals sort by atom, the positive one first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Lit(pub u32);

impl Lit {
    /// The atom without its sign.
    #[inline(always)]
    pub fn atom(self) -> Atom {
        Atom(self.0 / 2)
    }

    /// Whether it is the atom itself, and not its negation.
    #[inline(always)]
    pub fn is_positive(self) -> bool {
        self.0 & 1 == 0
    }

    /// Its place in an array with two entries for each atom.
    #[inline(always)]
    pub fn index(self) -> usize {
        self.0 as usize
    }

    /// The atom's place from 1, negative for a negation.
    pub fn to_dimacs(self) -> i32 {
        let number = self.atom().0 as i32 + 1;
        if self.is_positive() { number } else { -number }
    }

    /// `number` must not be zero.
    pub fn from_dimacs(number: i32) -> Lit {
        debug_assert_ne!(number, 0);
        Atom(number.unsigned_abs() - 1).is(number > 0)
    }
}

impl Not for Lit {
    type Output = Lit;

    #[inline(always)]
    fn not(self) -> Lit {
        Lit(self.0 ^ 1)
    }
}

/// As in DIMACS: the atom's place from 1, with a minus for a negation.
impl fmt::Display for Lit {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.to_dimacs().fmt(formatter)
    }
}

impl FromStr for Lit {
    type Err = std::num::ParseIntError;

    fn from_str(text: &str) -> Result<Lit, Self::Err> {
        Ok(Lit::from_dimacs(text.parse::<NonZeroI32>()?.get()))
    }
}
