//! A finished diagram, alone in its store, and what can be read off it.

use super::store::{Id, Store};
use crate::logic::{Atom, Atoms, Lit, Valuation};
use crate::trace::{Artefact, Finding, Outcome};
use num_bigint::BigUint;
use std::rc::Rc;

/// A reduced ordered diagram with its order.
#[derive(Clone)]
pub struct Diagram {
    pub store: Store,
    pub root: Id,
    pub order: Vec<Atom>,
    /// What each node was called while it was built, so that the picture can follow it.
    pub names: Vec<Id>,
    /// For each node, its number of paths to ⊤, or `u64::MAX` if there are more.
    paths: Vec<u64>,
}

impl Artefact for Diagram {}

impl Diagram {
    /// Keeps only the nodes that `root` reaches.
    pub fn new(mut store: Store, root: Id, order: Vec<Atom>) -> Self {
        let moved = store.collect(&[root]);
        let kept = (0..).zip(&moved).filter(|&(old, &new)| old == 0 || new != Id::FALSE);
        let mut paths: Vec<u64> = vec![0, 1];
        for node in store.inner_ids().map(|id| store.node(id)) {
            paths.push(paths[node.high.index()].saturating_add(paths[node.low.index()]));
        }
        Diagram {
            root: moved[root.index()],
            names: kept.map(|(old, _)| Id(old)).collect(),
            store,
            order,
            paths,
        }
    }

    /// The number of inner nodes.
    pub fn size(&self) -> usize {
        self.store.size()
    }

    /// The number of nodes at each level.
    pub fn widths(&self) -> Vec<usize> {
        let mut widths = vec![0; self.order.len()];
        self.store.drawn_ids().for_each(|id| widths[self.store.node(id).level as usize] += 1);
        widths
    }

    /// The number of paths to ⊤, or `u64::MAX` if there are more.
    pub fn path_count(&self) -> u64 {
        self.paths[self.root.index()]
    }

    /// The literals along path number `index` to ⊤, counting true edges first.
    pub fn path(&self, mut index: u64) -> Vec<Lit> {
        let mut lits = Vec::new();
        let mut id = self.root;
        while id.value().is_none() {
            let node = self.store.node(id);
            let is_high = index < self.paths[node.high.index()];
            lits.push(self.order[node.level as usize].is(is_high));
            index -= if is_high { 0 } else { self.paths[node.high.index()] };
            id = if is_high { node.high } else { node.low };
        }
        lits
    }

    /// The exact number of models, over all atoms of the order.
    pub fn count(&self) -> BigUint {
        let level = |id: Id| (self.store.node(id).level as usize).min(self.order.len());
        // For each node, its models over the atoms from its own level down.
        let mut counts = vec![BigUint::ZERO, BigUint::from(1_u8)];
        for id in self.store.inner_ids() {
            let below = |child: Id| &counts[child.index()] << (level(child) - level(id) - 1);
            counts.push(below(self.store.node(id).high) + below(self.store.node(id).low));
        }
        &counts[self.root.index()] << level(self.root)
    }

    /// The first path as a model, with the count and the size.
    pub fn outcome(self: &Rc<Self>) -> Outcome {
        let finding = match self.root {
            Id::FALSE => Finding::NoModel,
            _ => Finding::Model(Valuation::of(self.order.len(), self.path(0))),
        };
        Outcome {
            models: Some(self.count()),
            obdd_nodes: Some(self.size()),
            artefact: Some(self.clone()),
            ..finding.into()
        }
    }

    /// As `nested` where that can be read, and otherwise by its size.
    pub fn written(&self, atoms: &Atoms) -> String {
        self.nested(atoms, 400).unwrap_or_else(|| format!("a diagram of {} inner nodes", self.size()))
    }

    /// As `if(X, then, else)`, unless that is longer than about `limit` bytes.
    pub fn nested(&self, atoms: &Atoms, limit: usize) -> Option<String> {
        let mut text = String::new();
        let mut stack: Vec<Result<Id, &str>> = vec![Ok(self.root)];
        while let Some(piece) = stack.pop().filter(|_| text.len() <= limit) {
            match piece.map(|id| (id.value(), self.store.node(id))) {
                Err(punctuation) => text.push_str(punctuation),
                Ok((Some(value), _)) => text.push(if value { '⊤' } else { '⊥' }),
                Ok((None, node)) => {
                    text.push_str(&format!("if({}, ", atoms.name(self.order[node.level as usize])));
                    stack.extend([Err(")"), Ok(node.low), Err(", "), Ok(node.high)]);
                }
            }
        }
        (text.len() <= limit).then_some(text)
    }
}
