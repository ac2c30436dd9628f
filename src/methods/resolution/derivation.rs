//! The numbered clauses of a derivation: the given ones, then resolvents after their parents.

use super::aim::Aim;
use crate::check::ResolutionStep;
use crate::logic::{Atom, Lit, is_tautology};
use crate::methods::search::Instance;
use crate::scene::{Link, linked};

use crate::trace::{Finding, Outcome, Task};
use std::rc::Rc;

/// Two clauses by their places: one holds the pivot, the other its negation.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pair {
    pub positive: usize,
    pub negative: usize,
    pub pivot: Atom,
}

impl Pair {
    /// The pair in which the line `holder` has `lit`, and the line `other` its complement.
    pub fn on(lit: Lit, holder: usize, other: usize) -> Pair {
        let (positive, negative) = if lit.is_positive() { (holder, other) } else { (other, holder) };
        Pair { positive, negative, pivot: lit.atom() }
    }

    /// The two lines, the earlier first.
    pub fn parents(self) -> [usize; 2] {
        [self.positive.min(self.negative), self.positive.max(self.negative)]
    }
}

/// Why a clause adds nothing. A number is another line.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Redundancy {
    Tautology,
    SameAs(usize),
    SubsumedBy(usize),
}

/// A clause of the derivation.
#[derive(Clone)]
pub struct NumberedClause {
    /// Sorted, without repeats.
    pub lits: Rc<[Lit]>,
    /// A bit for each literal, modulo 64.
    signature: u64,
    pub parents: Option<Pair>,
    pub dropped: Option<Redundancy>,
}

impl NumberedClause {
    /// Not yet dropped.
    pub fn new(mut lits: Vec<Lit>, parents: Option<Pair>) -> Self {
        lits.sort_unstable();
        lits.dedup();
        let signature = lits.iter().fold(0, |bits, lit| bits | 1 << (lit.0 % 64));
        NumberedClause { lits: lits.into(), signature, parents, dropped: None }
    }

    /// Whether the literal is in the clause.
    pub fn has(&self, lit: Lit) -> bool {
        self.signature >> (lit.0 % 64) & 1 == 1 && self.lits.binary_search(&lit).is_ok()
    }

    /// Whether it holds a literal and its complement.
    pub fn is_tautology(&self) -> bool {
        is_tautology(&self.lits)
    }

    /// False only if it has two literals that the other lacks.
    pub fn is_nearly_within(&self, other: &NumberedClause) -> bool {
        (self.signature & !other.signature).count_ones() < 2
    }

    /// Whether it subsumes the other.
    pub fn is_within(&self, other: &NumberedClause) -> bool {
        self.signature & !other.signature == 0 && self.lits.iter().all(|&lit| other.has(lit))
    }
}

/// A step of either strategy.
#[derive(Clone)]
pub enum Step {
    DropGiven(usize),
    Start(usize),
    /// The newest line, and how many older ones it subsumes.
    Resolve {
        subsumes: usize,
    },
    /// A resolvent that was not kept.
    Discard(NumberedClause, Redundancy),
    Round {
        number: usize,
        added: usize,
    },
    /// The line from which the derivation could not go on.
    Backtrack(NumberedClause),
    Refuted(usize),
    /// The line that is the clause to derive, or a part of it other than □.
    Derived(usize),
    Saturated,
    Exhausted {
        is_complete: bool,
    },
    GiveUp,
}

/// What both strategies work on.
#[derive(Clone)]
pub struct Derivation {
    pub instance: Instance,
    pub aim: Aim,
    pub lines: Vec<NumberedClause>,
    pub effort: u64,
    pub outcome: Option<Outcome>,
}

/// What the story needs of a strategy.
pub trait Strategy {
    fn derivation(&self) -> &Derivation;
    /// The pairs that may be resolved now; those with the line `with`, if one is named.
    fn pairs(&self, with: Option<usize>) -> Box<dyn Iterator<Item = Pair> + '_>;
    fn needs_start(&self) -> bool;
    /// The lines that a refutation does not need are part of the result too.
    fn wants_all_resolvents(&self) -> bool {
        matches!(self.derivation().aim, Aim::Round | Aim::AllResolvents)
    }
}

