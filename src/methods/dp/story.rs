//! Tells the procedure as a tree of boxes, each with its M and S.

use super::machine::{Dp, Step};
use super::moves::{Move, PlacedRule};
use super::rules::{Application, State};
use crate::logic::{Atoms, Lit};
use crate::methods::search::GAVE_UP;
use crate::scene::{
    Action, Item, Link, Narration, Picture, Row, Scene, Shape, Span, Tone, TreeNode, View, by_rule, linked,
    without_rule,
};
use crate::trace::{ClauseNumber, GrowingTree, Marks, Place, Story};
use std::rc::Rc;

/// Why the method does not start.
#[derive(Debug, thiserror::Error)]
#[error("This problem has more clauses than this method's limit of 2,000. The method cdcl would cope.")]
pub struct TooManyClauses;

/// A box shows this many of the clauses of S, and of the latest literals of M.
const SHOWN: usize = 8;
const LINE_LENGTH: usize = 30;

#[derive(Clone, Copy)]
enum Edge {
    Start,
    Rule(Application),
    OtherBranch(Lit),
}

impl Edge {
    fn label(self, atoms: &Atoms) -> Option<String> {
        Some(match self {
            Edge::Start => return None,
            Edge::Rule(Application::Merge(_)) => "merge repeats".into(),
            Edge::Rule(Application::Tautology(_)) => "drop a tautology".into(),
            Edge::Rule(Application::Pure(lit)) => format!("4: pure {}", atoms.literal(lit)),
            Edge::Rule(Application::Unit(lit)) => {
                format!("{}: unit {}", if lit.is_positive() { 5 } else { 6 }, atoms.literal(lit))
            }
            Edge::Rule(Application::Split(lit)) | Edge::OtherBranch(lit) => {
                format!("7: split, {}", atoms.literal(lit))
            }
            Edge::Rule(_) => "3: subsumed".into(),
        })
    }
}

#[derive(Clone)]
struct Snapshot {
    edge: Edge,
    step: u32,
    /// The start of S and the end of M, with the sizes of both.
    excerpt: Rc<State>,
    sizes: (usize, usize),
    /// With its step: whether the branch ended here in a model.
    end: Option<(bool, u32)>,
}

impl Snapshot {
    fn of(state: &State, edge: Edge, step: u32) -> Self {
        let model = state.model[state.model.len().saturating_sub(SHOWN)..].into();
        let excerpt = Rc::new(State { model, clauses: state.clauses.iter().take(SHOWN).cloned().collect() });
        Snapshot { edge, step, excerpt, sizes: (state.model.len(), state.clauses.len()), end: None }
    }

    fn text(&self, atoms: &Atoms) -> String {
        let earlier = (self.sizes.0 > SHOWN).then(|| "…".to_string());
        let model: Vec<String> =
            earlier.into_iter().chain(self.excerpt.model.iter().map(|&lit| atoms.literal(lit))).collect();
        let later = (self.sizes.1 > SHOWN).then(|| format!("… {} more", self.sizes.1 - SHOWN));
        let clauses: Vec<String> =
            self.excerpt.clauses.iter().map(|clause| atoms.clause(&clause.lits)).chain(later).collect();
        let model = if model.is_empty() { "M = ∅".into() } else { wrapped("M = {", &model) + "}" };
        format!("{model}\n{}", wrapped("S = ", &clauses))
    }
}

fn wrapped(lead: &str, parts: &[String]) -> String {
    let mut text = format!("{lead}{}", parts.first().map_or("∅", String::as_str));
    for part in parts.iter().skip(1) {
        let line = text.lines().last().map_or(0, |line| line.chars().count());
        text.push_str(if line + part.chars().count() > LINE_LENGTH { ",\n       " } else { ", " });
        text.push_str(part);
    }
    text
}

#[derive(Clone)]
pub struct DpStory {
    tree: GrowingTree<Snapshot>,
    /// The depth in the tree of each split that has a branch left.
    split_depths: Vec<usize>,
    latest: u32,
    splits: u64,
    failures: u64,
}

impl DpStory {
    /// With the first box drawn.
    pub fn new(dp: &Dp) -> Self {
        let tree = GrowingTree::new(Snapshot::of(&dp.state, Edge::Start, 0), 8);
        DpStory { tree, split_depths: Vec::new(), latest: 0, splits: 0, failures: 0 }
    }

    fn describe(&self, snapshot: &Snapshot, atoms: &Atoms) -> TreeNode {
        let item = |step: u32, text: String, shape, tone| Item {
            step: Some(step),
            current: step == self.latest,
            ..Item::new(format!("s{step}"), text, shape, tone)
        };
        let mut items = vec![item(snapshot.step, snapshot.text(atoms), Shape::Card, Tone::Plain)];
        items.extend(snapshot.end.map(|(is_model, step)| {
            if is_model {
                item(step, "✓ model".into(), Shape::Square, Tone::Model)
            } else {
                item(step, "✗ fails".into(), Shape::Square, Tone::Conflict)
            }
        }));
        TreeNode { edge: snapshot.edge.label(atoms), items, ..TreeNode::default() }
    }
}

impl Story<Dp> for DpStory {
    fn why_no_answer(&self, _: &Dp) -> Option<String> {
        Some(GAVE_UP.into())
    }

