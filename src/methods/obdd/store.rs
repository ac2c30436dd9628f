//! One array for the nodes of all diagrams, with the unique table threaded through it.
//!
//! Invariants: children come before their parents and are on lower levels, no node has equal children, and no two
//! nodes are equal.
//!
//! With complement edges the nodes come in pairs, each next to its negation. The odd one of a pair is the node that
//! is drawn, and the even one stands for a dotted edge to it. As ⊤ is odd, no solid edge of a drawn node has a dot.

use std::collections::HashMap;

/// A node, by its place in the store.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Id(pub u32);

impl Id {
    pub const FALSE: Id = Id(0);
    pub const TRUE: Id = Id(1);

    /// ⊤ or ⊥.
    pub fn terminal(value: bool) -> Id {
        Id(value.into())
    }

    /// The value of a terminal; nothing for an inner node.
    pub fn value(self) -> Option<bool> {
        (self.0 < 2).then_some(self.0 == 1)
    }

    /// Its place in the array.
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// The level of the terminals, below every atom.
pub const BOTTOM: u32 = u32::MAX;

/// `if(atom, high, low)`, or a terminal.
#[derive(Clone, Copy, Debug)]
pub struct Node {
    /// The atom's place in the order.
    pub level: u32,
    pub high: Id,
    pub low: Id,
    /// The next older node in the same bucket; `Id::FALSE` ends the chain.
    next: Id,
}

/// How `make` came by its result.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Made {
    Reduced,
    Shared,
    New,
}

/// The nodes of all diagrams of one construction.
#[derive(Clone)]
pub struct Store {
    nodes: Vec<Node>,
    /// A power of two long, and at least as long as `nodes`.
    buckets: Vec<Id>,
    pub has_complements: bool,
}

/// For the unique table and the memo table. It decides what the latter forgets, so it must not change.
pub fn hash(a: u32, b: u32, c: u32) -> usize {
    let mixed =
        (u64::from(a) << 32 | u64::from(b)).wrapping_add(u64::from(c).wrapping_mul(0x0123_4567_89ab_cdef));
    (mixed.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 36) as usize
}

impl Store {
    /// With the two terminals alone.
    pub fn new(has_complements: bool) -> Self {
        let terminal = |id| Node { level: BOTTOM, high: id, low: id, next: Id::FALSE };
        Store {
            nodes: vec![terminal(Id::FALSE), terminal(Id::TRUE)],
            buckets: vec![Id::FALSE; 16],
            has_complements,
        }
    }

    /// With the two terminals.
    pub fn len(&self) -> usize {
        self.nodes.len()
    }

    /// The number of inner nodes that would be drawn.
    pub fn size(&self) -> usize {
        (self.len() - 2) >> u8::from(self.has_complements)
    }

    /// The node that is drawn for this one: itself, or else its negation.
    pub fn drawn(&self, id: Id) -> Id {
        Id(id.0 | u32::from(self.has_complements))
    }

    /// The inner nodes that are drawn, children first.
    pub fn drawn_ids(&self) -> impl Iterator<Item = Id> {
        self.inner_ids().filter(|&id| self.drawn(id) == id)
    }

    /// The size of a clone, roughly.
    pub fn bytes(&self) -> usize {
        self.nodes.len() * size_of::<Node>() + self.buckets.len() * size_of::<Id>()
    }

    /// All nodes but the terminals, children first.
    pub fn inner_ids(&self) -> impl DoubleEndedIterator<Item = Id> + use<> {
        (2..self.len() as u32).map(Id)
    }

    /// The node's level and children.
    #[inline(always)]
    pub fn node(&self, id: Id) -> Node {
        self.nodes[id.index()]
    }

    /// The diagram with the atom at `level` made true, and made false. No atom above it may be in `id`.
    #[inline(always)]
    pub fn sides(&self, id: Id, level: u32) -> (Id, Id) {
        let node = self.node(id);
        debug_assert!(node.level >= level);
        if node.level == level { (node.high, node.low) } else { (id, id) }
    }

