//! A whole run in a fixed space, for the chart in the scrubber.

use super::Marks;
use serde::Serialize;
use tsify::Tsify;

const MOST_BUCKETS: usize = 256;

#[derive(Clone, Copy, Default)]
struct Bucket {
    marks: Marks,
    /// The greatest.
    height: u32,
    conflicts: u32,
}

impl Bucket {
    fn joined(self, other: Bucket) -> Bucket {
        Bucket {
            marks: self.marks | other.marks,
            height: self.height.max(other.height),
            conflicts: self.conflicts + other.conflicts,
        }
    }
}

/// The steps so far, in buckets that grow with the run.
#[derive(Clone, Default)]
pub struct Overview {
    /// Each holds `1 << scale` steps.
    buckets: Vec<Bucket>,
    scale: u32,
}

/// A run as stretches of `stride` steps.
#[derive(Serialize, Tsify)]
pub struct Chart {
    pub stride: u32,
    /// For each stretch, the greatest `Story::height` in it.
    pub heights: Vec<u32>,
    /// For each stretch, how many of its steps are conflicts.
    pub conflicts: Vec<u32>,
    /// This and the next two hold the first step of each stretch that has such a step.
    pub big: Vec<u32>,
    pub models: Vec<u32>,
    pub restarts: Vec<u32>,
}

impl Overview {
    /// Notes a step. Steps must come in order.
    #[inline(always)]
    pub fn add(&mut self, step: u32, marks: Marks, height: u32) {
        if (step >> self.scale) as usize >= self.buckets.len() {
            self.make_room(step);
        }
        let bucket = &mut self.buckets[(step >> self.scale) as usize];
        *bucket = bucket.joined(Bucket { marks, height, conflicts: marks.meets(Marks::CONFLICT).into() });
    }

    fn make_room(&mut self, step: u32) {
        while (step >> self.scale) as usize >= MOST_BUCKETS {
            self.buckets.resize(MOST_BUCKETS, Bucket::default());
            self.buckets = self.buckets.chunks(2).map(|pair| pair[0].joined(pair[1])).collect();
            self.scale += 1;
        }
        self.buckets.resize((step >> self.scale) as usize + 1, Bucket::default());
    }

    /// What the scrubber shows.
    pub fn chart(&self) -> Chart {
        let steps = |wanted: Marks| {
            let marked = (0..).zip(&self.buckets).filter(|(_, bucket)| bucket.marks.meets(wanted));
            marked.map(|(number, _)| number << self.scale).collect()
        };
        Chart {
            stride: 1 << self.scale,
            heights: self.buckets.iter().map(|bucket| bucket.height).collect(),
            conflicts: self.buckets.iter().map(|bucket| bucket.conflicts).collect(),
            big: steps(Marks::BIG),
            models: steps(Marks::MODEL),
            restarts: steps(Marks::RESTART),
        }
    }
}
