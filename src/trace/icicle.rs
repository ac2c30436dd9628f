//! The shape of an entire search tree in a fixed space: a column for each leaf, or for each run of leaves once
//! there are many. A leaf begins whenever the search goes back.
//!
//! Invariant: every column but the last holds exactly `1 << scale` leaves.

use super::Marks;
use serde::Serialize;
use tsify::Tsify;

/// Tests use few, so that small searches reach the joining of columns.
const MOST_COLUMNS: usize = if cfg!(test) { 8 } else { 512 };

#[derive(Clone, Copy, Default)]
struct Column {
    first_step: u32,
    /// The levels that all its leaves share with the leaf before them.
    shared: u32,
    /// The sum over its leaves, apart from the one that is still growing.
    depths: u64,
    has_model: bool,
}

impl Column {
    fn joined(self, next: Column) -> Column {
        Column {
            first_step: self.first_step,
            shared: self.shared.min(next.shared),
            depths: self.depths + next.depths,
            has_model: self.has_model || next.has_model,
        }
    }
}

/// The tree so far.
#[derive(Clone)]
pub struct Icicle {
    columns: Vec<Column>,
    scale: u32,
    leaves: u32,
    /// Of the leaf that is still growing.
    depth: u32,
}

/// The columns from left to right, as lists of one length.
#[derive(Serialize, Tsify)]
pub struct TreeShape {
    pub leaves: u32,
    pub leaves_per_column: u32,
    pub first_steps: Vec<u32>,
    /// How many levels go on unbroken from the column before.
    pub shared: Vec<u32>,
    /// The mean level of the column's leaves.
    pub depths: Vec<f32>,
    pub has_model: Vec<bool>,
}

impl Icicle {
    /// The root alone.
    pub fn new() -> Self {
        Icicle { columns: vec![Column::default()], scale: 0, leaves: 1, depth: 0 }
    }

    /// How many branches the search has been down, counting the present one.
    pub fn leaves(&self) -> u32 {
        self.leaves
    }

    /// Notes a step, after which the search stands at `level`.
    #[inline(always)]
    pub fn add(&mut self, step: u32, marks: Marks, level: u32) {
        if marks.meets(Marks::FLIP) {
            self.begin_leaf(step, level - 1);
        } else if marks.meets(Marks::JUMP) && level < self.depth {
            self.begin_leaf(step, level);
        } else if marks.meets(Marks::MODEL) {
            self.last().has_model = true;
        }
        self.depth = level;
    }

    fn last(&mut self) -> &mut Column {
        self.columns.last_mut().expect("there is always a column")
    }

    fn begin_leaf(&mut self, step: u32, shared: u32) {
        self.last().depths += u64::from(self.depth);
        let leaf = Column { first_step: step, shared, ..Column::default() };
        if !self.leaves.is_multiple_of(1 << self.scale) {
            *self.last() = self.last().joined(leaf);
        } else {
            if self.columns.len() == MOST_COLUMNS {
                self.columns = self.columns.chunks(2).map(|pair| pair[0].joined(pair[1])).collect();
                self.scale += 1;
            }
            self.columns.push(leaf);
        }
        self.leaves += 1;
    }

    /// What the overview draws.
    pub fn shape(&self) -> TreeShape {
        let (width, last) = (1 << self.scale, self.columns.len() - 1);
        let mean_depth = |(at, column): (usize, &Column)| {
            if at < last {
                column.depths as f32 / width as f32
            } else {
                (column.depths + u64::from(self.depth)) as f32 / (self.leaves - last as u32 * width) as f32
            }
        };
        TreeShape {
            leaves: self.leaves,
            leaves_per_column: width,
            first_steps: self.columns.iter().map(|column| column.first_step).collect(),
            shared: self.columns.iter().map(|column| column.shared).collect(),
            depths: self.columns.iter().enumerate().map(mean_depth).collect(),
            has_model: self.columns.iter().map(|column| column.has_model).collect(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A full binary tree, searched depth first.
    fn full_tree(depth: u32) -> TreeShape {
        let (mut icicle, mut step) = (Icicle::new(), 0);
        for leaf in 0..1u32 << depth {
            let first_new = if leaf == 0 { 1 } else { depth - leaf.trailing_zeros() };
            for level in first_new..=depth {
                step += 1;
                icicle.add(
                    step,
                    if leaf > 0 && level == first_new { Marks::FLIP } else { Marks::NONE },
                    level,
                );
            }
        }
        icicle.shape()
    }

    #[test]
    fn a_small_tree_has_a_column_for_each_leaf() {
        let shape = full_tree(2);
        assert_eq!((shape.first_steps, shape.shared), (vec![0, 3, 4, 6], vec![0, 1, 0, 1]));
        assert_eq!(shape.depths, [2.0; 4]);
    }

    #[test]
    fn a_large_tree_keeps_the_splits_near_its_root() {
        let shape = full_tree(10);
        assert_eq!((shape.leaves, shape.leaves_per_column), (1024, 128));
        assert_eq!(shape.shared, [0, 2, 1, 2, 0, 2, 1, 2]);
        assert_eq!(shape.depths, [10.0; 8]);
    }
}
