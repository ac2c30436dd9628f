//! The implication graph, from left to right: a literal stands in a column after all that forced it. While the
//! trail is short it is drawn whole, each level a band of columns. Otherwise an excerpt of the current level is drawn,
//! with the earlier literals that it rests on. Either way it holds every literal of the clause under way.

use super::chain::Chain;
use super::machine::{Cdcl, Step};
use super::moves::Selection;
use super::solver::{ClauseRef, Solver, Status, Step as Search};
use crate::logic::{Lit, sort_by};
use crate::scene::{Action, Graph, Item, Layout, Link, Picture, Shape, Tone, View, counted};

const WHOLE_TRAIL: usize = 22;
/// An excerpt outside a conflict has up to this many of the latest literals, and then starts again.
const LATEST: usize = 12;
/// Of each, it shows this many causes.
const CAUSES: usize = 9;
/// An analysis with more literals than this is drawn only around its cut.
const WHOLE_ANALYSIS: usize = 36;
/// Even the clause under way is cut short beyond this, where no one could read it.
const MOST_NODES: usize = 120;

/// The true literals that made the clause's others false.
fn causes(solver: &Solver, clause: Option<ClauseRef>) -> impl Iterator<Item = Lit> {
    let lits = clause.map_or(&[][..], |clause| solver.arena().lits(clause));
    lits.iter().map(|&lit| !lit).filter(|&lit| solver.value(lit) == Some(true))
}

/// The literals of an excerpt, in the order of the trail: those drawn with their causes, and those drawn without.
fn excerpt(solver: &Solver, chain: Option<&Chain>) -> (Vec<Lit>, Vec<Lit>) {
    let is_current = |lit: &&Lit| solver.level_of(lit.atom()) == solver.level();
    let level_length = solver.trail().iter().rev().take_while(is_current).count();
    let length = if chain.is_some() { level_length } else { level_length.saturating_sub(1) % LATEST + 1 };
    let (before, latest) = solver.trail().split_at(solver.trail().len() - length);
    let mut wanted: Vec<Lit> = match chain {
        Some(chain) if chain.involved.len() <= WHOLE_ANALYSIS => chain.involved.iter().copied().collect(),
        Some(chain) => {
            let cut = solver.clause_under_way().into_iter().map(|lit| !lit);
            chain.done(solver).iter().rev().take(3).copied().chain(cut).collect()
        }
        None => {
            let reasons =
                latest.iter().map(|lit| solver.reason(lit.atom())).chain([solver.analysis().conflict]);
            let causes = reasons.flat_map(|reason| causes(solver, reason).take(CAUSES));
            latest.iter().copied().chain(causes).collect()
        }
    };
    wanted.truncate(MOST_NODES);
    sort_by(&mut wanted, Ord::cmp);
    let among = |lits: &[Lit]| lits.iter().copied().filter(|lit| wanted.binary_search(lit).is_ok()).collect();
    (among(latest), among(before))
}

/// The literal that the step is about.
pub fn focus(solver: &Solver, step: Option<&Step>) -> Option<Lit> {
    let Step::Search(step) = *step? else {
        return None;
    };
    match step {
        Search::Resolve(lit, _) => Some(lit),
        Search::Minimize { .. } | Search::Learn(_) => solver.clause_under_way().first().map(|&lit| !lit),
        Search::Decide { .. }
        | Search::Assume(_)
        | Search::Pure(_)
        | Search::Force(..)
        | Search::Backjump { .. } => solver.trail().last().copied(),
        _ => None,
    }
}

struct Drawing<'a> {
    cdcl: &'a Cdcl,
    focus: Option<Lit>,
    /// The clause under way, and the literals that have been resolved away from it.
    cut: Vec<Lit>,
    resolved: &'a [Lit],
    selection: Option<Selection>,
    graph: Graph,
    /// The literal of each node so far.
    drawn: Vec<Lit>,
}

