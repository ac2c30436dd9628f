//! A set for the first unit clause, conflict or ready rule.

/// A set of small numbers that finds its least member quickly.
#[derive(Clone)]
pub struct IndexSet {
    words: Vec<u64>,
    /// A bit for each word that is not zero.
    summary: Vec<u64>,
}

impl IndexSet {
    /// An empty set for numbers below `capacity`.
    pub fn new(capacity: usize) -> Self {
        IndexSet { words: vec![0; capacity.div_ceil(64)], summary: vec![0; capacity.div_ceil(64 * 64)] }
    }

    /// Puts the number in, or takes it out.
    #[inline(always)]
    pub fn set(&mut self, index: u32, is_member: bool) {
        let put = |word: &mut u64, bit: u32, value: bool| {
            if value { *word |= 1 << bit } else { *word &= !(1 << bit) }
        };
        let word = index / 64;
        put(&mut self.words[word as usize], index % 64, is_member);
        put(&mut self.summary[word as usize / 64], word % 64, self.words[word as usize] != 0);
    }

    /// The least member.
    #[inline(always)]
    pub fn first(&self) -> Option<u32> {
        let block = self.summary.iter().position(|&bits| bits != 0)?;
        let word = block as u32 * 64 + self.summary[block].trailing_zeros();
        Some(word * 64 + self.words[word as usize].trailing_zeros())
    }
}
