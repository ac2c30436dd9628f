//! A derivation as a graph and as numbered lines, and the resolvents that could come next.

use super::derivation::{Derivation, NumberedClause, Pair, Redundancy, Strategy};
use super::moves::{Move, Selection};
use crate::logic::Lit;
use crate::scene::{Action, Graph, Item, Layout, Link, List, Row, Shape, Tone, View, counted};
use crate::trace::{ClauseNumber, Dotted};

const DRAWN_LINES: usize = 80;
/// Of a longer derivation, this many ancestors of the current line.
const DRAWN_EXCERPT: usize = 12;
const DRAWN_PROOF: usize = 60;
const LISTED_RESOLVENTS: usize = 500;

/// What the step is about.
#[derive(Clone, Copy, Default)]
pub struct Focus<'a> {
    pub line: Option<usize>,
    pub pair: Option<Pair>,
    pub discarded: Option<&'a NumberedClause>,
    /// The run is over, and only what `line` was derived from is shown.
    pub is_proof: bool,
}

/// The lines that the user has clicked, to see their resolvents. There are at most two.
pub fn selected(derivation: &Derivation, view: &View) -> Vec<usize> {
    let Selection { lines, .. } = view.selected().unwrap_or_default();
    lines.0.into_iter().filter(|&line| line < derivation.lines.len()).take(2).collect()
}

/// A click starts a linear derivation, or else adds the line to the selection or takes it out.
pub fn pick(strategy: &dyn Strategy, line: usize, view: &View) -> Action {
    if strategy.needs_start() {
        return Action::making(Move::Start(ClauseNumber(line as u32)));
    }
    match *selected(strategy.derivation(), view) {
        [first] if first != line => Action::selecting(Dotted(vec![first, line])),
        ref lines if lines.contains(&line) => Action::Deselect,
        _ => Action::selecting(Dotted(vec![line])),
    }
}

/// The whole derivation if it is small, and otherwise the part that the step is about.
pub fn graph(strategy: &dyn Strategy, focus: Focus, view: &View) -> Graph {
    let derivation = strategy.derivation();
    let lines = &derivation.lines;
    let mut drawn: Vec<usize> = match (focus.line, focus.pair) {
        (Some(line), _) if focus.is_proof => derivation.ancestry(line),
        _ if lines.len() <= DRAWN_LINES => (0..lines.len()).collect(),
        (Some(line), _) => derivation.ancestry(line),
        (_, Some(pair)) => vec![pair.positive, pair.negative],
        _ => (lines.len() - 6..lines.len()).collect(),
    };
    let room = match lines.len() {
        _ if focus.is_proof => DRAWN_PROOF,
        0..=DRAWN_LINES => DRAWN_LINES,
        _ => DRAWN_EXCERPT,
    };
    let all = if focus.is_proof { drawn.len() } else { lines.len() };
    if drawn.len() > room {
        drawn.drain(..drawn.len() - DRAWN_EXCERPT);
    }
    let mut graph = Graph { layout: Layout::Derivation, ..Graph::default() };
    let chosen = selected(derivation, view);
    let line_item = |id: String, line: &NumberedClause, tone| {
        let shape = if line.parents.is_some() { Shape::Round } else { Shape::Square };
        Item::new(id, derivation.text(line), shape, tone)
    };
    let item = |at: usize| {
        let tone = match &lines[at] {
            line if line.lits.is_empty() => Tone::Conflict,
            _ if chosen.contains(&at) => Tone::Lit,
            _ if focus.is_proof && focus.line == Some(at) => Tone::Lit,
            line if line.dropped.is_some() && !focus.is_proof => Tone::Quiet,
            line if line.parents.is_some() => Tone::Forced,
            _ => Tone::Plain,
        };
        let item = line_item(Link::Clause(at).to_string(), &lines[at], tone);
        Item {
            note: Some(derivation.label(at)),
            link: Some(Link::Clause(at)),
            pick: Some(pick(strategy, at, view)),
            current: focus.line == Some(at),
            ..item
        }
    };
    let discarded = focus.discarded.map(|line| {
        (Item { current: true, ..line_item("discarded".into(), line, Tone::Pending) }, line.parents)
    });
    for (child, parents) in drawn.iter().map(|&at| (item(at), lines[at].parents)).chain(discarded) {
        let is_current = child.current;
        let child = graph.node(child);
        for parent in parents.into_iter().flat_map(|pair| [pair.positive, pair.negative]) {
            let parent = graph.node(item(parent));
            graph.edge(parent, child, is_current);
        }
    }
    if graph.nodes.len() < all {
        graph.caption = Some(format!("{}; a part is shown", counted(all, "clause")));
    }
    graph
}

