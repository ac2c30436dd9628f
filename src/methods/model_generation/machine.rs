//! Grows one branch at a time, depth first.
//!
//! Invariant: the valuation makes the atoms of the branch true, and leaves all others open.

use super::tidying::{Needless, needless_clauses};
use crate::logic::{Atom, Lit, Valuation};
use crate::methods::dnnf;
use crate::methods::search::{BRANCHES, EFFORT_LIMIT, Instance};
use crate::trace::{Finding, Machine, Outcome, Target, Task};
use std::rc::Rc;

/// Rules 1 to 4 in order, and what lies between them. A number is a clause.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Step {
    Drop(Needless),
    Positive,
    Extend(u32),
    Close(u32),
    Open,
    /// On to the next atom of the latest clause that has one left.
    NextBranch,
    Exhausted,
    GiveUp,
}

/// An atom of the branch: the positive atom number `which` of `clause`.
#[derive(Clone, Copy)]
pub struct BranchAtom {
    pub atom: Atom,
    pub clause: u32,
    pub which: usize,
}

/// The state of model generation.
#[derive(Clone)]
pub struct Generator {
    pub instance: Instance,
    closes_first: bool,
    pub branch: Vec<BranchAtom>,
    /// The atoms of the branch, as true.
    pub valuation: Valuation,
    needless: Rc<[Needless]>,
    /// How many of those are dropped, and for each clause whether it is.
    tidied: usize,
    is_dropped: Rc<Vec<bool>>,
    pub takes_all_branches: bool,
    first_model: Option<Valuation>,
    pub open_branches: u64,
    branch_is_over: bool,
    effort: u64,
    outcome: Option<Outcome>,
}

impl Generator {
    /// With an empty branch.
    pub fn new(task: &Task) -> Self {
        let instance = Instance::new(task);
        let valuation = Valuation::empty(instance.form.atom_count);
        Generator {
            needless: if task.options.value(&super::TIDY) {
                needless_clauses(&instance.form).into()
            } else {
                Rc::default()
            },
            tidied: 0,
            is_dropped: Rc::new(vec![false; instance.form.clauses.len()]),
            takes_all_branches: task.options.value(&BRANCHES),
            first_model: None,
            open_branches: 0,
            instance,
            closes_first: task.options.value(&super::CLOSE_FIRST),
            branch: Vec::new(),
            valuation,
            branch_is_over: false,
            effort: 0,
            outcome: None,
        }
    }

    /// The atoms that the clause would branch on.
    pub fn positive_atoms(&self, clause: u32) -> impl Iterator<Item = Atom> {
        self.instance.form.clauses[clause as usize]
            .iter()
            .filter(|lit| lit.is_positive())
            .map(|lit| lit.atom())
    }

    /// Whether tidying has taken the clause away.
    pub fn is_dropped(&self, clause: u32) -> bool {
        self.is_dropped[clause as usize]
    }

    /// The clauses of S.
    fn left(&self) -> impl Iterator<Item = (u32, &[Lit])> {
        (0..).zip(self.instance.form.clauses.iter()).filter(|&(clause, lits)| {
            !self.is_dropped(clause) && !lits.iter().any(|&lit| self.valuation.is_true(lit))
        })
    }

    /// Rule 2 or 3 on a clause of S, if all its negated atoms are on the branch.
    pub fn rule_for(&self, clause: u32, lits: &[Lit]) -> Option<Step> {
        let applies =
            lits.iter().all(|&lit| self.valuation.value(lit) == (!lit.is_positive()).then_some(false));
        (applies && !self.is_dropped(clause)).then(|| {
            if lits.iter().any(|lit| lit.is_positive()) { Step::Extend(clause) } else { Step::Close(clause) }
        })
    }

    /// Rule 2 or 3 for each clause of S that it applies to.
    pub(super) fn applicable_rules(&self) -> impl Iterator<Item = Step> {
        self.left().filter_map(|(clause, lits)| self.rule_for(clause, lits))
    }

