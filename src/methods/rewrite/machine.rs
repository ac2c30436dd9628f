//! Applies laws until none is left.
//!
//! Invariant: the term is equivalent to the problem, and has at most `MOST_SYMBOLS` symbols.

use super::MOST_SYMBOLS;
use super::laws::{Rewrite, Site};
use super::term::{Symbol, Term};
use crate::logic::{Clauses, Connective, Problem, Valuation};
use crate::trace::{Finding, Machine, Outcome, Task};
use std::rc::Rc;

const EFFORT_LIMIT: u64 = if cfg!(test) { 2_000_000 } else { 400_000_000 };

#[derive(Clone)]
pub enum Step {
    /// With the term before it.
    Rewrite(Rc<Rewrite>, Rc<Term>),
    Done,
    GiveUp,
}

/// A formula on its way to a normal form.
#[derive(Clone)]
pub struct Rewriter {
    pub problem: Rc<Problem>,
    pub outer: Connective,
    pub term: Rc<Term>,
    effort: u64,
    outcome: Option<Outcome>,
}

impl Rewriter {
    /// Nothing, if the formula is too large to begin with.
    pub fn new(task: &Task, outer: Connective) -> Option<Self> {
        let (formulas, root) = task.problem.as_formula();
        let term = Rc::new(Term::of(&formulas, root, MOST_SYMBOLS)?);
        Some(Rewriter { problem: task.problem.clone(), outer, term, effort: 0, outcome: None })
    }

    /// The clauses of a finished CNF, or the terms of a finished DNF.
    pub fn groups(&self) -> Clauses {
        let term = &self.term;
        let mut groups = Clauses::default();
        if term.symbols[0] != Symbol::Constant(self.outer == Connective::And) {
            for group in term.members(0, self.outer) {
                let members = term.members(group, self.outer.dual());
                groups
                    .push(&members.into_iter().filter_map(|member| term.literal(member)).collect::<Vec<_>>());
            }
        }
        groups
    }

    fn finding(&self) -> Finding {
        let (groups, atom_count) = (self.groups(), self.problem.atoms.count());
        match self.outer {
            Connective::And => Finding::Converted(Rc::new(groups), atom_count),
            _ if groups.len() == 0 => Finding::NoModel,
            _ => Finding::Model(Valuation::of(atom_count, groups[0].iter().copied())),
        }
    }

    /// Takes one step, by the chosen move or else the default.
    pub(super) fn take_step(&mut self, chosen: Option<Rewrite>) -> Step {
        let (before, size) = (self.term.clone(), self.term.len() as u64);
        self.effort += 100 + size * 16 + size * size / 128;
        let Some(rewrite) = chosen.or_else(|| Site::new(&before, self.outer).rewrites().next()) else {
            self.outcome = Some(self.finding().into());
            return Step::Done;
        };
        if before.len() + rewrite.result.len() - before.span(rewrite.root).len() > MOST_SYMBOLS
            || self.effort > EFFORT_LIMIT
        {
            self.outcome = Some(Finding::GaveUp.into());
            return Step::GiveUp;
        }
        self.term = Rc::new(before.replaced(rewrite.root, &rewrite.result));
        Step::Rewrite(Rc::new(rewrite), before)
    }
}

impl Machine for Rewriter {
    type Step = Step;

    fn step(&mut self) -> Step {
        self.take_step(None)
    }

    fn outcome(&self) -> Option<&Outcome> {
        self.outcome.as_ref()
    }

    fn effort(&self) -> u64 {
        self.effort
    }

    fn bytes(&self) -> usize {
        self.term.len() * 16
    }
}
