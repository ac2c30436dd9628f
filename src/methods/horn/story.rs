//! Tells the marking algorithm as a graph of rules that lights up.

use super::machine::{Horn, Step};
use super::rulebook;
use crate::logic::{Atom, Connective, Lit};
use crate::scene::{
    Action, Count, Graph, Item, Layout, Link, Picture, Row, Scene, Shape, Span, Tone, Transition, View,
    Words, by_rule, counted, linked, without_rule,
};
use crate::trace::{ClauseNumber, Machine, Marks, Story};

/// A program with more literals than this is drawn only around the latest rules that fired.
const DRAWN_LITERALS: usize = 70;
const RECENT_RULES: usize = 6;
const DRAWN_BODY: usize = 8;

#[derive(Clone, Default)]
pub struct HornStory {
    fired: Vec<u32>,
}

impl HornStory {
    fn graph(&self, horn: &Horn, current: Option<u32>, view: &View) -> Graph {
        let (form, atoms) = (&horn.instance.form, &horn.instance.problem.atoms);
        let mut graph = Graph { layout: Layout::Circuit, ..Graph::default() };
        let is_whole = form.clauses.literal_count() + form.clauses.len() <= DRAWN_LITERALS;
        let drawn: Vec<u32> = match self.fired.len() {
            _ if is_whole => (0..form.clauses.len() as u32).collect(),
            0 => (0..form.clauses.len() as u32).take(RECENT_RULES).collect(),
            fired => self.fired[fired.saturating_sub(RECENT_RULES)..].into(),
        };
        if !is_whole {
            graph.caption = Some(format!("{}; a part is shown", counted(form.clauses.len(), "rule")));
        }
        let atom_item = |atom: Atom| {
            let (tick, tone) =
                if horn.marked[atom.index()] { ("✓ ", Tone::True) } else { ("", Tone::Plain) };
            let item = Item::new(
                Link::Atom(atom).to_string(),
                format!("{tick}{}", atoms.name(atom)),
                Shape::Round,
                tone,
            );
            Item {
                link: Some(Link::Atom(atom)),
                current: current.is_some_and(|clause| horn.head(clause) == Some(atom)),
                ..item
            }
        };
        for clause in drawn {
            let step = self.fired.iter().rposition(|&fired| fired == clause).map(|at| at as u32 + 1);
            let tone = if step.is_some() {
                Tone::Forced
            } else if horn.is_ready(clause) && !view.practice {
                Tone::Pending
            } else {
                Tone::Quiet
            };
            let link = Link::Clause(clause as usize);
            let rule = Item::new(link.to_string(), form.label(clause as usize), Shape::Square, tone);
            let pick = step.is_none().then(|| Action::making(ClauseNumber(clause)));
            let text = if horn.body(clause).next().is_none() {
                format!("fact {}", rule.text)
            } else {
                rule.text.clone()
            };
            let rule = graph.node(Item { link: Some(link), step, pick, text, ..rule });
            for atom in horn.body(clause).take(if is_whole { usize::MAX } else { DRAWN_BODY }) {
                let from = graph.node(atom_item(atom));
                graph.edge(from, rule, horn.marked[atom.index()]);
            }
            let is_refuted = self.fired.last().is_some_and(|&last| horn.head(last).is_none());
            let falsum = Item::new(
                "falsum",
                "⊥",
                Shape::Square,
                if is_refuted { Tone::Conflict } else { Tone::Plain },
            );
            let head =
                graph.node(horn.head(clause).map_or(Item { current: is_refuted, ..falsum }, atom_item));
            graph.edge(rule, head, step.is_some());
        }
        graph
    }
}

/// A Horn clause as `A ∧ B → C`.
pub fn as_rule(horn: &Horn, clause: u32) -> String {
    let atoms = &horn.instance.problem.atoms;
    let body: Vec<Lit> = horn.body(clause).map(|atom| atom.is(true)).collect();
    let head = horn.head(clause).map_or("⊥".into(), |head| atoms.name(head));
    format!("{} → {head}", atoms.group(&body, Connective::And))
}