fn origin(derivation: &Derivation, pair: Pair) -> String {
    let [first, second] = pair.parents().map(|line| derivation.label(line));
    format!("{first} + {second} on {}", derivation.instance.problem.atoms.name(pair.pivot))
}

/// The numbered lines; at the end of a proof, only those that it needs.
pub fn lines(strategy: &dyn Strategy, focus: Focus, view: &View) -> List {
    let derivation = strategy.derivation();
    let words = derivation.instance.words();
    let proof = focus.line.filter(|_| focus.is_proof).map(|line| derivation.ancestry(line));
    let (title, total, current) = match &proof {
        Some(lines) => {
            let is_empty = focus.line.is_some_and(|line| derivation.lines[line].lits.is_empty());
            (if is_empty { "Refutation" } else { "Derivation" }, lines.len(), Some(lines.len() - 1))
        }
        None => (
            "Derivation",
            derivation.lines.len(),
            focus.line.or(focus.pair.map(|pair| pair.positive.max(pair.negative))),
        ),
    };
    let chosen = selected(derivation, view);
    view.list(("clauses", title), total, current, &|row| {
        let at = proof.as_ref().map_or(row, |lines| lines[row]);
        let line = &derivation.lines[at];
        let is_pivot = |lit: Lit| {
            focus.pair.is_some_and(|pair| {
                lit.atom() == pair.pivot
                    && at == if lit.is_positive() { pair.positive } else { pair.negative }
            })
        };
        let dropped = line.dropped.filter(|_| proof.is_none());
        Row {
            label: Some(derivation.label(at)),
            spans: words.chips(&line.lits, &|lit| {
                words.chip(lit, if is_pivot(lit) { Tone::Lit } else { Tone::Open })
            }),
            note: match dropped {
                _ if chosen.contains(&at) => Some("selected".into()),
                Some(Redundancy::Tautology) => Some("tautology".into()),
                Some(Redundancy::SameAs(other) | Redundancy::SubsumedBy(other)) => {
                    Some(format!("subsumed by {}", derivation.label(other)))
                }
                None => line.parents.map(|pair| origin(derivation, pair)),
            },
            tone: if chosen.contains(&at) {
                Tone::Forced
            } else if dropped.is_some() {
                Tone::Quiet
            } else {
                Tone::Plain
            },
            link: Some(Link::Clause(at)),
            pick: Some(pick(strategy, at, view)),
            ..Row::default()
        }
    })
}

/// All resolvents of the set, or of the selected clause or pair, tautologies included.
pub fn resolvents(strategy: &dyn Strategy, view: &View) -> List {
    let derivation = strategy.derivation();
    let words = derivation.instance.words();
    let (title, pairs): (_, Vec<Pair>) = match *selected(derivation, view).as_slice() {
        [first, second] => ("All resolvents of the pair", derivation.pairs(first, second).collect()),
        [line] => (
            "Resolvents with the selected clause",
            strategy.pairs(Some(line)).take(LISTED_RESOLVENTS).collect(),
        ),
        _ => {
            ("All resolvents (or click two clauses)", strategy.pairs(None).take(LISTED_RESOLVENTS).collect())
        }
    };
    let title = if pairs.len() == LISTED_RESOLVENTS { "The first resolvents" } else { title };
    view.list(("resolvents", title), pairs.len(), None, &|at| {
        let (line, origin) = (derivation.resolvent(pairs[at]), origin(derivation, pairs[at]));
        Row {
            spans: words.chips(&line.lits, &|lit| words.chip(lit, Tone::Open)),
            note: Some(if line.is_tautology() { format!("{origin}, tautology") } else { origin }),
            pick: Some(Action::making(Move::Resolve(pairs[at]))),
            ..Row::default()
        }
    })
}
