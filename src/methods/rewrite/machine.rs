//! Applies laws until none is left.
//!
//! Invariant: the term is equivalent to the problem, and has at most `MOST_SYMBOLS` symbols.

use super::MOST_SYMBOLS;
use super::laws::{Law, Rewrite, Site};
use super::naming::laws_between;
use super::term::{Symbol, Term};
use crate::logic::{Clauses, Connective, Problem, Valuation};
use crate::trace::{Finding, Machine, Outcome, Task};
use std::rc::Rc;

const EFFORT_LIMIT: u64 = if cfg!(test) { 2_000_000 } else { 400_000_000 };

#[derive(Clone)]
pub enum Step {
    /// With the term before it.
    Rewrite(Rc<Rewrite>, Rc<Term>),
    /// A line of the student's, with the laws that lead to it if they were found.
    Line(Option<Rc<[Law]>>),
    Done,
    GiveUp,
}

/// A move of the user's that has been judged.
pub enum LegalMove {
    Rewrite(Rewrite),
    /// The rewrite, and then all flattening.
    Flat(Rewrite),
    /// An equivalent term that is flat.
    Line(Term),
    Done,
}

/// A formula on its way to a normal form.
#[derive(Clone)]
pub struct Rewriter {
    pub problem: Rc<Problem>,
    pub outer: Connective,
    /// In the order in which they are tried.
    pub laws: &'static [Law],
    pub term: Rc<Term>,
    /// The lines are a student's, so the run ends at the first normal form, however untidy.
    pub is_by_hand: bool,
    /// Someone watches, so the laws of a line are worth finding.
    is_told: bool,
    effort: u64,
    outcome: Option<Outcome>,
}

impl Rewriter {
    /// Nothing, if the formula is too large to begin with.
    pub fn new(task: &Task, outer: Connective) -> Option<Self> {
        let (formulas, root) = task.problem.as_formula();
        let term = Rc::new(Term::of(&formulas, root, MOST_SYMBOLS)?);
        Some(Rewriter {
            problem: task.problem.clone(),
            outer,
            laws: task.options.value(&super::TIDY),
            term,
            is_by_hand: false,
            is_told: task.settings.is_traced,
            effort: 0,
            outcome: None,
        })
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
        if self.outer == Connective::And {
            return Finding::Converted(Rc::new(groups), atom_count);
        }
        let consistent = groups.iter().find(|lits| lits.iter().all(|&lit| !lits.contains(&!lit)));
        consistent
            .map_or(Finding::NoModel, |lits| Finding::Model(Valuation::of(atom_count, lits.iter().copied())))
    }

    /// Whether a student has brought the term into normal form.
    pub fn is_finished_by_hand(&self) -> bool {
        self.is_by_hand && self.term.is_normal(self.outer)
    }

    /// Takes one step, by the chosen move or else the default.
    pub(super) fn take_step(&mut self, chosen: Option<LegalMove>) -> Step {
        let (before, size) = (self.term.clone(), self.term.len() as u64);
        self.effort += 100 + size * 16 + size * size / 128;
        let is_flat = matches!(chosen, Some(LegalMove::Flat(_)));
        let next = match chosen {
            Some(LegalMove::Rewrite(rewrite) | LegalMove::Flat(rewrite)) => Some(rewrite),
            Some(LegalMove::Line(term)) => {
                let laws =
                    self.is_told.then(|| laws_between(&before, &term, self.outer)).flatten().map(Rc::from);
                (self.term, self.is_by_hand) = (Rc::new(term), true);
                return Step::Line(laws);
            }
            Some(LegalMove::Done) => {
                self.term = Rc::new(before.flattened(false));
                None
            }
            None if self.is_finished_by_hand() => None,
            None => Site::new(&before, self.outer).rewrites(self.laws).next(),
        };
        let Some(rewrite) = next else {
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
        if is_flat {
            (self.term, self.is_by_hand) = (Rc::new(self.term.flattened(false)), true);
            return Step::Line(Some([rewrite.law].into()));
        }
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
