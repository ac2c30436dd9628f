//! Tells rewriting as a column of equivalent lines, or as a syntax tree.

use super::laws::{Law, Rewrite};
use super::machine::{Rewriter, Step};
use super::moves::{Move, PlacedLaw};
use super::rulebook;
use super::term::{Symbol, Term};
use crate::logic::{Atoms, Connective};
use crate::scene::{
    Action, Count, Item, Link, List, Picture, Product, Row, Rule, Scene, Shape, Span, Tone, TreeNode, View,
    Worked, by_rule, counted, shortened, without_rule,
};
use crate::trace::{Coach, Machine, Marks, Story};
use std::collections::VecDeque;
use std::rc::Rc;

const KEPT_LINES: usize = 30;
const DRAWN_SYMBOLS: usize = 60;
/// Of a long line, this many characters are shown on each side of the part that changes.
const CONTEXT: usize = 160;

#[derive(Clone)]
pub struct RewriteStory {
    /// The latest lines, each with the laws that led to it.
    lines: VecDeque<(Rc<Term>, Option<String>)>,
    steps: u64,
}

/// Why rewriting gave up, and what to try instead.
#[derive(Debug, thiserror::Error)]
#[error(
    "The formula has outgrown this method's limit of 5,000 symbols, or its limit of work: distribution can \
    double a formula again and again. The method tseitin keeps it small, and cdcl would decide it."
)]
pub struct TooLarge;

/// The rule of the method that the law falls under.
fn rule_of(law: Law) -> &'static Rule {
    match law {
        Law::Constants => rulebook::CONSTANTS,
        Law::Eliminate => rulebook::ELIMINATE,
        Law::DoubleNegation => rulebook::DOUBLE_NEGATION,
        Law::DeMorgan => rulebook::DE_MORGAN,
        Law::Flatten => rulebook::FLATTEN,
        Law::Repeat | Law::Complement | Law::Subsumed => rulebook::DROP,
        Law::Distribute => rulebook::DISTRIBUTE,
    }
}

/// The title of that rule.
pub fn rule_name(law: Law) -> &'static str {
    rule_of(law).title
}

/// The rules that the laws fall under, each once.
pub fn law_names(laws: &[Law]) -> String {
    let mut names: Vec<&str> = laws.iter().map(|&law| rule_name(law)).collect();
    names.dedup();
    if names.is_empty() { "Reorder".into() } else { names.join(", ") }
}

/// The start of the subformula at `place`, for a sentence.
pub fn excerpt(rewriter: &Rewriter, term: &Term, place: usize) -> String {
    shortened(&term.print(place, &rewriter.problem.atoms).0, rewriter.problem.atoms.room(60))
}

fn line(term: &Term, lit: Option<usize>, atoms: &Atoms) -> Vec<Span> {
    let (text, covers) = term.print(0, atoms);
    let Some(range) = lit.map(|place| covers[place].clone()) else {
        return vec![Span::plain(shortened(&text, CONTEXT * 2))];
    };
    let before = &text[..range.start];
    let before = before
        .char_indices()
        .nth_back(CONTEXT)
        .map_or(before.into(), |(cut, _)| format!("…{}", &before[cut..]));
    let parts = [
        (before, Tone::Plain),
        (shortened(&text[range.clone()], CONTEXT * 2), Tone::Lit),
        (shortened(&text[range.end..], CONTEXT), Tone::Plain),
    ];
    parts.into_iter().filter(|part| !part.0.is_empty()).map(|(text, tone)| Span::new(text, tone)).collect()
}

/// The whole tree if it is small, and otherwise the top of the part that has changed.
fn syntax_tree(term: &Term, changed: Option<usize>, atoms: &Atoms, view: &View) -> Vec<TreeNode> {
    let root = if term.len() <= DRAWN_SYMBOLS { 0 } else { changed.unwrap_or(0) };
    let mut nodes: Vec<TreeNode> = Vec::new();
    let mut queue = VecDeque::from([(root, None, "p".to_string())]);
    while let Some((at, parent, path)) = queue.pop_front() {
        let is_lit = changed.is_some_and(|changed| term.span(changed).contains(&at));
        let has_room = nodes.len() + queue.len() + term.operands(at).count() < DRAWN_SYMBOLS;
        let (text, shape, link) = match term.symbols[at] {
            Symbol::Constant(value) => (if value { "⊤" } else { "⊥" }.into(), Shape::Square, None),
            Symbol::Atom(atom) => (atoms.name(atom), Shape::Square, Some(Link::Atom(atom))),
            _ if !has_room => (shortened(&term.print(at, atoms).0, 24), Shape::Fold, None),
            Symbol::Not => ("¬".into(), Shape::Round, None),
            Symbol::Join(connective, _) => (connective.symbol().into(), Shape::Round, None),
        };
        let children = term.operands(at).enumerate().filter(|_| has_room);
        queue.extend(children.map(|(index, child)| (child, Some(nodes.len()), format!("{path}.{index}"))));
        let item = Item {
            link,
            pick: view
                .selected()
                .filter(|_| view.practice)
                .map(|law| Action::making(Move::Flat(PlacedLaw { law, place: at }))),
            current: Some(at) == changed,
            ..Item::new(path, text, shape, if is_lit { Tone::Lit } else { Tone::Plain })
        };
        nodes.push(TreeNode {
            parent,
            live: is_lit && Some(at) != changed,
            items: vec![item],
            ..TreeNode::default()
        });
    }
    nodes
}

