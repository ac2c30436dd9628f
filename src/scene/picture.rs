//! Trees and graphs, before the page lays them out.

use super::{Action, Link, List, Tone};
use serde::Serialize;
use tsify::Tsify;

/// The main view of a step.
#[derive(Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Picture {
    /// A tree and graphs, side by side; either may be absent. In the tree, parents come before their children,
    /// and children are in order from the left. With `rows`, each node of a graph stands in the row that it names.
    Figure {
        tree: Vec<TreeNode>,
        rows: Vec<Item>,
        graphs: Vec<Graph>,
        /// Steps in a row that have the same phase are laid out together, so that nothing moves between them.
        /// One that is laid out by itself, such as an excerpt, has none.
        phase: Option<u32>,
    },
    Lists {
        lists: Vec<List>,
    },
}

impl Picture {
    /// A figure of one tree.
    pub fn tree(tree: Vec<TreeNode>) -> Self {
        Picture::Figure { tree, rows: Vec::new(), graphs: Vec::new(), phase: Some(0) }
    }

    /// A graph whose nodes stand in these rows.
    pub fn in_rows(rows: Vec<Item>, graph: Graph, phase: Option<u32>) -> Self {
        Picture::Figure { tree: Vec::new(), rows, graphs: vec![graph], phase }
    }

    /// The same picture, laid out by itself.
    pub fn without_phase(mut self) -> Self {
        if let Picture::Figure { phase, .. } = &mut self {
            *phase = None;
        }
        self
    }

    /// A graph with arrows and no fixed rows.
    pub fn graph(graph: Graph, phase: Option<u32>) -> Self {
        Picture::Figure {
            tree: Vec::new(),
            rows: Vec::new(),
            graphs: vec![Graph { arrows: true, ..graph }],
            phase,
        }
    }
}

#[derive(Clone, Copy, Default, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum Shape {
    #[default]
    Round,
    Square,
    /// A box of several lines.
    Card,
    /// Text without an outline.
    Bare,
    /// A subtree that has been folded away.
    Fold,
}

/// A node of a graph, or one of the things that hang on a node of a tree.
#[derive(Clone, Default, Serialize, Tsify)]
pub struct Item {
    /// The same from step to step, so that the item can move.
    pub id: String,
    pub text: String,
    /// Small print beside it.
    pub note: Option<String>,
    /// Where room is short, this stands for the note, or for the text if there is no note.
    pub brief: Option<String>,
    /// The stretches of the text that are struck out, counted in characters.
    pub struck: Vec<(usize, usize)>,
    pub shape: Shape,
    pub tone: Tone,
    pub link: Option<Link>,
    pub note_link: Option<Link>,
    /// The step that a click on it goes to.
    pub step: Option<u32>,
    pub pick: Option<Action>,
    /// The step is about this item.
    pub current: bool,
    /// Within the shaded region of its graph.
    pub shaded: bool,
    pub row: usize,
}

impl Item {
    /// An item with no note, and nothing to click.
    pub fn new(id: impl Into<String>, text: impl Into<String>, shape: Shape, tone: Tone) -> Self {
        Item { id: id.into(), text: text.into(), shape, tone, ..Item::default() }
    }

    /// The name of a row.
    pub fn row_name(row: usize, text: impl Into<String>) -> Self {
        Item::new(format!("row{row}"), text, Shape::Bare, Tone::Quiet)
    }
}

/// A node of a tree, as a column of items.
#[derive(Default, Serialize, Tsify)]
pub struct TreeNode {
    pub parent: Option<usize>,
    /// Written on the edge from the parent.
    pub edge: Option<String>,
    pub dashed: bool,
    /// In a tree of cards, which is set as an outline: it starts a branch.
    pub indents: bool,
    /// On the branch that the method is working on.
    pub live: bool,
    /// From top to bottom; never empty.
    pub items: Vec<Item>,
}

/// What kind of graph it is, which decides how the page lays it out.
#[derive(Clone, Copy, Default, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum Layout {
    /// Downwards, each node in its row.
    #[default]
    Diagram,
    /// Downwards if it fits. Otherwise the nodes stand in their order like words, with only the lit edges.
    Derivation,
    /// To the right.
    Circuit,
    /// To the right, each node in the column that is its row. Parents come before their children.
    Implications,
    /// Under the graph before it: the nodes of row 1 in a line, and those of row 0 above them.
    Chain,
    /// Downwards, with rows of the page's choosing.
    Downward,
    /// Each node in its row, after those before it. A node grows out of the first that has an edge to it.
    Shelves,
    /// The same, with the rows centred and every edge straight.
    Lattice,
}

/// Nodes and the edges between them, with the words around them.
#[derive(Default, Serialize, Tsify)]
pub struct Graph {
    pub title: Option<String>,
    pub caption: Option<String>,
    /// The symbol between this graph and the one before it.
    pub joint: Option<&'static str>,
    pub nodes: Vec<Item>,
    pub edges: Vec<Edge>,
    pub arrows: bool,
    pub layout: Layout,
    pub merge: Option<Merge>,
    /// An edge from outside, to this node, and whether it has a complement dot.
    pub pointer: Option<(usize, bool)>,
}

impl Graph {
    /// The place of the item, which is added unless one with its id is there.
    pub fn node(&mut self, item: Item) -> usize {
        self.nodes.iter().position(|known| known.id == item.id).unwrap_or_else(|| {
            self.nodes.push(item);
            self.nodes.len() - 1
        })
    }

    /// Adds a solid edge, unless there is one between these nodes.
    pub fn edge(&mut self, from: usize, to: usize, lit: bool) {
        if !self.edges.iter().any(|edge| (edge.from, edge.to) == (from, to)) {
            self.edges.push(Edge { from, to, lit, ..Edge::default() });
        }
    }
}

/// From and to are places in the graph's `nodes`.
#[derive(Default, Serialize, Tsify)]
pub struct Edge {
    pub from: usize,
    pub to: usize,
    pub dashed: bool,
    pub lit: bool,
    /// It carries a complement dot.
    pub dot: bool,
}

/// The item `from`, of the step before, slides into the item `into` and is gone.
#[derive(Serialize, Tsify)]
pub struct Merge {
    pub from: String,
    pub into: String,
}
