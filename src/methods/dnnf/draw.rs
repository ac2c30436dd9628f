//! The graph: whole while it is small, and otherwise around the node that the step is about.

use super::circuit::{Circuit, Node};
use super::machine::Compiler;
use crate::logic::Connective;
use crate::scene::{
    Edge, Graph, Item, Layout, Link, Merge, Picture, Shape, Tone, counted, grouped, linked, shortened,
};

const WHOLE: usize = 46;
/// An excerpt goes this many nodes up from its subject, and shows this many children of each node.
const DRAWN_ANCESTORS: usize = 5;
const DRAWN_CHILDREN: usize = 5;
const DRAWN_LITERALS: usize = 6;

/// The node in words, for a sentence.
pub fn cite(compiler: &Compiler, node: u32) -> String {
    let atoms = &compiler.residual.instance.problem.atoms;
    let text = match compiler.circuit.nodes[node as usize] {
        _ if node == 0 => "the root".into(),
        Node::Or { atom, .. } => format!("the ∨ on {}", atoms.name(atom)),
        Node::And { .. } => {
            format!("the side {}", atoms.group(compiler.circuit.literals(node), Connective::And))
        }
    };
    linked(&shortened(&text, atoms.room(60)), Link::Node(node as usize))
}

/// An ∨ has the id of the component that it is made for, and so takes its place.
fn id(circuit: &Circuit, node: u32) -> String {
    if let Node::Or { part, .. } = circuit.nodes[node as usize] {
        format!("part{part}")
    } else {
        format!("side{node}")
    }
}

fn item(compiler: &Compiler, node: u32) -> Item {
    let (circuit, atoms) = (&compiler.circuit, &compiler.residual.instance.problem.atoms);
    let lits = circuit.literals(node);
    let shown = if lits.len() > DRAWN_LITERALS { DRAWN_LITERALS - 2 } else { lits.len() };
    let mut members: Vec<String> = lits.iter().take(shown).map(|&lit| atoms.literal(lit)).collect();
    members.extend((lits.len() > shown).then(|| format!("+{}", lits.len() - shown)));
    let (text, shape, tone) = match circuit.nodes[node as usize] {
        Node::Or { atom, .. } => (format!("∨ {}", atoms.name(atom)), Shape::Round, Tone::Decided),
        Node::And { is_false: true, .. } => {
            (format!("∧ {} ⊥", members.join(" ")), Shape::Square, Tone::Conflict)
        }
        Node::And { .. } => (format!("∧ {}", members.join(" ")), Shape::Square, Tone::Plain),
    };
    let note = circuit
        .counted(node)
        .map(|count| if count.bits() > 40 { format!("≥ 2^{}", count.bits() - 1) } else { grouped(count) });
    Item {
        note,
        link: Some(Link::Node(node as usize)),
        ..Item::new(id(circuit, node), text.trim_end(), shape, tone)
    }
}

/// The nodes that are drawn with their children: the subject, and some of those above it.
fn excerpt(circuit: &Circuit, subject: u32) -> Vec<u32> {
    // The node that a child was made for is the latest before it that leads to it.
    let parent = |&node: &u32| (0..node).rev().find(|&other| circuit.children(other).contains(&node));
    let mut nodes: Vec<u32> =
        std::iter::successors(Some(subject), parent).take(DRAWN_ANCESTORS + 1).collect();
    nodes.reverse();
    nodes
}

/// `subject` is lit. `cached` is the place in the parts that has just been filled from the cache.
pub fn picture(compiler: &Compiler, subject: u32, cached: Option<u32>) -> Picture {
    let circuit = &compiler.circuit;
    let is_whole = circuit.nodes.len() <= WHOLE && circuit.parts.len() <= WHOLE;
    let centre = cached.and(compiler.stack.last()).map_or(subject, |top| top.node);
    let opened: Vec<u32> =
        if is_whole { (0..circuit.nodes.len() as u32).collect() } else { excerpt(circuit, centre) };
    let mut graph = Graph { layout: Layout::Downward, arrows: true, ..Graph::default() };
    let place = |graph: &mut Graph, node: u32| {
        let own = item(compiler, node);
        let is_cut = !opened.contains(&node) && !circuit.children(node).is_empty();
        graph.node(Item {
            current: node == subject,
            shape: if is_cut { Shape::Fold } else { own.shape },
            ..own
        })
    };
    for &node in &opened {
        let (from, frame) = (place(&mut graph, node), compiler.stack.iter().find(|frame| frame.node == node));
        // Components appear in the step that tells of them.
        let is_untold = compiler.stack.last().is_some_and(|top| top.node == node) && !compiler.has_split();
        let children = circuit.children(node).iter().copied().enumerate().filter(|_| !is_untold);
        for (at, child) in children.filter(|(at, child)| {
            is_whole || *at < DRAWN_CHILDREN || opened.contains(child) || *child == subject
        }) {
            let (to, dashed) = match (&circuit.nodes[node as usize], frame) {
                (Node::And { parts, .. }, Some(frame)) if child == 0 => {
                    let text = counted(frame.components[at].clauses.len(), "clause");
                    (
                        graph.node(Item::new(
                            format!("part{}", parts.start as usize + at),
                            text,
                            Shape::Round,
                            Tone::Pending,
                        )),
                        false,
                    )
                }
                _ if child == 0 => continue,
                (own, _) => (place(&mut graph, child), matches!(own, Node::Or { .. }) && at == 1),
            };
            let is_live =
                compiler.stack.iter().any(|frame| frame.node == child || frame.decision == Some(child));
            graph.edges.push(Edge {
                from,
                to,
                dashed,
                lit: child != 0 && (is_live || (cached.is_some() && node == centre && child == subject)),
                dot: false,
            });
        }
    }
    graph.merge = cached.map(|part| Merge { from: format!("part{part}"), into: id(circuit, subject) });
    graph.caption = (!is_whole).then(|| format!("{}; a part is shown", counted(circuit.nodes.len(), "node")));
    Picture::graph(graph, is_whole.then_some(0))
}
