//! Linear and input resolution, searched depth first as in Kowalski and Kuehner's SL-resolution: always resolve
//! on the literal that came in last, never on one that is already being resolved away, and never make a tautology.
//! That is complete and always ends. A move of the user's starts such a search afresh from its resolvent, and
//! leaves the default moves untried, so nothing is lost by it.

use super::aim::Aim;
use super::derivation::{Derivation, NumberedClause, Pair, Step, Strategy};
use crate::logic::Lit;
use crate::trace::{Finding, Machine, Outcome, Task};
use std::rc::Rc;

/// A move of the user's that has been judged.
#[derive(Clone, Copy)]
pub enum LegalMove {
    Start(usize),
    Resolve(Pair),
    /// The step that the search would take anyway. It then counts as tried.
    Default,
}

/// A clause of the chain.
#[derive(Clone)]
struct Link {
    line: usize,
    /// Its literals in the order in which they came in, each with how much of `ancestors` led to it.
    goals: Vec<(Lit, usize)>,
    /// The literals being resolved away, each with the line in which it was last.
    ancestors: Vec<(Lit, usize)>,
    /// The given clauses before this one have been tried as side clauses.
    next_side: usize,
    /// Its last literal has been resolved away, so another way to do that would lead to the same clause.
    is_solved: bool,
    by_user: bool,
}

/// A derivation, and the chain that is being extended.
#[derive(Clone)]
pub struct Linear {
    derivation: Derivation,
    uses_ancestors: bool,
    is_complete: bool,
    starts: Rc<Vec<usize>>,
    starts_tried: usize,
    chain: Vec<Link>,
}

impl Linear {
    /// Before a start clause is picked. Without `uses_ancestors`, this is input resolution.
    pub fn new(task: &Task, uses_ancestors: bool) -> Self {
        let derivation = Derivation::new(task, Aim::Empty);
        let positives = |line: &NumberedClause| line.lits.iter().filter(|lit| lit.is_positive()).count();
        let is_complete = uses_ancestors || derivation.lines.iter().all(|line| positives(line) <= 1);
        // Clauses without a model include one that has only negative literals, so those are enough as starts.
        let (mut starts, others): (Vec<usize>, Vec<usize>) =
            (0..derivation.lines.len()).partition(|&at| positives(&derivation.lines[at]) == 0);
        starts.extend(others.into_iter().filter(|&at| !is_complete && !derivation.lines[at].is_tautology()));
        Linear {
            derivation,
            uses_ancestors,
            is_complete,
            starts: Rc::new(starts),
            starts_tried: 0,
            chain: Vec::new(),
        }
    }

    fn push_fresh(&mut self, line: usize, by_user: bool) {
        let goals = self.derivation.lines[line].lits.iter().rev().map(|&lit| (lit, 0)).collect();
        self.chain.push(Link { line, goals, ancestors: Vec::new(), next_side: 0, is_solved: false, by_user });
    }

    /// The next side clause for the last link, and the link that it leads to.
    fn extension(&mut self) -> Option<(Pair, Link)> {
        let lines = &self.derivation.lines;
        let link = self.chain.last_mut().filter(|link| !link.is_solved)?;
        let (&(goal, depth), older) = link.goals.split_last()?;
        let path = &link.ancestors[..depth];
        let is_goal = |lit: Lit| older.iter().any(|other| other.0 == lit);
        let is_barred =
            |&lit: &Lit| lit != !goal && (is_goal(!lit) || path.iter().any(|ancestor| ancestor.0 == lit));
        let fits = |&at: &usize| {
            lines[at].has(!goal) && !lines[at].is_tautology() && !lines[at].lits.iter().any(is_barred)
        };
        let ancestor = path
            .iter()
            .find(|ancestor| self.uses_ancestors && ancestor.0 == !goal)
            .map(|ancestor| ancestor.1);
        let side =
            ancestor.or_else(|| (link.next_side..self.derivation.instance.form.clauses.len()).find(fits))?;

        let incoming = lines[side].lits.iter().rev().filter(|&&lit| lit != !goal && !is_goal(lit));
        let next = Link {
            line: lines.len(),
            goals: older.iter().copied().chain(incoming.map(|&lit| (lit, depth + 1))).collect(),
            ancestors: path.iter().copied().chain([(goal, link.line)]).collect(),
            next_side: 0,
            is_solved: false,
            by_user: false,
        };

        link.next_side = side + 1;
        Some((Pair::on(goal, link.line, side), next))
    }

