//! The numbered clauses of a derivation: the given ones, then resolvents after their parents.

use crate::check::ResolutionStep;
use crate::logic::{Atom, Lit};
use crate::methods::search::Instance;
use crate::scene::{Offer, atom_link, clause_link, linked};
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
    pub fn id(self) -> String {
        format!("{}.{}.{}", self.positive + 1, self.negative + 1, self.pivot.0 + 1)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Redundancy {
    Tautology,
    SameAs(usize),
    SubsumedBy(usize),
}

#[derive(Clone)]
pub struct Line {
    /// Sorted, without repeats.
    pub lits: Rc<[Lit]>,
    /// A bit for each literal, modulo 64.
    signature: u64,
    pub parents: Option<Pair>,
    pub dropped: Option<Redundancy>,
}

impl Line {
    fn new(mut lits: Vec<Lit>, parents: Option<Pair>) -> Self {
        lits.sort_unstable();
        lits.dedup();
        let signature = lits.iter().fold(0, |bits, lit| bits | 1 << (lit.0 % 64));
        Line { lits: lits.into(), signature, parents, dropped: None }
    }

    pub fn has(&self, lit: Lit) -> bool {
        self.signature >> (lit.0 % 64) & 1 == 1 && self.lits.binary_search(&lit).is_ok()
    }

    pub fn is_tautology(&self) -> bool {
        self.lits.windows(2).any(|pair| pair[0] == !pair[1])
    }

    pub fn is_within(&self, other: &Line) -> bool {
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
    Discard(Line, Redundancy),
    Round {
        number: usize,
        added: usize,
    },
    /// The line from which the derivation could not go on.
    Backtrack(Line),
    Refuted(usize),
    Saturated,
    Exhausted {
        is_complete: bool,
    },
    GiveUp,
}

#[derive(Clone)]
pub struct Derivation {
    pub instance: Instance,
    pub lines: Vec<Line>,
    pub effort: u64,
    pub outcome: Option<Outcome>,
}

/// What the story needs of a strategy.
pub trait Strategy {
    fn derivation(&self) -> &Derivation;
    /// The pairs that may be resolved now; those with the line `with`, if one is named.
    fn pairs(&self, with: Option<usize>) -> Box<dyn Iterator<Item = Pair> + '_>;
    fn needs_start(&self) -> bool;
}

impl Derivation {
    pub fn new(task: &Task) -> Self {
        let instance = Instance::new(task);
        let lines = instance.form.clauses.iter().map(|lits| Line::new(lits.into(), None)).collect();
        Derivation { instance, lines, effort: 0, outcome: None }
    }

    pub fn given_count(&self) -> usize {
        self.instance.form.clauses.len()
    }

    pub fn bytes(&self) -> usize {
        self.lines.len() * size_of::<Line>()
    }

    pub fn is_past_limit(&self) -> bool {
        self.effort > super::EFFORT_LIMIT || self.lines.len() > super::MOST_CLAUSES
    }

    pub fn finish(&mut self, finding: Finding, step: Step) -> Step {
        self.outcome = Some(finding.into());
        step
    }

    /// The ways to resolve two lines, by pivot.
    pub fn pairs(&self, first: usize, second: usize) -> impl Iterator<Item = Pair> {
        let clashing = self.lines[first].lits.iter().filter(move |&&lit| self.lines[second].has(!lit));
        clashing.filter(move |lit| first != second || lit.is_positive()).map(move |lit| {
            let (positive, negative) = if lit.is_positive() { (first, second) } else { (second, first) };
            Pair { positive, negative, pivot: lit.atom() }
        })
    }

    pub fn resolvent(&self, pair: Pair) -> Line {
        let without = |line: usize, sign: bool| {
            self.lines[line].lits.iter().copied().filter(move |&lit| lit != pair.pivot.is(sign))
        };
        Line::new(without(pair.positive, true).chain(without(pair.negative, false)).collect(), Some(pair))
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

    /// The steps that lead to the empty line, numbered as if there had been no others.
    pub fn refutation(&self, empty: usize) -> Vec<ResolutionStep> {
        let derived: Vec<usize> =
            self.ancestry(empty).into_iter().filter(|&at| at >= self.given_count()).collect();
        let renumbered =
            |at: usize| derived.binary_search(&at).map_or(at, |place| self.given_count() + place);
        let step = |line: &Line| {
            line.parents.map(|pair| ResolutionStep {
                positive: renumbered(pair.positive),
                negative: renumbered(pair.negative),
                pivot: pair.pivot.is(true).to_dimacs(),
                resolvent: line.lits.iter().map(|lit| lit.to_dimacs()).collect(),
            })
        };
        derived.iter().filter_map(|&at| step(&self.lines[at])).collect()
    }

    pub fn label(&self, line: usize) -> String {
        self.instance.form.label(line)
    }

    pub fn text(&self, line: &Line) -> String {
        self.instance.problem.atoms.clause(&line.lits)
    }

    /// The line, for a sentence.
    pub fn cite(&self, line: usize) -> String {
        linked(&self.text(&self.lines[line]), &clause_link(line))
    }

    pub fn offer(&self, pair: Pair) -> Offer {
        let (first, second) = (pair.positive.min(pair.negative), pair.positive.max(pair.negative));
        Offer {
            id: pair.id(),
            label: format!(
                "{} + {}: {}",
                self.label(first),
                self.label(second),
                self.text(&self.resolvent(pair))
            ),
            link: atom_link(pair.pivot),
            pressed: false,
        }
    }

    /// Reads the id of an offer.
    pub fn pair_named(&self, id: &str) -> Result<Pair, String> {
        let numbers: Vec<Option<usize>> =
            id.split('.').map(|part| part.parse::<usize>().ok()?.checked_sub(1)).collect();
        let [Some(positive), Some(negative), Some(pivot)] = numbers[..] else {
            return Err("A resolution step takes two clauses and a pivot.".into());
        };
        if positive.max(negative) >= self.lines.len() || pivot >= self.instance.form.atom_count {
            return Err("There is no such clause or atom.".into());
        }
        let pivot = Atom(pivot as u32);
        match [(positive, true), (negative, false)]
            .into_iter()
            .find(|&(line, sign)| !self.lines[line].has(pivot.is(sign)))
        {
            Some((line, sign)) => Err(format!(
                "{} does not hold {}.",
                self.cite(line),
                self.instance.words().lit(pivot.is(sign))
            )),
            None => Ok(Pair { positive, negative, pivot }),
        }
    }
}
