//! The tableau as a tree of numbered lines. A large one is drawn along one branch, with the others folded.

use super::branch::Branch;
use super::machine::{Step, Tableau};
use super::moves::Move;
use super::rules::rule_name;
use crate::scene::{Action, Item, Link, Picture, Shape, Tone, TreeNode, View, counted};
use crate::trace::Machine;

/// So many lines are drawn whole: if the tableau is finished or known to stay small, and in practice. One that will
/// not stay small folds from the start, and so moves less.
const WHOLE_IF_ROOMY: usize = 90;
const WHOLE_IN_PRACTICE: usize = 24;
/// More premises than this stand only in the list beside the picture.
const DRAWN_PREMISES: usize = 4;
/// A stretch without a split, and a folded tableau's splits, are drawn without their start beyond these. It goes
/// by several at a time, so that the rest seldom moves.
const DRAWN_LINES: usize = 8;
const DRAWN_SPLITS: u32 = 7;
const HIDDEN_AT_ONCE: usize = 4;

/// Draws the tableau after a step.
pub struct Drawing<'a> {
    tableau: &'a Tableau,
    /// The branch that is being worked on.
    branch: &'a Branch<'a>,
    step: Option<Step>,
    view: &'a View,
    children: Vec<Vec<usize>>,
    is_used: Vec<bool>,
}

impl<'a> Drawing<'a> {
    /// Looks over all lines once.
    pub fn new(tableau: &'a Tableau, branch: &'a Branch, step: Option<Step>, view: &'a View) -> Self {
        let (mut children, mut is_used) =
            (vec![Vec::new(); tableau.lines.len()], vec![false; tableau.lines.len()]);
        for (at, line) in tableau.lines.iter().enumerate() {
            line.parent().into_iter().for_each(|parent| children[parent].push(at));
            line.source.into_iter().for_each(|source| is_used[source as usize] = true);
        }
        Drawing { tableau, branch, step, view, children, is_used }
    }

    fn item(&self, at: usize) -> Item {
        let (line, calculus) = (self.tableau.lines[at], &self.tableau.calculus);
        let is_needed = self.branch.passes(at) && self.branch.need(at).is_some();
        let (is_lit, current) = match self.step {
            Some(Step::Expand { line: source, end, .. }) => {
                (at == source, at > end && at == self.branch.end())
            }
            Some(Step::Close { lines, .. }) => (lines.contains(&at), false),
            Some(Step::Next { end }) => (false, at == end),
            _ => (false, false),
        };
        let tick = (self.is_used[at] && !is_needed).then_some("✓");
        let origin = line.source.and_then(|source| {
            let expansion = calculus.expansion(self.tableau.lines[source as usize].signed, false)?;
            Some(format!("{} {}", rule_name(&expansion), source + 1))
        });
        let notes: Vec<&str> = origin.as_deref().into_iter().chain(tick).collect();
        let shape = if calculus.literal(line.signed).is_some() { Shape::Round } else { Shape::Square };
        let expanding = Move::Expand { line: at, end: self.branch.end(), whole_chains: true };
        let text = format!("{}. {}", at + 1, calculus.text(line.signed, 110));
        Item {
            note: (!notes.is_empty()).then(|| notes.join(" ")),
            note_link: line.source.map(|source| Link::Clause(source as usize)),
            link: Some(Link::Clause(at)),
            pick: if self.view.practice {
                Some(Action::selecting(at))
            } else {
                is_needed.then(|| Action::making(expanding))
            },
            current,
            ..Item::new(format!("l{at}"), text, shape, if is_lit { Tone::Lit } else { Tone::Plain })
        }
    }

    /// The mark under the last line of a branch that is over.
    fn end(&self, at: usize) -> Option<Item> {
        let current = matches!(self.step, Some(Step::Close { end, .. } | Step::Open { end }) if end == at);
        let (text, tone) = match self.tableau.lines[at].closed_by {
            Some([first, second]) if first == second => (format!("✗ {}", first + 1), Tone::Conflict),
            Some([first, second]) => (format!("✗ {}, {}", first + 1, second + 1), Tone::Conflict),
            None => (self.tableau.lines[at].ends_model.then(|| "✓ model".into())?, Tone::Model),
        };
        Some(Item { current, ..Item::new(format!("end{at}"), text, Shape::Square, tone) })
    }

