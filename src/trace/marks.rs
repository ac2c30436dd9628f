//! What is notable about steps, one by one and for a whole run.

use serde::Serialize;
use std::ops::BitOr;
use tsify::Tsify;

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

/// The marks of a whole run in a fixed space, for the scrubber.
#[derive(Clone, Default)]
pub struct Overview {
    /// Each bucket holds the marks of `1 << scale` steps.
    buckets: Vec<Marks>,
    scale: u32,
}

/// The first step of each stretch that holds a mark.
#[derive(Serialize, Tsify)]
pub struct Ticks {
    pub big: Vec<u32>,
    pub conflict: Vec<u32>,
    pub model: Vec<u32>,
}

impl Overview {
    const BUCKETS: usize = 256;

    /// Notes the marks of a step. Steps must come in order.
    pub fn add(&mut self, step: u32, marks: Marks) {
        while (step >> self.scale) as usize >= Overview::BUCKETS {
            self.buckets.resize(Overview::BUCKETS, Marks::NONE);
            self.buckets = self.buckets.chunks(2).map(|pair| pair[0] | pair[1]).collect();
            self.scale += 1;
        }
        let bucket = (step >> self.scale) as usize;
        debug_assert!(bucket + 1 >= self.buckets.len(), "steps must come in order");
        self.buckets.resize(bucket + 1, Marks::NONE);
        self.buckets[bucket] = self.buckets[bucket] | marks;
    }

    /// The marks that the scrubber shows.
    pub fn ticks(&self) -> Ticks {
        let steps = |wanted: Marks| {
            let marked = (0..).zip(&self.buckets).filter(|(_, marks)| marks.meets(wanted));
            marked.map(|(bucket, _)| bucket << self.scale).collect()
        };
        Ticks { big: steps(Marks::BIG), conflict: steps(Marks::CONFLICT), model: steps(Marks::MODEL) }
    }
}
