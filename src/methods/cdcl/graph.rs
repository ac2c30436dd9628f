//! The implication graph. Each decision level is a band of rows, and a literal stands below all that forced it.

use super::machine::{Cdcl, Step};
use super::moves::Selection;
use super::solver::{ClauseRef, Solver, Step as Search};
use crate::logic::{Atom, Lit};
use crate::scene::{Action, Graph, Item, Link, Picture, Shape, Tone, View, counted};
use std::collections::VecDeque;

const WHOLE_TRAIL: usize = 22;
const PART_OF_TRAIL: usize = 11;

/// The true literals that made the clause's others false.
fn causes(solver: &Solver, clause: Option<ClauseRef>) -> impl Iterator<Item = Lit> {
    let lits = clause.map_or(&[][..], |clause| solver.arena().lits(clause));
    lits.iter().map(|&lit| !lit).filter(|&lit| solver.value(lit) == Some(true))
}

/// The literals to draw, in the order of the trail: all, or else those nearest to what the step is about.
fn drawn(solver: &Solver, focus: Option<Lit>) -> Vec<Lit> {
    if solver.trail().len() <= WHOLE_TRAIL {
        return solver.trail().to_vec();
    }
    let mut chosen: Vec<Lit> = Vec::new();
    let mut queue: VecDeque<Lit> =
        focus.into_iter().chain(causes(solver, solver.analysis().conflict)).collect();
    while let Some(lit) = queue.pop_front().filter(|_| chosen.len() < PART_OF_TRAIL) {
        if !chosen.contains(&lit) {
            chosen.push(lit);
            queue.extend(causes(solver, solver.reason(lit.atom())));
        }
    }
    if chosen.len() < 2 {
        chosen.extend(solver.trail().iter().rev().take(4));
    }
    solver.trail().iter().copied().filter(|lit| chosen.contains(lit)).collect()
}

/// The graph after `step`, with the cut while a conflict is analysed.
pub fn picture(cdcl: &Cdcl, step: Option<&Step>, view: &View) -> Picture {
    let (solver, instance) = (&cdcl.solver, &cdcl.instance);
    let is_cut = solver.is_analyzing();
    let clause = if is_cut { solver.clause_under_way() } else { Vec::new() };
    let resolved = if is_cut { &solver.trail()[solver.analysis().cursor..] } else { &[] };
    let is_inside =
        |atom: Atom| solver.analysis().has_seen(atom) && resolved.iter().any(|lit| lit.atom() == atom);
    let is_uip = |lit: Lit| {
        clause.first() == Some(&!lit)
            && clause.get(1).is_none_or(|second| solver.level_of(second.atom()) < solver.level())
    };
    let focus = match step {
        Some(&Step::Search(Search::Resolve(lit, _))) => Some(lit),
        Some(Step::Search(Search::Minimize { .. } | Search::Learn(_))) => clause.first().map(|&lit| !lit),
        Some(Step::Search(
            Search::Decide { .. } | Search::Assume(_) | Search::Force(..) | Search::Backjump { .. },
        )) => solver.trail().last().copied(),
        _ => None,
    };
    let lits = drawn(solver, focus);

    let mut graph = Graph { arrows: true, ..Graph::default() };
    let mut rows: Vec<Item> = Vec::new();
    let mut band = (usize::MAX, 0);
    let mut add = |graph: &mut Graph, item: Item, level: usize, reason: Option<ClauseRef>| {
        if band.0 != level {
            band = (level, rows.len());
        }
        let parents: Vec<usize> =
            causes(solver, reason).filter_map(|cause| lits.iter().position(|&lit| lit == cause)).collect();
        let first_row = band.1 + usize::from(reason.is_some() && level > 0 && rows.len() > band.1);
        let row = parents.iter().map(|&parent| graph.nodes[parent].row + 1).fold(first_row, usize::max);
        while rows.len() <= row {
            let text = if rows.len() == band.1 { format!("level {level}") } else { String::new() };
            rows.push(Item::new(format!("row{}", rows.len()), text, Shape::Bare, Tone::Quiet));
        }
        let number = reason.map(|reason| solver.arena().number(reason) as usize);
        let by = number.map(|number| format!("by {}", instance.form.label(number)));
        let remarks: Vec<String> = item.note.iter().cloned().chain(by).collect();
        let note = (!remarks.is_empty()).then(|| remarks.join(", "));
        let crosses = |graph: &Graph, parent: usize| item.shaded && !graph.nodes[parent].shaded;
        let child = graph.nodes.len();
        for parent in parents {
            graph.edge(parent, child, crosses(graph, parent) || (item.current && !is_cut));
        }
        graph.nodes.push(Item { row, note, note_link: number.map(Link::Clause), ..item });
    };
    let selection: Option<Selection> = (view.practice && is_cut).then(|| view.selected().unwrap_or_default());
    for &lit in &lits {
        let (level, reason) = (solver.level_of(lit.atom()), solver.reason(lit.atom()));
        let (shape, tone) = if reason.is_none() && level > 0 {
            (Shape::Square, Tone::Decided)
        } else {
            (Shape::Round, Tone::Forced)
        };
        let pick = selection.as_ref().map(|selection| Action::selecting(selection.toggled(!lit)));
        let is_selected = selection.as_ref().is_some_and(|selection| selection.0.contains(&!lit));
        let tone = if is_selected { Tone::Lit } else { tone };
        let item = Item {
            pick,
            link: Some(Link::Atom(lit.atom())),
            note: is_uip(lit).then(|| "UIP".into()),
            current: focus == Some(lit),
            shaded: is_inside(lit.atom()),
            ..Item::new(format!("l{}", lit.0), instance.problem.atoms.literal(lit), shape, tone)
        };
        add(&mut graph, item, level, reason);
    }
    if let Some(conflict) = solver.analysis().conflict {
        let item = Item::new("conflict", "✗ conflict", Shape::Square, Tone::Conflict);
        add(
            &mut graph,
            Item { current: focus.is_none(), shaded: is_cut, ..item },
            solver.level(),
            Some(conflict),
        );
    }
    if lits.len() < solver.trail().len() {
        graph.caption = Some(format!("{}; a part is shown", counted(solver.trail().len(), "literal")));
    }
    Picture::Figure { tree: Vec::new(), rows, graphs: vec![graph] }
}
