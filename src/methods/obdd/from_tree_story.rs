//! Tells the reduction of a decision tree, and has the words for its moves.

use super::draw;
use super::from_tree::{Content, FromTree, Step, level};
use super::from_tree_moves::{Move, Refusal};
use super::read_off;
use super::rulebook;
use super::store::BOTTOM;
use crate::scene::Offer;
use crate::scene::{
    Action, Count, Edge, Graph, Item, Link, Merge, Scene, Shape, Tone, View, Worked, by_rule, counted,
    without_rule,
};
use crate::trace::{Coach, Marks, Story};

/// So many nodes fit in the two lowest rows at their full size.
const ROOMY_NODES: usize = 12;

const WITH_COMPLEMENTS: &str =
    "With complement edges, ⊥ becomes a dotted edge to ⊤, and each node merges with its negation.";

#[derive(Clone)]
pub struct FromTreeStory;

/// What the node tests, or did until it was removed; for a leaf, its value.
pub fn name(machine: &FromTree, node: usize) -> String {
    match machine.nodes[node] {
        Some(Content::Terminal(value)) => if value { "⊤" } else { "⊥" }.into(),
        _ => machine.problem.atoms.name(machine.order[level(node)]),
    }
}

fn graph(machine: &FromTree, gone: Option<(usize, usize)>, view: &View) -> Graph {
    let id = |node: usize| format!("0:{node}");
    let is_crowded = view.practice
        && machine.order.len() > 4
        && machine.nodes[machine.nodes.len() / 4..].iter().flatten().count() > ROOMY_NODES;
    let item = |node: usize| {
        let (shape, tone, row) = match machine.nodes[node] {
            Some(Content::Terminal(value)) => {
                (Shape::Square, if value { Tone::Model } else { Tone::Plain }, BOTTOM as usize)
            }
            _ => (Shape::Round, Tone::Plain, level(node)),
        };
        let is_leaf = level(node) == machine.order.len();
        let current = gone.is_some_and(|(_, into)| into == node);
        let link = Some(Link::Node(node));
        let pick =
            Some(Action::making(if view.practice && is_leaf { Move::Leaves } else { Move::Reduce(node) }));
        // A wide tree fits only with bare leaves, and with the names inside the nodes above them.
        if is_crowded && level(node) + 1 >= machine.order.len() {
            let (text, shape) =
                if is_leaf { (name(machine, node), Shape::Bare) } else { (format!("n{node}"), shape) };
            return Item { row, current, link, pick, ..Item::new(id(node), text, shape, tone) };
        }
        Item {
            row,
            current,
            link,
            pick,
            note: (if view.practice { !is_leaf } else { current || machine.order.len() <= 3 })
                .then(|| format!("n{node}")),
            ..Item::new(id(node), name(machine, node), shape, tone)
        }
    };
    let mut graph = Graph {
        merge: gone.map(|(node, into)| Merge { from: id(node), into: id(into) }),
        ..Graph::default()
    };
    for (node, content) in machine.nodes.iter().enumerate().filter(|(_, content)| content.is_some()) {
        let from = graph.node(item(node));
        if let Some(Content::Test { high, low }) = *content {
            for (child, dashed) in [(high, false), (low, true)] {
                let to = graph.node(item(child));
                graph.edges.push(Edge { from, to, dashed, ..Edge::default() });
            }
        }
    }
    graph
}

