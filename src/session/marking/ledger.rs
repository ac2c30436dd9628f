//! Tells the entries that brought a run nearer to its end from those that were legal and idle.

use crate::trace::{Finding, Headway, Stepper};

/// What an entry has come to.
enum Gain {
    Some,
    None,
    /// It counts if the refutation or the derivation asked for needs the clause, and in a run without one if the clause was new.
    Resolvent {
        clause: Vec<i32>,
        is_new: bool,
    },
}

/// The gain of each entry so far.
pub struct Ledger {
    gains: Vec<Gain>,
    /// The least distance to the end that the run has had.
    nearest: u32,
    /// In the course's order the student does not choose the resolvents, so a needless one is no fault of theirs.
    is_strict: bool,
}

impl Ledger {
    /// For a run at its first question.
    pub fn new(stepper: &dyn Stepper, is_strict: bool) -> Self {
        let nearest = match stepper.tutor().map(|tutor| tutor.headway()) {
            Some(Headway::Distance(distance)) => distance,
            _ => u32::MAX,
        };
        Ledger { gains: Vec::new(), nearest, is_strict }
    }

    /// Notes an entry that has just made a step.
    pub fn add_step(&mut self, stepper: &dyn Stepper) {
        let gain = match stepper.tutor().map(|tutor| tutor.headway()) {
            None | Some(Headway::Made) => Gain::Some,
            Some(Headway::Distance(distance)) if distance < self.nearest => {
                self.nearest = distance;
                Gain::Some
            }
            Some(Headway::Idle | Headway::Distance(_)) => Gain::None,
            Some(Headway::Resolvent { clause, is_new }) => {
                Gain::Resolvent { clause: clause.iter().map(|lit| lit.to_dimacs()).collect(), is_new }
            }
        };
        self.gains.push(gain);
    }

    /// Notes an entry that has given a part of a step, which may have been there already.
    pub fn add_part(&mut self, is_new: bool) {
        self.gains.push(if is_new { Gain::Some } else { Gain::None });
    }

    /// For each entry, whether it has brought progress. `stepper` is the run after them all.
    pub fn settle(self, stepper: &dyn Stepper) -> Vec<bool> {
        let mut needed: Option<Vec<&[i32]>> = match stepper.outcome().map(|outcome| &outcome.finding) {
            Some(Finding::Refuted(steps) | Finding::Derived(steps)) if !self.is_strict => {
                Some(steps.iter().map(|step| &step.resolvent[..]).collect())
            }
            _ => None,
        };
        let mut seen: Vec<&[i32]> = Vec::new();
        let mut counts = Vec::new();
        for gain in &self.gains {
            counts.push(match (gain, &mut needed) {
                (Gain::Some, _) => true,
                (Gain::None, _) => false,
                (Gain::Resolvent { clause, .. }, Some(needed)) => {
                    let is_needed = needed.contains(&&clause[..]);
                    needed.retain(|own| own != clause);
                    is_needed
                }
                (Gain::Resolvent { clause, is_new }, None) => {
                    let is_first = !seen.contains(&&clause[..]);
                    seen.push(clause);
                    self.is_strict || (*is_new && is_first)
                }
            });
        }
        counts
    }
}
