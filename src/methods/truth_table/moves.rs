//! A student may fill the rows in any order. A move is the number of a row, from 1.

use super::{Step, TruthTable};
use crate::scene::Offer;
use crate::trace::{Coach, Interactive, Machine};
use std::num::NonZeroU32;

/// Why a move is not legal.
#[derive(strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Refusal {
    /// There is no such row that is still to be done.
    NoSuchRow,
}

impl Interactive for TruthTable {
    type Move = NonZeroU32;
    type Legal = u32;
    type Refusal = Refusal;

    fn is_choice(&self) -> bool {
        false
    }

    fn judge(&self, number: NonZeroU32) -> Result<u32, Refusal> {
        Some(number.get() - 1)
            .filter(|&row| row < self.table.rows() && !self.is_done(row))
            .ok_or(Refusal::NoSuchRow)
    }

    fn step_by(&mut self, row: u32) -> Step {
        if row == self.done {
            return self.step();
        }
        self.effort += 1;
        self.ahead.push(row);
        self.is_reordered = true;
        self.count(row, self.table.values(row)[self.table.root.index()])
    }
}

impl Coach for TruthTable {
    fn offers(&self) -> Vec<Offer> {
        Vec::new()
    }

    fn explain(&self, _: Refusal) -> String {
        "No such row is left to be filled in.".into()
    }
}
