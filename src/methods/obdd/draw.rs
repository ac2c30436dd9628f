//! Diagrams as in textbooks: a row an atom, solid edges for true and dashed ones for false.

use super::rulebook;
use super::store::{BOTTOM, Id, Made, Store};
use crate::logic::{Atom, Atoms, sort_by};
use crate::scene::{
    Edge, Graph, Item, Link, List, Narration, Picture, Row, Shape, Tone, TreeNode, View, Words, by_rule,
    counted,
};
use std::collections::{HashMap, VecDeque};

/// In a diagram with more nodes than this, the edges to ⊥ would hide the rest.
const WITH_FALSE_EDGES: usize = 20;

/// A problem with at most this many atoms has a row for each.
const ALL_ROWS: usize = 10;

/// A call that waits for its node: its level, and the results that it has for its true and false sides.
pub struct Waiting {
    /// Of its item. No other call of the same operation has it.
    pub id: String,
    pub level: u32,
    pub sides: [Option<Id>; 2],
}

/// Draws from one store. Until `picture` numbers the rows, an item's `row` is its level.
pub struct Artist<'a> {
    pub store: &'a Store,
    pub order: &'a [Atom],
    pub atoms: &'a Atoms,
    /// What the nodes are called, if not by their ids. Only nodes called by their ids show their names.
    pub names: Option<&'a [Id]>,
}

impl Artist<'_> {
    /// The id of the node's item in the diagram of `owner`. One node may be drawn in several diagrams.
    pub fn item_id(&self, owner: usize, id: Id) -> String {
        let id = self.store.drawn(id);
        format!("{owner}:{}", self.names.map_or(id, |names| names[id.index()]).0)
    }

    fn atom_name(&self, level: u32) -> String {
        self.atoms.name(self.order[level as usize])
    }

    fn item(&self, owner: usize, id: Id) -> Item {
        let (level, item_id) = (self.store.node(id).level, self.item_id(owner, id));
        let item = match id.value() {
            Some(value) => Item::new(
                item_id,
                self.store.name(id),
                Shape::Square,
                if value { Tone::Model } else { Tone::Plain },
            ),
            None if self.names.is_some() => {
                Item::new(item_id, self.atom_name(level), Shape::Round, Tone::Plain)
            }
            None => Item {
                note: Some(self.store.name(id)),
                ..Item::new(item_id, self.atom_name(level), Shape::Round, Tone::Plain)
            },
        };
        let link = if self.names.is_some() && level != BOTTOM {
            Link::Atom(self.order[level as usize])
        } else {
            self.store.link(id)
        };
        Item { row: level as usize, link: Some(link), ..item }
    }

    /// The first `room` inner nodes under `roots`, nearest first, and whether those are all.
    fn nearest(&self, roots: &[Id], room: usize) -> (Vec<Id>, bool) {
        let mut found: Vec<Id> = Vec::new();
        let mut queue: VecDeque<Id> = roots.iter().copied().collect();
        while let Some(id) = queue.pop_front().map(|id| self.store.drawn(id)) {
            if id.value().is_none() && !found.contains(&id) {
                if found.len() == room {
                    return (found, false);
                }
                found.push(id);
                queue.extend([self.store.node(id).high, self.store.node(id).low]);
            }
        }
        (found, true)
    }

    /// Whether the diagram has at most `room` inner nodes.
    pub fn fits(&self, root: Id, room: usize) -> bool {
        self.nearest(&[root], room).1
    }

    /// The number of inner nodes under the roots.
    pub fn size(&self, roots: &[Id]) -> usize {
        let reached = self.store.reachable(roots);
        self.store.drawn_ids().filter(|id| reached.get(id.index()) == Some(&true)).count()
    }

    /// The diagram under `root` if it has at most `room` nodes, and otherwise the part under `focus`.
    pub fn diagram(&self, owner: usize, root: Id, focus: Option<Id>, room: usize) -> Graph {
        match self.nearest(&[root], room) {
            (_, true) => Graph {
                pointer: self.store.has_complements.then_some((0, self.store.drawn(root) != root)),
                ..self.graph(owner, &[], &[root], room)
            },
            _ => Graph {
                caption: Some(format!("{}; a part is shown", counted(self.size(&[root]), "node"))),
                ..self.graph(owner, &[], &[focus.unwrap_or(root)], room / 4)
            },
        }
    }

    /// A result under way: the waiting calls, each the parent of the next, and the nodes that they have.
    pub fn growing(&self, owner: usize, waiting: &[Waiting], room: usize) -> Graph {
        let roots =
            |calls: &[Waiting]| calls.iter().flat_map(|call| call.sides).flatten().collect::<Vec<Id>>();

        if waiting.len() <= room / 2 && self.nearest(&roots(waiting), room).1 {
            return self.graph(owner, waiting, &roots(waiting), room);
        }
        let first = waiting.len().saturating_sub(3);
        let caption = format!("{} so far; a part is shown", counted(self.size(&roots(waiting)), "node"));
        Graph {
            caption: Some(caption),
            ..self.graph(owner, &waiting[first..], &roots(&waiting[first..]), room / 4)
        }
    }

    /// Tells how the two sides of a split became `result`.
    pub fn narrate_join(&self, level: u32, [high, low]: [Id; 2], result: Id, made: Made) -> Narration {
        let (atom, drawn) = (Words(self.atoms).atom(self.order[level as usize]), self.store.drawn(result));
        let (is_dotted, result) = (drawn != result, self.store.cite(result));
        let term = format!("if({atom}, {}, {})", self.store.cite(high), self.store.cite(low));
        match made {
            Made::Reduced => by_rule(
                rulebook::REDUCE,
                format!("Both sides gave {result}, so {atom} does not matter: {term} is just {result}."),
            ),
            _ if is_dotted => {
                let [high, low] =
                    <[Id; 2]>::from(self.store.sides(drawn, level)).map(|side| self.store.cite(side));
                let (rule, which) =
                    if made == Made::New { (rulebook::NODE, "new") } else { (rulebook::SHARE, "known") };
                by_rule(
                    rule,
                    format!(
                        "A solid edge may have no dot, so {term} turns into ¬if({atom}, {high}, {low}). With that {which} node it is {result}."
                    ),
                )
            }
            Made::Shared => by_rule(
                rulebook::SHARE,
                format!("The unique table already has {term}, as {result}, so that node is shared."),
            ),
            Made::New => by_rule(
                rulebook::NODE,
                format!("The two sides differ, so {term} becomes the new node {result}."),
            ),
        }
    }

    /// Marks the node's item as what the step is about.
    pub fn light(&self, graph: &mut Graph, owner: usize, id: Option<Id>) {
        let wanted = id.map(|id| self.item_id(owner, id));
        graph
            .nodes
            .iter_mut()
            .filter(|item| Some(&item.id) == wanted.as_ref())
            .for_each(|item| item.current = true);
    }

    /// The waiting calls, and up to `room` nodes under the roots. The first root is the first node after the calls.
    pub fn graph(&self, owner: usize, waiting: &[Waiting], roots: &[Id], room: usize) -> Graph {
        let (opened, _) = self.nearest(roots, room);
        let hides_false = opened.len() > WITH_FALSE_EDGES && !self.store.has_complements;
        let mut graph =
            Graph { caption: hides_false.then(|| "edges to ⊥ are left out".into()), ..Graph::default() };
        for call in waiting {
            let item = Item::new(call.id.clone(), self.atom_name(call.level), Shape::Round, Tone::Pending);
            graph.nodes.push(Item { row: call.level as usize, ..item });
        }
        let mut places: HashMap<Id, usize> = HashMap::new();
        let mut place = |graph: &mut Graph, id: Id| {
            let id = self.store.drawn(id);
            *places.entry(id).or_insert_with(|| {
                let item = self.item(owner, id);
                let is_cut = id.value().is_none() && !opened.contains(&id);
                graph.nodes.push(if is_cut {
                    Item { shape: Shape::Fold, tone: Tone::Quiet, ..item }
                } else {
                    item
                });
                graph.nodes.len() - 1
            })
        };
        for (from, call) in waiting.iter().enumerate() {
            for (side, &result) in call.sides.iter().enumerate() {
                let is_under_way = result.is_none() && from + 1 < waiting.len();
                let to = result.map(|id| place(&mut graph, id)).or(is_under_way.then_some(from + 1));
                let dot = result.is_some_and(|id| self.store.drawn(id) != id);
                graph.edges.extend(to.map(|to| Edge { from, to, dashed: side == 1, lit: is_under_way, dot }));
                if result.is_none() {
                    break;
                }
            }
        }
        for &id in roots.iter().chain(&opened) {
            place(&mut graph, id);
        }
        for &id in &opened {
            let (node, from) = (self.store.node(id), place(&mut graph, id));
            for (child, dashed) in [(node.high, false), (node.low, true)] {
                if child != Id::FALSE || !hides_false {
                    let to = place(&mut graph, child);
                    graph.edges.push(Edge {
                        from,
                        to,
                        dashed,
                        lit: false,
                        dot: self.store.drawn(child) != child,
                    });
                }
            }
        }
        graph
    }
}