impl RewriteStory {
    /// With the formula as its first line.
    pub fn new(rewriter: &Rewriter) -> Self {
        RewriteStory { lines: VecDeque::from([(rewriter.term.clone(), None)]), steps: 0 }
    }

    fn list(&self, latest: Option<&Rewrite>, atoms: &Atoms, view: &View) -> List {
        let last = self.lines.len() - 1;
        let title = if self.steps > last as u64 { "The latest equivalent lines" } else { "Equivalent lines" };
        view.list(("lines", title), self.lines.len(), Some(last), &|at| {
            let (term, laws) = &self.lines[at];
            let lit = latest.and_then(|latest| match last - at {
                0 => (latest.root == latest.place).then_some(latest.root),
                1 => Some(latest.place),
                _ => None,
            });
            Row {
                label: Some((self.steps as usize + at - last).to_string()),
                spans: line(term, lit, atoms),
                note: laws.clone(),
                tone: if at + 1 < last { Tone::Quiet } else { Tone::Plain },
                ..Row::default()
            }
        })
    }
}

impl Story<Rewriter> for RewriteStory {
    fn why_no_answer(&self, _: &Rewriter) -> Option<String> {
        Some(TooLarge.to_string())
    }

    fn worked(&self, rewriter: &Rewriter, step: &Step) -> Worked {
        let line = |term: &Term| term.flattened(false).print(0, &rewriter.problem.atoms).0;
        match (step, self.lines.back()) {
            (Step::Done, _) => Worked::Omitted,
            (Step::Rewrite(rewrite, _), _) if rewrite.law == Law::Flatten => Worked::Omitted,
            (Step::Rewrite(..) | Step::Line(_), Some((term, Some(laws)))) => {
                Worked::item(format!("{} ({laws})", line(term)))
            }
            _ => Worked::AsTold,
        }
    }

    fn products(&self, rewriter: &Rewriter) -> Vec<Product> {
        let title = if rewriter.outer == Connective::And {
            "The conjunctive normal form"
        } else {
            "The disjunctive normal form"
        };
        vec![Product::lines(title, [rewriter.term.print(0, &rewriter.problem.atoms).0])]
    }

    fn record(&mut self, rewriter: &Rewriter, step: &Step, _: u32) -> Marks {
        let (laws, distributes) = match step {
            Step::Rewrite(rewrite, _) => (law_names(&[rewrite.law]), rewrite.law == Law::Distribute),
            Step::Line(Some(laws)) => (law_names(laws), laws.contains(&Law::Distribute)),
            Step::Line(None) => ("equivalent".into(), false),
            Step::Done | Step::GiveUp => return Marks::NONE,
        };
        self.steps += 1;
        self.lines.push_back((rewriter.term.clone(), Some(laws)));
        self.lines.drain(..self.lines.len().saturating_sub(KEPT_LINES));
        if distributes { Marks::BIG } else { Marks::NONE }
    }

