//! One branch of a tableau, and what it still needs.

use super::rules::{Calculus, Expansion, Signed};

/// A line of the tableau. Lines are numbered in the order in which they are written.
#[derive(Clone, Copy)]
pub struct TableauLine {
    pub signed: Signed,
    pub parent: Option<u32>,
    /// The line whose rule has added it.
    pub source: Option<u32>,
    /// The number of splits above it.
    pub level: u32,
    /// Where a closed branch ends here: the lines that contradict each other.
    pub closed_by: Option<[u32; 2]>,
    /// A branch ends here that has been found to be open and finished.
    pub ends_model: bool,
}

impl TableauLine {
    /// The line above it on its branch.
    pub fn parent(&self) -> Option<usize> {
        self.parent.map(|parent| parent as usize)
    }
}

/// The lines from the root to an end.
pub struct Branch<'a> {
    calculus: &'a Calculus,
    all: &'a [TableauLine],
    /// By their places, the oldest first.
    pub lines: Vec<usize>,
    /// For each signed formula, the first line that has it.
    holders: Vec<Option<u32>>,
}

impl<'a> Branch<'a> {
    /// The branch that ends at this one of all lines.
    pub fn to(end: usize, all: &'a [TableauLine], calculus: &'a Calculus) -> Self {
        let mut lines: Vec<usize> = std::iter::successors(Some(end), |&line| all[line].parent()).collect();
        let mut holders = vec![None; calculus.formulas.len() * 2];
        lines.iter().for_each(|&line| holders[all[line].signed.index()] = Some(line as u32));
        lines.reverse();
        Branch { calculus, all, lines, holders }
    }

    /// Its last line.
    pub fn end(&self) -> usize {
        self.lines[self.lines.len() - 1]
    }

    /// The first line that says this.
    pub fn holder(&self, signed: Signed) -> Option<usize> {
        self.holders[signed.index()].map(|line| line as usize)
    }

    /// Whether the line is on the branch.
    pub fn passes(&self, line: usize) -> bool {
        self.lines.binary_search(&line).is_ok()
    }

    /// The earliest two lines that contradict each other. For ⊥ they are the same.
    pub fn contradiction(&self) -> Option<[usize; 2]> {
        let calculus = self.calculus;
        let pair = |&line: &usize| {
            let signed = self.all[line].signed;
            let other =
                if calculus.is_absurd(signed) { line } else { self.holder(calculus.opposite(signed))? };
            Some([line.min(other), line.max(other)])
        };
        self.lines.iter().filter_map(pair).min_by_key(|pair| pair[1])
    }

    /// Whether the line's rule has been applied on this branch.
    pub fn has_used(&self, line: usize) -> bool {
        self.lines.iter().any(|&other| self.all[other].source == Some(line as u32))
    }

    /// What the line's rule would add, unless one side of that is on the branch already.
    pub fn need(&self, line: usize) -> Option<Expansion> {
        let is_there = |side: &Vec<Signed>| side.iter().all(|&part| self.holder(part).is_some());
        let expansion = |whole_chains| {
            let expansion = self.calculus.expansion(self.all[line].signed, whole_chains);
            expansion.filter(|sides| !sides.iter().any(is_there))
        };
        expansion(false).and_then(|_| expansion(true))
    }

    /// The lines that still have something to add, the oldest first.
    pub fn needs(&self) -> impl Iterator<Item = (usize, Expansion)> {
        self.lines.iter().filter_map(|&line| Some((line, self.need(line)?)))
    }

    /// The oldest α that is needed, or else the oldest β.
    pub fn next_line(&self) -> Option<usize> {
        let oldest = |splits: bool| {
            let is_of_kind = |line: usize| self.calculus.splits(self.all[line].signed) == splits;
            self.lines.iter().copied().find(|&line| is_of_kind(line) && self.need(line).is_some())
        };
        oldest(false).or_else(|| oldest(true))
    }
}