impl Story<FromTree> for FromTreeStory {
    /// A node is named by the path to it in the tree, since the finished picture has no numbers.
    fn worked(&self, machine: &FromTree, step: &Step) -> Worked {
        let described = |node: usize| {
            let literal = |depth: usize| machine.order[depth].is(node >> (level(node) - 1 - depth) & 1 == 0);
            let path: Vec<_> = (0..level(node)).map(literal).collect();
            let place = if path.is_empty() {
                "at the root".into()
            } else {
                format!("under {}", machine.problem.atoms.set(&path))
            };
            format!("{} node {place}", name(machine, node))
        };
        match *step {
            Step::Merge { node, .. } if level(node) == machine.order.len() && machine.has_equal_leaves() => {
                Worked::Omitted
            }
            Step::Merge { node, into } if level(node) < machine.order.len() => Worked::item(format!(
                "The {} has the same children as the {}, so they merge.",
                described(node),
                described(into)
            )),
            Step::Merge { .. } | Step::Leaves => {
                Worked::item("Draw the full decision tree, and merge its equal leaves.")
            }
            Step::Remove { node, .. } => Worked::item(format!(
                "Both edges of the {} lead to the same node, so it goes.",
                described(node)
            )),
            Step::ReadOff if machine.has_complements => {
                let size = machine.diagram.as_ref().map_or(0, |diagram| diagram.size());
                Worked::item(format!("{WITH_COMPLEMENTS} That leaves {}.", counted(size, "inner node")))
            }
            Step::ReadOff => Worked::AsTold,
        }
    }

    fn record(&mut self, _: &FromTree, step: &Step, _: u32) -> Marks {
        if matches!(step, Step::Remove { .. }) { Marks::BIG } else { Marks::NONE }
    }

    fn scene(&self, machine: &FromTree, step: Option<&Step>, view: &View) -> Scene {
        let (atoms, order) = (&machine.problem.atoms, machine.order.as_slice());
        if let Some(diagram) = &machine.diagram {
            return read_off::scene(diagram, 0, atoms, view);
        }
        let (narration, gone) = match step {
            Some(&Step::Merge { node, into }) => {
                let (label, twins) = (name(machine, into), format!("n{node} and n{into}"));
                let sentence = if level(into) == order.len() {
                    format!("The leaves {twins} are both {label}, so n{node} merges into n{into}.")
                } else {
                    format!(
                        "The {label} nodes {twins} have the same two children, so n{node} merges into n{into}."
                    )
                };
                (by_rule(rulebook::SHARE, sentence), Some((node, into)))
            }
            Some(&Step::Remove { node, into }) => {
                let is_leaf = view.practice && level(into) == order.len();
                let target = if is_leaf { name(machine, into) } else { format!("n{into}") };
                let sentence = format!(
                    "Both edges of the {0} node n{node} led to {target}, so {0} does not matter there: it is bypassed.",
                    name(machine, node)
                );
                (by_rule(rulebook::REDUCE, sentence), Some((node, into)))
            }
            Some(Step::Leaves) => {
                (by_rule(rulebook::SHARE, "Equal leaves are one leaf, so they all merge."), None)
            }
            _ => {
                let paths = counted(1 << order.len(), "path");
                (
                    without_rule(format!("The full decision tree tests every atom on each of its {paths}.")),
                    None,
                )
            }
        };
        let picture = draw::picture(Vec::new(), vec![graph(machine, gone, view)], 0, order, atoms);
        let inner =
            machine.nodes.iter().filter(|content| matches!(content, Some(Content::Test { .. }))).count();
        let scene = Scene {
            lists: vec![draw::order_list(order, &[], atoms, None, view)],
            ..Scene::new(narration, picture)
        };
        scene.counting(&[(Count::NODES, inner as u64)])
    }
}

impl Coach for FromTree {
    fn offers(&self) -> Vec<Offer> {
        let offer = |step| {
            let (verb, node) = match step {
                Step::Merge { node, .. } => ("merge", node),
                Step::Remove { node, .. } => ("remove", node),
                Step::Leaves | Step::ReadOff => return None,
            };
            Some(Offer::new(node, format!("{verb} {} (n{node})", name(self, node))).about(Link::Node(node)))
        };
        self.reductions().filter_map(offer).collect()
    }

    fn explain(&self, refusal: Refusal) -> String {
        match refusal {
            Refusal::NoSuchNode => "There is no such node.".into(),
            Refusal::NoEqualLeaves => "No two leaves are equal.".into(),
            Refusal::OnlyTerminal(node) => {
                format!("This is the only {} left, so it stays.", name(self, node))
            }
            Refusal::Irreducible(node) => format!(
                "The two edges of this {0} lead to different nodes, and no other {0} has the same two.",
                name(self, node)
            ),
        }
    }
}
