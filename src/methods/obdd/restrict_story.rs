//! Tells a restriction: the diagram, and beside it what its nodes become.

use super::diagram::Diagram;
use super::draw::{self, Artist};
use super::read_off;
use super::restrict::{Restriction, Step};
use super::rulebook;
use crate::logic::Lit;
use crate::scene::{Graph, Narration, Scene, View, Words, Worked, by_rule};
use crate::trace::{Marks, Story};

const ROOM: usize = 20;
/// Far from those of the subformulas, whose diagrams came before.
const FIRST_OWNER: usize = 1 << 30;

/// `F[¬a]`.
pub fn restricted_name(diagram: &str, literal: &str) -> String {
    if diagram.starts_with(['∃', '∀']) {
        format!("({diagram})[{literal}]")
    } else {
        format!("{diagram}[{literal}]")
    }
}

/// The names of the diagram that is restricted, and of what that is for.
#[derive(Clone)]
pub struct RestrictionStory {
    pub operand: String,
    pub result: String,
}

impl RestrictionStory {
    fn name(&self, machine: &Restriction, lit: Lit) -> String {
        restricted_name(&self.operand, &machine.problem.atoms.literal(lit))
    }

    fn narrate(&self, machine: &Restriction, artist: &Artist, step: Option<&Step>) -> Narration {
        let (store, words, lit) = (&machine.store, Words(artist.atoms), machine.literal());
        let (atom, value) = (words.atom(lit.atom()), lit.is_positive());
        match step.copied() {
            None => by_rule(
                rulebook::RESTRICT,
                format!(
                    "The diagram {} is finished. Now for {}, make {atom} {value}.",
                    self.operand, self.result
                ),
            ),
            Some(Step::Bypass { node, result }) => by_rule(
                rulebook::RESTRICT,
                format!(
                    "For {}, {atom} is {value}, so {} gives way to its {value} side, {}.",
                    self.result,
                    store.cite(node),
                    store.cite(result)
                ),
            ),
            Some(Step::Rebuild { node, result, .. }) if node == result => by_rule(
                rulebook::RESTRICT,
                format!("Nothing under {} has changed, so it stays.", store.cite(node)),
            ),
            Some(Step::Rebuild { node, sides, result, made }) => {
                let Narration { rule, sentence } =
                    artist.narrate_join(store.node(node).level, sides, result, made);
                Narration { rule, sentence: format!("{} is made again. {sentence}", store.cite(node)) }
            }
            Some(Step::Done) => {
                let (last, root) = (machine.results.len() - 1, machine.results[machine.results.len() - 1]);
                let next = if last == 0 { "Next comes the other value." } else { "APPLY will join the two." };
                by_rule(
                    rulebook::RESTRICT,
                    format!(
                        "So {} is {}. {next}",
                        self.name(machine, machine.literals[last]),
                        store.cite(root)
                    ),
                )
            }
        }
    }
}

impl Story<Restriction> for RestrictionStory {
    fn record(&mut self, _: &Restriction, step: &Step, _: u32) -> Marks {
        if let Step::Done = step { Marks::BIG } else { Marks::NONE }
    }

    fn worked(&self, machine: &Restriction, step: &Step) -> Worked {
        let (Step::Done, Some(&root)) = (step, machine.results.last()) else {
            return Worked::Omitted;
        };
        let diagram = Diagram::new(machine.store.clone(), root, machine.order.to_vec());
        let name = self.name(machine, machine.literals[machine.results.len() - 1]);
        Worked::item(format!("By restriction, {name} is {}.", diagram.written(&machine.problem.atoms)))
    }

    fn scene(&self, machine: &Restriction, step: Option<&Step>, view: &View) -> Scene {
        let atoms = &machine.problem.atoms;
        if let Some(diagram) = &machine.diagram {
            return read_off::result_scene(diagram, FIRST_OWNER + 1, &self.result, atoms, view);
        }
        let artist = Artist { store: &machine.store, order: &machine.order, atoms, names: None };
        let (node, result) = match step {
            Some(&(Step::Bypass { node, result } | Step::Rebuild { node, result, .. })) => {
                (Some(node), Some(result))
            }
            _ => (None, None),
        };
        let node = if view.practice { machine.next_node() } else { node };
        let mut graphs = vec![Graph {
            title: Some(self.operand.clone()),
            ..artist.diagram(FIRST_OWNER, machine.root, node, ROOM)
        }];
        artist.light(&mut graphs[0], FIRST_OWNER, node);
        for (at, &lit) in machine.literals.iter().enumerate() {
            let owner = FIRST_OWNER + 1 + at;
            let graph = match (machine.results.get(at), result) {
                (Some(&root), _) => artist.diagram(owner, root, None, ROOM),
                (None, Some(_)) if at == machine.results.len() => {
                    let mut graph = artist.graph(owner, &[], &machine.loose_ends(), ROOM);
                    artist.light(&mut graph, owner, result);
                    graph
                }
                _ => break,
            };
            graphs.push(Graph {
                title: Some(self.name(machine, lit)),
                joint: (at == 0).then_some("⟼"),
                ..graph
            });
        }
        let phase = FIRST_OWNER as u32 + self.result.len() as u32;
        let picture = draw::picture(Vec::new(), graphs, phase, &machine.order, atoms);
        let lists = vec![draw::order_list(&machine.order, &[], atoms, None, view)];
        Scene { lists, ..Scene::new(self.narrate(machine, &artist, step), picture) }
    }

    fn remarks(&self, _: &Restriction) -> Vec<String> {
        vec![read_off::remark_on_result(&self.result)]
    }

    fn height(&self, machine: &Restriction) -> usize {
        machine.diagram.as_ref().map_or(machine.store.size(), |diagram| diagram.size())
    }
}