impl Drawing<'_> {
    fn item(&self, lit: Lit) -> Item {
        let solver = &self.cdcl.solver;
        let is_decision =
            solver.reason(lit.atom()).is_none() && solver.level_of(lit.atom()) > 0 && !solver.is_pure(lit);
        let (shape, tone) =
            if is_decision { (Shape::Square, Tone::Decided) } else { (Shape::Round, Tone::Forced) };
        let is_uip = !solver.config().learns_decisions
            && self.cut.first() == Some(&!lit)
            && self.cut.get(1).is_none_or(|second| solver.level_of(second.atom()) < solver.level());
        let is_selected = self.selection.as_ref().is_some_and(|selection| selection.0.contains(&!lit));
        let name = self.cdcl.instance.problem.atoms.literal(lit);
        Item {
            pick: self.selection.as_ref().map(|selection| Action::selecting(selection.toggled(!lit))),
            link: Some(Link::Atom(lit.atom())),
            note: (is_uip && self.selection.is_none())
                .then(|| "UIP".into())
                .or(solver.is_pure(lit).then(|| "pure".into())),
            current: self.focus == Some(lit),
            shaded: self.resolved.contains(&lit),
            ..Item::new(format!("l{}", lit.0), name, shape, if is_selected { Tone::Lit } else { tone })
        }
    }

    fn parents(&self, reason: Option<ClauseRef>) -> Vec<usize> {
        let place = |cause: Lit| self.drawn.iter().position(|&lit| lit == cause);
        causes(&self.cdcl.solver, reason).filter_map(place).collect()
    }

    /// The first column from `least` on that is after all the drawn causes.
    fn column(&self, reason: Option<ClauseRef>, least: usize) -> usize {
        self.parents(reason).iter().map(|&parent| self.graph.nodes[parent].row + 1).fold(least, usize::max)
    }

    /// Adds a node with the arrows from its causes, and gives its column.
    fn add(&mut self, item: Item, reason: Option<ClauseRef>, least_column: usize) -> usize {
        let (row, child) = (self.column(reason, least_column), self.graph.nodes.len());
        for parent in self.parents(reason) {
            let crosses_cut = item.shaded && !self.graph.nodes[parent].shaded;
            self.graph.edge(parent, child, crosses_cut || (item.current && self.cut.is_empty()));
        }
        let number = reason.map(|reason| self.cdcl.solver.arena().number(reason) as usize);
        let label = number.map(|number| self.cdcl.instance.form.label(number));
        let remarks: Vec<String> = label.into_iter().chain(item.note.clone()).collect();
        let note = (!remarks.is_empty()).then(|| remarks.join(", "));
        self.graph.nodes.push(Item { row, note, note_link: number.map(Link::Clause), ..item });
        row
    }

    fn add_literal(&mut self, lit: Lit, least_column: usize) -> usize {
        let column = self.add(self.item(lit), self.cdcl.solver.reason(lit.atom()), least_column);
        self.drawn.push(lit);
        column
    }

    fn add_conflict(&mut self, least_column: usize) {
        if let Some(conflict) = self.cdcl.solver.analysis().conflict {
            let item = Item::new("conflict", "✗ conflict", Shape::Square, Tone::Conflict);
            let item = Item { current: self.focus.is_none(), shaded: !self.cut.is_empty(), ..item };
            self.add(item, Some(conflict), least_column);
        }
    }

    /// An earlier literal, without its causes.
    fn add_earlier(&mut self, lit: Lit, row: usize) {
        let note = Some(format!("level {}", self.cdcl.solver.level_of(lit.atom())));
        let item = self.item(lit);
        let tone = if item.tone == Tone::Forced { Tone::Quiet } else { item.tone };
        self.graph.nodes.push(Item { row, note, tone, ..item });
        self.drawn.push(lit);
    }

    /// Gives the first column of each level.
    fn draw_whole(&mut self) -> Vec<(usize, usize)> {
        let solver = &self.cdcl.solver;
        let (mut bands, mut columns): (Vec<(usize, usize)>, usize) = (Vec::new(), 0);
        for &lit in solver.trail() {
            let level = solver.level_of(lit.atom());
            let least = match bands.last() {
                Some(&(last, start)) if last == level => start + usize::from(level > 0),
                _ => {
                    bands.push((level, columns));
                    columns
                }
            };
            columns = columns.max(self.add_literal(lit, least) + 1);
        }
        self.add_conflict(bands.last().map_or(0, |band| band.1));
        bands
    }

    /// An earlier literal stands just before the first node that needs it, which keeps the arrows short.
    fn draw_excerpt(&mut self, current: &[Lit], mut earlier: Vec<Lit>) {
        let solver = &self.cdcl.solver;

        let steps = current.iter().map(|&lit| (Some(lit), solver.reason(lit.atom())));
        for (lit, reason) in steps.chain([(None, solver.analysis().conflict)]) {
            let column = self.column(reason, 1) - 1;
            for cause in causes(solver, reason) {
                if let Some(at) = earlier.iter().position(|&other| other == cause) {
                    self.add_earlier(earlier.remove(at), column);
                }
            }
            if let Some(lit) = lit {
                self.add_literal(lit, 0);
            }
        }
        const STACKED: usize = 5;
        for (at, lit) in earlier.into_iter().enumerate() {
            self.add_earlier(lit, at / STACKED);
        }
        self.add_conflict(0);
        self.graph.caption = Some(format!(
            "Part of level {}; the trail has {}",
            solver.level(),
            counted(solver.trail().len(), "literal")
        ));
    }
}

/// The graph after `step`. While a conflict is analysed it has the cut, and under it the resolutions so far.
pub fn picture(cdcl: &Cdcl, step: Option<&Step>, phase: u32, view: &View) -> Picture {
    let solver = &cdcl.solver;
    let chain = Chain::of(solver);
    let mut drawing = Drawing {
        cdcl,
        focus: focus(solver, step),
        cut: if chain.is_some() { solver.clause_under_way() } else { Vec::new() },
        resolved: chain.as_ref().map_or(&[], |chain| chain.done(solver)),
        selection: (view.practice && matches!(solver.status(), Status::Analyzing | Status::Minimized))
            .then(|| view.selected().unwrap_or_default()),
        graph: Graph { arrows: true, layout: Layout::Implications, ..Graph::default() },
        drawn: Vec::new(),
    };
    let is_whole = solver.trail().len() <= WHOLE_TRAIL;
    let mut bands = Vec::new();
    if is_whole {
        bands = drawing.draw_whole();
    } else {
        let (current, earlier) = excerpt(solver, chain.as_ref());
        drawing.draw_excerpt(&current, earlier);
    }
    let heading = |column: usize| {
        let text = bands.iter().find(|band| band.1 == column).map(|band| format!("level {}", band.0));
        Item::new(format!("row{column}"), text.unwrap_or_default(), Shape::Bare, Tone::Quiet)
    };
    let columns = drawing.graph.nodes.iter().map(|item| item.row + 1).max().unwrap_or(0);
    let resolutions = chain.as_ref().map(|chain| chain.graph(solver, &cdcl.instance));
    Picture::Figure {
        tree: Vec::new(),
        rows: (0..columns).map(heading).collect(),
        graphs: [drawing.graph].into_iter().chain(resolutions).collect(),
        phase: is_whole.then_some(phase),
    }
}
