use super::draw;
use super::from_tree::{Content, FromTree, Step, level};
use super::read_off;
use super::store::BOTTOM;
use crate::scene::{Edge, Graph, Item, Merge, Scene, Shape, Tone, View, counted};
use crate::trace::{Marks, Story};

#[derive(Clone)]
pub struct FromTreeStory;

fn graph(machine: &FromTree, gone: Option<(usize, usize)>, view: &View) -> Graph {
    let id = |node: usize| format!("0:{node}");
    let item = |node: usize| {
        let (shape, tone, row) = match machine.nodes[node] {
            Some(Content::Terminal(value)) => {
                (Shape::Square, if value { Tone::Model } else { Tone::Plain }, BOTTOM as usize)
            }
            _ => (Shape::Round, Tone::Plain, level(node)),
        };
        let current = gone.is_some_and(|(_, into)| into == node);
        Item {
            row,
            current,
            link: format!("n{node}"),
            pick: node.to_string(),
            note: if view.practice { format!("n{node}") } else { String::new() },
            ..Item::new(id(node), machine.name(node), shape, tone)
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
                graph.edges.push(Edge { from, to, dashed, lit: false });
            }
        }
    }
    graph
}

impl Story<FromTree> for FromTreeStory {
    fn record(&mut self, _: &FromTree, step: &Step, _: u32) -> Marks {
        if matches!(step, Step::Remove { .. }) { Marks::BIG } else { Marks::NONE }
    }

    fn scene(&self, machine: &FromTree, step: Option<&Step>, view: &View) -> Scene {
        let (atoms, order) = (&machine.problem.atoms, machine.order.as_slice());
        if let Some(diagram) = &machine.diagram {
            return read_off::scene(diagram, 0, atoms, view);
        }
        let (rule, sentence, gone) = match step {
            Some(&Step::Merge { node, into }) => {
                let why = if level(into) == order.len() {
                    "leaves are the same"
                } else {
                    "nodes have the same two children"
                };
                (
                    "Share",
                    format!("Two {} {why}, so they merge into one.", machine.name(into)),
                    Some((node, into)),
                )
            }
            Some(&Step::Remove { node, into }) => {
                let sentence = format!(
                    "Both edges of a {0} node led to the same place, so {0} does not matter there: it is removed.",
                    machine.name(node)
                );
                ("Reduce", sentence, Some((node, into)))
            }
            _ => (
                "",
                format!(
                    "The full decision tree tests every atom on each of its {}.",
                    counted(1 << order.len(), "path")
                ),
                None,
            ),
        };
        let picture = draw::picture(Vec::new(), vec![graph(machine, gone, view)], order, atoms);
        let inner =
            machine.nodes.iter().filter(|content| matches!(content, Some(Content::Test { .. }))).count();
        let scene = Scene {
            lists: vec![draw::order_list(order, &[], atoms, None, view)],
            ..Scene::new(rule, &sentence, picture)
        };
        scene.counting(&[("nodes", inner as u64)])
    }
}
