//! Tells Tseitin's conversion on the syntax tree, and sets its size beside that of distribution.

use super::draft::Draft;
use super::rulebook;
use super::{Step, Tseitin};
use crate::logic::{Connective, Formula, Node};
use crate::scene::{
    Count, Item, Link, List, Picture, Product, Row, Scene, Shape, Span, Tone, TreeNode, View, Words, Worked,
    by_rule, counted, grouped, without_rule,
};
use crate::trace::{Marks, Story};
use std::collections::VecDeque;

const DRAWN_NODES: usize = 48;
/// The plot follows this many of the latest connectives.
const PLOTTED: usize = 20;
const SENDABLE_CLAUSES: usize = 20_000;

#[derive(Clone, Default)]
pub struct TseitinStory {
    /// Each of the latest subformulas that got a helper, with the number of clauses up to then.
    latest: VecDeque<(Formula, usize)>,
}

/// The whole tree if it is small, and otherwise the top of the current subformula.
fn syntax_tree(tseitin: &Tseitin, current: Option<Formula>, view: &View) -> Vec<TreeNode> {
    let (plan, atoms) = (&tseitin.plan, &*tseitin.atoms);
    let whole = plan.parts[plan.parts.len() - 1];
    let (root, room) = if plan.parts.len() <= DRAWN_NODES {
        (whole, DRAWN_NODES + 2)
    } else {
        (current.unwrap_or(whole), DRAWN_NODES / 3)
    };
    let mut nodes: Vec<TreeNode> = Vec::new();
    let mut queue = VecDeque::from([(root, None)]);
    while let Some((formula, parent)) = queue.pop_front() {
        let (node, name) = (plan.formulas[formula], tseitin.definitions.literal(formula));
        let has_room = nodes.len() + queue.len() + 2 < room;
        let (text, shape) = match node {
            Node::Atom(_) | Node::Constant(_) => (plan.formulas.print(formula, atoms, 40), Shape::Square),
            _ if !has_room => (plan.formulas.print(formula, atoms, 16), Shape::Fold),
            Node::Not(_) => ("¬".into(), Shape::Round),
            Node::Binary(connective, ..) => (connective.symbol().into(), Shape::Round),
        };
        queue.extend(node.operands().filter(|_| has_room).map(|operand| (operand, Some(nodes.len()))));
        let helper = name.filter(|lit| lit.atom().index() >= atoms.count());
        let link = if let Node::Atom(atom) = node { Some(atom) } else { helper.map(|lit| lit.atom()) }
            .map(Link::Atom);
        let tone = if helper.is_some() { Tone::Forced } else { Tone::Plain };
        let item = Item {
            note: helper.map(|lit| atoms.literal(lit)),
            note_link: link,
            pick: (view.practice && tseitin.lacks_helper(formula))
                .then(|| {
                    plan.parts.iter().position(|&part| part == formula).map(|part| tseitin.defining(part))
                })
                .flatten(),
            link,
            current: Some(formula) == current,
            ..Item::new(format!("f{}.{}", root.index(), nodes.len()), text, shape, tone)
        };
        nodes.push(TreeNode { parent, items: vec![item], ..TreeNode::default() });
    }
    nodes
}

fn bar(label: &str, clauses: f32, longest: f32) -> Row {
    let note =
        if clauses < 1.6e7 { counted(clauses as u32, "clause") } else { "over 16 million clauses".into() };
    let share = if clauses.is_finite() { clauses / longest } else { 1.0 };
    Row { spans: vec![Span::plain(label)], note: Some(note), share, ..Row::default() }
}

impl TseitinStory {
    /// Two bars for each subformula so far.
    fn plot(&self, tseitin: &Tseitin, view: &View) -> List {
        let plan = &tseitin.plan;
        let distributed = |formula: Formula| plan.distributed[formula.index()][1].clauses;
        let longest = self
            .latest
            .iter()
            .map(|&(formula, clauses)| distributed(formula).max(clauses as f32))
            .fold(1.0, f32::max);
        let total = self.latest.len() * 2;
        view.list(
            ("sizes", "Clauses by each conversion, as the formula grows"),
            total,
            total.checked_sub(1),
            &|at| {
                let (formula, clauses) = self.latest[at / 2];
                let name = tseitin.definitions.literal(formula).map(|lit| tseitin.atoms.literal(lit));
                match at % 2 {
                    0 => Row { label: name, ..bar("distribution, at most", distributed(formula), longest) },
                    _ => bar("Tseitin, so far", clauses as f32, longest),
                }
            },
        )
    }
}

impl Story<Tseitin> for TseitinStory {
    fn worked(&self, tseitin: &Tseitin, step: &Step) -> Worked {
        let (atoms, clauses) = (&tseitin.atoms, &tseitin.clauses);
        let name = |formula| atoms.literal(tseitin.definitions.literal(formula).expect("it has been named"));
        let Step::Define(formula, before) = *step else {
            return Worked::item(format!(
                "The whole formula is true: {}.",
                atoms.clause(&clauses[clauses.len() - 1])
            ));
        };
        let constant = || tseitin.plan.formulas.print(formula, atoms, 4);
        let meaning = tseitin
            .gate(formula)
            .map_or_else(constant, |gate| format!("({})", gate.text(&|lit| atoms.literal(lit))));
        let sign = tseitin.plan.directions(formula).sign();
        let own: Vec<String> = (before..clauses.len()).map(|at| atoms.clause(&clauses[at])).collect();
        Worked::item(format!("{} {sign} {meaning} gives {}.", name(formula), own.join(", ")))
    }