impl Derivation {
    /// The given clauses alone.
    pub fn new(task: &Task, aim: Aim) -> Self {
        let instance = Instance::new(task);
        let lines = instance.form.clauses.iter().map(|lits| NumberedClause::new(lits.into(), None)).collect();
        Derivation { instance, aim, lines, effort: 0, outcome: None }
    }

    /// The number of given clauses, which are the first lines.
    pub fn given_count(&self) -> usize {
        self.instance.form.clauses.len()
    }

    /// The size of a clone, roughly.
    pub fn bytes(&self) -> usize {
        self.lines.len() * size_of::<NumberedClause>()
    }

    /// Whether it is time to give up.
    pub fn is_past_limit(&self) -> bool {
        self.effort > super::EFFORT_LIMIT || self.lines.len() > super::MOST_CLAUSES
    }

    /// Ends the run with the finding, and passes the last step on.
    pub fn finish(&mut self, finding: Finding, step: Step) -> Step {
        self.outcome = Some(finding.into());
        step
    }

    /// Ends the run with a line that meets the aim.
    pub fn finish_at(&mut self, line: usize) -> Step {
        let steps = self.steps_to(line);
        if self.lines[line].lits.is_empty() {
            self.finish(Finding::Refuted(steps), Step::Refuted(line))
        } else {
            self.finish(Finding::Derived(steps), Step::Derived(line))
        }
    }

    /// The ways to resolve two lines, by pivot.
    pub fn pairs(&self, first: usize, second: usize) -> impl Iterator<Item = Pair> {
        let clashing = self.lines[first].lits.iter().filter(move |&&lit| self.lines[second].has(!lit));
        clashing
            .filter(move |lit| first != second || lit.is_positive())
            .map(move |&lit| Pair::on(lit, first, second))
    }

    /// The line that the pair gives. It is not added.
    pub fn resolvent(&self, pair: Pair) -> NumberedClause {
        debug_assert!(self.lines[pair.positive].has(pair.pivot.is(true)));
        debug_assert!(self.lines[pair.negative].has(pair.pivot.is(false)));
        let without = |line: usize, sign: bool| {
            self.lines[line].lits.iter().copied().filter(move |&lit| lit != pair.pivot.is(sign))
        };
        NumberedClause::new(
            without(pair.positive, true).chain(without(pair.negative, false)).collect(),
            Some(pair),
        )
    }

    /// The line and all that it was derived from, in order.
    pub fn ancestry(&self, line: usize) -> Vec<usize> {
        let mut is_needed = vec![false; line + 1];
        is_needed[line] = true;
        for at in (0..=line).rev() {
            if let Some(pair) = self.lines[at].parents.filter(|_| is_needed[at]) {
                (is_needed[pair.positive], is_needed[pair.negative]) = (true, true);
            }
        }
        (0..=line).filter(|&at| is_needed[at]).collect()
    }

    /// The steps that lead to the line, numbered as if there had been no others.
    pub fn steps_to(&self, line: usize) -> Vec<ResolutionStep> {
        let derived: Vec<usize> =
            self.ancestry(line).into_iter().filter(|&at| at >= self.given_count()).collect();
        let renumbered =
            |at: usize| derived.binary_search(&at).map_or(at, |place| self.given_count() + place);
        let step = |line: &NumberedClause| {
            line.parents.map(|pair| ResolutionStep {
                positive: renumbered(pair.positive),
                negative: renumbered(pair.negative),
                pivot: pair.pivot.is(true).to_dimacs(),
                resolvent: line.lits.iter().map(|lit| lit.to_dimacs()).collect(),
            })
        };
        derived.iter().filter_map(|&at| step(&self.lines[at])).collect()
    }

    /// The user's label for the line, or else its number.
    pub fn label(&self, line: usize) -> String {
        self.instance.form.label(line)
    }

    /// The line as a set.
    pub fn text(&self, line: &NumberedClause) -> String {
        self.instance.problem.atoms.clause(&line.lits)
    }

    /// The line, for a sentence.
    pub fn cite(&self, line: usize) -> String {
        linked(&self.text(&self.lines[line]), Link::Clause(line))
    }
}
