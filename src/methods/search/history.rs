//! The latest values of a number, for a plot.

use crate::scene::Plot;
use std::collections::VecDeque;

const KEPT: usize = 100;

/// The oldest first.
#[derive(Clone)]
pub struct History(VecDeque<u32>);

impl From<usize> for History {
    fn from(first: usize) -> Self {
        History([first as u32].into())
    }
}

impl History {
    /// Adds the value after a step.
    pub fn push(&mut self, value: usize) {
        if self.0.len() == KEPT {
            self.0.pop_front();
        }
        self.0.push_back(value as u32);
    }

    /// The values under a title that says what they count.
    pub fn plot(&self, title: &'static str) -> Plot {
        Plot { title, values: self.0.iter().copied().collect() }
    }
}