    /// What comes before rules 2 and 3, and leaves no choice.
    pub(super) fn due(&self) -> Option<Step> {
        if let Some(&needless) = self.needless.get(self.tidied) {
            return Some(Step::Drop(needless));
        }
        if self.branch_is_over {
            let has_next = |branch_atom: &BranchAtom| {
                self.positive_atoms(branch_atom.clause).nth(branch_atom.which + 1).is_some()
            };
            return Some(if self.branch.iter().any(has_next) { Step::NextBranch } else { Step::Exhausted });
        }
        let empty = self
            .instance
            .form
            .clauses
            .iter()
            .position(<[Lit]>::is_empty)
            .map(|clause| Step::Close(clause as u32));
        empty.or_else(|| {
            self.left().all(|(_, lits)| lits.iter().all(|lit| lit.is_positive())).then_some(Step::Positive)
        })
    }

    /// The first such step of the preferred kind, or of the other; with none, rule 4.
    pub(super) fn default_move(&self) -> Step {
        let preferred =
            self.applicable_rules().find(|step| matches!(step, Step::Close(_)) == self.closes_first);
        preferred.or_else(|| self.applicable_rules().next()).unwrap_or(Step::Open)
    }

    fn grow(&mut self, clause: u32, which: usize) -> Option<()> {
        let atom = self.positive_atoms(clause).nth(which)?;
        debug_assert!(self.valuation.is_open(atom), "an atom is on the branch twice");
        self.valuation.set(atom.is(true));
        self.branch.push(BranchAtom { atom, clause, which });
        Some(())
    }

    /// What rule 1 or rule 4 adds to the branch to make it a model.
    pub fn completion(&self, rule: Step) -> Vec<Lit> {
        let mut lits: Vec<Lit> = match rule {
            Step::Positive => Atom::first(self.instance.form.atom_count).map(|atom| atom.is(true)).collect(),
            _ => self.left().flat_map(|(_, lits)| lits).copied().filter(|lit| !lit.is_positive()).collect(),
        };
        lits.retain(|lit| self.valuation.is_open(lit.atom()));
        lits.sort_unstable();
        lits.dedup();
        lits
    }

    /// Branches overlap and miss models, so the count is not theirs to give.
    fn finish(&mut self) {
        let finding = self.first_model.take().map_or(Finding::NoModel, Finding::Model);
        let count = || if self.open_branches == 0 { Some(0_u8.into()) } else { dnnf::count(&self.instance) };
        self.outcome =
            Some(Outcome { models: self.takes_all_branches.then(count).flatten(), ..finding.into() });
    }

    /// Takes one step, by the chosen move or else the default.
    pub(super) fn take_step(&mut self, chosen: Option<Step>) -> Step {
        self.effort += 4 + self.instance.form.clauses.literal_count() as u64;
        let step = if self.effort > EFFORT_LIMIT {
            Step::GiveUp
        } else {
            chosen.or_else(|| self.due()).unwrap_or_else(|| self.default_move())
        };
        match step {
            Step::Drop(Needless { clause, .. }) => {
                Rc::make_mut(&mut self.is_dropped)[clause as usize] = true;
                self.tidied += 1;
            }
            Step::Extend(clause) => drop(self.grow(clause, 0)),
            Step::Close(_) => self.branch_is_over = true,
            Step::NextBranch => {
                while let Some(BranchAtom { atom, clause, which }) = self.branch.pop() {
                    self.valuation.clear(atom);
                    if self.grow(clause, which + 1).is_some() {
                        break;
                    }
                }
                self.branch_is_over = false;
            }
            Step::Positive | Step::Open => {
                let lits = self.valuation.literals().chain(self.completion(step));
                let model = Valuation::of(self.instance.form.atom_count, lits);
                self.first_model.get_or_insert(model);
                (self.open_branches, self.branch_is_over) = (self.open_branches + 1, true);
                if !self.takes_all_branches {
                    self.finish();
                }
            }
            Step::Exhausted => self.finish(),
            Step::GiveUp => self.outcome = Some(Finding::GaveUp.into()),
        }
        step
    }
}

impl Machine for Generator {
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
        self.branch.len() * size_of::<BranchAtom>() + self.valuation.atom_count() * 2
    }

    fn value(&self, atom: Atom) -> Option<bool> {
        self.valuation.value(atom.is(true))
    }

    fn touches(&self, step: &Step, target: Target) -> bool {
        match (*step, target) {
            (Step::Extend(clause) | Step::Close(clause), Target::Clause(wanted)) => clause == wanted,
            (Step::Extend(_) | Step::NextBranch, Target::Atom(atom)) => {
                self.branch.last().is_some_and(|branch_atom| branch_atom.atom == atom)
            }
            _ => false,
        }
    }
}