/// Puts graphs side by side. A small problem has a row for every atom, so that nodes keep their rows.
pub fn picture(
    tree: Vec<TreeNode>,
    mut graphs: Vec<Graph>,
    phase: u32,
    order: &[Atom],
    atoms: &Atoms,
) -> Picture {
    let has_all_rows = order.len() <= ALL_ROWS;
    let mut levels: Vec<usize> = graphs.iter().flat_map(|graph| &graph.nodes).map(|item| item.row).collect();
    if has_all_rows {
        levels.extend((0..order.len()).chain([BOTTOM as usize]));
    }
    sort_by(&mut levels, Ord::cmp);
    levels.dedup();
    for item in graphs.iter_mut().flat_map(|graph| &mut graph.nodes) {
        item.row = levels.partition_point(|&level| level < item.row);
    }
    let row = |&level: &usize| match order.get(level) {
        Some(&atom) => {
            let item = Item::new(format!("row{}", atom.0), atoms.name(atom), Shape::Bare, Tone::Quiet);
            Item { link: Some(Link::Atom(atom)), ..item }
        }
        None => Item::new("terminals", "", Shape::Bare, Tone::Quiet),
    };
    Picture::Figure {
        tree,
        rows: levels.iter().map(row).collect(),
        graphs,
        phase: has_all_rows.then_some(phase),
    }
}

/// The atoms in order, each with its number of nodes where `widths` gives that.
pub fn order_list(
    order: &[Atom],
    widths: &[usize],
    atoms: &Atoms,
    focus: Option<usize>,
    view: &View,
) -> List {
    let widest = widths.iter().copied().max().unwrap_or(0).max(1);
    let list = view.list(("order", "Atom order"), order.len(), focus, &|level| Row {
        name: Some(atoms.plain_name(order[level])),
        spans: vec![Words(atoms).chip(order[level].is(true), Tone::Open)],
        note: widths.get(level).map(|width| counted(width, "node")),
        share: widths.get(level).map_or(0.0, |&width| width as f32 / widest as f32),
        ..Row::default()
    });
    List { reorders: list.rows.len() == list.total, ..list }
}