    fn products(&self, tseitin: &Tseitin) -> Vec<Product> {
        let clauses: Vec<String> = tseitin.clauses.iter().map(|lits| tseitin.atoms.clause(lits)).collect();
        vec![Product::lines("The clauses", [clauses.join(", ")])]
    }

    fn record(&mut self, tseitin: &Tseitin, step: &Step, _: u32) -> Marks {
        if let Step::Define(formula, _) = *step {
            self.latest.push_back((formula, tseitin.clauses.len()));
            self.latest.drain(..self.latest.len().saturating_sub(PLOTTED));
        }
        Marks::NONE
    }

    fn scene(&self, tseitin: &Tseitin, step: Option<&Step>, view: &View) -> Scene {
        let (plan, clauses) = (&tseitin.plan, &tseitin.clauses);
        let (words, root) = (Words(&tseitin.atoms), plan.parts[plan.parts.len() - 1]);
        let helpers = tseitin.definitions.atom_count - words.0.count();
        let name = |formula| words.lit(tseitin.definitions.literal(formula).expect("it has been named"));
        let (narration, current, first_new) = match step {
            None => {
                let sentence = if plan.names_negations {
                    "Each connective will get a helper atom, from the leaves up."
                } else {
                    "Each binary connective will get a helper atom, from the leaves up. A negation needs none."
                };
                (without_rule(sentence), None, 0)
            }
            Some(&Step::Define(formula, before)) => {
                let constant = || plan.formulas.print(formula, words.0, 4);
                let meaning =
                    tseitin.gate(formula).map_or_else(constant, |gate| gate.text(&|lit| words.lit(lit)));
                let (helper, added) = (name(formula), counted(clauses.len() - before, "clause"));
                let sign = plan.directions(formula).sign();
                let why = match sign {
                    "→" => ". It occurs only positively, so one direction will do:",
                    "←" => ". It occurs only negatively, so one direction will do:",
                    _ => ";",
                };
                let sentence = format!(
                    "The helper {helper} stands for {meaning}{why} saying {helper} {sign} ({meaning}) takes {added}."
                );
                (by_rule(rulebook::DEFINE, sentence), Some(formula), before)
            }
            Some(Step::Assert) => {
                let size = format!("{} and {}", counted(helpers, "helper"), counted(clauses.len(), "clause"));
                let kept = if helpers > 0 {
                    "keeps satisfiability, but not equivalence"
                } else {
                    "is the formula itself"
                };
                let sentence = format!("Assert the root, {}. With {size}, this {kept}.", name(root));
                (by_rule(rulebook::ASSERT, sentence), Some(root), clauses.len() - 1)
            }
        };
        let draft: Draft = view.selected().unwrap_or_default();
        let (ahead, _) = tseitin.after(&draft);
        let drafted = draft.definitions.last().and_then(|attempt| plan.parts.get(attempt.part).copied());
        let picture = match view.picture {
            0 => Picture::tree(syntax_tree(&ahead, drafted.or(current), view)),
            _ => Picture::Lists { lists: vec![self.plot(tseitin, view)] },
        };
        let (named, total) = (Words(&ahead.atoms), clauses.len() + draft.clauses.len());
        let list = view.list(("clauses", "Clauses"), total, total.checked_sub(1), &|at| {
            let lits =
                at.checked_sub(clauses.len()).map_or_else(|| &clauses[at], |own| &draft.clauses[own].0[..]);
            let is_new = at >= if drafted.is_some() { clauses.len() } else { first_new };
            Row {
                label: Some(grouped(at + 1)),
                spans: named.chips(lits, &|lit| named.chip(lit, Tone::Open)),
                note: is_new.then(|| "new".into()),
                tone: Tone::Forced,
                ..Row::default()
            }
        });
        let sizes = [
            ("distribution, at most", plan.distributed[root.index()][1].clauses),
            (if tseitin.outcome.is_some() { "Tseitin" } else { "Tseitin, so far" }, clauses.len() as f32),
        ];
        let both = view.list(("both", "Clauses by each conversion"), 2, None, &|at| {
            bar(sizes[at].0, sizes[at].1, sizes[0].1.max(sizes[1].1))
        });
        let mut scene = Scene { lists: vec![list, both], ..Scene::new(narration, picture) };
        if tseitin.outcome.is_some() && clauses.len() <= SENDABLE_CLAUSES {
            scene.results.push(("clauses", words.0.as_input(clauses.iter(), Connective::Or)));
        }
        scene.counting(&[(Count::HELPERS, helpers as u64), (Count::CLAUSES, clauses.len() as u64)])
    }
}
