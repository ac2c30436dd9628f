//! Tells a tableau.

use super::branch::Branch;
use super::draw::Drawing;
use super::machine::{Step, Tableau};
use super::moves::Move;
use super::rulebook;
use super::rules::{Signed, rule_name};
use crate::scene::{
    Action, Count, Link, List, Narration, Picture, Product, Row, Scene, Span, Tone, Transition, View, Words,
    Worked, by_rule, count, grouped, without_rule,
};
use crate::trace::{Machine, Marks, Story};

const GAVE_UP: &str = "The tableau has reached its limit of 300,000 lines, or of work. It never looks for a literal that is \
    forced; the methods dpll and cdcl do, and would cope.";

#[derive(Clone, Default)]
pub struct TableauStory {
    /// The end of the branch that the latest step worked on. After a split, that of its left side.
    end: Option<usize>,
    splits: u64,
    closed: u64,
}

impl Story<Tableau> for TableauStory {
    fn why_no_answer(&self, _: &Tableau) -> Option<String> {
        Some(GAVE_UP.into())
    }

    fn record(&mut self, tableau: &Tableau, step: &Step, _: u32) -> Marks {
        let (end, marks) = match *step {
            Step::Expand { line, whole_chains, .. } => {
                let sides =
                    tableau.calculus.expansion(tableau.lines[line].signed, whole_chains).unwrap_or_default();
                self.splits += u64::from(sides.len() > 1);
                let further_right: usize = sides.iter().skip(1).map(Vec::len).sum();
                (
                    tableau.lines.len() - 1 - further_right,
                    if sides.len() > 1 { Marks::BIG } else { Marks::NONE },
                )
            }
            Step::Close { end, .. } => {
                self.closed += 1;
                (end, Marks::CONFLICT)
            }
            Step::Open { end } => (end, Marks::MODEL),
            Step::Next { end } => (end, Marks::BIG | Marks::FLIP),
            Step::AllClosed | Step::AllFinished | Step::Empty | Step::GiveUp => return Marks::NONE,
        };
        self.end = Some(end);
        marks
    }

    fn worked(&self, tableau: &Tableau, step: &Step) -> Worked {
        match *step {
            Step::Next { .. } => Worked::Omitted,
            Step::Close { .. } if self.splits > 0 => Worked::Addition(narrate(tableau, Some(step)).sentence),
            _ => Worked::AsTold,
        }
    }

    fn scene(&self, tableau: &Tableau, step: Option<&Step>, view: &View) -> Scene {
        let narration = narrate(tableau, step);
        let asked =
            tableau.open_ends().next().filter(|_| view.practice && !matches!(step, Some(Step::Open { .. })));
        let Some(end) = asked.or(self.end).or(tableau.lines.len().checked_sub(1)) else {
            return Scene::new(narration, Picture::tree(Vec::new()));
        };
        let branch = tableau.branch(end);
        let (focus, transition) = match step {
            Some(&Step::Expand { line, .. }) => (Some(line), Some(Transition::force(line as u32))),
            Some(Step::Close { lines, .. }) => (Some(lines[0]), None),
            Some(Step::Next { .. }) => (None, Some(Transition::Backtrack)),
            _ => (None, None),
        };
        let picture = Drawing::new(tableau, &branch, step.copied(), view).picture();
        let mut lists = vec![list(tableau, &branch, focus, view)];
        lists.extend(tableau.finishes_all.then(|| models(tableau, view)));
        let scene = Scene { lists, transition, ..Scene::new(narration, picture) };
        scene.counting(&[
            (Count::LINES, tableau.lines.len() as u64),
            (Count::SPLITS, self.splits),
            (Count::CLOSED_BRANCHES, self.closed),
        ])
    }

    fn products(&self, tableau: &Tableau) -> Vec<Product> {
        if tableau.finished.is_empty() {
            return Vec::new();
        }
        let model = |&end: &usize| tableau.calculus.problem.atoms.set(&tableau.literals(end));
        vec![Product::lines("The models of the open branches", tableau.finished.iter().map(model))]
    }

    fn remarks(&self, tableau: &Tableau) -> Vec<String> {
        let remark = match tableau.outcome().map(|outcome| &outcome.models) {
            _ if tableau.finished.len() < 2 => return Vec::new(),
            Some(Some(_)) => "A model that branches share is counted once.",
            _ => "Open branches may share models. Counting them without repeats would take too long here.",
        };
        vec![remark.into()]
    }

    fn height(&self, tableau: &Tableau) -> usize {
        self.end.map_or(0, |end| tableau.lines[end].level as usize)
    }
}

