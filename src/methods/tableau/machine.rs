//! The tableau as it grows.
//!
//! Invariant: the models of the problem are those of the open branches, finished or not.

use super::branch::{Branch, TableauLine};
use super::rules::{Calculus, Signed};
use crate::logic::{ClauseForm, Lit, Valuation};
use crate::methods::dnnf;
use crate::methods::search::Instance;
use crate::trace::{Finding, Machine, Outcome, Task};
use std::rc::Rc;

const MOST_LINES: usize = 300_000;
const EFFORT_LIMIT: u64 = 1_500_000_000;

/// A branch is named by its `end`, the last line before the step.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Step {
    Expand {
        line: usize,
        end: usize,
        whole_chains: bool,
    },
    Close {
        end: usize,
        lines: [usize; 2],
    },
    Open {
        end: usize,
    },
    /// After a branch has closed or is finished, on to the leftmost open one.
    Next {
        end: usize,
    },
    AllClosed,
    /// Every branch is closed or finished, and some are open.
    AllFinished,
    /// There is no premise and no goal.
    Empty,
    GiveUp,
}

/// All lines so far, and the branches that are open.
#[derive(Clone)]
pub struct Tableau {
    pub calculus: Rc<Calculus>,
    pub lines: Vec<TableauLine>,
    /// The ends of the open branches that are still worked on, the leftmost last.
    open: Vec<usize>,
    /// The run goes on after a finished open branch.
    pub finishes_all: bool,
    /// The ends of the branches after which it has gone on, in the order in which they were finished.
    pub finished: Vec<usize>,
    has_left_branch: bool,
    effort: u64,
    outcome: Option<Outcome>,
}

impl Tableau {
    /// With one branch: the premises and the negated goal.
    pub fn new(task: &Task) -> Self {
        let calculus = Rc::new(Calculus::new(task.problem.clone(), task.options.value(&super::SIGNED)));
        let line = |(at, &signed): (u32, &Signed)| TableauLine {
            signed,
            parent: at.checked_sub(1),
            source: None,
            level: 0,
            closed_by: None,
            ends_model: false,
        };
        let lines: Vec<TableauLine> = (0..).zip(&calculus.start).map(line).collect();
        let open = lines.len().checked_sub(1).into_iter().collect();
        Tableau {
            calculus,
            lines,
            open,
            finishes_all: task.options.value(&super::FINISH),
            finished: Vec::new(),
            has_left_branch: false,
            effort: 0,
            outcome: None,
        }
    }

    /// The ends of the open branches that are still worked on, from left to right.
    pub fn open_ends(&self) -> impl Iterator<Item = usize> {
        self.open.iter().rev().copied()
    }

    /// The branch that ends at this line.
    pub fn branch(&self, end: usize) -> Branch<'_> {
        Branch::to(end, &self.lines, &self.calculus)
    }

    /// What the default order does on this branch.
    pub fn step_on(&self, branch: &Branch) -> Step {
        let end = branch.end();
        match branch.contradiction() {
            Some(lines) => Step::Close { end, lines },
            None => branch.next_line().map_or(Step::Open { end }, |line| Step::Expand {
                line,
                end,
                whole_chains: true,
            }),
        }
    }

    /// The default step.
    pub fn due(&self) -> Step {
        match self.open_ends().next() {
            None if self.lines.is_empty() => Step::Empty,
            None if self.finished.is_empty() => Step::AllClosed,
            None => Step::AllFinished,
            Some(_) if self.lines.len() > MOST_LINES || self.effort > EFFORT_LIMIT => Step::GiveUp,
            Some(end) if self.has_left_branch => Step::Next { end },
            Some(end) => self.step_on(&self.branch(end)),
        }
    }

    /// The literals of a branch.
    pub fn literals(&self, end: usize) -> Vec<Lit> {
        let lines = self.branch(end).lines;
        let mut lits: Vec<Lit> =
            lines.iter().filter_map(|&line| self.calculus.literal(self.lines[line].signed)).collect();
        lits.sort_unstable();
        lits.dedup();
        lits
    }

    /// Takes the branch off the open ones, and gives its place among them.
    fn take_branch(&mut self, end: usize) -> usize {
        let place =
            self.open.iter().rposition(|&other| other == end).expect("only open branches are worked on");
        self.open.remove(place);
        place
    }

    fn expand(&mut self, source: usize, end: usize, whole_chains: bool) {
        let expansion =
            self.calculus.expansion(self.lines[source].signed, whole_chains).expect("the line has a rule");
        let (place, level) = (self.take_branch(end), self.lines[end].level + u32::from(expansion.len() > 1));
        for side in expansion {
            let mut parent = end;
            for signed in side {
                self.lines.push(TableauLine {
                    signed,
                    parent: Some(parent as u32),
                    source: Some(source as u32),
                    level,
                    closed_by: None,
                    ends_model: false,
                });
                parent = self.lines.len() - 1;
            }
            self.open.insert(place, parent);
        }
    }

    /// Branches overlap, so adding up their models would count some twice.
    fn finish(&mut self, model: Option<Vec<Lit>>) {
        let problem = &self.calculus.problem;
        let count = || match model {
            Some(_) => {
                dnnf::count(&Instance { problem: problem.clone(), form: Rc::new(ClauseForm::of(problem)) })
            }
            None => Some(0_u8.into()),
        };
        let models = self.finishes_all.then(count).flatten();
        let finding =
            model.map_or(Finding::NoModel, |lits| Finding::Model(Valuation::of(problem.atoms.count(), lits)));
        self.outcome = Some(Outcome { models, ..finding.into() });
    }

    /// Takes a step that is legal.
    pub(super) fn take(&mut self, step: Step) -> Step {
        self.effort += 50 + self.calculus.formulas.len() as u64 * 4;
        self.has_left_branch = matches!(step, Step::Close { .. } | Step::Open { .. });
        match step {
            Step::Expand { line, end, whole_chains } => self.expand(line, end, whole_chains),
            Step::Close { end, lines } => {
                self.take_branch(end);
                self.lines[end].closed_by = Some(lines.map(|line| line as u32));
            }
            Step::Next { .. } => {}
            Step::Open { end } => {
                self.lines[end].ends_model = true;
                if self.finishes_all {
                    self.take_branch(end);
                    self.finished.push(end);
                } else {
                    self.finish(Some(self.literals(end)));
                }
            }
            Step::Empty => self.finish(Some(Vec::new())),
            Step::AllClosed => self.finish(None),
            Step::AllFinished => self.finish(Some(self.literals(self.finished[0]))),
            Step::GiveUp => self.outcome = Some(Finding::GaveUp.into()),
        }
        step
    }
}

impl Machine for Tableau {
    type Step = Step;

    fn step(&mut self) -> Step {
        self.take(self.due())
    }

    fn outcome(&self) -> Option<&Outcome> {
        self.outcome.as_ref()
    }

    fn effort(&self) -> u64 {
        self.effort
    }

    fn bytes(&self) -> usize {
        self.lines.len() * size_of::<TableauLine>() + (self.open.len() + self.finished.len()) * 4
    }
}