    fn record(&mut self, dp: &Dp, step: &Step, number: u32) -> Marks {
        let before = std::mem::replace(&mut self.latest, number);
        match *step {
            Step::Rule(taken @ (Application::Empty | Application::Fail(_)), _) => {
                self.tree.tip().end = Some((taken == Application::Empty, number));
                if taken != Application::Empty {
                    self.failures += 1;
                }
                if taken == Application::Empty { Marks::MODEL } else { Marks::CONFLICT }
            }
            Step::Rule(taken, _) => {
                let is_split = matches!(taken, Application::Split(_));
                if is_split {
                    self.split_depths.push(self.tree.depth());
                }
                if is_split {
                    self.splits += 1;
                }
                self.tree.grow(Snapshot::of(&dp.state, Edge::Rule(taken), number));
                if is_split { Marks::BIG } else { Marks::NONE }
            }
            Step::OtherBranch(lit) => {
                self.tree.retreat(self.split_depths.pop().unwrap_or(0), before);
                self.tree.grow(Snapshot::of(&dp.state, Edge::OtherBranch(lit), number));
                Marks::BIG
            }
            Step::Exhausted | Step::GiveUp => {
                self.latest = before;
                Marks::NONE
            }
        }
    }

    fn scene(&self, dp: &Dp, step: Option<&Step>, view: &View) -> Scene {
        let (words, state) = (dp.instance.words(), &dp.state);
        let untried = |snapshot: &Snapshot| match snapshot.edge {
            Edge::Rule(Application::Split(lit)) => {
                vec![Item::new(
                    format!("untried{}", snapshot.step),
                    words.0.literal(!lit),
                    Shape::Round,
                    Tone::Pending,
                )]
            }
            _ => Vec::new(),
        };
        let tree =
            self.tree.draw_with_untried(&|snapshot, _: Place| self.describe(snapshot, words.0), &untried);
        let clauses = view.list(("clauses", "S: the clauses left"), state.clauses.len(), None, &|at| {
            let clause = &state.clauses[at];
            let rule = if view.practice { view.selected() } else { Some(PlacedRule::Split) };
            let pick = |lit: Lit| rule?.on(lit).map(Action::making);
            let chip = |lit: Lit| Span { pick: pick(lit), ..words.chip(lit, Tone::Open) };
            let dropping = Move::Drop(ClauseNumber(clause.origin));
            Row {
                label: Some(dp.instance.form.label(clause.origin as usize)),
                spans: words.chips(&clause.lits, &chip),
                link: Some(Link::Clause(clause.origin as usize)),
                pick: (rule == Some(PlacedRule::Drop)).then(|| Action::making(dropping)),
                ..Row::default()
            }
        });
        let model = view.list(
            ("model", "M: the partial model"),
            state.model.len(),
            state.model.len().checked_sub(1),
            &|at| Row { spans: vec![words.chip(state.model[at], Tone::True)], ..Row::default() },
        );
        let narration = narrate(dp, step);
        let scene = Scene { lists: vec![clauses, model], ..Scene::new(narration, Picture::tree(tree)) };
        scene.counting(&[("decisions", self.splits), ("conflicts", self.failures)])
    }

    fn bytes(&self) -> usize {
        self.tree.bytes() * 4
    }
}

fn narrate(dp: &Dp, step: Option<&Step>) -> Narration {
    let words = dp.instance.words();
    let joins = |lit: Lit| {
        format!(
            "{} joins the model, its clauses go, and {} leaves the others",
            words.lit(lit),
            words.lit(!lit)
        )
    };
    let (taken, before) = match step {
        Some(Step::Rule(taken, before)) => (*taken, before),
        Some(&Step::OtherBranch(lit)) => {
            return by_rule(
                "7 Split",
                format!("Back to the latest split, for its other branch: {}.", joins(lit)),
            );
        }
        Some(Step::Exhausted) => return by_rule("2 Fail", "Every branch has failed, so there is no model."),
        Some(Step::GiveUp) => return without_rule(GAVE_UP),
        None => return without_rule("The partial model M starts empty, and S holds all the clauses."),
    };
    let clause = |at: usize| {
        linked(&words.0.clause(&before.clauses[at].lits), Link::Clause(before.clauses[at].origin as usize))
    };
    match taken {
        Application::Merge(at) => {
            by_rule("Tidy", format!("{} repeats a literal; once is enough.", clause(at)))
        }
        Application::Tautology(at) => by_rule(
            "Tidy",
            format!("{} holds a literal and its complement, so it is always true and can go.", clause(at)),
        ),
        Application::Empty => by_rule("1 Empty", "S is empty: M satisfies every clause."),
        Application::Fail(None) => {
            by_rule("2 Fail", "S holds the empty clause, which nothing satisfies, so this branch fails.")
        }
        Application::Fail(Some(atom)) => {
            let [yes, no] = atom.literals().map(|lit| words.lit(lit));
            by_rule(
                "2 Fail",
                format!("S holds the opposite units {{{yes}}} and {{{no}}}, so this branch fails."),
            )
        }
        Application::Subsumed { clause: at, by } => by_rule(
            "3 Subsumed",
            format!("Whatever satisfies {} also satisfies {}, so the latter can go.", clause(by), clause(at)),
        ),
        Application::Pure(lit) => by_rule(
            "4 Pure",
            format!(
                "No clause holds {}, so {} is pure: it joins the model, and its clauses go.",
                words.lit(!lit),
                words.lit(lit)
            ),
        ),
        Application::Unit(lit) => by_rule(
            if lit.is_positive() { "5 Unit" } else { "6 Unit" },
            format!("{{{}}} is a unit clause, so {}.", words.lit(lit), joins(lit)),
        ),
        Application::Split(lit) => by_rule(
            "7 Split",
            format!("Split on {}. On the first branch {}.", words.atom(lit.atom()), joins(lit)),
        ),
    }
}
