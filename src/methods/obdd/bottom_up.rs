//! Builds the diagram of each subformula from those of its operands.

use super::apply::{Apply, Event, Pair};
use super::diagram::Diagram;
use super::memo::Memo;
use super::store::{Id, Store};
use crate::logic::{Atom, Connective, Formula, Formulas, Node, Problem};

use crate::trace::{Finding, Machine, Outcome, Task};
use std::rc::Rc;

const TRACED_NODES: usize = 500_000;
const UNTRACED_NODES: usize = 30_000_000;
const EFFORT_LIMIT: u64 = 3_000_000_000;
const FIRST_COLLECTION: usize = if cfg!(test) { 24 } else { 1 << 15 };
/// A long APPLY looks at its limits each time that the effort reaches a multiple of this.
const CHECK_INTERVAL: u64 = 1 << 14;

/// What stays the same through a run.
pub struct Plan {
    pub problem: Rc<Problem>,
    pub formulas: Formulas,
    /// The subformulas, in the order of building.
    pub parts: Vec<Formula>,
    /// For each formula, the last place in `parts` that needs its diagram.
    last_use: Vec<u32>,
    pub order: Vec<Atom>,
    levels: Vec<u32>,
    most_nodes: usize,
    /// What is built, if that is not the problem itself.
    pub result_name: Option<String>,
}

impl Plan {
    /// For building `root`, which is among the formulas.
    pub fn new(
        problem: Rc<Problem>,
        formulas: Formulas,
        root: Formula,
        order: Vec<Atom>,
        is_traced: bool,
    ) -> Plan {
        let parts = formulas.bottom_up(root);
        let mut last_use = vec![u32::MAX; formulas.len()];
        for (place, &part) in (0..).zip(&parts) {
            formulas[part].operands().for_each(|operand| last_use[operand.index()] = place);
        }
        let (levels, most_nodes) =
            (super::levels(&order), if is_traced { TRACED_NODES } else { UNTRACED_NODES });
        Plan { problem, formulas, parts, last_use, order, levels, most_nodes, result_name: None }
    }
}

/// What a construction may run out of.
pub enum Limit {
    Steps,
    Nodes(usize),
}

/// A subformula and its diagram.
pub type Built = (Formula, Id);

#[derive(Clone, Copy, Debug)]
pub enum Step {
    Leaf,
    Negate { operand: Built },
    Apply { pair: Pair, event: Event },
    ReadOff,
    GiveUp,
}

/// The state of the construction.
#[derive(Clone)]
pub struct BottomUp {
    pub plan: Rc<Plan>,
    pub store: Store,
    memo: Memo,
    /// How many of the parts are built.
    pub done: usize,
    /// The diagrams that are still needed.
    pub live: Vec<Built>,
    /// The latest APPLY, with its operands. It stays for a step after its result, to be drawn.
    pub apply: Option<(Apply, [Built; 2])>,
    effort_before_apply: u64,
    next_collection: usize,
    pub diagram: Option<Rc<Diagram>>,
    effort: u64,
    outcome: Option<Outcome>,
}

impl BottomUp {
    /// With nothing built.
    pub fn new(task: &Task) -> Self {
        let (formulas, root) = task.problem.as_formula();
        let order = task.order(task.problem.atoms.count());
        let plan = Plan::new(task.problem.clone(), formulas, root, order, task.settings.is_traced);
        BottomUp::of(plan, Store::new(task.options.value(&super::EDGES)))
    }

    /// With the diagrams of the plan's first parts in the store.
    pub fn resumed(plan: Plan, store: Store, roots: &[Id]) -> Self {
        let live = plan.parts.iter().copied().zip(roots.iter().copied()).collect();
        BottomUp { done: roots.len(), live, ..BottomUp::of(plan, store) }
    }

    fn of(plan: Plan, store: Store) -> Self {
        BottomUp {
            plan: Rc::new(plan),
            store,
            memo: Memo::new(),
            done: 0,
            live: Vec::new(),
            apply: None,
            effort_before_apply: 0,
            next_collection: FIRST_COLLECTION,
            diagram: None,
            effort: 0,
            outcome: None,
        }
    }

    /// The limit that the run has passed, if any.
    pub fn passed_limit(&self) -> Option<Limit> {
        if self.effort > EFFORT_LIMIT {
            Some(Limit::Steps)
        } else {
            (self.store.len() > self.plan.most_nodes).then_some(Limit::Nodes(self.plan.most_nodes))
        }
    }

    fn operand(&self, formula: Formula) -> Built {
        *self.live.iter().rfind(|built| built.0 == formula).expect("operands are built first")
    }

