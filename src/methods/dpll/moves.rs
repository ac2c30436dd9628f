//! The moves that the user may make, and which of them are legal.

use super::heuristic::Basis;
use super::machine::{Dpll, Step};
use crate::logic::{Atom, Lit};
use crate::methods::search::Unavailable;
use crate::trace::{ClauseNumber, Interactive, UnreadableMove};
use std::fmt;
use std::str::FromStr;

/// `-3` or `c5`.
pub enum Move {
    /// The literal is decided, forced, pure or flipped to, whichever is due.
    Assign(Lit),
    /// The clause is false.
    Conflict(ClauseNumber),
}

impl FromStr for Move {
    type Err = UnreadableMove;

    fn from_str(id: &str) -> Result<Move, UnreadableMove> {
        Ok(match id.strip_prefix('c') {
            Some(clause) => Move::Conflict(clause.parse()?),
            None => Move::Assign(id.parse()?),
        })
    }
}

impl fmt::Display for Move {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Move::Assign(lit) => write!(formatter, "{lit}"),
            Move::Conflict(clause) => write!(formatter, "c{clause}"),
        }
    }
}

/// Why a move is not legal.
#[derive(strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Refusal {
    Unavailable(Unavailable),
    NothingDue,
    AllSatisfied,
    NothingToFlip,
    ClauseNotFalse { clause: u32, witness: Lit },
    ConflictComesFirst,
    NotForced(Lit),
    NotPure { lit: Lit, rival: u32 },
    InNoOpenClause(Lit),
    FlipComesFirst,
    AlreadyTried(Lit),
    NotLatestDecision(Lit),
    NotDecided(Atom),
}

impl From<Unavailable> for Refusal {
    fn from(unavailable: Unavailable) -> Self {
        Refusal::Unavailable(unavailable)
    }
}

impl Interactive for Dpll {
    type Move = Move;
    type Legal = Step;
    type Refusal = Refusal;

    fn is_choice(&self) -> bool {
        self.due().is_none()
    }

    fn judge(&self, attempt: Move) -> Result<Step, Refusal> {
        let open = |lit: Lit| self.state.trail.open_literal(lit, &self.state.instance);
        match (self.due(), attempt) {
            (Some(Step::Satisfied), _) => Err(Refusal::AllSatisfied),
            (Some(Step::Exhausted), _) => Err(Refusal::NothingToFlip),
            (Some(Step::GiveUp), _) => Err(Refusal::NothingDue),
            (Some(Step::Flip(due)), Move::Assign(lit)) => self.judge_flip(lit, due),
            (Some(Step::Flip(_)), Move::Conflict(_)) => Err(Refusal::FlipComesFirst),
            (_, Move::Conflict(clause)) => self.judge_conflict(clause),
            (Some(Step::Conflict(_)), Move::Assign(_)) => Err(Refusal::ConflictComesFirst),
            (Some(Step::Unit(..)), Move::Assign(lit)) => self.judge_unit(open(lit)?),
            (Some(_), Move::Assign(lit)) => self.judge_pure(open(lit)?),
            (None, Move::Assign(lit)) => Ok(Step::Decide(open(lit)?, Basis::User)),
        }
    }

    fn step_by(&mut self, step: Step) -> Step {
        self.take_step(Some(step))
    }
}

impl Dpll {
    fn judge_conflict(&self, clause: ClauseNumber) -> Result<Step, Refusal> {
        let state = &self.state;
        let clause = state.instance.known_clause(clause)?;
        let lits = &state.instance.form.clauses[clause as usize];
        match lits.iter().find(|&&lit| !state.trail.valuation.is_false(lit)) {
            Some(&witness) => Err(Refusal::ClauseNotFalse { clause, witness }),
            None => Ok(Step::Conflict(clause)),
        }
    }

    fn judge_unit(&self, lit: Lit) -> Result<Step, Refusal> {
        let is_unit = |&clause: &u32| self.state.open_literals(clause).count() == 1;
        let reason = self.state.open_clauses_with(lit).find(is_unit).ok_or(Refusal::NotForced(lit))?;
        Ok(Step::Unit(lit, reason))
    }

    fn judge_pure(&self, lit: Lit) -> Result<Step, Refusal> {
        match self.state.open_clauses_with(!lit).next() {
            Some(rival) => Err(Refusal::NotPure { lit, rival }),
            None if self.state.open_occurrences(lit) == 0 => Err(Refusal::InNoOpenClause(lit)),
            None => Ok(Step::Pure(lit)),
        }
    }

    fn judge_flip(&self, lit: Lit, due: Lit) -> Result<Step, Refusal> {
        if self.state.instance.known_literal(lit)? == due {
            return Ok(Step::Flip(lit));
        }
        Err(match self.state.trail.entries.iter().find(|entry| entry.0.atom() == lit.atom()) {
            Some(&(own, _)) if own == !due => Refusal::AlreadyTried(own),
            Some(&(own, cause)) if cause.opens_level() => Refusal::NotLatestDecision(own),
            _ => Refusal::NotDecided(lit.atom()),
        })
    }
}
