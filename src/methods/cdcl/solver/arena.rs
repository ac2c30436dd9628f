//! All clauses in one array of words: a header, then the literals.

use crate::logic::Lit;

/// The words of a header.
const NUMBER: usize = 0;
const STATE: usize = 1;
pub const LENGTH: usize = 2;
pub const HEADER: usize = 3;

const LEARNED: u32 = 1 << 31;
const GARBAGE: u32 = 1 << 30;
const VIVIFIED: u32 = 1 << 29;
/// How many more reductions the clause survives without being used.
const GRACE_SHIFT: u32 = 27;
const GRACE: u32 = 3 << GRACE_SHIFT;
const GLUE: u32 = (1 << GRACE_SHIFT) - 1;

/// Where a clause's header starts. Collecting garbage changes it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct ClauseRef(pub(super) u32);

/// The given and the learned clauses.
#[derive(Clone, Default)]
pub struct Arena {
    /// Header words are stored as literals, so that a clause can be lent as a slice.
    pub(super) words: Vec<Lit>,
    next_number: u32,
}

impl Arena {
    /// The size of all clauses, garbage included.
    pub fn bytes(&self) -> usize {
        self.words.len() * 4
    }

    /// A learned clause comes with its glue: the number of decision levels among its literals.
    pub fn add(&mut self, lits: &[Lit], glue: Option<u32>) -> ClauseRef {
        // A watch needs one bit of the place for its tag.
        assert!(self.words.len() < 1 << 30, "the clauses fit in 4 GB");
        let clause = ClauseRef(self.words.len() as u32);
        let state = glue.map_or(0, |glue| LEARNED | 1 << GRACE_SHIFT | glue);
        self.words.extend([self.next_number, state, lits.len() as u32].map(Lit));
        self.words.extend_from_slice(lits);
        self.next_number += 1;
        clause
    }

    #[inline(always)]
    fn word(&self, clause: ClauseRef, offset: usize) -> u32 {
        self.words[clause.0 as usize + offset].0
    }

    #[inline(always)]
    fn change_state(&mut self, clause: ClauseRef, cleared: u32, set: u32) {
        let state = &mut self.words[clause.0 as usize + STATE].0;
        *state = *state & !cleared | set;
    }

    /// Clauses are numbered from 0 as they are added, and keep their numbers.
    #[inline(always)]
    pub fn number(&self, clause: ClauseRef) -> u32 {
        self.word(clause, NUMBER)
    }

    /// The number of the clause's literals.
    #[inline(always)]
    pub fn len(&self, clause: ClauseRef) -> usize {
        self.word(clause, LENGTH) as usize
    }

    /// Its literals, the two watched ones first.
    #[inline(always)]
    pub fn lits(&self, clause: ClauseRef) -> &[Lit] {
        &self.words[clause.0 as usize + HEADER..][..self.len(clause)]
    }

    /// For putting them in another order, while the clause is not watched.
    pub(super) fn lits_mut(&mut self, clause: ClauseRef) -> &mut [Lit] {
        let length = self.len(clause);
        &mut self.words[clause.0 as usize + HEADER..][..length]
    }

    /// Whether it was learned, and so may be deleted at will.
    #[inline(always)]
    pub fn is_learned(&self, clause: ClauseRef) -> bool {
        self.word(clause, STATE) & LEARNED != 0
    }

    /// Whether it has been deleted, and only waits for `compact`.
    #[inline(always)]
    pub fn is_garbage(&self, clause: ClauseRef) -> bool {
        self.word(clause, STATE) & GARBAGE != 0
    }

    /// Whether vivification has tried it.
    pub fn is_vivified(&self, clause: ClauseRef) -> bool {
        self.word(clause, STATE) & VIVIFIED != 0
    }

    /// The fewest decision levels that its literals have been seen to span.
    #[inline(always)]
    pub fn glue(&self, clause: ClauseRef) -> u32 {
        self.word(clause, STATE) & GLUE
    }

    /// How many more reductions it survives without being used.
    pub fn grace(&self, clause: ClauseRef) -> u32 {
        (self.word(clause, STATE) & GRACE) >> GRACE_SHIFT
    }

    /// Deletes the clause. Its watches must go before the next propagation.
    pub fn set_garbage(&mut self, clause: ClauseRef) {
        self.change_state(clause, 0, GARBAGE);
    }

    /// Notes that vivification has tried it.
    pub fn set_vivified(&mut self, clause: ClauseRef) {
        self.change_state(clause, 0, VIVIFIED);
    }

    /// Notes a new count of its levels.
    #[inline(always)]
    pub fn set_glue(&mut self, clause: ClauseRef, glue: u32) {
        self.change_state(clause, GLUE, glue);
    }

    /// At most 3.
    #[inline(always)]
    pub fn set_grace(&mut self, clause: ClauseRef, grace: u32) {
        debug_assert!(grace <= GRACE >> GRACE_SHIFT);
        self.change_state(clause, GRACE, grace << GRACE_SHIFT);
    }

    /// The clauses that are not garbage, by number.
    pub fn clauses(&self) -> Vec<ClauseRef> {
        let mut clauses = Vec::new();
        let mut at = ClauseRef(0);
        while (at.0 as usize) < self.words.len() {
            if !self.is_garbage(at) {
                clauses.push(at);
            }
            at.0 += (HEADER + self.len(at)) as u32;
        }
        clauses
    }

    /// Closes the gaps that garbage leaves. Returns the old and the new place of each clause.
    pub fn compact(&mut self) -> (Vec<ClauseRef>, Vec<ClauseRef>) {
        let old = self.clauses();
        let mut end = 0;
        let mut new = Vec::with_capacity(old.len());
        for &clause in &old {
            let (start, length) = (clause.0 as usize, HEADER + self.len(clause));
            if start != end {
                self.words.copy_within(start..start + length, end);
            }
            new.push(ClauseRef(end as u32));
            end += length;
        }
        self.words.truncate(end);
        (old, new)
    }
}
