//! The search with two watches a clause, one visit a step.
//!
//! Invariant: once the queue is empty, a clause watches a false literal only if its other watch is true.
//! Backtracking keeps that so without moving a watch.

use crate::logic::{Atom, Lit};
use crate::methods::search::{Cause, EFFORT_LIMIT, Instance, Trail, UNITS};
use crate::trace::{Finding, Machine, Outcome, Target, Task};
use std::rc::Rc;

/// What a visit to a clause comes to. `other` is its other watch.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Visit {
    Keep { other: Lit },
    Move { to: Lit },
    Force { other: Lit },
    Conflict { other: Lit },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Step {
    /// A clause too short for two watches is dealt with before the search, with its literal's value then.
    Short {
        clause: u32,
        value: Option<bool>,
    },
    /// A decision is taken from the queue in the same step, as nothing waits before it. So is a flip.
    Decide {
        lit: Lit,
        by_user: bool,
    },
    Flip(Lit),
    Dequeue(Lit),
    Visit {
        clause: u32,
        falsified: Lit,
        visit: Visit,
    },
    Satisfied,
    Exhausted,
    GiveUp,
}

/// A pass over the watch list of a false literal. The list's first `kept` entries have been visited and
/// stay; those from `next` up to `end` wait; those between have moved away, and are cut out when the pass ends.
#[derive(Clone, Copy)]
struct Pass {
    falsified: Lit,
    kept: usize,
    next: usize,
    end: usize,
}

/// The state of the search.
#[derive(Clone)]
pub struct Watched {
    pub instance: Instance,
    pub trail: Trail,
    /// The atoms that occur in a clause, in the order of deciding and with their first values.
    order: Rc<Vec<Lit>>,
    /// No atom before this place in `order` is open.
    order_cursor: usize,
    short_clauses: Rc<Vec<u32>>,
    short_clauses_done: usize,
    /// For each clause, the places of its two watched literals.
    pub watches: Vec<[u32; 2]>,
    lists: Vec<Vec<u32>>,
    /// The trail from here on is the queue.
    pub queue_start: usize,
    pass: Option<Pass>,
    /// If clauses are visited in their own order: those that wait, each with its false watch. A pass is then one visit.
    waiting: Option<Vec<(u32, Lit)>>,
    in_conflict: bool,
    effort: u64,
    outcome: Option<Outcome>,
}

impl Watched {
    /// With each clause watching its first two literals.
    pub fn new(task: &Task) -> Self {
        let instance = Instance::new(task);
        let mut lists = vec![Vec::new(); instance.form.atom_count * 2];
        let mut occurs = vec![false; instance.form.atom_count];
        let mut short_clauses = Vec::new();
        for (index, clause) in (0..).zip(instance.form.clauses.iter()) {
            clause.iter().for_each(|lit| occurs[lit.atom().index()] = true);
            match clause {
                [first, second, ..] => [first, second].iter().for_each(|lit| lists[lit.index()].push(index)),
                _ => short_clauses.push(index),
            }
        }
        let order = task
            .decisions(instance.form.atom_count)
            .into_iter()
            .filter(|lit| occurs[lit.atom().index()])
            .collect();
        Watched {
            trail: Trail::new(instance.form.atom_count),
            order: Rc::new(order),
            order_cursor: 0,
            short_clauses: Rc::new(short_clauses),
            short_clauses_done: 0,
            watches: vec![[0, 1]; instance.form.clauses.len()],
            lists,
            queue_start: 0,
            pass: None,
            waiting: task.options.value(&UNITS).then(Vec::new),
            in_conflict: false,
            effort: 0,
            outcome: None,
            instance,
        }
    }

    /// The clauses that watch `lit`, each with whether it still waits for a visit.
    pub fn watchers(&self, lit: Lit) -> impl Iterator<Item = (u32, bool)> {
        let list = &self.lists[lit.index()];
        let pass = self.pass.filter(|pass| pass.falsified == lit);
        let (kept, next) = pass.map_or((list.len(), list.len()), |pass| (pass.kept, pass.next));
        let passed = list[..kept].iter().map(|&clause| (clause, false));
        passed.chain(list[next..].iter().map(|&clause| (clause, true))).map(move |(clause, is_ahead)| {
            (clause, self.waiting.as_ref().map_or(is_ahead, |waiting| waiting.contains(&(clause, lit))))
        })
    }

