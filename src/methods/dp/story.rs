//! Tells the procedure as a tree of boxes, each with its M and S.

use super::card::{Card, CardText};
use super::machine::{Dp, Step};
use super::moves::{Move, PlacedRule};
use super::rulebook;
use super::rules::{Application, State};
use crate::logic::{Atoms, Lit};
use crate::methods::search::GAVE_UP;
use crate::scene::{
    Action, Count, Item, Link, Narration, Picture, Row, Scene, Shape, Span, Tone, Transition, TreeNode, View,
    by_rule, count, linked, without_rule,
};
use crate::trace::{ClauseNumber, GrowingTree, Marks, Story};

/// Why the method does not start.
#[derive(Debug, thiserror::Error)]
#[error("This problem has more clauses than this method's limit of 2,000. The method cdcl would cope.")]
pub struct TooManyClauses;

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
    card: Card,
    /// With its step: whether the branch ended here in a model.
    end: Option<(bool, u32)>,
}

impl Snapshot {
    fn of(state: &State, edge: Edge, step: u32) -> Self {
        Snapshot { edge, step, card: Card::of(state), end: None }
    }
}

#[derive(Clone)]
pub struct DpStory {
    tree: GrowingTree<Snapshot>,
    /// For each split that has a branch left: its depth in the tree, and the splits above it.
    open_splits: Vec<(usize, usize)>,
    /// The splits on the live branch.
    level: usize,
    latest: u32,
    splits: u64,
    failures: u64,
}

impl DpStory {
    /// With the first box drawn.
    pub fn new(dp: &Dp) -> Self {
        let tree = GrowingTree::new(Snapshot::of(&dp.state, Edge::Start, 0), 12);
        DpStory { tree, open_splits: Vec::new(), level: 0, latest: 0, splits: 0, failures: 0 }
    }

    fn grow(&mut self, dp: &Dp, edge: Edge, step: u32) {
        let snapshot = Snapshot::of(&dp.state, edge, step);
        self.tree.tip().card.strike_for(&snapshot.card);
        self.tree.grow(snapshot);
    }

    fn describe(&self, snapshot: &Snapshot, atoms: &Atoms, view: &View) -> TreeNode {
        let item = |step: u32, text: String, shape, tone| Item {
            step: Some(step),
            current: step == self.latest,
            ..Item::new(format!("s{step}"), text, shape, tone)
        };
        let CardText { text, struck, .. } = snapshot.card.text(atoms, view.is_narrow);
        let mut items = vec![Item { struck, ..item(snapshot.step, text, Shape::Card, Tone::Plain) }];
        items.extend(snapshot.end.map(|(is_model, step)| {
            if is_model {
                item(step, "✓ model".into(), Shape::Square, Tone::Model)
            } else {
                item(step, "✗ fails".into(), Shape::Square, Tone::Conflict)
            }
        }));
        let indents = matches!(snapshot.edge, Edge::Rule(Application::Split(_)) | Edge::OtherBranch(_));
        TreeNode { edge: snapshot.edge.label(atoms), indents, items, ..TreeNode::default() }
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
                    self.open_splits.push((self.tree.depth(), self.level));
                    self.level += 1;
                    self.splits += 1;
                }
                self.grow(dp, Edge::Rule(taken), number);
                if is_split { Marks::BIG } else { Marks::NONE }
            }
            Step::OtherBranch(lit) => {
                let (depth, level) = self.open_splits.pop().expect("the other branch is of an open split");
                self.tree.retreat(depth, before);
                self.level = level + 1;
                self.grow(dp, Edge::OtherBranch(lit), number);
                Marks::BIG | Marks::FLIP
            }
            Step::Exhausted | Step::GiveUp => {
                self.latest = before;
                Marks::NONE
            }
        }
    }

    fn rule(&self, dp: &Dp, step: Option<&Step>) -> Option<&'static str> {
        narrate(dp, step).rule.map(|rule| rule.id)
    }

    fn scene(&self, dp: &Dp, step: Option<&Step>, view: &View) -> Scene {
        let (words, state) = (dp.instance.words(), &dp.state);
        let tree = self.tree.draw(&|snapshot, _| self.describe(snapshot, words.0, view));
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
        let transition = matches!(step, Some(Step::OtherBranch(_))).then_some(Transition::Backtrack);
        let scene =
            Scene { lists: vec![clauses, model], transition, ..Scene::new(narration, Picture::tree(tree)) };
        scene.counting(&[(Count::DECISIONS, self.splits), (Count::CONFLICTS, self.failures)])
    }

    fn height(&self, _: &Dp) -> usize {
        self.level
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
                rulebook::SPLIT,
                format!("Back to the latest split, for its other branch: {}.", joins(lit)),
            );
        }
        Some(Step::Exhausted) if dp.models.bits() > 0 => {
            return by_rule(
                rulebook::EMPTY,
                format!(
                    "No split has a branch left. No two branches share a model, so that makes {}.",
                    count(&dp.models)
                ),
            );
        }
        Some(Step::Exhausted) => {
            return by_rule(rulebook::FAIL, "Every branch has failed, so there is no model.");
        }
        Some(Step::GiveUp) => return without_rule(GAVE_UP),
        None => return without_rule("The partial model M starts empty, and S holds all the clauses."),
    };
    let clause = |at: usize| {
        linked(&words.0.clause(&before.clauses[at].lits), Link::Clause(before.clauses[at].origin as usize))
    };
    match taken {
        Application::Merge(at) => {
            by_rule(rulebook::TIDY, format!("{} repeats a literal; once is enough.", clause(at)))
        }
        Application::Tautology(at) => by_rule(
            rulebook::TIDY,
            format!("{} holds a literal and its complement, so it is always true and can go.", clause(at)),
        ),
        Application::Empty if dp.takes_all_branches => by_rule(
            rulebook::EMPTY,
            format!(
                "S is empty: M satisfies every clause. With the atoms that it leaves free, it stands for {}.",
                count(&dp.models_of_branch())
            ),
        ),
        Application::Empty => by_rule(rulebook::EMPTY, "S is empty: M satisfies every clause."),
        Application::Fail(None) => by_rule(
            rulebook::FAIL,
            "S holds the empty clause, which nothing satisfies, so this branch fails.",
        ),
        Application::Fail(Some(atom)) => {
            let [yes, no] = atom.literals().map(|lit| words.lit(lit));
            by_rule(
                rulebook::FAIL,
                format!("S holds the opposite units {{{yes}}} and {{{no}}}, so this branch fails."),
            )
        }
        Application::Subsumed { clause: at, by } => by_rule(
            rulebook::SUBSUMED,
            format!("Whatever satisfies {} also satisfies {}, so the latter can go.", clause(by), clause(at)),
        ),
        Application::Pure(lit) => by_rule(
            rulebook::PURE,
            format!(
                "No clause holds {}, so {} is pure: it joins the model, and its clauses go.",
                words.lit(!lit),
                words.lit(lit)
            ),
        ),
        Application::Unit(lit) => by_rule(
            if lit.is_positive() { rulebook::POSITIVE_UNIT } else { rulebook::NEGATIVE_UNIT },
            format!("{{{}}} is a unit clause, so {}.", words.lit(lit), joins(lit)),
        ),
        Application::Split(lit) => by_rule(
            rulebook::SPLIT,
            format!("Split on {}. On the first branch {}.", words.atom(lit.atom()), joins(lit)),
        ),
    }
}
