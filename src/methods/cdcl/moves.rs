//! The moves that the user may make, and which of them are legal.

use super::machine::{Cdcl, LegalMove, Step};
use super::solver::{ClauseRef, Status, Step as Search};
use crate::logic::{Atom, Lit};
use crate::methods::search::Unavailable;
use crate::trace::{ClauseNumber, Dotted, Interactive, Machine, UnreadableMove};
use std::fmt;
use std::str::FromStr;

/// The literals that a student has picked for the learned clause so far.
pub type Selection = Dotted<Lit>;

/// `-3`, `force.-3.5`, `c5`, `resolve.1.-3`, `learn.1.-3` or `jump.2`.
#[derive(Clone)]
pub enum Move {
    /// The literal is forced if anything is, and otherwise decided.
    Assign(Lit),
    /// With its reason.
    Force(Lit, ClauseNumber),
    Conflict(ClauseNumber),
    /// The next clause of the analysis.
    Resolve(Selection),
    Learn(Selection),
    /// With the level to go back to.
    Jump(usize),
}

impl FromStr for Move {
    type Err = UnreadableMove;

    fn from_str(id: &str) -> Result<Move, UnreadableMove> {
        Ok(match id.split_once('.') {
            Some(("learn", lits)) => Move::Learn(lits.parse()?),
            Some(("jump", level)) => Move::Jump(level.parse()?),
            Some(("resolve", lits)) => Move::Resolve(lits.parse()?),
            Some(("force", rest)) => {
                let (lit, clause) = rest.split_once('.').ok_or(UnreadableMove)?;
                Move::Force(lit.parse()?, clause.parse()?)
            }
            _ => match id.strip_prefix('c') {
                Some(clause) => Move::Conflict(clause.parse()?),
                None => Move::Assign(id.parse()?),
            },
        })
    }
}

impl fmt::Display for Move {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Move::Assign(lit) => write!(formatter, "{lit}"),
            Move::Force(lit, clause) => write!(formatter, "force.{lit}.{clause}"),
            Move::Conflict(clause) => write!(formatter, "c{clause}"),
            Move::Resolve(lits) => write!(formatter, "resolve.{lits}"),
            Move::Learn(lits) => write!(formatter, "learn.{lits}"),
            Move::Jump(level) => write!(formatter, "jump.{level}"),
        }
    }
}

/// Why a move is not legal.
#[derive(strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Refusal {
    Unavailable(Unavailable),
    NoDecisionDue,
    ConflictIsFound,
    NotForced(Lit),
    NotPure(Lit),
    ConflictComesFirst,
    NotItsReason(Lit),
    /// With a literal of the clause that is not false.
    ClauseNotFalse(Lit),
    NoClauseDue,
    UipIsReached,
    /// The clause is a resolvent on another literal than this one, which is the latest.
    NotOnLatest(Lit),
    /// The resolution on `pivot` does not give `lit`, or does and it was left out.
    NotTheResolvent {
        pivot: Lit,
        lit: Lit,
        is_missing: bool,
    },
    NoJumpDue,
    NotOpen(Atom),
    NotFalse(Lit),
    /// With the number of the clause's literals that are of the current level.
    NotAsserting(usize),
    NotFirstUip(Lit),
    NoDecision(Lit),
    /// This and the next name a literal of the clause.
    Superfluous(Lit),
    Missing(Lit),
    JumpTooFar {
        level: usize,
        open: Lit,
    },
    JumpTooShort {
        level: usize,
    },
}

impl From<Unavailable> for Refusal {
    fn from(unavailable: Unavailable) -> Self {
        Refusal::Unavailable(unavailable)
    }
}

impl Interactive for Cdcl {
    type Move = Move;
    type Legal = LegalMove;
    type Refusal = Refusal;

    fn is_choice(&self) -> bool {
        self.solver.is_deciding() && self.due_pure_literals().is_empty()
    }

    fn judge(&self, attempt: Move) -> Result<LegalMove, Refusal> {
        match (attempt, self.solver.status()) {
            (Move::Assign(_) | Move::Force(..) | Move::Conflict(_), status)
                if status != Status::Searching =>
            {
                Err(if self.solver.is_finished() { Refusal::NoDecisionDue } else { Refusal::ConflictIsFound })
            }
            (Move::Assign(lit), _) => self.judge_literal(self.instance.known_literal(lit)?, None),
            (Move::Force(lit, clause), _) => {
                self.judge_literal(self.instance.known_literal(lit)?, Some(clause))
            }
            (Move::Conflict(clause), _) => self.judge_conflict(clause),
            (Move::Resolve(Dotted(lits)), Status::Analyzing | Status::Minimized) => {
                self.judge_resolvent(lits)
            }
            (Move::Learn(Dotted(lits)), Status::Analyzing | Status::Minimized) => self.judge_clause(lits),
            (Move::Learn(_) | Move::Resolve(_), _) => Err(Refusal::NoClauseDue),
            (Move::Jump(level), Status::Learned(clause)) => self.judge_jump(level, clause),
            (Move::Jump(_), _) => Err(Refusal::NoJumpDue),
        }
    }

    fn step_by(&mut self, legal: LegalMove) -> Step {
        self.take_step(Some(legal))
    }
}

