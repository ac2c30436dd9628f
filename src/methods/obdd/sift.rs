//! Rudell's sifting: each atom in turn, the widest first, travels through the order by swaps with its
//! neighbour, and goes back to where the diagram was smallest.

use super::bottom_up::BottomUp;
use super::diagram::Diagram;
use super::store::{Id, Store};
use crate::logic::{Atom, sort_by};
use crate::trace::{Finding, Machine, Outcome, Task};
use std::cmp::Reverse;
use std::rc::Rc;

const BUILDING_PORTION: u64 = 1_000_000;
/// Past this, the atom on its way goes back to its best place, and the others stay where they are.
const EFFORT_LIMIT: u64 = 1_000_000_000;

#[derive(Clone, Copy, PartialEq)]
enum Leg {
    Down,
    Up,
    Back,
}

#[derive(Clone, Copy)]
struct Journey {
    level: usize,
    leg: Leg,
    /// The smallest size so far, and the level at which it was.
    best: (usize, usize),
}

#[derive(Clone, Copy)]
pub enum Step {
    Build,
    Swap { atom: Atom, other: Atom, before: usize, is_return: bool },
    ReadOff,
}

/// A diagram whose order is being improved.
#[derive(Clone)]
pub struct Sifting {
    pub builder: BottomUp,
    pub diagram: Option<Rc<Diagram>>,
    /// The atoms still to be sifted, the next one last.
    waiting: Vec<Atom>,
    journey: Option<Journey>,
    next_name: u32,
    effort: u64,
    outcome: Option<Outcome>,
}

/// The same function with the atoms at `upper` and the level below it exchanged. A node that stands for the same
/// subfunction as before keeps its name.
pub fn swapped(diagram: &Diagram, upper: u32, next_name: &mut u32) -> Diagram {
    let (old, mut store) = (&diagram.store, Store::new(diagram.store.has_complements));
    let mut copies = vec![Id::FALSE, Id::TRUE];
    for node in old.inner_ids().map(|id| old.node(id)) {
        let mut make =
            |level, high: Id, low: Id| store.make(level, copies[high.index()], copies[low.index()]).0;
        let copy = if node.level == upper {
            let (high, low) = (old.sides(node.high, upper + 1), old.sides(node.low, upper + 1));
            let sides = (make(upper + 1, high.0, low.0), make(upper + 1, high.1, low.1));
            store.make(upper, sides.0, sides.1).0
        } else {
            make(node.level - u32::from(node.level == upper + 1), node.high, node.low)
        };
        copies.push(copy);
    }
    let mut inherited = vec![None; store.len()];
    copies.iter().zip(&diagram.names).for_each(|(copy, &name)| inherited[copy.index()] = Some(name));
    let mut order = diagram.order.clone();
    order.swap(upper as usize, upper as usize + 1);
    let mut result = Diagram::new(store, copies[diagram.root.index()], order);
    for name in &mut result.names {
        *name = inherited[name.index()].unwrap_or_else(|| {
            *next_name += 1;
            Id(*next_name)
        });
    }
    result
}

impl Sifting {
    /// With the diagram still to be built.
    pub fn new(task: &Task) -> Self {
        Sifting {
            builder: BottomUp::new(task),
            diagram: None,
            waiting: Vec::new(),
            journey: None,
            next_name: 0,
            effort: 0,
            outcome: None,
        }
    }

    /// The level of the atom that is on its way.
    pub fn travelling_level(&self) -> Option<usize> {
        self.journey.map(|journey| journey.level)
    }

    fn build(&mut self) -> Step {
        self.builder.rush(self.builder.effort() + BUILDING_PORTION);
        self.outcome =
            self.builder.outcome().filter(|outcome| matches!(outcome.finding, Finding::GaveUp)).cloned();
        self.diagram = self.builder.diagram.clone();
        if let Some(diagram) = &self.diagram {
            let widths = diagram.widths();
            let mut levels: Vec<usize> = (0..widths.len()).filter(|&level| widths[level] > 0).collect();
            sort_by(&mut levels, |&a, &b| (widths[a], Reverse(a)).cmp(&(widths[b], Reverse(b))));
            self.waiting = levels.into_iter().map(|level| diagram.order[level]).collect();
            self.next_name = diagram.names.iter().map(|name| name.0).max().unwrap_or(0);
        }
        Step::Build
    }

    /// The level that the travelling atom goes to next. A leg ends early once the diagram has doubled.
    fn destination(&mut self, diagram: &Diagram) -> Option<usize> {
        loop {
            let is_late = self.effort > EFFORT_LIMIT;
            let Some(journey) = &mut self.journey else {
                let atom = self.waiting.pop().filter(|_| !is_late)?;
                let level = diagram.order.iter().position(|&other| other == atom)?;
                self.journey = Some(Journey { level, leg: Leg::Down, best: (diagram.size(), level) });
                continue;
            };
            let Journey { level, leg, best } = *journey;
            let may_grow = diagram.size() <= best.0 * 2 && !is_late;
            match leg {
                Leg::Down if level + 1 < diagram.order.len() && may_grow => return Some(level + 1),
                Leg::Down => journey.leg = Leg::Up,
                Leg::Up if level > 0 && (may_grow || level > best.1) => return Some(level - 1),
                Leg::Up => journey.leg = Leg::Back,
                Leg::Back if level < best.1 => return Some(level + 1),
                Leg::Back => self.journey = None,
            }
        }
    }
}

impl Machine for Sifting {
    type Step = Step;

    fn step(&mut self) -> Step {
        let Some(diagram) = self.diagram.clone() else {
            return self.build();
        };
        self.effort += 10 + (diagram.size() * 8 + diagram.order.len()) as u64;
        let Some((to, journey)) = self.destination(&diagram).zip(self.journey.as_mut()) else {
            self.outcome = Some(diagram.outcome());
            return Step::ReadOff;
        };
        let from = std::mem::replace(&mut journey.level, to);
        let result = swapped(&diagram, from.min(to) as u32, &mut self.next_name);
        if result.size() < journey.best.0 {
            journey.best = (result.size(), to);
        }
        self.diagram = Some(Rc::new(result));
        Step::Swap {
            atom: diagram.order[from],
            other: diagram.order[to],
            before: diagram.size(),
            is_return: journey.leg == Leg::Back,
        }
    }

    fn outcome(&self) -> Option<&Outcome> {
        self.outcome.as_ref()
    }

    fn effort(&self) -> u64 {
        self.builder.effort() + self.effort
    }

    fn bytes(&self) -> usize {
        self.builder.bytes() + self.diagram.as_ref().map_or(0, |diagram| diagram.store.bytes() * 2)
    }
}