    /// Notes the diagram of the current part, and lets go of operands that nothing else needs.
    fn complete(&mut self, result: Id) {
        let part = self.plan.parts[self.done];
        for operand in self.plan.formulas[part].operands() {
            let place = self.live.iter().rposition(|built| built.0 == operand);
            if let Some(place) = place.filter(|_| self.plan.last_use[operand.index()] as usize == self.done) {
                self.live.remove(place);
            }
        }
        self.live.push((part, result));
        self.done += 1;
    }

    /// Runs between two parts, when `live` holds every root.
    fn collect_garbage(&mut self) {
        debug_assert!(!self.is_applying(), "the stack of an APPLY holds nodes too");
        self.effort += self.store.len() as u64 / 4;
        let roots: Vec<Id> = self.live.iter().map(|built| built.1).collect();
        let moved = self.store.collect(&roots);
        self.live.iter_mut().for_each(|built| built.1 = moved[built.1.index()]);
        self.memo.clear();
        self.next_collection =
            FIRST_COLLECTION.max(self.store.len() * 3).min(self.store.len() + self.plan.most_nodes / 2);
    }

    fn begin_part(&mut self, part: Formula) -> Step {
        if self.store.len() >= self.next_collection {
            self.collect_garbage();
        }
        self.memo.fit(self.store.len());
        let (result, step) = match self.plan.formulas[part] {
            Node::Constant(value) => (Id::terminal(value), Step::Leaf),
            Node::Atom(atom) => {
                (self.store.make(self.plan.levels[atom.index()], Id::TRUE, Id::FALSE).0, Step::Leaf)
            }
            Node::Not(inner) => {
                let operand = self.operand(inner);
                self.effort += u64::from(operand.1.0) / 64;
                (self.store.negate(operand.1), Step::Negate { operand })
            }
            Node::Binary(connective, left, right) => return self.begin_apply(connective, left, right),
        };
        self.complete(result);
        step
    }

    fn begin_apply(&mut self, connective: Connective, left: Formula, right: Formula) -> Step {
        let operands = [self.operand(left), self.operand(right)];
        self.apply = Some((Apply::new(connective, (operands[0].1, operands[1].1)), operands));
        self.effort_before_apply = self.effort;
        self.continue_apply()
    }

    fn is_applying(&self) -> bool {
        self.apply.as_ref().is_some_and(|(apply, _)| apply.result().is_none())
    }

    fn continue_apply(&mut self) -> Step {
        let (apply, _) = self.apply.as_mut().expect("an APPLY is under way");
        let (pair, event) = apply.step(&mut self.store, &mut self.memo);
        if let Some(result) = apply.result() {
            self.complete(result);
        }
        Step::Apply { pair, event }
    }

    fn read_off(&mut self) -> Step {
        let store = std::mem::replace(&mut self.store, Store::new(false));
        let diagram = Rc::new(Diagram::new(store, self.live[0].1, self.plan.order.clone()));
        self.outcome = Some(diagram.outcome());
        (self.diagram, self.memo) = (Some(diagram), Memo::new());
        Step::ReadOff
    }
}

impl Machine for BottomUp {
    type Step = Step;

    fn step(&mut self) -> Step {
        self.effort += 1;
        let is_applying = self.is_applying();
        if !is_applying || self.effort.is_multiple_of(CHECK_INTERVAL) {
            if self.passed_limit().is_some() {
                self.outcome = Some(Finding::GaveUp.into());
                return Step::GiveUp;
            }
            if is_applying {
                self.memo.grow_if_thrashing(self.effort - self.effort_before_apply, self.store.len());
            }
        }
        if is_applying {
            return self.continue_apply();
        }
        self.apply = None;
        match self.plan.parts.get(self.done) {
            Some(&part) => self.begin_part(part),
            None => self.read_off(),
        }
    }

    /// The same steps as `step` takes, with those inside one APPLY in a tight loop.
    fn rush(&mut self, effort: u64) {
        while self.outcome.is_none() && self.effort < effort {
            self.step();
            if let Some((apply, _)) = self.apply.as_mut().filter(|(apply, _)| apply.result().is_none()) {
                let before_check = self.effort | (CHECK_INTERVAL - 1);
                while self.effort < before_check && apply.result().is_none() {
                    self.effort += 1;
                    apply.step(&mut self.store, &mut self.memo);
                }
                if let Some(result) = apply.result() {
                    self.complete(result);
                }
            }
        }
    }

    fn outcome(&self) -> Option<&Outcome> {
        self.outcome.as_ref()
    }

    fn effort(&self) -> u64 {
        self.effort
    }

    fn bytes(&self) -> usize {
        self.store.bytes() + self.memo.bytes() + self.live.len() * size_of::<Built>()
    }
}
