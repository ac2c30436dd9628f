//! Reduces the full decision tree, one node a step. Nodes keep the numbers that they had in the tree:
//! the root is 1, and the children of n are 2n for true and 2n + 1 for false.

use super::diagram::Diagram;
use super::store::{Id, Store};
use crate::logic::{Atom, Problem};
use crate::trace::{Machine, Outcome, Task};
use std::rc::Rc;

pub const MOST_ATOMS: usize = 6;

/// What a node is. Children are named by their numbers.
#[derive(Clone, Copy, PartialEq)]
pub enum Content {
    Terminal(bool),
    Test { high: usize, low: usize },
}

#[derive(Clone, Copy)]
pub enum Step {
    Merge {
        node: usize,
        into: usize,
    },
    Remove {
        node: usize,
        into: usize,
    },
    /// All equal leaves merge at once.
    Leaves,
    ReadOff,
}

/// A decision tree, as far as it has been reduced. A node that is gone has no content.
#[derive(Clone)]
pub struct FromTree {
    pub problem: Rc<Problem>,
    pub order: Rc<Vec<Atom>>,
    pub nodes: Vec<Option<Content>>,
    pub root: usize,
    /// The tree is reduced without them, and they come in the last step.
    pub has_complements: bool,
    pub diagram: Option<Rc<Diagram>>,
    effort: u64,
    outcome: Option<Outcome>,
}

/// The node's depth in the tree, which is the place of its atom in the order.
pub fn level(node: usize) -> usize {
    node.ilog2() as usize
}

impl FromTree {
    /// The full tree. The problem must have at most `MOST_ATOMS` atoms.
    pub fn new(task: &Task) -> Self {
        let count = task.problem.atoms.count();
        let order = task.order(count);
        let column = |&level: &u32| {
            (0..64)
                .filter(|leaf| leaf >> (count as u32 - 1 - level) & 1 == 0)
                .fold(0, |bits, leaf| bits | 1 << leaf)
        };
        let (formulas, root) = task.problem.as_formula();
        let values =
            formulas.evaluate(&super::levels(&order).iter().map(column).collect::<Vec<u64>>())[root.index()];
        let content = |node: usize| match node.checked_sub(1 << count) {
            Some(leaf) => Content::Terminal(values >> leaf & 1 == 1),
            None => Content::Test { high: 2 * node, low: 2 * node + 1 },
        };
        let nodes = (0..2 << count).map(|node| (node > 0).then(|| content(node))).collect();
        FromTree {
            problem: task.problem.clone(),
            order: Rc::new(order),
            nodes,
            root: 1,
            has_complements: task.options.value(&super::EDGES),
            diagram: None,
            effort: 0,
            outcome: None,
        }
    }

    /// A node with equal children is removed; otherwise it merges into the first node equal to it.
    pub fn move_for(&self, node: usize) -> Option<Step> {
        match self.nodes[node]? {
            Content::Test { high, low } if high == low => Some(Step::Remove { node, into: high }),
            own => {
                let mut row = 1 << level(node)..2 << level(node);
                row.find(|&other| other != node && self.nodes[other] == Some(own))
                    .map(|into| Step::Merge { node, into })
            }
        }
    }

    /// The leftmost leaf that is equal to the node, or else the node itself.
    pub fn up_to_leaves(&self, node: usize) -> usize {
        let is_equal_leaf = |&leaf: &usize| self.nodes[leaf] == self.nodes[node];
        self.leaves().find(is_equal_leaf).unwrap_or(node)
    }

    /// The leaves that are left.
    pub fn leaves(&self) -> impl Iterator<Item = usize> {
        (self.nodes.len() / 2..self.nodes.len()).filter(|&leaf| self.nodes[leaf].is_some())
    }

    /// As `move_for`, taking equal leaves for one even if they have not been merged.
    pub fn lenient_move_for(&self, node: usize) -> Option<Step> {
        let sides = |node: usize| match self.nodes[node]? {
            Content::Test { high, low } => Some((high, [high, low].map(|child| self.up_to_leaves(child)))),
            Content::Terminal(_) => None,
        };
        let (high, own) = sides(node)?;
        if own[0] == own[1] {
            return Some(Step::Remove { node, into: high });
        }
        let is_twin = |&other: &usize| other != node && sides(other).is_some_and(|(_, others)| others == own);
        (1 << level(node)..2 << level(node)).find(is_twin).map(|into| Step::Merge { node, into })
    }

    /// From the bottom row up; of equal nodes, the leftmost stays.
    pub fn reductions(&self) -> impl Iterator<Item = Step> {
        let nodes = (0..=self.order.len()).rev().flat_map(|level| 1 << level..2 << level);
        nodes
            .filter_map(|node| self.move_for(node))
            .filter(|step| !matches!(step, Step::Merge { node, into } if into > node))
    }

    fn read_off(&mut self) {
        let mut store = Store::new(self.has_complements);
        let mut ids = vec![Id::FALSE; self.nodes.len()];
        for (node, content) in self.nodes.iter().enumerate().rev() {
            ids[node] = match *content {
                Some(Content::Test { high, low }) => store.make(level(node) as u32, ids[high], ids[low]).0,
                Some(Content::Terminal(value)) => Id::terminal(value),
                None => Id::FALSE,
            };
        }
        let mut diagram = Diagram::new(store, ids[self.root], self.order.to_vec());
        for node in (0..self.nodes.len()).filter(|&node| self.nodes[node].is_some()) {
            diagram.names[diagram.store.drawn(ids[node]).index()] = Id(node as u32);
        }
        self.outcome = Some(self.diagram.insert(Rc::new(diagram)).outcome());
    }

    /// Leads the edges to the node to `into` instead. A leaf that only the node led to goes with it.
    fn replace(&mut self, node: usize, into: usize) {
        let gone = self.nodes[node].take();
        let children = self.nodes.iter_mut().flatten().flat_map(|content| match content {
            Content::Test { high, low } => vec![high, low],
            Content::Terminal(_) => Vec::new(),
        });
        let mut reached = Vec::new();
        for child in children.chain([&mut self.root]) {
            if *child == node {
                *child = into;
            }
            reached.push(*child);
        }
        if let Some(Content::Test { high, low }) = gone {
            [high, low]
                .into_iter()
                .filter(|child| !reached.contains(child))
                .for_each(|leaf| self.nodes[leaf] = None);
        }
    }

    /// Takes one step, by the chosen move or else the default.
    pub(super) fn take_step(&mut self, chosen: Option<Step>) -> Step {
        self.effort += self.nodes.len() as u64;
        let step = chosen.or_else(|| self.reductions().next()).unwrap_or(Step::ReadOff);
        match step {
            Step::Merge { node, into } | Step::Remove { node, into } => self.replace(node, into),
            Step::Leaves => {
                for leaf in self.leaves().collect::<Vec<_>>() {
                    let first = self.up_to_leaves(leaf);
                    if first != leaf {
                        self.replace(leaf, first);
                    }
                }
            }
            Step::ReadOff => self.read_off(),
        }
        step
    }
}

impl Machine for FromTree {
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
        self.nodes.len() * size_of::<Content>()
    }
}
