//! What is notable about a step.

use std::ops::BitOr;

/// What is notable about a step, as a set.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Marks(u8);

impl Marks {
    pub const NONE: Marks = Marks(0);
    /// Where a big step stops: a decision, or the end of a larger operation.
    pub const BIG: Marks = Marks(1);
    pub const CONFLICT: Marks = Marks(2);
    pub const MODEL: Marks = Marks(4);
    pub const LEARNED: Marks = Marks(8);
    pub const RESTART: Marks = Marks(16);
    /// The search has gone back, and opened its present level anew with another decision.
    pub const FLIP: Marks = Marks(32);
    /// The search has gone back to its present level, and keeps that.
    pub const JUMP: Marks = Marks(64);

    /// Whether the two sets have a mark in common.
    pub fn meets(self, other: Marks) -> bool {
        self.0 & other.0 != 0
    }
}

impl BitOr for Marks {
    type Output = Marks;

    fn bitor(self, other: Marks) -> Marks {
        Marks(self.0 | other.0)
    }
}
