//! Tells Shannon expansion: the tree of formulas, and the diagram that grows beside it.

use super::draw::{self, Artist, Waiting};
use super::read_off;
use super::rulebook;
use super::store::{Id, Made};
use super::top_down::{SplitFormula, Step, TopDown};
use crate::logic::{Atom, Formula};
use crate::scene::{
    Count, Item, Merge, Scene, Shape, Tone, TreeNode, View, Words, Worked, by_rule, without_rule,
};
use crate::trace::{GrowingTree, Marks, Story};

const ROOM: usize = 20;
const TOO_LARGE: &str = "The expansion has outgrown its limit of 400,000 subformulas. Building bottom-up shares \
    more of the work, and the method cdcl would cope.";

#[derive(Clone, Copy)]
struct Expansion {
    formula: Formula,
    by: Option<(Atom, bool)>,
    result: Option<Id>,
    /// The step that reached it, and the latest one about it.
    steps: (u32, u32),
}

#[derive(Clone, Default)]
pub struct TopDownStory {
    tree: Option<GrowingTree<Expansion>>,
    latest: u32,
}

fn waiting_id(frame: &SplitFormula) -> String {
    format!("waiting{}", frame.formula.index())
}

impl TopDownStory {
    fn describe(&self, expansion: &Expansion, machine: &TopDown) -> TreeNode {
        let atoms = &machine.problem.atoms;
        let text = machine.simplified.formulas.print(expansion.formula, atoms, 36);
        let tone = if expansion.result == Some(Id::TRUE) { Tone::Model } else { Tone::Plain };
        let inner = expansion.result.filter(|&result| machine.store.name(result) != text);
        let item = Item {
            note: inner.map(|id| machine.store.name(id)),
            note_link: inner.map(|id| machine.store.link(id)),
            step: Some(expansion.steps.0),
            current: expansion.steps.1 == self.latest,
            ..Item::new(format!("s{}", expansion.steps.0), text, Shape::Square, tone)
        };
        let edge = expansion.by.map(|(atom, value)| atoms.literal(atom.is(value)));
        TreeNode {
            edge,
            dashed: expansion.by.is_some_and(|by| !by.1),
            items: vec![item],
            ..TreeNode::default()
        }
    }
}

impl Story<TopDown> for TopDownStory {
    fn why_no_answer(&self, _: &TopDown) -> Option<String> {
        Some(TOO_LARGE.into())
    }

    fn worked(&self, machine: &TopDown, step: &Step) -> Worked {
        let text = |formula| machine.simplified.formulas.print(formula, &machine.problem.atoms, 0);
        match *step {
            Step::Reach { formula, by: Some((atom, value)), known, depth } => {
                let (whole, atom) =
                    (text(machine.stack[depth - 1].formula), machine.problem.atoms.name(atom));
                let is_shared = known.is_some_and(|known| known.value().is_none());
                let remark = if is_shared { ", which has its node already" } else { "" };
                Worked::item(format!("With {atom} {value}, {whole} becomes {}{remark}.", text(formula)))
            }
            Step::Join { frame, made: made @ (Made::Reduced | Made::Shared), .. } => {
                let why = if made == Made::Reduced {
                    "its two sides are the same"
                } else {
                    "an equal node is there already"
                };
                Worked::Addition(format!("{} needs no new node: {why}.", text(frame.formula)))
            }
            Step::Reach { .. } | Step::Join { .. } => Worked::Omitted,
            Step::ReadOff | Step::GiveUp => Worked::AsTold,
        }
    }

    fn record(&mut self, machine: &TopDown, step: &Step, number: u32) -> Marks {
        let before = std::mem::replace(&mut self.latest, number);
        match (*step, &mut self.tree) {
            (Step::Reach { formula, by, known, depth }, tree) => {
                let expansion = Expansion { formula, by, result: known, steps: (number, number) };
                match tree {
                    Some(tree) => {
                        tree.retreat(depth - 1, before);
                        tree.grow(expansion);
                    }
                    None => *tree = Some(GrowingTree::new(expansion, 10)),
                }
                Marks::NONE
            }
            (Step::Join { result, .. }, Some(tree)) => {
                tree.retreat(machine.stack.len(), before);
                (tree.tip().result, tree.tip().steps.1) = (Some(result), number);
                Marks::BIG
            }
            _ => Marks::NONE,
        }
    }

    fn scene(&self, machine: &TopDown, step: Option<&Step>, view: &View) -> Scene {
        let (atoms, order) = (&machine.problem.atoms, machine.order.as_slice());
        if let Some(diagram) = &machine.diagram {
            return read_off::scene(diagram, 0, atoms, view);
        }
        let artist = Artist { store: &machine.store, order, atoms, names: None };
        let waiting: Vec<Waiting> = machine
            .stack
            .iter()
            .map(|frame| Waiting { id: waiting_id(frame), level: frame.level, sides: frame.sides })
            .collect();
        let mut graph = machine
            .result
            .map_or_else(|| artist.growing(0, &waiting, ROOM), |root| artist.diagram(0, root, None, ROOM));
        let text = |formula| machine.simplified.formulas.print(formula, atoms, 60);
        let narration = match step.copied() {
            Some(Step::Reach { formula, by, known, .. }) => {
                let lead = match by {
                    Some((atom, value)) => {
                        format!("With {} {value}, what is left is {}", Words(atoms).atom(atom), text(formula))
                    }
                    None => format!("Start with {}", text(formula)),
                };
                match known {
                    Some(result) if machine.store.name(result) == text(formula) => {
                        by_rule(rulebook::TERMINAL, format!("{lead}, a terminal."))
                    }
                    Some(result) => by_rule(
                        rulebook::MEMO,
                        format!("{lead}, which was expanded before: it is {}.", machine.store.cite(result)),
                    ),
                    None => {
                        let level = machine.stack.last().expect("the formula waits for its sides").level;
                        let first = Words(atoms).atom(order[level as usize]);
                        by_rule(
                            rulebook::SPLIT,
                            format!("{lead}. Its first atom is {first}, so split on that."),
                        )
                    }
                }
            }
            Some(Step::Join { frame: frame @ SplitFormula { level, sides, .. }, result, made }) => {
                graph.merge = Some(Merge { from: waiting_id(&frame), into: artist.item_id(0, result) });
                artist.narrate_join(level, sides.map(|side| side.unwrap_or(result)), result, made)
            }
            Some(_) => without_rule(TOO_LARGE),
            None => without_rule(
                "The diagram is built from the top: give the first atom each value in turn, and simplify.",
            ),
        };
        let tree = self
            .tree
            .as_ref()
            .map_or(Vec::new(), |tree| tree.draw(&|expansion, _| self.describe(expansion, machine)));
        let lists = vec![draw::order_list(order, &[], atoms, None, view)];
        let scene =
            Scene { lists, ..Scene::new(narration, draw::picture(tree, vec![graph], 0, order, atoms)) };
        scene.counting(&[(Count::NODES, machine.store.len() as u64 - 2)])
    }

    fn height(&self, machine: &TopDown) -> usize {
        machine.diagram.as_ref().map_or(machine.store.size(), |diagram| diagram.size())
    }

    fn bytes(&self) -> usize {
        self.tree.as_ref().map_or(0, GrowingTree::bytes)
    }
}