    /// The clause that the next step visits, its false watch and its other one.
    pub fn next_visit(&self) -> Option<(u32, Lit, Lit)> {
        let Pass { falsified, next, .. } = self.pass?;
        let clause = self.lists[falsified.index()][next];
        let watched = self.watches[clause as usize]
            .map(|place| self.instance.form.clauses[clause as usize][place as usize]);
        Some((clause, falsified, watched[usize::from(watched[0] == falsified)]))
    }

    /// Whether the queue is empty and no clause is false.
    pub fn is_propagated(&self) -> bool {
        let is_searching = self.short_clauses_done == self.short_clauses.len();
        is_searching && !self.in_conflict && self.pass.is_none() && self.queue_start == self.trail.len()
    }

    /// Whether a clause is false, so that the search must go back.
    pub(super) fn is_in_conflict(&self) -> bool {
        self.in_conflict
    }

    /// The place in the order of the first atom that has no value.
    pub(super) fn first_open(&self) -> Option<usize> {
        (self.order_cursor..self.order.len()).find(|&at| self.trail.valuation.is_open(self.order[at].atom()))
    }

    fn short_clause(&mut self, clause: u32) -> Step {
        self.short_clauses_done += 1;
        let lit = self.instance.form.clauses[clause as usize].first().copied();
        let value = lit.map_or(Some(false), |lit| self.trail.valuation.value(lit));
        self.in_conflict = value == Some(false);
        if let (Some(lit), None) = (lit, value) {
            self.trail.push(lit, Cause::Clause(clause));
        }
        Step::Short { clause, value }
    }

    fn dequeue(&mut self) -> Lit {
        let (lit, _) = self.trail.entries[self.queue_start];
        self.queue_start += 1;
        let falsified = !lit;
        let list = &self.lists[falsified.index()];
        match &mut self.waiting {
            Some(waiting) => waiting.extend(list.iter().map(|&clause| (clause, falsified))),
            None => {
                self.pass =
                    (!list.is_empty()).then_some(Pass { falsified, kept: 0, next: 0, end: list.len() })
            }
        }
        lit
    }

    /// In clause order: lines up the visit to the first clause that waits, unless something else comes before it.
    fn line_up_visit(&mut self) {
        let Some(waiting) = &self.waiting else { return };
        self.effort += waiting.len() as u64 / 4;
        let short = self.short_clauses.get(self.short_clauses_done);
        let is_free = !self.in_conflict && self.queue_start == self.trail.len();
        let first =
            waiting.iter().min().filter(|(clause, _)| is_free && short.is_none_or(|short| clause < short));
        self.pass = first.and_then(|&(clause, falsified)| {
            let at = self.lists[falsified.index()].iter().position(|&other| other == clause)?;
            Some(Pass { falsified, kept: at, next: at, end: at + 1 })
        });
    }

    /// The watch moves to `wanted`, or else to the first literal that is free.
    fn visit(&mut self, mut pass: Pass, wanted: Option<Lit>) -> Step {
        let falsified = pass.falsified;
        let clause = self.lists[falsified.index()][pass.next];
        let (lits, watches) =
            (&self.instance.form.clauses[clause as usize], &mut self.watches[clause as usize]);
        let own = if lits[watches[0] as usize] == falsified { 0 } else { 1 };
        debug_assert_eq!(lits[watches[own] as usize], falsified, "a watch list is out of date");
        let other = lits[watches[1 - own] as usize];
        let valuation = &self.trail.valuation;
        let is_free = |&at: &u32| {
            !watches.contains(&at)
                && !valuation.is_false(lits[at as usize])
                && wanted.is_none_or(|lit| lit == lits[at as usize])
        };
        let visit = if valuation.is_true(other) {
            Visit::Keep { other }
        } else if let Some(place) = (0..lits.len() as u32).find(is_free) {
            watches[own] = place;
            self.lists[lits[place as usize].index()].push(clause);
            self.effort += u64::from(place) / 4;
            Visit::Move { to: lits[place as usize] }
        } else if valuation.is_false(other) {
            self.in_conflict = true;
            Visit::Conflict { other }
        } else {
            self.trail.push(other, Cause::Clause(clause));
            Visit::Force { other }
        };

        self.waiting.iter_mut().for_each(|waiting| waiting.retain(|&other| other != (clause, falsified)));
        let list = &mut self.lists[falsified.index()];
        if !matches!(visit, Visit::Move { .. }) {
            list[pass.kept] = clause;
            pass.kept += 1;
        }
        pass.next += 1;
        self.pass = (pass.next < pass.end && !self.in_conflict).then_some(pass);
        if self.pass.is_none() {
            list.drain(pass.kept..pass.next);
        }
        Step::Visit { clause, falsified, visit }
    }