    /// The lines from this one down to the next split or end.
    fn stretch(&self, first: usize) -> Vec<usize> {
        let only_child = |&line: &usize| if let [only] = self.children[line][..] { Some(only) } else { None };
        std::iter::successors(Some(first), only_child).collect()
    }

    fn items(&self, lines: &[usize]) -> Vec<Item> {
        let premises = if lines[0] == 0 { self.tableau.calculus.start.len() } else { 0 };
        let summed_up = if premises > DRAWN_PREMISES { premises } else { 0 };
        let hidden = (lines.len() - summed_up).saturating_sub(DRAWN_LINES).next_multiple_of(HIDDEN_AT_ONCE);
        let mut items = Vec::new();
        if summed_up > 0 {
            items.push(Item::new(
                "premises",
                format!("1–{premises}. the given lines"),
                Shape::Square,
                Tone::Plain,
            ));
        }
        if hidden > 0 {
            items.push(Item::new(
                format!("above{}", lines[0]),
                format!("⋮ {}", counted(hidden, "line")),
                Shape::Bare,
                Tone::Quiet,
            ));
        }
        items.extend(lines[summed_up + hidden..].iter().map(|&line| self.item(line)));
        items.extend(self.end(lines[lines.len() - 1]));
        items
    }

    /// A subtree off the branch: its first line, and a word on the rest.
    fn folded(&self, first: usize) -> Vec<Item> {
        let (mut size, mut is_closed, mut has_model, mut pending) = (0, true, false, vec![first]);
        while let Some(line) = pending.pop() {
            size += 1;
            is_closed &= !self.children[line].is_empty() || self.tableau.lines[line].closed_by.is_some();
            has_model |= self.tableau.lines[line].ends_model;
            pending.extend(&self.children[line]);
        }
        let mark = match (is_closed, has_model) {
            (true, _) => "✗ ",
            (_, true) => "✓ ",
            _ => "",
        };
        let text = format!("{mark}{}", counted(size - 1, "line"));
        let rest = (size > 1).then(|| Item::new(format!("fold{first}"), text, Shape::Fold, Tone::Quiet));
        [self.item(first)].into_iter().chain(rest.or_else(|| self.end(first))).collect()
    }

    /// The whole tableau, or the branch with what hangs beside it.
    pub fn picture(&self) -> Picture {
        let lines = &self.tableau.lines;
        let added = lines.len() - self.tableau.calculus.start.len();
        let is_finished = self.tableau.outcome().is_some() && self.step != Some(Step::GiveUp);
        let is_whole = ((self.view.is_roomy || is_finished) && added <= WHOLE_IF_ROOMY)
            || (self.view.practice && added <= WHOLE_IN_PRACTICE);
        let splits = lines[self.branch.end()].level;
        let hidden = if is_whole {
            0
        } else {
            splits.saturating_sub(DRAWN_SPLITS).next_multiple_of(HIDDEN_AT_ONCE as u32)
        };
        let mut nodes: Vec<TreeNode> = Vec::new();
        if hidden > 0 {
            let above =
                Item::new("splits", format!("⋮ {}", counted(hidden, "split")), Shape::Bare, Tone::Quiet);
            nodes.push(TreeNode { live: true, items: vec![above], ..TreeNode::default() });
        }
        let top = self.branch.lines.iter().copied().find(|&line| lines[line].level == hidden).unwrap_or(0);
        let mut pending = vec![(top, nodes.len().checked_sub(1))];
        while let Some((first, parent)) = pending.pop() {
            let live = self.branch.passes(first);
            let items = if live || is_whole {
                let stretch = self.stretch(first);
                let below = &self.children[stretch[stretch.len() - 1]];
                pending.extend(below.iter().rev().map(|&child| (child, Some(nodes.len()))));
                self.items(&stretch)
            } else {
                self.folded(first)
            };
            nodes.push(TreeNode { parent, live, items, ..TreeNode::default() });
        }
        Picture::tree(nodes)
    }
}