fn list(tableau: &Tableau, branch: &Branch, focus: Option<usize>, view: &View) -> List {
    let focus = focus.and_then(|line| branch.lines.binary_search(&line).ok());
    view.list(("branch", "The branch"), branch.lines.len(), focus, &|at| {
        let (line, calculus) = (branch.lines[at], &tableau.calculus);
        let row = Row {
            label: Some((line + 1).to_string()),
            spans: vec![Span::plain(calculus.text(tableau.lines[line].signed, 400))],
            link: Some(Link::Clause(line)),
            pick: view.practice.then(|| Action::selecting(line)),
            ..Row::default()
        };
        match branch.need(line) {
            _ if branch.has_used(line) => Row { tone: Tone::Quiet, note: Some("✓ used".into()), ..row },
            _ if view.practice || calculus.expansion(tableau.lines[line].signed, false).is_none() => row,
            Some(expansion) => {
                let expanding = Move::Expand { line, end: branch.end(), whole_chains: true };
                Row { note: Some(rule_name(&expansion).into()), pick: Some(Action::making(expanding)), ..row }
            }
            None => Row { tone: Tone::Quiet, note: Some("holds already".into()), ..row },
        }
    })
}

fn models(tableau: &Tableau, view: &View) -> List {
    let (ends, words) = (&tableau.finished, Words(&tableau.calculus.problem.atoms));
    view.list(("models", "Models of the open branches"), ends.len(), ends.len().checked_sub(1), &|at| Row {
        link: Some(Link::Clause(ends[at])),
        ..words.model_row(at, &tableau.literals(ends[at]))
    })
}

/// `a`, `a and b`, `a, b and c`.
fn listed(mut parts: Vec<String>, word: &str) -> String {
    let last = parts.pop().unwrap_or_default();
    if parts.is_empty() { last } else { format!("{} {word} {last}", parts.join(", ")) }
}

fn narrate(tableau: &Tableau, step: Option<&Step>) -> Narration {
    let calculus = &tableau.calculus;
    match step.copied() {
        None if calculus.problem.goal.is_some() => without_rule(
            "The tableau starts with the premises and the negated goal, and looks for a way to make them all true.",
        ),
        None => {
            without_rule("The tableau starts with the premises, and looks for a way to make them all true.")
        }
        Some(Step::Expand { line, whole_chains, .. }) => {
            let sides = calculus.expansion(tableau.lines[line].signed, whole_chains).unwrap_or_default();
            let room = calculus.problem.atoms.room(8);
            let shortened = |mut parts: Vec<String>| {
                let more = parts.split_off(room.min(parts.len())).len();
                parts.into_iter().chain((more > 0).then(|| format!("{more} more"))).collect()
            };
            let side = |parts: &Vec<Signed>| {
                listed(shortened(parts.iter().map(|&part| calculus.text(part, 40)).collect()), "and")
            };
            let lead = format!("Line {}, {},", line + 1, tableau.cite(line));
            match &sides[..] {
                [parts] => by_rule(
                    rulebook::ALPHA,
                    format!("{lead} holds only with {}, so that goes on the branch.", side(parts)),
                ),
                _ => {
                    let ways = shortened(sides.iter().map(side).collect()).join(", or with ");
                    by_rule(rulebook::BETA, format!("{lead} holds with {ways}, so the branch splits."))
                }
            }
        }
        Some(Step::Close { lines: [only, same], .. }) if only == same => by_rule(
            rulebook::CLOSE,
            format!("Line {}, {}, can never hold, so its branch closes.", only + 1, tableau.cite(only)),
        ),
        Some(Step::Close { lines: [first, second], .. }) => by_rule(
            rulebook::CLOSE,
            format!(
                "Lines {} and {} are {} and {}, so their branch closes.",
                first + 1,
                second + 1,
                tableau.cite(first),
                tableau.cite(second)
            ),
        ),
        Some(Step::Open { end }) => by_rule(
            rulebook::OPEN,
            format!(
                "The branch to line {} is open, and no rule would add anything. So its literals, {}, are a model.",
                end + 1,
                calculus.problem.atoms.set(&tableau.literals(end))
            ),
        ),
        Some(Step::Next { end }) => by_rule(
            rulebook::NEXT,
            format!(
                "Go on with the leftmost {} branch, which ends in line {}, {}.",
                if tableau.finished.is_empty() { "open" } else { "unfinished" },
                end + 1,
                tableau.cite(end)
            ),
        ),
        Some(Step::AllClosed) => by_rule(rulebook::NEXT, "Every branch is closed, so there is no model."),
        Some(Step::AllFinished) => {
            let models = tableau.outcome().and_then(|outcome| outcome.models.as_ref());
            let all = models.map_or(String::new(), |models| format!(", with {} in all", count(models)));
            let open = grouped(tableau.finished.len());
            by_rule(rulebook::OPEN, format!("Every branch is closed or finished: {open} open{all}."))
        }
        Some(Step::Empty) => {
            by_rule(rulebook::OPEN, "There is no formula to make true, so any values are a model.")
        }
        Some(Step::GiveUp) => without_rule(GAVE_UP),
    }
}
