//! Tells the bottom-up construction: two operands and their growing result.

use super::apply::{Apply, Event, Next, Pair};
use super::bottom_up::{BottomUp, Built, Limit, Step};
use super::bottom_up_tutor::Upcoming;
use super::diagram::Diagram;
use super::draw::{self, Artist, Waiting};
use super::read_off;
use super::rulebook;
use super::store::Id;
use crate::logic::{Formula, Node};
use crate::scene::{
    Count, Graph, List, Merge, Narration, Row, Scene, Span, Tone, View, Words, Worked, by_rule, grouped,
    without_rule,
};
use crate::trace::{Marks, Story};

/// Three diagrams stand side by side, so each gets room for this many nodes.
const ROOM: usize = 20;
/// A diagram that only waits is drawn if it has at most this many.
const WAITING_ROOM: usize = 8;

/// Why the construction gave up, and what to try instead.
pub fn limit_reached(machine: &BottomUp) -> String {
    let limit = match machine.passed_limit() {
        Some(Limit::Nodes(most)) => format!("{} nodes", grouped(most)),
        _ => "3 billion steps".into(),
    };
    format!(
        "The diagrams have outgrown the limit of {limit}. Try another atom order; the method cdcl would cope."
    )
}

#[derive(Clone, Default)]
pub struct BottomUpStory {
    calls: u64,
    memo_answers: u64,
}

impl Story<BottomUp> for BottomUpStory {
    fn why_no_answer(&self, machine: &BottomUp) -> Option<String> {
        Some(limit_reached(machine))
    }

    /// A tutor draws the diagram of each subformula, and leaves the calls of APPLY out.
    fn worked(&self, machine: &BottomUp, step: &Step) -> Worked {
        let (plan, is_applying) =
            (&machine.plan, machine.apply.as_ref().is_some_and(|(apply, _)| apply.result().is_none()));
        let how = match step {
            Step::Apply { .. } if !is_applying => "By APPLY",
            Step::Negate { .. } => "With the terminals swapped",
            Step::Apply { .. } | Step::Leaf => return Worked::Omitted,
            Step::ReadOff | Step::GiveUp => return Worked::AsTold,
        };
        let (formula, root) = machine.live[machine.live.len() - 1];
        let diagram = Diagram::new(machine.store.clone(), root, plan.order.clone());
        let formula = plan.formulas.print(formula, &plan.problem.atoms, 0);
        Worked::item(format!("{how}, {formula} is {}.", diagram.written(&plan.problem.atoms)))
    }

    fn record(&mut self, machine: &BottomUp, step: &Step, _: u32) -> Marks {
        let Step::Apply { event, .. } = step else {
            return Marks::NONE;
        };
        if !matches!(event, Event::Join { .. }) {
            self.calls += 1;
        }
        if matches!(event, Event::Memo(_)) {
            self.memo_answers += 1;
        }
        let is_done = machine.apply.as_ref().is_some_and(|(apply, _)| apply.result().is_some());
        if is_done { Marks::BIG } else { Marks::NONE }
    }

    fn scene(&self, machine: &BottomUp, step: Option<&Step>, view: &View) -> Scene {
        let plan = &machine.plan;
        let atoms = &plan.problem.atoms;
        let mut scene = match &machine.diagram {
            Some(diagram) => {
                let owner = machine.live[0].0.index();
                match &plan.result_name {
                    Some(name) => read_off::result_scene(diagram, owner, name, atoms, view),
                    None => read_off::scene(diagram, owner, atoms, view),
                }
            }
            None => {
                let narrator = Narrator {
                    machine,
                    artist: Artist { store: &machine.store, order: &plan.order, atoms, names: None },
                };
                let narration = narrator.narrate(step);
                let phase = step.map_or(0, |_| narrator.current_part() as u32 + 1);
                let asked = view.practice.then(|| machine.upcoming()).flatten();
                let graphs =
                    asked.map_or_else(|| narrator.graphs(step), |next| narrator.question(step, &next));
                let picture = draw::picture(Vec::new(), graphs, phase, &plan.order, atoms);
                let order = draw::order_list(&plan.order, &narrator.widths(), atoms, None, view);
                let lists = vec![narrator.call_stack(step, view), narrator.parts(step, view), order];
                Scene {
                    lists,
                    counts: vec![(Count::NODES, grouped(machine.store.size()))],
                    ..Scene::new(narration, picture)
                }
            }
        };
        scene.counts.extend([
            (Count::APPLY_CALLS, grouped(self.calls)),
            (Count::MEMO_ANSWERS, grouped(self.memo_answers)),
        ]);
        scene
    }

