//! Watches CDCL, and puts its scenes together.

use super::machine::{Cdcl, Step};
use super::solver::Step as Search;
use super::{graph, lists, narrate};
use crate::methods::search::{Cause, SearchTree};
use crate::scene::{Picture, Scene, View};
use crate::trace::{Marks, Story};

#[derive(Clone)]
pub struct CdclStory {
    tree: SearchTree,
    forced: u64,
}

impl CdclStory {
    /// Before the first step.
    pub fn new() -> Self {
        CdclStory { tree: SearchTree::new(), forced: 0 }
    }
}

impl Story<Cdcl> for CdclStory {
    fn why_no_answer(&self, _: &Cdcl) -> Option<String> {
        Some(narrate::GAVE_UP.into())
    }

    fn record(&mut self, cdcl: &Cdcl, step: &Step, number: u32) -> Marks {
        let level = cdcl.solver.level();
        let step = match *step {
            Step::Search(step) => step,
            Step::GiveUp => return Marks::NONE,
            Step::Round(_) => {
                self.tree.resume("next round", level, number);
                return Marks::BIG;
            }
        };
        match step {
            Search::Decide { lit, .. } | Search::Assume(lit) => {
                self.tree.assign(lit, Cause::Decision, level, number);
                return Marks::BIG;
            }
            Search::Force(lit, clause) => {
                self.forced += 1;
                self.tree.assign(lit, Cause::Clause(clause), level, number);
            }
            Search::Conflict(clause) => {
                self.tree.conflict(clause, number);
                return Marks::CONFLICT;
            }
            Search::Learn(_) => return Marks::LEARNED,
            Search::Backjump { lit, clause, .. } => {
                self.forced += 1;
                self.tree.resume("jump", level, number);
                self.tree.assign(lit, Cause::Clause(clause), level, number);
                return Marks::BIG;
            }
            Search::Restart { .. } | Search::Rephase | Search::Eliminate { .. } | Search::Vivify { .. } => {
                self.tree.resume("restart", level, number);
                return Marks::RESTART | Marks::BIG;
            }
            Search::Satisfied => {
                self.tree.model(number);
                return Marks::MODEL;
            }
            Search::Refuted | Search::AssumptionFails(_) => self.tree.rest(number),
            Search::Resolve(..) | Search::Minimize { .. } | Search::Reduce { .. } => {}
        }
        Marks::NONE
    }

    fn scene(&self, cdcl: &Cdcl, step: Option<&Step>, view: &View) -> Scene {
        let clauses = lists::Clauses::new(cdcl, step);
        let trail = lists::trail(cdcl, view);
        let (picture, mut lists) = match view.picture {
            0 => (
                graph::picture(cdcl, step, view),
                vec![clauses.given(false, view), clauses.learned(false, view), trail],
            ),
            1 => (
                self.tree.draw(&cdcl.instance),
                vec![clauses.given(false, view), clauses.learned(false, view), trail],
            ),
            _ => (
                Picture::Lists { lists: vec![clauses.given(true, view), clauses.learned(true, view)] },
                vec![trail],
            ),
        };
        if cdcl.solver.config().activities {
            lists.push(lists::activities(cdcl, view));
        }
        let narration = narrate::narrate(cdcl, &clauses, step);
        let counts = cdcl.solver.counts();
        let optional =
            [("restarts", counts.restarts), ("deleted", counts.deleted), ("eliminated", counts.eliminated)];
        Scene { lists, ..Scene::new(narration, picture) }
            .counting(&[
                ("decisions", counts.decisions),
                ("propagations", self.forced),
                ("conflicts", counts.conflicts),
                ("clause visits", counts.visits),
            ])
            .counting(&optional.into_iter().filter(|count| count.1 > 0).collect::<Vec<_>>())
    }

    fn remarks(&self, cdcl: &Cdcl) -> Vec<String> {
        narrate::remarks(cdcl)
    }

    fn bytes(&self) -> usize {
        self.tree.bytes()
    }
}
