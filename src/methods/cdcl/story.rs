//! Watches CDCL, and puts its scenes together.

use super::machine::{Cdcl, Step};
use super::solver::Step as Search;
use super::{graph, lists, narrate};
use crate::methods::search::{Cause, SearchTree};
use crate::scene::{Count, Picture, Scene, Transition, View, Worked};
use crate::trace::{Marks, Story};

#[derive(Clone)]
pub struct CdclStory {
    tree: SearchTree,
    forced: u64,
    /// How often the search has gone back. Between two such steps the graph only grows.
    returns: u32,
}

impl CdclStory {
    /// Before the first step.
    pub fn new() -> Self {
        CdclStory { tree: SearchTree::new(), forced: 0, returns: 0 }
    }

    fn resume(&mut self, how: &'static str, level: usize, step: u32) -> Marks {
        self.returns += 1;
        self.tree.resume(how, level, step);
        Marks::BIG | Marks::JUMP
    }
}

impl Story<Cdcl> for CdclStory {
    fn why_no_answer(&self, _: &Cdcl) -> Option<String> {
        Some(narrate::GAVE_UP.into())
    }

    fn worked(&self, cdcl: &Cdcl, step: &Step) -> Worked {
        let (Step::Search(search), words, level) = (*step, cdcl.instance.words(), cdcl.solver.level()) else {
            return Worked::AsTold;
        };
        let cite = |clause: u32| lists::Clauses::new(cdcl, None).cite(clause);
        match search {
            Search::Decide { lit, .. } => Worked::item(format!("Level {level}: decide {}.", words.lit(lit))),
            Search::Force(lit, clause) => {
                Worked::Addition(format!("{} forces {}.", cite(clause), words.lit(lit)))
            }
            Search::Pure(lit) => Worked::Addition(format!("{} is pure.", words.lit(lit))),
            Search::Conflict(clause) => Worked::item(format!("Conflict: {} is false.", cite(clause))),
            Search::Resolve(lit, reason) => {
                let mut lits = cdcl.solver.clause_under_way();
                lits.sort_unstable();
                let (pivot, resolvent) = (words.atom(lit.atom()), words.0.clause(&lits));
                Worked::Addition(format!("Resolving on {pivot} with {} gives {resolvent}.", cite(reason)))
            }
            Search::Minimize { .. } => {
                Worked::Addition("Leave out the literals that the others imply.".into())
            }
            Search::Learn(clause) => Worked::Addition(format!("Learn {}.", cite(clause))),
            Search::Backjump { lit, from, .. } => Worked::item(format!(
                "Jump from level {from} to level {level}, where the learned clause forces {}.",
                words.lit(lit)
            )),
            _ => Worked::AsTold,
        }
    }

    fn record(&mut self, cdcl: &Cdcl, step: &Step, number: u32) -> Marks {
        let level = cdcl.solver.level();
        let step = match *step {
            Step::Search(step) => step,
            Step::GiveUp => return Marks::NONE,
            Step::Round(_) => {
                return self.resume("next round", level, number);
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
            Search::Pure(lit) => self.tree.assign(lit, Cause::Pure, level, number),
            Search::Conflict(clause) => {
                self.tree.conflict(clause, number);
                return Marks::CONFLICT;
            }
            Search::Learn(_) => return Marks::LEARNED,
            Search::Backjump { lit, clause, .. } => {
                self.forced += 1;
                let marks = self.resume("jump", level, number);
                self.tree.assign(lit, Cause::Clause(clause), level, number);
                return marks;
            }
            Search::Restart { .. } | Search::Rephase | Search::Eliminate { .. } | Search::Vivify { .. } => {
                return self.resume("restart", level, number) | Marks::RESTART;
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
        let trail = lists::trail(cdcl, graph::focus(&cdcl.solver, step), view);
        let (picture, mut lists) = match view.picture {
            0 => (
                graph::picture(cdcl, step, self.returns, view),
                vec![clauses.given(false, view), clauses.learned(false, view), trail],
            ),
            1 => (
                self.tree.draw(&cdcl.instance, view),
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
        let narration = narrate::narrate(cdcl, &clauses, step, view);
        let counts = cdcl.solver.counts();
        let optional = [
            (Count::RESTARTS, counts.restarts),
            (Count::DELETED, counts.deleted),
            (Count::ELIMINATED, counts.eliminated),
        ];
        let transition = match step {
            Some(&Step::Search(Search::Force(_, clause))) => Some(Transition::force(clause)),
            Some(Step::Search(Search::Backjump { .. })) => Some(Transition::Backjump),
            _ => None,
        };
        Scene { lists, transition, ..Scene::new(narration, picture) }
            .counting(&[
                (Count::DECISIONS, counts.decisions),
                (Count::PROPAGATIONS, self.forced),
                (Count::CONFLICTS, counts.conflicts),
                (Count::CLAUSE_VISITS, counts.visits),
            ])
            .counting(&optional.into_iter().filter(|count| count.1 > 0).collect::<Vec<_>>())
    }

    fn remarks(&self, cdcl: &Cdcl) -> Vec<String> {
        narrate::remarks(cdcl)
    }

    fn height(&self, cdcl: &Cdcl) -> usize {
        cdcl.solver.level()
    }

    fn bytes(&self) -> usize {
        self.tree.bytes()
    }
}
