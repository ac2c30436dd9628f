//! Tells sifting, a swap a step.

use super::bottom_up_story::limit_reached;
use super::read_off;
use super::rulebook;
use super::sift::{Sifting, Step};
use crate::logic::Atom;
use crate::scene::{Count, Picture, Scene, View, Words, by_rule, counted, without_rule};
use crate::trace::{Machine, Marks, Story};

#[derive(Clone, Default)]
pub struct SiftingStory {
    travelling: Option<Atom>,
    swaps: u64,
}

impl Story<Sifting> for SiftingStory {
    fn why_no_answer(&self, sifting: &Sifting) -> Option<String> {
        Some(limit_reached(&sifting.builder))
    }

    fn record(&mut self, _: &Sifting, step: &Step, _: u32) -> Marks {
        let Step::Swap { atom, .. } = *step else {
            return Marks::NONE;
        };
        self.swaps += 1;
        if self.travelling.replace(atom) == Some(atom) { Marks::NONE } else { Marks::BIG }
    }

    fn scene(&self, sifting: &Sifting, step: Option<&Step>, view: &View) -> Scene {
        let atoms = &sifting.builder.plan.problem.atoms;
        let Some(diagram) = &sifting.diagram else {
            let sentence = if sifting.outcome().is_some() {
                limit_reached(&sifting.builder)
            } else {
                "First the diagram is built in the given order.".into()
            };
            return Scene::new(without_rule(sentence), Picture::tree(Vec::new()));
        };
        let size = counted(diagram.size(), "node");
        let level = sifting.travelling_level();
        let scene = match step {
            Some(Step::ReadOff) => read_off::scene(diagram, 0, atoms, view),
            Some(&Step::Swap { atom, other, before, is_return }) => {
                let (atom, other) = (Words(atoms).atom(atom), Words(atoms).atom(other));
                let why =
                    if is_return { "On its way back to its best place" } else { "To try the next place" };
                let change = if before == diagram.size() {
                    format!("still {size}")
                } else {
                    format!("from {before} to {size}")
                };
                let narration =
                    by_rule(rulebook::SWAP, format!("{why}, {atom} swaps with {other}: {change}."));
                read_off::diagram_scene(diagram, 0, atoms, level, narration, view)
            }
            _ => {
                let sentence = format!(
                    "In the given order the diagram has {size}. Each atom will now try the other places, the widest row first."
                );
                read_off::diagram_scene(diagram, 0, atoms, None, without_rule(sentence), view)
            }
        };
        scene.counting(&[(Count::SWAPS, self.swaps)])
    }
}