impl Cdcl {
    fn judge_literal(&self, lit: Lit, reason: Option<ClauseNumber>) -> Result<LegalMove, Refusal> {
        if !self.solver.can_decide(lit.atom()) {
            return Err(Refusal::NotOpen(lit.atom()));
        }
        if self.is_choice() && reason.is_none() {
            return Ok(LegalMove::Decide(lit));
        }
        let pure = self.due_pure_literals();
        if !pure.is_empty() && reason.is_none() {
            return if pure.contains(&lit) { Ok(LegalMove::Pure(lit)) } else { Err(Refusal::NotPure(lit)) };
        }
        let is_named = |number: u32| reason.is_none_or(|reason| reason.0 == number);
        // The watch lists' own step keeps the run the same as one that is watched.
        if matches!(self.clone().step(), Step::Search(Search::Force(own, number)) if own == lit && is_named(number))
        {
            return Ok(LegalMove::Default);
        }
        let due = self.solver.due_clauses();
        let forcing = due
            .iter()
            .find(|&&(clause, open)| open == Some(lit) && is_named(self.solver.arena().number(clause)));
        match forcing {
            Some(&(clause, _)) => Ok(LegalMove::Force(lit, clause)),
            None if reason.is_some() => Err(Refusal::NotItsReason(lit)),
            None if due.iter().any(|(_, open)| open.is_none()) => Err(Refusal::ConflictComesFirst),
            None if due.is_empty() => Err(Refusal::NoDecisionDue),
            None => Err(Refusal::NotForced(lit)),
        }
    }

    fn judge_conflict(&self, ClauseNumber(number): ClauseNumber) -> Result<LegalMove, Refusal> {
        let arena = self.solver.arena();
        let clause = arena.clauses().into_iter().find(|&clause| arena.number(clause) == number);
        let clause = clause.ok_or(Unavailable::NoSuchClause)?;
        match arena.lits(clause).iter().find(|&&lit| self.solver.value(lit) != Some(false)) {
            Some(&witness) => Err(Refusal::ClauseNotFalse(witness)),
            None if self.clone().step() == Step::Search(Search::Conflict(number)) => Ok(LegalMove::Default),
            None => Ok(LegalMove::Conflict(clause)),
        }
    }

    /// The literals above level 0, each once. All must be false.
    pub(super) fn above_level_0(&self, mut lits: Vec<Lit>) -> Result<Vec<Lit>, Refusal> {
        for &lit in &lits {
            if self.solver.value(self.instance.known_literal(lit)?) != Some(false) {
                return Err(Refusal::NotFalse(lit));
            }
        }
        lits.retain(|lit| self.solver.level_of(lit.atom()) > 0);
        lits.sort_unstable();
        lits.dedup();
        Ok(lits)
    }

    /// The clause under way, resolved with the reason of the literal whose complement it holds.
    fn resolved_on(&self, pivot: Lit) -> Option<Vec<Lit>> {
        let reason = self.solver.arena().lits(self.solver.reason(pivot.atom())?);
        let mut lits = [&self.solver.clause_under_way(), reason].concat();
        lits.retain(|lit| lit.atom() != pivot.atom());
        self.above_level_0(lits).ok()
    }

    fn judge_resolvent(&self, lits: Vec<Lit>) -> Result<LegalMove, Refusal> {
        let pivot = self.solver.next_pivot().ok_or(Refusal::UipIsReached)?;
        let right = self.resolved_on(pivot).expect("only the first literal of a level has no reason");
        if let Some(&lit) = lits.iter().find(|&&lit| lit == pivot) {
            return Err(Refusal::NotTheResolvent { pivot, lit, is_missing: false });
        }
        let lits = self.above_level_0(lits)?;
        let spare = lits.iter().find(|lit| !right.contains(lit)).map(|&lit| (lit, false));
        let Some((lit, is_missing)) =
            spare.or(right.iter().find(|lit| !lits.contains(lit)).map(|&lit| (lit, true)))
        else {
            return Ok(LegalMove::Default);
        };
        let is_other_resolvent = |&own: &Lit| self.resolved_on(!own).is_some_and(|other| other == lits);
        if self.solver.clause_under_way().iter().any(is_other_resolvent) {
            return Err(Refusal::NotOnLatest(pivot));
        }
        Err(Refusal::NotTheResolvent { pivot, lit, is_missing })
    }

    /// The clause is accepted minimised or not, and with or without its literals of level 0.
    fn judge_clause(&self, lits: Vec<Lit>) -> Result<LegalMove, Refusal> {
        let (solver, lits) = (&self.solver, self.above_level_0(lits)?);
        let current: Vec<Lit> =
            lits.iter().copied().filter(|lit| solver.level_of(lit.atom()) == solver.level()).collect();
        let forced = lits.iter().find(|lit| solver.reason(lit.atom()).is_some());
        if let Some(&lit) = forced.filter(|_| solver.config().learns_decisions) {
            return Err(Refusal::NoDecision(!lit));
        }
        let [asserted] = current[..] else {
            return Err(Refusal::NotAsserting(current.len()));
        };
        let (whole, minimised) = solver.final_clauses();
        if asserted != whole[0] {
            Err(Refusal::NotFirstUip(!asserted))
        } else if let Some(&spare) = lits.iter().find(|lit| !whole.contains(lit)) {
            Err(Refusal::Superfluous(spare))
        } else if let Some(&missing) = minimised.iter().find(|lit| !lits.contains(lit)) {
            Err(Refusal::Missing(missing))
        } else {
            Ok(LegalMove::Learn(lits))
        }
    }

    fn judge_jump(&self, level: usize, learned: ClauseRef) -> Result<LegalMove, Refusal> {
        // The second literal of a learned clause is the latest of those that stay false.
        let second = self.solver.arena().lits(learned).get(1).copied();
        let target = second.map_or(0, |lit| self.solver.level_of(lit.atom()));
        match second {
            Some(open) if level < target => Err(Refusal::JumpTooFar { level, open }),
            _ if level > target => Err(Refusal::JumpTooShort { level }),
            _ => Ok(LegalMove::Default),
        }
    }
}
