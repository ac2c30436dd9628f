//! Unit propagation with two watched literals (Moskewicz et al., 2001). A watch carries another literal of its
//! clause: if that is true, the clause need not be fetched (Chu et al., 2009), and a binary clause never is.

use super::arena::{HEADER, LENGTH};
use super::assign::Assignment;
use super::{ClauseRef, Solver, Step};
use crate::logic::Lit;

/// An entry of a literal's watch list.
#[derive(Clone, Copy)]
pub struct Watch {
    pub(super) blocker: Lit,
    /// The clause's place, doubled, plus 1 if it is binary.
    tagged: u32,
}

impl Watch {
    /// The clause that watches.
    #[inline(always)]
    pub(super) fn clause(self) -> ClauseRef {
        ClauseRef(self.tagged >> 1)
    }

    /// Whether the blocker is the clause's only other literal.
    #[inline(always)]
    pub(super) fn is_binary(self) -> bool {
        self.tagged & 1 == 1
    }
}

/// A pass over the watches of a false literal that paused before the one at `next`.
#[derive(Clone, Copy)]
pub struct Pass {
    falsified: Lit,
    next: usize,
}

/// Why propagation has stopped before the queue was empty.
pub enum Halt {
    Forced(Lit, ClauseRef),
    Conflict(ClauseRef),
}

impl Solver {
    /// Watches the clause's first two literals, or queues a clause that is too short for that.
    pub(super) fn attach(&mut self, clause: ClauseRef) {
        match *self.arena.lits(clause) {
            [first, second, ref rest @ ..] => {
                let tagged = clause.0 << 1 | u32::from(rest.is_empty());
                self.watches[first.index()].push(Watch { blocker: second, tagged });
                self.watches[second.index()].push(Watch { blocker: first, tagged });
            }
            _ => self.short_clauses.push(clause),
        }
    }

    /// Takes the watches off a clause of two or more literals.
    pub(super) fn detach(&mut self, clause: ClauseRef) {
        for lit in &self.arena.lits(clause)[..2] {
            self.watches[lit.index()].retain(|watch| watch.clause() != clause);
        }
    }

    /// Propagates, and turns what stopped it into a step. Nothing once the queue is empty.
    #[inline(always)]
    pub(super) fn propagate_for_search<const PAUSES: bool>(&mut self) -> Option<Step> {
        Some(match self.propagate::<PAUSES>()? {
            Halt::Forced(lit, reason) => Step::Force(lit, self.arena.number(reason)),
            Halt::Conflict(clause) => self.conflict(clause),
        })
    }

    /// Whether propagating would only move watches.
    pub(super) fn queue_forces_nothing(&self) -> bool {
        let falsified = self
            .pass
            .map(|pass| pass.falsified)
            .into_iter()
            .chain(self.trail[self.propagated..].iter().map(|&lit| !lit));
        falsified.flat_map(|lit| &self.watches[lit.index()]).all(|watch| {
            self.is_satisfied(watch.clause())
                || self.arena.lits(watch.clause()).iter().filter(|&&lit| self.value(lit).is_none()).count()
                    > 1
        })
    }

    /// Runs until the queue is empty or a clause is false; with `PAUSES`, also until a literal is forced.
    ///
    /// Most of a solver's time goes here, so this is the one place without bounds checks. It relies on invariants 1
    /// to 3 of the solver, and on a watch moving only to a literal that is not false, and so never onto the list
    /// being walked.
    #[allow(unsafe_code)]
    #[inline(never)]
    pub(super) fn propagate<const PAUSES: bool>(&mut self) -> Option<Halt> {
        let (values, words, lists) =
            (self.values.as_mut_ptr(), self.arena.words.as_mut_ptr(), self.watches.as_mut_ptr());
        let (assignments, level) = (self.assignments.as_mut_ptr(), self.level() as u32);
        let mut halt = None;
        while halt.is_none() {
            let pass = match if PAUSES { self.pass.take() } else { None } {
                Some(pass) => pass,
                None => {
                    let &lit = self.trail.get(self.propagated)?;
                    self.propagated += 1;
                    self.counts.propagations += 1;
                    Pass { falsified: !lit, next: 0 }
                }
            };
            let falsified = pass.falsified;
            debug_assert!(
                self.watches[falsified.index()]
                    .iter()
                    .all(|watch| self.arena.lits(watch.clause())[..2].contains(&falsified))
            );
            // SAFETY: see above. `kept` never passes `next`, which stays within the list.
            unsafe {
                let list = lists.add(falsified.index());
                let (start, length) = ((*list).as_mut_ptr(), (*list).len());
                let (end, resumed) = (start.add(length), start.add(pass.next));
                let (mut next, mut kept) = (resumed, resumed);
                'watches: while next != end {
                    let watch = *next;
                    *kept = watch;
                    (next, kept) = (next.add(1), kept.add(1));
                    let mut other = watch.blocker;
                    let mut value = *values.add(other.index());
                    if value > 0 {
                        continue;
                    }
                    if !watch.is_binary() {
                        let header = words.add(watch.clause().0 as usize);
                        let lits = header.add(HEADER);
                        // One of the first two literals is the false one, so this is the other, without a branch.
                        other = Lit((*lits).0 ^ (*lits.add(1)).0 ^ falsified.0);
                        value = *values.add(other.index());
                        if value > 0 {
                            (*kept.sub(1)).blocker = other;
                            continue;
                        }
                        let (mut place, last) = (lits.add(2), lits.add((*header.add(LENGTH)).index()));
                        while place != last {
                            let candidate = *place;
                            let candidate_value = *values.add(candidate.index());
                            if candidate_value >= 0 {
                                (*lits, *lits.add(1), *place) = (other, candidate, falsified);
                                push(&mut *lists.add(candidate.index()), Watch { blocker: other, ..watch });
                                kept = kept.sub(1);
                                continue 'watches;
                            }
                            place = place.add(1);
                        }
                    }
                    if value < 0 {
                        halt = Some(Halt::Conflict(watch.clause()));
                        break;
                    }
                    (*values.add(other.index()), *values.add((!other).index())) = (1, -1);
                    *assignments.add(other.atom().index()) = Assignment { level, reason: watch.clause() };
                    push(&mut self.trail, other);
                    if PAUSES {
                        self.pass = Some(Pass { falsified, next: kept.offset_from_unsigned(start) });
                        halt = Some(Halt::Forced(other, watch.clause()));
                        break;
                    }
                }
                self.counts.visits += next.offset_from_unsigned(resumed) as u64;
                while next != end {
                    *kept = *next;
                    (next, kept) = (next.add(1), kept.add(1));
                }
                (*list).set_len(kept.offset_from_unsigned(start));
            }
        }
        halt
    }
}

/// `Vec::push`, which a build for size would leave as a call.
#[inline(always)]
#[allow(unsafe_code)]
fn push<T: Copy>(list: &mut Vec<T>, item: T) {
    let length = list.len();
    if length == list.capacity() {
        list.reserve(1);
    }
    // SAFETY: there is room for the item, and it is written before the length covers it.
    unsafe {
        list.as_mut_ptr().add(length).write(item);
        list.set_len(length + 1);
    }
}