    fn remarks(&self, machine: &BottomUp) -> Vec<String> {
        machine.plan.result_name.iter().map(|name| read_off::remark_on_result(name)).collect()
    }

    fn height(&self, machine: &BottomUp) -> usize {
        machine.diagram.as_ref().map_or(machine.store.size(), |diagram| diagram.size())
    }
}

fn waiting_id((left, right): Pair) -> String {
    format!("waiting{}.{}", left.0, right.0)
}

struct Narrator<'a> {
    machine: &'a BottomUp,
    artist: Artist<'a>,
}

impl Narrator<'_> {
    fn text(&self, formula: Formula, limit: usize) -> String {
        self.machine.plan.formulas.print(formula, self.artist.atoms, limit)
    }

    /// The place in the plan of the subformula that the step worked on.
    fn current_part(&self) -> usize {
        let is_under_way = self.machine.apply.as_ref().is_some_and(|(apply, _)| apply.result().is_none());
        self.machine.done.saturating_sub(usize::from(!is_under_way))
    }

    fn built(&self, built: Built, lit: Option<Id>) -> Graph {
        self.operand(built, lit, lit)
    }

    /// Of a large diagram, the part under `around` is shown.
    fn operand(&self, (formula, root): Built, lit: Option<Id>, around: Option<Id>) -> Graph {
        let mut graph = self.artist.diagram(formula.index(), root, around, ROOM);
        self.artist.light(&mut graph, formula.index(), lit);
        Graph { title: Some(self.text(formula, 28)), ..graph }
    }

    /// The nodes at each level of the latest finished diagram that is too large to be drawn whole.
    fn widths(&self) -> Vec<usize> {
        let Some(&(_, root)) = self.machine.live.iter().rfind(|built| !self.artist.fits(built.1, ROOM))
        else {
            return Vec::new();
        };
        let store = &self.machine.store;
        let mut widths = vec![0; self.machine.plan.order.len()];
        let reached = store.reachable(&[root]);
        for id in store.drawn_ids().filter(|id| reached.get(id.index()) == Some(&true)) {
            widths[store.node(id).level as usize] += 1;
        }
        widths
    }

    /// The small diagrams that wait under the operands of this step. They stay in their places, as on a stack.
    fn waiting(&self, operands: &[Built], most: usize) -> Vec<Graph> {
        let part = self.machine.plan.parts[self.current_part()];
        let others: Vec<Built> = self
            .machine
            .live
            .iter()
            .copied()
            .filter(|built| built.0 != part && !operands.contains(built))
            .collect();
        let latest = &others[others.len().saturating_sub(most)..];
        if latest.iter().any(|built| !self.artist.fits(built.1, WAITING_ROOM)) {
            return Vec::new();
        }
        latest.iter().map(|&built| self.built(built, None)).collect()
    }

    fn graphs(&self, step: Option<&Step>) -> Vec<Graph> {
        let machine = self.machine;
        let latest = |count: usize| machine.live[machine.live.len().saturating_sub(count)..].iter().copied();
        match (step, &machine.apply) {
            (Some(&Step::Apply { pair, event }), Some((apply, operands))) => {
                let caller = apply.stack.last().map_or(pair, |frame| frame.pair);
                let working = [
                    self.operand(operands[0], Some(pair.0), Some(caller.0)),
                    Graph {
                        joint: Some(apply.connective.symbol()),
                        ..self.operand(operands[1], Some(pair.1), Some(caller.1))
                    },
                    Graph { joint: Some("="), ..self.result(apply, pair, event) },
                ];
                self.waiting(operands, 1).into_iter().chain(working).collect()
            }
            (Some(&Step::Negate { operand }), _) => {
                let result = machine.live[machine.live.len() - 1];
                let working = [
                    self.built(operand, None),
                    Graph { joint: Some("⟼"), ..self.built(result, Some(result.1)) },
                ];
                self.waiting(&[operand], 2).into_iter().chain(working).collect()
            }
            _ => {
                let newest = machine.live.last().filter(|_| matches!(step, Some(Step::Leaf)));
                latest(3)
                    .map(|built| self.built(built, (Some(&built) == newest).then_some(built.1)))
                    .collect()
            }
        }
    }

    /// In practice, the operands of the call that is asked about are lit, and not those of the step before it.
    fn question(&self, step: Option<&Step>, next: &Upcoming) -> Vec<Graph> {
        let (apply, [left, right]) = next.after.apply.as_ref().expect("the next step is of an APPLY");
        let ahead =
            Narrator { machine: &next.after, artist: Artist { store: &next.after.store, ..self.artist } };
        let mut graphs = vec![
            ahead.built(*left, Some(next.pair.0)),
            Graph { joint: Some(apply.connective.symbol()), ..ahead.built(*right, Some(next.pair.1)) },
        ];
        if let (Some(&Step::Apply { pair, event }), Some((apply, _))) = (step, &self.machine.apply)
            && apply.result().is_none()
        {
            graphs.push(Graph { joint: Some("="), ..self.result(apply, pair, event) });
        }
        graphs
    }

    fn result(&self, apply: &Apply, pair: Pair, event: Event) -> Graph {
        let part = self.machine.plan.parts[self.current_part()];
        let mut waiting: Vec<Waiting> = apply
            .stack
            .iter()
            .map(|frame| Waiting {
                id: waiting_id(frame.pair),
                level: frame.level,
                sides: [frame.high, None],
            })
            .collect();
        if let (Next::Join(low), Some(top)) = (apply.next, waiting.last_mut()) {
            top.sides[1] = Some(low);
        }
        let mut graph = match apply.result() {
            Some(root) => self.built((part, root), None),
            None => {
                Graph { title: Some("result".into()), ..self.artist.growing(part.index(), &waiting, ROOM) }
            }
        };
        match event {
            Event::Split { .. } => {
                let top = waiting_id(pair);
                graph.nodes.iter_mut().for_each(|item| item.current = item.id == top);
            }
            Event::Terminal(result) | Event::Memo(result) => {
                self.artist.light(&mut graph, part.index(), Some(result))
            }
            Event::Join { result, .. } => {
                self.artist.light(&mut graph, part.index(), Some(result));
                let into = self.artist.item_id(part.index(), result);
                graph.merge = Some(Merge { from: waiting_id(pair), into });
            }
        }
        graph
    }

    fn call_stack(&self, step: Option<&Step>, view: &View) -> List {
        let mut rows: Vec<Row> = Vec::new();
        if let Some((apply, _)) = &self.machine.apply {
            let chip = |id: Id| Span {
                link: Some(self.artist.store.link(id)),
                ..Span::new(self.artist.store.name(id), Tone::Open)
            };
            let row = |(left, right): Pair, note: String| Row {
                spans: vec![chip(left), Span::plain(apply.connective.symbol()), chip(right)],
                note: Some(note),
                ..Row::default()
            };
            rows.extend(apply.stack.iter().map(|frame| {
                let atom = self.artist.atoms.name(self.artist.order[frame.level as usize]);
                row(frame.pair, format!("split on {atom}"))
            }));
            if let Some(&Step::Apply { pair, event }) = step
                && let Event::Terminal(result) | Event::Memo(result) | Event::Join { result, .. } = event
            {
                rows.push(row(pair, format!("= {}", self.artist.store.name(result))));
            }
        }
        view.list(("calls", "Call stack"), rows.len(), rows.len().checked_sub(1), &|at| rows[at].clone())
    }

    fn parts(&self, step: Option<&Step>, view: &View) -> List {
        let parts = &self.machine.plan.parts;
        let current = step.map(|_| self.current_part());
        view.list(("parts", "Subformulas"), parts.len(), current, &|at| Row {
            spans: vec![Span::plain(self.text(parts[at], 60))],
            note: (at < self.machine.done).then(|| "built".into()),
            tone: if current.is_some_and(|current| at < current) { Tone::Quiet } else { Tone::Plain },
            ..Row::default()
        })
    }

    fn narrate(&self, step: Option<&Step>) -> Narration {
        let machine = self.machine;
        let part = machine.plan.parts[self.current_part()];
        match (step, &machine.apply) {
            (Some(&Step::Apply { pair, event }), Some((apply, _))) => {
                let mut narration = self.narrate_apply(apply, pair, event);
                if apply.result().is_some() {
                    narration.sentence += &format!(" That completes {}.", self.text(part, 40));
                }
                narration
            }
            (Some(Step::Leaf), _) => match machine.plan.formulas[part] {
                Node::Atom(atom) => {
                    let name = Words(self.artist.atoms).atom(atom);
                    by_rule(
                        rulebook::ATOM,
                        format!(
                            "The atom {name} is the diagram if({name}, ⊤, ⊥): solid edge for true, dashed for false."
                        ),
                    )
                }
                _ => by_rule(
                    rulebook::ATOM,
                    format!("The constant {} is a terminal by itself.", self.text(part, 4)),
                ),
            },
            (Some(Step::Negate { operand }), _) if machine.store.has_complements => by_rule(
                rulebook::NEGATE,
                format!(
                    "To negate {}, keep all its nodes, and switch the dot on the pointer to its root.",
                    self.text(operand.0, 40)
                ),
            ),
            (Some(Step::Negate { operand }), _) => by_rule(
                rulebook::NEGATE,
                format!("To negate {}, swap the terminals ⊤ and ⊥ of its diagram.", self.text(operand.0, 40)),
            ),
            (Some(_), _) => without_rule(limit_reached(machine)),
            (None, _) if machine.done > 0 => without_rule(format!(
                "Now APPLY works out {}.",
                self.text(machine.plan.parts[machine.done], 40)
            )),
            (None, _) => without_rule(
                "The diagram is built from the inside out: first the atoms, then each connective by APPLY.",
            ),
        }
    }

    fn narrate_apply(&self, apply: &Apply, (left, right): Pair, event: Event) -> Narration {
        let call = format!(
            "{} {} {}",
            self.artist.store.cite(left),
            apply.connective.symbol(),
            self.artist.store.cite(right)
        );
        let atom = |level: u32| Words(self.artist.atoms).atom(self.artist.order[level as usize]);
        match event {
            Event::Terminal(result) => {
                let why = if left == right && left.value().is_none() {
                    "both sides are the same"
                } else {
                    "a terminal settles it"
                };
                by_rule(rulebook::TERMINAL, format!("{call} is {}: {why}.", self.artist.store.cite(result)))
            }
            Event::Memo(result) => by_rule(
                rulebook::MEMO,
                format!(
                    "{call} was worked out before: the memo table says {}.",
                    self.artist.store.cite(result)
                ),
            ),
            Event::Split { level } => {
                let starts = |id: Id| self.artist.store.node(id).level == level;
                let why = match (starts(left), starts(right)) {
                    (true, true) => format!("both start with {}, so split both on it", atom(level)),
                    (is_left, _) => format!(
                        "{} comes first, so split {} on it",
                        atom(level),
                        self.artist.store.cite(if is_left { left } else { right })
                    ),
                };
                by_rule(rulebook::SPLIT, format!("In {call}, {why}: the true side, then the false side."))
            }
            Event::Join { level, high, low, result, made } => {
                self.artist.narrate_join(level, [high, low], result, made)
            }
        }
    }
}
