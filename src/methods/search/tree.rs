//! The search as a tree: decisions branch, forced literals hang on their branch, and leaves say how it ended.

use super::{Cause, Instance};
use crate::logic::Lit;
use crate::scene::{Item, Link, Picture, Shape, Tone, TreeNode, View};
use crate::trace::{GrowingTree, Place};

/// A branch remembers this many of its latest forced literals.
const KEPT: usize = 16;
/// The tip of a large tree shows up to this many, and then starts again: a sliding window would move them all each step.
const SHOWN_AT_TIP: usize = 5;
/// How many finished branches stay unfolded: enough for all of a roomy search, and fewer in the picture of another.
const UNFOLDED: usize = 72;
const UNFOLDED_IF_CROWDED: usize = 14;

#[derive(Clone, Copy)]
struct Assignment {
    lit: Lit,
    cause: Cause,
    step: u32,
}

#[derive(Clone, Copy)]
enum End {
    Conflict(u32),
    Model,
}

#[derive(Clone, Default)]
struct Branch {
    decision: Option<Assignment>,
    /// How the search came back to this level, and when, if the branch has no decision of its own.
    resumed: Option<(&'static str, u32)>,
    /// A ring: the forced literal number `n` is at `n % KEPT`.
    forced: [Option<Assignment>; KEPT],
    forced_count: usize,
    end: Option<(End, u32)>,
}

/// The picture that all trail-based searches share.
#[derive(Clone)]
pub struct SearchTree {
    tree: GrowingTree<Branch>,
    /// For each decision level, the depth of the branch that its forced literals hang on.
    depths: Vec<usize>,
    /// The step of the latest change.
    latest: u32,
}

impl SearchTree {
    /// The root alone.
    pub fn new() -> Self {
        SearchTree { tree: GrowingTree::new(Branch::default(), UNFOLDED), depths: vec![0], latest: 0 }
    }

    /// The size of a clone, roughly.
    pub fn bytes(&self) -> usize {
        self.tree.bytes()
    }

    /// Notes that `lit` became true at decision level `level`, leaving any deeper branch.
    pub fn assign(&mut self, lit: Lit, cause: Cause, level: usize, step: u32) {
        let assignment = Some(Assignment { lit, cause, step });
        if cause.opens_level() {
            self.branch_off(level - 1, Branch { decision: assignment, ..Branch::default() });
            self.depths.push(self.tree.depth());
        } else {
            let branch = self.tree.tip();
            branch.forced[branch.forced_count % KEPT] = assignment;
            branch.forced_count += 1;
        }
        self.latest = step;
    }

    fn branch_off(&mut self, level: usize, branch: Branch) {
        self.depths.truncate(level + 1);
        self.tree.retreat(self.depths[level], self.latest);
        self.tree.grow(branch);
    }

    /// Goes back to `level` without flipping a decision. What is forced there now hangs on a branch of its own.
    pub fn resume(&mut self, how: &'static str, level: usize, step: u32) {
        self.tree.retreat(self.depths[level], self.latest);
        // A return that forced nothing is finished by the next, so that the live branch stays as short as the trail.
        if self.tree.tip().resumed.is_some() && self.tree.tip().forced_count == 0 {
            self.depths[level] -= 1;
        }
        self.branch_off(level, Branch { resumed: Some((how, step)), ..Branch::default() });
        (self.depths[level], self.latest) = (self.tree.depth(), step);
    }

    /// The search is over, and no part of the tree is more current than another.
    pub fn rest(&mut self, step: u32) {
        self.latest = step;
    }

    /// Ends the live branch in a false clause.
    pub fn conflict(&mut self, clause: u32, step: u32) {
        self.tree.tip().end = Some((End::Conflict(clause), step));
        self.latest = step;
    }

    /// Ends the live branch in a model.
    pub fn model(&mut self, step: u32) {
        self.tree.tip().end = Some((End::Model, step));
        self.latest = step;
    }

    /// The tree so far, folded to a size that can be shown.
    pub fn draw(&self, instance: &Instance, view: &View) -> Picture {
        let tree = self.tree.folded_to(if view.is_roomy { UNFOLDED } else { UNFOLDED_IF_CROWDED });
        Picture::tree(tree.draw(&|branch, place| self.describe(branch, place, instance, view)))
    }

    fn item(&self, step: u32, text: String, shape: Shape, tone: Tone) -> Item {
        Item {
            step: Some(step),
            current: step == self.latest,
            ..Item::new(format!("s{step}"), text, shape, tone)
        }
    }

    fn assignment(&self, Assignment { lit, cause, step }: Assignment, instance: &Instance) -> Item {
        let shape = if cause.opens_level() { Shape::Square } else { Shape::Round };
        Item {
            note: (!cause.opens_level()).then(|| cause.describe(instance)),
            link: Some(Link::Atom(lit.atom())),
            note_link: cause.link(),
            brief: if let Cause::Clause(clause) = cause {
                Some(instance.form.label(clause as usize))
            } else {
                None
            },
            ..self.item(step, instance.problem.atoms.literal(lit), shape, cause.tone())
        }
    }

    fn describe(&self, branch: &Branch, place: Place, instance: &Instance, view: &View) -> TreeNode {
        let mut items = vec![match branch.decision {
            Some(decision) => self.assignment(decision, instance),
            None => {
                let (how, step) = branch.resumed.unwrap_or(("start", 0));
                Item { id: format!("{how}{step}"), ..self.item(step, how.into(), Shape::Round, Tone::Plain) }
            }
        }];
        let total = branch.forced_count;
        let shown = match place {
            Place::Folded => 0,
            _ if view.is_roomy => total.min(KEPT),
            Place::Tip => total.checked_sub(1).map_or(0, |before| before % SHOWN_AT_TIP + 1),
            Place::Inside => 0,
        };
        let forced = |number: usize| branch.forced[number % KEPT];
        if shown == 0 && total > 0 && place != Place::Folded {
            (items[0].note, items[0].brief) = (Some(format!("{total} forced")), Some(format!("+{total}")));
        } else if shown < total && place != Place::Folded {
            let id = format!("forced{}", items[0].id);
            let summary = Item::new(id, format!("{} forced", total - shown), Shape::Round, Tone::Quiet);
            let step = forced(total - shown - 1).map(|last| last.step).filter(|_| shown < KEPT);
            items.push(Item { step, brief: Some(format!("+{}", total - shown)), ..summary });
        }
        items.extend(
            (total - shown..total).filter_map(forced).map(|forced| self.assignment(forced, instance)),
        );
        items.extend(branch.end.map(|(end, step)| match end {
            End::Model => self.item(step, "✓ model".into(), Shape::Square, Tone::Model),
            End::Conflict(clause) => {
                let text = format!("✗ {}", instance.words().clause_or_label(&instance.form, clause as usize));
                Item {
                    link: Some(Link::Clause(clause as usize)),
                    brief: Some(format!("✗ {}", instance.form.label(clause as usize))),
                    ..self.item(step, text, Shape::Square, Tone::Conflict)
                }
            }
        }));
        let dashed = branch.decision.is_some_and(|decision| !decision.lit.is_positive());
        TreeNode { dashed, items, ..TreeNode::default() }
    }
}