fn rule_row(horn: &Horn, clause: u32, view: &View) -> Row {
    let (form, words) = (&horn.instance.form, horn.instance.words());
    let lits = &form.clauses[clause as usize];
    let row = Row {
        label: Some(form.label(clause as usize)),
        link: Some(Link::Clause(clause as usize)),
        ..Row::default()
    };
    if lits.iter().filter(|lit| lit.is_positive()).count() > 1 {
        let spans =
            words.chips(lits, &|lit| words.chip(lit, if lit.is_positive() { Tone::Lit } else { Tone::Open }));
        return Row { spans, note: Some("not Horn".into()), tone: Tone::Conflict, ..row };
    }
    let chip = |atom: Atom| {
        words.chip(atom.is(true), if horn.marked[atom.index()] { Tone::True } else { Tone::Open })
    };
    let mut spans: Vec<Span> = horn
        .body(clause)
        .take(Words::ROW_LENGTH)
        .flat_map(|atom| [Span::plain("∧"), chip(atom)])
        .skip(1)
        .collect();
    if spans.is_empty() {
        spans.push(Span::plain("⊤"));
    }
    spans.extend([Span::plain("→"), horn.head(clause).map_or(Span::plain("⊥"), chip)]);
    let is_ready = horn.is_ready(clause) && horn.not_horn.is_none() && horn.outcome().is_none();
    let tone = if view.practice { Tone::Plain } else { Tone::Forced };
    let row = Row { spans, tone, pick: Some(Action::making(ClauseNumber(clause))), ..row };
    if is_ready { view.flag(row, Tone::Forced, "ready") } else { row }
}

impl Story<Horn> for HornStory {
    fn why_no_answer(&self, horn: &Horn) -> Option<String> {
        let text = horn.instance.clause_text(horn.not_horn?);
        Some(format!(
            "{text} has more than one positive literal, so it is no Horn clause. The method dpll takes any clauses."
        ))
    }

    fn record(&mut self, horn: &Horn, step: &Step, _: u32) -> Marks {
        match *step {
            Step::Fire(clause) => {
                self.fired.push(clause);
                if horn.head(clause).is_none() { Marks::CONFLICT } else { Marks::NONE }
            }
            Step::LeastModel => Marks::MODEL,
            Step::NotHorn(_) => Marks::NONE,
        }
    }

    fn scene(&self, horn: &Horn, step: Option<&Step>, view: &View) -> Scene {
        let (instance, words) = (&horn.instance, horn.instance.words());
        let current =
            if let Some(&(Step::Fire(clause) | Step::NotHorn(clause))) = step { Some(clause) } else { None };
        let rules = view.list(
            ("clauses", "Rules"),
            instance.form.clauses.len(),
            current.map(|at| at as usize),
            &|at| rule_row(horn, at as u32, view),
        );
        let narration = match step.copied() {
            None if horn.not_horn.is_some() => {
                without_rule("The method first checks that each clause has at most one positive literal.")
            }
            None => without_rule(
                "Each clause is a rule from its negated atoms to its positive one. Nothing is marked yet.",
            ),
            Some(Step::NotHorn(clause)) => without_rule(format!(
                "{} has more than one positive literal, so it is no Horn clause.",
                instance.clause(clause)
            )),
            Some(Step::LeastModel) => by_rule(
                rulebook::LEAST_MODEL,
                "No rule can mark anything new, so the marked atoms are the least model.",
            ),
            Some(Step::Fire(clause)) => {
                let text = linked(&as_rule(horn, clause), Link::Clause(clause as usize));
                match (horn.body(clause).next(), horn.head(clause)) {
                    (None, Some(head)) => {
                        by_rule(rulebook::FACT, format!("{text} is a fact, so mark {}.", words.atom(head)))
                    }
                    (_, Some(head)) => by_rule(
                        rulebook::FIRE,
                        format!("The body of {text} is marked, so mark {}.", words.atom(head)),
                    ),
                    (_, None) => by_rule(
                        rulebook::CONTRADICTION,
                        format!("The body of {text} is marked, but ⊥ cannot be true: there is no model."),
                    ),
                }
            }
        };
        if horn.not_horn.is_some() {
            return Scene::new(narration, Picture::Lists { lists: vec![rules] });
        }
        let graph = self.graph(horn, current, view);
        let phase = graph.caption.is_none().then_some(0);
        let transition = current.map(Transition::force);
        let scene =
            Scene { lists: vec![rules], transition, ..Scene::new(narration, Picture::graph(graph, phase)) };
        scene.counting(&[(Count::PROPAGATIONS, self.fired.len() as u64)])
    }

    fn bytes(&self) -> usize {
        self.fired.len() * 4
    }
}
