//! The results of earlier APPLY calls. The table lasts from one connective to the next. While it is small it
//! forgets nothing, as on paper; after that a new entry overwrites whichever one has its slot.
//!
//! Invariant: the number of slots is a power of two, and while the table is exact some slot is empty. What it forgets
//! is worked out again in steps of its own, so its sizes are frozen.

use super::store::{Id, hash};

const FIRST_SLOTS: usize = 64;
const EXACT_SLOTS: usize = if cfg!(test) { 128 } else { 1 << 13 };
/// A table that outgrows the processor's cache costs more in misses than it saves in calls.
const MOST_SLOTS: usize = 1 << 16;

/// No call has `Id::FALSE` on both sides, so a default entry is an empty one.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Call {
    pub connective: u32,
    pub left: u32,
    pub right: u32,
}

/// The table.
#[derive(Clone)]
pub struct Memo {
    slots: Vec<(Call, Id)>,
    /// The number of entries, while none has been lost.
    exact: Option<usize>,
}

impl Memo {
    /// An empty table.
    pub fn new() -> Self {
        Memo { slots: vec![(Call::default(), Id::FALSE); FIRST_SLOTS], exact: Some(0) }
    }

    /// The size of a clone, roughly.
    pub fn bytes(&self) -> usize {
        self.slots.len() * size_of::<(Call, Id)>()
    }

    /// Forgets all entries, as is needed when nodes move.
    pub fn clear(&mut self) {
        self.slots.fill((Call::default(), Id::FALSE));
        self.exact = self.exact.map(|_| 0);
    }

    #[inline(always)]
    fn slot(&self, call: Call) -> usize {
        let mut slot = hash(call.left, call.right, call.connective) & (self.slots.len() - 1);
        while self.exact.is_some() && self.slots[slot].0 != call && self.slots[slot].0 != Call::default() {
            slot = (slot + 1) & (self.slots.len() - 1);
        }
        slot
    }

    /// The result of the call, if it is still there.
    #[inline(always)]
    pub fn get(&self, call: Call) -> Option<Id> {
        let (known, result) = self.slots[self.slot(call)];
        (known == call).then_some(result)
    }

    /// Notes the result of a call that `get` did not find.
    #[inline(always)]
    pub fn put(&mut self, call: Call, result: Id) {
        let slot = self.slot(call);
        self.slots[slot] = (call, result);
        if let Some(entries) = self.exact {
            self.exact = Some(entries + 1);
            if entries * 2 >= self.slots.len() {
                self.resize(self.slots.len() * 2);
            }
        }
    }

    /// Grows in step with the node array.
    pub fn fit(&mut self, nodes: usize) {
        if self.exact.is_none() && self.slots.len() < (nodes / 2).min(MOST_SLOTS) {
            self.resize(self.slots.len() * 2);
        }
    }

    /// Doubles the table when one APPLY makes so many calls that it must be losing entries that it needs.
    pub fn grow_if_thrashing(&mut self, calls: u64, most_slots: usize) {
        if calls > self.slots.len() as u64 * 16 && self.slots.len() < most_slots {
            self.resize(self.slots.len() * 2);
        }
    }

    #[cold]
    fn resize(&mut self, size: usize) {
        debug_assert!(size.is_power_of_two());
        let old = std::mem::replace(&mut self.slots, vec![(Call::default(), Id::FALSE); size]);
        self.exact = self.exact.filter(|_| size <= EXACT_SLOTS);
        for (call, result) in old.into_iter().filter(|(call, _)| *call != Call::default()) {
            let slot = self.slot(call);
            self.slots[slot] = (call, result);
        }
    }
}