    /// The pair that the search would resolve next, unless it is stuck.
    pub(super) fn default_pair(&self) -> Option<Pair> {
        self.clone().extension().map(|(pair, _)| pair)
    }

    fn extend(&mut self, pair: Pair, link: Link) -> Step {
        for earlier in self.chain.iter_mut().rev() {
            earlier.is_solved |= earlier.goals.len() > link.goals.len();
            if earlier.by_user {
                break;
            }
        }
        self.derivation.lines.push(self.derivation.resolvent(pair));
        self.chain.push(link);
        Step::Resolve { subsumes: 0 }
    }

    fn backtrack(&mut self, stuck: usize) -> Step {
        let stuck = self.derivation.lines[stuck].clone();
        self.chain.pop();
        while self.chain.pop_if(|link| link.is_solved).is_some() {}
        let kept = self.centre().map_or(0, |line| line + 1).max(self.derivation.given_count());
        self.derivation.lines.truncate(kept);
        Step::Backtrack(stuck)
    }

    /// The start clause that the search would try next.
    pub(super) fn next_start(&self) -> Option<usize> {
        self.starts.get(self.starts_tried).copied()
    }

    fn default_start(&mut self) -> Step {
        let Some(line) = self.next_start() else {
            let finding = if self.is_complete { Finding::SomeModel } else { Finding::GaveUp };
            return self.derivation.finish(finding, Step::Exhausted { is_complete: self.is_complete });
        };
        self.starts_tried += 1;
        self.push_fresh(line, false);
        Step::Start(line)
    }

    /// The line that the next step must use.
    pub(super) fn centre(&self) -> Option<usize> {
        self.chain.last().map(|link| link.line)
    }

    /// The lines before this place may be side clauses.
    pub(super) fn side_count(&self) -> usize {
        if self.uses_ancestors { self.derivation.lines.len() } else { self.derivation.given_count() }
    }

    /// The last line of the chain, if it is □.
    pub(super) fn empty_line(&self) -> Option<usize> {
        self.centre().filter(|&line| self.derivation.lines[line].lits.is_empty())
    }

    /// Takes one step, by the chosen move or else the default.
    pub(super) fn take_step(&mut self, chosen: Option<LegalMove>) -> Step {
        self.derivation.effort += 50 + (self.derivation.given_count() + self.chain.len()) as u64 / 2;
        if let Some(empty) = self.empty_line() {
            return self.derivation.finish_at(empty);
        }
        if self.derivation.is_past_limit() {
            return self.derivation.finish(Finding::GaveUp, Step::GiveUp);
        }
        match (chosen, self.centre()) {
            (Some(LegalMove::Start(line)), _) => {
                self.push_fresh(line, true);
                Step::Start(line)
            }
            (Some(LegalMove::Resolve(pair)), _) => {
                self.derivation.lines.push(self.derivation.resolvent(pair));
                self.push_fresh(self.derivation.lines.len() - 1, true);
                Step::Resolve { subsumes: 0 }
            }
            (_, None) => self.default_start(),
            (_, Some(centre)) => match self.extension() {
                Some((pair, link)) => self.extend(pair, link),
                None => self.backtrack(centre),
            },
        }
    }
}

impl Strategy for Linear {
    fn derivation(&self) -> &Derivation {
        &self.derivation
    }

    fn pairs(&self, with: Option<usize>) -> Box<dyn Iterator<Item = Pair> + '_> {
        let sides = (0..self.side_count())
            .filter(move |&side| with.is_none_or(|line| line == side || Some(line) == self.centre()));
        Box::new(sides.flat_map(move |side| {
            self.centre().into_iter().flat_map(move |centre| self.derivation.pairs(centre, side))
        }))
    }

    fn needs_start(&self) -> bool {
        self.chain.is_empty()
    }
}

impl Machine for Linear {
    type Step = Step;

    fn step(&mut self) -> Step {
        self.take_step(None)
    }

    fn outcome(&self) -> Option<&Outcome> {
        self.derivation.outcome.as_ref()
    }

    fn effort(&self) -> u64 {
        self.derivation.effort
    }

    fn bytes(&self) -> usize {
        self.derivation.bytes()
            + self.chain.iter().map(|link| 80 + (link.goals.len() + link.ancestors.len()) * 16).sum::<usize>()
    }
}
