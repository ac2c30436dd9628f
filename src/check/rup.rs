//! Checks a clausal proof forwards: with its literals false, each added clause must lead to a conflict by unit
//! propagation alone. Literals are signed numbers here, as in the proof.

use crate::logic::{ProofLog, Random};
use std::collections::HashMap;

/// A check that can be done in portions.
pub struct RupChecker {
    proof: ProofLog,
    offset: usize,
    /// A deleted clause is emptied.
    clauses: Vec<Box<[i32]>>,
    /// The clauses with each sum of scrambled literals, to find one that is deleted.
    by_content: HashMap<u64, Vec<u32>>,
    /// For each literal, the clauses that have it among their first two, each with another of its literals.
    watchers: Vec<Vec<(u32, i32)>>,
    is_true: Vec<bool>,
    trail: Vec<i32>,
    is_refuted: bool,
    work: u64,
}

#[inline(always)]
fn slot(lit: i32) -> usize {
    lit.unsigned_abs() as usize * 2 + usize::from(lit < 0)
}

fn content(lits: &[i32]) -> u64 {
    lits.iter().fold(0, |sum: u64, &lit| sum.wrapping_add(Random(lit as u64).next()))
}

impl RupChecker {
    /// No clause of `given` may repeat a literal.
    pub fn new(given: impl Iterator<Item = Vec<i32>>, atom_count: usize, proof: ProofLog) -> Self {
        let mut checker = RupChecker {
            proof,
            offset: 0,
            clauses: Vec::new(),
            by_content: HashMap::new(),
            watchers: vec![Vec::new(); atom_count * 2 + 2],
            is_true: vec![false; atom_count * 2 + 2],
            trail: Vec::new(),
            is_refuted: false,
            work: 0,
        };
        given.for_each(|lits| checker.add(&lits));
        checker
    }

    /// Does about this much work. Gives whether the proof is a refutation, once that is known.
    pub fn work(&mut self, effort: u64) -> Option<bool> {
        let (until, mut buffer) = (self.work.saturating_add(effort), Vec::new());
        while !self.is_refuted {
            if self.work > until {
                return None;
            }
            let Some(step) = self.proof.read(&mut self.offset, &mut buffer) else {
                return Some(false);
            };
            self.work += 20;
            if step.is_deletion {
                self.delete(step.lits);
            } else if step.lits.iter().all(|&lit| slot(lit) < self.is_true.len()) && self.follows(step.lits) {
                self.add(step.lits);
            } else {
                return Some(false);
            }
        }
        Some(true)
    }

    fn set(&mut self, lit: i32) {
        self.is_true[slot(lit)] = true;
        self.trail.push(lit);
    }

    fn add(&mut self, lits: &[i32]) {
        let mut lits: Box<[i32]> = lits.into();
        let mut not_false = 0;
        for at in 0..lits.len() {
            if !self.is_true[slot(-lits[at])] {
                lits.swap(not_false, at);
                not_false += 1;
            }
        }
        match not_false {
            0 => self.is_refuted = true,
            1 if self.is_true[slot(lits[0])] => {}
            1 => {
                self.set(lits[0]);
                self.is_refuted |= self.finds_conflict(self.trail.len() - 1);
            }
            _ => {
                let number = self.clauses.len() as u32;
                self.watchers[slot(lits[0])].push((number, lits[1]));
                self.watchers[slot(lits[1])].push((number, lits[0]));
                self.by_content.entry(content(&lits)).or_default().push(number);
                self.clauses.push(lits);
            }
        }
    }

    /// Deleting only makes later steps harder to justify, so a wrong guess at the clause could never pass a bad proof.
    fn delete(&mut self, lits: &[i32]) {
        let key = content(lits);
        if let Some(numbers) = self.by_content.get_mut(&key) {
            let deleted = numbers.pop().map(|number| number as usize).into_iter();
            deleted.for_each(|number| self.clauses[number] = Box::default());
            if numbers.is_empty() {
                self.by_content.remove(&key);
            }
        }
    }

    fn follows(&mut self, lits: &[i32]) -> bool {
        let fixed = self.trail.len();
        let mut is_satisfied = false;
        for &lit in lits {
            is_satisfied |= self.is_true[slot(lit)];
            if !is_satisfied && !self.is_true[slot(-lit)] {
                self.set(-lit);
            }
        }
        let follows = is_satisfied || self.finds_conflict(fixed);
        self.trail.drain(fixed..).for_each(|lit| self.is_true[slot(lit)] = false);
        follows
    }

    fn finds_conflict(&mut self, mut next: usize) -> bool {
        let mut has_conflict = false;
        while let Some(&lit) = self.trail.get(next).filter(|_| !has_conflict) {
            next += 1;
            let mut watchers = std::mem::take(&mut self.watchers[slot(-lit)]);
            self.work += 2 + watchers.len() as u64;
            watchers.retain_mut(|(number, other)| {
                if has_conflict || self.is_true[slot(*other)] {
                    return true;
                }
                let [first, second, rest @ ..] = &mut *self.clauses[*number as usize] else {
                    return false;
                };
                if *first == -lit {
                    std::mem::swap(first, second);
                }
                *other = *first;
                if self.is_true[slot(*first)] {
                    return true;
                }
                if let Some(free) = rest.iter_mut().find(|free| !self.is_true[slot(-**free)]) {
                    std::mem::swap(second, free);
                    self.watchers[slot(*second)].push((*number, *first));
                    return false;
                }
                has_conflict = self.is_true[slot(-*first)];
                if !has_conflict {
                    self.set(*other);
                }
                true
            });
            self.watchers[slot(-lit)] = watchers;
        }
        has_conflict
    }
}
