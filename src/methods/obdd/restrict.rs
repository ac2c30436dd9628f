//! Gives an atom a value, or each value in turn. The nodes from the atom's row up are replaced, the lowest first.

use super::diagram::Diagram;
use super::store::{Id, Made, Store};
use crate::logic::{Atom, Lit, Problem, sort_by};
use crate::trace::{Artefact, Finding, Machine, Outcome};
use std::rc::Rc;

/// Both restrictions of a diagram, in one store.
pub struct Cofactors {
    pub store: Store,
    pub roots: Vec<Id>,
    pub order: Vec<Atom>,
}

impl Artefact for Cofactors {}

#[derive(Clone, Copy)]
pub enum Step {
    /// A node of the atom gives way to one of its sides.
    Bypass { node: Id, result: Id },
    /// A node above is made again, from what its sides have become.
    Rebuild { node: Id, sides: [Id; 2], result: Id, made: Made },
    /// One restriction is complete.
    Done,
}

/// The state of the restrictions.
#[derive(Clone)]
pub struct Restriction {
    pub problem: Rc<Problem>,
    pub store: Store,
    pub order: Rc<Vec<Atom>>,
    pub root: Id,
    pub literals: Vec<Lit>,
    level: u32,
    /// The nodes to replace, children first.
    nodes: Rc<Vec<Id>>,
    /// How many of those the current restriction has replaced, and what each node has become.
    done: usize,
    images: Vec<Id>,
    /// The roots of the restrictions that are complete.
    pub results: Vec<Id>,
    /// At the end of a single restriction.
    pub diagram: Option<Rc<Diagram>>,
    effort: u64,
    outcome: Option<Outcome>,
}

impl Restriction {
    /// `literals` are one of an atom, or both.
    pub fn new(problem: Rc<Problem>, diagram: &Diagram, literals: Vec<Lit>) -> Self {
        let store = diagram.store.clone();
        let level = super::levels(&diagram.order)[literals[0].atom().index()];
        let occurs = store.inner_ids().any(|id| store.node(id).level == level);
        let mut nodes: Vec<Id> =
            store.drawn_ids().filter(|&id| occurs && store.node(id).level <= level).collect();
        sort_by(&mut nodes, |&a, &b| store.node(b).level.cmp(&store.node(a).level));
        Restriction {
            problem,
            images: (0..store.len() as u32).map(Id).collect(),
            store,
            order: Rc::new(diagram.order.clone()),
            root: diagram.root,
            literals,
            level,
            nodes: Rc::new(nodes),
            done: 0,
            results: Vec::new(),
            diagram: None,
            effort: 0,
            outcome: None,
        }
    }

    /// The literal that is being made true, or else the last one.
    pub fn literal(&self) -> Lit {
        self.literals[self.results.len().min(self.literals.len() - 1)]
    }

    /// The node that the next step replaces.
    pub fn next_node(&self) -> Option<Id> {
        self.nodes.get(self.done).copied()
    }

    /// What the latest nodes have become, as far as nothing above has taken that over.
    pub fn loose_ends(&self) -> Vec<Id> {
        let latest = &self.nodes[self.done.saturating_sub(24)..self.done];
        let children =
            |id: Id| [self.store.node(id).high, self.store.node(id).low].map(|child| self.store.drawn(child));
        let is_loose = |id: &&Id| !latest.iter().any(|&parent| children(parent).contains(id));
        latest.iter().filter(is_loose).map(|id| self.images[id.index()]).collect()
    }

    fn finish_one(&mut self) -> Step {
        self.results.push(self.images[self.root.index()]);
        self.done = 0;
        match self.results[..] {
            _ if self.results.len() < self.literals.len() => {}
            [root] => {
                let diagram = Diagram::new(self.store.clone(), root, self.order.to_vec());
                self.outcome = Some(self.diagram.insert(Rc::new(diagram)).outcome());
            }
            _ => {
                // Two restrictions answer nothing yet: the join that follows does.
                let cofactors = Cofactors {
                    store: self.store.clone(),
                    roots: self.results.clone(),
                    order: self.order.to_vec(),
                };
                self.outcome = Some(Outcome { artefact: Some(Rc::new(cofactors)), ..Finding::GaveUp.into() });
            }
        }
        Step::Done
    }
}

impl Machine for Restriction {
    type Step = Step;

    fn step(&mut self) -> Step {
        self.effort += 2;
        let Some(node) = self.next_node() else {
            return self.finish_one();
        };
        let own = self.store.node(node);
        let (result, step) = if own.level == self.level {
            let result = if self.literal().is_positive() { own.high } else { own.low };
            (result, Step::Bypass { node, result })
        } else {
            let sides = [own.high, own.low].map(|side| self.images[side.index()]);
            let (result, made) = self.store.make(own.level, sides[0], sides[1]);
            (result, Step::Rebuild { node, sides, result, made })
        };
        self.images[node.index()] = result;
        if self.store.has_complements {
            self.images[node.index() ^ 1] = self.store.negate(result);
        }
        self.done += 1;
        step
    }

    fn outcome(&self) -> Option<&Outcome> {
        self.outcome.as_ref()
    }

    fn effort(&self) -> u64 {
        self.effort
    }

    fn bytes(&self) -> usize {
        self.store.bytes() + self.images.len() * size_of::<Id>()
    }
}
