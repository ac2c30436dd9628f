//! A depth-first tree of any size in bounded memory: the live branch is kept whole, and of the finished
//! subtrees beside it only the latest. Older ones fold into a summary; seeking to their last step shows them again.

use crate::scene::{Item, Shape, Tone, TreeNode, counted};

/// A live branch that is longer than this is drawn without its middle.
const DRAWN_DEPTH: usize = 14;
/// The middle is left out by so many levels at a time, so that the rest seldom moves.
const HIDDEN_AT_ONCE: usize = 6;
/// A node keeps this many of its finished children.
const KEPT_CHILDREN: usize = 6;

#[derive(Clone)]
struct Branch<P> {
    content: P,
    depth: usize,
    /// Of the subtree, as far as it has grown.
    size: u64,
    last_step: u32,
    is_folded: bool,
}

#[derive(Clone)]
struct Level<P> {
    branch: Branch<P>,
    /// Its finished subtrees, in preorder.
    finished: Vec<Branch<P>>,
    children: usize,
}

/// The tree, with a `P` at each node.
#[derive(Clone)]
pub struct GrowingTree<P> {
    path: Vec<Level<P>>,
    /// How many finished nodes may stay unfolded.
    budget: usize,
    /// The finished nodes other than children of the live branch, which folding never removes.
    removable: usize,
    /// The levels above this one have nothing left to fold.
    folded_above: usize,
}

/// Where a node stands, for choosing how much of it to draw.
#[derive(Clone, Copy, PartialEq)]
pub enum Place {
    Tip,
    Inside,
    Folded,
}

impl<P> GrowingTree<P> {
    /// A root alone. `budget` finished nodes may stay unfolded.
    pub fn new(root: P, budget: usize) -> Self {
        let mut tree = GrowingTree { path: Vec::new(), budget, removable: 0, folded_above: 0 };
        tree.grow(root);
        tree
    }

    /// Of the tip; the root has depth 0.
    pub fn depth(&self) -> usize {
        self.path.len() - 1
    }

    /// The deepest node of the live branch.
    pub fn tip(&mut self) -> &mut P {
        let depth = self.depth();
        &mut self.path[depth].branch.content
    }

    /// The size of a clone, roughly.
    pub fn bytes(&self) -> usize {
        (self.path.len() * 2 + self.removable) * size_of::<Level<P>>()
    }

    /// Adds a child to the tip, which becomes the new tip.
    pub fn grow(&mut self, content: P) {
        let branch = Branch { content, depth: self.path.len(), size: 1, last_step: 0, is_folded: false };
        self.path.push(Level { branch, finished: Vec::new(), children: 0 });
    }

    /// Finishes the nodes below `depth`; `last_step` is the last step that showed them live.
    pub fn retreat(&mut self, depth: usize, last_step: u32) {
        while self.depth() > depth {
            let Level { branch, mut finished, .. } = self.path.pop().expect("the root stays");
            let parent = &mut self.path[branch.depth - 1];
            parent.branch.size += branch.size;
            self.removable += finished.iter().filter(|node| node.depth == branch.depth + 1).count();
            parent.finished.push(Branch { last_step, ..branch });
            parent.finished.append(&mut finished);
            parent.children += 1;
            if parent.children > KEPT_CHILDREN {
                let descendants = parent.finished[1..]
                    .iter()
                    .take_while(|node| node.depth > parent.finished[0].depth)
                    .count();
                parent.finished.drain(..=descendants);
                self.removable -= descendants;
            }
            self.folded_above = self.folded_above.min(self.depth());
            self.fold();
        }
    }

    /// A copy in which no more than `budget` finished nodes are unfolded.
    pub fn folded_to(&self, budget: usize) -> Self
    where
        P: Clone,
    {
        let mut copy = GrowingTree { budget, ..self.clone() };
        copy.fold();
        copy
    }

    fn fold(&mut self) {
        while self.removable > self.budget {
            let child_depth = self.folded_above + 1;
            let finished = &mut self.path[self.folded_above].finished;
            let before = finished.len();
            finished.retain(|node| node.depth == child_depth);
            finished.iter_mut().for_each(|node| node.is_folded = node.size > 1);
            self.removable -= before - finished.len();
            self.folded_above += 1;
        }
    }

    /// `describe` gives each node's edge and items; this adds the structure and the folds.
    pub fn draw(&self, describe: &dyn Fn(&P, Place) -> TreeNode) -> Vec<TreeNode> {
        self.draw_with_untried(describe, &|_| Vec::new())
    }

    /// `untried` gives the siblings that are still to come after a live node.
    pub fn draw_with_untried(
        &self,
        describe: &dyn Fn(&P, Place) -> TreeNode,
        untried: &dyn Fn(&P) -> Vec<Item>,
    ) -> Vec<TreeNode> {
        let hidden = 1..1 + self.path.len().saturating_sub(DRAWN_DEPTH + 1).next_multiple_of(HIDDEN_AT_ONCE);

        let mut nodes: Vec<TreeNode> = Vec::new();
        let mut parent = None;
        for (depth, level) in self.path.iter().enumerate().filter(|(depth, _)| !hidden.contains(depth)) {
            if depth == hidden.end && !hidden.is_empty() {
                let text = format!("⋮ {}", counted(hidden.len(), "more level"));
                let items = vec![Item::new("levels", text, Shape::Bare, Tone::Quiet)];
                nodes.push(TreeNode { parent, live: true, items, ..TreeNode::default() });
                parent = Some(nodes.len() - 1);
            }
            let live = describe(
                &level.branch.content,
                if depth == self.depth() { Place::Tip } else { Place::Inside },
            );
            let mut ancestors = vec![nodes.len()];
            nodes.push(TreeNode { parent, live: true, ..live });
            let sibling = |item| TreeNode { parent, items: vec![item], ..TreeNode::default() };
            nodes.extend(untried(&level.branch.content).into_iter().map(sibling));
            parent = ancestors.first().copied();

            let earlier = level.children.saturating_sub(KEPT_CHILDREN);
            if earlier > 0 {
                let text = format!("{earlier} earlier");
                let items = vec![Item::new(format!("earlier{depth}"), text, Shape::Fold, Tone::Quiet)];
                nodes.push(TreeNode { parent, items, ..TreeNode::default() });
            }
            for branch in &level.finished {
                ancestors.truncate(branch.depth - depth);
                let mut node =
                    describe(&branch.content, if branch.is_folded { Place::Folded } else { Place::Inside });
                if branch.is_folded {
                    let (id, text) = (format!("fold{}", node.items[0].id), counted(branch.size - 1, "node"));
                    node.items.push(Item {
                        step: Some(branch.last_step),
                        ..Item::new(id, text, Shape::Fold, Tone::Quiet)
                    });
                }
                nodes.push(TreeNode { parent: ancestors.last().copied(), ..node });
                ancestors.push(nodes.len() - 1);
            }
        }
        nodes
    }
}
