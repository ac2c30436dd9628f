//! The resolutions of one conflict analysis, worked out again from the trail. The solver keeps only the clause
//! under way, and recording more would slow every run.

use super::solver::{ClauseRef, Solver};
use crate::logic::Lit;
use crate::methods::search::Instance;
use crate::scene::{Graph, Item, Layout, Link, Shape, Tone, counted};
use std::collections::HashSet;

/// A chain of this many resolutions of short clauses is shown whole.
const WHOLE_CHAIN: usize = 6;
/// A longer one shows as many of its latest resolutions as fit this many characters.
const LINE_LENGTH: usize = 100;
const LITERALS_A_LINE: usize = 6;

/// The analysis of the present conflict, to its end, however far the solver has come.
pub struct Chain {
    conflict: ClauseRef,
    /// The true literals that it resolves on, in its order.
    pub pivots: Vec<Lit>,
    /// The true literals whose complements are in any of its clauses.
    pub involved: HashSet<Lit>,
}

fn above_level_0(solver: &Solver, clause: ClauseRef) -> impl Iterator<Item = Lit> {
    solver.arena().lits(clause).iter().copied().filter(|lit| solver.level_of(lit.atom()) > 0)
}

fn reason(solver: &Solver, pivot: Lit) -> ClauseRef {
    solver.reason(pivot.atom()).expect("only forced literals are resolved on")
}

impl Chain {
    /// Nothing unless a conflict is being analysed.
    pub fn of(solver: &Solver) -> Option<Chain> {
        let conflict = solver.analysis().conflict.filter(|_| solver.is_analyzing())?;
        let mut chain = Chain { conflict, pivots: Vec::new(), involved: HashSet::new() };
        let mut open = chain.absorb(solver, conflict);
        for &lit in solver.trail().iter().rev() {
            if open == 1 && !solver.config().learns_decisions {
                break;
            }
            if chain.involved.contains(&lit) && solver.reason(lit.atom()).is_some() {
                chain.pivots.push(lit);
                open += chain.absorb(solver, reason(solver, lit));
                open -= usize::from(solver.level_of(lit.atom()) == solver.level());
            }
        }
        Some(chain)
    }

    /// Gives how many new literals of the current level the clause brings.
    fn absorb(&mut self, solver: &Solver, clause: ClauseRef) -> usize {
        let false_lits = above_level_0(solver, clause).filter(|&lit| solver.value(lit) == Some(false));
        let new = false_lits.filter(|&lit| self.involved.insert(!lit));
        new.filter(|lit| solver.level_of(lit.atom()) == solver.level()).count()
    }

    /// The pivots that the solver has resolved on so far.
    pub fn done(&self, solver: &Solver) -> &[Lit] {
        let next = solver.next_pivot();
        &self.pivots[..self.pivots.iter().take_while(|&&pivot| Some(pivot) != next).count()]
    }

    /// The clause after so many resolutions.
    fn resolvent(&self, solver: &Solver, count: usize) -> Vec<Lit> {
        let pivots = &self.pivots[..count];
        let resolved: HashSet<_> = pivots.iter().map(|lit| lit.atom()).collect();
        let clauses = pivots.iter().map(|&pivot| reason(solver, pivot)).chain([self.conflict]);
        let mut lits: Vec<Lit> = clauses.flat_map(|clause| above_level_0(solver, clause)).collect();
        lits.retain(|lit| !resolved.contains(&lit.atom()));
        lits.sort_unstable();
        lits.dedup();
        lits
    }

    /// The resolutions so far: each resolvent, with both its parents.
    pub fn graph(&self, solver: &Solver, instance: &Instance) -> Graph {
        let done = self.done(solver);
        let text = |lits: &[Lit]| wrapped(&instance.problem.atoms.clause(lits));
        let stored = |id: String, clause: ClauseRef, tone: Tone| {
            let number = solver.arena().number(clause) as usize;
            let mut lits = solver.arena().lits(clause).to_vec();
            lits.sort_unstable();
            let lits =
                if number < instance.form.clauses.len() { &instance.form.clauses[number] } else { &lits[..] };
            let item = Item::new(id, text(lits), Shape::Square, tone);
            Item { note: Some(instance.form.label(number)), link: Some(Link::Clause(number)), ..item }
        };
        let clause_after = |count: usize| match count {
            0 => Item { row: 1, ..stored("resolvent0".into(), self.conflict, Tone::Conflict) },
            _ => {
                let item = Item::new(
                    format!("resolvent{count}"),
                    text(&self.resolvent(solver, count)),
                    Shape::Square,
                    Tone::Forced,
                );
                let parents = [reason(solver, done[count - 1])]
                    .into_iter()
                    .chain((count == 1).then_some(self.conflict));
                let mut lits = parents.flat_map(|parent| solver.arena().lits(parent));
                let has_fixed = lits.any(|lit| solver.level_of(lit.atom()) == 0);
                Item { row: 1, note: has_fixed.then(|| "without level 0".into()), ..item }
            }
        };

        let width = clause_after(done.len()).text.lines().next().map_or(0, |line| line.chars().count());
        let is_short = self.pivots.len() <= WHOLE_CHAIN && self.involved.len() <= 2 * WHOLE_CHAIN;
        let shown = if is_short { WHOLE_CHAIN } else { (LINE_LENGTH / (width + 10)).clamp(2, 4) - 1 };
        let first = done.len().saturating_sub(shown);
        let mut graph = Graph { layout: Layout::Chain, arrows: true, ..Graph::default() };
        let mut latest = graph.node(clause_after(first));
        for count in first + 1..=done.len() {
            let side =
                graph.node(stored(format!("reason{count}"), reason(solver, done[count - 1]), Tone::Plain));
            let resolvent = graph.node(clause_after(count));
            graph.edge(latest, resolvent, count == done.len());
            graph.edge(side, resolvent, count == done.len());
            latest = resolvent;
        }
        let mut under_way = solver.clause_under_way();
        if under_way.len() < self.resolvent(solver, done.len()).len() {
            under_way.sort_unstable();
            let item = Item::new("minimised", text(&under_way), Shape::Square, Tone::Forced);
            let minimised = graph.node(Item { row: 1, note: Some("minimised".into()), ..item });
            graph.edge(latest, minimised, true);
        }
        Graph { caption: (first > 0).then(|| format!("after {}", counted(first, "resolution"))), ..graph }
    }
}

fn wrapped(clause: &str) -> String {
    let literals: Vec<&str> = clause.split_inclusive(", ").collect();
    literals
        .chunks(LITERALS_A_LINE)
        .map(|line| line.concat().trim_end().to_string())
        .collect::<Vec<_>>()
        .join("\n")
}
