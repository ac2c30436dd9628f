//! The solver's state as lists.

use super::machine::{Cdcl, Step};
use super::moves::{Move, Selection};
use super::solver::{ClauseRef, Status, Step as Search};
use crate::logic::{Atom, Lit, Valuation, sort_by};
use crate::methods::search::{Cause, Trail};
use crate::scene::{Action, Link, List, Row, Tone, View, Words, linked};
use crate::trace::ClauseNumber;

/// The clauses as they stand, each by its number.
pub struct Clauses<'a> {
    cdcl: &'a Cdcl,
    all: Vec<ClauseRef>,
    valuation: Valuation,
    focus: Option<u32>,
}

impl<'a> Clauses<'a> {
    /// Collects the clauses after `step`.
    pub fn new(cdcl: &'a Cdcl, step: Option<&Step>) -> Self {
        let focus = match step {
            Some(&Step::Search(
                Search::Force(_, clause)
                | Search::Conflict(clause)
                | Search::Resolve(_, clause)
                | Search::Learn(clause)
                | Search::Backjump { clause, .. },
            )) => Some(clause),
            _ => None,
        };
        let solver = &cdcl.solver;
        Clauses {
            cdcl,
            all: solver.arena().clauses(),
            valuation: Valuation::of(solver.atom_count(), solver.trail().iter().copied()),
            focus,
        }
    }

    /// The solver moves literals about; here they keep their typed places, or else natural order.
    pub fn literals(&self, number: u32) -> Vec<Lit> {
        let (arena, form) = (self.cdcl.solver.arena(), &self.cdcl.instance.form);
        if (number as usize) < form.clauses.len() {
            return form.clauses[number as usize].into();
        }
        let place = self.all.binary_search_by_key(&number, |&clause| arena.number(clause));
        let mut lits: Vec<Lit> = place.map_or(Vec::new(), |at| arena.lits(self.all[at]).into());
        lits.sort_unstable();
        lits
    }

    /// The numbers of the clauses that have no true literal.
    pub fn unsatisfied(&self) -> impl Iterator<Item = u32> {
        let arena = self.cdcl.solver.arena();
        let is_open =
            |clause: &&ClauseRef| !arena.lits(**clause).iter().any(|&lit| self.valuation.is_true(lit));
        self.all.iter().filter(is_open).map(|&clause| arena.number(clause))
    }

    /// For a sentence.
    pub fn cite(&self, number: u32) -> String {
        linked(
            &self.cdcl.instance.problem.atoms.clause(&self.literals(number)),
            Link::Clause(number as usize),
        )
    }

    /// The list of the clauses that were not learned.
    pub fn given(&self, with_watches: bool, view: &View) -> List {
        self.list(("clauses", "Clauses"), false, with_watches, view)
    }

    /// The list of the learned clauses.
    pub fn learned(&self, with_watches: bool, view: &View) -> List {
        self.list(("learned", "Learned clauses"), true, with_watches, view)
    }

    fn list(
        &self,
        names: (&'static str, &'static str),
        learned: bool,
        with_watches: bool,
        view: &View,
    ) -> List {
        let (arena, instance) = (self.cdcl.solver.arena(), &self.cdcl.instance);
        let listed: Vec<ClauseRef> =
            self.all.iter().copied().filter(|&clause| arena.is_learned(clause) == learned).collect();
        let focus = self
            .focus
            .and_then(|number| listed.binary_search_by_key(&number, |&clause| arena.number(clause)).ok());
        view.list(names, listed.len(), focus, &|at| {
            let number = arena.number(listed[at]);
            let lits = self.literals(number);
            let watched = arena.lits(listed[at]).get(..2).filter(|_| with_watches).unwrap_or_default();
            let watches =
                (0..).zip(&lits).filter(|(_, lit)| watched.contains(lit)).map(|(place, _)| place).collect();
            let mut row = Row {
                watches,
                ..instance.words().clause_row(
                    instance.form.label(number as usize),
                    number as usize,
                    &lits,
                    &self.valuation,
                    view,
                )
            };
            match self.cdcl.solver.status() {
                _ if !view.practice => {}
                Status::Searching => {
                    Words::offer_as_conflict(&mut row, Action::making(Move::Conflict(ClauseNumber(number))))
                }
                // During an analysis, a click on a literal picks it for the clause.
                status => {
                    let selection: Selection = view.selected().unwrap_or_default();
                    let is_picking = matches!(status, Status::Analyzing | Status::Minimized);
                    for (span, &lit) in row.spans.iter_mut().zip(&lits) {
                        span.pick = (is_picking && self.valuation.is_false(lit))
                            .then(|| Action::selecting(selection.toggled(lit)));
                    }
                }
            }
            row
        })
    }
}

/// The trail, as the other searches show theirs. It lights the same literal as the graph.
pub fn trail(cdcl: &Cdcl, focus: Option<Lit>, view: &View) -> List {
    let solver = &cdcl.solver;
    let mut trail = Trail::new(solver.atom_count());
    for &lit in solver.trail() {
        let unexplained = if solver.is_pure(lit) {
            Cause::Pure
        } else if solver.level_of(lit.atom()) == 0 {
            Cause::Settled
        } else {
            Cause::Decision
        };
        trail.push(
            lit,
            solver
                .reason(lit.atom())
                .map_or(unexplained, |reason| Cause::Clause(solver.arena().number(reason))),
        );
    }
    let focus = focus.and_then(|focus| solver.trail().iter().rposition(|&lit| lit == focus));
    trail.list_around(focus.or(trail.len().checked_sub(1)), &cdcl.instance, view, None)
}

/// The most active atoms, in units of the next bump.
pub fn activities(cdcl: &Cdcl, view: &View) -> List {
    const LISTED: usize = 30;
    let solver = &cdcl.solver;
    let score = |atom: Atom| solver.activities().score(atom) as f32;
    let mut atoms: Vec<Atom> = Atom::first(solver.atom_count()).collect();
    sort_by(&mut atoms, |&a, &b| score(b).total_cmp(&score(a)));
    view.list(("activities", "Activities"), atoms.len().min(LISTED), None, &|at| {
        let atom = atoms[at];
        Row {
            spans: vec![cdcl.instance.words().chip(atom.is(true), Tone::of(solver.value(atom.is(true))))],
            note: Some(format!("{:.2}", score(atom))),
            share: score(atom) / score(atoms[0]).max(1.0),
            ..Row::default()
        }
    })
}