    /// The node with these children: the child itself if they are equal, an equal node if there is one, or else a
    /// new one.
    #[inline(always)]
    pub fn make(&mut self, level: u32, high: Id, low: Id) -> (Id, Made) {
        if high == low {
            return (high, Made::Reduced);
        }
        debug_assert!(level < self.node(high).level.min(self.node(low).level), "a node is out of order");
        let bucket = hash(high.0, low.0, level) & (self.buckets.len() - 1);
        let first = self.buckets[bucket];
        let mut id = first;
        // A parent is younger than its children, so the rest of the chain need not be loaded.
        while id > high.max(low) {
            let node = self.node(id);
            if node.high == high && node.low == low && node.level == level {
                return (id, Made::Shared);
            }
            id = node.next;
        }
        if self.has_complements {
            return (self.add_pair(level, high, low), Made::New);
        }
        let id = Id(self.len() as u32);
        self.nodes.push(Node { level, high, low, next: first });
        self.buckets[bucket] = id;
        if self.nodes.len() > self.buckets.len() {
            self.rehash(self.buckets.len() * 4);
        }
        (id, Made::New)
    }

    /// Adds a new node and its negation, and gives the former.
    #[cold]
    fn add_pair(&mut self, level: u32, high: Id, low: Id) -> Id {
        let (first, parity) = (self.len() as u32, high.0 & 1);
        for flip in [parity, parity ^ 1] {
            let (high, low, id) = (Id(high.0 ^ flip), Id(low.0 ^ flip), Id(self.len() as u32));
            let bucket = hash(high.0, low.0, level) & (self.buckets.len() - 1);
            self.nodes.push(Node {
                level,
                high,
                low,
                next: std::mem::replace(&mut self.buckets[bucket], id),
            });
        }
        if self.nodes.len() > self.buckets.len() {
            self.rehash(self.buckets.len() * 4);
        }
        Id(first + parity)
    }

    /// As `make`, for a node that is often one of `likely`. Those are in the processor's cache; its bucket is not.
    #[inline(always)]
    pub fn make_like(&mut self, likely: (Id, Id), level: u32, high: Id, low: Id) -> (Id, Made) {
        for id in [likely.0, likely.1] {
            let node = self.node(id);
            if node.high == high && node.low == low && node.level == level {
                return (id, Made::Shared);
            }
        }
        self.make(level, high, low)
    }

    /// The same diagram with its terminals swapped.
    pub fn negate(&mut self, root: Id) -> Id {
        if self.has_complements {
            return Id(root.0 ^ 1);
        }
        let mut negated = HashMap::from([(Id::FALSE, Id::TRUE), (Id::TRUE, Id::FALSE)]);
        let mut stack = vec![root];
        while let Some(&id) = stack.last() {
            let Node { level, high, low, .. } = self.node(id);
            match (negated.get(&high), negated.get(&low)) {
                (Some(&high), Some(&low)) => {
                    negated.insert(id, self.make(level, high, low).0);
                    stack.pop();
                }
                (None, _) => stack.push(high),
                (_, None) => stack.push(low),
            }
        }
        negated[&root]
    }

    #[cold]
    fn rehash(&mut self, size: usize) {
        self.buckets.clear();
        self.buckets.resize(size, Id::FALSE);
        for id in self.inner_ids() {
            let node = &mut self.nodes[id.index()];
            let bucket = hash(node.high.0, node.low.0, node.level) & (size - 1);
            node.next = std::mem::replace(&mut self.buckets[bucket], id);
        }
    }

    /// For each node up to the last root, whether a root reaches it.
    pub fn reachable(&self, roots: &[Id]) -> Vec<bool> {
        let mut reached =
            vec![false; roots.iter().map(|&root| self.drawn(root).index() + 1).max().unwrap_or(0).max(2)];
        roots.iter().for_each(|root| reached[root.index()] = true);
        for index in (2..reached.len()).rev() {
            reached[index] |= self.has_complements && reached[index ^ 1];
            if reached[index] {
                reached[self.nodes[index].high.index()] = true;
                reached[self.nodes[index].low.index()] = true;
            }
        }
        reached
    }

    /// Drops the nodes that no root reaches and closes the gaps, which keeps the rest near each other in memory.
    /// Returns the new id of each node that is kept, and `Id::FALSE` for the others.
    pub fn collect(&mut self, roots: &[Id]) -> Vec<Id> {
        let reached = self.reachable(roots);
        let mut moved = vec![Id::FALSE; reached.len()];
        moved[1] = Id::TRUE;
        let mut length = 2;
        for index in (2..reached.len()).filter(|&index| reached[index]) {
            let node = self.nodes[index];
            self.nodes[length] =
                Node { high: moved[node.high.index()], low: moved[node.low.index()], ..node };
            moved[index] = Id(length as u32);
            length += 1;
        }
        self.nodes.truncate(length);
        self.rehash((length * 4).next_power_of_two());
        moved
    }
}