    fn backtrack(&mut self) -> Step {
        let Some(place) = self.trail.latest_decision() else {
            return self.finish(Finding::NoModel.into(), Step::Exhausted);
        };
        let (decision, _) = self.trail.entries[place];
        while self.trail.len() > place {
            self.trail.pop();
        }
        (self.queue_start, self.order_cursor, self.in_conflict) = (place, 0, false);
        self.waiting.iter_mut().for_each(Vec::clear);
        self.trail.push(!decision, Cause::Flip);
        Step::Flip(self.dequeue())
    }

    fn decide(&mut self, chosen: Option<Lit>) -> Step {
        debug_assert!(self.is_propagated());
        let Some(place) = self.first_open() else {
            return self.finish(Finding::Model(self.trail.valuation.clone()).into(), Step::Satisfied);
        };
        self.effort += (place - self.order_cursor) as u64 / 8;
        self.order_cursor = place;
        self.trail.push(chosen.unwrap_or(self.order[place]), Cause::Decision);
        Step::Decide { lit: self.dequeue(), by_user: chosen.is_some() }
    }

    fn finish(&mut self, outcome: Outcome, step: Step) -> Step {
        self.outcome = Some(outcome);
        step
    }

    /// Takes one step, by the chosen move or else the default.
    pub(super) fn take_step(&mut self, chosen: Option<Lit>) -> Step {
        // A step here costs about as much as three clause visits do in plain DPLL.
        self.effort += 3;
        let is_queued = self.queue_start < self.trail.len();
        let short =
            self.short_clauses.get(self.short_clauses_done).filter(|_| !is_queued || self.waiting.is_none());
        let step = if self.effort > EFFORT_LIMIT {
            self.finish(Finding::GaveUp.into(), Step::GiveUp)
        } else if self.in_conflict {
            self.backtrack()
        } else if let Some(pass) = self.pass {
            self.visit(pass, chosen)
        } else if let Some(&clause) = short {
            self.short_clause(clause)
        } else if is_queued {
            Step::Dequeue(self.dequeue())
        } else {
            self.decide(chosen)
        };
        self.line_up_visit();
        step
    }
}

impl Machine for Watched {
    type Step = Step;

    fn step(&mut self) -> Step {
        self.take_step(None)
    }

    fn outcome(&self) -> Option<&Outcome> {
        self.outcome.as_ref()
    }

    fn effort(&self) -> u64 {
        self.effort
    }

    fn bytes(&self) -> usize {
        self.trail.bytes() + self.watches.len() * 16 + self.lists.len() * 32
    }

    fn value(&self, atom: Atom) -> Option<bool> {
        self.trail.valuation.value(atom.is(true))
    }

    fn touches(&self, step: &Step, target: Target) -> bool {
        match (*step, target) {
            (Step::Short { clause, .. } | Step::Visit { clause, .. }, Target::Clause(wanted)) => {
                clause == wanted
            }
            (
                Step::Decide { .. }
                | Step::Flip(_)
                | Step::Short { value: None, .. }
                | Step::Visit { visit: Visit::Force { .. }, .. },
                Target::Atom(atom),
            ) => self.trail.entries.last().is_some_and(|entry| entry.0.atom() == atom),
            _ => false,
        }
    }
}