    fn scene(&self, rewriter: &Rewriter, step: Option<&Step>, view: &View) -> Scene {
        let (atoms, is_cnf) = (&rewriter.problem.atoms, rewriter.outer == Connective::And);
        let latest = if let Some(Step::Rewrite(rewrite, _)) = step { Some(rewrite.as_ref()) } else { None };
        let picture = match view.picture {
            0 => Picture::Lists { lists: vec![self.list(latest, atoms, view)] },
            _ => Picture::tree(syntax_tree(&rewriter.term, latest.map(|rewrite| rewrite.root), atoms, view)),
        };
        let (form, group) = if is_cnf { ("CNF", "clause") } else { ("DNF", "term") };
        let mut counts =
            vec![(Count::LAWS_APPLIED, self.steps), (Count::SYMBOLS, rewriter.term.len() as u64)];
        let mut scene = match step {
            None => Scene::new(
                without_rule(format!(
                    "To reach {form}: remove → and ↔, move negations inwards, then distribute."
                )),
                picture,
            ),
            Some(Step::Rewrite(rewrite, before)) => {
                Scene::new(by_rule(rule_of(rewrite.law), narrate(rewriter, rewrite, before)), picture)
            }
            Some(Step::Line(laws)) => {
                let line = excerpt(rewriter, &rewriter.term, 0);
                let narration = match laws.as_deref() {
                    Some([]) => {
                        without_rule(format!("Order and brackets within a chain do not matter: {line}."))
                    }
                    Some(laws @ [first, ..]) => {
                        by_rule(rule_of(*first), format!("By {}: {line}.", law_names(laws)))
                    }
                    None => without_rule(format!("This has the same value in every row: {line}.")),
                };
                Scene::new(narration, picture)
            }
            Some(Step::GiveUp) => Scene::new(without_rule(TooLarge.to_string()), picture),
            Some(Step::Done) => {
                let (groups, inner) = (rewriter.groups(), rewriter.outer.dual());
                counts.insert(0, (if is_cnf { Count::CLAUSES } else { Count::TERMS }, groups.len() as u64));
                let row = |at: usize| Row {
                    label: Some((at + 1).to_string()),
                    spans: vec![Span::plain(if is_cnf {
                        atoms.clause(&groups[at])
                    } else {
                        atoms.group(&groups[at], inner)
                    })],
                    ..Row::default()
                };
                let is_tidy = rewriter.offers().is_empty();
                let opening = if is_tidy { "No law applies any more: this" } else { "This" };
                let sentence = format!("{opening} is a {form} of {}.", counted(groups.len(), group));
                Scene {
                    lists: vec![view.list(
                        ("result", if is_cnf { "Clauses" } else { "Terms" }),
                        groups.len(),
                        None,
                        &row,
                    )],
                    results: vec![(form, atoms.as_input(groups.iter(), inner))],
                    ..Scene::new(without_rule(sentence), picture)
                }
            }
        };
        if rewriter.outcome().is_none() && !view.practice {
            let offers = rewriter.offers();
            let row = |at: usize| Row {
                spans: vec![Span::plain(&offers[at].label)],
                pick: Some(Action::making(&offers[at].id)),
                ..Row::default()
            };
            scene.lists.push(view.list(("laws", "Laws that apply now"), offers.len(), None, &row));
        }
        scene.counting(&counts)
    }

    fn bytes(&self) -> usize {
        self.lines.iter().map(|(term, _)| term.len() * 16).sum()
    }
}

fn narrate(rewriter: &Rewriter, rewrite: &Rewrite, before: &Term) -> String {
    let (old, new) =
        (excerpt(rewriter, before, rewrite.place), excerpt(rewriter, &rewriter.term, rewrite.root));
    let (inner, outer) = (rewriter.outer.dual().symbol(), rewriter.outer.symbol());
    let is_normal = |term: &Term| {
        (0..term.len()).all(|at| match term.symbols[at] {
            Symbol::Not => term.literal(at).is_some(),
            Symbol::Join(connective, _) => matches!(connective, Connective::And | Connective::Or),
            _ => true,
        })
    };
    let sentence = match rewrite.law {
        Law::Constants => format!("A constant can be worked out: {old} is {new}."),
        Law::Eliminate => format!("By the meaning of its connective, {old} is {new}."),
        Law::DoubleNegation => format!("Two negations cancel: {old} is {new}."),
        Law::DeMorgan => format!("The negation moves inwards and turns the connective: {old} is {new}."),
        Law::Flatten => format!("Brackets within a chain do not matter: {old} is {new}."),
        Law::Repeat => format!("{old} is there twice, and once is enough."),
        Law::Complement => {
            let (value, effect) = (
                rewriter.outer == Connective::And,
                if rewrite.root == rewrite.place { "" } else { " and can go" },
            );
            format!("{old} holds a literal and its complement, so it is always {value}{effect}.")
        }
        Law::Subsumed => {
            let other =
                excerpt(rewriter, before, rewrite.because.expect("a subsumed group has its subsumer"));
            format!("{old} is subsumed by {other} beside it, so it can go.")
        }
        Law::Distribute => format!("Distribute {inner} over {outer}: {old} is {new}."),
    };
    if is_normal(&rewriter.term) && !is_normal(before) {
        format!("{sentence} This is negation normal form.")
    } else {
        sentence
    }
}
